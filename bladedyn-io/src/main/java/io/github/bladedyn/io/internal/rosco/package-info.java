/** The table of rotor performance that ROSCO reads. */
@NullMarked
package io.github.bladedyn.io.internal.rosco;

import org.jspecify.annotations.NullMarked;
