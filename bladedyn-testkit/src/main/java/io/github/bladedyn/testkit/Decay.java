package io.github.bladedyn.testkit;

import io.github.bladedyn.internal.Require;
import io.github.bladedyn.series.TimeSeries;
import java.util.ArrayList;
import java.util.List;

/**
 * What a free vibration about zero shows, from the times at which it crosses zero and the areas
 * between.
 *
 * @param frequencyHz the damped frequency
 * @param logDecrement per cycle
 */
public record Decay(double frequencyHz, double logDecrement) {
  /** Measures a channel that has three or more cycles. */
  public static Decay of(TimeSeries series, String channel) {
    double[] times = series.times();
    double[] values = series.values(channel);
    List<Double> crossings = new ArrayList<>();
    List<Double> areas = new ArrayList<>();
    double area = 0;
    for (int i = 1; i < values.length; i++) {
      if (values[i - 1] < 0 && values[i] >= 0) {
        crossings.add(times[i] - series.interval() * values[i] / (values[i] - values[i - 1]));
        areas.add(area);
        area = 0;
      }
      area += values[i] * values[i];
    }
    int cycles = crossings.size() - 1;
    Require.check(cycles >= 3, "number of cycles", cycles, "three or more");
    return new Decay(
        cycles / (crossings.get(cycles) - crossings.get(0)),
        Math.log(areas.get(1) / areas.get(cycles)) / (2 * (cycles - 1)));
  }
}
