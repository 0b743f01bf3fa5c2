package io.github.bladedyn.aero.polar;

import io.github.bladedyn.airfoil.Polar;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.rotor.Rotor;
import io.github.bladedyn.rotor.internal.SpoilerSpan;
import java.io.Serializable;
import java.util.Objects;

/**
 * A spoiler flap or another device on part of the span, as increments to the coefficients of the
 * airfoils there. The result is known only at the angles that both tables cover.
 */
public final class Spoiler implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Polar increments;
  private final double effectiveness;

  private Spoiler(Polar increments, double effectiveness) {
    this.increments = Objects.requireNonNull(increments, "increments");
    this.effectiveness = effectiveness;
  }

  /** A device from its coefficients when deployed less those when stowed. */
  public static Spoiler of(Polar increments) {
    return new Spoiler(increments, 1);
  }

  /** This device with a share of its increments, such as 0.8 to allow for its open ends. */
  public Spoiler withEffectiveness(double share) {
    return new Spoiler(increments, Require.between("effectiveness", share, 0, 2));
  }

  /** A rotor with the device deployed over a length (m) at the tip of each blade. */
  public Rotor atTip(Rotor rotor, double length) {
    return new SpoilerSpan(increments, effectiveness).atTip(rotor, length, true);
  }

  /** A rotor with the device deployed between two spans, m. Each of its ends is a step. */
  public Rotor between(Rotor rotor, double from, double to) {
    return new SpoilerSpan(increments, effectiveness).between(rotor, from, to, true);
  }
}
