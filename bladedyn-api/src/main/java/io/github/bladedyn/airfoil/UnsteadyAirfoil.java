package io.github.bladedyn.airfoil;

import java.io.Serializable;

/**
 * A model of how an airfoil's loads lag behind its motion, in attached flow and in stall. It is an
 * immutable value: the solver holds the states, and hands them in. {@code bladedyn-aero} has Øye's
 * model, and that of Hansen, Gaunaa and Madsen.
 */
@FunctionalInterface
public interface UnsteadyAirfoil extends Serializable {
  /**
   * The static polar alone, at the angle of the aerodynamic centre, as AeroDyn has it with no
   * unsteady model. A run that is given no model at all also has Theodorsen's damping of elastic
   * twist.
   */
  static UnsteadyAirfoil none() {
    return StaticAirfoil.INSTANCE;
  }

  /** The equations of a section with some polars and a chord, m. */
  Equations on(PolarBlend polars, double chord);

  /**
   * Whether the coefficients hold the lift and moment that the pitch rate gives in Theodorsen's
   * theory. If so, a solver adds his terms in the accelerations, which no coefficient can hold in
   * still air. If not, it adds only his damping of elastic twist.
   */
  default boolean hasAddedMass() {
    return false;
  }

  /**
   * The equations of one section, ẋ = f(flow, x). They keep nothing between calls, and give finite
   * values for any flow. Each state is of order 1, as an angle in rad or a coefficient is.
   */
  interface Equations {
    /** The number of states, which may be 0. */
    int stateCount();

    /** Writes the states at which nothing changes if a flow is held. */
    void steady(AirfoilFlow flow, double[] states);

    /** Writes the rate of each state, per second. */
    void rates(AirfoilFlow flow, double[] states, double[] rates);

    /**
     * The lift across the flow, the drag along it, and the moment about the aerodynamic centre.
     * With steady states and no pitch rate, they are those of the static polar.
     */
    Coefficients coefficients(AirfoilFlow flow, double[] states);
  }
}
