package io.github.bladedyn.io.internal.yaml;

import io.github.bladedyn.Units;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.io.internal.text.Quantity;
import io.github.bladedyn.io.internal.tree.Node;
import io.github.bladedyn.support.Support;
import io.github.bladedyn.support.Tower;
import java.util.stream.Collectors;

/** Reads and writes the tower, the nacelle and its yaw, and gravity. */
final class SupportYaml {
  private SupportYaml() {}

  static BladeDescription read(Node root, BladeDescription rotor) {
    Support nacelle =
        root.find("nacelle").map(node -> node.blame(() -> nacelle(node))).orElse(Support.none());
    return rotor
        .withSupport(
            root.find("tower")
                .map(node -> nacelle.withTower(node.blame(() -> tower(node))))
                .orElse(nacelle))
        .withYaw(root.find("yaw").map(node -> node.angle(180)).orElse(0.0))
        .withGravity(root.nonNegativeOr("gravity", Quantity.ACCELERATION, Units.STANDARD_GRAVITY));
  }

  private static Support nacelle(Node node) {
    node.allowing("overhang", "yaw_inertia", "yaw_damping");
    return Support.none()
        .withOverhang(node.orZero("overhang", Quantity.LENGTH))
        .withYawInertia(node.nonNegativeOrZero("yaw_inertia", Quantity.INERTIA))
        .withYawDamping(node.nonNegativeOrZero("yaw_damping", Quantity.DAMPER));
  }

  private static Tower tower(Node node) {
    return Tower.of(
        node.rows().stream()
            .map(row -> row.allowing("height", "diameter"))
            .map(
                row ->
                    new Tower.Level(
                        row.get("height").in(Quantity.LENGTH),
                        row.get("diameter").nonNegative(Quantity.LENGTH)))
            .toList());
  }

  static String toText(BladeDescription description) {
    Support support = description.support();
    StringBuilder text = new StringBuilder();
    if (description.yaw() != 0) {
      text.append("yaw: " + Flow.quantity(description.yaw(), "deg") + "\n");
    }
    if (description.gravity() != Units.STANDARD_GRAVITY) {
      text.append("gravity: " + Flow.quantity(description.gravity(), "m/s^2") + "\n");
    }
    if (!support.equals(Support.none())) {
      Flow flow =
          new Flow()
              .put("overhang", support.overhang(), "m")
              .putUnlessZero("yaw_inertia", support.yawInertia(), "kg*m^2")
              .putUnlessZero("yaw_damping", support.yawDamping(), "N*m*s/rad");
      text.append("nacelle: " + flow + "\n");
    }
    support
        .tower()
        .ifPresent(
            tower ->
                text.append("tower:\n")
                    .append(
                        tower.levels().stream()
                            .map(SupportYaml::line)
                            .collect(Collectors.joining())));
    return text.toString();
  }

  private static String line(Tower.Level level) {
    return "  - "
        + new Flow().put("height", level.height(), "m").put("diameter", level.diameter(), "m")
        + "\n";
  }
}
