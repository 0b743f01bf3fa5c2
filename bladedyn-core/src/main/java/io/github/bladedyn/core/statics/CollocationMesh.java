package io.github.bladedyn.core.statics;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.Station;
import io.github.bladedyn.core.internal.Axes;
import io.github.bladedyn.core.internal.GaussRule;
import io.github.bladedyn.core.internal.SectionFrame;
import io.github.bladedyn.internal.Curve;
import io.github.bladedyn.internal.math.Matrix3;
import io.github.bladedyn.section.SectionProperties;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** Elements with a node at every station and load, and Gauss points within each. */
final class CollocationMesh implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Spans this close, in blade lengths, share a node. */
  private static final double SAME = 1e-9;

  private static final double LONGEST = 1.0 / 6;
  private static final double SHORT = 1.0 / 24;

  /** How many times stiffer one end of an element may be than the other. */
  private static final double MOST_TAPER = 2;

  /**
   * One element.
   *
   * @param piece the index of the station that starts its piece of the blade
   * @param length along the reference axis
   */
  record Element(int piece, double from, double to, double length, int points)
      implements Serializable {
    double spanAt(double fraction) {
      return from + fraction * (to - from);
    }

    Element part(double start, double end) {
      return new Element(
          piece, spanAt(start), end == 1 ? to : spanAt(end), (end - start) * length, points);
    }
  }

  private final List<Element> elements;
  private final double[] nodes;
  private final int[] firstPoints;
  private final boolean fine;

  private CollocationMesh(List<Element> elements, boolean fine) {
    this.elements = List.copyOf(elements);
    this.fine = fine;
    nodes = new double[elements.size() + 1];
    firstPoints = new int[nodes.length];
    for (int e = 0; e < elements.size(); e++) {
      nodes[e + 1] = elements.get(e).to;
      firstPoints[e + 1] = firstPoints[e] + elements.get(e).points;
    }
  }

  /** A mesh that is good to about 1e-4, on which to follow the load. */
  static CollocationMesh coarse(Blade blade, double[] breaks) {
    double[] sorted = breaks.clone();
    Arrays.sort(sorted);
    double apart = SAME * blade.length();
    List<Element> elements = new ArrayList<>();
    for (int piece = 0, next = 0; piece + 1 < blade.stations().size(); piece++) {
      double from = blade.stations().get(piece).span();
      double end = blade.stations().get(piece + 1).span();
      for (; next < sorted.length && sorted[next] < end - apart; next++) {
        if (sorted[next] > from + apart) {
          divide(blade, piece, from, sorted[next], elements);
          from = sorted[next];
        }
      }
      if (end > from) {
        divide(blade, piece, from, end, elements);
      }
    }
    return new CollocationMesh(elements, false);
  }

  private static void divide(
      Blade blade, int piece, double from, double to, List<Element> elements) {
    Station inner = blade.stations().get(piece);
    Station outer = blade.stations().get(piece + 1);
    double share = (to - from) / blade.length();
    double width = outer.span() - inner.span();
    if (share > LONGEST
        || (share > SAME
            && tapers(
                inner.properties(),
                outer.properties(),
                (from - inner.span()) / width,
                (to - inner.span()) / width))) {
      divide(blade, piece, from, (from + to) / 2, elements);
      divide(blade, piece, (from + to) / 2, to, elements);
    } else {
      elements.add(
          new Element(
              piece,
              from,
              to,
              (to - from) * Axes.between(inner, outer).stretch(),
              share < SHORT ? 2 : 4));
    }
  }

  private static boolean tapers(
      SectionProperties inner, SectionProperties outer, double start, double end) {
    double[] ratios = {
      outer.flapStiffness() / inner.flapStiffness(),
      outer.edgeStiffness() / inner.edgeStiffness(),
      outer.torsionStiffness().orElse(1) / inner.torsionStiffness().orElse(1)
    };
    for (double ratio : ratios) {
      double change = (1 - end + end * ratio) / (1 - start + start * ratio);
      if (change > MOST_TAPER || change < 1 / MOST_TAPER) {
        return true;
      }
    }
    return false;
  }

  /** The same elements with more points, enough to estimate their error. */
  CollocationMesh enriched() {
    return new CollocationMesh(
        elements.stream()
            .map(e -> new Element(e.piece, e.from, e.to, e.length, e.points == 2 ? 5 : 8))
            .toList(),
        true);
  }

  boolean isEnriched() {
    return fine;
  }

  CollocationMesh halving(IntPredicate coarse) {
    List<Element> halves = new ArrayList<>();
    for (int e = 0; e < size(); e++) {
      Element whole = elements.get(e);
      halves.addAll(
          coarse.test(e) ? List.of(whole.part(0, 0.5), whole.part(0.5, 1)) : List.of(whole));
    }
    return new CollocationMesh(halves, fine);
  }

  int size() {
    return elements.size();
  }

  Element element(int index) {
    return elements.get(index);
  }

  /** The sections of a blade at the Gauss points. */
  SectionFrame[] frames(Blade blade) {
    SectionFrame[] frames = new SectionFrame[points()];
    for (int e = 0; e < size(); e++) {
      Element element = elements.get(e);
      Station inner = blade.stations().get(element.piece);
      Station outer = blade.stations().get(element.piece + 1);
      Matrix3 untwisted = Axes.between(inner, outer);
      for (int j = 0; j < element.points; j++) {
        double fraction =
            (element.spanAt(rule(e).points[j]) - inner.span()) / (outer.span() - inner.span());
        Station station = inner.interpolate(outer, fraction);
        frames[firstPoint(e) + j] =
            new SectionFrame(station, untwisted.times(Matrix3.ofTwist(station.twist())));
      }
    }
    return frames;
  }

  GaussRule rule(int element) {
    return GaussRule.of(firstPoints[element + 1] - firstPoints[element]);
  }

  int firstPoint(int element) {
    return firstPoints[element];
  }

  int points() {
    return firstPoints[size()];
  }

  /** The span of the tip. */
  double length() {
    return nodes[size()];
  }

  /** The element that holds a span; at a node, the outboard one. */
  int elementAt(double span) {
    return Curve.intervalOf(nodes, span + SAME * length());
  }

  double fractionOf(int element, double span) {
    return Math.max(0, (span - nodes[element]) / (nodes[element + 1] - nodes[element]));
  }

  int nodeNear(double span) {
    int element = elementAt(span);
    return fractionOf(element, span) < 0.5 ? element : element + 1;
  }
}
