/**
 * The reduction of time series, simulated or measured: statistics, bins, azimuth averages and
 * spectra.
 */
@NullMarked
package io.github.bladedyn.core.series;

import org.jspecify.annotations.NullMarked;
