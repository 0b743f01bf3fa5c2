package io.github.bladedyn.control;

import java.io.Serializable;
import java.util.List;

/**
 * Sets a turbine's generator torque and pitch from what it measures. A problem that has one has a
 * rotor whose speed is free.
 *
 * <pre>{@code
 * Controller square =
 *     first -> now -> Demands.ofTorque(2.33 * now.generatorSpeed() * now.generatorSpeed());
 * Simulation run = integrator.simulate(problem.withController(square).lasting(60));
 * }</pre>
 *
 * <p>A controller is immutable and thread-safe. Whatever it remembers belongs to the {@link
 * Running} one that it starts for each run.
 *
 * <p>To start in balance, a run first starts another copy, and steps it at negative times in a
 * steady wind until the speed and pitch settle. So an event that is due at a time of zero or more
 * does not disturb the start.
 */
@FunctionalInterface
public interface Controller extends Serializable {
  /**
   * Starts a controller, whose filters and integrals should hold the state that it first measures.
   * Its first step is given those same measurements.
   */
  Running start(Measurements first);

  /** The longest time between two steps at which it works as designed, s. */
  default double longestStep() {
    return Double.POSITIVE_INFINITY;
  }

  /** A controller in one run, on one thread. */
  @FunctionalInterface
  interface Running extends AutoCloseable {
    /**
     * What to do until the next step. The steps are of equal length, and none is repeated. Any
     * exception ends the run with a {@link ControllerException}.
     */
    Demands step(Measurements now);

    /** What it left out or found doubtful, which the run's result repeats. */
    default List<String> warnings() {
      return List.of();
    }

    /** Frees what it holds. It is called once, however the run ends. */
    @Override
    default void close() {}
  }
}
