package io.github.bladedyn.design;

import io.github.bladedyn.blade.LayupStation;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Placement;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.section.Outline;
import io.github.bladedyn.section.Section;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The outer shape of a blade at one distance from its root, and the places of its webs. */
public final class ShapeStation extends DesignValue<ShapeStation.Values> implements Serializable {
  private static final long serialVersionUID = 1L;

  record Values(
      Placement place, Outline outline, double chord, double referenceAxis, List<Double> webs)
      implements Serializable {}

  private ShapeStation(
      Placement place, Outline outline, double chord, double referenceAxis, List<Double> webs) {
    super(new Values(place, outline, chord, referenceAxis, webs));
  }

  /**
   * An untwisted station with no webs and its quarter chord on the pitch axis. Lengths are in m.
   */
  public static ShapeStation of(double span, Outline outline, double chord) {
    return new ShapeStation(
        Placement.at(span),
        Objects.requireNonNull(outline, "outline"),
        Require.positive("chord", chord),
        0.25,
        List.of());
  }

  private ShapeStation at(Placement place) {
    return new ShapeStation(place, outline(), chord(), referenceAxis(), webs());
  }

  /** This station with its chord at another twist, in rad toward feather. */
  public ShapeStation withTwist(double twist) {
    return at(values.place.withTwist(twist));
  }

  /** This station with its reference axis a distance (m) downwind of the pitch axis. */
  public ShapeStation withPrebend(double prebend) {
    return at(values.place.withPrebend(prebend));
  }

  /** This station with its reference axis a distance (m) aft of the pitch axis. */
  public ShapeStation withSweep(double sweep) {
    return at(values.place.withSweep(sweep));
  }

  /** This station with the reference axis at another fraction of the chord. */
  public ShapeStation withReferenceAxis(double along) {
    return new ShapeStation(
        values.place,
        outline(),
        chord(),
        Require.between("reference axis, as a chord fraction", along, -2, 3),
        webs());
  }

  /** This station with another outline. */
  public ShapeStation withOutline(Outline outline) {
    return new ShapeStation(
        values.place, Objects.requireNonNull(outline, "outline"), chord(), referenceAxis(), webs());
  }

  /**
   * This station with webs at fractions of the chord, in any order. The spar runs from the first to
   * the last. One web alone, or a first web at 0, makes a D-spar, which wraps around the nose. With
   * no web, the spar goes all around the section.
   */
  public ShapeStation withWebs(List<Double> positions) {
    TreeSet<Double> sorted = new TreeSet<>();
    for (double position : positions) {
      double checked =
          Require.check(
              position >= 0 && position < 1,
              "web position",
              position,
              "a fraction of the chord, from 0 to under 1");
      Require.check(sorted.add(checked), "web position", position, "given once");
    }
    Require.check(!sorted.equals(Set.of(0.0)), "position of the only web", 0, "aft of the nose");
    if (sorted.size() == 1) {
      sorted.add(0.0);
    }
    return new ShapeStation(values.place, outline(), chord(), referenceAxis(), List.copyOf(sorted));
  }

  /**
   * The station at a span (m) between this one and another further out, with its shape linear
   * between theirs. If they differ in their number of webs, it has this one's.
   */
  public ShapeStation toward(ShapeStation outer, double span) {
    double fraction =
        (Require.between("span", span, span(), outer.span()) - span()) / (outer.span() - span());
    ToDoubleFunction<ToDoubleFunction<ShapeStation>> blend =
        value ->
            value.applyAsDouble(this)
                + fraction * (value.applyAsDouble(outer) - value.applyAsDouble(this));
    return of(
            span,
            outline().interpolate(outer.outline(), fraction),
            blend.applyAsDouble(ShapeStation::chord))
        .at(values.place.toward(outer.values.place, fraction).withSpan(span))
        .withReferenceAxis(blend.applyAsDouble(ShapeStation::referenceAxis))
        .withWebs(
            webs().size() != outer.webs().size()
                ? webs()
                : IntStream.range(0, webs().size())
                    .mapToObj(i -> blend.applyAsDouble(at -> at.webs().get(i)))
                    .toList());
  }

  /** A section in this station's place. */
  public LayupStation holding(Section section) {
    return LayupStation.of(span(), section)
        .withTwist(twist())
        .withPrebend(prebend())
        .withSweep(sweep());
  }

  /** Distance from the blade root along the pitch axis, m. */
  public double span() {
    return values.place.span();
  }

  /** Twist of the chord, in rad toward feather. */
  public double twist() {
    return values.place.twist();
  }

  /** How far the reference axis lies downwind of the pitch axis, m. */
  public double prebend() {
    return values.place.prebend();
  }

  /** How far the reference axis lies aft of the pitch axis, m. */
  public double sweep() {
    return values.place.sweep();
  }

  /** The outer shape. */
  public Outline outline() {
    return values.outline;
  }

  /** The chord, m. */
  public double chord() {
    return values.chord;
  }

  /** The reference axis as a fraction of the chord from the leading edge. */
  public double referenceAxis() {
    return values.referenceAxis;
  }

  /** The webs as rising fractions of the chord. The first is 0 in a D-spar, and is not built. */
  public List<Double> webs() {
    return values.webs;
  }

  @Override
  public String toString() {
    return "ShapeStation[" + Decimals.brief(span()) + " m, " + outline() + "]";
  }
}
