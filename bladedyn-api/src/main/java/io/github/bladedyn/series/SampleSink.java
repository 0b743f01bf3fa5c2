package io.github.bladedyn.series;

/** Takes the samples of a series as they are made, so that none need be kept. */
@FunctionalInterface
public interface SampleSink {
  /**
   * Takes one sample.
   *
   * @param time s
   * @param values one for each channel; the array is used again, so copy it to keep it
   */
  void accept(double time, double[] values);

  /** A sink that hands each sample to this one, and then to another. */
  default SampleSink andThen(SampleSink other) {
    return (time, values) -> {
      accept(time, values);
      other.accept(time, values);
    };
  }
}
