/** Results as rows and columns, in text, CSV and JSON. */
@NullMarked
package io.github.bladedyn.cli.internal.table;

import org.jspecify.annotations.NullMarked;
