package io.github.bladedyn.testkit;

import static io.github.bladedyn.Units.DEGREE;
import static io.github.bladedyn.testkit.UniformWing.CHORD;
import static io.github.bladedyn.testkit.UniformWing.LENGTH;
import static io.github.bladedyn.testkit.UniformWing.MASS;
import static io.github.bladedyn.testkit.UniformWing.STIFF;
import static io.github.bladedyn.testkit.UniformWing.section;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.bladedyn.Units;
import io.github.bladedyn.airfoil.Coefficients;
import io.github.bladedyn.blade.Damping;
import io.github.bladedyn.dynamics.BladeQuantity;
import io.github.bladedyn.dynamics.Channel;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.dynamics.FlapIntegrator;
import io.github.bladedyn.dynamics.PeriodicLoads;
import io.github.bladedyn.dynamics.RotorQuantity;
import io.github.bladedyn.dynamics.Simulation;
import io.github.bladedyn.dynamics.Start;
import io.github.bladedyn.dynamics.YawMotion;
import io.github.bladedyn.load.Atmosphere;
import io.github.bladedyn.modal.ModeType;
import io.github.bladedyn.rotor.OperatingPoint;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.twist.TwistProblem;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

/**
 * The tests that every {@link FlapIntegrator} must pass: the flapwise motion and the loads of a
 * uniform blade, against their closed forms. Extend it in a test class, as with {@link
 * ModalSolverContract}.
 */
public abstract class FlapIntegratorContract {
  private static final double BENDING = 2e5;
  private static final double GRAVITY = Units.STANDARD_GRAVITY;

  /** The angular frequency that the beam's own are multiples of. */
  private static final double BASE = Math.sqrt(BENDING / MASS) / (LENGTH * LENGTH);

  private static final double FIRST_MOMENT = MASS * LENGTH * LENGTH / 2;
  private static final double INERTIA = MASS * LENGTH * LENGTH * LENGTH / 3;
  private static final Channel TIP = Channel.tip(BladeQuantity.FLAP);
  private static final Channel FLAP_MOMENT = Channel.root(BladeQuantity.FLAP_MOMENT);

  /** For the test engines. */
  protected FlapIntegratorContract() {}

  /** The integrator under test. */
  protected abstract FlapIntegrator integrator();

  /** The relative error allowed: 2e-3 unless overridden. */
  protected double tolerance() {
    return 2e-3;
  }

  private void assertNear(double expected, double actual, String what) {
    assertEquals(expected, actual, tolerance() * Math.abs(expected), what);
  }

  private static UniformWing wing(double bending, Damping damping) {
    return UniformWing.of(section().flapStiffness(bending).torsionStiffness(STIFF))
        .with(blade -> blade.withFittings(blade.fittings().withDamping(damping)));
  }

  private static UniformWing stiff() {
    return wing(STIFF / 2, Damping.ofCritical(0.01));
  }

  private static DynamicProblem problem(UniformWing wing, OperatingPoint point) {
    TwistProblem steady = wing.at(point);
    return DynamicProblem.of(steady.blade(), steady.rotor(), point, steady.inflow());
  }

  private static DynamicProblem inVacuum(UniformWing wing, double speed) {
    return problem(wing, OperatingPoint.inWind(0).atRotorSpeed(speed)).withoutAir().withGravity(0);
  }

  private Decay ring(double speed, Damping damping, int order) {
    DynamicProblem problem =
        inVacuum(wing(BENDING, damping), speed)
            .withStart(Start.trimmed().plucked(ModeType.FLAP, order, 0.01));
    double[] values = integrator().simulate(problem.lasting(1e-3)).values(TIP);
    assertNear(0.01, values[0], "tip at the start");
    return Decay.of(
        integrator()
            .simulate(problem.lasting(20 / BASE / order).sampledEvery(0.01 / BASE / order))
            .series(),
        TIP.name());
  }

  @Test
  void aFreeVibrationKeepsItsFrequencyAndItsSize() {
    Decay parked = ring(0, Damping.ofCritical(0), 1);
    assertNear(3.516015 * BASE, parked.frequencyHz() * Units.HERTZ, "at rest");
    assertEquals(0, parked.logDecrement(), 2e-3, "decay with no damping");
    assertNear(
        22.03449 * BASE, ring(0, Damping.ofCritical(0), 2).frequencyHz() * Units.HERTZ, "flap 2");
    // Wright, Smith, Thresher and Wang (1982), at a speed of 3 in these units.
    assertNear(
        4.7973 * BASE,
        ring(3 * BASE, Damping.ofCritical(0), 1).frequencyHz() * Units.HERTZ,
        "turning");
  }

  @Test
  void aFreeVibrationDecaysByTheGivenLogarithmicDecrement() {
    assertEquals(0.03, ring(0, Damping.ofLogDecrement(0.03), 1).logDecrement(), 5e-4);
    Damping proportional = Damping.proportional(Collections.nCopies(6, 1e-3));
    assertEquals(Math.PI * 1e-3 * 3.516015 * BASE, ring(0, proportional, 1).logDecrement(), 1e-3);
  }

  @Test
  void aStiffBladeCarriesItsWeightAndItsCentrifugalForce() {
    PeriodicLoads loads = integrator().periodic(inVacuum(stiff(), 4).withGravity(GRAVITY));
    Channel edge = Channel.root(BladeQuantity.EDGE_MOMENT);
    assertNear(
        FIRST_MOMENT * GRAVITY,
        loads.at(edge, 90 * DEGREE),
        "weight drives a blade on its way down");
    assertNear(FIRST_MOMENT * GRAVITY, loads.harmonic(edge, 1).sine(), "its harmonic");
    assertNear(
        16 * FIRST_MOMENT - MASS * LENGTH * GRAVITY,
        loads.at(Channel.root(BladeQuantity.AXIAL_FORCE), 0),
        "tension, up");
    assertNear(
        16 * FIRST_MOMENT * (1 - 0.09),
        loads.mean(Channel.at(0.3 * LENGTH, BladeQuantity.AXIAL_FORCE)),
        "tension outboard");
    assertNear(
        -2 * MASS * LENGTH * GRAVITY,
        loads.mean(Channel.of(RotorQuantity.SHAFT_FORCE_Z)),
        "weight on the shaft");
    assertNear(
        -2 * MASS * LENGTH * GRAVITY,
        loads.at(Channel.of(RotorQuantity.HUB_FORCE_Y), 90 * DEGREE),
        "weight in the hub");
  }

  @Test
  void aStiffBladeCarriesTheRigidAirLoads() {
    UniformWing wing = stiff().withPolar(0, new Coefficients(1, 0, 0));
    PeriodicLoads loads =
        integrator()
            .periodic(problem(wing, OperatingPoint.inWind(10).atRotorSpeed(6)).withGravity(0));
    // Per length the lift has the parts ½ ρ c W Ω r downwind and ½ ρ c W V forward.
    double factor = Atmosphere.standard().density() * CHORD / 2;
    double integral = (Math.pow(100 + 36 * LENGTH * LENGTH, 1.5) - 1000) / (3 * 36);
    assertNear(
        factor * 6 * integral,
        loads.mean(Channel.root(BladeQuantity.FLAP_SHEAR)),
        "thrust of a blade");
    assertNear(
        factor * 10 * integral, loads.mean(Channel.root(BladeQuantity.EDGE_MOMENT)), "its torque");
    assertNear(
        2 * 6 * factor * 10 * integral, loads.mean(Channel.of(RotorQuantity.POWER)), "power");
    assertNear(
        2 * factor * 6 * integral, loads.mean(Channel.of(RotorQuantity.AERO_THRUST)), "thrust");
  }

  @Test
  void aSteadyYawRateGivesTheGyroscopicMoment() {
    DynamicProblem problem = inVacuum(stiff(), 6).withYawMotion(YawMotion.steady(0.01));
    PeriodicLoads loads = integrator().periodic(problem);
    assertNear(-2 * INERTIA * 6 * 0.01, loads.harmonic(FLAP_MOMENT, 1).cosine(), "on a blade");
    assertNear(
        -2 * INERTIA * 6 * 0.01,
        loads.mean(Channel.of(RotorQuantity.SHAFT_MOMENT_Y)),
        "on the shaft");
    assertNear(
        -2 * INERTIA * 6 * 0.01,
        integrator()
            .simulate(problem.lasting(2 * Math.PI).sampledEvery(Math.PI / 3))
            .values(FLAP_MOMENT)[6],
        "in time");
  }

  @Test
  void aYawManoeuvreLoadsALevelBladeByItsAcceleration() {
    DynamicProblem problem =
        inVacuum(stiff(), 0)
            .withStart(Start.trimmed().atAzimuth(90 * DEGREE))
            .withYawMotion(YawMotion.sinusoidal(0.2, 2 * Math.PI));
    Simulation run = integrator().simulate(problem.lasting(Math.PI).sampledEvery(Math.PI / 2));
    assertNear(0.2 / DEGREE, run.values(Channel.of(RotorQuantity.YAW))[1], "yaw");
    assertNear(0.2 * INERTIA, run.values(FLAP_MOMENT)[1], "moment");
  }

  @Test
  void aParkedBladeSagsUnderItsWeight() {
    DynamicProblem problem =
        problem(
                wing(10 * BENDING, Damping.ofCritical(0.01)),
                OperatingPoint.inWind(0).atPitch(90 * DEGREE))
            .withStart(Start.trimmed().atAzimuth(90 * DEGREE))
            .lasting(0.2);
    Channel slope = Channel.tip(BladeQuantity.FLAP_SLOPE);
    Channel strain = Channel.strain(LENGTH / 2, new Offset(-0.05, 0));
    Simulation run =
        integrator().simulate(problem.recording(List.of(TIP, TIP.ofBlade(2), slope, strain)));
    double curvature = FIRST_MOMENT * GRAVITY / (10 * BENDING);
    int last = run.series().size() - 1;
    assertNear(curvature * LENGTH * LENGTH / 4, run.values(TIP)[last], "tip");
    assertNear(
        -curvature * LENGTH * LENGTH / 4, run.values(TIP.ofBlade(2))[last], "the opposite tip");
    assertNear(curvature * LENGTH / 3 / DEGREE, run.values(slope)[last], "slope");
    assertNear(0.05 * curvature / 4, run.values(strain)[last], "strain");
  }

  @Test
  void anInterruptCancelsARun() {
    DynamicProblem problem = inVacuum(stiff(), 4).lasting(1e4);
    try {
      assertThrows(
          CancellationException.class,
          () -> integrator().run(problem, (time, values) -> Thread.currentThread().interrupt()));
    } finally {
      assertTrue(Thread.interrupted(), "the interrupt stays set");
    }
  }
}
