package io.github.bladedyn.aero.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.bladedyn.ConvergenceException;
import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.airfoil.Airfoil;
import io.github.bladedyn.airfoil.UnsteadyAirfoil;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.Damping;
import io.github.bladedyn.blade.Root;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.rotor.OperatingPoint;
import io.github.bladedyn.section.SectionProperties;
import io.github.bladedyn.testkit.HingedBlade;
import io.github.bladedyn.wind.WindVelocity;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StabilitySolverTest {
  private static final StabilitySolver SOLVER = new StabilitySolver().withModes(4);

  /** Its lift falls by 4 per radian from 10 to 25 degrees. */
  private static final Airfoil STALLING =
      Wings.airfoil(-180, 0, -25, -0.05, -10, -1.1, 10, 1.1, 25, 0.05, 180, 0);

  private static DynamicProblem turning(Blade blade, Airfoil airfoil, double wind) {
    return Wings.of(blade, 1, 0.25, airfoil, OperatingPoint.inWind(wind).atRpm(30));
  }

  private static Blade rigidInTorsion() {
    return Blade.uniform(
        20,
        SectionProperties.builder()
            .massPerLength(50)
            .flapStiffness(2e8)
            .edgeStiffness(9e8)
            .build());
  }

  private static double integral(DoubleUnaryOperator value, double length) {
    return IntStream.range(0, 2000)
            .mapToDouble(i -> value.applyAsDouble((i + 0.5) / 2000 * length))
            .sum()
        * length
        / 2000;
  }

  @Test
  void theAirsDampingAlongTheSpanSumsToTheModes() {
    OperatingModes modes = SOLVER.solve(Wings.goland(145, Wings.PLATE));

    for (String label : List.of("flap 1", "torsion 1", "torsion 2")) {
      OperatingMode mode = modes.get(label);
      assertThat(integral(mode::airDampingAt, 6.096))
          .isCloseTo(mode.dampingRatio(), withinPercentage(1));
    }
  }

  @Test
  void stallFeedsAModeWhereTheLiftFalls() {
    // The angle of attack, atan(V / Ω r), is 10 degrees at 14.4 m and 25 degrees at 5.5 m.
    DynamicProblem problem = turning(rigidInTorsion(), STALLING, 8);
    OperatingMode flap =
        SOLVER.solve(problem.withUnsteadyAirfoil(UnsteadyAirfoil.none())).get("flap 1");

    assertThat(flap.airDampingAt(8)).isNegative();
    assertThat(flap.airDampingAt(13.5)).isNegative();
    assertThat(flap.airDampingAt(15.5)).isPositive();
  }

  @Test
  void dynamicStallDampsWhatStaticPolarsFeed() {
    DynamicProblem problem = turning(rigidInTorsion(), STALLING, 14);
    OperatingMode plain =
        SOLVER.solve(problem.withUnsteadyAirfoil(UnsteadyAirfoil.none())).get("flap 1");

    assertThat(plain.grows()).isTrue();
    assertThat(SOLVER.solve(problem).get("flap 1").dampingRatio())
        .isGreaterThan(plain.dampingRatio() + 0.01);
  }

  @Test
  void aModeInStallDoesNotDependOnHowManyAreAskedFor() {
    Blade blade =
        Wings.slender()
            .withRoot(Root.clamped().withFlapSpring(2e6))
            .withDamping(Damping.ofCritical(0.005));
    for (double wind : new double[] {12, 15, 18}) {
      DynamicProblem problem = turning(blade, STALLING, wind);
      OperatingMode fine = SOLVER.withModes(16).solve(problem).get("flap 1");
      for (int count : new int[] {1, 6}) {
        OperatingMode own = SOLVER.withModes(count).solve(problem).get("flap 1");
        assertThat(own.frequencyHz()).isCloseTo(fine.frequencyHz(), withinPercentage(0.5));
        assertThat(own.dampingRatio()).isCloseTo(fine.dampingRatio(), within(2e-3));
      }
    }
  }

  @Test
  void aSearchThatStartsUnstableHasNoMargin() {
    DynamicProblem wing = Wings.goland(0, Wings.PLATE);
    StabilityLimits limits =
        SOLVER.withModes(2).search(wing, wing.point()::withWindSpeed, 150, 160);

    assertThat(limits.lowest().orElseThrow().speed()).isEqualTo(150);
    assertThat(limits.marginOver(100)).isEmpty();
  }

  @Test
  void aWingWithNoPolarInertiaStillDivergesInTorsion() {
    Blade blade = Wings.slender().withProperties(own -> own.toBuilder().polarInertia(0).build());
    // The pressure of divergence is GJ (π / 2L)² / (2π c e): that of 207 m/s.
    DynamicProblem wing =
        Wings.of(blade, 1, 0.4, Wings.PLATE, OperatingPoint.inWind(215).atPitchDegrees(90));

    assertThat(SOLVER.solve(wing).get("torsion 1").dampingRatio()).isEqualTo(-1);
  }

  @Test
  void anOverdampedModeIsGivenByItsSlowerRoot() {
    HingedBlade blade = new HingedBlade(20, 15, 1, 0, 0);
    double decay = -blade.growthRate(3);
    OperatingMode flap = SOLVER.solve(blade.problem(3)).get("flap 1");

    assertThat(flap.frequencyHz()).isZero();
    assertThat(flap.dampingRatio()).isEqualTo(1);
    assertThat(flap.growthRate())
        .isCloseTo(Math.sqrt(decay * decay - 9) - decay, withinPercentage(0.1));
  }

  @Test
  void stillAirOnlyAddsItsMass() {
    OperatingModes modes =
        SOLVER.solve(Wings.of(rigidInTorsion(), 2, 0.25, Wings.PLATE, OperatingPoint.inWind(0)));

    assertThat(modes.get("flap 1").angularFrequency())
        .isCloseTo(
            3.516015 * Math.sqrt(2e8 / (50 + Math.PI * 1.225)) / 400, withinPercentage(0.01));
    assertThat(modes.get("flap 1").dampingRatio()).isCloseTo(0, within(1e-5));
  }

  @Test
  void inAVacuumTheStructureAloneDamps() {
    Blade blade = Wings.slender().withDamping(Damping.proportional(Collections.nCopies(6, 0.002)));

    for (OperatingMode mode :
        SOLVER.solve(
            Wings.of(blade, 1, 0.25, Wings.PLATE, OperatingPoint.inWind(9)).withoutAir())) {
      assertThat(mode.dampingRatio())
          .isCloseTo(0.002 * Math.PI * mode.undampedFrequencyHz(), withinPercentage(0.1));
    }
  }

  @Test
  void aParkedBladeStandsUnderItsWeight() {
    DynamicProblem upright =
        Wings.of(Wings.slender(), 1, 0.25, Wings.PLATE, OperatingPoint.inWind(0))
            .withoutAir()
            .withGravity(9.81);
    double up = SOLVER.solve(upright).get("flap 1").angularFrequency();
    double down =
        SOLVER
            .solve(upright.at(upright.point().atAzimuth(Math.PI)))
            .get("flap 1")
            .angularFrequency();

    // Rayleigh's quotient for a uniform cantilever: ω² changes by 1.571 g / L.
    assertThat(down * down - up * up).isCloseTo(2 * 1.571 * 9.81 / 20, withinPercentage(0.1));
  }

  @Test
  void whatIsLeftOutIsNamed() {
    DynamicProblem bare = turning(rigidInTorsion(), Wings.PLATE, 5);
    DynamicProblem problem =
        DynamicProblem.of(
                bare.blade(), bare.rotor().withTilt(0.1), bare.point().withYaw(0.2), bare.inflow())
            .withWind(site -> (time, x, y, z) -> new WindVelocity(5 + time, 0, 0));

    assertThat(String.join("\n", SOLVER.solve(problem).warnings()))
        .contains("its weight, the shaft's tilt and the yaw", "the wind's changes")
        .contains("rigid in torsion, so it cannot show classical flutter", "no structural damping");
    assertThat(String.join("\n", SOLVER.solve(bare).warnings())).doesNotContain("leaves out");
  }

  /** With no spring and no offset, nothing holds this blade against its own driving force. */
  private static DynamicProblem onALagHinge() {
    return turning(rigidInTorsion().withRoot(Root.clamped().withEdgeSpring(0)), Wings.PLATE, 7);
  }

  @Test
  void noSteadyStateNamesTheWind() {
    assertThatThrownBy(() -> SOLVER.solve(onALagHinge()))
        .isInstanceOf(ConvergenceException.class)
        .hasMessageContaining("no steady state at 7 m/s");
  }

  @Test
  void aSearchSaysHowFarItLooked() {
    DynamicProblem wing = Wings.goland(0, Wings.PLATE);
    StabilitySolver two = SOLVER.withModes(2);
    StabilityLimits limits =
        two.search(
            wing,
            speed -> {
              if (speed > 90) {
                throw new ConvergenceException("the control gives up");
              }
              return wing.point().withWindSpeed(speed);
            },
            20,
            120);

    assertThat(limits.all()).isEmpty();
    assertThat(limits.searchedTo()).isBetween(89.0, 90.0);
    assertThat(limits.warnings()).anyMatch(text -> text.contains("because the control gives up"));
    assertThatThrownBy(() -> two.search(wing, wing.point()::withWindSpeed, 20, 20))
        .isInstanceOf(InvalidInputException.class);
  }

  @Test
  void aResultCanBeSerialised() throws IOException, ClassNotFoundException {
    OperatingModes modes = SOLVER.solve(Wings.goland(100, Wings.PLATE));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(modes);
    }
    OperatingModes copy =
        (OperatingModes)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();

    assertThat(copy.leastDamped().imaginaryAt(3)).isEqualTo(modes.leastDamped().imaginaryAt(3));
    assertThatThrownBy(() -> copy.get("flap 9")).hasMessageContaining("flap 1");
  }
}
