package io.github.bladedyn.internal;

import io.github.bladedyn.InvalidInputException;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Checks of sampled values. Each returns a copy. */
public final class Samples {
  private Samples() {}

  /** Requires a given number of finite values. */
  public static double[] checked(String field, double[] values, int count) {
    Require.check(
        values.length == count,
        "number of values of " + field,
        values.length,
        String.valueOf(count));
    double[] own = values.clone();
    for (int i = 0; i < count; i++) {
      if (!Double.isFinite(own[i])) {
        throw new InvalidInputException(field, "has a gap: value " + (i + 1) + " is " + own[i]);
      }
    }
    return own;
  }

  /** Requires finite times, each later than the one before. */
  public static double[] rising(double[] times) {
    double[] own = checked("time", times, times.length);
    OptionalInt fall = firstNotRising(own);
    if (fall.isPresent()) {
      throw new InvalidInputException("time", notRising(own, fall.getAsInt()));
    }
    return own;
  }

  /** The first time that is no later than the one before. */
  public static OptionalInt firstNotRising(double[] times) {
    return IntStream.range(1, times.length).filter(i -> times[i] <= times[i - 1]).findFirst();
  }

  /** Why a time that is no later than the one before is refused. */
  public static String notRising(double[] times, int index) {
    return "must rise, but goes from "
        + Decimals.rounded(times[index - 1], 10)
        + " to "
        + Decimals.rounded(times[index], 10)
        + " s";
  }

  /**
   * The first time that follows a step of over 1.75 times the median one, which rounding cannot
   * explain.
   */
  public static OptionalInt firstGap(double[] times) {
    if (times.length < 3) {
      return OptionalInt.empty();
    }
    int stride = Math.max(1, times.length / 1000);
    double[] steps =
        IntStream.iterate(1, i -> i < times.length, i -> i + stride)
            .mapToDouble(i -> times[i] - times[i - 1])
            .sorted()
            .toArray();
    double longest = 1.75 * steps[(steps.length - 1) / 2];
    return IntStream.range(1, times.length)
        .filter(i -> times[i] - times[i - 1] > longest)
        .findFirst();
  }

  /** Why the step to a time is refused. */
  public static String gap(double[] times, int index) {
    return "has a gap from "
        + Decimals.rounded(times[index - 1], 10)
        + " to "
        + Decimals.rounded(times[index], 10)
        + " s; take the parts before and after it one at a time";
  }
}
