package io.github.bladedyn.core.dynamics.internal.stability;

import io.github.bladedyn.core.dynamics.internal.linear.Eigenmode;
import io.github.bladedyn.modal.ModeType;
import java.util.Map;
import org.hipparchus.complex.Complex;

/**
 * An eigenvalue of a blade, with the type and order of the natural mode that it is named for.
 *
 * @param root the eigenvalue, with any part that is only rounding set to 0
 * @param shares of the natural modes in it, by label and from the greatest
 */
public record NamedRoot(
    ModeType type, int order, Complex root, Map<String, Double> shares, Eigenmode eigenmode) {}
