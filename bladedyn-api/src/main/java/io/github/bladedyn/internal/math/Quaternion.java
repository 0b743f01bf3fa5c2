package io.github.bladedyn.internal.math;

import java.io.Serializable;

/** A rotation, as a unit quaternion. */
public record Quaternion(double w, double x, double y, double z) implements Serializable {
  public static final Quaternion NONE = new Quaternion(1, 0, 0, 0);

  public static Quaternion about(Vector3 axis, double angle) {
    double sine = Math.sin(angle / 2);
    return new Quaternion(Math.cos(angle / 2), sine * axis.x(), sine * axis.y(), sine * axis.z());
  }

  /** The rotation of a matrix, which must be under 180°. */
  public static Quaternion of(Matrix3 m) {
    double twice = Math.sqrt(1 + m.trace());
    return new Quaternion(
        twice / 2,
        (m.zy() - m.yz()) / (2 * twice),
        (m.xz() - m.zx()) / (2 * twice),
        (m.yx() - m.xy()) / (2 * twice));
  }

  /** From Rodrigues' parameters: the axis times 2 tan(angle / 2). */
  public static Quaternion ofRodrigues(Vector3 c) {
    double half = 1 / Math.sqrt(4 + c.dot(c));
    return new Quaternion(2 * half, half * c.x(), half * c.y(), half * c.z());
  }

  /** The rate of Rodrigues' parameters c that goes with a curvature in the turned axes. */
  public static Vector3 rodriguesRate(Vector3 c, Vector3 curvature) {
    return curvature.plus(0.5, c.cross(curvature)).plus(c.dot(curvature) / 4, c);
  }

  public Vector3 rodrigues() {
    return new Vector3(2 * x / w, 2 * y / w, 2 * z / w);
  }

  /** This rotation followed by another about the turned axes. */
  public Quaternion then(Quaternion b) {
    return new Quaternion(
        w * b.w - x * b.x - y * b.y - z * b.z,
        w * b.x + x * b.w + y * b.z - z * b.y,
        w * b.y + y * b.w + z * b.x - x * b.z,
        w * b.z + z * b.w + x * b.y - y * b.x);
  }

  public Quaternion inverse() {
    return new Quaternion(-w, x, y, z);
  }

  /** How far the end of a vector moves; found so, a small motion keeps its digits. */
  public Vector3 change(Vector3 vector) {
    Vector3 axis = new Vector3(x, y, z);
    Vector3 across = axis.cross(vector).times(2);
    return axis.cross(across).plus(w, across);
  }

  public Vector3 apply(Vector3 vector) {
    return vector.plus(change(vector));
  }

  /**
   * As a tilt about an axis in the x-y plane and then a twist about the tilted z, each within 180°.
   */
  public Vector3 tiltAndTwist() {
    double twist = z == 0 ? 0 : 2 * Math.atan(z / w);
    Quaternion tilt = then(about(Vector3.SPANWISE, -twist));
    double sine = Math.hypot(tilt.x, tilt.y);
    double factor = sine == 0 ? 0 : 2 * Math.atan(sine / tilt.w) / sine;
    return new Vector3(factor * tilt.x, factor * tilt.y, twist);
  }

  /** How fast the twist of {@link #tiltAndTwist} grows under a curvature in the turned axes. */
  public double twistRate(Vector3 curvature) {
    return curvature.z()
        + (curvature.x() * (z * x - w * y) + curvature.y() * (w * x + z * y)) / (w * w + z * z);
  }

  public Wrench apply(Wrench load) {
    return new Wrench(apply(load.force()), apply(load.moment()));
  }
}
