package io.github.bladedyn.control;

import io.github.bladedyn.internal.Require;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a {@link Controller} asks for until its next step. Every value is finite. */
public final class Demands {
  private record Values(
      double torque, double slope, List<Double> pitches, double brake, double spoilers) {}

  private final Values values;

  private Demands(
      double torque, double slope, List<Double> pitches, double brake, double spoilers) {
    values = new Values(torque, slope, pitches, brake, spoilers);
  }

  /**
   * A generator's torque against its rotation, N·m on its own side of the gearbox. The blades keep
   * their pitch, the brake is off and the spoilers are stowed.
   */
  public static Demands ofTorque(double torque) {
    return new Demands(Require.finite("demanded torque", torque), 0, List.of(), 0, 0);
  }

  /**
   * These demands with a torque that rises with the generator's speed during the step, in
   * N·m·s/rad. That follows an induction generator's slip, however long the step is.
   */
  public Demands withTorqueSlope(double slope) {
    return new Demands(
        torque(), Require.finite("slope of the torque", slope), pitches(), brake(), spoilers());
  }

  /** These demands with all the blades at one pitch by the next step, in rad toward feather. */
  public Demands withPitch(double angle) {
    return withPitches(List.of(angle));
  }

  /** These demands with a pitch for each blade, from blade 1. */
  public Demands withPitches(List<Double> angles) {
    for (double angle : angles) {
      Require.angle("demanded pitch", angle, 360);
    }
    return new Demands(torque(), torqueSlope(), List.copyOf(angles), brake(), spoilers());
  }

  /** These demands with a share, from 0 to 1, of the brake's torque. */
  public Demands withBrake(double share) {
    double checked = Require.between("demanded share of the brake", share, 0, 1);
    return new Demands(torque(), torqueSlope(), pitches(), checked, spoilers());
  }

  /** These demands with the spoilers deployed by a share, from 0 to 1. */
  public Demands withSpoilers(double share) {
    double checked = Require.between("demanded share of the spoilers", share, 0, 1);
    return new Demands(torque(), torqueSlope(), pitches(), brake(), checked);
  }

  /** The generator's torque at the speed that was measured, N·m. */
  public double torque() {
    return values.torque;
  }

  /** How it rises with that speed, N·m·s/rad. */
  public double torqueSlope() {
    return values.slope;
  }

  /** One pitch for each blade, one for all, or none if they keep theirs. */
  public List<Double> pitches() {
    return values.pitches;
  }

  /** The share of the brake's torque. */
  public double brake() {
    return values.brake;
  }

  /** How far the spoilers are deployed. */
  public double spoilers() {
    return values.spoilers;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Demands that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return values.toString().replaceFirst("Values", "Demands");
  }
}
