package io.github.bladedyn.core.dynamics.internal.hub;

import io.github.bladedyn.core.dynamics.internal.system.Angle;
import java.util.function.DoubleFunction;

/**
 * The pitch of one blade against time. In each step it turns steadily to the angle that was
 * demanded, and its acceleration is the change of that rate from the step before.
 */
public final class PitchDrive implements DoubleFunction<Angle> {
  private final double offset;
  private double target;
  private double due;
  private double rate;
  private double acceleration;

  /** A blade at rest at a pitch, beyond which it is mounted by an offset, rad. */
  public PitchDrive(double pitch, double offset) {
    this.offset = offset;
    target = pitch;
  }

  /** The pitch at the end of the step, without the offset. */
  public double pitch() {
    return target;
  }

  /** Has it reach a pitch in the step that starts at a time. */
  public void demand(double pitch, double time, double step) {
    double next = (pitch - target) / step;
    acceleration = (next - rate) / step;
    rate = next;
    target = pitch;
    due = time + step;
  }

  @Override
  public Angle apply(double time) {
    return new Angle(offset + target + rate * (time - due), rate, acceleration);
  }
}
