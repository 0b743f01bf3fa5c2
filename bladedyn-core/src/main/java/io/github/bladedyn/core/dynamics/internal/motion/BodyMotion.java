package io.github.bladedyn.core.dynamics.internal.motion;

import io.github.bladedyn.internal.math.Matrix3;
import io.github.bladedyn.internal.math.MutableVector;
import io.github.bladedyn.internal.math.MutableWrench;
import io.github.bladedyn.internal.math.Vector3;

/**
 * How a rigid body lies in a blade's axes, and how it moves against the ground. Each step
 * overwrites it.
 */
public final class BodyMotion {
  /** Of its origin, from the blade's root. */
  public final MutableVector position = new MutableVector();

  public final MutableVector spin = new MutableVector();

  // The rows of its attitude.
  private final MutableVector rowX = new MutableVector().set(1, 0, 0);
  private final MutableVector rowY = new MutableVector().set(0, 1, 0);
  private final MutableVector rowZ = new MutableVector().set(0, 0, 1);

  private final MutableVector velocity = new MutableVector();
  private final MutableVector spinRate = new MutableVector();

  /** Of its origin, less that of gravity. */
  private final MutableVector acceleration = new MutableVector();

  // Work space.
  private final MutableVector first = new MutableVector();
  private final MutableVector second = new MutableVector();
  private final MutableVector third = new MutableVector();

  /** A body that moves with the blade's axes, at an arm from a point whose motion is given. */
  static BodyMotion ofAxes(
      Vector3 spin, Vector3 velocity, Vector3 spinRate, Vector3 acceleration, Vector3 arm) {
    BodyMotion axes = new BodyMotion();
    axes.spin.set(spin);
    axes.velocity.set(velocity);
    axes.spinRate.set(spinRate);
    axes.acceleration.set(acceleration);
    axes.velocityAt(axes.first.set(arm), axes.velocity);
    axes.accelerationAt(axes.first, axes.acceleration);
    return axes;
  }

  public Matrix3 attitude() {
    return new Matrix3(rowX.x, rowX.y, rowX.z, rowY.x, rowY.y, rowY.z, rowZ.x, rowZ.y, rowZ.z);
  }

  /** Turns a vector from the undeflected body to this one, in place. */
  public MutableVector turn(MutableVector vector) {
    return vector.set(rowX.dot(vector), rowY.dot(vector), rowZ.dot(vector));
  }

  /** Undoes that. */
  MutableVector turnBack(MutableVector v) {
    return v.set(
        rowX.x * v.x + rowY.x * v.y + rowZ.x * v.z,
        rowX.y * v.x + rowY.y * v.y + rowZ.y * v.z,
        rowX.z * v.x + rowY.z * v.y + rowZ.z * v.z);
  }

  /** The velocity at the end of an arm from the origin. */
  public Vector3 velocityAt(Vector3 arm) {
    return velocity.get().plus(spin.get().cross(arm));
  }

  /** Writes that velocity. */
  public MutableVector velocityAt(MutableVector arm, MutableVector result) {
    return result.set(velocity).addCross(1, spin, arm);
  }

  /** The acceleration of its origin, less that of gravity. */
  public Vector3 acceleration() {
    return acceleration.get();
  }

  /** The velocity of its origin, as seen from a body whose origin is the blade's root. */
  public Vector3 velocityOn(BodyMotion base) {
    return velocity.get().minus(base.velocityAt(position.get()));
  }

  /** The acceleration of its origin, as seen from such a body. */
  public Vector3 accelerationOn(BodyMotion base) {
    return acceleration()
        .minus(base.accelerationAt(position, new MutableVector()).get())
        .plus(-2, base.spin.get().cross(velocityOn(base)));
  }

  /** Its angular acceleration, as seen from such a body. */
  public Vector3 spinRateOn(BodyMotion base) {
    return spinRate.get().minus(base.spinRate.get()).minus(base.spin.get().cross(spin.get()));
  }

  private MutableVector accelerationAt(MutableVector arm, MutableVector result) {
    double along = spin.dot(arm);
    double square = spin.dot(spin);
    return result.set(acceleration).addCross(1, spinRate, arm).add(along, spin).add(-square, arm);
  }

  /** Makes this the movement of a body that one of some joints holds, a reach from another. */
  public void follow(BodyMotion before, Vector3 reach, JointMotions joints, int joint) {
    translate(before, reach, joints, joint);
    rotate(before, joints, joint);
  }

  private void translate(BodyMotion before, Vector3 reach, JointMotions joints, int joint) {
    MutableVector arm = before.turn(joints.shift(joint, first).add(second.set(reach)));
    MutableVector slide = before.turn(joints.shiftRate(joint, second));
    position.set(before.position).add(arm);
    before.velocityAt(arm, velocity).add(slide);
    before
        .accelerationAt(arm, acceleration)
        .addCross(2, before.spin, slide)
        .add(before.turn(joints.shiftAcceleration(joint, third)));
  }

  private void rotate(BodyMotion before, JointMotions joints, int joint) {
    MutableVector turn = joints.turn(joint, first);
    double scale = 4 / (4 + turn.dot(turn));
    double growth = turn.dot(joints.turnRate(joint, second));
    MutableVector swing = before.turn(toSpin(turn, second, scale));
    MutableVector swingRate =
        before.turn(toSpin(turn, joints.turnAcceleration(joint, third), scale));
    spin.set(before.spin).add(swing);
    spinRate
        .set(before.spinRate)
        .add(swingRate)
        .add(-scale * growth / 2, swing)
        .addCross(1, before.spin, swing);
    turnRow(before.rowX, turn, scale, rowX);
    turnRow(before.rowY, turn, scale, rowY);
    turnRow(before.rowZ, turn, scale, rowZ);
  }

  /** Makes a rate of Rodrigues' parameters the angular velocity that goes with it. */
  private static MutableVector toSpin(MutableVector turn, MutableVector rate, double scale) {
    return rate.addCross(0.5, turn, rate).scale(scale);
  }

  /** A row times the rotation of Rodrigues' parameters c: r + scale (r × c + (r × c) × c / 2). */
  private static void turnRow(
      MutableVector row, MutableVector turn, double scale, MutableVector result) {
    result.setCross(row, turn).addCross(0.5, result, turn).scale(scale).add(row);
  }

  /** Writes the weight and inertia of a piece that moves so, about its origin. */
  public void inertiaOf(RigidPiece piece, MutableWrench load) {
    MutableVector centre = turn(first.set(piece.centre));
    accelerationAt(centre, load.force).scale(-piece.mass);
    MutableVector ownSpin = turnBack(second.set(spin));
    MutableVector momentum = third.set(ownSpin).turn(piece.inertia);
    MutableVector euler =
        turnBack(load.moment.set(spinRate)).turn(piece.inertia).addCross(1, ownSpin, momentum);
    turn(euler).scale(-1).addCross(1, centre, load.force);
  }
}
