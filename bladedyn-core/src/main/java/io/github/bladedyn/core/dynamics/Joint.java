package io.github.bladedyn.core.dynamics;

import io.github.bladedyn.core.internal.Vec;

/**
 * How a body moves on the one before it: a displacement and a rotation that are linear in the
 * shapes' amounts.
 */
final class Joint {
  private final ShapeMotions motion;

  /** From the origin of the body before to this one's, when both are undeflected. */
  final Vec reach;

  Joint(Vec reach, ShapeMotions motion) {
    this.reach = reach;
    this.motion = motion;
  }

  Vec shift(double[] amounts) {
    return Vec.ZERO.plusSum(1, amounts, motion.shifts(), 0);
  }

  /** Rodrigues' parameters. */
  Vec turn(double[] amounts) {
    return Vec.ZERO.plusSum(1, amounts, motion.turns(), 0);
  }

  /** Adds the work of a force on each shape's displacement, and of a moment on its rotation. */
  void addWork(Vec force, Vec moment, double[] sums) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += motion.shifts()[i].dot(force) + motion.turns()[i].dot(moment);
    }
  }

  /** How far a unit amount of one shape turns it, and moves it in blade lengths. */
  double size(int shape, double length) {
    return motion.turns()[shape].size() + motion.shifts()[shape].size() / length;
  }
}
