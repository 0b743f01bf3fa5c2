/**
 * Rainflow counting, equivalent loads, and life by Miner's rule. A cycle is always given by its
 * range.
 */
@NullMarked
package io.github.bladedyn.core.fatigue;

import org.jspecify.annotations.NullMarked;
