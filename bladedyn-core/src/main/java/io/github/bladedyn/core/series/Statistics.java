package io.github.bladedyn.core.series;

import io.github.bladedyn.internal.Require;
import java.io.Serializable;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** The mean, spread and extremes of some values. */
public final class Statistics implements Serializable {
  private static final long serialVersionUID = 1L;

  private record Values(long count, double mean, double deviation, double least, double greatest)
      implements Serializable {}

  private final Values values;

  private Statistics(Values values) {
    this.values = values;
  }

  /** The statistics of one or more values. */
  public static Statistics of(double[] values) {
    Running running = running();
    Arrays.stream(values).forEach(running);
    return running.result();
  }

  /** Starts statistics that take one value at a time, in constant memory. */
  public static Running running() {
    return new Running();
  }

  /** The number of values. */
  public long count() {
    return values.count;
  }

  /** The mean. */
  public double mean() {
    return values.mean;
  }

  /** The standard deviation of the values themselves: it divides by their number. */
  public double standardDeviation() {
    return values.deviation;
  }

  /** The least value. */
  public double min() {
    return values.least;
  }

  /** The greatest value. */
  public double max() {
    return values.greatest;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Statistics that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return values.toString().replaceFirst("Values", "Statistics");
  }

  /** Gathers values. It is not thread-safe. */
  public static final class Running implements DoubleConsumer {
    private final DoubleSummaryStatistics summary = new DoubleSummaryStatistics();

    /** Of the deviations, by Welford's rule, which a large mean does not spoil. */
    private double squares;

    private Running() {}

    @Override
    public void accept(double value) {
      double deviation = Require.finite("value", value) - summary.getAverage();
      summary.accept(value);
      squares += deviation * (value - summary.getAverage());
    }

    /** The statistics of the one or more values so far. */
    public Statistics result() {
      Require.positive("number of values", (double) summary.getCount());
      return new Statistics(
          new Values(
              summary.getCount(),
              summary.getAverage(),
              Math.sqrt(Math.max(0, squares) / (double) summary.getCount()),
              summary.getMin(),
              summary.getMax()));
    }
  }
}
