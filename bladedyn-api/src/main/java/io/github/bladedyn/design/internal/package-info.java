/** Support for bladedyn's own modules. Not API: it may change in any release. */
@NullMarked
package io.github.bladedyn.design.internal;

import org.jspecify.annotations.NullMarked;
