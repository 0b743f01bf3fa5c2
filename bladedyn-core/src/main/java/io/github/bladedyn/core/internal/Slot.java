package io.github.bladedyn.core.internal;

/**
 * A vector that is changed in place, for the loops that run at every step. {@link Vec} reads better
 * but, in formulas this long, the compiler cannot leave out its allocations.
 */
public final class Slot {
  public double x;
  public double y;
  public double z;

  public static Slot of(Vec value) {
    return new Slot().set(value);
  }

  public Vec get() {
    return new Vec(x, y, z);
  }

  public Slot set(double newX, double newY, double newZ) {
    x = newX;
    y = newY;
    z = newZ;
    return this;
  }

  public Slot set(Vec value) {
    return set(value.x(), value.y(), value.z());
  }

  public Slot set(Slot other) {
    return set(other.x, other.y, other.z);
  }

  /** Takes the three values from an index on. */
  public Slot set(double[] values, int first) {
    return set(values[first], values[first + 1], values[first + 2]);
  }

  public void into(double[] values, int first) {
    values[first] = x;
    values[first + 1] = y;
    values[first + 2] = z;
  }

  public Slot setCross(Slot a, Slot b) {
    return set(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
  }

  public Slot add(Slot other) {
    return set(x + other.x, y + other.y, z + other.z);
  }

  public Slot add(double factor, Slot other) {
    return set(x + factor * other.x, y + factor * other.y, z + factor * other.z);
  }

  /** Adds a multiple of a × b. Either may be this vector. */
  public Slot addCross(double factor, Slot a, Slot b) {
    return set(
        x + factor * (a.y * b.z - a.z * b.y),
        y + factor * (a.z * b.x - a.x * b.z),
        z + factor * (a.x * b.y - a.y * b.x));
  }

  public Slot scale(double factor) {
    return set(factor * x, factor * y, factor * z);
  }

  /** Becomes a matrix times itself. */
  public Slot turn(Matrix3 m) {
    return set(
        m.xx() * x + m.xy() * y + m.xz() * z,
        m.yx() * x + m.yy() * y + m.yz() * z,
        m.zx() * x + m.zy() * y + m.zz() * z);
  }

  /** Becomes a matrix's transpose times itself, which undoes a rotation. */
  public Slot turnBack(Matrix3 m) {
    return set(
        m.xx() * x + m.yx() * y + m.zx() * z,
        m.xy() * x + m.yy() * y + m.zy() * z,
        m.xz() * x + m.yz() * y + m.zz() * z);
  }

  public double dot(Slot other) {
    return x * other.x + y * other.y + z * other.z;
  }
}
