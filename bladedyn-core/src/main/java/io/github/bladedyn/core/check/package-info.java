/** Checks for values that are allowed, but are more likely a slip than a blade. */
@NullMarked
package io.github.bladedyn.core.check;

import org.jspecify.annotations.NullMarked;
