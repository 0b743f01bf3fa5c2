package io.github.bladedyn.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs benchmarks warm and on one thread, and prints their median times. */
final class Timer {
  private Timer() {}

  static Collection<RunResult> run(Class<?> benchmark, Path deck) throws RunnerException {
    return run(benchmark, new OptionsBuilder().param("deck", deck.toString()));
  }

  static Collection<RunResult> run(Class<?> benchmark, ChainedOptionsBuilder options)
      throws RunnerException {
    return run(benchmark, options, 12);
  }

  /** The same after some seconds of warming up. */
  static Collection<RunResult> run(Class<?> benchmark, ChainedOptionsBuilder options, int warmup)
      throws RunnerException {
    return new Runner(
            options
                .include(benchmark.getName())
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MILLISECONDS)
                .threads(1)
                .forks(1)
                .warmupIterations(warmup)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(8)
                .measurementTime(TimeValue.seconds(1))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build())
        .run();
  }

  /** Runs each method of a benchmark, and prints its time. */
  static void printAll(Class<?> benchmark, Path deck) throws RunnerException {
    run(benchmark, deck).forEach(result -> print(result, ""));
  }

  /** Prints a time under its method's name, with a remark in the form of {@link String#format}. */
  @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are no dependency.
  static void print(RunResult result, String remark, Object... values) {
    print(result.getPrimaryResult().getLabel(), result, String.format(Locale.ROOT, remark, values));
  }

  static void print(String name, RunResult result, String remark) {
    System.out.printf(
        Locale.ROOT,
        "%-20s %8.3f ms +- %.3f   %s%n",
        name,
        median(result),
        result.getPrimaryResult().getScoreError(),
        remark);
  }

  /** The median of the iterations in ms, which a busy machine disturbs less than their mean. */
  static double median(RunResult result) {
    return result.getPrimaryResult().getStatistics().getPercentile(50);
  }

  /**
   * The median time in ms of each of some long works, which take turns so that a busy spell slows
   * all.
   */
  static double[] alternately(int runs, Runnable... works) {
    double[][] times = new double[works.length][runs];
    for (int run = 0; run < runs; run++) {
      for (int i = 0; i < works.length; i++) {
        long start = System.nanoTime();
        works[i].run();
        times[i][run] = (System.nanoTime() - start) / 1e6;
      }
    }
    return Stream.of(times)
        .mapToDouble(own -> Arrays.stream(own).sorted().toArray()[runs / 2])
        .toArray();
  }
}
