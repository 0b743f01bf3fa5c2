/** All the blades on their shaft and tower, about a steady state, and the names of their modes. */
@NullMarked
package io.github.bladedyn.core.dynamics.internal.whirl;

import org.jspecify.annotations.NullMarked;
