package io.github.bladedyn.blade;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.internal.Bisection;
import io.github.bladedyn.internal.Lists;
import io.github.bladedyn.internal.Placement;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.internal.Spans;
import io.github.bladedyn.internal.math.Matrix3;
import io.github.bladedyn.section.SectionProperties;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A blade as a beam: stations along a reference axis, and its fittings. Properties vary linearly
 * between stations, and two stations at one span are a step.
 *
 * <p>Span is measured along the pitch axis. With prebend or sweep the reference axis runs straight
 * from station to station; sections are normal to it, and their properties are per unit of its
 * length.
 */
public final class Blade implements Serializable {
  private static final long serialVersionUID = 1L;

  private record Values(
      String name, List<Station> stations, Fittings fittings, List<String> warnings)
      implements Serializable {}

  private final Values values;

  private Blade(String name, List<Station> stations, Fittings fittings, List<String> warnings) {
    double length = stations.get(stations.size() - 1).span();
    values =
        new Values(
            Objects.requireNonNull(name, "name"),
            stations,
            fittings.onBladeOf(length),
            List.copyOf(warnings));
  }

  /**
   * A blade clamped on the shaft.
   *
   * @param stations from the root, at span 0, to the tip. Each of EA, GJ and shear stiffness must
   *     be given at all of them or at none.
   */
  public static Blade of(List<Station> stations) {
    return new Blade("", checked(stations), Fittings.none(), List.of());
  }

  /** A blade of the given length (m) with the same section throughout. */
  public static Blade uniform(double length, SectionProperties properties) {
    Require.positive("length", length);
    return of(List.of(Station.of(0, properties), Station.of(length, properties)));
  }

  private static List<Station> checked(List<Station> stations) {
    Placement.requireAxis(stations.stream().map(Station::place).toList());
    for (int i = 1; i < stations.size(); i++) {
      try {
        var unused = stations.get(i - 1).interpolate(stations.get(i), 1);
      } catch (InvalidInputException e) {
        throw new InvalidInputException("station " + (i + 1), e.reason());
      }
    }
    return List.copyOf(stations);
  }

  /** This blade under another name. */
  public Blade withName(String name) {
    return new Blade(name, stations(), fittings(), warnings());
  }

  /** This blade with other stations. */
  public Blade withStations(List<Station> stations) {
    return new Blade(name(), checked(stations), fittings(), warnings());
  }

  /** This blade with the properties of each station changed. */
  public Blade withProperties(UnaryOperator<SectionProperties> change) {
    return withStations(
        stations().stream()
            .map(station -> station.withProperties(change.apply(station.properties())))
            .toList());
  }

  /** This blade with other fittings, in place of all that it had. */
  public Blade withFittings(Fittings fittings) {
    return new Blade(name(), stations(), fittings, warnings());
  }

  /** This blade on a hub of another radius, m. It keeps its length. */
  public Blade withHubRadius(double radius) {
    return withFittings(fittings().withHubRadius(radius));
  }

  /** This blade at another cone angle, in rad downwind. */
  public Blade withCone(double angle) {
    return withFittings(fittings().withCone(angle));
  }

  /** This blade on another root. */
  public Blade withRoot(Root root) {
    return withFittings(fittings().withRoot(root));
  }

  /** This blade with another structural damping. */
  public Blade withDamping(Damping damping) {
    return withFittings(fittings().withDamping(damping));
  }

  /** This blade carrying one more body. */
  public Blade plus(PointMass mass) {
    return withFittings(fittings().withPointMasses(Lists.plus(fittings().pointMasses(), mass)));
  }

  /** This blade with a plain mass (kg) at its tip, in place of whatever was there. */
  public Blade withTipMass(double mass) {
    List<PointMass> inboard =
        fittings().pointMasses().stream().filter(body -> body.span() < length()).toList();
    Blade bare = withFittings(fittings().withPointMasses(inboard));
    return Require.nonNegative("tip mass", mass) == 0
        ? bare
        : bare.plus(PointMass.at(length(), mass));
  }

  /** This blade with more {@link #warnings()}, ahead of those that it has. */
  public Blade withWarningsBefore(List<String> earlier) {
    return new Blade(
        name(),
        stations(),
        fittings(),
        Stream.concat(earlier.stream(), warnings().stream()).distinct().toList());
  }

  /** The name, or empty. */
  public String name() {
    return values.name;
  }

  /** The stations, from root to tip. */
  public List<Station> stations() {
    return values.stations;
  }

  /** The hub radius, cone, root, point masses and damping. */
  public Fittings fittings() {
    return values.fittings;
  }

  /**
   * What the reader and the section integrator changed or ignored in making this blade. A solver's
   * result does not repeat it.
   */
  public List<String> warnings() {
    return values.warnings;
  }

  /** The span of the tip, m. */
  public double length() {
    return stations().get(stations().size() - 1).span();
  }

  /** The distance along the reference axis from the root to a span, m. */
  public double arcLengthTo(double span) {
    Spans.upToTip(span, length());
    double sum = 0;
    for (int i = 1; i < stations().size() && stations().get(i - 1).span() < span; i++) {
      sum +=
          (Math.min(span, stations().get(i).span()) - stations().get(i - 1).span())
              * frame(i - 1).stretch();
    }
    return sum;
  }

  /** Whether the reference axis is the pitch axis, with no prebend or sweep. */
  public boolean isStraight() {
    return stations().stream().allMatch(station -> station.prebend() == 0 && station.sweep() == 0);
  }

  /**
   * This blade laid on its pitch axis, with its mass per length raised so that it weighs the same.
   */
  public Blade straightened() {
    if (isStraight()) {
      return this;
    }
    List<Station> straight = new ArrayList<>();
    for (int i = 0; i < stations().size(); i++) {
      Placement inner = stations().get(Math.max(i - 1, 0)).place();
      Placement outer = stations().get(Math.min(i + 1, stations().size() - 1)).place();
      Station station = stations().get(i);
      double arc = inner.distanceTo(station.place()) + station.place().distanceTo(outer);
      double stretch = arc > 0 ? arc / (outer.span() - inner.span()) : 1;
      SectionProperties section = station.properties();
      straight.add(
          station
              .withPrebend(0)
              .withSweep(0)
              .withProperties(
                  section.toBuilder().massPerLength(stretch * section.massPerLength()).build()));
    }
    return withStations(straight);
  }

  /** Distance from the shaft's axis to the tip at zero pitch, allowing for cone and prebend, m. */
  public double sweptRadius() {
    Station tip = at(length());
    return Spans.radiusOf(
        fittings().hubRadius() + length(), tip.prebend(), tip.sweep(), fittings().cone());
  }

  /** The station at a distance (m) from the root. At a step it is the outboard one. */
  public Station at(double span) {
    int interval = intervalAt(span);
    if (span >= length()) {
      return stations().get(stations().size() - 1);
    }
    Station inner = stations().get(interval);
    Station outer = stations().get(interval + 1);
    double fraction = (span - inner.span()) / (outer.span() - inner.span());
    return inner.interpolate(outer, fraction).withSpan(span);
  }

  /**
   * The axes of the section at a span, with its twist: three rows, its x, y and z, of components
   * along the blade's axes. At a station they are those of the piece outboard of it.
   */
  public double[][] sectionAxesAt(double span) {
    double[][] rows = new double[3][3];
    frame(intervalAt(span)).times(Matrix3.ofTwist(at(span).twist())).transposed().into(rows, 0, 0);
    return rows;
  }

  /** The station that starts the piece of some length which holds a span. */
  private int intervalAt(double span) {
    Spans.upToTip(span, length());
    return Bisection.last(
        0,
        stations().size() - 1,
        i -> stations().get(i).span() <= span && stations().get(i).span() < length());
  }

  private Matrix3 frame(int interval) {
    return stations().get(interval).place().frameTo(stations().get(interval + 1).place());
  }

  /** Total mass with the point masses, kg. */
  public double mass() {
    return massMoment(0);
  }

  /** The integral of span over the mass, kg·m. */
  public double firstMassMoment() {
    return massMoment(1);
  }

  /** The integral of span squared over the mass, kg·m². */
  public double secondMassMoment() {
    return massMoment(2);
  }

  /** Distance from the root to the centre of mass, m. */
  public double massCentreSpan() {
    return firstMassMoment() / mass();
  }

  private double massMoment(int power) {
    double sum = 0;
    for (int i = 1; i < stations().size(); i++) {
      double a = stations().get(i - 1).span();
      double b = stations().get(i).span();
      double massA = stations().get(i - 1).properties().massPerLength();
      double massB = stations().get(i).properties().massPerLength();
      // Simpson's rule, which is exact for these cubics.
      double middle = 2 * (massA + massB) * Math.pow((a + b) / 2, power);
      sum +=
          frame(i - 1).stretch()
              * (b - a)
              / 6
              * (massA * Math.pow(a, power) + middle + massB * Math.pow(b, power));
    }
    for (PointMass body : fittings().pointMasses()) {
      sum += body.mass() * Math.pow(body.span() + body.axialOffset(), power);
    }
    return sum;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Blade that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT, "Blade[%s, %.5g m, %d stations]", name(), length(), stations().size());
  }
}
