package io.github.bladedyn.io.internal.windio;

import static io.github.bladedyn.Units.DEGREE;
import static io.github.bladedyn.Units.RPM;

import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.control.BaselineController;
import io.github.bladedyn.control.Control;
import io.github.bladedyn.control.ControllerTuner;
import io.github.bladedyn.control.LookupTable;
import io.github.bladedyn.control.LowPass;
import io.github.bladedyn.control.Manoeuvre;
import io.github.bladedyn.control.PitchLaw;
import io.github.bladedyn.control.TorqueLaw;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.io.internal.controller.ControllerValues;
import io.github.bladedyn.io.internal.ledger.Audit;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.tree.Node;
import io.github.bladedyn.support.Driveline;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * Reads a file's controller. The later layout of version 2 can state all of it, in rpm and degrees.
 * Earlier ones give limits and at most a frequency and a damping, and leave the gains to a tuner.
 * Torques are the generator's own, and speeds are the rotor's.
 */
final class WindIoControllerReader {
  /** A limit that takes longer than this to give the rated torque, s, is in another unit. */
  private static final double SLOWEST_TORQUE = 100;

  /** A generator that follows its command this fast, rad/s, is as good as instant. */
  private static final double INSTANT = 100;

  private final WindIoControlReader steady;
  private final Node root;
  private final Node block;
  private final BladeDescription turbine;
  private final Control control;
  private final double ratio;
  private final double ratedTorque;
  private final List<String> warnings = new ArrayList<>();

  WindIoControllerReader(WindIoControlReader steady, BladeDescription turbine) {
    this.steady = steady;
    this.turbine = turbine;
    root = steady.root();
    block =
        root.path("control")
            .orElseThrow(
                () ->
                    root.place()
                        .file()
                        .error(0, "control", "is missing, so the file has no controller"));
    Control own =
        steady.control(block).orElseThrow(() -> block.error(WindIoControlReader.NO_SPEED));
    double power =
        own.ratedPower()
            .orElseThrow(() -> block.error("has no rated_power, and neither has the assembly"));
    ratio = DrivelineReader.gearRatio(root);

    // The rated power is electrical, so its torque depends on the losses of the turbine that runs.
    control = own.withDrivetrain(ControllerValues.drivelineOf(turbine).losses());
    ratedTorque = ControllerValues.generatorTorque(turbine, power, control.greatestSpeed());
  }

  BaselineController read(Optional<ControllerTuner> tuner) {
    Optional<PitchLaw> ownPitch = statedPitch();
    Optional<TorqueLaw> ownTorque = statedTorque();
    BaselineController base =
        ownPitch.isPresent() && ownTorque.isPresent()
            ? BaselineController.of(ownTorque.get())
            : tuned(tuner, ownPitch.isEmpty());
    BaselineController all = BaselineController.of(limited(ownTorque.orElse(base.torque())));
    Optional<PitchLaw> pitch = ownPitch.or(base::pitch).map(this::limited);
    all = pitch.map(all::withPitch).orElse(all);
    all =
        lowPass("lpf_frequency", "lpf_damping")
            .or(base::speedFilter)
            .map(all::withSpeedFilter)
            .orElse(all);
    all =
        lowPass("pitch_actuator_frequency", "pitch_actuator_damping")
            .or(base::actuator)
            .map(all::withActuator)
            .orElse(all);
    all = pitch.isPresent() ? withOverspeedStop(all, pitch.get()) : all;
    return all.plusWarnings(base.warnings()).plusWarnings(warnings).plusWarnings(omissions());
  }

  private BaselineController tuned(Optional<ControllerTuner> tuner, boolean lacksPitch) {
    return tuner
        .orElseThrow(
            () ->
                block.error(
                    "lacks the gains "
                        + (lacksPitch
                            ? "pitch_kp and pitch_ki"
                            : "region2_k, gen_torque_kp or gen_torque_ki")
                        + ", so reading it needs a ControllerTuner"))
        .tune(control, wanted("pitch.PC_omega"), wanted("pitch.PC_zeta"));
  }

  /** Files write 0 for what they do not know. */
  private Optional<Node> given(String... keys) {
    return steady.positive(Stream.of(keys).map(key -> "control." + key).toArray(String[]::new));
  }

  private OptionalDouble wanted(String key) {
    return given(key).stream().mapToDouble(Node::number).findFirst();
  }

  private Optional<LowPass> lowPass(String frequency, String damping) {
    return given(frequency)
        .map(
            corner ->
                given(damping)
                    .map(share -> share.blame(() -> new LowPass(corner.number(), share.number())))
                    .orElse(LowPass.firstOrder(corner.number())));
  }

  private Optional<TorqueLaw> statedTorque() {
    Optional<Node> gain = given("region2_k");
    Optional<Node> proportional = root.first("control.gen_torque_kp");
    Optional<Node> integral = root.first("control.gen_torque_ki");
    if (gain.isEmpty() || proportional.isEmpty() || integral.isEmpty()) {
      gain.or(() -> proportional)
          .or(() -> integral)
          .ifPresent(
              one ->
                  warn(
                      one,
                      "not followed; without all of region2_k, gen_torque_kp and gen_torque_ki, the"
                          + " torque is tuned"));
      return Optional.empty();
    }
    TorqueLaw.HeldSpeeds curve =
        integral
            .get()
            .blame(
                () ->
                    new TorqueLaw.HeldSpeeds(
                        control.leastSpeed(),
                        gain.get().number() * ratio / (RPM * RPM),
                        control.greatestSpeed(),
                        ControllerValues.negated(proportional.get().cell()) * ratio / RPM,
                        ControllerValues.negated(integral.get().cell()) * ratio / RPM));
    return Optional.of(TorqueLaw.of(curve, ratedTorque));
  }

  private TorqueLaw limited(TorqueLaw given) {
    TorqueLaw law =
        root.first("control.constant_power")
            .map(
                flag ->
                    flag.cell().integer(0, 1) == 1 ? given.holdingPower() : holdingTorque(given))
            .orElse(given);
    law =
        plausible(given("max_gen_torque"), 0.999 * ratedTorque, "is below the rated torque")
            .map(law::withGreatestTorque)
            .orElse(law);
    return plausible(
            given("max_torque_rate", "torque.max_torque_rate"),
            ratedTorque / SLOWEST_TORQUE,
            "would take over " + Decimals.brief(SLOWEST_TORQUE) + " s to give the rated torque")
        .map(law::withGreatestRate)
        .orElse(law);
  }

  private static TorqueLaw holdingTorque(TorqueLaw law) {
    return law.curve() instanceof TorqueLaw.HeldSpeeds curve
        ? TorqueLaw.of(curve, law.ratedTorque())
        : law;
  }

  /** Some published files have kN·m in place of N·m. */
  private Optional<Double> plausible(Optional<Node> limit, double least, String fault) {
    limit
        .filter(node -> node.number() * ratio < least)
        .ifPresent(node -> warn(node, "not followed; this limit " + fault + ". Is it in kN*m?"));
    return limit.map(node -> node.number() * ratio).filter(torque -> torque >= least);
  }

  private Optional<PitchLaw> statedPitch() {
    if (!block.has("pitch_kp") && !block.has("pitch_ki")) {
      return Optional.empty();
    }
    if (control.peakShaving() < 1 && control.pitchTable().isEmpty()) {
      warn(
          given("peak_thrust_shaving", "pitch.ps_percent").orElseThrow(),
          "not followed; beside stated gains, only a min_pitch_table shaves the thrust");
    }
    PitchLaw law = PitchLaw.scheduled(control.greatestSpeed(), gains("kp"), gains("ki"));
    return Optional.of(
        block.blame(
            () ->
                control
                    .pitchTable()
                    .map(law::withLeast)
                    .orElseGet(() -> law.withLeast(control.pitch()))));
  }

  private LookupTable gains(String name) {
    Node table = block.get("pitch_" + name);
    List<Node> angles = table.get("pitch_angle").items();
    return ControllerValues.gains(
        angles.stream().map(Node::cell).toList(),
        DEGREE,
        Distribution.requireSize(table.get(name), angles.size()).stream().map(Node::cell).toList(),
        DEGREE / RPM,
        warnings);
  }

  private PitchLaw limited(PitchLaw law) {
    double unit = steady.version().angle;
    PitchLaw stopped =
        given("max_pitch_limit", "pitch.max_pitch")
            .map(most -> most.cell().blame(() -> law.withGreatest(most.number() * unit)))
            .orElse(law);
    return given("max_pitch_rate", "pitch.max_pitch_rate")
        .map(rate -> stopped.withGreatestRate(rate.number() * unit))
        .orElse(stopped);
  }

  /** Beside a rated speed, {@code max_rotor_speed} is the overspeed that stops the turbine. */
  private BaselineController withOverspeedStop(BaselineController running, PitchLaw pitch) {
    Node trip = given("rated_rotor_speed").flatMap(rated -> given("max_rotor_speed")).orElse(null);
    if (trip == null) {
      return running;
    }
    if (trip.number() * RPM <= 1.01 * pitch.speed() || Double.isInfinite(pitch.greatestRate())) {
      warn(trip, "not followed; a stop needs a speed above the rated one, and a max_pitch_rate");
      return running;
    }
    BaselineController all = running;
    for (Manoeuvre part : Manoeuvre.normalStop(pitch.greatestRate())) {
      all = all.plus(part.above(trip.number() * RPM));
    }
    return all;
  }

  private void warn(Node value, String text) {
    warnings.add(Audit.named(value.cell()) + ": " + text);
  }

  private List<String> omissions() {
    List<Cell> values =
        KeyPaths.values(root).stream()
            .filter(cell -> cell.field().matches("(control|actuators)\\..*"))
            .toList();
    List<String> all = new ArrayList<>(ControllerValues.omissions("windio", values));
    given("gen_actuator_frequency")
        .filter(frequency -> frequency.number() < INSTANT)
        .map(
            slow ->
                Audit.named(slow.cell())
                    + ": not followed; the generator takes its command at once")
        .ifPresent(all::add);
    // A run itself warns of a driveline with no inertia at all.
    Driveline line = ControllerValues.drivelineOf(turbine);
    if (line.generatorInertia() == 0 && line.hubInertia() > 0 && ratio > 1) {
      all.add(
          "the turbine has a gearbox, but no inertia is known for its generator, so the speed"
              + " changes somewhat too fast");
    }
    return all;
  }
}
