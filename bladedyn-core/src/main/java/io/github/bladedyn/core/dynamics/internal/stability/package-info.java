/** One blade about its steady state: its modes, with their names and shapes. */
@NullMarked
package io.github.bladedyn.core.dynamics.internal.stability;

import org.jspecify.annotations.NullMarked;
