package io.github.bladedyn.dynamics;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.internal.SampleStore;
import io.github.bladedyn.series.SampleSink;
import io.github.bladedyn.series.TimeSeries;
import java.io.Serializable;
import java.util.List;
import java.util.concurrent.CancellationException;

/**
 * Finds the motion and loads of a rotor's blades in time. An implementation is stateless,
 * thread-safe and deterministic, and chooses its own steps.
 */
@FunctionalInterface
public interface FlapIntegrator extends Serializable {
  /**
   * Streams a problem's channels to a sink, in constant memory. A time series has even samples from
   * 0 to its duration. The periodic response has even samples over one revolution, from the azimuth
   * 0 to just short of 360°, close enough to interpolate between.
   *
   * @throws ResponseException if the response diverges, or never becomes periodic
   * @throws CancellationException if the thread is interrupted
   */
  RunSummary run(DynamicProblem problem, SampleSink sink);

  /** The time series of a problem that has a duration, kept in memory. */
  default Simulation simulate(DynamicProblem problem) {
    if (problem.duration().isEmpty()) {
      throw new InvalidInputException(
          "duration", "is required for a time series (DynamicProblem.lasting)");
    }
    List<Channel> channels = problem.channels();
    SampleStore store = new SampleStore(channels.size());
    RunSummary summary = run(problem, store::add);
    TimeSeries series = TimeSeries.at(store.times());
    for (int i = 0; i < channels.size(); i++) {
      series = series.with(channels.get(i).name(), store.column(i));
    }
    return new Simulation(series, summary);
  }

  /** The periodic response of a problem, whatever duration it has. */
  default PeriodicLoads periodic(DynamicProblem problem) {
    DynamicProblem periodic = problem.withoutDuration();
    SampleStore store = new SampleStore(periodic.channels().size());
    RunSummary summary = run(periodic, store::add);
    return new PeriodicLoads(periodic, store, summary);
  }
}
