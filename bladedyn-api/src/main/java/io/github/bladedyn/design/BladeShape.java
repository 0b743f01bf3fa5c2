package io.github.bladedyn.design;

import io.github.bladedyn.internal.Require;
import java.io.Serializable;
import java.util.Objects;

/**
 * A planform to compare a straight blade with. Its twist and chord are linear from the shaft to the
 * tip, and are the straight blade's at 75 % of the radius.
 */
public final class BladeShape extends DesignValue<BladeShape.Values> implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final double MATCHED_AT = 0.75;

  record Values(String name, double twist, double taper, double extent) implements Serializable {}

  private BladeShape(String name, double twist, double taper, double extent) {
    super(new Values(Objects.requireNonNull(name, "name"), twist, taper, extent));
  }

  /** A shape with no twist or taper yet. */
  public static BladeShape named(String name) {
    return new BladeShape(name, 0, 1, 1);
  }

  /** This shape with the shaft's end at an angle (rad) nearer to feather than the tip. */
  public BladeShape withTwist(double twist) {
    return new BladeShape(name(), Require.angle("twist", twist, 90), values.taper, extent());
  }

  /** This shape with the chord at the shaft a multiple of that at the tip. */
  public BladeShape withTaper(double ratio) {
    return new BladeShape(
        name(), values.twist, Require.between("taper ratio", ratio, 0.05, 20), extent());
  }

  /**
   * This shape as a fairing, which ends at a fraction of the radius. The straight blade goes on.
   */
  public BladeShape upTo(double fraction) {
    return new BladeShape(
        name(),
        values.twist,
        values.taper,
        Require.check(
            fraction > 0 && fraction <= 1,
            "end of a fairing",
            fraction,
            "above 0 and at most 1 (100 %) of the radius"));
  }

  /** The name. */
  public String name() {
    return values.name;
  }

  /** The fraction of the radius at which the shape ends. */
  public double extent() {
    return values.extent;
  }

  /** The twist at a fraction of the radius within the extent, in rad toward feather. */
  public double twistAt(double fraction) {
    return values.twist * (MATCHED_AT - fraction);
  }

  /** The chord at such a fraction, over the straight blade's. */
  public double chordAt(double fraction) {
    return (1 + (values.taper - 1) * (1 - fraction)) / (1 + (values.taper - 1) * (1 - MATCHED_AT));
  }
}
