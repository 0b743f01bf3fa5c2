package io.github.bladedyn.aero.wind;

import java.util.SplittableRandom;

/**
 * Random numbers that depend on what they are for, and not on the order in which they are drawn.
 */
final class Seeds {
  private Seeds() {}

  /** The numbers for one part of a seed's wind, at one of its times. */
  static SplittableRandom stream(long seed, int part, long index) {
    long ofPart = new SplittableRandom(new SplittableRandom(seed).nextLong() + part).nextLong();
    return new SplittableRandom(new SplittableRandom(ofPart + index).nextLong());
  }
}
