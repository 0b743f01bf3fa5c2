/** What the readers of controllers from other codes share. */
@NullMarked
package io.github.bladedyn.io.internal.controller;

import org.jspecify.annotations.NullMarked;
