package io.github.bladedyn.core.dynamics.internal.system;

/** How much of the air's side an evaluation finds anew. */
public enum AirUpdate {
  /** The wind, the wake and the loads. */
  WAKE,
  /** The wind and the loads, in the wake that was last found. */
  WIND,
  /** The loads, in the wind and wake that were last found. */
  LOADS,
  /** Nothing: there are no air loads. */
  VACUUM
}
