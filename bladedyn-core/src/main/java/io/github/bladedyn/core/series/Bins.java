package io.github.bladedyn.core.series;

import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.internal.Samples;
import io.github.bladedyn.series.TimeSeries;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Sorts one channel by another: the method of bins, and averages over azimuth (PSE §6.5.3). */
public final class Bins {
  private Bins() {}

  /**
   * The means of every channel over successive windows of a length, s, each at its middle time.
   * What is left after the last whole window is dropped. The mean of an angle that wraps has no
   * meaning.
   */
  public static TimeSeries preAveraged(TimeSeries series, double window) {
    double[] times = series.times();
    int width =
        (int)
            Math.min(
                times.length,
                Math.round(Require.positive("averaging time", window) / series.interval()));
    Require.check(
        width > 0 && 2 * width <= times.length,
        "averaging time",
        window,
        "from one step to half of the series, "
            + Decimals.rounded(series.interval(), 4)
            + " to "
            + Decimals.rounded(times.length * series.interval() / 2, 4)
            + " s");
    TimeSeries averaged = TimeSeries.at(means(times, width));
    for (String name : series.names()) {
      averaged =
          averaged.with(name, means(series.values(name), width)).withUnit(name, series.unit(name));
    }
    return averaged;
  }

  private static double[] means(double[] values, int width) {
    return IntStream.range(0, values.length / width)
        .mapToDouble(i -> Arrays.stream(values, i * width, (i + 1) * width).sum() / width)
        .toArray();
  }

  /**
   * Values in bins of another channel, such as the wind, centred on multiples of a width. Empty
   * bins are left out.
   */
  public static List<Bin> of(double[] values, double[] by, double width) {
    Require.positive("bin width", width);
    double[] keys = Samples.checked("the binning channel", by, values.length);
    return gather(
        values,
        keys,
        Arrays.stream(keys).mapToLong(key -> Math.round(key / width)).toArray(),
        width);
  }

  /**
   * The azimuth average: values in equal bins around a revolution, the first of which is centred on
   * 0. The bins are in degrees, and empty ones are left out.
   */
  public static List<Bin> byAzimuth(double[] values, double[] azimuthDegrees, int count) {
    double width = 360 / Require.between("number of bins", count, 1, 3600);
    double[] keys = Samples.checked("azimuth", azimuthDegrees, values.length);
    long[] bins = new long[keys.length];
    for (int i = 0; i < keys.length; i++) {
      long unwrapped = Math.round(keys[i] / width);
      bins[i] = Math.floorMod(unwrapped, count);
      keys[i] -= (double) (unwrapped - bins[i]) * width;
    }
    return gather(values, keys, bins, width);
  }

  private static List<Bin> gather(double[] values, double[] keys, long[] bins, double width) {
    record Both(DoubleSummaryStatistics keys, Statistics.Running values) {}
    Map<Long, Both> found = new TreeMap<>();
    for (int i = 0; i < values.length; i++) {
      Both both =
          found.computeIfAbsent(
              bins[i], bin -> new Both(new DoubleSummaryStatistics(), Statistics.running()));
      both.keys.accept(keys[i]);
      both.values.accept(values[i]);
    }
    return found.entrySet().stream()
        .map(
            bin ->
                new Bin(
                    bin.getKey() * width,
                    bin.getValue().keys.getAverage(),
                    bin.getValue().values.result()))
        .toList();
  }
}
