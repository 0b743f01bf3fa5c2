/** What the readers of binary files share. */
@NullMarked
package io.github.bladedyn.io.internal.binary;

import org.jspecify.annotations.NullMarked;
