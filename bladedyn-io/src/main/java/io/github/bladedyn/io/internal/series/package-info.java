/** Time series in text, and in OpenFAST's binary form. */
@NullMarked
package io.github.bladedyn.io.internal.series;

import org.jspecify.annotations.NullMarked;
