package io.github.bladedyn.io.internal.yaml;

import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.UnsteadyTheory;
import io.github.bladedyn.blade.WakeTheory;
import io.github.bladedyn.internal.Texts;
import io.github.bladedyn.io.internal.text.Heading;
import io.github.bladedyn.io.internal.text.Quantity;
import io.github.bladedyn.io.internal.tree.BlockMapping;
import io.github.bladedyn.io.internal.tree.FlowMapping;
import io.github.bladedyn.io.internal.tree.Node;
import io.github.bladedyn.load.Atmosphere;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Reads and writes the hub height, the air, the theories of wake and stall, and the turbine's
 * control.
 */
final class TurbineYaml {
  private TurbineYaml() {}

  static BladeDescription read(Node root, BladeDescription rotor) {
    BladeDescription carried =
        TeeterYaml.read(root, TowerYaml.addTo(root, SupportYaml.read(root, rotor)));
    BladeDescription raised =
        root.find("hub_height")
            .map(node -> carried.withHubHeight(node.positive(Quantity.LENGTH)))
            .orElse(carried);
    BladeDescription aired =
        root.read("air", TurbineYaml::air).map(raised::withAtmosphere).orElse(raised);
    BladeDescription placed =
        aired
            .atAzimuth(root.find("azimuth").map(node -> node.angle(360)).orElse(0.0))
            .withWake(root.find("wake").map(TurbineYaml::wake).orElse(WakeTheory.whole()))
            .withUnsteady(
                root.find("unsteady").map(TurbineYaml::unsteady).orElse(UnsteadyTheory.NONE));
    return DrivelineYaml.read(root, controlled(root, placed));
  }

  private static BladeDescription controlled(Node root, BladeDescription rotor) {
    Optional<Node> parked = root.find("parked").filter(node -> node.cell().truth());
    if (Stream.of(parked, root.find("control"), root.find("unread_control"))
            .filter(Optional::isPresent)
            .count()
        > 1) {
      throw root.error("may have only one of 'control', 'unread_control' and 'parked'");
    }
    if (parked.isPresent() && rotor.rotorSpeed() > 0) {
      throw parked.get().error("is true, but 'rotor_speed' is not 0");
    }
    return root.find("control")
        .map(node -> rotor.withControl(node.blame(() -> ControlYaml.read(node, rotor))))
        .or(() -> root.find("unread_control").map(node -> rotor.withUnreadControl(node.text())))
        .orElse(parked.isPresent() ? rotor.parked() : rotor);
  }

  private static UnsteadyTheory unsteady(Node node) {
    return UnsteadyTheory.valueOf(node.oneOf("none", "oye", "hgm").toUpperCase(Locale.ROOT));
  }

  private static WakeTheory wake(Node node) {
    node.allowing("without", "madsen_induction", "dynamic", "time_constant");
    WakeTheory balanced =
        WakeTheory.whole()
            .without(
                node.find("without").stream()
                    .flatMap(parts -> parts.items().stream())
                    .map(TurbineYaml::part)
                    .toArray(WakeTheory.Part[]::new));
    Optional<Node> constant = node.find("time_constant");
    boolean dynamic = node.find("dynamic").filter(flag -> flag.cell().truth()).isPresent();
    if (constant.isPresent() && !dynamic) {
      throw constant.get().error("needs 'dynamic: true'");
    }
    WakeTheory theory =
        constant
            .map(time -> balanced.withTimeConstant(time.positive(Quantity.TIME)))
            .orElse(balanced.withDynamicInflow(dynamic));
    return node.find("madsen_induction").filter(flag -> flag.cell().truth()).isPresent()
        ? theory.with(WakeTheory.Rule.MADSEN_INDUCTION)
        : theory;
  }

  private static WakeTheory.Part part(Node name) {
    return Stream.of(WakeTheory.Part.values())
        .filter(part -> Heading.key(part.name()).equals(Heading.key(name.text())))
        .findFirst()
        .orElseThrow(
            () ->
                name.error(
                    name.cell().shown()
                        + " is not one of "
                        + names(Stream.of(WakeTheory.Part.values()))));
  }

  private static String names(Stream<WakeTheory.Part> parts) {
    return FlowMapping.list(parts.map(part -> part.name().toLowerCase(Locale.ROOT)));
  }

  static Atmosphere air(Node node) {
    node.allowing("density", "viscosity", "shear", "upflow");
    Atmosphere air = Atmosphere.standard();
    return air.withDensity(node.nonNegativeOr("density", Quantity.DENSITY, air.density()))
        .withKinematicViscosity(
            node.nonNegativeOr("viscosity", Quantity.VISCOSITY, air.kinematicViscosity()))
        .withShear(node.orZero("shear", Quantity.NUMBER))
        .withUpflow(node.find("upflow").map(angle -> angle.angle(90)).orElse(0.0));
  }

  static void write(BladeDescription description, BlockMapping yaml) {
    description.hubHeight().ifPresent(height -> yaml.put("hub_height", height, "m"));
    Atmosphere air = description.atmosphere();
    if (!air.equals(Atmosphere.standard())) {
      yaml.put(
          "air",
          new FlowMapping()
              .put("density", air.density(), "kg/m^3")
              .put("viscosity", air.kinematicViscosity(), "m^2/s")
              .put("shear", air.shear(), "")
              .putUnlessZero("upflow", air.upflow(), "deg"));
    }
    WakeTheory wake = description.wake();
    boolean madsen = wake.has(WakeTheory.Rule.MADSEN_INDUCTION);
    if (!wake.omitted().isEmpty() || madsen || wake.hasDynamicInflow()) {
      FlowMapping flow = new FlowMapping().put("without", names(wake.omitted().stream()));
      if (wake.hasDynamicInflow()) {
        flow.put("dynamic", true);
      }
      wake.timeConstant().ifPresent(seconds -> flow.put("time_constant", seconds, "s"));
      yaml.put("wake", madsen ? flow.put("madsen_induction", true) : flow);
    }
    if (description.unsteady() != UnsteadyTheory.NONE) {
      yaml.put("unsteady", description.unsteady().name().toLowerCase(Locale.ROOT));
    }
    if (description.azimuth() != 0) {
      yaml.put("azimuth", description.azimuth(), "deg");
    }
    if (description.isParked()) {
      yaml.put("parked", true);
    }
    description
        .unreadControl()
        .ifPresent(reason -> yaml.put("unread_control", Texts.quoted(reason)));
    description
        .control()
        .ifPresent(
            control -> yaml.put("control", ControlYaml.toFlow(control, description.support())));
  }
}
