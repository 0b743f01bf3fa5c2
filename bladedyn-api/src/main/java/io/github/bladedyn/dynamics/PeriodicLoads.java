package io.github.bladedyn.dynamics;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.internal.SampleStore;
import java.io.Serializable;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The channels of a problem around one revolution of its periodic response. */
public final class PeriodicLoads implements Serializable {
  private static final long serialVersionUID = 1L;

  private final DynamicProblem problem;
  private final Map<String, double[]> columns = new HashMap<>();
  private final RunSummary summary;

  PeriodicLoads(DynamicProblem problem, SampleStore store, RunSummary summary) {
    this.problem = problem;
    this.summary = summary;
    List<Channel> channels = problem.channels();
    for (int i = 0; i < channels.size(); i++) {
      columns.put(key(channels.get(i)), store.column(i));
    }
  }

  /** The tip by name and the tip by span are one place. */
  private String key(Channel channel) {
    return channel
        .bladeQuantity()
        .map(
            quantity ->
                List.of(
                        quantity,
                        channel.bladeNumber(),
                        Math.round(
                            1e9 * channel.spanOn(problem.blade()) / problem.blade().length()),
                        channel.offset())
                    .toString())
        .orElseGet(channel::name);
  }

  private double[] column(Channel channel) {
    double[] values = columns.get(key(channel));
    if (values == null) {
      throw new InvalidInputException(
          "channel " + channel, "was not recorded; name it in DynamicProblem.recording");
    }
    return values;
  }

  /** The value when blade 1 is at an azimuth, rad. */
  public double at(Channel channel, double azimuth) {
    double[] values = column(channel);
    double turns = Require.finite("azimuth", azimuth) / (2 * Math.PI);
    if (channel.equals(Channel.of(RotorQuantity.AZIMUTH))) {
      return 360 * (turns - Math.floor(turns));
    }
    double place = (turns - Math.floor(turns)) * values.length;
    int index = (int) place;
    double t = place - index;
    double[] near = new double[4];
    Arrays.setAll(near, i -> values[Math.floorMod(index - 1 + i, values.length)]);
    // The cubic through the four nearest samples.
    double bow =
        (2 - t) * (near[0] - 2 * near[1] + near[2]) + (1 + t) * (near[1] - 2 * near[2] + near[3]);
    return near[1] + t * (near[2] - near[1] - (1 - t) * bow / 6);
  }

  /** The mean over the revolution. */
  public double mean(Channel channel) {
    return harmonic(channel, 0).cosine();
  }

  /** The greatest value less the least. */
  public double range(Channel channel) {
    DoubleSummaryStatistics all = Arrays.stream(column(channel)).summaryStatistics();
    return all.getMax() - all.getMin();
  }

  /** The part that varies a number of times a revolution, from 0, which is the mean, to 24. */
  public Harmonic harmonic(Channel channel, int order) {
    double[] values = column(channel);
    Require.between("order of the harmonic", order, 0, Math.min(24, (values.length - 1) / 2));
    double cosine = 0;
    double sine = 0;
    for (int i = 0; i < values.length; i++) {
      double angle = 2 * Math.PI * order * i / values.length;
      cosine += values[i] * Math.cos(angle);
      sine += values[i] * Math.sin(angle);
    }
    double weight = (order == 0 ? 1.0 : 2.0) / values.length;
    return new Harmonic(weight * cosine, weight * sine);
  }

  /** The least clearance and the warnings. */
  public RunSummary summary() {
    return summary;
  }

  /** As {@link RunSummary#warnings()}. */
  public List<String> warnings() {
    return summary().warnings();
  }

  @Override
  public String toString() {
    return "PeriodicLoads[" + problem.point() + "]";
  }
}
