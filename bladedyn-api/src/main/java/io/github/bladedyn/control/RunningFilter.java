package io.github.bladedyn.control;

import java.util.Optional;

/** A {@link LowPass} in one run. Each step is exact for an input that is held through it. */
final class RunningFilter {
  /** What a step does to the output's lead over the input, and to its rate. */
  private final double[][] transition;

  private double output;
  private double rate;

  /** A filter at rest on a value, or one that passes its input on if there is none. */
  RunningFilter(Optional<LowPass> filter, double first, double step) {
    output = first;
    transition = filter.map(own -> transition(own, step)).orElseGet(() -> new double[2][2]);
  }

  private static double[][] transition(LowPass filter, double step) {
    double frequency = filter.frequency();
    double ratio = filter.dampingRatio();
    if (ratio == 0) {
      return new double[][] {{Math.exp(-frequency * step), 0}, {0, 0}};
    }
    double decay = ratio * frequency;
    double root = frequency * Math.sqrt(Math.abs(1 - ratio * ratio));
    double even;
    double odd;
    if (ratio > 1) {
      double slow = Math.exp((root - decay) * step);
      double fast = Math.exp(-(root + decay) * step);
      even = (slow + fast) / 2;
      odd = (slow - fast) / (2 * root);
    } else {
      double left = Math.exp(-decay * step);
      even = left * Math.cos(root * step);
      odd = left * (root == 0 ? step : Math.sin(root * step) / root);
    }
    return new double[][] {
      {even + decay * odd, odd}, {-frequency * frequency * odd, even - decay * odd}
    };
  }

  /** The output after one more step. */
  double follow(double input) {
    double lead = output - input;
    output = input + transition[0][0] * lead + transition[0][1] * rate;
    rate = transition[1][0] * lead + transition[1][1] * rate;
    return output;
  }
}
