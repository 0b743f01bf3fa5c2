/**
 * The claims that tests hold, and the generator of docs/validation.md. Tests alone depend on this
 * package. Start at {@link io.github.bladedyn.validation.Claim}.
 */
@NullMarked
package io.github.bladedyn.validation;

import org.jspecify.annotations.NullMarked;
