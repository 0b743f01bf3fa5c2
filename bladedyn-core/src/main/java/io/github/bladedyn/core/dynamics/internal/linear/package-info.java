/** Linear equations of motion with lag states, and their eigenvalues. */
@NullMarked
package io.github.bladedyn.core.dynamics.internal.linear;

import org.jspecify.annotations.NullMarked;
