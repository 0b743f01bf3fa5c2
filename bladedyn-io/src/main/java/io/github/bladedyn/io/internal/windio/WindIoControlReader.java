package io.github.bladedyn.io.internal.windio;

import static io.github.bladedyn.Units.DEGREE;
import static io.github.bladedyn.Units.RPM;

import io.github.bladedyn.InvalidFileException;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.control.Control;
import io.github.bladedyn.control.LookupTable;
import io.github.bladedyn.control.RatedSpeed;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.io.internal.ledger.Audit;
import io.github.bladedyn.io.internal.ledger.ReadingLog;
import io.github.bladedyn.io.internal.tree.Node;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads the steady part of the control, in any of its layouts. Version 1 has speeds in rad/s and
 * pitch in rad. Version 2 has rpm and degrees, at first under the same keys and later under new
 * ones.
 *
 * @param radius that the rotor sweeps, m
 */
record WindIoControlReader(Node root, Version version, double radius, ReadingLog log) {
  /** Pitch that stops short of this cannot be relied on to hold the power up to cut-out. */
  private static final double LEAST_TRAVEL = 30 * DEGREE;

  static final String NO_SPEED =
      "has no greatest speed (rated_rotor_speed, max_rotor_speed, VS_maxspd or a tip-speed limit)";

  /** A limit of the rotor speed in rad/s, and the value that sets it. */
  private record Limit(Node source, double speed) {}

  /** A faulty control is never an error here, since a command may be given the speed and pitch. */
  BladeDescription addTo(BladeDescription turbine) {
    Node node = root.path("control").orElse(null);
    if (node == null) {
      return turbine;
    }
    try {
      return control(node)
          .map(turbine::withControl)
          .orElseGet(() -> turbine.withUnreadControl("the file's control " + NO_SPEED));
    } catch (InvalidFileException fault) {
      String reason = "the control has a fault, and is not read: " + fault.getMessage();
      log.warn(reason, Topic.CONTROL);
      return turbine.withUnreadControl(reason);
    }
  }

  /** The control under the file's key of that name; empty if it has no greatest speed. */
  Optional<Control> control(Node node) {
    return node.blame(() -> speeds().map(this::completed));
  }

  /** Files write 0 for what they do not know. */
  Optional<Node> positive(String... paths) {
    return Stream.of(paths)
        .flatMap(path -> root.first(path).stream())
        .filter(node -> node.cell().nonNegative() > 0)
        .findFirst();
  }

  private Optional<Limit> limit(double unit, String... paths) {
    return positive(paths).map(node -> new Limit(node, unit * node.number()));
  }

  /** Beside a rated speed, {@code max_rotor_speed} is the overspeed that stops the turbine. */
  private Optional<Control> speeds() {
    double unit = version == Version.V1 ? 1 : RPM;
    Comparator<Limit> slowest = Comparator.comparingDouble(Limit::speed);
    Optional<Limit> greatest =
        tightest(
            slowest,
            List.of(
                limit(RPM, "control.rated_rotor_speed", "control.max_rotor_speed"),
                limit(unit, "control.torque.VS_maxspd"),
                limit(1, "control.supervisory.maxOmega"),
                limit(
                    1 / radius,
                    "control.max_allowable_blade_tip_speed",
                    "control.supervisory.maxTS")));
    Optional<Limit> least =
        tightest(
            slowest.reversed(),
            List.of(
                limit(RPM, "control.min_rotor_speed"),
                limit(unit, "control.torque.VS_minspd"),
                limit(1, "control.supervisory.minOmega")));
    return greatest.map(
        most -> Control.variableSpeed(least.map(Limit::speed).orElse(0.0), most.speed));
  }

  private Optional<Limit> tightest(Comparator<Limit> order, List<Optional<Limit>> given) {
    List<Limit> limits = given.stream().flatMap(Optional::stream).sorted(order).toList();
    if (limits.size() > 1) {
      log.warn(
          Audit.named(limits.get(0).source.cell())
              + " limits the rotor speed to "
              + Decimals.rounded(limits.get(0).speed / RPM, 4)
              + " rpm, ahead of "
              + limits.stream()
                  .skip(1)
                  .map(other -> other.source.cell().field())
                  .collect(Collectors.joining(" and ")),
          Topic.DETAIL);
    }
    return limits.stream().findFirst();
  }

  private Control completed(Control range) {
    Control running =
        pitched(range)
            .withWinds(
                root.first("assembly.cut_in_wind_speed", "control.supervisory.Vin")
                    .map(Node::number)
                    .orElse(range.cutIn()),
                root.first("assembly.cut_out_wind_speed", "control.supervisory.Vout")
                    .map(Node::number)
                    .orElse(range.cutOut()))
            .withDrivetrain(EfficiencyReader.read(root, Optional.of(range), log).losses());
    Control tracking =
        positive("control.optimal_tsr", "control.torque.tsr")
            .map(node -> running.withTipSpeedRatio(node.number()))
            .orElse(running);
    return positive(
            "control.rated_power", "assembly.rated_power", "control.supervisory.rated_power")
        .map(
            node ->
                shaved(tracking.withRatedPower(node.number()).withRatedSpeed(RatedSpeed.REACHED)))
        .orElse(tracking);
  }

  private Control shaved(Control control) {
    return positive("control.peak_thrust_shaving", "control.pitch.ps_percent")
        .map(node -> node.cell().blame(() -> control.withPeakShaving(node.number())))
        .orElse(control);
  }

  /** The pitch below rated power is the greatest of the fine pitch, the stop and the table. */
  private Control pitched(Control control) {
    root.first("control.max_pitch_limit", "control.pitch.max_pitch")
        .filter(node -> node.number() * version.angle < LEAST_TRAVEL)
        .ifPresent(
            node ->
                log.warn(
                    node.cell(),
                    "not followed; the blades pitch as far as the rated power needs",
                    Topic.CONTROL));
    List<Node> floors =
        Stream.of("control.fine_pitch", "control.min_pitch_limit", "control.pitch.min_pitch")
            .flatMap(path -> root.first(path).stream())
            .toList();
    Optional<Double> floor = floors.stream().map(version::acuteAngle).max(Double::compare);
    return root.first("control.min_pitch_table")
        // The schema's default is two winds of zero.
        .filter(table -> Arrays.stream(table.get("wind_speed").numbers()).anyMatch(u -> u != 0))
        .map(table -> table.blame(() -> control.withPitchTable(pitches(table, floor))))
        .orElseGet(() -> control.withPitch(floor.orElse(0.0)));
  }

  private LookupTable pitches(Node table, Optional<Double> floor) {
    List<Double> winds = Arrays.stream(table.get("wind_speed").numbers()).boxed().toList();
    return new LookupTable(
        winds,
        Distribution.requireSize(table.get("min_pitch"), winds.size()).stream()
            .map(version::acuteAngle)
            .map(pitch -> Math.max(pitch, floor.orElse(pitch)))
            .toList());
  }
}
