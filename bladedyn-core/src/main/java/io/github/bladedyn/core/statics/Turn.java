package io.github.bladedyn.core.statics;

import io.github.bladedyn.core.internal.Vec;
import io.github.bladedyn.core.internal.Wrench;
import java.io.Serializable;

/** A rotation, as a unit quaternion. */
record Turn(double w, double x, double y, double z) implements Serializable {
  static final Turn NONE = new Turn(1, 0, 0, 0);

  static Turn about(Vec axis, double angle) {
    double sine = Math.sin(angle / 2);
    return new Turn(Math.cos(angle / 2), sine * axis.x(), sine * axis.y(), sine * axis.z());
  }

  /** From Rodrigues' parameters: the axis times 2 tan(angle / 2). */
  static Turn ofRodrigues(Vec c) {
    double half = 1 / Math.sqrt(4 + c.dot(c));
    return new Turn(2 * half, half * c.x(), half * c.y(), half * c.z());
  }

  /** The rate of Rodrigues' parameters c that goes with a curvature in the turned axes. */
  static Vec rodriguesRate(Vec c, Vec curvature) {
    return curvature.plus(0.5, c.cross(curvature)).plus(c.dot(curvature) / 4, c);
  }

  Vec rodrigues() {
    return new Vec(2 * x / w, 2 * y / w, 2 * z / w);
  }

  /** This rotation followed by another about the turned axes. */
  Turn then(Turn b) {
    return new Turn(
        w * b.w - x * b.x - y * b.y - z * b.z,
        w * b.x + x * b.w + y * b.z - z * b.y,
        w * b.y + y * b.w + z * b.x - x * b.z,
        w * b.z + z * b.w + x * b.y - y * b.x);
  }

  Turn inverse() {
    return new Turn(-w, x, y, z);
  }

  /** How far the end of a vector moves; found so, a small motion keeps its digits. */
  Vec change(Vec vector) {
    Vec axis = new Vec(x, y, z);
    Vec across = axis.cross(vector).times(2);
    return axis.cross(across).plus(w, across);
  }

  Vec apply(Vec vector) {
    return vector.plus(change(vector));
  }

  /**
   * As a tilt about an axis in the x-y plane and then a twist about the tilted z, each within 180°.
   */
  Vec tiltAndTwist() {
    double twist = z == 0 ? 0 : 2 * Math.atan(z / w);
    Turn tilt = then(about(Vec.SPANWISE, -twist));
    double sine = Math.hypot(tilt.x, tilt.y);
    double factor = sine == 0 ? 0 : 2 * Math.atan(sine / tilt.w) / sine;
    return new Vec(factor * tilt.x, factor * tilt.y, twist);
  }

  /** How fast the twist of {@link #tiltAndTwist} grows under a curvature in the turned axes. */
  double twistRate(Vec curvature) {
    return curvature.z()
        + (curvature.x() * (z * x - w * y) + curvature.y() * (w * x + z * y)) / (w * w + z * z);
  }

  Wrench apply(Wrench load) {
    return new Wrench(apply(load.force()), apply(load.moment()));
  }
}
