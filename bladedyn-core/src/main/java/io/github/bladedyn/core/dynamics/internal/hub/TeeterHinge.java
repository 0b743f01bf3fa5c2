package io.github.bladedyn.core.dynamics.internal.hub;

import io.github.bladedyn.core.dynamics.internal.system.Angle;
import io.github.bladedyn.core.dynamics.internal.system.Bearing;
import io.github.bladedyn.core.dynamics.internal.system.Coordinate;
import io.github.bladedyn.core.dynamics.internal.system.MovingFrame;
import io.github.bladedyn.internal.math.Matrix3;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.internal.math.Wrench;
import io.github.bladedyn.support.Teeter;
import java.util.List;

/**
 * The hinge of a teetering hub, with its springs, damper and friction. The hub's own inertia is
 * that of a rod that is square to the hinge and the shaft.
 */
public final class TeeterHinge extends Bearing {
  /** A damper comes in over this angle, rad, so that its moment has no jump. */
  private static final double DAMPER_RAMP = 1e-3;

  /** The most radians of a cycle on a stop in one step, and how far a step is divided for that. */
  private static final double ON_STOP = 0.5;

  private static final int FINEST = 16;

  private final Teeter teeter;
  private final double inertia;
  private final double shortest;

  /** Below this rate the friction fades, rad/s. It is what the friction takes off in a step. */
  private final double creep;

  /**
   * The hinge on a hub that turns at about some speed (rad/s), and takes steps of some length (s).
   *
   * @param bladesInertia about the hinge, kg·m², which need only be about right
   */
  public TeeterHinge(Teeter teeter, double bladesInertia, double speed, double step) {
    super(
        new Place(
            Role.TEETER,
            Vector3.DOWNWIND.times(teeter.undersling()),
            Matrix3.UNIT,
            new Vector3(0, Math.cos(teeter.delta3()), -Math.sin(teeter.delta3()))),
        List.of(coordinate(teeter, bladesInertia, speed)));
    this.teeter = teeter;
    inertia = bladesInertia;
    shortest = step / FINEST;
    creep = teeter.friction() * step / bladesInertia + Double.MIN_NORMAL;
  }

  private static Coordinate coordinate(Teeter teeter, double inertia, double speed) {
    double square = Math.max(1, speed * speed) + stiffnessWithin(teeter, 0) / inertia;
    return new Coordinate(
        "teeter", Math.sqrt(square), 1 / square, 1 / Math.sqrt(square * inertia), 0);
  }

  /** That of the springs that act within an angle. */
  private static double stiffnessWithin(Teeter teeter, double angle) {
    double sum = 0;
    for (Teeter.Stop stop : teeter.stops()) {
      sum += stop.angle() <= angle ? stop.stiffness() : 0;
    }
    return sum;
  }

  @Override
  protected Angle angle(double time) {
    return angleOf(0);
  }

  @Override
  public Wrench balance(Wrench carried) {
    MovingFrame frame = frame();
    Vector3 axis = axis();
    Vector3 shaft = frame.attitude().times(Vector3.DOWNWIND);
    double turning =
        frame.spinRate().dot(axis) + frame.spin().dot(shaft) * frame.spin().dot(shaft.cross(axis));
    Wrench load =
        carried.plus(hubWeight(frame)).plusMoment(axis.times(-teeter.hubInertia() * turning));
    residual[0] = coordinates.get(0).size() * (momentOf(load) - resistance(angleOf(0)));
    // The nacelle's inertia already holds the hub's mass, where it would be if it did not teeter.
    return load.plus(-1, hubWeight(seat()));
  }

  /** The weight and inertia of the hub's mass, if it moves with a frame at the hinge. */
  private Wrench hubWeight(MovingFrame frame) {
    MovingFrame centre =
        frame.carrying(
            Vector3.DOWNWIND.times(teeter.hubOffset() - teeter.undersling()), Matrix3.UNIT);
    return Wrench.through(centre.position(), centre.acceleration().times(-teeter.hubMass()));
  }

  private double resistance(Angle angle) {
    double size = Math.abs(angle.value());
    double springs = 0;
    for (Teeter.Stop stop : teeter.stops()) {
      springs += stop.stiffness() * Math.max(0, size - stop.angle());
    }
    double engaged =
        teeter.damperAngle() == 0
            ? 1
            : Math.max(0, Math.min(1, 0.5 + (size - teeter.damperAngle()) / DAMPER_RAMP));
    return Math.copySign(springs, angle.value())
        + engaged * teeter.damping() * angle.rate()
        + teeter.friction() * Math.max(-1, Math.min(1, angle.rate() / creep));
  }

  @Override
  public boolean hasDiverged() {
    return !(Math.abs(angleOf(0).value()) < Math.PI / 2);
  }

  @Override
  public boolean outruns(double step) {
    Angle angle = angleOf(0);
    double reach = Math.abs(angle.value()) + step * Math.abs(angle.rate());
    double stops = stiffnessWithin(teeter, reach) - stiffnessWithin(teeter, 0);
    return step > 1.01 * shortest && step * Math.sqrt(stops / inertia) > ON_STOP;
  }
}
