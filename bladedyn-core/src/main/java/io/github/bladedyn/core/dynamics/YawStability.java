package io.github.bladedyn.core.dynamics;

import static io.github.bladedyn.Units.DEGREE;

import io.github.bladedyn.ConvergenceException;
import io.github.bladedyn.Units;
import io.github.bladedyn.core.dynamics.internal.motion.MassPoint;
import io.github.bladedyn.core.dynamics.internal.system.MovingFrame;
import io.github.bladedyn.core.dynamics.internal.turbine.Turbine;
import io.github.bladedyn.dynamics.Channel;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.dynamics.FlapIntegrator;
import io.github.bladedyn.dynamics.PeriodicLoads;
import io.github.bladedyn.dynamics.RotorQuantity;
import io.github.bladedyn.dynamics.Start;
import io.github.bladedyn.dynamics.YawMotion;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.math.Angles;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.wind.Wind;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * How a rotor that is free to yaw behaves about its balance, as one mass on a spring and a damper.
 * As in Flexdyne, that takes the yaw to be slow beside the blades' own motion.
 *
 * <p>The stiffness and damping are the slopes of the flexible rotor's mean yaw moment, against the
 * angle and against a slow, steady rate. The inertia is that of the nacelle and the rigid blades.
 */
public final class YawStability implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Channel MOMENT = Channel.of(RotorQuantity.YAW_MOMENT);

  /** How far from the operating point's yaw a balance is looked for, in turn, in degrees. */
  private static final int[] REACHES = {4, 12, 25, 45};

  /** The step of the slopes: an angle, and that angle in one revolution. */
  private static final double PROBE = DEGREE;

  private static final int REVOLUTIONS = 5;
  private static final int SAMPLES = 72;

  private record Values(
      double balance, double stiffness, double damping, double inertia, List<String> warnings)
      implements Serializable {}

  private final Values values;

  private YawStability(Values values) {
    this.values = values;
  }

  /**
   * The behaviour about the balance that is nearest to a problem's yaw, in its steady wind.
   *
   * @throws ConvergenceException if there is none within 45°
   */
  public static YawStability of(DynamicProblem problem, FlapIntegrator integrator) {
    DynamicProblem held =
        problem
            .withoutController()
            .withWind(Wind.steady())
            .withYawMotion(YawMotion.fixed())
            .withStart(Start.trimmed())
            .recording(List.of(MOMENT));
    Map<Double, PeriodicLoads> known = new HashMap<>();
    DoubleFunction<PeriodicLoads> loads =
        yaw -> known.computeIfAbsent(yaw, own -> integrator.periodic(yawed(held, own)));
    DoubleUnaryOperator moment = yaw -> loads.apply(yaw).mean(MOMENT);
    double balance = balance(moment, problem.point().yaw());
    double rate = PROBE * problem.point().rotorSpeed() / (2 * Math.PI);
    return new YawStability(
        new Values(
            Angles.wrapped(balance),
            (moment.applyAsDouble(balance - PROBE) - moment.applyAsDouble(balance + PROBE))
                / (2 * PROBE),
            (passing(held, integrator, balance, -rate) - passing(held, integrator, balance, rate))
                    / (2 * rate)
                + problem.support().yawDamping(),
            problem.support().yawInertia()
                + IntStream.rangeClosed(1, problem.rotor().bladeCount())
                    .mapToDouble(number -> bladeInertia(problem.withAllBladesAs(number)))
                    .sum(),
            loads.apply(balance).summary().warnings()));
  }

  private static DynamicProblem yawed(DynamicProblem problem, double yaw) {
    return problem.at(problem.point().withYaw(Angles.wrapped(yaw)));
  }

  private static double balance(DoubleUnaryOperator moment, double start) {
    double first = moment.applyAsDouble(start);
    double inner = 0;
    for (int reach : REACHES) {
      for (double side : first < 0 ? new double[] {-1, 1} : new double[] {1, -1}) {
        double near = start + side * inner * DEGREE;
        double far = start + side * reach * DEGREE;
        if (moment.applyAsDouble(far) * first <= 0) {
          return new BrentSolver(0.01 * DEGREE)
              .solve(100, moment::applyAsDouble, Math.min(near, far), Math.max(near, far));
        }
      }
      inner = reach;
    }
    throw new ConvergenceException(
        "the rotor has no balance in yaw within 45 degrees of "
            + Decimals.rounded(start / DEGREE, 4));
  }

  /** The mean moment over the revolution in the middle of which a turning nacelle passes a yaw. */
  private static double passing(
      DynamicProblem problem, FlapIntegrator integrator, double yaw, double rate) {
    double period = 2 * Math.PI / problem.point().rotorSpeed();
    double[] moments =
        integrator
            .simulate(
                yawed(problem, yaw - rate * period * (REVOLUTIONS - 0.5))
                    .withYawMotion(YawMotion.steady(rate))
                    .lasting(REVOLUTIONS * period)
                    .sampledEvery(period / SAMPLES))
            .values(MOMENT);
    int last = moments.length - 1;
    return (Arrays.stream(moments, last - SAMPLES, last).sum()
            + (moments[last] - moments[last - SAMPLES]) / 2)
        / SAMPLES;
  }

  /** Three azimuths give the mean of anything that is quadratic in the blade's position. */
  private static double bladeInertia(DynamicProblem problem) {
    List<MassPoint> points = MassPoint.of(problem.blade());
    double sum = 0;
    for (int i = 0; i < 3; i++) {
      MovingFrame axes = Turbine.bladeAxes(problem, 2 * Math.PI * i / 3);
      Vector3 up = axes.attitude().back(new Vector3(0, 0, 1));
      for (MassPoint point : points) {
        Vector3 place = axes.place(point.centre());
        sum +=
            point.mass() * (place.x() * place.x() + place.y() * place.y())
                + up.dot(point.inertia().times(up));
      }
    }
    return sum / 3;
  }

  /**
   * The yaw at which the mean moment is zero, in rad anticlockwise from the wind seen from above.
   */
  public double balance() {
    return values.balance;
  }

  /** The moment that turns the rotor back, N·m/rad. */
  public double stiffness() {
    return values.stiffness;
  }

  /** The moment against a rate of yaw, with that of the bearing, N·m·s/rad. */
  public double damping() {
    return values.damping;
  }

  /** The inertia about the tower's axis, kg·m². */
  public double inertia() {
    return values.inertia;
  }

  /** Whether both the stiffness and the damping are positive. */
  public boolean isStable() {
    return stiffness() > 0 && damping() > 0;
  }

  /** The undamped natural frequency, Hz; empty if the stiffness is not positive. */
  public OptionalDouble frequencyHz() {
    return stiffness() > 0
        ? OptionalDouble.of(Math.sqrt(stiffness() / inertia()) / Units.HERTZ)
        : OptionalDouble.empty();
  }

  /** The fraction of critical damping; empty if the stiffness is not positive. */
  public OptionalDouble dampingRatio() {
    return stiffness() > 0
        ? OptionalDouble.of(damping() / (2 * Math.sqrt(stiffness() * inertia())))
        : OptionalDouble.empty();
  }

  /** The warnings of the periodic response at the balance. */
  public List<String> warnings() {
    return values.warnings;
  }

  @Override
  public String toString() {
    return values.toString().replaceFirst("Values", "YawStability");
  }
}
