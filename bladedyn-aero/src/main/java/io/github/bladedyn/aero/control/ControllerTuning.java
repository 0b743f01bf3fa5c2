package io.github.bladedyn.aero.control;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.SolutionException;
import io.github.bladedyn.Units;
import io.github.bladedyn.aero.performance.PowerCurve;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.control.BaselineController;
import io.github.bladedyn.control.Control;
import io.github.bladedyn.control.ControllerTuner;
import io.github.bladedyn.control.LookupTable;
import io.github.bladedyn.control.LowPass;
import io.github.bladedyn.control.PitchLaw;
import io.github.bladedyn.control.TorqueLaw;
import io.github.bladedyn.core.modal.FiniteElementModalSolver;
import io.github.bladedyn.core.transfer.RotorInertia;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.modal.ModeType;
import io.github.bladedyn.modal.Modes;
import io.github.bladedyn.support.Driveline;
import io.github.bladedyn.support.Support;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * Tunes the built-in controller to a turbine, so that its steady states are those of a power curve.
 *
 * <pre>{@code
 * Controller tuned = ControllerTuning.of(turbine, blade).withFrequency(0.6).controller();
 * }</pre>
 *
 * <p>The rotor is one inertia J. Its torque falls by S for each radian of pitch, and by D for each
 * rad/s of speed, with the wake frozen. At each pitch of the curve the gains are
 *
 * <pre>  Kp = (2 ζ ω J − min(D, 0)) / S,   Ki = ω² J / S</pre>
 *
 * <p>The speed's error then has the frequency ω, and the damping ratio ζ + max(D, 0) / 2ωJ. That is
 * the rule of Jonkman, Butterfield, Musial and Scott (2009), NREL/TP-500-38060, §7.3, except that
 * it makes up for a negative D. As there, the filter's and the actuator's lags are left out of it.
 */
public final class ControllerTuning {
  /** The usual ω over the rated speed, which gives the NREL 5 MW the 0.6 rad/s of its report. */
  private static final double USUAL_FREQUENCY = 0.5;

  /**
   * The most that it is over the blade's first flap frequency, and the most without a warning. A
   * blade that flaps away from a change of pitch delays the torque, and the loop then hunts.
   */
  private static final double USUAL_SHARE_OF_FLAP = 0.2;

  private static final double SAFE_SHARE_OF_FLAP = 0.3;

  /** It is above that report's 0.7, because the lags and flexible blades take some of it. */
  private static final double USUAL_DAMPING = 0.9;

  /** The ω of the torque's loop over that of the pitch's. */
  private static final double TORQUE_FREQUENCY = 0.5;

  /** The corner of the filter, and then of the actuator, over the greater of ω and 2ζω. */
  private static final double FILTER = 5;

  /**
   * A quicker one lets the pitch drive the mode in which the blades swing against the generator.
   */
  private static final double ACTUATOR = 3.7;

  private static final double ACTUATOR_DAMPING = 0.7;

  /** The most pitch for each radian that the rotor turns: 8°/s at 12.1 rpm. */
  private static final double PITCH_RATE = 0.11;

  /** The most change of torque in that time, over its rating. */
  private static final double TORQUE_RATE = 0.5;

  /** Gains are found with an S of at least this share of the greatest. */
  private static final double LEAST_SHEDDING = 0.15;

  /** With no rated power, the generator's rating over the steady torque's peak. */
  private static final double TORQUE_MARGIN = 2;

  private final PowerCurve curve;
  private final Driveline driveline;
  private final double inertia;

  /** The first flap frequency at the greatest speed, rad/s. */
  private final double flapping;

  /** 0 for the usual one. */
  private final double frequency;

  private final double damping;

  private ControllerTuning(
      PowerCurve curve,
      Driveline driveline,
      double inertia,
      double flapping,
      double frequency,
      double damping) {
    this.curve = curve;
    this.driveline = driveline;
    this.inertia = inertia;
    this.flapping = flapping;
    this.frequency = frequency;
    this.damping = damping;
  }

  /**
   * The tuning of the turbine that a file describes, on the power curve of its rigid blades.
   *
   * @throws InvalidInputException if it has no control to follow
   */
  public static ControllerTuning of(BladeDescription turbine, Blade blade) {
    if (turbine.unreadControl().isPresent()
        || (turbine.control().isEmpty() && turbine.rotorSpeed() == 0)) {
      throw new InvalidInputException(
          "control",
          "is required to tune a controller, "
              + turbine
                  .unreadControl()
                  .map(why -> "as " + why)
                  .orElse("as no rotor speed is stated")
              + "; give the range of rotor speeds, the rated power and the efficiency");
    }
    return of(PowerCurve.of(turbine), blade, turbine.support());
  }

  /**
   * The tuning on a power curve, whose blades may be flexible. The blade and the support's
   * driveline give the inertia.
   */
  public static ControllerTuning of(PowerCurve curve, Blade blade, Support support) {
    Driveline line =
        support
            .driveline()
            .orElse(Driveline.none().withGeneratorLosses(curve.control().drivetrain()));
    double inertia =
        RotorInertia.of(ModalProblem.of(blade), curve.performance().rotor().bladeCount()).rigid()
            + line.hubInertia()
            + line.generatorInertia() * line.gearRatio() * line.gearRatio();
    Modes modes =
        new FiniteElementModalSolver()
            .solve(ModalProblem.of(blade).atRotorSpeed(curve.control().greatestSpeed()).lowest(4));
    double flapping =
        modes.find(ModeType.FLAP, 1).orElse(modes.all().get(0)).frequencyHz() * Units.HERTZ;
    return new ControllerTuning(curve, line, inertia, flapping, 0, USUAL_DAMPING);
  }

  /** What tunes a controller for a turbine when a file gives the control, but no gains. */
  public static ControllerTuner tuner(BladeDescription turbine, Blade blade) {
    return (control, frequency, damping) -> {
      ControllerTuning usual = of(turbine.withControl(control), blade);
      return (frequency.isPresent() ? usual.withFrequency(frequency.getAsDouble()) : usual)
          .withDamping(damping.orElse(USUAL_DAMPING))
          .controller();
    };
  }

  /**
   * This tuning for another ω, rad/s. It is otherwise half of the rotor's rated speed, or a fifth
   * of the blade's first flap frequency if that is less.
   */
  public ControllerTuning withFrequency(double frequency) {
    double checked =
        Require.between(
            "controller's frequency",
            Require.positive("controller's frequency", frequency),
            1e-3,
            1e3);
    return new ControllerTuning(curve, driveline, inertia, flapping, checked, damping);
  }

  /** This tuning for another ζ, which is otherwise 0.9. */
  public ControllerTuning withDamping(double ratio) {
    double checked = Require.between("controller's damping ratio", ratio, 0.01, 10);
    return new ControllerTuning(curve, driveline, inertia, flapping, frequency, checked);
  }

  /**
   * The controller. Its warnings say where it departs from the power curve.
   *
   * @throws InvalidInputException if the control pitches by a table, but has no rated power
   * @throws SolutionException if the rotor has no steady state in some wind
   */
  public BaselineController controller() {
    SteadySchedule schedule = new SteadySchedule(curve);
    BaselineController tuned =
        schedule.ratedWind.isPresent() ? pitchRegulated(schedule) : stallRegulated(schedule);
    return tuned.plusWarnings(schedule.warnings).plusWarnings(doubts(schedule, tuned));
  }

  private BaselineController stallRegulated(SteadySchedule schedule) {
    Control control = schedule.control;
    if (control.pitchTable().filter(table -> Set.copyOf(table.outputs()).size() > 1).isPresent()) {
      throw new InvalidInputException(
          "rated power",
          "is required to tune a controller whose pitch changes with the wind, and must be reached"
              + " before cut-out");
    }
    double speed = control.greatestSpeed();
    if (control.leastSpeed() == speed) {
      return slipping(GeneratorTables.holding(speed, schedule.peakTorque()))
          .plusWarnings(
              List.of(
                  "the turbine has one speed and no rated power, so the tuned controller only holds"
                      + " that speed by its generator; give a rated power if the blades should"
                      + " pitch"));
    }
    return control.torqueTable().isPresent()
        ? slipping(GeneratorTables.of(control, OptionalDouble.empty()))
        : variableSpeed(schedule, speed, TORQUE_MARGIN * schedule.peakTorque());
  }

  private BaselineController pitchRegulated(SteadySchedule schedule) {
    Control control = schedule.control;
    double power = schedule.ratedShaftPower();
    if (control.torqueTable().isPresent() && control.leastSpeed() < control.greatestSpeed()) {
      LookupTable torques = GeneratorTables.of(control, OptionalDouble.of(power));
      double speed = GeneratorTables.speedAt(torques, power);
      return pitching(slipping(torques), schedule, speed, GeneratorTables.slopeAt(torques, speed));
    }
    double speed = schedule.ratedSpeed();
    return pitching(variableSpeed(schedule, speed, power / speed), schedule, speed, 0);
  }

  private BaselineController slipping(LookupTable torques) {
    return BaselineController.of(TorqueLaw.ofSlip(pastGearbox(torques)));
  }

  private BaselineController variableSpeed(SteadySchedule schedule, double speed, double torque) {
    double passed = driveline.gearboxEfficiency();
    double own = TORQUE_FREQUENCY * frequencyAt(speed);
    TorqueLaw.HeldSpeeds speeds =
        new TorqueLaw.HeldSpeeds(
            Math.min(speed, schedule.control.leastSpeed()),
            pastGearbox(schedule.torqueGains(speed)),
            speed,
            passed * 2 * damping * own * inertia,
            passed * own * own * inertia);
    return BaselineController.of(
            TorqueLaw.of(speeds, passed * torque)
                .withGreatestRate(TORQUE_RATE * speed * passed * torque))
        .withSpeedFilter(LowPass.firstOrder(FILTER * bandwidthAt(speed)));
  }

  /** The torques that reach the generator, from those at the rotor. */
  private LookupTable pastGearbox(LookupTable torques) {
    double passed = driveline.gearboxEfficiency();
    return new LookupTable(
        torques.inputs(),
        torques.outputs().stream().map(own -> own > 0 ? own * passed : own / passed).toList());
  }

  /**
   * Adds the loop of pitch. A stiff generator leaves the inertia no part, so Ki then keeps its
   * ratio to the generator's slope.
   */
  private BaselineController pitching(
      BaselineController torque, SteadySchedule schedule, double speed, double generatorSlope) {
    List<Sensitivity> all = schedule.sensitivities();
    double most = all.stream().mapToDouble(Sensitivity::shedding).max().orElseThrow();
    if (most <= 0) {
      throw new SolutionException("pitching toward feather does not lessen the rotor's torque");
    }
    double own = frequencyAt(speed);
    double wanted = 2 * damping * own * inertia;
    List<Double> proportional = new ArrayList<>();
    List<Double> integral = new ArrayList<>();
    for (Sensitivity at : all) {
      double shedding = Math.max(at.shedding(), LEAST_SHEDDING * most);
      proportional.add((wanted - Math.min(0, at.damping() + generatorSlope)) / shedding);
      integral.add(Math.max(wanted, generatorSlope) * own / (2 * damping) / shedding);
    }
    List<Double> pitches = all.stream().map(Sensitivity::pitch).toList();
    return torque
        .withPitch(
            PitchLaw.scheduled(
                    speed,
                    new LookupTable(pitches, proportional),
                    new LookupTable(pitches, integral))
                .withLeast(schedule.leastPitch())
                .withGreatestRate(PITCH_RATE * speed))
        .withSpeedFilter(LowPass.firstOrder(FILTER * bandwidthAt(speed)))
        .withActuator(new LowPass(ACTUATOR * bandwidthAt(speed), ACTUATOR_DAMPING));
  }

  private double frequencyAt(double ratedSpeed) {
    return frequency > 0
        ? frequency
        : Math.min(USUAL_FREQUENCY * ratedSpeed, USUAL_SHARE_OF_FLAP * flapping);
  }

  private double bandwidthAt(double ratedSpeed) {
    return frequencyAt(ratedSpeed) * Math.max(1, 2 * damping);
  }

  private List<String> doubts(SteadySchedule schedule, BaselineController tuned) {
    List<String> doubts = new ArrayList<>();
    if (schedule.ratedWind.isPresent()) {
      double rated = schedule.control.ratedPower().orElseThrow();
      double given = driveline.losses().output(schedule.ratedShaftPower());
      if (Math.abs(given / rated - 1) > 0.005) {
        doubts.add(
            "the driveline's losses are not those of the control, so the tuned controller holds "
                + Decimals.rounded(given / 1000, 4)
                + " kW and not the rated "
                + Decimals.rounded(rated / 1000, 4)
                + " kW; give the control the efficiency of "
                + Decimals.rounded(100 * driveline.losses().efficiency(), 4)
                + " %");
      }
    }
    if (tuned
        .pitch()
        .filter(law -> frequency > Math.min(law.speed(), SAFE_SHARE_OF_FLAP * flapping))
        .isPresent()) {
      doubts.add(
          "the controller's frequency is above once per revolution, or near the blade's first flap"
              + " frequency of "
              + Decimals.rounded(flapping, 3)
              + " rad/s, so the pitch may hunt");
    }
    return doubts;
  }
}
