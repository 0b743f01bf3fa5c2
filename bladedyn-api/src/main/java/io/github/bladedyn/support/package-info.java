/** The rigid tower and the nacelle that carry a rotor. */
@NullMarked
package io.github.bladedyn.support;

import org.jspecify.annotations.NullMarked;
