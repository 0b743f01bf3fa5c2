package io.github.bladedyn.benchmarks;

import io.github.bladedyn.core.modal.FiniteElementModalSolver;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.modal.ModalSolver;
import io.github.bladedyn.modal.Mode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Times ten modes beside pyBModes in one run, and prints each code's time and error. */
final class ModesComparison {
  private ModesComparison() {}

  /** Takes a BModes deck, and the folder that holds the {@code pybmodes} package. */
  static void compare(Path deck, Path peerSource)
      throws IOException, InterruptedException, RunnerException {
    ModalProblem problem = DeckModesBenchmark.read(deck);
    List<Double> converged =
        frequencies(new FiniteElementModalSolver().withTolerance(1e-9), problem);
    // The median time of one solution in ms, warm and on one thread, then the frequencies in Hz.
    List<Double> peer = Python.run("/time_pybmodes.py", peerSource, deck.toString());
    double peerTime = peer.get(0);
    double allowed = percentApart(peer.subList(1, peer.size()), converged);
    DoubleUnaryOperator error =
        tolerance ->
            percentApart(
                frequencies(new FiniteElementModalSolver().withTolerance(tolerance), problem),
                converged);
    double loosest =
        DoubleStream.iterate(1e-2, tolerance -> tolerance / 10)
            .filter(tolerance -> error.applyAsDouble(tolerance) <= allowed)
            .findFirst()
            .orElseThrow();
    System.out.printf(
        Locale.ROOT,
        "Largest difference from bladedyn at a tolerance of 1e-9: pyBModes %.4f %%, bladedyn at"
            + " %.0e %.4f %%%n%n",
        allowed,
        loosest,
        error.applyAsDouble(loosest));
    System.out.printf(Locale.ROOT, "%-20s %8.3f ms%n", "pyBModes", peerTime);
    for (RunResult result :
        Timer.run(
            DeckModesBenchmark.class,
            new OptionsBuilder()
                .param("deck", deck.toString())
                .param("tolerance", String.valueOf(loosest)))) {
      Timer.print(result, "%.0f times faster", peerTime / Timer.median(result));
    }
  }

  private static List<Double> frequencies(ModalSolver solver, ModalProblem problem) {
    return solver.solve(problem).all().stream().map(Mode::frequencyHz).toList();
  }

  private static double percentApart(List<Double> found, List<Double> converged) {
    return IntStream.range(0, converged.size())
        .mapToDouble(i -> 100 * Math.abs(found.get(i) / converged.get(i) - 1))
        .max()
        .orElseThrow();
  }
}
