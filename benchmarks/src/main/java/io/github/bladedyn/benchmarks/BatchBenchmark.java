package io.github.bladedyn.benchmarks;

import io.github.bladedyn.aero.wind.KaimalTurbulence;
import io.github.bladedyn.core.batch.Batch;
import io.github.bladedyn.core.batch.Outcome;
import io.github.bladedyn.core.dynamics.CoupledIntegrator;
import io.github.bladedyn.dynamics.DynamicProblem;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A batch of turbulent load cases on one thread, and on two. */
final class BatchBenchmark {
  private static final int CASES = 8;
  private static final int RUNS = 5;

  private BatchBenchmark() {}

  /** Takes the NREL 5 MW's {@code .fst}. */
  static void measure(Path deck) {
    DynamicProblem steady = LoadsBenchmark.problem(deck).lasting(600);
    List<DynamicProblem> cases =
        IntStream.rangeClosed(1, CASES)
            .mapToObj(seed -> steady.withWind(KaimalTurbulence.normal(0.14).withSeed(seed)))
            .toList();
    IntFunction<Runnable> on =
        threads ->
            () ->
                Batch.onThreads(threads)
                    .run(cases, new CoupledIntegrator()::simulate)
                    .forEach(Outcome::orThrow);
    Timer.alternately(2, on.apply(1));
    double[] times = Timer.alternately(RUNS, on.apply(1), on.apply(2));
    System.out.printf(
        Locale.ROOT,
        "%d cases of 600 s: %.0f ms on one thread, %.0f ms on two, %.2f times faster%n",
        CASES,
        times[0],
        times[1],
        times[0] / times[1]);
  }
}
