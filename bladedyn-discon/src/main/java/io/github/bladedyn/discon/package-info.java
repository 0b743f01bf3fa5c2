/** Runs a controller that is a native library with Bladed's interface, such as ROSCO. */
@NullMarked
package io.github.bladedyn.discon;

import org.jspecify.annotations.NullMarked;
