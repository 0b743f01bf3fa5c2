package io.github.bladedyn.core.internal;

import io.github.bladedyn.load.BladeVector;
import java.io.Serializable;

/** A vector in the blade's axes. It checks nothing, so that a wild iterate can run its course. */
public record Vec(double x, double y, double z) implements Serializable {
  public static final Vec ZERO = new Vec(0, 0, 0);
  public static final Vec SPANWISE = new Vec(0, 0, 1);

  public static Vec of(BladeVector vector) {
    return new Vec(vector.flap(), vector.edge(), vector.axial());
  }

  public static Vec of(double[] values) {
    return new Vec(values[0], values[1], values[2]);
  }

  /** A multiple of the weighted sum of the vectors from an index on, added to this one. */
  public Vec plusSum(double factor, double[] weights, Vec[] vectors, int first) {
    double sumX = 0;
    double sumY = 0;
    double sumZ = 0;
    for (int j = 0; j < weights.length; j++) {
      Vec vector = vectors[first + j];
      sumX += weights[j] * vector.x;
      sumY += weights[j] * vector.y;
      sumZ += weights[j] * vector.z;
    }
    return new Vec(x + factor * sumX, y + factor * sumY, z + factor * sumZ);
  }

  public Vec plus(Vec other) {
    return new Vec(x + other.x, y + other.y, z + other.z);
  }

  public Vec plus(double factor, Vec other) {
    return new Vec(x + factor * other.x, y + factor * other.y, z + factor * other.z);
  }

  public Vec minus(Vec other) {
    return new Vec(x - other.x, y - other.y, z - other.z);
  }

  public Vec times(double factor) {
    return new Vec(factor * x, factor * y, factor * z);
  }

  public Vec cross(Vec other) {
    return new Vec(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  public double dot(Vec other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public double size() {
    return Math.sqrt(dot(this));
  }

  /** This vector and then another, as six numbers. */
  public double[] followedBy(Vec other) {
    return new double[] {x, y, z, other.x, other.y, other.z};
  }

  public Vec unit() {
    return times(1 / size());
  }

  public BladeVector toBladeVector() {
    return new BladeVector(x, y, z);
  }
}
