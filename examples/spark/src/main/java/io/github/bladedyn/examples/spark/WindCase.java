package io.github.bladedyn.examples.spark;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;

/** One load case: a mean wind at hub height, m/s, and the seed of its turbulence. */
record WindCase(double wind, int seed) implements Serializable {
  /** Each wind once, from the lowest, with the seeds from 1 to a number. */
  static List<WindCase> grid(List<Double> winds, int seeds) {
    if (winds.isEmpty() || !winds.stream().allMatch(wind -> wind > 0 && Double.isFinite(wind))) {
      throw new IllegalArgumentException("winds: must be above zero, but are " + winds);
    }
    if (seeds < 1) {
      throw new IllegalArgumentException("seeds: must be 1 or more, but is " + seeds);
    }
    return winds.stream()
        .distinct()
        .sorted()
        .flatMap(wind -> IntStream.rangeClosed(1, seeds).mapToObj(seed -> new WindCase(wind, seed)))
        .toList();
  }
}
