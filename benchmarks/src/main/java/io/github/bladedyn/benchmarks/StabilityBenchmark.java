package io.github.bladedyn.benchmarks;

import io.github.bladedyn.aero.stability.OperatingModes;
import io.github.bladedyn.aero.stability.StabilitySolver;
import io.github.bladedyn.dynamics.DynamicProblem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/**
 * The aeroelastic modes of the NREL 5 MW's BeamDyn blade at 11.4 m/s and 12.1 rpm, beside
 * OpenFAST's linearisation.
 */
@State(Scope.Benchmark)
public class StabilityBenchmark {
  /** After this many seconds, OpenFAST's tip is within 1 % of its steady edgewise deflection. */
  private static final double SETTLED = 20;

  /** Here the edge mode still rings, but the eigenvalues are already close to the settled ones. */
  private static final double EARLY = 2;

  /** The deck's own order of 5 is not converged: its flap 3 is 12 % high. */
  private static final int ORDER = 9;

  private static final int FROZEN_WAKE = -1;

  /** The NREL 5 MW's {@code .fst} with BeamDyn blades. */
  @Param("")
  public String deck = "";

  private @Nullable DynamicProblem problem;

  /** For JMH. */
  public StabilityBenchmark() {}

  /** Reads the deck. */
  @Setup
  public void read() {
    problem = LoadsBenchmark.problem(Path.of(deck));
  }

  /** The steady state, the linear system, and its named modes with their shapes. */
  @Benchmark
  public OperatingModes solve() {
    return new StabilitySolver().solve(Objects.requireNonNull(problem));
  }

  static void compare(Path reference, Path program) throws IOException, RunnerException {
    compareBlade(reference, program);
    WhirlBenchmark.compare(reference, program);
  }

  private static void compareBlade(Path reference, Path program)
      throws IOException, RunnerException {
    Path deck = reference.resolve("nrel5mw/deck/NREL5MW_BD.fst");
    double settled;
    double early;
    try (OpenFast openFast = new OpenFast(program, deck)) {
      openFast.set(Map.of("Gravity", 0));
      openFast.set("NREL5MW_ElastoDyn_BD.dat", Map.of("ShftTilt", 0));
      openFast.set("NREL5MW_InflowWind.dat", Map.of("PLexp", 0));
      openFast.set("NREL5MW_AeroDyn.dat", Map.of("Skew_Mod", 0, "DBEMT_Mod", FROZEN_WAKE));
      openFast.set("NREL5MW_BeamDyn.dat", Map.of("order_elem", ORDER));
      settled = timePeer(openFast, SETTLED);
      early = timePeer(openFast, EARLY);
    }
    // It runs through so much code that the compiler needs half a minute.
    for (RunResult result :
        Timer.run(
            StabilityBenchmark.class, new OptionsBuilder().param("deck", deck.toString()), 40)) {
      double own = Timer.median(result);
      Timer.print(
          "bladedyn",
          result,
          String.format(
              Locale.ROOT,
              "%.0f times faster, or %.0f with %.0f s to settle",
              settled / own,
              early / own,
              EARLY));
    }
  }

  static double timePeer(OpenFast openFast, double settling) throws IOException {
    double taken = openFast.linearise(settling);
    System.out.printf(Locale.ROOT, "OpenFAST, at %2.0f s    %8.0f ms%n", settling, taken);
    return taken;
  }
}
