package io.github.bladedyn.internal;

import io.github.bladedyn.InvalidInputException;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** The rules for the spans of a blade's stations. */
public final class Spans {
  private static final double AT_TIP = 1e-9;

  private Spans() {}

  /** Requires spans that start at the root, never fall, and make a blade of some length. */
  public static void requireBlade(List<Double> spans) {
    for (int i = 0; i < spans.size(); i++) {
      requireInOrder(spans, i);
    }
    if (spans.isEmpty() || spans.get(spans.size() - 1) == 0) {
      throw new InvalidInputException(
          "stations", "a blade needs at least two: one at the root and one at the tip");
    }
  }

  /** Requires that one span may follow those before it. */
  public static void requireInOrder(List<Double> spans, int index) {
    double span = spans.get(index);
    String allowed = null;
    if (index == 0 && span != 0) {
      allowed = "0, as span is measured from the blade root (the hub radius is given apart)";
    } else if (index > 0 && span < spans.get(index - 1)) {
      allowed = "at least that of the station before, " + Decimals.brief(spans.get(index - 1));
    } else if (index > 1 && span == spans.get(index - 2)) {
      allowed = "beyond the two stations before it, which already make a step";
    }
    if (allowed != null) {
      Require.check(false, "span of station " + (index + 1), span, allowed);
    }
  }

  /** Requires a span on a blade, and puts one that misses the tip by rounding exactly there. */
  public static double onBlade(String field, double span, double length) {
    if (!(span >= 0 && span <= length * (1 + AT_TIP))) {
      Require.check(false, field, span, "on the blade, from 0 to " + Decimals.brief(length) + " m");
    }
    return span >= length * (1 - AT_TIP) ? length : span;
  }

  /** As {@link #onBlade}, but a span just short of the tip stays where it is. */
  public static double upToTip(double span, double length) {
    return span >= 0 && span <= length ? span + 0.0 : onBlade("span", span, length);
  }

  /** Requires two spans of something, the inboard one first. */
  public static void requireRange(String thing, double from, double to) {
    Require.nonNegative("start of a " + thing, from);
    Require.check(
        to > from && Double.isFinite(to),
        "end of a " + thing,
        to,
        "beyond its start, " + Decimals.brief(from) + " m");
  }

  /**
   * Requires the spans of aerodynamic stations, which need not start at the root, never to fall.
   */
  public static void requirePlanform(List<Double> spans) {
    for (int i = 1; i < spans.size(); i++) {
      Require.check(
          spans.get(i) >= spans.get(i - 1),
          "span of aerodynamic station " + (i + 1),
          spans.get(i),
          "at least that of the station before");
    }
  }

  /** The distance from the shaft's axis to a point of a coned blade, which is z from the apex. */
  public static double radiusOf(double z, double prebend, double sweep, double cone) {
    return Math.hypot(z * Math.cos(cone) - prebend * Math.sin(cone), sweep);
  }

  /** Requires that a planform ends on its blade, give or take the rounding of a deck. */
  public static void requirePlanformEnd(double span, double length) {
    Require.check(
        span <= length * 1.001,
        "span of the planform's last station",
        span,
        "on the blade, which is " + Decimals.brief(length) + " m long from its root");
  }

  /** A value at a span, from those at some nodes: linear between them, and zero beyond them. */
  public static double amongNodes(double[] nodes, double span, IntToDoubleFunction value) {
    for (int node = 1; node < nodes.length; node++) {
      double inner = nodes[node - 1];
      double outer = nodes[node];
      if (span >= inner && span <= outer && outer > inner) {
        double t = (span - inner) / (outer - inner);
        return (1 - t) * value.applyAsDouble(node - 1) + t * value.applyAsDouble(node);
      }
    }
    return 0;
  }
}
