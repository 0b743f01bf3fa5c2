package io.github.bladedyn.core.dynamics;

import static io.github.bladedyn.Units.DEGREE;
import static io.github.bladedyn.core.dynamics.Rigs.LENGTH;
import static io.github.bladedyn.core.dynamics.Rigs.MASS;
import static io.github.bladedyn.core.dynamics.Rigs.SPEED;
import static io.github.bladedyn.core.dynamics.Rigs.section;
import static io.github.bladedyn.core.dynamics.Rigs.uniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.SolutionException;
import io.github.bladedyn.Units;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.Damping;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.dynamics.BladeQuantity;
import io.github.bladedyn.dynamics.Channel;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.dynamics.FlapIntegrator;
import io.github.bladedyn.dynamics.PeriodicLoads;
import io.github.bladedyn.dynamics.RotorQuantity;
import io.github.bladedyn.dynamics.Simulation;
import io.github.bladedyn.rotor.Induction;
import io.github.bladedyn.rotor.OperatingPoint;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.section.SectionProperties;
import io.github.bladedyn.support.Support;
import io.github.bladedyn.support.Tower;
import io.github.bladedyn.support.TowerStructure;
import io.github.bladedyn.testkit.Decay;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A uniform tower of 20 m under a stiff rotor, against closed forms. */
class TowerMotionTest {
  private static final Blade STIFF = uniform(section().flapStiffness(3e11).edgeStiffness(3e11));
  private static final double HEIGHT = 20;
  private static final double EI = 2e8;
  private static final double NACELLE = 20_000;
  private static final double TOP = NACELLE + 3 * MASS * LENGTH;
  private static final Channel FORE_AFT = Channel.of(RotorQuantity.TOWER_TOP_FORE_AFT);
  private static final Channel SIDE = Channel.of(RotorQuantity.TOWER_TOP_SIDE);
  private static final Channel MOMENT = Channel.of(RotorQuantity.TOWER_BASE_FORE_AFT_MOMENT);
  private static final Channel ROLLING = Channel.of(RotorQuantity.TOWER_BASE_SIDE_MOMENT);
  private static final Channel THRUST = Channel.of(RotorQuantity.AERO_THRUST);
  private static final Channel TORQUE = Channel.of(RotorQuantity.AERO_TORQUE);
  private static final List<Channel> ALL = List.of(FORE_AFT, SIDE, MOMENT, ROLLING, THRUST, TORQUE);
  private static final FlapIntegrator INTEGRATOR = new CoupledIntegrator();

  private static TowerStructure tower(double mass) {
    return TowerStructure.of(
            Blade.uniform(
                    HEIGHT,
                    SectionProperties.builder()
                        .massPerLength(mass)
                        .flapStiffness(EI)
                        .edgeStiffness(EI)
                        .build())
                .withDamping(Damping.ofCritical(0.05)))
        .plusOnTop(PointMass.at(0, NACELLE));
  }

  private static DynamicProblem on(TowerStructure tower, double wind) {
    return Rigs.on(STIFF, Rigs.rotor(STIFF, 3, Rigs.SLOPE, 180), wind)
        .withSupport(Support.none().withTowerStructure(tower))
        .recording(ALL);
  }

  private static DynamicProblem released(TowerStructure tower) {
    DynamicProblem turning = on(tower.releasedFrom(new Offset(0.02, -0.01)), 0).withoutAir();
    return turning.at(turning.point().atRotorSpeed(0)).lasting(20);
  }

  @Test
  void thrustAndTorqueBendItAsACantileverFromTheStart() {
    DynamicProblem problem = on(tower(100), 3);

    PeriodicLoads loads = INTEGRATOR.periodic(problem);

    double thrust = loads.mean(THRUST);
    assertThat(loads.mean(FORE_AFT))
        .isCloseTo(thrust * Math.pow(HEIGHT, 3) / (3 * EI), withinPercentage(0.2));
    assertThat(loads.mean(SIDE))
        .isCloseTo(-loads.mean(TORQUE) * HEIGHT * HEIGHT / (2 * EI), withinPercentage(0.2));
    assertThat(loads.mean(MOMENT)).isCloseTo(thrust * HEIGHT, withinPercentage(0.1));
    assertThat(loads.mean(ROLLING)).isCloseTo(loads.mean(TORQUE), withinPercentage(0.1));
    for (double top : INTEGRATOR.simulate(problem.lasting(3)).values(FORE_AFT)) {
      assertThat(top).isCloseTo(loads.mean(FORE_AFT), withinPercentage(0.5));
    }
  }

  /**
   * A beam-column under a weight P and a side force F has a base moment of F tan(k h) / k, with k²
   * = P / EI.
   */
  @Test
  void theWeightOnTopMagnifiesTheBaseMoment() {
    double gravity = 25;
    double k = Math.sqrt(TOP * gravity / EI);

    PeriodicLoads loads = INTEGRATOR.periodic(on(tower(0.01), 3).withGravity(gravity));

    assertThat(Math.tan(k * HEIGHT) / (k * HEIGHT)).isGreaterThan(1.5);
    assertThat(loads.mean(MOMENT))
        .isCloseTo(loads.mean(THRUST) * Math.tan(k * HEIGHT) / k, withinPercentage(0.5));
  }

  @Test
  void springsAndGuyWiresShareTheThrust() {
    double sliding = 2e5;
    double rocking = 5e7;
    double wires = 3 * 1e5 * Math.pow(Math.cos(1), 2) / 2;
    double own = 1 / (1 / sliding + HEIGHT * HEIGHT / rocking + Math.pow(HEIGHT, 3) / (3 * EI));

    PeriodicLoads loads =
        INTEGRATOR.periodic(
            on(
                tower(100)
                    .onSprings(sliding, rocking)
                    .plus(new TowerStructure.GuyWires(HEIGHT, 3, 1e5, 1)),
                3));

    assertThat(loads.mean(FORE_AFT))
        .isCloseTo(loads.mean(THRUST) / (own + wires), withinPercentage(0.3));
    assertThat(loads.mean(MOMENT))
        .isCloseTo(loads.mean(THRUST) * HEIGHT * own / (own + wires), withinPercentage(0.3));
  }

  /**
   * Rayleigh's quotient in the static shape adds 33/140 of the tower's mass, and 9 / (4 h²) of the
   * top's inertia.
   */
  @Test
  void itRingsUnderItsTopWithTheDampingOfTheBareTower() {
    double own = 33.0 / 140 * 200 * HEIGHT;
    double whole = own + TOP + 9 / (4 * HEIGHT * HEIGHT) * MASS * Math.pow(LENGTH, 3) / 2;

    Simulation run = INTEGRATOR.simulate(released(tower(200)));

    Decay decay = Decay.of(run.series(), FORE_AFT.name());
    assertThat(new double[] {run.values(FORE_AFT)[0], run.values(SIDE)[0]})
        .containsExactly(new double[] {0.02, -0.01}, within(1e-9));
    assertThat(decay.frequencyHz() * Units.HERTZ)
        .isCloseTo(Math.sqrt(3 * EI / Math.pow(HEIGHT, 3) / whole), withinPercentage(0.2));
    assertThat(decay.logDecrement())
        .isCloseTo(2 * Math.PI * 0.05 * Math.sqrt(own / whole), withinPercentage(2));
  }

  /**
   * With nothing but a light top, the base moment is the bending stiffness times the curvature of
   * the bare mode.
   */
  @Test
  void theBaseMomentHoldsTheTowersOwnInertia() {
    Blade light = STIFF.withProperties(own -> own.toBuilder().massPerLength(1e-3).build());
    TowerStructure bare = TowerStructure.of(tower(2000).beam()).releasedFrom(new Offset(0.02, 0));
    DynamicProblem problem =
        DynamicProblem.of(
                light,
                Rigs.rotor(light, 3, 1, 180),
                OperatingPoint.inWind(0),
                flow -> Induction.NONE)
            .withoutAir()
            .withGravity(0)
            .withSupport(Support.none().withTowerStructure(bare))
            .recording(ALL)
            .lasting(1);

    assertThat(INTEGRATOR.simulate(problem).values(MOMENT)[0])
        .isCloseTo(EI * 3.516015 * 0.02 / (HEIGHT * HEIGHT), withinPercentage(0.1));
  }

  @Test
  void aRigidTowerStillHasItsBaseMomentWithTheNacellesOverhang() {
    TowerStructure rigid =
        tower(100)
            .plusOnTop(PointMass.at(0, 500).withOffset(new Offset(2, 0)))
            .withMotion(TowerStructure.Motion.NOT_STATED);

    PeriodicLoads loads = INTEGRATOR.periodic(on(rigid, 3).withGravity(10));

    assertThat(loads.mean(MOMENT))
        .isCloseTo(loads.mean(THRUST) * HEIGHT + 500 * 10 * 2, withinPercentage(0.01));
    assertThat(loads.mean(FORE_AFT)).isZero();
    assertThat(loads.warnings()).anyMatch(text -> text.contains("held rigid"));
  }

  /** The top leans by 3/2 of its deflection over its height, which swings the lowest tip upwind. */
  @Test
  void theClearanceIsToTheMovedTower() {
    DynamicProblem rigid = on(tower(100).withMotion(TowerStructure.Motion.RIGID), 3);
    Support support = rigid.support().withOverhang(-2).withTower(Tower.cylinder(1));
    double upright =
        INTEGRATOR
            .periodic(rigid.withSupport(support))
            .summary()
            .leastClearance()
            .orElseThrow()
            .distance();

    PeriodicLoads loads =
        INTEGRATOR.periodic(rigid.withSupport(support.withTowerStructure(tower(100))));

    double share = (HEIGHT - LENGTH) / HEIGHT;
    double gained = share * share * (3 - share) / 2 - (1 - 1.5 * LENGTH / HEIGHT);
    assertThat(loads.summary().leastClearance().orElseThrow().distance() - upright)
        .isCloseTo(gained * loads.mean(FORE_AFT), withinPercentage(3));
  }

  /**
   * Straight ahead of a tower of radius a, at a distance d, the wind has lost a² / d² of its speed.
   */
  @Test
  void theWindSlowsAheadOfTheTower() {
    Channel angle = Channel.at(6, BladeQuantity.ANGLE_OF_ATTACK);
    DynamicProblem problem =
        Rigs.inWind(STIFF, 5)
            .withSupport(
                Support.none()
                    .withOverhang(-2)
                    .withTower(Tower.cylinder(2).withPotentialFlow(true)))
            .recording(List.of(angle));

    PeriodicLoads loads = INTEGRATOR.periodic(problem);

    assertThat(Math.tan(loads.at(angle, Math.PI) * DEGREE) * 6 * SPEED)
        .isCloseTo(5 * 0.75, withinPercentage(0.1));
    assertThat(Math.tan(loads.at(angle, 0) * DEGREE) * 6 * SPEED)
        .isCloseTo(5, withinPercentage(0.1));
  }

  @Test
  void aTowerThatBucklesOrIsNotKnownIsNamed() {
    double critical = Math.PI * Math.PI * EI / (4 * HEIGHT * HEIGHT) / TOP;

    assertThatThrownBy(() -> INTEGRATOR.periodic(on(tower(0.01), 3).withGravity(2 * critical)))
        .isInstanceOf(SolutionException.class)
        .hasMessageContainingAll("buckles", "50 %");
    assertThatThrownBy(() -> INTEGRATOR.periodic(on(tower(1), 3).withSupport(Support.none())))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("no known mass or stiffness");
  }
}
