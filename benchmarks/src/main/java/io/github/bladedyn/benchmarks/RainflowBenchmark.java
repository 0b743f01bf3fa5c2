package io.github.bladedyn.benchmarks;

import io.github.bladedyn.core.fatigue.Cycles;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/**
 * Rainflow counting with an equivalent load, on white noise, in which two samples of three are
 * peaks.
 */
@State(Scope.Benchmark)
public class RainflowBenchmark {
  /** The length of the series. */
  @Param({"1000000", "10000000"})
  public int samples;

  private double[] values = {};

  /** Makes the series. */
  @Setup
  public void make() {
    values = new SplittableRandom(1).doubles(samples).toArray();
  }

  /** Keeps every cycle, and then sums them. */
  @Benchmark
  public double count() {
    return Cycles.of(values, samples).equivalentLoad(10, samples);
  }

  static void time() throws RunnerException {
    for (RunResult result : Timer.run(RainflowBenchmark.class, new OptionsBuilder())) {
      String size = result.getParams().getParam("samples");
      Timer.print(
          size + " samples",
          result,
          Math.round(Double.parseDouble(size) / Timer.median(result) / 1000) + " million a second");
    }
  }
}
