package io.github.bladedyn.testkit;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.Fittings;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.blade.Root;
import io.github.bladedyn.blade.Station;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.section.SectionProperties;
import java.io.Serializable;
import java.util.List;

/**
 * A rotating Euler-Bernoulli beam whose frequencies are exact to round-off, by power series
 * (Wright, Smith, Thresher and Wang, 1982). It may be tapered, stepped, hinged or on a spring. Its
 * length is 1, as are its mass per length and flapwise EI at the root, so speeds and frequencies
 * are in units of √(EI/mL⁴).
 *
 * <pre>{@code
 * SeriesBeam beam = SeriesBeam.tapered(0.2, 0.05).atRotorSpeed(12);
 * double exact = beam.flap(2);
 * double found = solver.solve(beam.toProblem()).flap(2).angularFrequency();
 * }</pre>
 */
public final class SeriesBeam implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The beam at one span. */
  record Point(double span, double mass, double stiffness) implements Serializable {
    Point {
      Require.between("mass per length", mass, 1e-6, 1e3);
      Require.between("stiffness", stiffness, 1e-6, 1e3);
    }
  }

  private record Values(List<Point> points, double edgeRatio, Fittings fittings, double speed)
      implements Serializable {}

  private static final Point ROOT = new Point(0, 1, 1);

  private final Values values;

  private SeriesBeam(List<Point> points, double edgeRatio, Fittings fittings, double speed) {
    values = new Values(points, edgeRatio, fittings, speed);
  }

  private static SeriesBeam of(Point... points) {
    return new SeriesBeam(List.of(points), 1, Fittings.none(), 0);
  }

  /** A uniform cantilever at rest, as stiff edgewise as flapwise. */
  public static SeriesBeam uniform() {
    return tapered(1, 1);
  }

  /** The same, with mass per length and EI that run linearly to the given values at the tip. */
  public static SeriesBeam tapered(double mass, double stiffness) {
    return of(ROOT, new Point(1, mass, stiffness));
  }

  /** The same, with another mass per length and EI outboard of a span. */
  public static SeriesBeam stepped(double span, double mass, double stiffness) {
    Require.check(span > 0 && span < 1, "span of the step", span, "between 0 and 1");
    return of(
        ROOT,
        new Point(span, 1, 1),
        new Point(span, mass, stiffness),
        new Point(1, mass, stiffness));
  }

  /** This beam with an edgewise EI that is everywhere a multiple of the flapwise one. */
  public SeriesBeam withEdgeStiffness(double ratio) {
    return new SeriesBeam(
        values.points,
        Require.positive("edgewise stiffness", ratio),
        values.fittings,
        values.speed);
  }

  /** This beam with its root at a distance from the shaft. */
  public SeriesBeam withHubRadius(double radius) {
    return with(values.fittings.withHubRadius(radius));
  }

  /** This beam with a plain mass at its tip. */
  public SeriesBeam withTipMass(double mass) {
    return with(
        values.fittings.withPointMasses(mass == 0 ? List.of() : List.of(PointMass.at(1, mass))));
  }

  /** This beam on a flapwise spring, or a hinge if that is zero. Edgewise it stays clamped. */
  public SeriesBeam withRootSpring(double stiffness) {
    return with(values.fittings.withRoot(Root.clamped().withFlapSpring(stiffness)));
  }

  private SeriesBeam with(Fittings fittings) {
    return new SeriesBeam(values.points, values.edgeRatio, fittings, values.speed);
  }

  /** This beam at a rotor speed. */
  public SeriesBeam atRotorSpeed(double speed) {
    return new SeriesBeam(
        values.points,
        values.edgeRatio,
        values.fittings,
        Require.nonNegative("rotor speed", speed));
  }

  /** The ten lowest modes of this beam, as a problem for a solver. */
  public ModalProblem toProblem() {
    List<Station> stations =
        values.points.stream()
            .map(
                point ->
                    Station.of(
                        point.span,
                        SectionProperties.builder()
                            .massPerLength(point.mass)
                            .flapStiffness(point.stiffness)
                            .edgeStiffness(values.edgeRatio * point.stiffness)
                            .build()))
            .toList();
    return ModalProblem.of(Blade.of(stations).withFittings(values.fittings))
        .atRotorSpeed(values.speed);
  }

  /** A frequency out of the plane of rotation, counted from 1. A free swing counts, at zero. */
  public double flap(int mode) {
    return new PowerSeries(values.points, values.fittings, values.speed).frequency(mode);
  }

  /** A frequency in the plane of rotation, counted from 1, where ω² is lower by Ω². */
  public double edge(int mode) {
    double scale = Math.sqrt(values.edgeRatio);
    double unsoftened =
        scale
            * new PowerSeries(
                    values.points, values.fittings.withRoot(Root.clamped()), values.speed / scale)
                .frequency(mode);
    return Math.sqrt((unsoftened - values.speed) * (unsoftened + values.speed));
  }

  @Override
  public String toString() {
    return values.toString().replaceFirst("Values", "SeriesBeam");
  }
}
