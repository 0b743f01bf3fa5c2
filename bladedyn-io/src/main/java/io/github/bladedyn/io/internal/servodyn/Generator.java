package io.github.bladedyn.io.internal.servodyn;

import io.github.bladedyn.control.Control;
import io.github.bladedyn.control.TorqueLaw;

/**
 * One of ServoDyn's own laws of torque against speed.
 *
 * @param control for the speeds at which it has a steady state
 * @param law for any speed
 */
record Generator(Control control, TorqueLaw law) {}
