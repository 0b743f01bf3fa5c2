/** Gusts and random winds about an operating point's mean wind. */
@NullMarked
package io.github.bladedyn.aero.wind;

import org.jspecify.annotations.NullMarked;
