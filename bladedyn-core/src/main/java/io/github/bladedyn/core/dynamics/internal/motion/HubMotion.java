package io.github.bladedyn.core.dynamics.internal.motion;

import io.github.bladedyn.core.dynamics.internal.system.Angle;
import io.github.bladedyn.core.dynamics.internal.system.Bearing;
import io.github.bladedyn.core.dynamics.internal.system.Mount;
import io.github.bladedyn.core.dynamics.internal.system.MovingFrame;
import io.github.bladedyn.core.internal.HubAxes;
import io.github.bladedyn.internal.math.Matrix3;
import io.github.bladedyn.internal.math.MutableVector;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.internal.math.Wrench;
import java.util.function.DoubleFunction;

/**
 * The hub at one instant, as one blade sees it. Its vectors are in that blade's axes unless they
 * say not.
 */
public final class HubMotion {
  /** The blade's own, whose origin is the rotor's apex. */
  public final Mount mount;

  public final double time;
  public final double azimuth;
  public final double rotorSpeed;
  public final Angle yaw;
  public final HubAxes axes;

  /** The shaft's axes at the apex, which do not turn with the rotor. */
  public final MovingFrame nacelle;

  /** From the apex to the blade's root. */
  public final Vector3 root;

  /** From the blade's axes to the ground's. */
  public final Matrix3 toGround;

  /** The movement of the blade's axes. */
  public final BodyMotion base;

  /** How far the tower's axis has moved at each height above the hub's, in the ground's axes. */
  public final DoubleFunction<Vector3> towerShift;

  /** From the ground's origin to the apex. */
  private final MutableVector apex;

  /** The hub of a blade that is ahead of its shaft's azimuth by an angle, rad. */
  public HubMotion(
      Mount mount, double time, double lead, double hubRadius, DoubleFunction<Vector3> towerShift) {
    this.towerShift = towerShift;
    this.mount = mount;
    this.time = time;
    Mount.Turn shaft = mount.at(Bearing.Role.SHAFT);
    azimuth = shaft.angle().value() + lead;
    rotorSpeed = shaft.angle().rate();
    nacelle = shaft.seat();
    yaw = mount.at(Bearing.Role.YAW).angle();
    MovingFrame frame = mount.frame();
    toGround = frame.attitude();
    axes = HubAxes.about(toGround.back(nacelle.attitude().times(Vector3.DOWNWIND)));
    root = Vector3.SPANWISE.times(hubRadius);
    base =
        BodyMotion.ofAxes(
            toGround.back(frame.spin()),
            toGround.back(frame.velocity()),
            toGround.back(frame.spinRate()),
            toGround.back(frame.acceleration()),
            root);
    apex = MutableVector.of(toGround.back(frame.position()));
  }

  /** A point that is given from the blade's root, in the ground's axes. */
  public Vector3 place(Vector3 position) {
    return mount.frame().place(root.plus(position));
  }

  /** The same for a point that is given from the apex, in place. */
  public MutableVector placeFromApex(MutableVector position) {
    return position.add(apex).turn(toGround);
  }

  /** A load about the blade's root, in the {@link #nacelle}'s axes and about their origin. */
  public Wrench onShaft(Wrench load) {
    return nacelle.attitude().back(onGround(load).movedBy(nacelle.position().times(-1)));
  }

  /** A load about the blade's root, in the ground's axes and about their origin. */
  public Wrench onGround(Wrench load) {
    return toGround.times(load.movedBy(apex.get().plus(root)));
  }
}
