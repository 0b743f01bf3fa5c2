package io.github.bladedyn.core.dynamics;

/** The amounts of a blade's shapes, and their first two derivatives in time. */
@SuppressWarnings("ArrayRecordComponent") // Working arrays, which a step changes in place.
record Coordinates(double[] amounts, double[] rates, double[] accelerations) {
  static Coordinates atRest(double[] amounts) {
    return new Coordinates(amounts.clone(), new double[amounts.length], new double[amounts.length]);
  }

  Coordinates copy() {
    return new Coordinates(amounts.clone(), rates.clone(), accelerations.clone());
  }

  void set(Coordinates other) {
    System.arraycopy(other.amounts, 0, amounts, 0, amounts.length);
    System.arraycopy(other.rates, 0, rates, 0, amounts.length);
    System.arraycopy(other.accelerations, 0, accelerations, 0, amounts.length);
  }

  /**
   * Sets one coordinate by Newmark's rule, a step after another state and with a new acceleration.
   * With β = 1/4 and γ = 1/2 that is the trapezoid rule.
   */
  void follow(Coordinates old, int i, double step, double beta, double gamma, double acceleration) {
    double change = acceleration - old.accelerations[i];
    amounts[i] =
        old.amounts[i] + step * (old.rates[i] + step * (old.accelerations[i] / 2 + beta * change));
    rates[i] = old.rates[i] + step * (old.accelerations[i] + gamma * change);
    accelerations[i] = acceleration;
  }
}
