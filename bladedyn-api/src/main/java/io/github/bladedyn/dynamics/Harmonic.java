package io.github.bladedyn.dynamics;

import java.io.Serializable;

/** The part cosine × cos nψ + sine × sin nψ of a periodic value, at blade 1's azimuth ψ. */
public record Harmonic(double cosine, double sine) implements Serializable {
  /** Half of its range. */
  public double amplitude() {
    return Math.hypot(cosine, sine);
  }

  /** The value of nψ at its peak, within ±π. */
  public double phase() {
    return Math.atan2(sine, cosine);
  }
}
