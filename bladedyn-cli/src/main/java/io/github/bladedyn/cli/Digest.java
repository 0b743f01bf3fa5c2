package io.github.bladedyn.cli;

import io.github.bladedyn.cli.internal.table.Amount;
import io.github.bladedyn.cli.internal.table.Unit;
import io.github.bladedyn.core.fatigue.EquivalentLoad;
import io.github.bladedyn.core.fatigue.Rainflow;
import io.github.bladedyn.core.series.Statistics;
import io.github.bladedyn.dynamics.Channel;
import io.github.bladedyn.series.SampleSink;
import java.util.ArrayList;
import java.util.List;

/** Reduces the channels of a run to their statistics and equivalent loads, as its samples pass. */
final class Digest implements SampleSink {
  static final List<String> HEADINGS =
      List.of("channel", "mean", "std", "min", "max", "exponent", "del");

  private record Part(
      Channel channel, Statistics.Running statistics, EquivalentLoad load, Rainflow counter) {}

  private final List<Part> parts = new ArrayList<>();
  private final double exponent;
  private double duration;

  Digest(List<Channel> channels, double exponent) {
    this.exponent = exponent;
    for (Channel channel : channels) {
      EquivalentLoad load = new EquivalentLoad(exponent);
      parts.add(new Part(channel, Statistics.running(), load, new Rainflow(load)));
    }
  }

  @Override
  public void accept(double time, double[] values) {
    duration = time;
    for (int i = 0; i < values.length; i++) {
      parts.get(i).statistics.accept(values[i]);
      parts.get(i).counter.accept(values[i]);
    }
  }

  /** A row for each channel, once the run has ended. */
  List<List<Object>> rows() {
    List<List<Object>> rows = new ArrayList<>();
    for (Part part : parts) {
      part.counter.finish();
      Statistics all = part.statistics.result();
      String name = part.channel.name();
      rows.add(
          List.of(
              new Amount.Name(name),
              Amount.of(all.mean(), name),
              Amount.of(all.standardDeviation(), name),
              Amount.of(all.min(), name),
              Amount.of(all.max(), name),
              new Amount(exponent, Unit.NONE, 5),
              Amount.of(part.load.rangeFor(duration), name)));
    }
    return rows;
  }
}
