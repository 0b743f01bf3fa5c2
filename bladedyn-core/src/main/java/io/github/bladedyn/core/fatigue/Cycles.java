package io.github.bladedyn.core.fatigue;

import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.series.TimeSeries;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The cycles of one series, as {@link Rainflow} counts them. */
public final class Cycles implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final double HOUR = 3600;

  /**
   * The cycles whose ranges are above one limit and up to another.
   *
   * @param count their number
   * @param perHour their number in an hour
   * @param perHourAbove the number in an hour of these and all greater ones
   */
  public record Band(double from, double to, double count, double perHour, double perHourAbove)
      implements Serializable {}

  /** The range, mean and count of each. */
  private final double[] triples;

  private final double duration;

  private Cycles(double[] triples, double duration) {
    this.triples = triples;
    this.duration = duration;
  }

  /** The cycles of a channel. */
  public static Cycles of(TimeSeries series, String channel) {
    return of(series.values(channel), series.duration());
  }

  /** The cycles of values that took some time, s. */
  public static Cycles of(double[] values, double duration) {
    Require.positive("duration", duration);
    DoubleStream.Builder found = DoubleStream.builder();
    Rainflow counter = new Rainflow((range, mean, count) -> found.add(range).add(mean).add(count));
    for (double value : values) {
      counter.accept(value);
    }
    counter.finish();
    return new Cycles(found.build().toArray(), duration);
  }

  /**
   * A number of equal cycles about zero in some time, s. An equivalent load in this form stands for
   * its whole series, but only at its own exponent and with no mean correction.
   */
  public static Cycles ofRange(double range, double count, double duration) {
    double[] cycle = {
      Require.nonNegative("range", range), 0, Require.positive("number of cycles", count)
    };
    return new Cycles(range == 0 ? new double[0] : cycle, Require.positive("duration", duration));
  }

  /** Hands over each cycle, in the order in which it was counted. */
  public void forEach(CycleSink sink) {
    for (int i = 0; i < triples.length; i += 3) {
      sink.accept(triples[i], triples[i + 1], triples[i + 2]);
    }
  }

  /** The length of the series, s. */
  public double duration() {
    return duration;
  }

  /** The number of cycles, with each half cycle as 0.5. */
  public double count() {
    return IntStream.range(0, triples.length / 3).mapToDouble(i -> triples[3 * i + 2]).sum();
  }

  /** The greatest range; 0 if the series is constant. */
  public double greatestRange() {
    return IntStream.range(0, triples.length / 3).mapToDouble(i -> triples[3 * i]).max().orElse(0);
  }

  /** The {@linkplain EquivalentLoad equivalent range} for an exponent and a number of cycles. */
  public double equivalentLoad(double exponent, double equivalentCycles) {
    EquivalentLoad load = new EquivalentLoad(exponent);
    forEach(load);
    return load.rangeFor(equivalentCycles);
  }

  /** The cycles in bands of range of a given width, from 0 to the greatest. */
  public List<Band> bands(double width) {
    double needed =
        Math.ceil(greatestRange() / Require.positive("band width", width) * (1 - 1e-12));
    double[] counts = new double[(int) Require.between("number of bands", needed, 0, 1e5)];
    forEach(
        (range, mean, count) ->
            counts[(int) Math.max(0, Math.ceil(range / width * (1 - 1e-12)) - 1)] += count);
    List<Band> bands = new ArrayList<>();
    double above = count();
    for (int i = 0; i < counts.length; i++) {
      bands.add(
          new Band(
              i * width,
              (i + 1) * width,
              counts[i],
              counts[i] * HOUR / duration,
              above * HOUR / duration));
      above -= counts[i];
    }
    return List.copyOf(bands);
  }

  /** Miner's sum over the series: 1 is failure. */
  public double damage(SnCurve curve) {
    return damage(this::forEach, curve);
  }

  static double damage(Consumer<CycleSink> cycles, SnCurve curve) {
    double[] sum = {0};
    cycles.accept((range, mean, count) -> sum[0] += count / curve.cyclesToFailure(range, mean));
    return sum[0];
  }

  @Override
  public String toString() {
    return "Cycles[" + count() + " in " + Decimals.brief(duration) + " s]";
  }
}
