/** Wind files: TurbSim's, InflowWind's uniform ones, and measured histories. */
@NullMarked
package io.github.bladedyn.io.internal.wind;

import org.jspecify.annotations.NullMarked;
