/** The shaft and the teeter hinge, as parts of the system. Not API. */
@NullMarked
package io.github.bladedyn.core.dynamics.internal.hub;

import org.jspecify.annotations.NullMarked;
