package io.github.bladedyn.core.campbell;

import io.github.bladedyn.Units;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.modal.Mode;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The two bands of frequency in which a rotor shakes its tower: once a revolution (1P), and as each
 * blade passes.
 *
 * @param leastSpeed of the rotor in operation, rad/s
 * @param greatestSpeed likewise
 */
public record RotorBands(double leastSpeed, double greatestSpeed, int blades)
    implements Serializable {
  /** Checks the values. */
  public RotorBands {
    Require.check(
        Require.nonNegative("least rotor speed", leastSpeed)
            <= Require.positive("greatest rotor speed", greatestSpeed),
        "least rotor speed, in rpm",
        leastSpeed / Units.RPM,
        "at most the greatest, " + Decimals.brief(greatestSpeed / Units.RPM));
    Require.between("number of blades", blades, 1, 1000);
  }

  /** A mode's margin from the nearer edge of each band, 1P first. It is 0 inside the band. */
  public List<Margin> margins(Mode mode) {
    double own = mode.angularFrequency();
    return IntStream.of(1, blades)
        .distinct()
        .mapToObj(
            n -> {
              double nearest = Math.max(n * leastSpeed, Math.min(n * greatestSpeed, own));
              double separation = own == nearest ? 0 : own / nearest - 1;
              return new Margin(mode.label(), mode.frequencyHz(), n, separation);
            })
        .toList();
  }

  /**
   * What a tower with this first mode is called: "soft-soft" below both bands, "soft-stiff" between
   * them, and "stiff-stiff" above both. Inside a band it is "resonant".
   */
  public String design(Mode mode) {
    List<Margin> margins = margins(mode);
    if (margins.stream().anyMatch(margin -> margin.separation() == 0)) {
      return "resonant";
    }
    if (margins.get(0).separation() < 0) {
      return "soft-soft";
    }
    return margins.get(margins.size() - 1).separation() < 0 ? "soft-stiff" : "stiff-stiff";
  }
}
