/** Stall flutter, pultruded blades, trade studies of straight rotors, and aeroelastic scaling. */
@NullMarked
package io.github.bladedyn.aero.trade;

import org.jspecify.annotations.NullMarked;
