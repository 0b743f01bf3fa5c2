package io.github.bladedyn.benchmarks;

import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.core.modal.FiniteElementModalSolver;
import io.github.bladedyn.io.BladeFiles;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.modal.ModalSolver;
import io.github.bladedyn.modal.Modes;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Ten modes of the blade in a BModes deck. */
public class DeckModesBenchmark extends FileBenchmark {
  static final ModalSolver BY_DEFAULT = new FiniteElementModalSolver();

  /** The tolerance that gives the peer's accuracy. */
  @Param("1e-3")
  public double tolerance;

  private @Nullable ModalProblem problem;

  static ModalProblem read(Path file) {
    BladeDescription description = BladeFiles.read(file);
    return ModalProblem.of(description, description.table().orElseThrow());
  }

  /** Reads the deck. */
  @Setup
  public void setUp() {
    problem = read(Path.of(deck));
  }

  /** Solves to the peer's accuracy. */
  @Benchmark
  public Modes solveAsAccurately() {
    return new FiniteElementModalSolver()
        .withTolerance(tolerance)
        .solve(Objects.requireNonNull(problem));
  }

  /** Solves to the default tolerance. */
  @Benchmark
  public Modes solveByDefault() {
    return BY_DEFAULT.solve(Objects.requireNonNull(problem));
  }

  /** Reads the deck and solves as accurately. */
  @Benchmark
  public Modes readAndSolve() {
    return new FiniteElementModalSolver().withTolerance(tolerance).solve(read(Path.of(deck)));
  }
}
