package io.github.bladedyn.io.internal.yaml;

import io.github.bladedyn.airfoil.Polar;
import io.github.bladedyn.airfoil.UnsteadyConstant;
import io.github.bladedyn.io.internal.airfoil.StallConstants;
import io.github.bladedyn.io.internal.text.Quantity;
import io.github.bladedyn.io.internal.tree.BlockMapping;
import io.github.bladedyn.io.internal.tree.FlowMapping;
import io.github.bladedyn.io.internal.tree.Node;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Reads and writes the constants for unsteady flow of an airfoil, or of one of its polars. */
final class StallYaml {
  static final String KEY = "unsteady";

  private StallYaml() {}

  private static String key(UnsteadyConstant name) {
    return name.name().toLowerCase(Locale.ROOT);
  }

  /** A polar with the constants that a node holds, which replace any that it had of those names. */
  static Polar addTo(Polar polar, Node owner) {
    Node given = owner.find(KEY).orElse(null);
    if (given == null) {
      return polar;
    }
    Node all = given.allowing(Stream.of(UnsteadyConstant.values()).map(StallYaml::key).toList());
    Polar more = polar;
    for (UnsteadyConstant name : UnsteadyConstant.values()) {
      Node node = all.find(key(name)).orElse(null);
      if (node != null) {
        double value = StallConstants.isAngle(name) ? node.in(Quantity.ANGLE) : node.number();
        Polar before = more;
        more = node.cell().blame(() -> StallConstants.plus(before, Map.of(name, value)));
      }
    }
    return more;
  }

  static void write(Polar polar, BlockMapping yaml) {
    if (!polar.unsteadyConstants().isEmpty()) {
      FlowMapping flow = new FlowMapping();
      polar
          .unsteadyConstants()
          .forEach(
              (name, value) ->
                  flow.put(key(name), value, StallConstants.isAngle(name) ? "deg" : ""));
      yaml.put(KEY, flow);
    }
  }
}
