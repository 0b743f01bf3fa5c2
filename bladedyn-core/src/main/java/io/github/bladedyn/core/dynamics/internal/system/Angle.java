package io.github.bladedyn.core.dynamics.internal.system;

import java.util.function.DoubleFunction;

/** An angle in rad, with its first two derivatives in time. */
public record Angle(double value, double rate, double acceleration) {
  public static final Angle ZERO = new Angle(0, 0, 0);

  /** An angle against time, which has a value at time 0 and changes at a steady rate. */
  public static DoubleFunction<Angle> steady(double first, double rate) {
    return time -> new Angle(first + rate * time, rate, 0);
  }
}
