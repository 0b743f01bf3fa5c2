package io.github.bladedyn.core.sizing;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * A limit on the whole blade, as seen from one schedule: exact there, and an estimate near it.
 *
 * @param name the constraint, for a message
 * @param excess by what share a schedule breaks the limit; zero or less if it keeps it
 * @param state what a schedule has reached, in words
 */
record Goal(String name, ToDoubleFunction<Schedule> excess, Function<Schedule, String> state) {
  /** The share by which a limit is drawn in, to cover the error of its own calculation. */
  static final double GUARD = 2e-4;

  /** The sum of the excesses over the limits that a schedule breaks. */
  static double violation(List<Goal> goals, Schedule schedule) {
    return goals.stream()
        .mapToDouble(goal -> Math.max(0, goal.excess.applyAsDouble(schedule)))
        .sum();
  }
}
