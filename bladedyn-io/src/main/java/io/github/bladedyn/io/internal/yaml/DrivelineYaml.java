package io.github.bladedyn.io.internal.yaml;

import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.control.Drivetrain;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.io.internal.text.Quantity;
import io.github.bladedyn.io.internal.tree.BlockMapping;
import io.github.bladedyn.io.internal.tree.Node;
import io.github.bladedyn.support.Driveline;
import java.util.List;
import java.util.Optional;

/**
 * Reads and writes the key {@code drivetrain}. Its losses and those of {@code control} are one
 * thing, so a loss that only one of them gives serves both.
 */
final class DrivelineYaml {
  static final String KEY = "drivetrain";

  private static final String GEARBOX = "gearbox_efficiency";
  private static final String GENERATOR = "generator_efficiency";
  private static final String FREE = "free_generator";
  private static final String FIXED_LOSS = "fixed_loss";

  /** Losses that differ by this share are one, rounded to three digits. */
  private static final double ROUNDING = 1e-3;

  private DrivelineYaml() {}

  /** A turbine, which has its control already, with the drivetrain. */
  static BladeDescription read(Node root, BladeDescription turbine) {
    return root.read(KEY, node -> addTo(turbine, allowed(node), root.find("control")))
        .orElse(turbine);
  }

  private static Node allowed(Node node) {
    return node.allowing(
        "hub_inertia",
        "generator_inertia",
        "gear_ratio",
        "shaft_stiffness",
        "shaft_damping",
        "brake_torque",
        FREE,
        GEARBOX,
        GENERATOR,
        FIXED_LOSS);
  }

  private static BladeDescription addTo(
      BladeDescription turbine, Node node, Optional<Node> control) {
    Optional<Double> whole = control.flatMap(given -> efficiency(given, "efficiency"));
    Optional<Double> fixed = control.flatMap(DrivelineYaml::fixedLoss);
    Optional<Double> generator = efficiency(node, GENERATOR);
    double gearbox =
        efficiency(node, GEARBOX).or(() -> generator.map(known -> rest(whole, known))).orElse(1.0);
    Driveline driveline =
        mechanism(node)
            .withGearbox(
                node.find("gear_ratio").map(ratio -> ratio.positive(Quantity.NUMBER)).orElse(1.0),
                gearbox)
            .withGeneratorLosses(
                new Drivetrain(
                    generator.orElse(rest(whole, gearbox)),
                    fixedLoss(node).or(() -> fixed).orElse(0.0)));
    Drivetrain own = driveline.losses();
    Drivetrain steady =
        new Drivetrain(whole.orElse(own.efficiency()), fixed.orElse(own.fixedLoss()));
    BladeDescription driven = turbine.withSupport(turbine.support().withDriveline(driveline));
    List<String> warnings = contradiction(node, own, steady);
    return driven
        .control()
        .map(given -> driven.withControl(given.withDrivetrain(steady)))
        .orElse(driven)
        .plusWarnings(Topic.CONTROL, warnings)
        .plusWarnings(Topic.MOTION, warnings);
  }

  private static Driveline mechanism(Node node) {
    Driveline rigid =
        Driveline.none()
            .withHubInertia(node.nonNegativeOrZero("hub_inertia", Quantity.INERTIA))
            .withGeneratorInertia(node.nonNegativeOrZero("generator_inertia", Quantity.INERTIA))
            .withFreeGenerator(node.find(FREE).filter(flag -> flag.cell().truth()).isPresent())
            .withBrake(node.nonNegativeOrZero("brake_torque", Quantity.MOMENT));
    return node.has("shaft_stiffness") || node.has("shaft_damping")
        ? rigid.withShaft(
            node.get("shaft_stiffness").positive(Quantity.SPRING),
            node.nonNegativeOrZero("shaft_damping", Quantity.DAMPER))
        : rigid;
  }

  private static Optional<Double> efficiency(Node node, String key) {
    return node.find(key)
        .map(Node::cell)
        .map(cell -> cell.blame(() -> new Drivetrain(cell.in(Quantity.NUMBER), 0).efficiency()));
  }

  private static Optional<Double> fixedLoss(Node node) {
    return node.find(FIXED_LOSS).map(loss -> loss.nonNegative(Quantity.POWER));
  }

  /** What the whole efficiency leaves for one part, beside that of the other. */
  private static double rest(Optional<Double> whole, double known) {
    return Math.min(1, whole.orElse(1.0) / known);
  }

  private static List<String> contradiction(Node node, Drivetrain own, Drivetrain steady) {
    if (isSame(own.efficiency(), steady.efficiency())
        && isSame(own.fixedLoss(), steady.fixedLoss())) {
      return List.of();
    }
    return List.of(
        "drivetrain ("
            + node.place().file().place(node.place().line())
            + "): it has "
            + described(own)
            + ", but 'control' has "
            + described(steady)
            + ". Power curves use the control's losses, and simulations the drivetrain's");
  }

  private static boolean isSame(double one, double other) {
    return Math.abs(one - other) <= ROUNDING * one;
  }

  private static String described(Drivetrain losses) {
    return "an efficiency of "
        + Decimals.brief(100 * losses.efficiency())
        + " %"
        + (losses.fixedLoss() == 0
            ? ""
            : " and a fixed loss of " + Decimals.brief(losses.fixedLoss()) + " W");
  }

  /** Every loss is written, so that none is taken from the control when it is read. */
  static void write(Driveline driveline, BlockMapping yaml) {
    BlockMapping keys =
        yaml.under(KEY)
            .put("hub_inertia", driveline.hubInertia(), "kg*m^2")
            .put("generator_inertia", driveline.generatorInertia(), "kg*m^2")
            .put("gear_ratio", driveline.gearRatio(), "")
            .put(GEARBOX, driveline.gearboxEfficiency(), "")
            .put(GENERATOR, driveline.generatorLosses().efficiency(), "")
            .put(FIXED_LOSS, driveline.generatorLosses().fixedLoss(), "W")
            .put("brake_torque", driveline.brakeTorque(), "N*m");
    if (driveline.hasFreeGenerator()) {
      keys.put(FREE, true);
    }
    driveline
        .shaftStiffness()
        .ifPresent(
            stiffness ->
                keys.put("shaft_stiffness", stiffness, "N*m/rad")
                    .put("shaft_damping", driveline.shaftDamping(), "N*m*s/rad"));
  }
}
