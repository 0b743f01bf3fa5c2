/** The response of a rotor in time: FLAP's model, the coupled model, and free yaw. */
@NullMarked
package io.github.bladedyn.core.dynamics;

import org.jspecify.annotations.NullMarked;
