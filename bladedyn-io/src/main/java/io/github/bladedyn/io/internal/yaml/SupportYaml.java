package io.github.bladedyn.io.internal.yaml;

import io.github.bladedyn.Units;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.io.internal.text.Quantity;
import io.github.bladedyn.io.internal.tree.BlockMapping;
import io.github.bladedyn.io.internal.tree.FlowMapping;
import io.github.bladedyn.io.internal.tree.Node;
import io.github.bladedyn.support.Support;
import io.github.bladedyn.support.Tower;

/** Reads and writes the tower, the nacelle and its yaw, and gravity. */
final class SupportYaml {
  private SupportYaml() {}

  static BladeDescription read(Node root, BladeDescription rotor) {
    Support nacelle = root.read("nacelle", SupportYaml::nacelle).orElse(Support.none());
    return rotor
        .withSupport(root.read("tower", SupportYaml::tower).map(nacelle::withTower).orElse(nacelle))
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

  static Tower tower(Node node) {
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

  static void write(BladeDescription description, BlockMapping yaml) {
    Support support = description.support();
    if (description.yaw() != 0) {
      yaml.put("yaw", description.yaw(), "deg");
    }
    if (description.gravity() != Units.STANDARD_GRAVITY) {
      yaml.put("gravity", description.gravity(), "m/s^2");
    }
    if (!support.equals(Support.none())) {
      yaml.put(
          "nacelle",
          new FlowMapping()
              .put("overhang", support.overhang(), "m")
              .putUnlessZero("yaw_inertia", support.yawInertia(), "kg*m^2")
              .putUnlessZero("yaw_damping", support.yawDamping(), "N*m*s/rad"));
    }
    support.driveline().ifPresent(driveline -> DrivelineYaml.write(driveline, yaml));
    support.teeter().ifPresent(hinge -> TeeterYaml.write(hinge, yaml));
    support
        .tower()
        .ifPresent(tower -> yaml.list("tower", tower.levels().stream().map(SupportYaml::row)));
  }

  private static FlowMapping row(Tower.Level level) {
    return new FlowMapping()
        .put("height", level.height(), "m")
        .put("diameter", level.diameter(), "m");
  }
}
