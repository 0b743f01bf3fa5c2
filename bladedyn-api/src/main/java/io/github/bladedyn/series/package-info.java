/** Time series, simulated or measured. */
@NullMarked
package io.github.bladedyn.series;

import org.jspecify.annotations.NullMarked;
