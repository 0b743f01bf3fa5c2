package io.github.bladedyn.io.internal.windio;

import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.control.Control;
import io.github.bladedyn.io.internal.ledger.ReadingLog;
import io.github.bladedyn.io.internal.tree.Node;
import io.github.bladedyn.support.Driveline;
import java.util.Optional;

/** Reads what turns with the blades. Files write 0 for what they do not know. */
final class DrivelineReader {
  private static final String DRIVETRAIN = "components.drivetrain.";
  private static final String GEARBOX = "gearbox.elastic_properties.";

  private DrivelineReader() {}

  /** A turbine with its driveline, if the file has one. Its control must have been read. */
  static BladeDescription addTo(BladeDescription turbine, Node root, ReadingLog log) {
    return log.part(
            "the drivetrain", false, Topic.MOTION, () -> Optional.of(read(root, turbine.control())))
        .filter(driveline -> !driveline.equals(Driveline.none()))
        .map(driveline -> turbine.withSupport(turbine.support().withDriveline(driveline)))
        .orElse(turbine);
  }

  static double gearRatio(Node root) {
    return amount(
            root, DRIVETRAIN + "gearbox.gear_ratio", "components.nacelle.drivetrain.gear_ratio")
        .map(Node::number)
        .orElse(1.0);
  }

  private static Driveline read(Node root, Optional<Control> control) {
    // The control has given the warnings on the losses.
    Driveline lossy = EfficiencyReader.read(root, control, new ReadingLog());
    Driveline rigid =
        lossy
            .withGearbox(gearRatio(root), lossy.gearboxEfficiency())
            .withHubInertia(
                inertia(
                    root,
                    "components.hub.elastic_properties.inertia",
                    "components.hub.elastic_properties_mb.system_inertia"))
            .withGeneratorInertia(
                inertia(root, DRIVETRAIN + "generator.elastic_properties.inertia"));
    return shaft(
            root,
            rigid,
            "elastic_properties.spring_constant",
            "elastic_properties.damping_coefficient")
        .or(
            () ->
                shaft(root, rigid, GEARBOX + "torsional_stiffness", GEARBOX + "torsional_damping"))
        .orElse(rigid);
  }

  private static Optional<Driveline> shaft(
      Node root, Driveline rigid, String spring, String damper) {
    double damping = amount(root, DRIVETRAIN + damper).map(Node::number).orElse(0.0);
    return amount(root, DRIVETRAIN + spring).map(node -> rigid.withShaft(node.number(), damping));
  }

  private static Optional<Node> amount(Node root, String... paths) {
    return root.first(paths).filter(node -> !node.isEmpty() && node.cell().nonNegative() > 0);
  }

  /** The first of a body's moments of inertia is the one about the shaft. */
  private static double inertia(Node root, String... paths) {
    return root.first(paths)
        .filter(node -> !node.isEmpty())
        .map(node -> node.oneOrMore().get(0).cell().nonNegative())
        .orElse(0.0);
  }
}
