/** Briefs for the sizing of a blade's laminates, and for trade studies of pultruded rotors. */
@NullMarked
package io.github.bladedyn.design;

import org.jspecify.annotations.NullMarked;
