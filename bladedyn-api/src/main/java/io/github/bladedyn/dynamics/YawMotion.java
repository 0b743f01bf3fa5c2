package io.github.bladedyn.dynamics;

import io.github.bladedyn.internal.Require;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** How the nacelle turns from the operating point's yaw, anticlockwise seen from above. */
public final class YawMotion implements Serializable {
  private static final long serialVersionUID = 1L;

  private record Values(boolean free, double rate, double amplitude, double frequency)
      implements Serializable {}

  private final Values values;

  private YawMotion(boolean free, double rate, double amplitude, double frequency) {
    values = new Values(free, rate, amplitude, frequency);
  }

  /** It does not. */
  public static YawMotion fixed() {
    return steady(0);
  }

  /** At a steady rate, rad/s. Periodic loads are those as it passes the operating point's yaw. */
  public static YawMotion steady(double rate) {
    return new YawMotion(false, Require.between("yaw rate", rate, -100, 100), 0, 0);
  }

  /** As amplitude (rad) × sin(2π t / period), with the period in s: FLAP's eq. 33. */
  public static YawMotion sinusoidal(double amplitude, double period) {
    return new YawMotion(
        false,
        0,
        Require.angle("yaw amplitude", amplitude, 180),
        2 * Math.PI / Require.positive("yaw period", period));
  }

  /** As the rotor's loads drive it, from rest. */
  public static YawMotion free() {
    return new YawMotion(true, 0, 0, 0);
  }

  /** Whether the nacelle is free. */
  public boolean isFree() {
    return values.free;
  }

  /** The angular frequency of a sinusoidal motion, rad/s; otherwise 0. */
  public double angularFrequency() {
    return values.frequency;
  }

  /** How far a prescribed motion has turned at a time (s), rad. */
  public double angleAt(double time) {
    return values.rate * time + values.amplitude * Math.sin(values.frequency * time);
  }

  /** Its rate, rad/s. */
  public double rateAt(double time) {
    return values.rate + values.amplitude * values.frequency * Math.cos(values.frequency * time);
  }

  /** Its acceleration, rad/s². */
  public double accelerationAt(double time) {
    return -values.amplitude
        * values.frequency
        * values.frequency
        * Math.sin(values.frequency * time);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof YawMotion that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return values.toString().replaceFirst("Values", "YawMotion");
  }
}
