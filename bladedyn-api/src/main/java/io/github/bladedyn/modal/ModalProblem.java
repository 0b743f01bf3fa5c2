package io.github.bladedyn.modal;

import io.github.bladedyn.Units;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.internal.Require;
import java.io.Serializable;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A blade, the speed and pitch at which it turns, and how many of its modes are wanted. */
public final class ModalProblem implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final int MOST_MODES = 200;

  private record Values(Blade blade, double rotorSpeed, double pitch, int count)
      implements Serializable {}

  private final Values values;

  private ModalProblem(Blade blade, double rotorSpeed, double pitch, int count) {
    Require.between("number of modes", count, 1, MOST_MODES);
    values =
        new Values(
            Objects.requireNonNull(blade, "blade"),
            Require.nonNegative("rotor speed", rotorSpeed),
            Require.angle("pitch", pitch, 180),
            count);
  }

  /** The ten lowest modes of a blade at rest and at zero pitch. */
  public static ModalProblem of(Blade blade) {
    return new ModalProblem(blade, 0, 0, 10);
  }

  /**
   * The ten lowest modes of a blade at the rotor speed and pitch that a file states, or else at
   * rest.
   */
  public static ModalProblem of(BladeDescription description, Blade blade) {
    return of(blade).atRotorSpeed(description.rotorSpeed()).atPitch(description.pitch());
  }

  /** This problem for another blade. */
  public ModalProblem withBlade(Blade other) {
    return new ModalProblem(other, rotorSpeed(), pitch(), count());
  }

  /** This problem at a rotor speed in rad/s. */
  public ModalProblem atRotorSpeed(double speed) {
    return new ModalProblem(blade(), speed, pitch(), count());
  }

  /** This problem at a rotor speed in revolutions per minute. */
  public ModalProblem atRpm(double rpm) {
    return atRotorSpeed(Require.nonNegative("rpm", rpm) * Units.RPM);
  }

  /** This problem at a pitch in rad toward feather. */
  public ModalProblem atPitch(double angle) {
    return new ModalProblem(blade(), rotorSpeed(), angle, count());
  }

  /** This problem at a pitch in degrees toward feather. */
  public ModalProblem atPitchDegrees(double degrees) {
    return atPitch(degrees * Units.DEGREE);
  }

  /** This problem for another number of the lowest modes, from 1 to 200. */
  public ModalProblem lowest(int count) {
    return new ModalProblem(blade(), rotorSpeed(), pitch(), count);
  }

  /** The blade. */
  public Blade blade() {
    return values.blade;
  }

  /** The rotor speed, rad/s. */
  public double rotorSpeed() {
    return values.rotorSpeed;
  }

  /** The pitch, in rad toward feather. */
  public double pitch() {
    return values.pitch;
  }

  /** How many modes are wanted. */
  public int count() {
    return values.count;
  }

  /** What this problem has, so that a solver can refuse or warn of what it does not model. */
  public Set<BladeFeature> features() {
    return Features.of(this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ModalProblem that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return values.toString().replaceFirst("Values", "ModalProblem");
  }
}
