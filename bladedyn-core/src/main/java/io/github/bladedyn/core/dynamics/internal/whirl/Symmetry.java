package io.github.bladedyn.core.dynamics.internal.whirl;

import io.github.bladedyn.dynamics.DynamicProblem;
import java.util.stream.IntStream;

/**
 * How a rotor's equations repeat as it turns, and so which harmonics of the azimuth its motion
 * needs. Three or more equal blades need only Coleman's, which are exact. A parked rotor needs
 * none. Any other rotor needs Hill's series, which is cut off.
 *
 * @param alike whether the blades are equal, and turn
 */
record Symmetry(int blades, boolean turning, boolean alike) {
  static Symmetry of(DynamicProblem problem) {
    boolean turning = problem.point().rotorSpeed() > 0;
    return new Symmetry(
        problem.rotor().bladeCount(), turning, turning && problem.variants().isEmpty());
  }

  /** Whether the harmonics are those of Hill's series. */
  boolean isCutOff() {
    return turning && !(alike && blades > 2);
  }

  /** How many times the equations repeat in a revolution. */
  int repeats() {
    return alike ? blades : 1;
  }

  /** The highest harmonic of a blade's motion. */
  int highest() {
    int coleman = turning ? (blades - 1) / 2 : 0;
    return !isCutOff() ? coleman : alike ? 3 : Math.max(1, coleman) + 1;
  }

  /** The highest of the shaft's and the tower's. */
  int highestOfSupport() {
    return isCutOff() ? highest() + 1 : 0;
  }

  /**
   * Azimuths over which the mean of the equations in those harmonics is exact. Their own
   * coefficients have harmonics up to the second.
   */
  double[] azimuths(double first) {
    int count = isCutOff() ? (2 * highestOfSupport() + 2) / repeats() + 1 : 1;
    return IntStream.range(0, count)
        .mapToDouble(i -> first + 2 * Math.PI * i / (count * repeats()))
        .toArray();
  }

  /** The angle by which a blade, counted from 0, is ahead of the first. */
  double lead(int blade) {
    return 2 * Math.PI * blade / blades;
  }
}
