/**
 * Wind that varies in time and over the rotor. Its axes are fixed: x downwind, y to the left
 * looking downwind, and z up, from the point of the tower's axis at hub height.
 */
@NullMarked
package io.github.bladedyn.wind;

import org.jspecify.annotations.NullMarked;
