package io.github.bladedyn.io.internal.series;

import io.github.bladedyn.internal.Bisection;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Tells even times that were printed with too few digits from times with a gap.
 *
 * <p>Steps of 0.000125 s, printed to four decimals, are 0.0001 s three times in four and 0.0002 s
 * otherwise. Times are taken as rounded only if one straight line passes within half a last digit
 * of them all, and the odd steps recur often. A single lost row could be explained by a line too,
 * but it does not recur.
 */
final class RoundedTimes {
  private static final int FEWEST_ODD_STEPS = 3;
  private static final double LEAST_ODD_SHARE = 0.04;
  private static final int BISECTIONS = 50;

  /** Lets a time lie just half way between two printed ones. */
  private static final double HALF = 0.5 + 1e-3;

  private final double[] times;
  private final double[] digits;

  /**
   * Takes the times as they were printed.
   *
   * @param lastDigit the worth of the last printed digit of a time, s
   */
  RoundedTimes(double[] times, DoubleUnaryOperator lastDigit) {
    this.times = times;
    digits = Arrays.stream(times).map(lastDigit).toArray();
  }

  /**
   * How many times from the first are even but for rounding; 0 if rounding does not explain their
   * odd steps.
   */
  int explained() {
    int fitting =
        fitsLine(times.length) ? times.length : Bisection.last(1, times.length, this::fitsLine);
    return recurs(fitting) ? fitting : 0;
  }

  /** Whether steps of one last digit are mixed with steps of none, or of two, again and again. */
  private boolean recurs(int count) {
    long[] steps = new long[3];
    IntStream.range(1, count)
        .map(i -> (int) Math.rint((times[i] - times[i - 1]) / digits[i]))
        .filter(step -> step >= 0 && step < steps.length)
        .forEach(step -> steps[step]++);
    long odd = Math.min(steps[1], steps[0] + steps[2]);
    return odd >= FEWEST_ODD_STEPS && steps[0] + steps[2] >= LEAST_ODD_SHARE * (count - 1);
  }

  /**
   * For a trial step, each time bounds the line's start from below and from above. If two bounds
   * cross, their order shows whether the step was too short or too long.
   */
  private boolean fitsLine(int count) {
    double slack = HALF * (digits[0] + digits[count - 1]);
    double shortest = (times[count - 1] - times[0] - slack) / (count - 1);
    double longest = (times[count - 1] - times[0] + slack) / (count - 1);
    for (int trial = 0; trial < BISECTIONS; trial++) {
      double step = (shortest + longest) / 2;
      double low = Double.NEGATIVE_INFINITY;
      double high = Double.POSITIVE_INFINITY;
      int lowAt = 0;
      int highAt = 0;
      for (int i = 0; i < count; i++) {
        double start = times[i] - times[0] - i * step;
        if (start - HALF * digits[i] > low) {
          low = start - HALF * digits[i];
          lowAt = i;
        }
        if (start + HALF * digits[i] < high) {
          high = start + HALF * digits[i];
          highAt = i;
        }
      }
      if (low <= high) {
        return step > 0;
      }
      if (lowAt > highAt) {
        shortest = step;
      } else {
        longest = step;
      }
    }
    return false;
  }
}
