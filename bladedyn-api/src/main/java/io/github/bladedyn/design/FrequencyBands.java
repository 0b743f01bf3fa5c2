package io.github.bladedyn.design;

import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Require;
import java.io.Serializable;
import java.util.List;

/**
 * Bands around multiples of the rotor speed, in which no natural frequency may lie. A mode is clear
 * of n per revolution if it stays a margin above or below it at every speed of the range.
 */
public final class FrequencyBands extends DesignValue<FrequencyBands.Values>
    implements Serializable {
  private static final long serialVersionUID = 1L;

  record Values(List<Integer> harmonics, double least, double greatest, double margin)
      implements Serializable {}

  private FrequencyBands(List<Integer> harmonics, double least, double greatest, double margin) {
    super(new Values(harmonics, least, greatest, margin));
  }

  /** Bands of 10 % to either side of some multiples, from 1 to 100, of a rotor speed in rad/s. */
  public static FrequencyBands around(List<Integer> harmonics, double rotorSpeed) {
    Require.check(!harmonics.isEmpty(), "number of harmonics", 0, "1 or more");
    harmonics.forEach(harmonic -> Require.between("harmonic", harmonic, 1, 100));
    double speed = Require.positive("rotor speed", rotorSpeed);
    return new FrequencyBands(harmonics.stream().distinct().sorted().toList(), speed, speed, 0.1);
  }

  /** These bands for a rotor that also runs at every speed down to another, rad/s. */
  public FrequencyBands downTo(double rotorSpeed) {
    Require.check(
        rotorSpeed > 0 && rotorSpeed <= greatestSpeed(),
        "least rotor speed",
        rotorSpeed,
        "above 0 and at most the greatest, " + Decimals.brief(greatestSpeed()) + " rad/s");
    return new FrequencyBands(harmonics(), rotorSpeed, greatestSpeed(), margin());
  }

  /** These bands with another margin, as a share of the harmonic's frequency. */
  public FrequencyBands withMargin(double share) {
    Require.check(share > 0 && share < 1, "frequency margin", share, "between 0 and 1 (100 %)");
    return new FrequencyBands(harmonics(), leastSpeed(), greatestSpeed(), share);
  }

  /** The multiples of the rotor speed, in rising order. */
  public List<Integer> harmonics() {
    return values.harmonics;
  }

  /** The least rotor speed, rad/s. */
  public double leastSpeed() {
    return values.least;
  }

  /** The greatest rotor speed, rad/s. */
  public double greatestSpeed() {
    return values.greatest;
  }

  /** The margin, as a share of the harmonic's frequency. */
  public double margin() {
    return values.margin;
  }
}
