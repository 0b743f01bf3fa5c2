package io.github.bladedyn.core.dynamics.internal.system;

import java.util.Arrays;

/** The amounts of some coordinates, and their first two derivatives in time. */
@SuppressWarnings("ArrayRecordComponent") // Working arrays, which a step changes in place.
public record State(double[] amounts, double[] rates, double[] accelerations) {
  public static State atRest(double[] amounts) {
    return new State(amounts.clone(), new double[amounts.length], new double[amounts.length]);
  }

  public static State zero(int size) {
    return atRest(new double[size]);
  }

  public int size() {
    return amounts.length;
  }

  public boolean isSameAs(State other) {
    return Arrays.equals(amounts, other.amounts)
        && Arrays.equals(rates, other.rates)
        && Arrays.equals(accelerations, other.accelerations);
  }

  public void set(State other) {
    copy(other, 0, this, 0, size());
  }

  /** Copies a slice of one state into another. */
  static void copy(State from, int start, State to, int offset, int count) {
    System.arraycopy(from.amounts, start, to.amounts, offset, count);
    System.arraycopy(from.rates, start, to.rates, offset, count);
    System.arraycopy(from.accelerations, start, to.accelerations, offset, count);
  }

  /**
   * Sets one coordinate by Newmark's rule, a step after another state and with a new acceleration.
   * With β = 1/4 and γ = 1/2 that is the trapezoid rule.
   */
  public void follow(
      State old, int i, double step, double beta, double gamma, double acceleration) {
    double change = acceleration - old.accelerations[i];
    amounts[i] =
        old.amounts[i] + step * (old.rates[i] + step * (old.accelerations[i] / 2 + beta * change));
    rates[i] = old.rates[i] + step * (old.accelerations[i] + gamma * change);
    accelerations[i] = acceleration;
  }
}
