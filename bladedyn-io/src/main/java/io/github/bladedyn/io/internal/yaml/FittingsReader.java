package io.github.bladedyn.io.internal.yaml;

import io.github.bladedyn.blade.Damping;
import io.github.bladedyn.blade.Fittings;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.blade.Root;
import io.github.bladedyn.io.internal.text.Numbers;
import io.github.bladedyn.io.internal.text.Quantity;
import io.github.bladedyn.io.internal.tree.Node;
import io.github.bladedyn.section.Offset;
import java.util.List;
import java.util.Optional;

/** Reads how a blade is mounted, what it carries and how it is damped. */
final class FittingsReader {
  static final List<String> BODY_KEYS =
      List.of(
          "mass",
          "x",
          "y",
          "z",
          "flap_inertia",
          "edge_inertia",
          "torsion_inertia",
          "product_xy",
          "product_yz",
          "product_zx");

  private FittingsReader() {}

  static Fittings read(Node root) {
    Fittings fittings =
        Fittings.none()
            .withHubRadius(root.nonNegativeOrZero("hub_radius", Quantity.LENGTH))
            .withCone(root.find("cone").map(node -> node.angle(90)).orElse(0.0))
            .withRoot(root.find("root").map(FittingsReader::root).orElse(Root.clamped()))
            .withPointMasses(
                root.listAt("point_masses").stream()
                    .map(node -> node.blame(() -> pointMass(node)))
                    .toList());
    return root.read("damping", node -> fittings.withDamping(damping(node))).orElse(fittings);
  }

  private static Root root(Node node) {
    if (node.isScalar()) {
      return node.oneOf("clamped", "hinged").equals("hinged") ? Root.hinged() : Root.clamped();
    }
    node.allowing("flap", "edge", "torsion");
    Root root = Root.clamped();
    root = spring(node, "flap").map(root::withFlapSpring).orElse(root);
    root = spring(node, "edge").map(root::withEdgeSpring).orElse(root);
    return spring(node, "torsion").map(root::withTorsionSpring).orElse(root);
  }

  private static Optional<Double> spring(Node root, String key) {
    return root.find(key)
        .filter(node -> !node.text().equalsIgnoreCase("rigid"))
        .map(node -> node.text().equalsIgnoreCase("free") ? 0 : node.nonNegative(Quantity.SPRING));
  }

  private static Damping damping(Node node) {
    if (node.isScalar()) {
      return Damping.ofCritical(ratio(node));
    }
    if (node.has("proportional")) {
      return Damping.proportional(
          node.allowing("proportional").get("proportional").items().stream()
              .map(mu -> mu.in(Quantity.TIME))
              .toList());
    }
    if (node.has("log_decrement")) {
      return Damping.ofLogDecrement(ratio(node.allowing("log_decrement").get("log_decrement")));
    }
    node.allowing("flap", "edge", "log_decrement", "proportional");
    return Damping.ofCritical(ratios(node.get("flap")), ratios(node.get("edge")));
  }

  private static List<Double> ratios(Node node) {
    return node.oneOrMore().stream().map(FittingsReader::ratio).toList();
  }

  /** Other codes give damping in percent, so a bare 0.5 would be too easy to misread. */
  private static double ratio(Node node) {
    if (Numbers.isNumber(node.text()) && node.in(Quantity.NUMBER) != 0) {
      throw node.error("must be in percent, such as 0.5 % of critical damping");
    }
    return node.in(Quantity.NUMBER);
  }

  private static PointMass pointMass(Node node) {
    return body(node, node.allowing(BODY_KEYS, "span").get("span").nonNegative(Quantity.LENGTH));
  }

  static PointMass body(Node node, double span) {
    double xy = -node.orZero("product_xy", Quantity.INERTIA);
    double yz = -node.orZero("product_yz", Quantity.INERTIA);
    double zx = -node.orZero("product_zx", Quantity.INERTIA);
    return PointMass.at(span, node.get("mass").nonNegative(Quantity.MASS))
        .withOffset(
            new Offset(node.orZero("x", Quantity.LENGTH), node.orZero("y", Quantity.LENGTH)))
        .withAxialOffset(node.orZero("z", Quantity.LENGTH))
        .withInertia(
            new double[][] {
              {node.orZero("edge_inertia", Quantity.INERTIA), xy, zx},
              {xy, node.orZero("flap_inertia", Quantity.INERTIA), yz},
              {zx, yz, node.orZero("torsion_inertia", Quantity.INERTIA)}
            });
  }
}
