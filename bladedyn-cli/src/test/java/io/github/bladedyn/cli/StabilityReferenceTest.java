package io.github.bladedyn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bladedyn.Units;
import io.github.bladedyn.aero.inflow.BladeElementMomentum;
import io.github.bladedyn.aero.inflow.DefaultInflow;
import io.github.bladedyn.aero.stability.Instability;
import io.github.bladedyn.aero.stability.OperatingMode;
import io.github.bladedyn.aero.stability.OperatingModes;
import io.github.bladedyn.aero.stability.StabilitySolver;
import io.github.bladedyn.airfoil.Airfoil;
import io.github.bladedyn.airfoil.Polar;
import io.github.bladedyn.airfoil.UnsteadyAirfoil;
import io.github.bladedyn.blade.AeroStation;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.Damping;
import io.github.bladedyn.core.section.ThinWalledIntegrator;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.io.BladeFiles;
import io.github.bladedyn.load.BladeVector;
import io.github.bladedyn.load.LoadCase;
import io.github.bladedyn.modal.ModeType;
import io.github.bladedyn.rotor.OperatingPoint;
import io.github.bladedyn.rotor.Rotor;
import io.github.bladedyn.validation.Claim;
import io.github.bladedyn.validation.Topic;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The stability solver, at its defaults, against independent solutions and other codes. */
class StabilityReferenceTest {
  private static final StabilitySolver SOLVER = new StabilitySolver();

  private record Row(List<String> names, List<String> cells) {
    String text(String column) {
      return cells.get(names.indexOf(column));
    }

    double of(String column) {
      return Double.parseDouble(text(column));
    }
  }

  private static List<Row> rows(String name) throws IOException {
    List<List<String>> lines =
        Files.readAllLines(DeckFolder.reference("stability/" + name)).stream()
            .map(line -> List.of(line.split(",", -1)))
            .toList();
    return lines.stream().skip(1).map(cells -> new Row(lines.get(0), cells)).toList();
  }

  private static Blade blade(String name) {
    return BladeFiles.read(DeckFolder.reference(name)).toBlade(new ThinWalledIntegrator());
  }

  private static Claim exact(String what) {
    return Claim.of(Topic.STABILITY, what, "a geometrically exact beam, by Ritz and by shooting")
        .withinPercent(0.1);
  }

  @Test
  void coriolisForcesOnAConedBlade() throws IOException {
    Blade blade =
        blade("stability/coriolis-cone-blade.csv").withHubRadius(1.5).withCone(Math.toRadians(10));
    Map<Double, OperatingModes> solved = new HashMap<>();
    for (Row row : rows("coriolis-cone.csv")) {
      OperatingModes modes =
          solved.computeIfAbsent(
              row.of("rpm"), rpm -> SOLVER.solve(blade, LoadCase.named("").atRpm(rpm)));
      exact("a coned blade with Coriolis forces: four frequencies")
          .at(row.cells)
          .check(modes.all().get((int) row.of("mode") - 1).frequencyHz(), row.of("frequency_hz"));
    }
  }

  @Test
  void coriolisForcesOnABladeThatStretches() throws IOException {
    Blade blade = blade("stability/coriolis-axial-blade.csv");
    Map<List<Double>, OperatingModes> solved = new HashMap<>();
    for (Row row : rows("coriolis-axial.csv")) {
      OperatingModes modes =
          solved.computeIfAbsent(
              List.of(row.of("hub_radius_m"), row.of("rotor_speed_rad_s")),
              key ->
                  SOLVER.solve(
                      blade.withHubRadius(key.get(0)),
                      LoadCase.named("").atRotorSpeed(key.get(1))));
      String label = row.text("kind").equals("edge") ? "edge " + row.text("mode") : "axial 1";
      exact("a blade that stretches, with Coriolis forces: four frequencies")
          .at(row.cells)
          .check(modes.get(label).angularFrequency(), row.of("stretched_coriolis_rad_s"));
    }
  }

  @Test
  void aBeamThatItsTipMassBends() throws IOException {
    Blade blade = blade("stability/tip-mass-blade.csv");
    for (Row row : rows("tip-mass.csv")) {
      double angle = Math.toRadians(row.of("load_angle_deg"));
      double g = Units.STANDARD_GRAVITY;
      OperatingModes modes =
          SOLVER.solve(
              blade.withTipMass(row.of("tip_mass_kg")),
              LoadCase.named("")
                  .withGravity(new BladeVector(g * Math.sin(angle), g * Math.cos(angle), 0)));
      Claim claim =
          exact("a beam that its tip mass bends by up to 40 %: two frequencies").at(row.cells);
      claim.check(modes.all().get(0).frequencyHz(), row.of("mode1_hz"));
      claim.check(modes.all().get(1).frequencyHz(), row.of("mode2_hz"));
    }
  }

  @Test
  void theFlatNrelBladeFlutters() {
    Blade blade =
        blade("stability/nrel5mw-flat-blade.csv")
            .withHubRadius(1.5)
            .withDamping(Damping.proportional(Collections.nCopies(6, 0.001)));
    Airfoil plate =
        Airfoil.of(
            "plate",
            List.of(
                Polar.of(
                    1e6,
                    List.of(
                        new Polar.Row(-0.5, -Math.PI, 0, 0), new Polar.Row(0.5, Math.PI, 0, 0)))));
    Rotor rotor =
        Rotor.of(
                blade.stations().stream()
                    .map(
                        station ->
                            AeroStation.of(
                                    station.span(),
                                    station.chord().orElseThrow(),
                                    Map.of(plate, 1.0))
                                .withReferenceAxis(0.375))
                    .toList(),
                3)
            .withHubRadius(1.5);
    DynamicProblem problem =
        DynamicProblem.of(blade, rotor, OperatingPoint.inWind(0), new BladeElementMomentum());
    Instability flutter =
        SOLVER.search(problem, problem.point()::atRpm, 12, 26).lowest().orElseThrow();
    Claim claim =
        Claim.of(
                Topic.STABILITY,
                "NREL 5 MW blade with flat plates and no twist: rotor speed and frequency of"
                    + " flutter",
                "an independent beam with the same physics")
            .withinPercent(2);

    claim.check(flutter.speed(), 24.88315);
    claim.check(flutter.mode().frequencyHz(), 3.60895);
    assertThat(flutter.mode().label()).isEqualTo("torsion 1");
  }

  @Test
  void theNrelBladeInOperation() throws IOException {
    BladeDescription turbine = BladeFiles.read(DeckFolder.reference("nrel5mw/deck/NREL5MW_BD.fst"));
    Blade blade = turbine.toBlade(new ThinWalledIntegrator());
    String source = "OpenFAST's linearisation with BeamDyn";
    Claim frequency =
        Claim.of(
                Topic.STABILITY,
                "NREL 5 MW blade in operation: frequencies of five modes above flap 1",
                source)
            .withinPercent(2);
    Claim flap =
        Claim.of(Topic.STABILITY, "that blade: damping of three flap modes", source)
            .withinPercent(10);
    // That linearisation has no spin softening or Coriolis forces: see the next test.
    Claim first =
        Claim.guard(Topic.STABILITY, "that blade: undamped frequency of flap 1", source)
            .withinPercent(2.2);
    Claim edge =
        Claim.guard(Topic.STABILITY, "that blade: damping of two edge modes", source)
            .within(0.005, "of critical");
    for (Row row : rows("nrel5mw-blade.csv")) {
      if (!row.text("model").equals("beamdyn-9") || !row.text("case").equals("frozen")) {
        continue;
      }
      OperatingPoint point =
          OperatingPoint.inWind(row.of("wind_m_s"))
              .atRpm(row.of("rpm"))
              .atPitchDegrees(row.of("pitch_deg"));
      OperatingMode mode =
          SOLVER
              .solve(
                  DynamicProblem.of(turbine, blade, point, DefaultInflow.inMotion(turbine.wake()))
                      .withUnsteadyAirfoil(UnsteadyAirfoil.none()))
              .get(row.text("mode"));
      (mode.label().equals("flap 1") ? first : frequency)
          .at(row.cells)
          .check(mode.undampedFrequencyHz(), row.of("undamped_hz"));
      if (mode.type() != ModeType.TORSION) {
        (mode.type() == ModeType.FLAP ? flap : edge)
            .at(row.cells)
            .check(mode.dampingRatio(), row.of("damping_ratio"));
      }
    }
  }

  @Test
  void theNrelBladesEdgeModeRingsDownAsInOpenFast() {
    BladeDescription turbine = BladeFiles.read(DeckFolder.reference("nrel5mw/deck/NREL5MW_BD.fst"));
    Blade blade = turbine.toBlade(new ThinWalledIntegrator());
    String source = "OpenFAST 5.0.0's simulation with BeamDyn at order 9";
    // Wind and pitch, and the frequency and damping ratio of the tip's motion after the start.
    for (double[] run : new double[][] {{11.4, 0, 1.0584, 0.0186}, {18, 14.92, 1.0889, 0.0059}}) {
      OperatingPoint point = OperatingPoint.inWind(run[0]).atRpm(12.1).atPitchDegrees(run[1]);
      OperatingMode edge =
          SOLVER
              .withWake(StabilitySolver.Wake.EQUILIBRIUM)
              .solve(
                  DynamicProblem.of(turbine, blade, point, DefaultInflow.inMotion(turbine.wake()))
                      .withUnsteadyAirfoil(UnsteadyAirfoil.none()))
              .get("edge 1");
      Claim.of(Topic.STABILITY, "NREL 5 MW blade in operation: frequency of edge 1", source)
          .withinPercent(2)
          .check(edge.frequencyHz(), run[2]);
      Claim.of(Topic.STABILITY, "that mode's damping", source)
          .within(0.003, "of critical")
          .check(edge.dampingRatio(), run[3]);
    }
  }

  @Test
  void theIeaBladesEdgeMode() throws IOException {
    Rotor rotor = Rotor.of(BladeFiles.read(DeckFolder.reference("windio/IEA-15-240-RWT_v1.yaml")));
    Blade blade =
        blade("iea15mw/IEA-15-240-RWT_BeamDyn.dat")
            .withHubRadius(rotor.hubRadius())
            .withCone(rotor.cone())
            .withDamping(Damping.ofLogDecrement(0.03));
    String source = "HAWCStab2, as the mean of the turbine's two whirls";
    Claim frequency =
        Claim.of(Topic.STABILITY, "IEA 15 MW blade from 5 to 25 m/s: frequency of edge 1", source)
            .withinPercent(3);
    Claim low =
        Claim.of(Topic.STABILITY, "that mode's damping up to 17 m/s", source)
            .within(0.01, "of critical");
    Claim high =
        Claim.guard(Topic.STABILITY, "that mode's damping at 21 and 25 m/s", source)
            .within(0.022, "of critical");
    List<Row> rows = rows("iea15mw-hawcstab2.csv");
    for (double wind : new double[] {5, 9, 13, 17, 21, 25}) {
      List<Row> whirls =
          rows.stream()
              .filter(
                  row ->
                      row.of("wind_m_s") == wind
                          && row.text("mode").matches("edge 1 (back|for)ward"))
              .toList();
      OperatingPoint point =
          OperatingPoint.inWind(wind)
              .atRpm(whirls.get(0).of("rpm"))
              .atPitchDegrees(whirls.get(0).of("pitch_deg"));
      OperatingMode edge =
          SOLVER
              .solve(DynamicProblem.of(blade, rotor, point, DefaultInflow.steady(rotor.wake())))
              .get("edge 1");
      // Whirls share the blade's rate of decay, not its damping ratio.
      double hertz = whirls.stream().mapToDouble(row -> row.of("damped_hz")).sum() / 2;
      double decay =
          whirls.stream().mapToDouble(row -> row.of("damped_hz") * row.of("damping_ratio")).sum()
              / 2;
      frequency.at(point).check(edge.frequencyHz(), hertz);
      (wind <= 17 ? low : high).at(point).check(edge.dampingRatio(), decay / hertz);
    }
    // Wind and pitch, and the damping ratio of the tip's motion after the start.
    for (double[] run :
        new double[][] {{15, 9.187, 0.0152}, {19, 14.16, 0.0227}, {25, 20.479, 0.0395}}) {
      OperatingPoint point = OperatingPoint.inWind(run[0]).atRpm(7.56).atPitchDegrees(run[1]);
      Claim.of(
              Topic.STABILITY,
              "that mode's damping from 15 to 25 m/s",
              "OpenFAST 5.0.0's simulation with BeamDyn at order 10")
          .within(0.003, "of critical")
          .at(point)
          .check(
              SOLVER
                  .solve(DynamicProblem.of(blade, rotor, point, DefaultInflow.steady(rotor.wake())))
                  .get("edge 1")
                  .dampingRatio(),
              run[2]);
    }
  }

  @Test
  void thePseRotorHasNoClassicalFlutterNearItsSpeed() {
    BladeDescription turbine = BladeFiles.read(Run.example("pse-turbine.yaml"));
    Blade blade = turbine.toBlade(new ThinWalledIntegrator());
    DynamicProblem problem =
        DynamicProblem.of(turbine, blade, 12, DefaultInflow.inMotion(turbine.wake()));

    // In the field it ran in winds of up to 19 m/s, and ran away to 150 % of its speed.
    for (double wind : new double[] {6, 12, 16, 19}) {
      assertThat(SOLVER.solve(problem.at(problem.point().withWindSpeed(wind))).isStable()).isTrue();
    }
    assertThat(SOLVER.search(problem, problem.point()::atRpm, 69, 1.5 * 69).all()).isEmpty();
  }
}
