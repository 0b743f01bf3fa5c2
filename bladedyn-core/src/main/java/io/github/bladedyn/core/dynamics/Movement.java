package io.github.bladedyn.core.dynamics;

import io.github.bladedyn.core.internal.Matrix3;
import io.github.bladedyn.core.internal.Vec;

/**
 * How a rigid body lies in a blade's axes, and how it moves against the ground. Each step
 * overwrites it.
 */
final class Movement {
  // The rows of the attitude.
  private final Slot rowX = new Slot();
  private final Slot rowY = new Slot();
  private final Slot rowZ = new Slot();
  private final Slot position = new Slot();
  private final Slot spin = new Slot();
  private final Slot velocity = new Slot();
  private final Slot spinRate = new Slot();
  private final Slot acceleration = new Slot();

  /** A body that moves with the blade's axes. Its acceleration is less that of gravity. */
  static Movement ofAxes(Vec spin, Vec velocity, Vec spinRate, Vec acceleration) {
    Movement axes = new Movement();
    axes.turnTo(Matrix3.UNIT);
    axes.spin.set(spin);
    axes.velocity.set(velocity);
    axes.spinRate.set(spinRate);
    axes.acceleration.set(acceleration);
    return axes;
  }

  Matrix3 attitude() {
    return Matrix3.ofRows(rowX.get(), rowY.get(), rowZ.get());
  }

  private void turnTo(Matrix3 to) {
    rowX.set(new Vec(to.xx(), to.xy(), to.xz()));
    rowY.set(new Vec(to.yx(), to.yy(), to.yz()));
    rowZ.set(new Vec(to.zx(), to.zy(), to.zz()));
  }

  /** That of its origin, from the blade's root. */
  Vec position() {
    return position.get();
  }

  Vec spin() {
    return spin.get();
  }

  /** That of its origin. */
  Vec velocity() {
    return velocity.get();
  }

  /** The velocity at the end of an arm from the origin. */
  Vec velocityAt(Vec arm) {
    return velocity().plus(spin().cross(arm));
  }

  /** The acceleration at the end of an arm from the origin. */
  Vec accelerationAt(Vec arm) {
    Vec turning = spin();
    return acceleration
        .get()
        .plus(spinRate.get().cross(arm))
        .plus(turning.cross(turning.cross(arm)));
  }

  /** Makes this the movement of a body that one of some joints holds, a reach from another. */
  void follow(Movement before, Vec reach, Joints joints, int joint) {
    translate(before, reach, joints, joint);
    rotate(before, joints, joint);
  }

  private void translate(Movement before, Vec reach, Joints joints, int joint) {
    Matrix3 axes = before.attitude();
    Vec arm = axes.times(reach.plus(joints.shift(joint)));
    Vec slide = axes.times(joints.shiftRate(joint));
    position.set(before.position().plus(arm));
    velocity.set(before.velocityAt(arm).plus(slide));
    acceleration.set(
        before
            .accelerationAt(arm)
            .plus(2, before.spin().cross(slide))
            .plus(axes.times(joints.shiftAcceleration(joint))));
  }

  private void rotate(Movement before, Joints joints, int joint) {
    Matrix3 axes = before.attitude();
    Vec turn = joints.turn(joint);
    Vec turnRate = joints.turnRate(joint);
    double scale = 4 / (4 + turn.dot(turn));
    Vec swing = axes.times(swing(turn, turnRate, scale));
    Vec swingRate =
        axes.times(swing(turn, joints.turnAcceleration(joint), scale))
            .plus(-scale * turn.dot(turnRate) / 2, swing);
    spin.set(before.spin().plus(swing));
    spinRate.set(before.spinRate.get().plus(swingRate).plus(before.spin().cross(swing)));
    Matrix3 rotation = Matrix3.rotation(turn);
    rowX.set(rotation.back(before.rowX.get()));
    rowY.set(rotation.back(before.rowY.get()));
    rowZ.set(rotation.back(before.rowZ.get()));
  }

  /** The angular velocity that goes with a rate of Rodrigues' parameters. */
  private static Vec swing(Vec turn, Vec rate, double scale) {
    return rate.plus(0.5, turn.cross(rate)).times(scale);
  }

  /** Writes the weight and inertia of a piece that moves so, about its origin. */
  void inertiaOf(Piece piece, LoadSlot load) {
    Matrix3 axes = attitude();
    Vec centre = axes.times(piece.centre);
    Vec force = accelerationAt(centre).times(-piece.mass);
    Vec ownSpin = axes.back(spin());
    Vec euler =
        piece
            .inertia
            .times(axes.back(spinRate.get()))
            .plus(ownSpin.cross(piece.inertia.times(ownSpin)));
    load.force.set(force);
    load.moment.set(centre.cross(force).minus(axes.times(euler)));
  }
}
