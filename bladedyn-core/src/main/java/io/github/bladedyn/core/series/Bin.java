package io.github.bladedyn.core.series;

import java.io.Serializable;

/**
 * The samples for which one channel lay within one range.
 *
 * @param centre the middle of the range
 * @param mean of that channel in these samples
 * @param values the statistics of the other channel in them
 */
public record Bin(double centre, double mean, Statistics values) implements Serializable {}
