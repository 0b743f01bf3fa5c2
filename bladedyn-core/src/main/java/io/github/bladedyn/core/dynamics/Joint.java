package io.github.bladedyn.core.dynamics;

import io.github.bladedyn.core.internal.Vec;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How a body moves on the one before it: a displacement and a rotation that are linear in the
 * shapes' amounts.
 */
final class Joint {
  /** The six parts of each shape's motion in turn, in one array for the sake of speed. */
  private final double[] parts;

  /** From the origin of the body before to this one's, when both are undeflected. */
  final Vec reach;

  Joint(Vec reach, ShapeMotions motion) {
    this.reach = reach;
    parts =
        IntStream.range(0, motion.shifts().length)
            .mapToObj(i -> motion.shifts()[i].followedBy(motion.turns()[i]))
            .flatMapToDouble(Arrays::stream)
            .toArray();
  }

  Vec shift(double[] amounts) {
    return sum(0, amounts);
  }

  /** Rodrigues' parameters. */
  Vec turn(double[] amounts) {
    return sum(3, amounts);
  }

  private Vec sum(int first, double[] amounts) {
    double x = 0;
    double y = 0;
    double z = 0;
    for (int i = 0, at = first; i < amounts.length; i++, at += 6) {
      x += amounts[i] * parts[at];
      y += amounts[i] * parts[at + 1];
      z += amounts[i] * parts[at + 2];
    }
    return new Vec(x, y, z);
  }

  /** Adds the work of a force on each shape's displacement, and of a moment on its rotation. */
  void addWork(Vec force, Vec moment, double[] sums) {
    for (int i = 0, at = 0; i < sums.length; i++, at += 6) {
      sums[i] +=
          parts[at] * force.x()
              + parts[at + 1] * force.y()
              + parts[at + 2] * force.z()
              + (parts[at + 3] * moment.x()
                  + parts[at + 4] * moment.y()
                  + parts[at + 5] * moment.z());
    }
  }

  /** How far a unit amount of one shape turns it, and moves it in blade lengths. */
  double size(int shape, double length) {
    double[] unit = new double[parts.length / 6];
    unit[shape] = 1;
    return turn(unit).size() + shift(unit).size() / length;
  }
}
