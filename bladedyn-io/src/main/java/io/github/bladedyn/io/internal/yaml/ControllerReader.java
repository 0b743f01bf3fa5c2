package io.github.bladedyn.io.internal.yaml;

import static io.github.bladedyn.io.internal.yaml.TableColumn.PITCH;
import static io.github.bladedyn.io.internal.yaml.TableColumn.SPEED;
import static io.github.bladedyn.io.internal.yaml.TableColumn.TORQUE;
import static io.github.bladedyn.io.internal.yaml.TableColumn.WIND;
import static io.github.bladedyn.io.internal.yaml.TableColumn.table;

import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.control.BaselineController;
import io.github.bladedyn.control.LookupTable;
import io.github.bladedyn.control.LowPass;
import io.github.bladedyn.control.Manoeuvre;
import io.github.bladedyn.control.PitchLaw;
import io.github.bladedyn.control.TorqueLaw;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.io.internal.text.Quantity;
import io.github.bladedyn.io.internal.text.TextFile;
import io.github.bladedyn.io.internal.tree.Node;
import io.github.bladedyn.support.Driveline;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Reads the built-in controller, from a file of its own or from a turbine's. */
public final class ControllerReader {
  static final TableColumn PROPORTIONAL =
      new TableColumn("proportional", node -> node.nonNegative(Quantity.TIME), "s", 1);
  static final TableColumn INTEGRAL =
      new TableColumn("integral", node -> node.nonNegative(Quantity.NUMBER), "", 1);

  static final TableColumn GAIN =
      new TableColumn("gain", node -> node.nonNegative(Quantity.TORQUE_GAIN), "N*m*s^2/rad^2", 1);

  private static final List<String> KEYS =
      List.of(
          "gear_ratio",
          "speed_filter",
          "torque",
          "pitch",
          "actuator",
          "pitch_offsets",
          "manoeuvres");

  /** A tip speed, m/s, that tells of a generator's speed that was taken for the rotor's. */
  private static final double ABSURD_TIP_SPEED = 250;

  private final Node root;
  private final Optional<BladeDescription> turbine;

  /** The file's speeds are the rotor's times this, and its torques are the rotor's over this. */
  private final double ratio;

  private ControllerReader(Node root, Optional<BladeDescription> turbine) {
    this.root = root;
    this.turbine = turbine;
    ratio = root.find("gear_ratio").map(node -> node.positive(Quantity.NUMBER)).orElse(1.0);
  }

  /** Reads a controller's own file, and holds it against its turbine if that is known. */
  public static BaselineController read(TextFile file, Optional<BladeDescription> turbine) {
    return new ControllerReader(FileKind.CONTROLLER.parse(file, KEYS), turbine).controller();
  }

  /** A turbine with the controller that its file has, if it has one. */
  static BladeDescription withController(Node root, BladeDescription turbine) {
    return root.read(
            "controller",
            node -> new ControllerReader(node.allowing(KEYS), Optional.of(turbine)).controller())
        .map(turbine::withController)
        .orElse(turbine);
  }

  private BaselineController controller() {
    Node torque = root.get("torque");
    BaselineController all = BaselineController.of(torque.blame(() -> torque(torque)));
    all = root.read("speed_filter", ControllerReader::filter).map(all::withSpeedFilter).orElse(all);
    all = root.read("pitch", this::pitch).map(all::withPitch).orElse(all);
    all = root.read("actuator", ControllerReader::filter).map(all::withActuator).orElse(all);
    all = root.read("pitch_offsets", this::offsets).map(all::withPitchOffsets).orElse(all);
    int blades = bladeCount().orElse(1000);
    for (Node node : root.listAt("manoeuvres")) {
      for (Manoeuvre manoeuvre : node.blame(() -> ManoeuvreYaml.read(node, blades))) {
        all = all.plus(manoeuvre);
      }
    }
    return all.plusWarnings(otherGearbox().stream().toList());
  }

  private OptionalInt bladeCount() {
    return turbine.map(BladeDescription::bladeCount).orElse(OptionalInt.empty());
  }

  private Optional<String> otherGearbox() {
    return turbine
        .flatMap(own -> own.support().driveline())
        .map(Driveline::gearRatio)
        .filter(own -> root.has("gear_ratio") && own != 1 && Math.abs(own / ratio - 1) > 1e-4)
        .map(
            own ->
                "the controller's gear_ratio is "
                    + Decimals.brief(ratio)
                    + " and the turbine's is "
                    + Decimals.brief(own)
                    + ": the controller keeps the speeds and torques that it gives at the rotor");
  }

  private static LowPass filter(Node node) {
    node.allowing("frequency", "damping");
    return new LowPass(
        node.get("frequency").positive(Quantity.FREQUENCY),
        node.find("damping").map(share -> share.positive(Quantity.NUMBER)).orElse(0.0));
  }

  private List<Double> offsets(Node node) {
    List<Double> angles = node.items().stream().map(PITCH.reader()).toList();
    int blades = bladeCount().orElse(angles.size());
    if (angles.size() != blades) {
      throw node.error("has " + angles.size() + " angles for " + blades + " blades");
    }
    return angles;
  }

  /** A speed at which the turbine runs, at the rotor. */
  private double runningSpeed(Node node) {
    double speed = node.positive(Quantity.ROTOR_SPEED) / ratio;
    double tip = speed * turbine.map(BladeDescription::length).orElse(0.0);
    if (tip > ABSURD_TIP_SPEED) {
      throw node.error(
          "would move the tips at over "
              + Decimals.rounded(tip, 3)
              + " m/s. If it is the generator's speed, give the 'gear_ratio'");
    }
    return speed;
  }

  private TorqueLaw torque(Node node) {
    TorqueLaw law =
        switch (node.get("law").oneOf("regions", "held_speeds", "induction", "table")) {
          case "regions" -> regions(node);
          case "held_speeds" -> heldSpeeds(node);
          case "induction" -> induction(node);
          default -> {
            allowing(node, "table");
            yield TorqueLaw.ofSlip(torques(node.get("table")));
          }
        };
    law =
        node.find("max_torque")
            .map(most -> ratio * most.positive(Quantity.MOMENT))
            .map(law::withGreatestTorque)
            .orElse(law);
    return node.find("max_rate")
        .map(most -> ratio * most.positive(Quantity.TORQUE_RATE))
        .map(law::withGreatestRate)
        .orElse(law);
  }

  private static void allowing(Node torque, String... own) {
    torque.allowing(List.of("law", "max_torque", "max_rate"), own);
  }

  private LookupTable torques(Node rows) {
    // A generator has a torque when it turns backward too.
    TableColumn speed =
        new TableColumn(
            SPEED.key(), node -> node.in(Quantity.ROTOR_SPEED) / ratio, SPEED.unit(), SPEED.size());
    return table(rows, speed, TORQUE.times(ratio));
  }

  private TorqueLaw regions(Node node) {
    allowing(
        node,
        "cut_in_speed",
        "joining_speed",
        "gain",
        "rated_speed",
        "slip",
        "rated_torque",
        "rated_shaft_power");
    Node rated = node.get("rated_speed");
    double speed = runningSpeed(rated);
    double cutIn = lowerSpeed(node, "cut_in_speed", 0, speed);
    double joining = lowerSpeed(node, "joining_speed", cutIn, speed);
    if (joining < cutIn) {
      throw node.get("joining_speed").error("must not be below 'cut_in_speed'");
    }
    TorqueLaw.Regions curve =
        new TorqueLaw.Regions(
            cutIn,
            joining,
            gain().reader().apply(node.get("gain")),
            speed,
            node.get("slip").positive(Quantity.NUMBER));
    return holding(node, TorqueLaw.of(curve, ratedTorque(node, speed)));
  }

  private TorqueLaw heldSpeeds(Node node) {
    allowing(
        node,
        "min_speed",
        "gain",
        "rated_speed",
        "proportional",
        "integral",
        "rated_torque",
        "rated_shaft_power");
    double speed = runningSpeed(node.get("rated_speed"));
    TorqueLaw.HeldSpeeds curve =
        new TorqueLaw.HeldSpeeds(
            lowerSpeed(node, "min_speed", 0, speed),
            valueOrTable(node.get("gain"), SPEED.times(1 / ratio), gain()),
            speed,
            ratio * ratio * node.get("proportional").nonNegative(Quantity.DAMPER),
            ratio * ratio * node.get("integral").positive(Quantity.SPRING));
    return holding(node, TorqueLaw.of(curve, ratedTorque(node, speed)));
  }

  private double lowerSpeed(Node node, String key, double otherwise, double rated) {
    double speed = node.find(key).map(SPEED.reader()).map(own -> own / ratio).orElse(otherwise);
    if (speed > rated) {
      throw node.get(key).error("must not be above 'rated_speed'");
    }
    return speed;
  }

  private TableColumn gain() {
    return GAIN.times(ratio * ratio * ratio);
  }

  private double ratedTorque(Node node, double speed) {
    if (node.has("rated_torque") == node.has("rated_shaft_power")) {
      throw node.error("needs either 'rated_torque' or 'rated_shaft_power', to hold above rated");
    }
    return node.has("rated_torque")
        ? ratio * node.get("rated_torque").positive(Quantity.MOMENT)
        : node.get("rated_shaft_power").positive(Quantity.POWER) / speed;
  }

  private static TorqueLaw holding(Node node, TorqueLaw law) {
    return node.has("rated_shaft_power") ? law.holdingPower() : law;
  }

  /** A torque in proportion to the slip, as motor and as generator, up to the pull-out torque. */
  private TorqueLaw induction(Node node) {
    allowing(node, "synchronous_speed", "slip", "rated_torque", "pull_out");
    double synchronous = runningSpeed(node.get("synchronous_speed"));
    double pullOut = node.get("pull_out").positive(Quantity.NUMBER);
    if (pullOut < 1) {
      throw node.get("pull_out").error("must be at least 1, as it is a multiple of 'rated_torque'");
    }
    double reach = pullOut * synchronous * node.get("slip").positive(Quantity.NUMBER);
    if (reach > synchronous) {
      throw node.get("slip").error("times 'pull_out' must be at most 100 %; write 2 % or 0.02");
    }
    double most = pullOut * ratio * node.get("rated_torque").positive(Quantity.MOMENT);
    return TorqueLaw.ofSlip(
        new LookupTable(List.of(synchronous - reach, synchronous + reach), List.of(-most, most)));
  }

  private PitchLaw pitch(Node node) {
    node.allowing(
        "speed",
        "proportional",
        "integral",
        "halving_pitch",
        "gains",
        "min_pitch",
        "max_pitch",
        "max_rate",
        "switching_pitch");
    PitchLaw law = gains(node, runningSpeed(node.get("speed")));
    law = node.read("max_pitch", most -> most.angle(180)).map(law::withGreatest).orElse(law);
    law =
        node.read("min_pitch", least -> valueOrTable(least, WIND, PITCH))
            .map(law::withLeast)
            .orElse(law);
    law =
        node.read("max_rate", most -> most.positive(Quantity.ANGULAR_RATE))
            .map(law::withGreatestRate)
            .orElse(law);
    return node.read("switching_pitch", angle -> angle.positive(Quantity.ANGLE))
        .map(law::withSwitchingPitch)
        .orElse(law);
  }

  private static LookupTable valueOrTable(Node node, TableColumn input, TableColumn output) {
    return node.isScalar()
        ? LookupTable.constant(output.reader().apply(node))
        : table(node, input, output);
  }

  private PitchLaw gains(Node node, double speed) {
    if (node.has("gains")) {
      for (String other : List.of("proportional", "integral", "halving_pitch")) {
        ControlYaml.atMostOne(node, "gains", other);
      }
      Node rows = node.get("gains");
      return PitchLaw.scheduled(
          speed,
          table(rows, PITCH, PROPORTIONAL.times(ratio), INTEGRAL.key()),
          table(rows, PITCH, INTEGRAL.times(ratio), PROPORTIONAL.key()));
    }
    double proportional = ratio * node.get("proportional").nonNegative(Quantity.TIME);
    double integral = ratio * node.get("integral").nonNegative(Quantity.NUMBER);
    return node.find("halving_pitch")
        .map(
            angle ->
                PitchLaw.halving(speed, proportional, integral, angle.positive(Quantity.ANGLE)))
        .orElseGet(
            () ->
                PitchLaw.scheduled(
                    speed, LookupTable.constant(proportional), LookupTable.constant(integral)));
  }
}
