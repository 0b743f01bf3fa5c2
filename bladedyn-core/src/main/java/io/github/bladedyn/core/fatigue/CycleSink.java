package io.github.bladedyn.core.fatigue;

/** Takes cycles as they are counted. */
@FunctionalInterface
public interface CycleSink {
  /**
   * Takes one cycle.
   *
   * @param range from its trough to its peak: twice its amplitude
   * @param count 1, or 0.5 for a half cycle
   */
  void accept(double range, double mean, double count);
}
