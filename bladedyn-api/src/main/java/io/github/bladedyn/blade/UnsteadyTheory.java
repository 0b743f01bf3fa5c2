package io.github.bladedyn.blade;

/**
 * The model of unsteady air loads that a turbine's file asks for. {@code DefaultUnsteadyAirfoil} in
 * {@code bladedyn-aero} makes the model itself. Later releases may add models.
 */
public enum UnsteadyTheory {
  /** Static polars. */
  NONE,
  /** Øye's lag of separation. */
  OYE,
  /** The four states of Hansen, Gaunaa and Madsen, with Theodorsen's added mass. */
  HGM
}
