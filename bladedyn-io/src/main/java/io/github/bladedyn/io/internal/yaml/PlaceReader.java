package io.github.bladedyn.io.internal.yaml;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.Layup;
import io.github.bladedyn.blade.Station;
import io.github.bladedyn.internal.Spans;
import io.github.bladedyn.io.internal.text.Heading;
import io.github.bladedyn.io.internal.text.Quantity;
import io.github.bladedyn.io.internal.tree.Node;
import io.github.bladedyn.load.SectionPoint;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.section.SectionProperties;

/**
 * Reads places on one blade, and refuses those that are off it. Only the axis of the blade is used,
 * and where that lies in the chord.
 */
record PlaceReader(Blade axis) {
  /** Two spans, the inboard one first. */
  record Range(double from, double to) {}

  /** Places on a layup whose sections have not been integrated. */
  static PlaceReader on(Layup layup) {
    SectionProperties any =
        SectionProperties.builder().massPerLength(1).flapStiffness(1).edgeStiffness(1).build();
    return new PlaceReader(
        Blade.of(
            layup.stations().stream()
                .map(
                    station ->
                        Station.of(station.span(), any)
                            .withPrebend(station.prebend())
                            .withSweep(station.sweep())
                            .withChord(station.section().chord())
                            .withReferenceAxis(station.section().referenceAxis()))
                .toList()));
  }

  /** A length, a percentage of the blade's length, "root" or "tip". */
  double span(Node node) {
    String text = node.text();
    if (text.equalsIgnoreCase("root") || text.equalsIgnoreCase("tip")) {
      return text.equalsIgnoreCase("tip") ? axis.length() : 0;
    }
    double span =
        node.cell().isPercent()
            ? node.in(Quantity.NUMBER) * axis.length()
            : node.in(Quantity.LENGTH);
    return node.cell().blame(() -> Spans.onBlade("", span, axis.length()));
  }

  /** The keys "from" and "to", which default to the root and the tip. */
  Range range(Node parent) {
    double from = parent.find("from").map(this::span).orElse(0.0);
    double to = parent.find("to").map(this::span).orElse(axis.length());
    if (to <= from) {
      throw parent
          .find("to")
          .orElseGet(() -> parent.get("from"))
          .error("leaves no length between 'from' and 'to'");
    }
    return new Range(from, to);
  }

  /** The length of the reference axis within a range. */
  double lengthOf(Range range) {
    return axis.arcLengthTo(range.to) - axis.arcLengthTo(range.from);
  }

  /** The key "at" of something at a span, which defaults to the reference axis. */
  SectionPoint point(Node parent, double span) {
    return parent
        .find("at")
        .filter(node -> !node.isEmpty())
        .map(
            node ->
                node.place()
                    .blame(
                        () -> {
                          SectionPoint point = point(node);
                          var unused = axis.at(span).offsetOf(point);
                          return point;
                        }))
        .orElse(SectionPoint.referenceAxis());
  }

  private static SectionPoint point(Node node) {
    if (!node.isScalar()) {
      node.allowing("x", "y");
      return SectionPoint.at(
          new Offset(node.orZero("x", Quantity.LENGTH), node.orZero("y", Quantity.LENGTH)));
    }
    if (node.cell().isPercent()) {
      return SectionPoint.onChord(node.in(Quantity.NUMBER));
    }
    return switch (Heading.key(node.text())) {
      case "shearcentre" -> SectionPoint.shearCentre();
      case "referenceaxis" -> SectionPoint.referenceAxis();
      default ->
          throw node.error(
              "must be a percentage of the chord, such as 25 %, 'shear centre', or an offset from"
                  + " the reference axis, such as {x: 0 m, y: 0.1 m}");
    };
  }
}
