package io.github.bladedyn.benchmarks;

import io.github.bladedyn.core.modal.FiniteElementModalSolver;
import io.github.bladedyn.core.transfer.MyklestadModalSolver;
import io.github.bladedyn.core.transfer.ShootingModalSolver;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.modal.Modes;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.RunnerException;

/** Six modes of the blade in a deck, by each solver with its defaults. */
public class SolversBenchmark extends FileBenchmark {

  private @Nullable ModalProblem problem;

  /** Times the solvers on each of the given decks. */
  static void compare(List<String> decks) throws RunnerException {
    for (String deck : decks) {
      System.out.println(deck);
      List<RunResult> results = List.copyOf(Timer.run(SolversBenchmark.class, Path.of(deck)));
      // JMH sorts them by name.
      double elements = Timer.median(results.get(0));
      for (RunResult result : results) {
        Timer.print(result, "%.1f times the finite elements", Timer.median(result) / elements);
      }
    }
  }

  /** Reads the deck. */
  @Setup
  public void setUp() {
    problem = DeckModesBenchmark.read(Path.of(deck)).lowest(6);
  }

  /** By finite elements. */
  @Benchmark
  public Modes finiteElements() {
    return new FiniteElementModalSolver().solve(Objects.requireNonNull(problem));
  }

  /** By Myklestad's and Holzer's tables. */
  @Benchmark
  public Modes myklestad() {
    return new MyklestadModalSolver().solve(Objects.requireNonNull(problem));
  }

  /** By Runge-Kutta shooting. */
  @Benchmark
  public Modes shooting() {
    return new ShootingModalSolver().solve(Objects.requireNonNull(problem));
  }
}
