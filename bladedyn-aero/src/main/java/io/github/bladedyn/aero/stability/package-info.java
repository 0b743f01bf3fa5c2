/** The modes of a blade in operation, their damping, and the speeds of flutter and divergence. */
@NullMarked
package io.github.bladedyn.aero.stability;

import org.jspecify.annotations.NullMarked;
