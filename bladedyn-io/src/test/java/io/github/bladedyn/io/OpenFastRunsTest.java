package io.github.bladedyn.io;

import static io.github.bladedyn.io.Fixtures.SOLVER;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.bladedyn.Units;
import io.github.bladedyn.aero.performance.Performance;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.io.internal.table.DeckStations;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.rotor.OperatingPoint;
import io.github.bladedyn.rotor.Rotor;
import io.github.bladedyn.rotor.RotorLoads;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** OpenFAST itself runs the exports, with ElastoDyn and with BeamDyn, and finds the same blade. */
class OpenFastRunsTest {
  static final List<String> PROGRAMS =
      Stream.of(System.getProperty("bladedyn.openfast", "").split(",", -1))
          .filter(name -> !name.isBlank())
          .toList();

  /** ElastoDyn samples the table at up to 400 points, and BeamDyn fits a polynomial to the axis. */
  private static final double MASS_PERCENT = 0.5;

  private static final double LOAD_PERCENT = 2.5;
  private static final double WIND = 8;
  private static final double TIP_SPEED_RATIO = 7;

  @TempDir Path folder;

  @BeforeEach
  void needsOpenFast() {
    assumeTrue(!PROGRAMS.isEmpty(), "needs OpenFAST: set -Dbladedyn.openfast=PROGRAM,PROGRAM");
  }

  static List<String> exampleBlades() throws IOException {
    try (Stream<Path> files = Files.list(Fixtures.example(""))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.matches(".*(?<!-brief|-test|-trade|-controller)\\.yaml"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("exampleBlades")
  void anExampleRuns(String name) throws Exception {
    assertRuns(BladeFiles.read(Fixtures.example(name)));
  }

  @Test
  void theIea15Runs() throws Exception {
    assertRuns(BladeFiles.read(Fixtures.reference("windio/IEA-15-240-RWT_v2.yaml")));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 10, 150})
  void aSteppedBladeRuns(double length) throws Exception {
    assertRuns(AwkwardBlades.steppedRotor(length));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-2, 2})
  void aBladeThatLeansAtItsEndsRuns(double sweep) throws Exception {
    assertRuns(AwkwardBlades.leaningRotor(60, sweep));
  }

  private void assertRuns(BladeDescription description) throws Exception {
    Blade blade = description.toBlade(Fixtures.INTEGRATOR);
    double hub = blade.fittings().hubRadius();
    double radius = hub + blade.length();
    double speed = TIP_SPEED_RATIO * WIND / radius;
    OperatingPoint point = OperatingPoint.inWind(WIND).atRotorSpeed(speed);
    BladeFiles.writeElastoDyn(
        ModalProblem.of(blade).atRotorSpeed(speed), SOLVER, folder.resolve("blade.dat"));
    int blades = Math.min(3, description.bladeCount().orElse(3));
    RotorLoads loads = null;
    if (!description.aeroStations().isEmpty()) {
      Rotor rotor = Rotor.of(description.withBladeCount(blades)).withTilt(0);
      BladeFiles.writeAeroDyn(rotor, blade.length(), folder.resolve("aero.dat"));
      loads = Performance.of(rotor).at(point);
    }
    SoftAssertions figures = new SoftAssertions();
    for (String program : PROGRAMS) {
      double step = 1e-3 / speed;
      OpenFastRun run =
          new OpenFastRun(Path.of(program).toAbsolutePath(), folder)
              .set("DT", step)
              .set("TMax", 5 * step)
              .set("CompInflow", loads == null ? 0 : 1)
              .set("CompAero", loads == null ? 0 : 2)
              .set("AirDens", point.atmosphere().density())
              .set("KinVisc", point.atmosphere().kinematicViscosity())
              .set("HWindSpeed", WIND)
              .set("HubLoss", hub > 0)
              .set("RotSpeed", speed / Units.RPM)
              // ElastoDyn's own elements, too, must be some millimetres long.
              .set("BldNodes", blade.length() < 3 ? 80 : 400)
              .set("TipRad", radius)
              .set("HubRad", hub)
              .set("PreCone", blade.fittings().cone() / Units.DEGREE)
              .set("TowerHt", 1.3 * radius)
              .set("TipMass", DeckStations.tipBody(blade).mass());
      String code = " in OpenFAST " + run.version();

      run.set("CompElast", 1).set("NumBl", blades).run();
      near(
          figures,
          "ElastoDyn's mass" + code,
          run.summary("run.ED.sum", "\\n\\s*Mass +\\(kg\\)"),
          blade.mass(),
          MASS_PERCENT);
      if (loads != null) {
        near(figures, "power" + code, run.first("RtAeroPwr"), loads.power(), LOAD_PERCENT);
        near(figures, "thrust" + code, run.first("RtAeroFxh"), loads.thrust(), LOAD_PERCENT);
      }

      BladeFiles.writeBeamDyn(blade, SOLVER, run.version(), folder.resolve("bd.dat"));
      run.set("CompElast", 2).set("NumBl", 2).set("TipMass", 0).run();
      String summary = run.version() < 5 ? "run.BD1.sum.yaml" : "run.BD.R1.B1.sum.yaml";
      near(
          figures,
          "BeamDyn's mass" + code,
          run.summary(summary, "\\nMass:"),
          blade.mass(),
          MASS_PERCENT);
      double aboutY = run.summary(summary, "\\nJRoot:.*\\n.*\\n[^,]*,");
      near(
          figures,
          "BeamDyn's second moment" + code,
          aboutY,
          blade.secondMassMoment(),
          MASS_PERCENT);
    }
    figures.assertAll();
  }

  private static void near(
      SoftAssertions figures, String name, double theirs, double ours, double percent) {
    figures.assertThat(theirs).as(name).isCloseTo(ours, withinPercentage(percent));
  }
}
