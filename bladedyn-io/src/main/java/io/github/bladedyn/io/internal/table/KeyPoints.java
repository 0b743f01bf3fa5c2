package io.github.bladedyn.io.internal.table;

import io.github.bladedyn.Units;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.Station;
import io.github.bladedyn.internal.Curve;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A reference axis and its twist, which a file gives on a grid of their own. */
public final class KeyPoints {
  /** How far the stations may leave the axis, in blade lengths, and the twist, in rad. */
  private static final double STRAY = 2e-4;

  private static final double TWIST_STRAY = 0.2 * Units.DEGREE;

  /** A point of the axis in the blade's axes, and the twist there in rad toward feather. */
  public record Point(double x, double y, double z, double twist) {}

  private final double[] spans;
  private final Curve prebend;
  private final Curve sweep;
  private final Curve twist;
  private final double[] arcs;

  /** Points whose z starts at 0 and rises. */
  public KeyPoints(List<Point> points) {
    spans = points.stream().mapToDouble(Point::z).toArray();
    prebend = Curve.linear(spans, points.stream().mapToDouble(Point::x).toArray());
    sweep = Curve.linear(spans, points.stream().mapToDouble(Point::y).toArray());
    twist = Curve.linear(spans, points.stream().mapToDouble(Point::twist).toArray());
    arcs = new double[spans.length];
    for (int i = 1; i < arcs.length; i++) {
      Point a = points.get(i - 1);
      Point b = points.get(i);
      arcs[i] = arcs[i - 1] + Math.hypot(Math.hypot(b.x - a.x, b.y - a.y), b.z - a.z);
    }
  }

  /** A straight, untwisted axis. */
  public static KeyPoints straight(double length) {
    return new KeyPoints(List.of(new Point(0, 0, 0, 0), new Point(0, 0, length, 0)));
  }

  /** The span of the last point. */
  public double length() {
    return spans[spans.length - 1];
  }

  /** The distance along the axis to the last point. */
  public double arcLength() {
    return arcs[arcs.length - 1];
  }

  /** The distance along the axis to each point. */
  double[] arcs() {
    return arcs.clone();
  }

  /** The point of the axis at a span. */
  public Point at(double span) {
    return new Point(prebend.at(span), sweep.at(span), span, twist.at(span));
  }

  /** The span at a fraction of the distance along the axis. */
  public double spanAtArc(double fraction) {
    return Curve.linear(arcs, spans).at(fraction * arcLength());
  }

  /** The blade of some stations, set on this axis, with more wherever they would miss a bend. */
  public Blade place(List<Station> sections) {
    List<Station> stations = new ArrayList<>();
    for (Station section : sections) {
      addUpTo(placed(section), stations);
    }
    return Blade.of(stations);
  }

  private Station placed(Station station) {
    Point point = at(station.span());
    return station.withTwist(point.twist).withPrebend(point.x).withSweep(point.y);
  }

  private void addUpTo(Station last, List<Station> stations) {
    Deque<Station> waiting = new ArrayDeque<>(List.of(last));
    while (!waiting.isEmpty()) {
      Station missed =
          stations.isEmpty() ? null : missed(stations.get(stations.size() - 1), waiting.getFirst());
      if (missed == null) {
        stations.add(waiting.pop());
      } else {
        waiting.push(missed);
      }
    }
  }

  /** The station at the point that a straight piece misses most, if it misses by too much. */
  private @Nullable Station missed(Station inner, Station outer) {
    double worst = 1;
    double found = -1;
    for (int i = Curve.intervalOf(spans, inner.span()) + 1;
        i < spans.length && spans[i] < outer.span();
        i++) {
      double span = spans[i];
      double t = (span - inner.span()) / (outer.span() - inner.span());
      double aside =
          Math.hypot(
              prebend.at(span) - inner.prebend() - t * (outer.prebend() - inner.prebend()),
              sweep.at(span) - inner.sweep() - t * (outer.sweep() - inner.sweep()));
      double turn = Math.abs(twist.at(span) - inner.twist() - t * (outer.twist() - inner.twist()));
      double miss = Math.max(aside / (STRAY * length()), turn / TWIST_STRAY);
      if (miss > worst && t > 0) {
        worst = miss;
        found = span;
      }
    }
    return found < 0 ? null : placed(PlanformAxes.between(inner, outer, found));
  }
}
