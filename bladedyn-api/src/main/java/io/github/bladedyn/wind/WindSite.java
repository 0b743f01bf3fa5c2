package io.github.bladedyn.wind;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.rotor.OperatingPoint;
import io.github.bladedyn.rotor.Rotor;

/** The rotor that a {@link Wind} must cover, and for how long. */
public final class WindSite {
  private final Rotor rotor;
  private final OperatingPoint point;
  private final double duration;

  private WindSite(Rotor rotor, OperatingPoint point, double duration) {
    this.rotor = rotor;
    this.point = point;
    this.duration = duration;
  }

  /**
   * The site of a run that lasts for a time, s.
   *
   * @throws InvalidInputException if there is shear, and the rotor is not above a known ground
   */
  public static WindSite of(Rotor rotor, OperatingPoint point, double duration) {
    WindSite site = new WindSite(rotor, point, Require.nonNegative("duration", duration));
    if (point.atmosphere().shear() != 0) {
      site.requireHubHeight("wind shear");
    }
    return site;
  }

  /** The rotor. */
  public Rotor rotor() {
    return rotor;
  }

  /** The mean wind and its shear, and the rotor's speed. */
  public OperatingPoint point() {
    return point;
  }

  /** The length of the run, s; zero if only the wind at time 0 is wanted. */
  public double duration() {
    return duration;
  }

  /**
   * The hub height, m.
   *
   * @param purpose what needs it, for the message
   * @throws InvalidInputException if it is not known, or the blades would reach the ground
   */
  public double requireHubHeight(String purpose) {
    if (rotor.hubHeight().isEmpty()) {
      throw new InvalidInputException(
          "hub height",
          "is needed for "
              + purpose
              + ". Add 'hub_height' to the file, or give it (--hub-height, or"
              + " Rotor.withHubHeight)");
    }
    double height = rotor.hubHeight().getAsDouble();
    double reach = rotor.hubRadius() + rotor.bladeLength();
    return Require.check(
        height > reach,
        "hub height",
        height,
        "more than the rotor's radius, " + Decimals.rounded(reach, 5) + " m, for " + purpose);
  }

  /** The mean wind at a height (m) above the hub, as a share of that at the hub. */
  public double profile(double aboveHub) {
    return profile(aboveHub, point.atmosphere().shear());
  }

  double profile(double aboveHub, double shear) {
    return shear == 0
        ? 1
        : Math.pow(Math.max(1e-6, 1 + aboveHub / rotor.hubHeight().orElseThrow()), shear);
  }
}
