package io.github.bladedyn.io.internal.yaml;

import static io.github.bladedyn.Units.RPM;

import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.control.Control;
import io.github.bladedyn.control.Drivetrain;
import io.github.bladedyn.io.internal.text.Quantity;
import io.github.bladedyn.io.internal.tree.Node;
import io.github.bladedyn.load.Atmosphere;

/** Reads and writes the hub height, the air and the turbine's control. */
final class TurbineYaml {
  private TurbineYaml() {}

  static BladeDescription read(Node root, BladeDescription rotor) {
    BladeDescription carried = SupportYaml.read(root, rotor);
    BladeDescription raised =
        root.find("hub_height")
            .map(node -> carried.withHubHeight(node.positive(Quantity.LENGTH)))
            .orElse(carried);
    BladeDescription aired =
        root.find("air")
            .map(node -> raised.withAtmosphere(node.blame(() -> air(node))))
            .orElse(raised);
    return root.find("control")
        .map(node -> aired.withControl(node.blame(() -> control(node, rotor))))
        .orElse(aired);
  }

  static Atmosphere air(Node node) {
    node.allowing("density", "viscosity", "shear");
    Atmosphere air = Atmosphere.standard();
    return air.withDensity(node.nonNegativeOr("density", Quantity.DENSITY, air.density()))
        .withKinematicViscosity(
            node.nonNegativeOr("viscosity", Quantity.VISCOSITY, air.kinematicViscosity()))
        .withShear(node.orZero("shear", Quantity.NUMBER));
  }

  private static Control control(Node node, BladeDescription rotor) {
    node.allowing(
        "min_speed",
        "max_speed",
        "tip_speed_ratio",
        "pitch",
        "rated_power",
        "cut_in",
        "cut_out",
        "efficiency",
        "fixed_loss");
    double greatest =
        node.has("max_speed") || rotor.rotorSpeed() == 0
            ? node.get("max_speed").positive(Quantity.ROTOR_SPEED)
            : rotor.rotorSpeed();
    Control control =
        Control.variableSpeed(
            node.nonNegativeOr("min_speed", Quantity.ROTOR_SPEED, greatest), greatest);
    control =
        running(node, control)
            .withPitch(node.find("pitch").map(angle -> angle.angle(180)).orElse(rotor.pitch()));
    if (node.has("tip_speed_ratio")) {
      control = control.withTipSpeedRatio(node.get("tip_speed_ratio").positive(Quantity.NUMBER));
    }
    return node.has("rated_power")
        ? control.withRatedPower(node.get("rated_power").positive(Quantity.POWER))
        : control;
  }

  /** A control with a node's range of winds and its losses. */
  static Control running(Node node, Control control) {
    return control
        .withWinds(
            node.nonNegativeOr("cut_in", Quantity.SPEED, control.cutIn()),
            node.nonNegativeOr("cut_out", Quantity.SPEED, control.cutOut()))
        .withDrivetrain(
            new Drivetrain(
                node.nonNegativeOr("efficiency", Quantity.NUMBER, 1),
                node.nonNegativeOrZero("fixed_loss", Quantity.POWER)));
  }

  static String toText(BladeDescription description) {
    StringBuilder text = new StringBuilder();
    description
        .hubHeight()
        .ifPresent(height -> text.append("hub_height: " + Flow.quantity(height, "m") + "\n"));
    Atmosphere air = description.atmosphere();
    if (!air.equals(Atmosphere.standard())) {
      Flow flow =
          new Flow()
              .put("density", air.density(), "kg/m^3")
              .put("viscosity", air.kinematicViscosity(), "m^2/s")
              .put("shear", air.shear(), "");
      text.append("air: " + flow + "\n");
    }
    description.control().ifPresent(control -> text.append("control: " + flow(control) + "\n"));
    return text.toString();
  }

  private static Flow flow(Control control) {
    Flow flow =
        new Flow()
            .put("min_speed", control.leastSpeed() / RPM, "rpm")
            .put("max_speed", control.greatestSpeed() / RPM, "rpm")
            .put("pitch", control.pitch(), "deg")
            .put("cut_in", control.cutIn(), "m/s")
            .put("cut_out", control.cutOut(), "m/s")
            .put("efficiency", control.drivetrain().efficiency(), "")
            .putUnlessZero("fixed_loss", control.drivetrain().fixedLoss(), "W");
    control.tipSpeedRatio().ifPresent(ratio -> flow.put("tip_speed_ratio", ratio, ""));
    control.ratedPower().ifPresent(power -> flow.put("rated_power", power, "W"));
    return flow;
  }
}
