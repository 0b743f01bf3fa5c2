/** Models of an airfoil whose loads lag behind its motion: the shed wake and dynamic stall. */
@NullMarked
package io.github.bladedyn.aero.unsteady;

import org.jspecify.annotations.NullMarked;
