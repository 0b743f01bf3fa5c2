package io.github.bladedyn.core.dynamics;

import static io.github.bladedyn.core.dynamics.Rigs.LENGTH;
import static io.github.bladedyn.core.dynamics.Rigs.MASS;
import static io.github.bladedyn.core.dynamics.Rigs.SLOPE;
import static io.github.bladedyn.core.dynamics.Rigs.SPEED;
import static io.github.bladedyn.core.dynamics.Rigs.on;
import static io.github.bladedyn.core.dynamics.Rigs.rotor;
import static io.github.bladedyn.core.dynamics.Rigs.section;
import static io.github.bladedyn.core.dynamics.Rigs.uniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.core.dynamics.internal.air.RotorWind;
import io.github.bladedyn.core.dynamics.internal.coupled.CoupledBasis;
import io.github.bladedyn.core.dynamics.internal.marching.Marcher;
import io.github.bladedyn.core.dynamics.internal.marching.NewmarkScheme;
import io.github.bladedyn.core.dynamics.internal.marching.Trim;
import io.github.bladedyn.core.dynamics.internal.system.AeroelasticSystem;
import io.github.bladedyn.core.dynamics.internal.system.AirUpdate;
import io.github.bladedyn.core.dynamics.internal.system.Angle;
import io.github.bladedyn.core.dynamics.internal.system.Bearing;
import io.github.bladedyn.core.dynamics.internal.system.Coordinate;
import io.github.bladedyn.core.dynamics.internal.system.Lineariser;
import io.github.bladedyn.core.dynamics.internal.system.Mount;
import io.github.bladedyn.core.dynamics.internal.system.MovingFrame;
import io.github.bladedyn.core.dynamics.internal.system.Part;
import io.github.bladedyn.core.dynamics.internal.system.State;
import io.github.bladedyn.core.dynamics.internal.turbine.BladeSetup;
import io.github.bladedyn.core.dynamics.internal.turbine.Turbine;
import io.github.bladedyn.dynamics.Channel;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.dynamics.RotorQuantity;
import io.github.bladedyn.dynamics.YawMotion;
import io.github.bladedyn.internal.math.Matrix3;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.internal.math.Wrench;
import io.github.bladedyn.section.Principal;
import io.github.bladedyn.series.TimeSeries;
import io.github.bladedyn.testkit.Decay;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;

/** The marcher, the trim and the lineariser, on parts and inputs of which they know nothing. */
class AeroelasticSystemTest {
  private static final double HUB_MASS = 2000;
  private static final double SPRING = 9000;
  private static final double DAMPER = 100;
  private static final double ROTOR_MASS = 3 * MASS * LENGTH;
  private static final Blade STIFF =
      uniform(section().flapStiffness(3e11).edgeStiffness(3e11).inertia(Principal.of(0.1, 0.1)));

  /** A hub that slides downwind, on a spring and a damper. */
  private static final class SlidingHub extends Part {
    private static final double METRES = 1 / Math.sqrt(SPRING);
    private static final double MOVED = HUB_MASS + ROTOR_MASS;

    private double acceleration;

    SlidingHub() {
      super(
          List.of(
              new Coordinate(
                  "hub", Math.sqrt(SPRING / MOVED), MOVED / SPRING, METRES / LENGTH, 0)));
    }

    @Override
    public Mount move(Mount base, double time, AirUpdate air) {
      MovingFrame under = base.frame();
      MovingFrame own =
          new MovingFrame(
              under.attitude(),
              under.position().plus(METRES * state.amounts()[0], Vector3.DOWNWIND),
              under.velocity().plus(METRES * state.rates()[0], Vector3.DOWNWIND),
              under.acceleration().plus(METRES * state.accelerations()[0], Vector3.DOWNWIND),
              under.spin(),
              under.spinRate());
      acceleration = own.acceleration().x();
      return new Mount(own, base.last());
    }

    @Override
    public Wrench balance(Wrench carried) {
      Vector3 force = carried.force().plus(-HUB_MASS * acceleration, Vector3.DOWNWIND);
      residual[0] =
          METRES * (force.x() - METRES * (SPRING * state.amounts()[0] + DAMPER * state.rates()[0]));
      return new Wrench(force, carried.moment());
    }
  }

  private static DynamicProblem problem(Blade blade) {
    return on(blade, rotor(blade, 3, SLOPE / 10, 180), 6).lasting(100);
  }

  private static Turbine turbine(
      DynamicProblem problem,
      DoubleFunction<Angle> azimuth,
      IntFunction<DoubleFunction<Angle>> pitch) {
    RotorWind wind = RotorWind.of(problem);
    BladeSetup each = new BladeSetup(wind, new CoupledBasis(wind, 0).model());
    Bearing shaft =
        Bearing.driven(
            new Bearing.Place(Bearing.Role.SHAFT, Vector3.ZERO, Matrix3.UNIT, Vector3.DOWNWIND),
            azimuth);
    return Turbine.of(Collections.nCopies(3, each), null, shaft, pitch, 0.01);
  }

  private static Turbine turbine(DynamicProblem problem) {
    return turbine(problem, Angle.steady(0, SPEED), blade -> Angle.steady(0, 0));
  }

  private static Marcher started(AeroelasticSystem system, double step) {
    Marcher marcher = new Marcher(system, new NewmarkScheme(system, 1e-7));
    marcher.startAt(0);
    marcher.balance(step);
    return marcher;
  }

  private static Complex slowest(Lineariser linear, double[] steady) {
    return linear.model(steady, AirUpdate.WAKE, 1).roots(100).stream()
        .filter(root -> root.getImaginary() > 0)
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aStiffRotorOnASpringIsOneMass() {
    AeroelasticSystem system = turbine(problem(STIFF).withoutAir()).system().on(new SlidingHub());
    Complex root = slowest(new Lineariser(List.of(system)), system.each(Coordinate::steady));

    assertThat(root.norm())
        .isCloseTo(Math.sqrt(SPRING / (HUB_MASS + ROTOR_MASS)), withinPercentage(0.01));
    assertThat(root.getReal())
        .isCloseTo(-DAMPER / 2 / (HUB_MASS + ROTOR_MASS), withinPercentage(0.01));
  }

  @Test
  void aNewPartsEigenvalueIsItsDecayInTheWind() {
    SlidingHub hub = new SlidingHub();
    Turbine turbine = turbine(problem(uniform(section())));
    AeroelasticSystem system = turbine.system().on(hub);
    Lineariser linear = new Lineariser(List.of(system));
    double[] steady = Trim.steady(linear, system.each(Coordinate::steady)).orElseThrow();
    Complex root = slowest(linear, steady);
    double rest = steady[steady.length - 1];

    system.setState(State.atRest(steady));
    hub.state.amounts()[0] += 0.01 / SlidingHub.METRES;
    Marcher marcher = started(system, 0.025);
    double[] times = IntStream.rangeClosed(1, 800).mapToDouble(i -> 0.025 * i).toArray();
    double[] swing = new double[times.length];
    for (int i = 0; i < times.length; i++) {
      marcher.advance(times[i], 0.025);
      swing[i] = hub.state.amounts()[0] - rest;
    }
    Decay decay = Decay.of(TimeSeries.at(times).with("hub", swing), "hub");

    assertThat(2 * Math.PI * decay.frequencyHz())
        .isCloseTo(root.getImaginary(), withinPercentage(0.1));
    assertThat(decay.logDecrement() * decay.frequencyHz())
        .isCloseTo(-root.getReal(), withinPercentage(1));
    // Three rigid blades would add ρ c a Ω L² × 3/4 to the damper, which nearly doubles it.
    double air = 1.225 * Rigs.CHORD * SLOPE / 10 * SPEED * LENGTH * LENGTH * 3 / 4;
    assertThat(-root.getReal())
        .isCloseTo((DAMPER + air) / 2 / (HUB_MASS + ROTOR_MASS), withinPercentage(10));
  }

  /** Gravity shakes the blades once a revolution, and the spring holds the mean thrust. */
  @Test
  void thePeriodicSearchTakesANewPartToo() {
    SlidingHub hub = new SlidingHub();
    AeroelasticSystem system =
        turbine(problem(uniform(section())).withGravity(10)).system().on(hub);
    double period = 2 * Math.PI / SPEED;
    Marcher marcher = new Marcher(system, new NewmarkScheme(system, 1e-7));
    State found = new Trim(marcher, period, period / 48, 1e-5).search().orElseThrow();

    system.setState(found);
    marcher.startAt(0);
    marcher.advance(5 * period, period / 48);
    State later = State.zero(found.size());
    system.readState(later);
    assertThat(later.amounts()).containsExactly(found.amounts(), within(1e-4 * system.scale()));
    assertThat(hub.state.amounts()[0]).isPositive();
  }

  @Test
  void bladesAreIndependentUnlessTheirSupportGivesWay() {
    DynamicProblem problem = problem(uniform(section()));
    assertThat(turbine(problem).system().independent()).hasSize(3);
    assertThat(turbine(problem.withYawMotion(YawMotion.steady(0.1))).system().independent())
        .hasSize(3);
    assertThat(turbine(problem.withYawMotion(YawMotion.free())).system().independent()).hasSize(1);
    assertThat(turbine(problem).system().on(new SlidingHub()).independent()).hasSize(1);
  }

  private static void march(Turbine turbine, double end) {
    turbine.system().independent().forEach(system -> started(system, 0.01).advance(end, 0.01));
  }

  /** A uniform rod that speeds up pulls by m L² Ω² / 2, and holds back by m L³ Ω̇ / 3. */
  @Test
  void theRotorSpeedMayVary() {
    Turbine turbine =
        turbine(
            problem(STIFF).withoutAir(),
            time -> new Angle(time * time, 2 * time, 2),
            blade -> Angle.steady(0, 0));
    march(turbine, 1.5);
    Wrench load = turbine.blades().get(1).onHub();

    assertThat(load.force().z()).isCloseTo(MASS * LENGTH * LENGTH * 9 / 2, withinPercentage(0.01));
    assertThat(load.moment().x())
        .isCloseTo(-2 * (MASS * Math.pow(LENGTH, 3) / 3 + 0.1 * LENGTH), withinPercentage(0.01));
  }

  /** The sections are round in their inertia, so only the pitch's acceleration makes a torque. */
  @Test
  void eachBladeHasItsOwnPitch() {
    Turbine turbine =
        turbine(
            problem(STIFF).withoutAir(),
            Angle.steady(0, SPEED),
            blade -> time -> new Angle(blade * time * time / 2, blade * time, blade));
    march(turbine, 0.5);

    for (int blade = 0; blade < 3; blade++) {
      assertThat(turbine.blades().get(blade).onHub().moment().z())
          .isCloseTo(0.2 * LENGTH * blade, within(1e-4));
    }
  }

  @Test
  void aBladeThatIsPitchedInARunHasTheAirLoadsOfThatPitch() {
    DynamicProblem problem = problem(STIFF);
    Turbine pitching =
        turbine(
            problem,
            Angle.steady(0, SPEED),
            blade -> time -> new Angle(0.1 * Math.min(time, 0.5), time < 0.5 ? 0.1 : 0, 0));
    march(pitching, 1);

    assertThat(pitching.blades().stream().mapToDouble(blade -> blade.onGround().force().x()).sum())
        .isCloseTo(
            new CoupledIntegrator()
                .periodic(problem.withoutDuration().at(problem.point().atPitch(0.05)))
                .mean(Channel.of(RotorQuantity.THRUST)),
            withinPercentage(0.01));
  }
}
