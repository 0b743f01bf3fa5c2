package io.github.bladedyn.rotor;

import java.io.Serializable;

/**
 * Finds how the rotor's wake changes the flow at one blade element. An implementation is stateless,
 * thread-safe and deterministic, and answers for any flow, even none or a reversed one.
 */
@FunctionalInterface
public interface InflowModel extends Serializable {
  /** The velocity that the wake induces at the element. */
  Induction solve(ElementFlow flow);

  /**
   * Whether an element's flow is taken across its span as it lies. If not, it is taken as though
   * the element did not lean within the rotor's plane, whether by sweep or by deflection, and that
   * plane tilts with a teetering hub.
   */
  default boolean followsSweep() {
    return true;
  }

  /**
   * The induction in a flow, given what it would be with no skew. A dynamic wake needs both, and a
   * model that only corrects the one for the other can spare a second solution.
   */
  default Induction withSkew(ElementFlow flow, Induction even) {
    return solve(flow);
  }
}
