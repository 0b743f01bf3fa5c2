package io.github.bladedyn.benchmarks;

import io.github.bladedyn.aero.inflow.DefaultInflow;
import io.github.bladedyn.aero.unsteady.DefaultUnsteadyAirfoil;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.core.dynamics.CoupledIntegrator;
import io.github.bladedyn.core.section.ThinWalledIntegrator;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.dynamics.Simulation;
import io.github.bladedyn.io.BladeFiles;
import io.github.bladedyn.io.ControllerFiles;
import io.github.bladedyn.io.WindFiles;
import io.github.bladedyn.rotor.OperatingPoint;
import io.github.bladedyn.support.TowerStructure;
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
 * Eleven minutes of the NREL 5 MW under control in turbulence at 18 m/s, with dynamic stall and a
 * dynamic wake, beside OpenFAST. It is timed on a rigid tower too.
 */
@State(Scope.Benchmark)
public class ControlBenchmark {
  private static final String DECK = "NREL5MW_Turbine";
  private static final double DURATION = 660;
  private static final double PITCH = 14.92;

  /** At this step OpenFAST is converged to 1 %, if its stall states take Runge and Kutta's rule. */
  private static final double PEER_STEP = 0.025;

  private static final int RUNGE_KUTTA = 1;

  /** The folder of the deck and its winds. */
  @Param("")
  public String folder = "";

  /** The baseline law's YAML file. */
  @Param("")
  public String controller = "";

  /** Whether the tower bends, as the deck has it. */
  @Param("true")
  public boolean flexible;

  private @Nullable DynamicProblem problem;

  /** For JMH. */
  public ControlBenchmark() {}

  /** Reads the deck, the wind and the controller. */
  @Setup
  public void read() {
    BladeDescription deck = BladeFiles.read(Path.of(folder, DECK + ".fst"));
    TowerStructure rigid =
        deck.support().requireTowerStructure().withMotion(TowerStructure.Motion.RIGID);
    BladeDescription turbine =
        flexible ? deck : deck.withSupport(deck.support().withTowerStructure(rigid));
    problem =
        DynamicProblem.of(
                turbine,
                turbine.toBlade(new ThinWalledIntegrator()),
                OperatingPoint.of(turbine, 18).atPitchDegrees(PITCH),
                DefaultInflow.inMotion(turbine.wake()))
            .withWind(WindFiles.read(Path.of(folder, "wind", "ntm18.bts")))
            .withUnsteadyAirfoil(DefaultUnsteadyAirfoil.of(turbine.unsteady()))
            .withDynamicInflow(DefaultInflow.dynamic(turbine.wake()).orElseThrow())
            .withController(ControllerFiles.read(Path.of(controller), turbine))
            .lasting(DURATION);
  }

  /** The modes, the balanced start and the whole series of the usual channels. */
  @Benchmark
  public Simulation run() {
    return new CoupledIntegrator().simulate(Objects.requireNonNull(problem));
  }

  static void compare(Path reference, Path controller, Path program, Path library)
      throws IOException, RunnerException {
    Path folder = reference.resolve("turbine");
    double peer;
    try (OpenFast openFast =
        new OpenFast(program, folder.resolve(DECK + ".fst"), reference.resolve("nrel5mw/deck"))) {
      openFast.set(DECK + "_AeroDyn.dat", Map.of("IntegrationMethod", RUNGE_KUTTA));
      openFast.set(DECK + "_InflowWind.dat", Map.of("FileName_BTS", "\"wind/ntm18.bts\""));
      openFast.set(
          DECK + "_ServoDyn.dat",
          Map.of("DLL_FileName", '"' + library.toAbsolutePath().toString() + '"'));
      for (int blade = 1; blade <= 3; blade++) {
        openFast.set(DECK + "_ElastoDyn.dat", Map.of("BlPitch(" + blade + ")", PITCH));
      }
      peer = openFast.run(DURATION, PEER_STEP, DURATION - 1);
      System.out.printf(Locale.ROOT, "%-20s %8.0f ms%n", "OpenFAST", peer);
    }
    for (RunResult result :
        Timer.run(
            ControlBenchmark.class,
            new OptionsBuilder()
                .param("folder", folder.toString())
                .param("controller", controller.toString())
                .param("flexible", "true", "false"),
            20)) {
      boolean flexible = Boolean.parseBoolean(result.getParams().getParam("flexible"));
      Timer.print(
          flexible ? "bladedyn" : "on a rigid tower",
          result,
          Math.round(peer / Timer.median(result)) + " times faster");
    }
  }
}
