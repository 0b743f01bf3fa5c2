package io.github.bladedyn.core.modal;

import static io.github.bladedyn.core.Beams.SOLVER;
import static io.github.bladedyn.core.Beams.assertFrequency;
import static io.github.bladedyn.core.Beams.assertSameFrequencies;
import static io.github.bladedyn.core.Beams.mapped;
import static io.github.bladedyn.core.Beams.modes;
import static io.github.bladedyn.core.Beams.unitSection;
import static io.github.bladedyn.validation.Topic.CLOSED_FORMS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.bladedyn.UnstableBladeException;
import io.github.bladedyn.blade.BeamState;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.blade.Root;
import io.github.bladedyn.blade.Station;
import io.github.bladedyn.core.transfer.MyklestadModalSolver;
import io.github.bladedyn.core.transfer.ShootingModalSolver;
import io.github.bladedyn.modal.BladeFeature;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.modal.ModalSolver;
import io.github.bladedyn.modal.Mode;
import io.github.bladedyn.modal.Modes;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.section.Principal;
import io.github.bladedyn.section.SectionProperties;
import io.github.bladedyn.testkit.Generators;
import io.github.bladedyn.validation.Claim;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The steady moments that rotation puts on a curved blade, and the bending that relieves them. */
class SteadyMomentsTest {
  private static final Claim ECCENTRIC_TENSION =
      Claim.of(
              CLOSED_FORMS,
              "mass on a swept arm, whose steady moment couples flap and twist: frequency",
              "the beam equations under eccentric tension")
          .withinFraction(1e-5);

  /** As soft in flap and twist as a helicopter's blade. */
  private static final SectionProperties STRIP =
      unitSection(100).torsionStiffness(1).inertia(Principal.of(0, 1e-4)).build();

  private static final double ARM = 0.2;
  private static final double TORSION = 0.8;

  /** So large that the pull on a mass has one size and direction wherever it goes. */
  private static final double FAR = 1e8;

  /** A strip whose axis is a parabola, with some prebend and sweep at its tip. */
  private static Blade bowed(double prebend, double sweep) {
    return Blade.of(
        IntStream.rangeClosed(0, 8)
            .mapToObj(
                i ->
                    Station.of(i / 8.0, STRIP)
                        .withPrebend(prebend * i * i / 64)
                        .withSweep(sweep * i * i / 64))
            .toList());
  }

  /** A massless beam that is rigid edgewise, and then a rigid, swept arm with a unit mass. */
  private static Mode onSweptArm(double tension, double sweep) {
    SectionProperties beam = unitSection(1e9).massPerLength(1e-9).torsionStiffness(TORSION).build();
    SectionProperties arm =
        unitSection(1e9).massPerLength(1e-9).flapStiffness(1e9).torsionStiffness(1e9).build();
    Blade blade =
        Blade.of(
            List.of(
                Station.of(0, beam),
                Station.of(1, beam),
                Station.of(1, arm),
                Station.of(1 + ARM, arm).withSweep(sweep)));
    return modes(blade.withTipMass(1).withHubRadius(FAR), Math.sqrt(tension / FAR), 1).all().get(0);
  }

  /**
   * The tension T acts at the sweep d, so the steady moment is T d. A unit flapwise force on the
   * mass gives GJ φ′ = T d w′ − d, and T w′ − w‴ − T d φ′ = 1. So w′ = (1 − s) / T, where s″ = k² s
   * and k² = T (1 − T d² / GJ). At the root s = 1, and at the arm a, s′ = −a T s.
   */
  @ParameterizedTest
  @CsvSource({"1, 0.3", "5, 0.3", "5, -0.3", "30, 0.15"})
  void aSteadyMomentCouplesFlapAndTwist(double tension, double sweep) {
    double left = 1 - tension * sweep * sweep / TORSION;
    double k = Math.sqrt(tension * left);
    double r = ARM * tension / k;
    double atRoot = Math.cosh(k) + r * Math.sinh(k);
    double flap = (1 - (Math.sinh(k) + r * (Math.cosh(k) - 1)) / (k * atRoot)) / tension;
    double slope = (1 - 1 / atRoot) / tension;
    double flexibility = left * flap + ARM * slope + sweep * sweep / TORSION;
    ECCENTRIC_TENSION.check(
        onSweptArm(tension, sweep).angularFrequency(), 1 / Math.sqrt(flexibility));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.4, 0.9})
  void theMomentsOfAModeAreThoseThatStrainIt(double span) {
    Mode mode = onSweptArm(5, 0.3);
    double h = 1e-4;
    BeamState inner = mode.at(span - h);
    BeamState outer = mode.at(span + h);
    double allowed = 1e-3 * Math.abs(mode.at(0).flapMoment());
    assertThat(mode.at(span).flapMoment())
        .isCloseTo((outer.flapSlope() - inner.flapSlope()) / (2 * h), within(allowed));
    assertThat(mode.at(span).torque())
        .isCloseTo(TORSION * (outer.twist() - inner.twist()) / (2 * h), within(allowed));
  }

  /** Here the steady bending is large. */
  @ParameterizedTest
  @ValueSource(doubles = {0.2, 0.55, 0.8})
  void aPrebentBladeThatIsPulledStraightHasTheLoadsOfItsStrains(double span) {
    Mode mode = modes(bowed(0.1, 0), 15, 4).flap(2);
    double h = 1e-4;
    double slope = 0.1 * (2 * Math.floor(8 * span) + 1) / 8;
    double curvature =
        (mode.at(span + h).flapSlope() - mode.at(span - h).flapSlope())
            / (2 * h * Math.hypot(1, slope));
    assertThat(mode.at(span).flapMoment())
        .isCloseTo(curvature, within(2e-3 * Math.abs(mode.at(0).flapMoment())));
  }

  /** The plane of rotation may tilt, and that strains nothing. */
  @ParameterizedTest
  @CsvSource({"0.15, 3", "-0.15, 12", "0.3, 25"})
  void aHingedSweptBladeWithNoHubFlapsOncePerRevolution(double sweep, double speed) {
    Blade blade =
        bowed(0, sweep)
            .withRoot(Root.clamped().withFlapSpring(0))
            .plus(PointMass.at(0.5, 0.1).withOffset(new Offset(0, 0.03)));
    assertFrequency(modes(blade, speed, 3).flap(1), speed, 1e-5);
  }

  @Test
  void aSweptBladeWithNoHubSwingsFreelyOnItsLagHinge() {
    Blade blade = bowed(0, 0.15).withRoot(Root.clamped().withFlapSpring(0).withEdgeSpring(0));
    Modes modes = modes(blade, 12, 3);
    assertThat(modes.edge(1).angularFrequency()).isCloseTo(0, within(12 * 1e-3));
    assertFrequency(modes.flap(1), 12, 1e-5);
  }

  /** A prebent axis can move edgewise and keep its sections. */
  @Property(tries = 10, seed = "1")
  void theModesDoNotDependOnTheReferenceAxis(@ForAll("blades") Blade drawn) {
    Blade blade =
        mapped(
            drawn,
            s ->
                s.withProperties(s.properties().turned(s.twist()))
                    .withTwist(0)
                    .withSweep(0)
                    .withPrebend(-3 * Math.pow(s.span() / drawn.length(), 2)));
    Blade moved =
        mapped(blade, s -> s.withProperties(s.properties().about(new Offset(0, 1))).withSweep(1));
    assertSameFrequencies(
        SOLVER.solve(ModalProblem.of(moved).atRotorSpeed(3).atPitch(0.4)),
        SOLVER.solve(ModalProblem.of(blade).atRotorSpeed(3).atPitch(0.4)),
        2e-5);
  }

  @Provide
  Arbitrary<Blade> blades() {
    return Generators.blades(
        EnumSet.complementOf(EnumSet.of(BladeFeature.FLEXIBLE_ROOT, BladeFeature.POINT_MASSES)));
  }

  @Test
  void aTraceOfSweepMovesNoFrequency() {
    assertSameFrequencies(
        modes(bowed(0, 1e-6).withCone(0.1), 6, 6), modes(bowed(0, 0).withCone(0.1), 6, 6), 1e-5);
  }

  @Test
  void aStraightBladeWarnsOfASteadyDeflectionOnlyIfThatMatters() {
    Blade coned = bowed(0, 0).withCone(0.2);
    assertThat(modes(coned, 0.5, 6).warnings()).isEmpty();
    assertThat(modes(coned, 6, 6).warnings()).singleElement().asString().contains("--deflected");
    assertThat(modes(bowed(0.05, 0.05).withCone(0.2), 6, 6).warnings()).isEmpty();
  }

  /** On its hinge the blade loses its cone β. Undeflected, it flaps at √cos 2β per revolution. */
  @ParameterizedTest
  @CsvSource({"0.1, false", "0.3, true"})
  void aTurnOnAHingeIsWarnedOfIfThatMatters(double cone, boolean matters) {
    Blade blade =
        Blade.uniform(1, unitSection(1e6).flapStiffness(1e6).build())
            .withRoot(Root.clamped().withFlapSpring(0))
            .withCone(cone);
    assertThat(modes(blade, 1, 1).warnings()).hasSize(matters ? 1 : 0);
  }

  @Test
  void aBladeThatOnlyItsSteadyStateMakesStableSaysSo() {
    Blade blade = bowed(0, 0).plus(PointMass.at(1, 0.3).withOffset(new Offset(0, 0.05)));
    assertThatThrownBy(() -> modes(blade, 30, 3))
        .isInstanceOf(UnstableBladeException.class)
        .hasMessageContaining("--deflected");
  }

  @Test
  void theTransferMethodsSayThatTheyLeaveTheSteadyMomentsOut() {
    ModalProblem problem = ModalProblem.of(bowed(0, 0.1)).lowest(2);
    for (ModalSolver solver : List.of(new ShootingModalSolver(), new MyklestadModalSolver())) {
      assertThat(solver.solve(problem.atRotorSpeed(3)).warnings())
          .anyMatch(warning -> warning.contains("steady moments"));
      assertThat(solver.solve(problem).warnings())
          .noneMatch(warning -> warning.contains("steady moments"));
    }
  }
}
