package io.github.bladedyn.core.fatigue;

import io.github.bladedyn.internal.Require;

/**
 * Sums cycles into a damage-equivalent load, in constant memory. That is the one range which does
 * the same damage in a given number N of cycles, on an S-N curve of exponent m with no mean
 * correction:
 *
 * <pre>  (Σ count × range^m / N)^(1/m)</pre>
 *
 * <p>It is not thread-safe.
 */
public final class EquivalentLoad implements CycleSink {
  private final double exponent;

  // The sum is kept in units of the greatest range, so that a high power cannot overflow.
  private double greatest;
  private double sum;

  /** An empty sum for an exponent from 1 to 50, such as 4 for steel or 10 for glass fibre. */
  public EquivalentLoad(double exponent) {
    this.exponent = Require.between("exponent", exponent, 1, 50);
  }

  @Override
  public void accept(double range, double mean, double count) {
    if (range > greatest) {
      sum *= Math.pow(greatest / range, exponent);
      greatest = range;
    }
    sum += range > 0 ? count * Math.pow(range / greatest, exponent) : 0;
  }

  /**
   * The equivalent range for a number of cycles. That of the seconds in the series gives the 1 Hz
   * load.
   */
  public double rangeFor(double cycles) {
    return greatest
        * Math.pow(sum / Require.positive("number of equivalent cycles", cycles), 1 / exponent);
  }
}
