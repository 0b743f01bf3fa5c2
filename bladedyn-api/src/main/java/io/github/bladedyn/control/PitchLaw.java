package io.github.bladedyn.control;

import static io.github.bladedyn.Units.DEGREE;

import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Require;
import java.io.Serializable;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/**
 * How a {@link BaselineController} pitches the blades to hold a speed. With e the filtered speed
 * less that reference, both referred to the rotor's shaft, and θ the last command,
 *
 * <pre>  pitch = (Kp(θ) e + ∫ Ki(θ) e dt) / (1 + θ / θk)</pre>
 *
 * <p>The integral's part and the whole are each held within the limits of pitch. Angles are in rad
 * toward feather, Kp is in s, and Ki has no unit.
 */
public final class PitchLaw implements Serializable {
  private static final long serialVersionUID = 1L;

  private record Gains(LookupTable proportional, LookupTable integral, double halving)
      implements Serializable {}

  private record Limits(LookupTable least, double greatest, double rate) implements Serializable {}

  private record Values(double speed, Gains gains, Limits limits, double switching)
      implements Serializable {}

  private final Values values;

  private PitchLaw(double speed, Gains gains, Limits limits, double switching) {
    double highest = Collections.max(limits.least.outputs());
    Require.check(
        limits.greatest > highest,
        "greatest pitch, in degrees",
        limits.greatest / DEGREE,
        "above the least, " + Decimals.brief(highest / DEGREE));
    double lowest = Collections.min(limits.least.outputs());
    Require.check(
        lowest > -gains.halving,
        "least pitch, in degrees",
        lowest / DEGREE,
        "above minus the pitch that halves the gains");
    values = new Values(speed, gains, limits, switching);
  }

  /**
   * A law whose gains are given at zero pitch, and have halved at a pitch θk, as the NREL 5 MW's
   * do. It pitches from 0 to 90° at any rate.
   *
   * @param speed of the rotor, rad/s
   */
  public static PitchLaw halving(double speed, double proportional, double integral, double angle) {
    return of(
        speed,
        new Gains(
            LookupTable.constant(proportional),
            LookupTable.constant(integral),
            Require.positive("pitch that halves the gains", angle)));
  }

  /** A law whose gains are tables against the pitch, with no θk. Otherwise it is as the above. */
  public static PitchLaw scheduled(double speed, LookupTable proportional, LookupTable integral) {
    return of(speed, new Gains(proportional, integral, Double.POSITIVE_INFINITY));
  }

  private static PitchLaw of(double speed, Gains gains) {
    gains.proportional.outputs().forEach(gain -> Require.nonNegative("proportional gain", gain));
    gains.integral.outputs().forEach(gain -> Require.nonNegative("integral gain", gain));
    return new PitchLaw(
        Require.positive("reference speed", speed),
        gains,
        new Limits(LookupTable.constant(0), 90 * DEGREE, Double.POSITIVE_INFINITY),
        DEGREE);
  }

  private PitchLaw with(LookupTable least, double greatest, double rate) {
    return new PitchLaw(speed(), values.gains, new Limits(least, greatest, rate), switchingPitch());
  }

  /** This law with another least pitch. */
  public PitchLaw withLeast(double angle) {
    return withLeast(LookupTable.constant(angle));
  }

  /**
   * This law with a least pitch against the wind, m/s. The wind is that at the hub, through a
   * first-order filter with a time constant of 10 s.
   */
  public PitchLaw withLeast(LookupTable angles) {
    angles.outputs().forEach(angle -> Require.angle("least pitch", angle, 180));
    return with(angles, greatest(), greatestRate());
  }

  /** This law with another greatest pitch. */
  public PitchLaw withGreatest(double angle) {
    return with(least(), Require.angle("greatest pitch", angle, 180), greatestRate());
  }

  /** This law with a greatest rate either way, rad/s. */
  public PitchLaw withGreatestRate(double rate) {
    return with(least(), greatest(), Require.positive("greatest pitch rate", rate));
  }

  /** This law with another {@link #switchingPitch()}. */
  public PitchLaw withSwitchingPitch(double angle) {
    return new PitchLaw(
        speed(), values.gains, values.limits, Require.positive("switching pitch", angle));
  }

  /** The rotor speed that it holds, rad/s. */
  public double speed() {
    return values.speed;
  }

  /** Kp against the pitch. */
  public LookupTable proportional() {
    return values.gains.proportional;
  }

  /** Ki against the pitch. */
  public LookupTable integral() {
    return values.gains.integral;
  }

  /** θk; infinite if the gains are tables. */
  public double halvingPitch() {
    return values.gains.halving;
  }

  /** The least pitch against the wind. With one row, it is the same in any wind. */
  public LookupTable least() {
    return values.limits.least;
  }

  /** The greatest pitch. */
  public double greatest() {
    return values.limits.greatest;
  }

  /** The greatest rate, rad/s; infinite if there is no limit. */
  public double greatestRate() {
    return values.limits.rate;
  }

  /**
   * How far above the least pitch the command must be for the torque to stay at its rating,
   * whatever the speed. It is 1° unless it was set.
   */
  public double switchingPitch() {
    return values.switching;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PitchLaw that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return values.toString().replaceFirst("Values", "PitchLaw");
  }
}
