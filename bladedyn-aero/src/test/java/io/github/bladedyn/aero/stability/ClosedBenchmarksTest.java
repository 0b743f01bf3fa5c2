package io.github.bladedyn.aero.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.bladedyn.Units;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.testkit.HingedBlade;
import io.github.bladedyn.testkit.TypicalSection;
import io.github.bladedyn.validation.Claim;
import io.github.bladedyn.validation.Topic;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each benchmark is met to 0.1 % at the default settings. */
class ClosedBenchmarksTest {
  private static final StabilitySolver SOLVER = new StabilitySolver();

  @Test
  void golandsWingFluttersAndThenDiverges() {
    DynamicProblem wing = Wings.goland(0, Wings.PLATE);
    StabilityLimits limits = SOLVER.search(wing, wing.point()::withWindSpeed, 0, 300);
    Claim claim =
        Claim.of(
                Topic.STABILITY,
                "Goland's wing: speed and frequency of flutter, and speed of divergence",
                "strip theory with Jones' lags, by Ritz and by shooting")
            .withinPercent(0.1);

    assertThat(limits.all()).map(Instability::isDivergence).containsExactly(false, true);
    Instability flutter = limits.all().get(0);
    claim.check(flutter.speed(), 137.3347);
    claim.check(flutter.mode().angularFrequency(), 69.34637);
    // q = GJ (π / 2L)² / (2π c e), for a lever e from the quarter chord.
    double pressure =
        9.87e5 * Math.pow(Math.PI / 2 / 6.096, 2) / (2 * Math.PI * 0.08 * 1.8288 * 1.8288);
    claim.check(limits.all().get(1).speed(), Math.sqrt(2 * pressure / 1.225));
    assertThat(limits.all()).map(found -> found.mode().label()).containsOnly("torsion 1");
    assertThat(flutter.mode().coupledModes()).containsOnlyKeys("flap 1", "torsion 1");
    assertThat(limits.marginOver(100).orElseThrow()).isCloseTo(0.373, within(1e-3));
  }

  @Test
  void golandsLabelsFollowTheirRootsPastFlutter() {
    // Speed, and the damping ratios of the first root and the second, by Ritz's method.
    double[][] sweep = {
      {50, 0.070249, 0.034421}, {130, 0.301438, 0.037437}, {150, 0.463956, -0.055157}
    };
    for (double[] row : sweep) {
      OperatingModes modes = SOLVER.solve(Wings.goland(row[0], Wings.PLATE));

      assertThat(modes.all()).hasSize(10).map(OperatingMode::label).doesNotHaveDuplicates();
      assertThat(modes.get("flap 1").dampingRatio()).isCloseTo(row[1], within(1e-3));
      assertThat(modes.get("torsion 1").dampingRatio()).isCloseTo(row[2], within(1e-3));
      assertThat(modes.isStable()).isEqualTo(row[2] > 0);
    }
  }

  @Test
  void theFormulaOfTheTypicalSectionHasItsKnownSpeeds() {
    TypicalSection section = new TypicalSection(0.5, -0.2, 0.1, 20, 0.24, 20, 50);

    assertThat(section.flutterSpeed()).isCloseTo(54.25905, within(1e-4));
    assertThat(section.flutterFrequency()).isCloseTo(32.21668, within(1e-4));
    assertThat(section.divergenceSpeed()).isCloseTo(70.71068, within(1e-4));
  }

  static Stream<TypicalSection> sections() {
    return Stream.of(
        new TypicalSection(0.5, -0.2, 0.1, 20, 0.24, 20, 50),
        new TypicalSection(0.1, -0.35, 0.25, 8, 0.3, 90, 150));
  }

  @ParameterizedTest
  @MethodSource("sections")
  void aTypicalSectionFluttersAsItsFormulaSays(TypicalSection section) {
    DynamicProblem wing = section.wing(0);
    Claim claim =
        Claim.of(Topic.STABILITY, "typical section: speed and frequency of flutter", "closed form")
            .withinPercent(0.1);
    double speed = section.flutterSpeed();
    OperatingMode below =
        SOLVER.solve(wing.at(wing.point().withWindSpeed(0.998 * speed))).get("torsion 1");
    OperatingMode above =
        SOLVER.solve(wing.at(wing.point().withWindSpeed(1.002 * speed))).leastDamped();
    double share = below.growthRate() / (below.growthRate() - above.growthRate());

    claim.check((0.998 + 0.004 * share) * speed, speed);
    claim.check(
        (1 - share) * below.angularFrequency() + share * above.angularFrequency(),
        section.flutterFrequency());
  }

  @Property(tries = 8, seed = "21")
  void aHingedBladeHasTheDampingOfItsLockNumber(
      @ForAll @DoubleRange(min = 2, max = 60) double length,
      @ForAll @DoubleRange(min = 0, max = 0.2) double hub,
      @ForAll @DoubleRange(min = 0, max = 2) double spring,
      @ForAll @DoubleRange(min = 1, max = 12) double lock) {
    double speed = 60 / length;
    double chord = length / 20;
    double mass = 6 * Math.PI * 1.225 * chord * length / lock;
    HingedBlade blade =
        new HingedBlade(
            length, mass, chord, hub * length, spring * mass * Math.pow(length, 3) * speed * speed);
    OperatingMode flap = SOLVER.solve(blade.problem(speed)).get("flap 1");
    Claim claim =
        Claim.of(Topic.STABILITY, "hinged blade: decay and frequency", "closed form")
            .withinPercent(0.1);

    claim.check(flap.growthRate(), blade.growthRate(speed));
    claim.check(flap.undampedFrequencyHz() * Units.HERTZ, blade.undampedFrequency(speed));
    assertThat(new HingedBlade(length, mass, chord, 0, 0).growthRate(speed))
        .isCloseTo(-lock * speed / 16, withinPercentage(1e-9));
  }
}
