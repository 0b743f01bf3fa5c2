package io.github.bladedyn.io.internal.windio;

import static io.github.bladedyn.Units.RPM;

import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.control.Control;
import io.github.bladedyn.control.Drivetrain;
import io.github.bladedyn.control.LookupTable;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.io.internal.ledger.ReadingLog;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.tree.Node;
import io.github.bladedyn.support.Driveline;
import java.util.Arrays;
import java.util.Optional;

/** Reads the losses of the gearbox and the generator. */
final class EfficiencyReader {
  /** An efficiency that changes by less than this over the speed range is as good as constant. */
  private static final double CONSTANT = 0.01;

  private EfficiencyReader() {}

  /** A direct drive with those losses, for a rotor whose range of speeds may be known. */
  static Driveline read(Node root, Optional<Control> speeds, ReadingLog log) {
    Optional<Double> gearbox =
        root.first(
                "components.drivetrain.gearbox.efficiency",
                "components.nacelle.drivetrain.gearbox_efficiency")
            .map(node -> share(node, node.number()));
    Optional<Double> generator =
        root.first(
                "components.drivetrain.generator.rpm_efficiency",
                "components.nacelle.generator.generator_rpm_efficiency_user",
                "components.nacelle.drivetrain.generator_rpm_efficiency_user")
            // The schema's default is a table of zeros.
            .filter(table -> Arrays.stream(table.get("values").numbers()).anyMatch(v -> v != 0))
            .map(table -> atGreatestSpeed(table, speeds, log))
            .or(
                () ->
                    root.first("components.nacelle.drivetrain.generator_efficiency")
                        .map(node -> share(node, node.number())));
    if (gearbox.isPresent() && generator.isEmpty()) {
      log.warn(
          "the file gives no efficiency for its generator, which is taken to lose nothing",
          Topic.CONTROL);
    }
    return Driveline.none()
        .withGearbox(1, gearbox.orElse(1.0))
        .withGeneratorLosses(new Drivetrain(generator.orElse(1.0), 0));
  }

  /** The table's grid is the rotor's speed in rpm. */
  private static double atGreatestSpeed(Node node, Optional<Control> speeds, ReadingLog log) {
    LookupTable table =
        node.blame(
            () ->
                new LookupTable(
                    Arrays.stream(node.get("grid").numbers()).boxed().toList(),
                    Arrays.stream(node.get("values").numbers()).boxed().toList()));
    double rated = table.at(speeds.map(range -> range.greatestSpeed() / RPM).orElse(Cell.LARGEST));
    double slow = table.at(speeds.map(Control::leastSpeed).orElse(0.0) / RPM);
    log.warn(
        node.place(),
        "the generator's efficiency at the greatest speed, "
            + Decimals.rounded(rated, 4)
            + ", is used in every wind; at the least speed it is "
            + Decimals.rounded(slow, 4),
        Math.abs(rated - slow) > CONSTANT ? Topic.CONTROL : Topic.DETAIL);
    return share(node, rated);
  }

  private static double share(Node node, double value) {
    return node.place().blame(() -> new Drivetrain(value, 0).efficiency());
  }
}
