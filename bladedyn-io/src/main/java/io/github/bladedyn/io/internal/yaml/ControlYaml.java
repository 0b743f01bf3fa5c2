package io.github.bladedyn.io.internal.yaml;

import static io.github.bladedyn.Units.RPM;
import static io.github.bladedyn.io.internal.yaml.TableColumn.PITCH;
import static io.github.bladedyn.io.internal.yaml.TableColumn.SPEED;
import static io.github.bladedyn.io.internal.yaml.TableColumn.TORQUE;
import static io.github.bladedyn.io.internal.yaml.TableColumn.WIND;
import static io.github.bladedyn.io.internal.yaml.TableColumn.table;

import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.control.Control;
import io.github.bladedyn.control.Drivetrain;
import io.github.bladedyn.control.LookupTable;
import io.github.bladedyn.control.RatedSpeed;
import io.github.bladedyn.io.internal.text.Quantity;
import io.github.bladedyn.io.internal.tree.FlowMapping;
import io.github.bladedyn.io.internal.tree.Node;
import io.github.bladedyn.support.Support;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads and writes the turbine's control. */
final class ControlYaml {
  private ControlYaml() {}

  static Control read(Node node, BladeDescription rotor) {
    node.allowing(
        "min_speed",
        "max_speed",
        "tip_speed_ratio",
        "torque_gain",
        "torque_table",
        "schedule",
        "pitch",
        "pitch_table",
        "peak_shaving",
        "rated_power",
        "rated_speed",
        "cut_in",
        "cut_out",
        "efficiency",
        "fixed_loss");
    atMostOne(node, "tip_speed_ratio", "torque_gain", "torque_table", "schedule");
    atMostOne(node, "pitch", "pitch_table");
    return rated(node, pitched(node, running(node, turning(node, rotor)), rotor));
  }

  static void atMostOne(Node node, String... keys) {
    List<String> given = Stream.of(keys).filter(node::has).toList();
    if (given.size() > 1) {
      throw node.get(given.get(1)).error("cannot be given with '" + given.get(0) + "'");
    }
  }

  /** The range and the law of speed. A table gives the range that the keys leave out. */
  private static Control turning(Node node, BladeDescription rotor) {
    if (node.has("schedule")) {
      Node rows = node.get("schedule");
      return within(
          node, rows.blame(() -> Control.scheduled(table(rows, WIND, SPEED, PITCH.key()))));
    }
    if (node.has("torque_table")) {
      Node rows = node.get("torque_table");
      LookupTable torques = table(rows, SPEED, TORQUE);
      List<Double> speeds = torques.inputs();
      return within(
          node,
          rows.blame(
              () ->
                  Control.variableSpeed(speeds.get(0), speeds.get(speeds.size() - 1))
                      .withTorqueTable(torques)));
    }
    double greatest =
        node.has("max_speed") || rotor.rotorSpeed() == 0
            ? node.get("max_speed").positive(Quantity.ROTOR_SPEED)
            : rotor.rotorSpeed();
    if (node.has("torque_gain")) {
      return within(node, Control.variableSpeed(0, greatest))
          .withTorqueGain(node.get("torque_gain").positive(Quantity.TORQUE_GAIN));
    }
    Control range = within(node, Control.fixedSpeed(greatest));
    return node.find("tip_speed_ratio")
        .map(ratio -> range.withTipSpeedRatio(ratio.positive(Quantity.NUMBER)))
        .orElse(range);
  }

  private static Control within(Node node, Control control) {
    return control.withSpeeds(
        node.nonNegativeOr("min_speed", Quantity.ROTOR_SPEED, control.leastSpeed()),
        node.nonNegativeOr("max_speed", Quantity.ROTOR_SPEED, control.greatestSpeed()));
  }

  private static Control pitched(Node node, Control control, BladeDescription rotor) {
    Optional<Node> schedule =
        node.find("schedule")
            .filter(rows -> rows.rows().stream().anyMatch(row -> row.has("pitch")));
    if (schedule.isPresent()) {
      atMostOne(node, "schedule", "pitch", "pitch_table");
      return control.withPitchTable(table(schedule.get(), WIND, PITCH, SPEED.key()));
    }
    return node.has("pitch_table")
        ? control.withPitchTable(table(node.get("pitch_table"), WIND, PITCH))
        : control.withPitch(node.find("pitch").map(PITCH.reader()).orElse(rotor.pitch()));
  }

  private static Control rated(Node node, Control control) {
    Control shaved =
        control
            .withPeakShaving(node.nonNegativeOr("peak_shaving", Quantity.NUMBER, 1))
            .withRatedSpeed(
                node.find("rated_speed")
                    .map(rule -> rule.oneOf(RatedSpeed.class))
                    .orElse(RatedSpeed.RISING));
    return node.has("rated_power")
        ? shaved.withRatedPower(node.get("rated_power").positive(Quantity.POWER))
        : shaved;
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

  /** The control on one line, with a further line for each row of its tables. */
  static FlowMapping toFlow(Control control, Support support) {
    FlowMapping flow =
        new FlowMapping()
            .put("min_speed", control.leastSpeed() / RPM, "rpm")
            .put("max_speed", control.greatestSpeed() / RPM, "rpm");
    if (control.pitchTable().isEmpty()) {
      flow.put("pitch", control.pitch(), "deg");
    }
    flow.put("cut_in", control.cutIn(), "m/s")
        .put("cut_out", control.cutOut(), "m/s")
        .put("efficiency", control.drivetrain().efficiency(), "");
    // A fixed loss that is left out is read as that of the drivetrain.
    if (control.drivetrain().fixedLoss() > 0
        || support.driveline().filter(own -> own.losses().fixedLoss() > 0).isPresent()) {
      flow.put("fixed_loss", control.drivetrain().fixedLoss(), "W");
    }
    control.tipSpeedRatio().ifPresent(ratio -> flow.put("tip_speed_ratio", ratio, ""));
    control.torqueGain().ifPresent(gain -> flow.put("torque_gain", gain, "N*m*s^2/rad^2"));
    control.ratedPower().ifPresent(power -> flow.put("rated_power", power, "W"));
    if (control.ratedSpeed() != RatedSpeed.RISING) {
      flow.put("rated_speed", control.ratedSpeed().name().toLowerCase(Locale.ROOT));
    }
    if (control.peakShaving() < 1) {
      flow.put("peak_shaving", control.peakShaving(), "");
    }
    control.torqueTable().ifPresent(table -> flow.put("torque_table", rows(table, SPEED, TORQUE)));
    control.speedTable().ifPresent(table -> flow.put("schedule", rows(table, WIND, SPEED)));
    control.pitchTable().ifPresent(table -> flow.put("pitch_table", rows(table, WIND, PITCH)));
    return flow;
  }

  private static String rows(LookupTable table, TableColumn input, TableColumn output) {
    return TableColumn.rows(table, input, output)
        .map(FlowMapping::toString)
        .collect(Collectors.joining(",\n  ", "[\n  ", "]"));
  }
}
