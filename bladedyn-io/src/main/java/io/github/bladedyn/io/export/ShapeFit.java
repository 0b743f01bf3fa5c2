package io.github.bladedyn.io.export;

import java.io.Serializable;
import java.util.List;

/**
 * A polynomial that stands for a mode shape in an ElastoDyn file.
 *
 * @param label of the mode, such as "flap 2"
 * @param coefficients of the span fraction to the powers 2 to 6, as printed. They sum to 1.
 * @param frequencyHz of the uncoupled mode
 * @param shapeError the largest distance between the polynomial and the mode, as a fraction of the
 *     tip deflection, or of a tower's largest
 * @param frequencyError the relative error of the frequency that the polynomial gives, by
 *     Rayleigh's quotient
 */
public record ShapeFit(
    String label,
    List<Double> coefficients,
    double frequencyHz,
    double shapeError,
    double frequencyError)
    implements Serializable {
  /** Copies the coefficients. */
  public ShapeFit {
    coefficients = List.copyOf(coefficients);
  }
}
