/** The wind of a site over the years. */
@NullMarked
package io.github.bladedyn.core.climate;

import org.jspecify.annotations.NullMarked;
