package io.github.bladedyn.core.dynamics.internal.motion;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.blade.Station;
import io.github.bladedyn.core.internal.Axes;
import io.github.bladedyn.core.internal.GaussRule;
import io.github.bladedyn.internal.math.Matrix3;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.section.Principal;
import io.github.bladedyn.section.SectionProperties;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * A slice of a blade at a Gauss point, or a point mass, in the blade's axes.
 *
 * @param origin the point of the reference axis that carries it
 * @param arm from there to its centre
 * @param inertia about its centre
 */
public record MassPoint(double span, double mass, Vector3 origin, Vector3 arm, Matrix3 inertia) {
  public static final GaussRule RULE = GaussRule.of(3);

  /** The point of a blade's undeflected reference axis at a span. */
  public static Vector3 axisAt(Blade blade, double span) {
    return Axes.position(blade.at(span));
  }

  /** Two spans, and those of the stations between them. */
  public static double[] breaks(Blade blade, double from, double to) {
    return DoubleStream.concat(
            DoubleStream.of(from, to),
            blade.stations().stream()
                .mapToDouble(Station::span)
                .filter(span -> span > from && span < to))
        .sorted()
        .distinct()
        .toArray();
  }

  /** The slices between two spans. */
  public static List<MassPoint> between(Blade blade, double from, double to) {
    List<MassPoint> points = new ArrayList<>();
    double[] breaks = breaks(blade, from, to);
    for (int i = 1; i < breaks.length; i++) {
      for (int j = 0; j < RULE.size; j++) {
        double width = breaks[i] - breaks[i - 1];
        points.add(slice(blade, breaks[i - 1] + width * RULE.points[j], width * RULE.weights[j]));
      }
    }
    return points;
  }

  private static MassPoint slice(Blade blade, double span, double width) {
    Station station = blade.at(span);
    SectionProperties section = station.properties();
    Matrix3 axes = Axes.ofSection(blade, span);
    double length = width / axes.zz();
    Principal moments = section.inertia();
    Matrix3 own =
        new Matrix3(
            moments.yy(),
            -moments.xy(),
            0,
            -moments.xy(),
            moments.xx(),
            0,
            0,
            0,
            moments.xx() + moments.yy());
    return new MassPoint(
        span,
        length * section.massPerLength(),
        Axes.position(station),
        axes.times(new Vector3(section.massCentre().x(), section.massCentre().y(), 0)),
        Matrix3.ZERO.plus(length, axes.turn(own)));
  }

  /** One of a blade's point masses. */
  public static MassPoint of(Blade blade, PointMass body) {
    Matrix3 axes = Axes.ofSection(blade, body.span());

    return new MassPoint(
        body.span(),
        body.mass(),
        axisAt(blade, body.span()),
        axes.times(new Vector3(body.offset().x(), body.offset().y(), body.axialOffset())),
        axes.turn(Matrix3.of(body.inertia(), 0, 0)));
  }

  /** All the slices and point masses of a blade. */
  public static List<MassPoint> of(Blade blade) {
    return Stream.concat(
            between(blade, 0, blade.length()).stream(),
            blade.fittings().pointMasses().stream().map(body -> of(blade, body)))
        .toList();
  }

  public Vector3 centre() {
    return origin.plus(arm);
  }
}
