package io.github.bladedyn.core.dynamics.internal.whirl;

import io.github.bladedyn.modal.ModeType;
import java.util.Map;
import org.hipparchus.complex.Complex;

/**
 * An eigenvalue of a whole turbine, with its name.
 *
 * @param type of the natural mode of the blade or the tower that it is named for
 * @param root the eigenvalue, with any part that is only rounding set to 0
 * @param shares of the parts' motions in it, by label and from the greatest
 */
public record RotorRoot(
    String label, ModeType type, int order, Complex root, Map<String, Double> shares) {}
