package io.github.bladedyn.section;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Require;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The outer shape of a section, as a polygon in fractions of the chord. Each surface runs from the
 * leading edge to the trailing edge; a flat face at either edge is shared between them at its
 * middle.
 */
public final class Outline implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final int ELLIPSE_SIDES = 240;
  private static final Pattern SHAPE =
      Pattern.compile("(ellipse|rectangle)\\s+([0-9]*\\.?[0-9]+(?:e[-+]?[0-9]+)?)\\s*(%?)");

  /** In chords. The work of integrating a section grows with its perimeter. */
  private static final int LONGEST = 200;

  private final @Nullable String name;
  private final Surfaces surfaces;
  private final Arcs arcs;

  private Outline(@Nullable String name, List<ChordPoint> loop) {
    this.name = name;
    this.surfaces = Surfaces.of(loop);
    this.arcs = new Arcs(surfaces);
    Require.check(
        arcs.perimeter() <= LONGEST,
        "length around the outline",
        arcs.perimeter(),
        "at most " + LONGEST + " chords, as its points are in chords");
  }

  /**
   * An outline through points that go once around the section, from any start and in either
   * direction. The last point is joined to the first.
   *
   * @throws InvalidInputException unless the points span the chord from 0 to 1, and the two
   *     surfaces neither cross nor double back
   */
  public static Outline of(List<ChordPoint> points) {
    return new Outline(null, points);
  }

  /** A circle whose diameter is the chord. */
  public static Outline circle() {
    return new Outline("circle", ellipsePoints(1));
  }

  /** An ellipse with the given ratio of thickness to chord. */
  public static Outline ellipse(double thickness) {
    Require.positive("thickness of an ellipse", thickness);
    return new Outline("ellipse " + Decimals.full(thickness), ellipsePoints(thickness));
  }

  /** A rectangle with the given ratio of thickness to chord. */
  public static Outline rectangle(double thickness) {
    double half = Require.positive("thickness of a rectangle", thickness) / 2;
    return new Outline(
        "rectangle " + Decimals.full(thickness),
        List.of(
            new ChordPoint(0, half),
            new ChordPoint(1, half),
            new ChordPoint(1, -half),
            new ChordPoint(0, -half)));
  }

  /** A NACA 4- or 5-digit airfoil, such as {@code "4415"} or {@code "NACA 23112"}. */
  public static Outline naca(String designation) {
    String digits = designation.strip().replaceFirst("(?i)^naca[\\s_-]*", "");
    return new Outline("NACA " + digits, Naca.points(digits));
  }

  /**
   * An outline by name, in any letter case: {@code circle}, {@code ellipse 0.4}, {@code rectangle
   * 25 %} or {@code NACA 4415}.
   */
  public static Outline named(String name) {
    String text = name.strip().toLowerCase(Locale.ROOT);
    if (text.equals("circle")) {
      return circle();
    }
    if (text.startsWith("naca")) {
      return naca(text);
    }
    Matcher shape = SHAPE.matcher(text);
    if (!shape.matches()) {
      throw new InvalidInputException(
          "outline", "'" + name + "' is none of circle, ellipse 40 %, rectangle 25 %, NACA 4415");
    }
    double thickness = Double.parseDouble(shape.group(2)) / (shape.group(3).isEmpty() ? 1 : 100);
    return shape.group(1).equals("ellipse") ? ellipse(thickness) : rectangle(thickness);
  }

  private static List<ChordPoint> ellipsePoints(double thickness) {
    List<ChordPoint> points = new ArrayList<>();
    for (int i = 0; i < ELLIPSE_SIDES; i++) {
      // Each lower point mirrors an upper one exactly, so that the section is symmetric.
      int upper = Math.min(i, ELLIPSE_SIDES - i);
      double angle = 2 * Math.PI * upper / ELLIPSE_SIDES;
      double above = 2 * upper == ELLIPSE_SIDES ? 0 : thickness * Math.sin(angle) / 2;
      points.add(new ChordPoint((1 - Math.cos(angle)) / 2, i == upper ? above : -above));
    }
    return points;
  }

  /** The outline a fraction of the way from this one to another, at each place along the chord. */
  public Outline interpolate(Outline other, double fraction) {
    if (Require.between("fraction", fraction, 0, 1) == 0 || equals(other)) {
      return this;
    }
    return fraction == 1 ? other : of(OutlineBlend.points(this, other, fraction));
  }

  /** This outline stretched from its chord line to another ratio of thickness to chord. */
  public Outline withThickness(double thickness) {
    double stretch = Require.positive("thickness of an outline", thickness) / thickness();
    return of(
        points().stream()
            .map(point -> new ChordPoint(point.along(), stretch * point.above()))
            .toList());
  }

  /** The name that {@link #named} takes, if the outline was generated. */
  public Optional<String> name() {
    return Optional.ofNullable(name);
  }

  /** The suction surface, from the leading edge to the trailing edge. */
  public List<ChordPoint> suction() {
    return surfaces.suction();
  }

  /** The pressure surface, from the leading edge to the trailing edge. */
  public List<ChordPoint> pressure() {
    return surfaces.pressure();
  }

  /** Every point once: from the leading edge over the suction side and back. */
  public List<ChordPoint> points() {
    List<ChordPoint> loop = new ArrayList<>(suction());
    for (int i = pressure().size() - 2; i > 0; i--) {
      loop.add(pressure().get(i));
    }
    return List.copyOf(loop);
  }

  /** The distance once around, in chords. */
  public double perimeter() {
    return arcs.perimeter();
  }

  /**
   * The point at an arc position: a fraction of the perimeter, from 0 at the trailing edge over the
   * suction side and back to 1.
   */
  public ChordPoint pointAtArc(double arc) {
    return arcs.pointAt(Require.between("arc position", arc, 0, 1));
  }

  /** The arc position of one surface at a fraction of the chord. */
  public double arcAt(Side surface, double along) {
    if (surface == Side.BOTH) {
      throw new InvalidInputException("surface", "must be SUCTION or PRESSURE");
    }
    return arcs.arcAt(
        surface == Side.SUCTION, Require.between("position along the chord", along, 0, 1));
  }

  /** The distance between the surfaces at a fraction of the chord, as a fraction of the chord. */
  public double thicknessAt(double along) {
    return surfaces.gap(Require.between("position along the chord", along, 0, 1));
  }

  /** The greatest distance between the surfaces, as a fraction of the chord. */
  public double thickness() {
    return points().stream().mapToDouble(point -> surfaces.gap(point.along())).max().orElseThrow();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Outline that && surfaces.equals(that.surfaces);
  }

  @Override
  public int hashCode() {
    return surfaces.hashCode();
  }

  @Override
  public String toString() {
    return name != null ? name : "outline of " + points().size() + " points";
  }
}
