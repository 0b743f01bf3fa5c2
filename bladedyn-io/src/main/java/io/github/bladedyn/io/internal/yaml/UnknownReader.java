package io.github.bladedyn.io.internal.yaml;

import io.github.bladedyn.bench.Unknown;
import io.github.bladedyn.io.internal.text.Quantity;
import io.github.bladedyn.io.internal.tree.Node;
import java.util.List;
import java.util.Optional;

/** Reads one of the unknowns of a bench test. */
final class UnknownReader {
  private UnknownReader() {}

  static Unknown read(Node node, PlaceReader places) {
    if (node.isScalar()) {
      return Unknown.of(node.oneOf(Unknown.Kind.class));
    }
    Unknown.Kind kind = node.get("kind").oneOf(Unknown.Kind.class);
    Unknown unknown;
    if (kind.isOfMaterial()) {
      unknown = Unknown.of(kind, allowing(node, "material").get("material").text());
    } else if (kind == Unknown.Kind.POINT_MASS) {
      unknown = Unknown.pointMassAt(places.span(allowing(node, "span").get("span")));
    } else if (kind.isOfSections()) {
      PlaceReader.Range zone = places.range(allowing(node, "from", "to"));
      unknown =
          node.has("from") || node.has("to")
              ? Unknown.of(kind).over(zone.from(), zone.to())
              : Unknown.of(kind);
    } else {
      allowing(node);
      unknown = Unknown.of(kind);
    }
    Quantity quantity = quantity(kind);
    unknown = node.find("name").map(Node::text).map(unknown::withName).orElse(unknown);
    unknown =
        unknown.within(
            node.or("min", quantity, unknown.least()),
            node.or("max", quantity, unknown.greatest()));
    unknown =
        node.find("start")
            .map(start -> start.in(quantity))
            .map(unknown::startingAt)
            .orElse(unknown);
    return node.find("prior")
        .map(prior -> UncertainValue.of(prior, Optional.empty()).in(quantity))
        .map(unknown::withPrior)
        .orElse(unknown);
  }

  private static Node allowing(Node node, String... own) {
    return node.allowing(List.of("kind", "name", "min", "max", "start", "prior"), own);
  }

  private static Quantity quantity(Unknown.Kind kind) {
    return switch (kind) {
      case MODULUS, SHEAR_MODULUS -> Quantity.MODULUS;
      case DENSITY -> Quantity.DENSITY;
      case SHEAR_CENTRE -> Quantity.LENGTH;
      case ROOT_FLAP, ROOT_EDGE, ROOT_TORSION -> Quantity.SPRING;
      case POINT_MASS -> Quantity.MASS;
      case MASS, EI, EI_FLAP, EI_EDGE, GJ, INERTIA -> Quantity.NUMBER;
    };
  }
}
