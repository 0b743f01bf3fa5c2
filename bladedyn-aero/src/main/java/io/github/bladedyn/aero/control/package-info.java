/** Tunes the built-in controller to a rotor. */
@NullMarked
package io.github.bladedyn.aero.control;

import org.jspecify.annotations.NullMarked;
