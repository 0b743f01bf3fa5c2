package io.github.bladedyn.dynamics;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.internal.Spans;
import io.github.bladedyn.internal.Texts;
import io.github.bladedyn.section.Offset;
import java.io.Serializable;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One thing to record: a quantity of the rotor, or one at a place on a blade. Its name ends in the
 * unit of its values: {@code power_w}, {@code root_flap_moment_nm}, {@code blade2_tip_twist_deg},
 * {@code at12.5_edge_shear_n} or {@code at12.5_strain_x0.3_y-0.1}.
 */
public final class Channel implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final double TIP = Double.POSITIVE_INFINITY;
  private static final String NUMBER = "(-?(?:[0-9]+\\.?[0-9]*|\\.[0-9]+)(?:e-?[0-9]{1,2})?)";
  private static final Pattern ON_BLADE =
      Pattern.compile("(?:blade([0-9]{1,3})_)?(root|tip|at" + NUMBER + ")_(.*)");
  private static final Pattern PITCH = Pattern.compile("blade([0-9]{1,3})_pitch_deg");
  private static final Pattern STRAIN = Pattern.compile("strain_x" + NUMBER + "_y" + NUMBER);

  private record Values(
      @Nullable RotorQuantity ofRotor,
      @Nullable BladeQuantity ofBlade,
      int blade,
      double span,
      Offset offset)
      implements Serializable {}

  private final Values values;

  private Channel(Values values) {
    this.values = values;
  }

  /** A quantity of the rotor. */
  public static Channel of(RotorQuantity quantity) {
    return new Channel(
        new Values(Objects.requireNonNull(quantity, "quantity"), null, 1, 0, Offset.ZERO));
  }

  /** A quantity of blade 1 at a span, m. */
  public static Channel at(double span, BladeQuantity quantity) {
    return onBlade(Require.nonNegative("span", span), quantity, Offset.ZERO);
  }

  /** A quantity of blade 1 at its root. */
  public static Channel root(BladeQuantity quantity) {
    return at(0, quantity);
  }

  /** A quantity of blade 1 at its tip. */
  public static Channel tip(BladeQuantity quantity) {
    return onBlade(TIP, quantity, Offset.ZERO);
  }

  /**
   * What a spanwise gauge would read on blade 1, at a span (m) and a point in the section's axes.
   * An integrator refuses a point that the chord shows to be outside the section.
   */
  public static Channel strain(double span, Offset point) {
    return onBlade(
        Require.nonNegative("span", span),
        BladeQuantity.STRAIN,
        Objects.requireNonNull(point, "point"));
  }

  private static Channel onBlade(double span, BladeQuantity quantity, Offset offset) {
    return new Channel(
        new Values(null, Objects.requireNonNull(quantity, "quantity"), 1, span, offset));
  }

  /** The channel with a {@link #name()}, in any letter case. */
  public static Channel named(String name) {
    String text = name.strip().toLowerCase(Locale.ROOT);
    for (RotorQuantity quantity : RotorQuantity.values()) {
      if (quantity.heading().equals(text)) {
        return of(quantity);
      }
    }
    Matcher pitch = PITCH.matcher(text);
    if (pitch.matches()) {
      return of(RotorQuantity.PITCH).ofBlade(Integer.parseInt(pitch.group(1)));
    }
    Matcher place = ON_BLADE.matcher(text);
    if (place.matches()) {
      int blade = place.group(1) == null ? 1 : Integer.parseInt(place.group(1));
      double span =
          place.group(3) != null
              ? Require.nonNegative("span", Double.parseDouble(place.group(3)))
              : place.group(2).equals("tip") ? TIP : 0;
      Matcher gauge = STRAIN.matcher(place.group(4));
      if (gauge.matches()) {
        Offset point =
            new Offset(Double.parseDouble(gauge.group(1)), Double.parseDouble(gauge.group(2)));
        return onBlade(span, BladeQuantity.STRAIN, point).ofBlade(blade);
      }
      for (BladeQuantity quantity : BladeQuantity.values()) {
        if (quantity.heading().equals(place.group(4))) {
          return onBlade(span, quantity, Offset.ZERO).ofBlade(blade);
        }
      }
    }
    throw new InvalidInputException(
        "channel " + Texts.quoted(name),
        "is not known. The rotor has "
            + Stream.of(RotorQuantity.values())
                .map(RotorQuantity::heading)
                .collect(Collectors.joining(", "))
            + ". After root_, tip_ or a span such as at12.5_, a blade has "
            + Stream.of(BladeQuantity.values())
                .map(
                    quantity ->
                        quantity.heading()
                            + (quantity == BladeQuantity.STRAIN ? "_x0.3_y-0.1" : ""))
                .collect(Collectors.joining(", ")));
  }

  /** This channel on another blade. Blade 2 is ahead of blade 1 in azimuth. */
  public Channel ofBlade(int number) {
    Require.check(
        values.ofBlade != null || values.ofRotor == RotorQuantity.PITCH,
        "blade number",
        number,
        "left out for " + this);
    return new Channel(
        new Values(
            values.ofRotor,
            values.ofBlade,
            (int) Require.positive("blade number", number),
            values.span,
            values.offset));
  }

  /** The quantity, if this is a channel of the rotor. */
  public Optional<RotorQuantity> rotorQuantity() {
    return Optional.ofNullable(values.ofRotor);
  }

  /** The quantity, if this is a channel of a blade. */
  public Optional<BladeQuantity> bladeQuantity() {
    return Optional.ofNullable(values.ofBlade);
  }

  /** The number of the blade, from 1. */
  public int bladeNumber() {
    return values.blade;
  }

  /**
   * The span on a blade, m.
   *
   * @throws InvalidInputException if the blade does not reach it
   */
  public double spanOn(Blade blade) {
    return values.span == TIP
        ? blade.length()
        : Spans.onBlade("span of " + this, values.span, blade.length());
  }

  /** The point of a strain, in the section's axes. */
  public Offset offset() {
    return values.offset;
  }

  /** The name, which ends in the unit. */
  public String name() {
    String blade = values.blade == 1 ? "" : "blade" + values.blade + "_";
    if (values.ofBlade == null) {
      return blade + Objects.requireNonNull(values.ofRotor).heading();
    }
    return blade
        + (values.span == 0
            ? "root"
            : values.span == TIP ? "tip" : "at" + Decimals.rounded(values.span, 12))
        + "_"
        + values.ofBlade.heading()
        + (values.offset.equals(Offset.ZERO)
            ? ""
            : "_x" + Decimals.full(values.offset.x()) + "_y" + Decimals.full(values.offset.y()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Channel that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return name();
  }
}
