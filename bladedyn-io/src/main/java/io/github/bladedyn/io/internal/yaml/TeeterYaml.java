package io.github.bladedyn.io.internal.yaml;

import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.io.internal.text.Quantity;
import io.github.bladedyn.io.internal.tree.BlockMapping;
import io.github.bladedyn.io.internal.tree.FlowMapping;
import io.github.bladedyn.io.internal.tree.Node;
import io.github.bladedyn.support.Teeter;

/** Reads and writes the key {@code teeter}. */
final class TeeterYaml {
  static final String KEY = "teeter";

  private TeeterYaml() {}

  /** A rotor, which has its number of blades already, on its hinge. */
  static BladeDescription read(Node root, BladeDescription rotor) {
    int blades = rotor.bladeCount().orElse(2);
    if (root.has(KEY) && blades > 2) {
      throw root.get(KEY).error("needs a rotor of one or two blades, but 'blades' is " + blades);
    }
    return root.read(KEY, TeeterYaml::teeter)
        .map(hinge -> rotor.withSupport(rotor.support().withTeeter(hinge)))
        .orElse(rotor);
  }

  private static Teeter teeter(Node node) {
    if (node.isScalar()) {
      node.oneOf("free");
      return Teeter.free();
    }
    node.allowing(
        "delta3",
        "undersling",
        "hub_mass",
        "hub_offset",
        "hub_inertia",
        "damping",
        "damper_angle",
        "friction",
        "stops");
    if (node.has("damper_angle") && !node.has("damping")) {
      throw node.get("damper_angle").error("needs 'damping'");
    }
    Teeter hinge =
        Teeter.free()
            .withDelta3(node.find("delta3").map(angle -> angle.angle(85)).orElse(0.0))
            .withUndersling(node.orZero("undersling", Quantity.LENGTH))
            .withHub(
                node.nonNegativeOrZero("hub_mass", Quantity.MASS),
                node.orZero("hub_offset", Quantity.LENGTH),
                node.nonNegativeOrZero("hub_inertia", Quantity.INERTIA))
            .withDamper(
                node.nonNegativeOrZero("damping", Quantity.DAMPER),
                node.nonNegativeOrZero("damper_angle", Quantity.ANGLE))
            .withFriction(node.nonNegativeOrZero("friction", Quantity.MOMENT));
    for (Node stop : node.rowsAt("stops")) {
      stop.allowing("angle", "stiffness");
      hinge =
          hinge.plus(
              new Teeter.Stop(
                  stop.get("angle").nonNegative(Quantity.ANGLE),
                  stop.get("stiffness").nonNegative(Quantity.SPRING)));
    }
    return hinge;
  }

  static void write(Teeter hinge, BlockMapping yaml) {
    yaml.under(KEY)
        .put("delta3", hinge.delta3(), "deg")
        .put("undersling", hinge.undersling(), "m")
        .put("hub_mass", hinge.hubMass(), "kg")
        .put("hub_offset", hinge.hubOffset(), "m")
        .put("hub_inertia", hinge.hubInertia(), "kg*m^2")
        .put("damping", hinge.damping(), "N*m*s/rad")
        .put("damper_angle", hinge.damperAngle(), "deg")
        .put("friction", hinge.friction(), "N*m")
        .list("stops", hinge.stops().stream().map(TeeterYaml::row));
  }

  private static FlowMapping row(Teeter.Stop stop) {
    return new FlowMapping()
        .put("angle", stop.angle(), "deg")
        .put("stiffness", stop.stiffness(), "N*m/rad");
  }
}
