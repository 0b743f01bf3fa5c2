/** The shapes of a tower, and the tower and nacelle as parts of the system. */
@NullMarked
package io.github.bladedyn.core.dynamics.internal.tower;

import org.jspecify.annotations.NullMarked;
