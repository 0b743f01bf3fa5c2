package io.github.bladedyn.rotor;

import java.io.Serializable;

/**
 * A model of how the wake lags behind the loads, ẋ = f(flow, x) at each blade element. It is an
 * immutable value: the solver holds the states and hands them in. It gives finite values for any
 * flow. The solver adds the {@link InflowModel}'s skewed wake afterwards, with no lag. {@code
 * bladedyn-aero} has Øye's model.
 */
public interface DynamicInflow extends Serializable {
  /** The number of states at each element. Each is of the size of a velocity in m/s. */
  int stateCount();

  /** Writes the states at which nothing changes if a flow is held. */
  void steady(WakeFlow flow, double[] states);

  /** Writes the rate of each state, per second. */
  void rates(WakeFlow flow, double[] states, double[] rates);

  /** The induced velocity. With steady states it is the flow's balanced one. */
  Induction induction(WakeFlow flow, double[] states);
}
