/** Sizing of a blade's laminates for strength, buckling, tip deflection and frequencies. */
@NullMarked
package io.github.bladedyn.core.sizing;

import org.jspecify.annotations.NullMarked;
