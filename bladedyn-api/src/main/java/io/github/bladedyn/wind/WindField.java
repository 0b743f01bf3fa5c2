package io.github.bladedyn.wind;

import java.util.List;

/** The wind in one run. Only that run uses it, so it may remember what it last computed. */
@FunctionalInterface
public interface WindField {
  /** The velocity at a time (s) and a place (m from the tower's axis at hub height). */
  WindVelocity at(double time, double x, double y, double z);

  /** The longest time step that follows this wind, s. */
  default double longestStep() {
    return Double.POSITIVE_INFINITY;
  }

  /** What is doubtful about this wind in the run so far. */
  default List<String> warnings() {
    return List.of();
  }
}
