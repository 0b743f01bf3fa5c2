package io.github.bladedyn.io.internal.table;

import io.github.bladedyn.Units;
import io.github.bladedyn.blade.AeroStation;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.Station;
import io.github.bladedyn.internal.Curve;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Spans;
import io.github.bladedyn.section.Offset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Restates a structure in the axes of its planform's chords, for a format that has one twist for
 * both. Each section's properties are turned back by as much as its axes turn, so the blade stays
 * the same blade.
 */
public final class PlanformAxes {
  /**
   * The most that the chord may turn against the structure between stations. Interpolating across
   * an angle θ adds θ²/4 of the edgewise stiffness to the flapwise: here, 2e-5 of it.
   */
  private static final double WIDEST_TURN = 0.5 * Units.DEGREE;

  /** Spans that differ by less than this share of the length are one place. */
  private static final double SAME_PLACE = 1e-5;

  /** How far the two axes may be from each other unremarked, in blade lengths. */
  private static final double NOTABLE_OFFSET = 2e-3;

  private final List<AeroStation> planform;
  private final double[] spans;
  private final double near;
  private final List<Station> stations = new ArrayList<>();
  private double furthest;

  private PlanformAxes(List<AeroStation> planform, double length) {
    this.planform = planform;
    spans = planform.stream().mapToDouble(AeroStation::span).toArray();
    near = SAME_PLACE * length;
  }

  /** The blade with the twist and chords of a planform, or as it is if the planform is empty. */
  public static Blade of(Blade blade, List<AeroStation> planform, List<String> warnings) {
    if (planform.isEmpty()) {
      return blade;
    }
    Spans.requirePlanform(planform.stream().map(AeroStation::span).toList());
    PlanformAxes axes = new PlanformAxes(planform, blade.length());
    double first = axes.spans[0];
    double last = axes.spans[planform.size() - 1];
    Spans.requirePlanformEnd(last, blade.length());
    List<Station> given = blade.stations();
    for (int i = 1; i < given.size(); i++) {
      if (given.get(i).span() > given.get(i - 1).span()) {
        boolean fresh = i == 1 || given.get(i - 2).span() == given.get(i - 1).span();
        axes.addInterval(given.get(i - 1), given.get(i), fresh);
      }
    }
    if (Math.max(first, blade.length() - last) > NOTABLE_OFFSET * blade.length()) {
      warnings.add(
          "the planform runs only from "
              + Decimals.brief(first)
              + " to "
              + Decimals.brief(last)
              + " m, so its end chords and twists are continued to the root and tip");
    }
    if (axes.furthest > NOTABLE_OFFSET * blade.length()) {
      warnings.add(
          "the planform's prebend or sweep differs from the structure's by up to "
              + Decimals.rounded(axes.furthest, 3)
              + " m; the file has one axis, which is the structure's");
    }
    return blade.withStations(axes.stations);
  }

  /** Adds an interval of the structure, cut at the planform's stations. */
  private void addInterval(Station inner, Station outer, boolean afterStep) {
    double[] cuts =
        DoubleStream.concat(
                Arrays.stream(spans)
                    .filter(span -> span > inner.span() + near && span < outer.span() - near)
                    .distinct(),
                DoubleStream.of(outer.span()))
            .toArray();
    double from = inner.span();
    for (double to : cuts) {
      int piece = Curve.intervalOf(spans, (from + to) / 2);
      if ((afterStep && from == inner.span()) || changesAt(from)) {
        add(between(inner, outer, from), shapeAt(piece, from));
      }
      double turn =
          (shapeAt(piece, to).twist() - between(inner, outer, to).twist())
              - (shapeAt(piece, from).twist() - between(inner, outer, from).twist());
      int parts = (int) Math.ceil(Math.abs(turn) / WIDEST_TURN);
      for (int part = 1; part < parts; part++) {
        double span = from + (to - from) * part / parts;
        add(between(inner, outer, span), shapeAt(piece, span));
      }
      add(between(inner, outer, to), shapeAt(piece, to));
      from = to;
    }
  }

  /** Whether a step of the planform lies at the last station, whose other side is still to come. */
  private boolean changesAt(double span) {
    return IntStream.range(1, spans.length)
        .anyMatch(i -> spans[i - 1] >= span - near && spans[i] <= span + near);
  }

  static Station between(Station inner, Station outer, double span) {
    return inner
        .interpolate(outer, (span - inner.span()) / (outer.span() - inner.span()))
        .withSpan(span);
  }

  private AeroStation shapeAt(int piece, double span) {
    if (spans.length == 1) {
      return planform.get(0);
    }
    double fraction =
        span >= spans[piece + 1]
            ? 1
            : span <= spans[piece] ? 0 : (span - spans[piece]) / (spans[piece + 1] - spans[piece]);
    return planform.get(piece).interpolate(planform.get(piece + 1), fraction);
  }

  private void add(Station structure, AeroStation shape) {
    // The planform has an axis of its own, and the chord keeps its place beside the structure's.
    Offset apart =
        new Offset(structure.prebend() - shape.prebend(), structure.sweep() - shape.sweep())
            .turned(-shape.twist());
    double along = shape.referenceAxis() + apart.y() / shape.chord();
    double held = Math.max(-2, Math.min(3, along));
    furthest = Math.max(furthest, Math.hypot(apart.x(), (along - held) * shape.chord()));
    stations.add(
        structure
            .withProperties(structure.properties().turned(structure.twist() - shape.twist()))
            .withTwist(shape.twist())
            .withChord(shape.chord())
            .withReferenceAxis(held));
  }
}
