/**
 * The steady control and the controller of an OpenFAST or FAST deck, from ServoDyn's settings or
 * ROSCO's.
 */
@NullMarked
package io.github.bladedyn.io.internal.servodyn;

import org.jspecify.annotations.NullMarked;
