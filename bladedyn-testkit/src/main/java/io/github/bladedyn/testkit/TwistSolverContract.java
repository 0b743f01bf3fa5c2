package io.github.bladedyn.testkit;

import static io.github.bladedyn.Units.DEGREE;
import static io.github.bladedyn.testkit.UniformWing.CHORD;
import static io.github.bladedyn.testkit.UniformWing.LENGTH;
import static io.github.bladedyn.testkit.UniformWing.MASS;
import static io.github.bladedyn.testkit.UniformWing.TORSION;
import static io.github.bladedyn.testkit.UniformWing.section;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.bladedyn.airfoil.Coefficients;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.blade.Root;
import io.github.bladedyn.blade.Station;
import io.github.bladedyn.rotor.OperatingPoint;
import io.github.bladedyn.section.Coupling;
import io.github.bladedyn.section.LineMass;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.section.Principal;
import io.github.bladedyn.section.SectionPropertiesBuilder;
import io.github.bladedyn.twist.DivergenceException;
import io.github.bladedyn.twist.TwistProblem;
import io.github.bladedyn.twist.TwistResult;
import io.github.bladedyn.twist.TwistSolver;
import io.github.bladedyn.twist.TwistSource;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The tests that every {@link TwistSolver} must pass: each source of twist alone on a uniform
 * blade, and the divergence of a uniform wing, against their closed forms. Extend it in a test
 * class, as with {@link ModalSolverContract}.
 */
public abstract class TwistSolverContract {
  /** The twist at the tip under a torque of 1 N·m per metre, L² / 2 GJ. */
  private static final double EVEN = LENGTH * LENGTH / (2 * TORSION);

  private static final double SLOPE = 6;

  /** From the aerodynamic centre back to a shear centre at 40 % of the chord. */
  private static final double ARM = 0.15 * CHORD;

  private static final double DIVERGENCE =
      Math.PI * Math.PI * TORSION / (4 * LENGTH * LENGTH * CHORD * ARM * SLOPE);
  private static final double CONE = 5 * DEGREE;

  /** For the test engines. */
  protected TwistSolverContract() {}

  /** The solver under test. */
  protected abstract TwistSolver solver();

  /** The relative error allowed: 1e-3 unless overridden. */
  protected double tolerance() {
    return 1e-3;
  }

  private void assertNear(double expected, double actual, String what) {
    assertEquals(expected, actual, tolerance() * Math.abs(expected), what);
  }

  private TwistResult assertAlone(TwistSource source, double tipTwist, TwistProblem problem) {
    TwistResult result = solver().solve(problem);
    assertNear(tipTwist, result.at(LENGTH).twist(), "twist at the tip");
    for (TwistSource other : TwistSource.values()) {
      assertEquals(
          other == source ? tipTwist : 0,
          result.twistFrom(other, LENGTH),
          tolerance() * Math.abs(tipTwist),
          other.name());
    }
    return result;
  }

  @Test
  void aNoseDownMomentTwistsTowardFeather() {
    double torque = 0.1 * 500 * CHORD * CHORD;
    UniformWing wing = UniformWing.of(section()).withPolar(0, new Coefficients(0, 0, -0.1));
    TwistResult result =
        assertAlone(TwistSource.AIRFOIL_MOMENT, torque * EVEN, wing.asWing(500, 0));
    assertNear(torque * (LENGTH - 2), result.torqueFrom(TwistSource.AIRFOIL_MOMENT, 2), "torque");
    assertAlone(
        TwistSource.AIRFOIL_MOMENT,
        torque * (EVEN + LENGTH / 3e3),
        wing.with(blade -> blade.withRoot(Root.clamped().withTorsionSpring(3e3))).asWing(500, 0));
  }

  @Test
  void liftAheadOfTheShearCentreTwistsTowardStallAboutAnyReferenceAxis() {
    double normal = 100 * CHORD;
    for (double axis : new double[] {0.25, 0.4, 0.7}) {
      UniformWing wing =
          UniformWing.of(section().shearCentre(new Offset(0, (0.4 - axis) * CHORD)))
              .withReferenceAxis(axis)
              .withPolar(0, new Coefficients(1, 0, 0));
      TwistResult result =
          assertAlone(TwistSource.LIFT_OFFSET, -ARM * normal * EVEN, wing.asWing(100, 0));
      assertNear(-ARM * normal * LENGTH, result.torqueFrom(TwistSource.LIFT_OFFSET, 0), "torque");
    }
  }

  @Test
  void thePropellerMomentTurnsTheChordIntoThePlaneOfRotation() {
    double pitch = 30 * DEGREE;
    double torque = -0.1 * 2 * 2 * Math.sin(pitch) * Math.cos(pitch);
    assertAlone(
        TwistSource.PROPELLER_MOMENT,
        torque * EVEN,
        UniformWing.of(section().inertia(new Principal(0, 0.1, 0))).spinning(2, pitch));
  }

  /** The twist under the pull m Ω² z sin β cos β toward the plane, a distance ahead of the axis. */
  private static double coned(double mass, double speed, double ahead) {
    return mass
        * speed
        * speed
        * Math.sin(CONE)
        * Math.cos(CONE)
        * ahead
        * Math.pow(LENGTH, 3)
        / (3 * TORSION);
  }

  @Test
  void aForwardMassCentreTwistsAConedBladeTowardFeather() {
    assertAlone(
        TwistSource.FLAP_DEFLECTION,
        coned(MASS, 2, 0.05),
        UniformWing.of(section().massCentre(new Offset(0, -0.05)))
            .with(blade -> blade.withCone(CONE))
            .spinning(2, 0));
  }

  @Test
  void thePullInThePlaneTwistsAMassCentreOffTheChord() {
    assertAlone(
        TwistSource.EDGE_DEFLECTION,
        -MASS * 2 * 2 * 0.03 * 0.05 * EVEN,
        UniformWing.of(section().massCentre(new Offset(0.03, 0.05))).spinning(2, 0));
  }

  @Test
  void ballastAtTheLeadingEdgeTwistsAConedBladeTowardFeather() {
    double ahead = 0.1;
    double line = 2;
    Station root =
        Station.of(
                0,
                section()
                    .massCentre(new Offset(0, -ahead * line / MASS))
                    .inertia(new Principal(0, line * ahead * ahead * (1 - line / MASS), 0))
                    .build())
            .withBallast(new LineMass(line, new Offset(0, -ahead)));
    assertAlone(
        TwistSource.BALLAST,
        coned(line, 2, ahead),
        UniformWing.of(section())
            .with(blade -> blade.withStations(List.of(root, root.withSpan(LENGTH))).withCone(CONE))
            .spinning(2, 0));
  }

  @Test
  void soDoesAForwardTipMass() {
    PointMass body = PointMass.at(LENGTH, 4).withOffset(new Offset(0, -0.1));
    assertAlone(
        TwistSource.BALLAST,
        3 / LENGTH * coned(4, 2, 0.1),
        UniformWing.of(section()).with(blade -> blade.plus(body).withCone(CONE)).spinning(2, 0));
  }

  @Test
  void aCoupledLaminateTwistsAsItBends() {
    double flap = 1e6;
    UniformWing wing =
        UniformWing.of(section().flapStiffness(flap).coupling(Coupling.FLAP_TWIST, 0.3))
            .withPolar(0, new Coefficients(1, 0, 0));
    TwistResult result =
        assertAlone(
            TwistSource.LAMINATE_COUPLING,
            0.3 * 10 * CHORD * Math.pow(LENGTH, 3) / (6 * Math.sqrt(flap * TORSION)),
            wing.asWing(10, 0));
    assertEquals(0, result.torqueFrom(TwistSource.LAMINATE_COUPLING, 0));
  }

  @Test
  void dragOnABentBladeHasALever() {
    double flap = 1e5;
    double load = 4 * CHORD;
    TwistResult result =
        solver()
            .solve(
                UniformWing.of(section().flapStiffness(flap))
                    .withPolar(0, new Coefficients(1, 0.5, 0))
                    .asWing(4, 0)
                    .withRigidAirLoads());
    double product = load * load / 2 / flap;
    assertNear(
        -product * Math.pow(LENGTH, 5) / 20,
        result.torqueFrom(TwistSource.CURVED_AXIS, 0),
        "torque");
    assertNear(
        -product * Math.pow(LENGTH, 6) / (120 * TORSION),
        result.twistFrom(TwistSource.CURVED_AXIS, LENGTH),
        "twist");
  }

  private static UniformWing liftingWing() {
    return UniformWing.of(section()).withReferenceAxis(0.4).withPolar(SLOPE, Coefficients.ZERO);
  }

  @Test
  void feedbackAmplifiesTheTwistOfAWingAndRigidLoadsDoNot() {
    double angle = 0.002;
    TwistProblem problem = liftingWing().asWing(DIVERGENCE / 2, angle);
    double wave = Math.PI / 2 / Math.sqrt(2);
    assertAlone(TwistSource.LIFT_OFFSET, -angle * (1 / Math.cos(wave) - 1), problem);
    assertAlone(TwistSource.LIFT_OFFSET, -angle * wave * wave / 2, problem.withRigidAirLoads());
  }

  @Test
  void aWingDivergesAtItsClosedFormSpeed() {
    for (double angle : new double[] {0, 0.002}) {
      assertTrue(
          solver().solve(liftingWing().asWing(0.98 * DIVERGENCE, angle)).at(LENGTH).twist()
              <= 1e-9);
      for (double ratio : new double[] {1.02, 4, 12}) {
        DivergenceException found =
            assertThrows(
                DivergenceException.class,
                () -> solver().solve(liftingWing().asWing(ratio * DIVERGENCE, angle)));
        assertNear(1 / Math.sqrt(ratio), found.speedFraction(), "share of the speed");
      }
    }
  }

  @Test
  void theSourcesSumToTheTwistOfACurvedCoupledBladeAndTheHubCarriesItsAirLoads() {
    SectionPropertiesBuilder section =
        section()
            .flapStiffness(3e4)
            .edgeStiffness(4e5)
            .inertia(new Principal(0.01, 0.1, 0.05))
            .massCentre(new Offset(0.01, -0.02))
            .shearCentre(new Offset(-0.01, 0.03))
            .coupling(Coupling.FLAP_TWIST, 0.1);
    TwistResult result =
        solver()
            .solve(
                UniformWing.of(section)
                    .withReferenceAxis(0.3)
                    .withPolar(SLOPE, new Coefficients(0.3, 0.02, -0.08))
                    .with(
                        blade ->
                            blade
                                .withStations(
                                    List.of(
                                        blade.at(0).withTwist(0.3),
                                        blade.at(3),
                                        blade.at(LENGTH).withPrebend(-0.05).withSweep(0.03)))
                                .plus(PointMass.at(4, 2).withOffset(new Offset(0, -0.1)))
                                .withHubRadius(0.5)
                                .withCone(CONE)
                                .withRoot(
                                    Root.clamped().withFlapSpring(2e5).withTorsionSpring(5e4)))
                    .at(OperatingPoint.inWind(10).atRotorSpeed(10).atPitch(0.1)));
    for (TwistSource source : TwistSource.values()) {
      assertTrue(Math.abs(result.twistFrom(source, LENGTH)) > 1e-6, source.name());
    }
    for (double span : new double[] {0, 1.7, 4, LENGTH}) {
      assertEquals(
          result.at(span).twist(),
          Stream.of(TwistSource.values())
              .mapToDouble(source -> result.twistFrom(source, span))
              .sum(),
          1e-4 * tolerance(),
          "sum at " + span + " m");
    }
    assertNear(result.airLoads().thrust(), 2 * result.hubForce().flap(), "thrust");
    assertNear(result.airLoads().torque(), 2 * result.hubMoment().flap(), "torque");
  }
}
