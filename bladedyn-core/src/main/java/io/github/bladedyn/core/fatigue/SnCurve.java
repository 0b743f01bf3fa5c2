package io.github.bladedyn.core.fatigue;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Require;
import java.io.Serializable;

/**
 * How many cycles a material or a part survives: N = N₀ (S₀ / S)^m for a range S at zero mean. Its
 * values are in the unit of the series that it is used on, whether that is a stress, a strain or a
 * load.
 */
public final class SnCurve implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final double NONE = Double.POSITIVE_INFINITY;

  private record Line(double exponent, double range, double cycles) implements Serializable {
    double cyclesAt(double other) {
      return cycles * Math.pow(range / other, exponent);
    }
  }

  private record Mean(double tension, double compression, int power) implements Serializable {}

  /** The second line holds below its own range. */
  private record Values(Line upper, Line lower, Mean mean, double factor) implements Serializable {}

  private final Values values;

  private SnCurve(Line upper, Line lower, Mean mean, double factor) {
    values = new Values(upper, lower, mean, factor);
  }

  /**
   * A straight curve of an exponent m, on which a range (twice the amplitude) fails after a number
   * of cycles.
   */
  public static SnCurve of(double exponent, double range, double cycles) {
    Line line =
        new Line(
            Require.between("exponent", exponent, 1, 50),
            Require.positive("range of the S-N curve", range),
            Require.positive("cycles of the S-N curve", cycles));
    return new SnCurve(line, line, new Mean(NONE, NONE, 1), 1);
  }

  /** This curve with another exponent beyond a number of cycles. */
  public SnCurve withKnee(double cycles, double exponent) {
    Line upper = values.upper;
    double range =
        upper.range
            * Math.pow(
                upper.cycles / Require.positive("cycles at the knee", cycles), 1 / upper.exponent);
    return new SnCurve(
        upper,
        new Line(Require.between("exponent beyond the knee", exponent, 1, 100), range, cycles),
        values.mean,
        values.factor);
  }

  /**
   * This curve with Goodman's correction, by which a range counts as range / (1 − |mean| /
   * strength).
   *
   * @param tension the static strength that a positive mean works against
   * @param compression that for a negative mean, as a positive number
   */
  public SnCurve withGoodman(double tension, double compression) {
    return corrected(tension, compression, 1);
  }

  /** The same with Gerber's parabola, range / (1 − (mean / strength)²). */
  public SnCurve withGerber(double tension, double compression) {
    return corrected(tension, compression, 2);
  }

  private SnCurve corrected(double tension, double compression, int power) {
    Mean mean =
        new Mean(
            Require.positive("tensile strength", tension),
            Require.positive("compressive strength", compression),
            power);
    return new SnCurve(values.upper, values.lower, mean, values.factor);
  }

  /**
   * This curve with each range and mean first multiplied by a safety factor, or by a stress per
   * load.
   */
  public SnCurve withLoadFactor(double factor) {
    return new SnCurve(
        values.upper, values.lower, values.mean, Require.positive("load factor", factor));
  }

  /**
   * The number of cycles to failure; infinite for a range of zero.
   *
   * @throws InvalidInputException if the cycle passes a static strength, so that it fails at once
   */
  public double cyclesToFailure(double range, double mean) {
    double size = values.factor * Require.nonNegative("range", range);
    double middle = values.factor * Require.finite("mean", mean);
    Mean limits = values.mean;
    double used = Math.abs(middle) / (middle > 0 ? limits.tension : limits.compression);
    if (middle + size / 2 > limits.tension || size / 2 - middle > limits.compression || used >= 1) {
      throw new InvalidInputException(
          "strength",
          "is passed by a cycle from "
              + Decimals.brief(middle - size / 2)
              + " to "
              + Decimals.brief(middle + size / 2)
              + ", so there is no fatigue life; are both in one unit?");
    }
    double effective = size / (1 - Math.pow(used, limits.power));
    return (effective < values.lower.range ? values.lower : values.upper).cyclesAt(effective);
  }

  @Override
  public String toString() {
    return values.toString().replaceFirst("Values", "SnCurve");
  }
}
