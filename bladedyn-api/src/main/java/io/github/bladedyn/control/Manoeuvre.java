package io.github.bladedyn.control;

import static io.github.bladedyn.Units.DEGREE;

import io.github.bladedyn.internal.Require;
import java.io.Serializable;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Something that overrides a {@link BaselineController}'s laws, from a time or a rotor speed on.
 * Once it has begun it is not undone, except by a later one of its kind.
 *
 * <pre>{@code
 * controller.plus(Manoeuvre.generatorOff().at(10)).plus(Manoeuvre.spoilers(0.5).above(14))
 * }</pre>
 */
public final class Manoeuvre implements Serializable {
  private static final long serialVersionUID = 1L;

  /** What a manoeuvre does. */
  public enum Action {
    /** The blades, or one, turn to a pitch at a steady rate. */
    PITCH,
    /** The generator has no torque until this begins. */
    GENERATOR_ON,
    /** The generator loses its torque at once. */
    GENERATOR_OFF,
    /** The generator is taken off as soon as it gives no power. */
    GENERATOR_RELEASE,
    /** The brake's torque rises steadily to its whole. */
    BRAKE,
    /** The spoilers deploy steadily. */
    SPOILERS
  }

  private record Deed(Action action, double pitch, double rate, int blade)
      implements Serializable {}

  private record Values(Deed deed, double time, double speed, double delay)
      implements Serializable {}

  private final Values values;

  private Manoeuvre(Deed deed, double time, double speed, double delay) {
    values = new Values(deed, time, speed, delay);
  }

  private static Manoeuvre of(Action action, double pitch, double rate) {
    double never = Double.POSITIVE_INFINITY;
    return new Manoeuvre(new Deed(action, pitch, rate, 0), never, never, 0);
  }

  /** Turns all the blades to a pitch (rad) at a rate (rad/s). */
  public static Manoeuvre pitchTo(double angle, double rate) {
    return of(
        Action.PITCH,
        Require.angle("final pitch", angle, 180),
        Require.positive("pitch rate", rate));
  }

  /** Connects the generator. It is off until then, unless it is to be lost at an earlier time. */
  public static Manoeuvre generatorOn() {
    return of(Action.GENERATOR_ON, 0, 0);
  }

  /** Loses the generator, as when the grid fails. */
  public static Manoeuvre generatorOff() {
    return of(Action.GENERATOR_OFF, 0, 0);
  }

  /** Takes the generator off as soon as it gives no power, so that it does not drive the rotor. */
  public static Manoeuvre generatorRelease() {
    return of(Action.GENERATOR_RELEASE, 0, 0);
  }

  /** Applies the brake, whose torque rises over some time, s. */
  public static Manoeuvre brake(double rise) {
    return of(Action.BRAKE, 0, 1 / Require.nonNegative("time to apply the brake", rise));
  }

  /** Deploys the spoilers over some time, s. */
  public static Manoeuvre spoilers(double rise) {
    return of(Action.SPOILERS, 0, 1 / Require.nonNegative("time to deploy the spoilers", rise));
  }

  /** A normal stop: the blades feather to 90° at a rate (rad/s), and the generator is released. */
  public static List<Manoeuvre> normalStop(double rate) {
    return List.of(pitchTo(90 * DEGREE, rate), generatorRelease());
  }

  /**
   * An emergency stop: the generator is lost, the blades feather to 90° at a rate (rad/s), and the
   * brake is applied over some time (s).
   */
  public static List<Manoeuvre> emergencyStop(double rate, double rise) {
    return List.of(generatorOff(), pitchTo(90 * DEGREE, rate), brake(rise));
  }

  /** This turn of the pitch for one blade alone, numbered from 1. */
  public Manoeuvre ofBlade(int number) {
    Require.check(action() == Action.PITCH, "blade", number, "left out, except for a pitch");
    Deed own = new Deed(action(), pitch(), rate(), (int) Require.positive("blade number", number));
    return new Manoeuvre(own, time(), speed(), delay());
  }

  /** This manoeuvre, set off at a time, s. */
  public Manoeuvre at(double time) {
    return new Manoeuvre(values.deed, Require.nonNegative("time", time), speed(), delay());
  }

  /** This manoeuvre, set off when the rotor first passes a speed (rad/s), if that is earlier. */
  public Manoeuvre above(double speed) {
    return new Manoeuvre(values.deed, time(), Require.nonNegative("speed", speed), delay());
  }

  /** This manoeuvre, begun some time (s) after it is set off. */
  public Manoeuvre after(double delay) {
    return new Manoeuvre(values.deed, time(), speed(), Require.nonNegative("delay", delay));
  }

  /** What it does. */
  public Action action() {
    return values.deed.action;
  }

  /** The final pitch, rad; 0 for another action. */
  public double pitch() {
    return values.deed.pitch;
  }

  /** The rate of the pitch in rad/s, or of the brake's or the spoilers' share in 1/s. */
  public double rate() {
    return values.deed.rate;
  }

  /** The blade that it turns; empty for all. */
  public OptionalInt blade() {
    return values.deed.blade == 0 ? OptionalInt.empty() : OptionalInt.of(values.deed.blade);
  }

  /** The time that sets it off, s; infinite if none does. */
  public double time() {
    return values.time;
  }

  /** The rotor speed that sets it off, rad/s; infinite if none does. */
  public double speed() {
    return values.speed;
  }

  /** The time from then until it begins, s. */
  public double delay() {
    return values.delay;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Manoeuvre that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return values.toString().replaceFirst("Values", "Manoeuvre");
  }
}
