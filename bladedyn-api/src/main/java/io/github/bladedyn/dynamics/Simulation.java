package io.github.bladedyn.dynamics;

import io.github.bladedyn.series.TimeSeries;
import java.io.Serializable;
import java.util.List;

/**
 * A run that was kept in memory.
 *
 * @param series the channels, under their names
 */
public record Simulation(TimeSeries series, RunSummary summary) implements Serializable {
  /** A copy of a channel's values. */
  public double[] values(Channel channel) {
    return series.values(channel.name());
  }

  /** As {@link RunSummary#warnings()}. */
  public List<String> warnings() {
    return summary.warnings();
  }
}
