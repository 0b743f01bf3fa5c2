/** Many independent cases over all cores. */
@NullMarked
package io.github.bladedyn.core.batch;

import org.jspecify.annotations.NullMarked;
