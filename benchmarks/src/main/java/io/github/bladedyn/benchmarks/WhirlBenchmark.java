package io.github.bladedyn.benchmarks;

import io.github.bladedyn.aero.stability.Generator;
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
 * The modes of the whole NREL 5 MW, with ElastoDyn's blades, shaft and tower, at 11.4 m/s and 12.1
 * rpm, beside OpenFAST's linearisation.
 */
@State(Scope.Benchmark)
public class WhirlBenchmark {
  /**
   * The seconds in which the slowest motion falls to a tenth: the tower's side mode, at 0.32 Hz and
   * 0.8 % of critical damping.
   */
  private static final double SETTLED = 145;

  /** Here the tower still sways. */
  private static final double EARLY = 20;

  private static final int FROZEN_WAKE = -1;

  /** The NREL 5 MW's {@code .fst}, with its shaft and tower switched on. */
  @Param("")
  public String deck = "";

  private @Nullable DynamicProblem problem;

  /** For JMH. */
  public WhirlBenchmark() {}

  /** Reads the deck. */
  @Setup
  public void read() {
    problem = LoadsBenchmark.problem(Path.of(deck));
  }

  /** The steady state, the linear system in the fixed frame, and its named modes. */
  @Benchmark
  public OperatingModes solve() {
    return new StabilitySolver().forRotor(Generator.HELD).solve(Objects.requireNonNull(problem));
  }

  static void compare(Path reference, Path program) throws IOException, RunnerException {
    try (OpenFast openFast = new OpenFast(program, reference.resolve("nrel5mw/deck/NREL5MW.fst"))) {
      openFast.set(Map.of("Gravity", 0));
      openFast.set(
          "NREL5MW_ElastoDyn.dat",
          Map.of(
              "ShftTilt",
              0,
              "DrTrDOF",
              true,
              "TwFADOF1",
              true,
              "TwFADOF2",
              true,
              "TwSSDOF1",
              true,
              "TwSSDOF2",
              true));
      openFast.set("NREL5MW_InflowWind.dat", Map.of("PLexp", 0));
      openFast.set("NREL5MW_AeroDyn.dat", Map.of("Skew_Mod", 0, "DBEMT_Mod", FROZEN_WAKE));
      double settled = StabilityBenchmark.timePeer(openFast, SETTLED);
      double early = StabilityBenchmark.timePeer(openFast, EARLY);
      for (RunResult result :
          Timer.run(
              WhirlBenchmark.class,
              new OptionsBuilder().param("deck", openFast.deck().toString()),
              40)) {
        double own = Timer.median(result);
        Timer.print(
            "bladedyn, whole rotor",
            result,
            String.format(
                Locale.ROOT,
                "%.0f times faster, or %.0f with %.0f s to settle",
                settled / own,
                early / own,
                EARLY));
      }
    }
  }
}
