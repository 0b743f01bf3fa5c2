/** Support for bladedyn's own modules. Not API: it may change in any release. */
@NullMarked
package io.github.bladedyn.rotor.internal;

import org.jspecify.annotations.NullMarked;
