/**
 * The motion and loads of a rotor in time: problems, channels, results and the solver's interface.
 */
@NullMarked
package io.github.bladedyn.dynamics;

import org.jspecify.annotations.NullMarked;
