package io.github.bladedyn.control;

import java.util.OptionalDouble;

/**
 * Finds the gains of a controller for one rotor. A reader solves nothing, so it is handed one of
 * these for a file that gives no gains.
 */
@FunctionalInterface
public interface ControllerTuner {
  /**
   * A controller that holds a steady schedule.
   *
   * @param frequency of the loop that holds the speed by pitch, rad/s; empty leaves it to the tuner
   * @param dampingRatio of that loop, likewise
   */
  BaselineController tune(Control control, OptionalDouble frequency, OptionalDouble dampingRatio);
}
