package io.github.bladedyn.cli;

import static io.github.bladedyn.Units.RPM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.bladedyn.aero.stability.Generator;
import io.github.bladedyn.aero.stability.Instability;
import io.github.bladedyn.aero.stability.OperatingModes;
import io.github.bladedyn.aero.stability.StabilitySolver;
import io.github.bladedyn.airfoil.Airfoil;
import io.github.bladedyn.airfoil.Coefficients;
import io.github.bladedyn.airfoil.Polar;
import io.github.bladedyn.blade.AeroStation;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.Damping;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.blade.Root;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.rotor.Induction;
import io.github.bladedyn.rotor.NodeSpacing;
import io.github.bladedyn.rotor.OperatingPoint;
import io.github.bladedyn.rotor.Rotor;
import io.github.bladedyn.section.SectionProperties;
import io.github.bladedyn.support.Support;
import io.github.bladedyn.support.TowerStructure;
import io.github.bladedyn.validation.Claim;
import io.github.bladedyn.validation.Topic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The stability of a whole rotor, against an independent solution and OpenFAST. */
class WholeRotorReferenceTest {
  private static final StabilitySolver SOLVER =
      new StabilitySolver().withModes(1).forRotor(Generator.HELD);
  private static final String HINGED = "three hinged blades on a support with springs: ";
  private static final String COLEMAN =
      "an independent solution, by Coleman's and Floquet's methods";

  @TempDir Path folder;

  private static List<String[]> rows(String name) throws IOException {
    return Files.readAllLines(DeckFolder.reference("stability/" + name)).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .toList();
  }

  private static Blade stiff(double length, double mass) {
    return Blade.uniform(
        length,
        SectionProperties.builder()
            .massPerLength(mass)
            .flapStiffness(1e14)
            .edgeStiffness(1e14)
            .build());
  }

  /** An upright shaft on a light, stiff tower that slides on springs. */
  private static DynamicProblem hinged(double rpm, boolean damped) {
    // The hinge's damper takes 0.12 / s off a mode whose frequency rises with the speed.
    double lag = Math.sqrt(36 + 0.075 * Math.pow(rpm * RPM, 2));
    Blade blade =
        stiff(20, 50)
            .withHubRadius(1)
            .withRoot(Root.clamped().withEdgeSpring(4.8e6))
            .withDamping(Damping.ofCritical(damped ? 0.12 / lag : 0));
    double[][] springs = new double[6][6];
    for (int i = 0; i < 6; i++) {
      springs[i][i] = i == 0 ? 1.8e5 : i == 1 ? 3.2e5 : Double.POSITIVE_INFINITY;
    }
    double foreAft = damped ? 2400 / 1.8e5 : 0;
    double side = damped ? 3200 / 3.2e5 : 0;
    TowerStructure tower =
        TowerStructure.of(
                stiff(10, 100)
                    .withDamping(Damping.proportional(List.of(0.0, 0.0, 0.0, side, foreAft, 0.0))))
            .onSprings(springs)
            .plusOnTop(PointMass.at(0, 16_000));
    Airfoil none =
        Airfoil.of("none", List.of(Polar.of(1, List.of(Polar.Row.of(0, Coefficients.ZERO)))));
    AeroStation root = AeroStation.of(0, 1, Map.of(none, 1.0));
    Rotor rotor =
        Rotor.of(List.of(root, root.withSpan(20)), 3)
            .withNodeSpacing(NodeSpacing.STATIONS)
            .withHubRadius(1)
            .withHubHeight(10)
            .withTilt(Math.PI / 2);
    return DynamicProblem.of(
            blade, rotor, OperatingPoint.inWind(0).atRpm(rpm), flow -> Induction.NONE)
        .withoutAir()
        .withGravity(0)
        .withSupport(Support.none().withTowerStructure(tower));
  }

  @Test
  void hingedBladesWhirlOnTheirSupport() throws IOException {
    Map<String, OperatingModes> solved = new HashMap<>();
    for (String[] row : rows("whirl.csv")) {
      Complex expected = new Complex(Double.parseDouble(row[3]), Double.parseDouble(row[4]));
      OperatingModes modes =
          solved.computeIfAbsent(
              row[0] + row[1],
              key -> SOLVER.solve(hinged(Double.parseDouble(row[1]), row[0].equals("damped"))));
      double nearest =
          modes.all().stream()
              .mapToDouble(
                  mode ->
                      expected
                          .subtract(new Complex(mode.growthRate(), mode.angularFrequency()))
                          .norm())
              .min()
              .orElseThrow();
      Claim.of(Topic.STABILITY, HINGED + "eigenvalues from 0 to 150 rpm", COLEMAN)
          .withinFraction(1e-3)
          .at(List.of(row))
          .checkError(nearest / expected.norm());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "false,87.643",
    "false,94.828",
    "false,97.851",
    "false,108.973",
    "true,87.781",
    "true,94.463",
    "true,98.005",
    "true,108.544"
  })
  void groundResonanceBeginsAndEnds(boolean damped, double rpm) {
    double low = 0.995 * rpm;
    double high = 1.004 * rpm;
    boolean begins = SOLVER.solve(hinged(low, damped)).isStable();
    while (high - low > 5e-5 * rpm) {
      double middle = (low + high) / 2;
      if (SOLVER.solve(hinged(middle, damped)).isStable() == begins) {
        low = middle;
      } else {
        high = middle;
      }
    }
    Claim.of(Topic.STABILITY, HINGED + "speeds of ground resonance", COLEMAN)
        .withinFraction(1e-3)
        .check(high, rpm);
  }

  @Test
  void aSearchFindsBothRangesOfGroundResonance() {
    DynamicProblem problem = hinged(0, false);
    List<Instability> found = SOLVER.search(problem, problem.point()::atRpm, 70, 120).all();

    assertThat(found.stream().mapToDouble(Instability::speed).toArray())
        .containsExactly(new double[] {87.643, 97.851}, within(0.087));
    assertThat(found).allMatch(limit -> limit.mode().label().equals("edge 1 backward"));
  }

  private DeckFolder nrel() throws IOException {
    return DeckFolder.nrel(folder)
        .set("DrTrDOF=True TwFADOF1=True TwFADOF2=True TwSSDOF1=True TwSSDOF2=True");
  }

  private static double of(Run run, String label, String column) {
    return run.numbers(column)[run.column("label").indexOf(label)];
  }

  @Test
  void theNrelTurbine() throws IOException {
    DeckFolder deck = nrel();
    String source = "OpenFAST's linearisation with ElastoDyn";
    Claim frequency =
        Claim.of(
                Topic.STABILITY,
                "NREL 5 MW turbine, parked and turning: undamped frequencies of the tower's first"
                    + " modes, the drivetrain and the first whirls",
                source)
            .withinPercent(3);
    Claim creeping =
        Claim.guard(
                Topic.STABILITY,
                "that turbine: the backward flap whirl in a wind, at 64 to 86 % of critical"
                    + " damping",
                source)
            .withinPercent(3.5);
    Claim damping =
        Claim.of(Topic.STABILITY, "that turbine: damping of the tower's fore-aft mode", source)
            .withinPercent(20);
    Map<List<String>, Run> runs = new HashMap<>();
    for (String[] row : rows("nrel5mw-turbine.csv")) {
      String label = row[4];
      if (!label.matches("tower .* 1|drivetrain|(flap|edge) 1 (backward|forward|cosine|sine)")) {
        continue;
      }
      Run run =
          runs.computeIfAbsent(
              List.of(row).subList(0, 4),
              key -> {
                String line =
                    "--rotor --unsteady none --wind "
                        + row[1]
                        + " --rpm "
                        + row[2]
                        + " --pitch "
                        + row[3]
                        + (row[0].startsWith("parked") ? "" : " --gravity 0 --tilt 0")
                        + (row[1].equals("0")
                            ? " --density 1e-6 --inflow none"
                            : " --wake " + row[0]);
                return deck.run("stability", (Object[]) line.split(" ", -1));
              });
      boolean foreAft = label.equals("tower fore-aft 1");
      (label.equals("flap 1 backward") && !row[1].equals("0") ? creeping : frequency)
          .at(List.of(row))
          .check(of(run, label, "undamped_hz"), Double.parseDouble(row[5]));
      if (foreAft) {
        damping.at(List.of(row)).check(of(run, label, "damping_ratio"), Double.parseDouble(row[7]));
      }
    }
  }

  /**
   * OpenFAST's parked shaft has 0.62 Hz against a held generator, and 1.70 Hz against a free one.
   */
  @Test
  void aDeckSaysWhetherItsGeneratorIsFree() throws IOException {
    DeckFolder deck = nrel().set("GenDOF=True");
    Run free = deck.run("stability", "--rotor", "--rpm", 0);
    Run held =
        deck.run("stability", "--rotor", "--rpm", 0, "--generator", "held", "--tower", "rigid");

    assertThat(of(free, "drivetrain", "frequency_hz")).isCloseTo(1.70, withinPercentage(3));
    assertThat(free.err()).contains("the generator is free");
    assertThat(of(held, "drivetrain", "frequency_hz")).isCloseTo(0.62, withinPercentage(3));
    assertThat(held.column("label")).noneMatch(label -> label.startsWith("tower"));
  }
}
