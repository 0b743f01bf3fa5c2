package io.github.bladedyn.control;

import io.github.bladedyn.internal.Require;
import java.io.Serializable;

/**
 * A low-pass filter, or the response of an actuator.
 *
 * @param frequency its corner, rad/s
 * @param dampingRatio that of a filter of the second order, or 0 for one of the first
 */
public record LowPass(double frequency, double dampingRatio) implements Serializable {
  /** Checks the values. */
  public LowPass {
    frequency = Require.positive("corner frequency", frequency);
    dampingRatio = Require.between("damping ratio of a filter", dampingRatio, 0, 100);
  }

  /** A filter of the first order. */
  public static LowPass firstOrder(double frequency) {
    return new LowPass(frequency, 0);
  }
}
