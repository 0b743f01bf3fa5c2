package io.github.bladedyn.io.internal.hawc2;

import static io.github.bladedyn.Units.DEGREE;

import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.control.BaselineController;
import io.github.bladedyn.control.Control;
import io.github.bladedyn.control.LookupTable;
import io.github.bladedyn.control.LowPass;
import io.github.bladedyn.control.PitchLaw;
import io.github.bladedyn.control.TorqueLaw;
import io.github.bladedyn.io.internal.controller.ControllerValues;
import io.github.bladedyn.io.internal.ledger.ReadingLog;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The Basic DTU Wind Energy controller's constants as the built-in controller. Its gains of pitch
 * fall with the pitch θ as 1 / (1 + θ / K1 + θ² / K2).
 */
final class DtuLaws {
  private static final int GREATEST_PITCH = 6;
  private static final int PITCH_RATE = 7;
  private static final int FILTER = 8;
  private static final int TORQUE_PROPORTIONAL = 12;
  private static final int TORQUE_INTEGRAL = 13;
  private static final int POWER_SHARE = 15;
  private static final int PITCH_PROPORTIONAL = 16;
  private static final int PITCH_INTEGRAL = 17;
  private static final int POWER_PROPORTIONAL = 19;
  private static final int POWER_INTEGRAL = 20;
  private static final int LINEAR_TERM = 21;
  private static final int SQUARE_TERM = 22;
  private static final int TORQUE_TIME = 33;
  private static final int SWITCHING_PITCH = 34;

  /** A constant of the pitch servo's library. */
  private static final int SERVO = 2;

  private final DtuController dtu;
  private final BladeDescription turbine;
  private final ReadingLog log = new ReadingLog();
  private final Control steady;
  private final boolean holdsPower;

  private DtuLaws(DtuController dtu, BladeDescription turbine) {
    this.dtu = dtu;
    this.turbine = turbine;
    steady = dtu.control(log);
    // Older versions have 2 for constant torque. Newer ones have 0, and blend the two laws.
    double share = value(POWER_SHARE).nonNegative();
    holdsPower = share >= 0.5 && share != 2;
  }

  static BaselineController read(TextFile htc, BladeDescription turbine) {
    List<Cell> absent = new ArrayList<>();
    HtcBlock model = HtcBlock.parse(htc, absent);
    Optional<HtcBlock> dll = DtuController.in(model);
    if (dll.isEmpty()) {
      absent.forEach(name -> HtcBlock.open(htc, name));
      throw htc.error(
          0,
          "type2_dll",
          "none is the DTU Wind Energy controller, which starts with init_regulation");
    }
    return new DtuLaws(new DtuController(htc, model, dll.get()), turbine).controller();
  }

  private Cell value(int number) {
    return DtuController.constant(dtu.dll(), number);
  }

  private BaselineController controller() {
    BaselineController all =
        BaselineController.of(torque())
            .withSpeedFilter(filter(dtu.dll(), FILTER))
            .withPitch(pitch());
    return DtuController.library(dtu.model(), "init_servo_with_limits")
        .map(servo -> all.withActuator(filter(servo, SERVO)))
        .orElse(all)
        .plusWarnings(log.warnings())
        .plusWarnings(
            List.of(
                "the built-in controller takes the DTU controller's speeds, limits, filter and PI"
                    + " gains, and holds the "
                    + (holdsPower ? "power" : "torque")
                    + " above rated. It has none of its notches, dampers, added gain in overspeed,"
                    + " storm control, starts or stops"));
  }

  /** A frequency in Hz, whose damping ratio is the next constant. */
  private static LowPass filter(HtcBlock dll, int number) {
    double frequency = 2 * Math.PI * DtuController.constant(dll, number).positive();
    Cell damping = DtuController.constant(dll, number + 1);
    return damping.blame(() -> new LowPass(frequency, damping.positive()));
  }

  /**
   * The controller's torques are electrical, and the built-in one's are on the generator's shaft.
   */
  private TorqueLaw torque() {
    Cell gain = value(DtuController.TORQUE_GAIN);
    if (gain.number() <= 0) {
      throw gain.error("must be positive, as the built-in controller tracks no tip-speed ratio");
    }
    double power = steady.ratedPower().orElseThrow();
    double rated = ControllerValues.generatorTorque(turbine, power, steady.greatestSpeed());
    double scale = rated * steady.greatestSpeed() / power;
    double greatest = scale * value(DtuController.GREATEST_TORQUE).positive();
    TorqueLaw law =
        TorqueLaw.of(
                new TorqueLaw.HeldSpeeds(
                    steady.leastSpeed(),
                    scale * gain.number(),
                    steady.greatestSpeed(),
                    scale * value(TORQUE_PROPORTIONAL).nonNegative(),
                    scale * value(TORQUE_INTEGRAL).positive()),
                rated)
            .withGreatestTorque(Math.max(rated, greatest))
            .withGreatestRate(greatest / (value(TORQUE_TIME).nonNegative() + 0.001));
    return holdsPower ? law.holdingPower() : law;
  }

  private PitchLaw pitch() {
    PitchLaw law =
        PitchLaw.scheduled(
            steady.greatestSpeed(),
            gains(PITCH_PROPORTIONAL, POWER_PROPORTIONAL),
            gains(PITCH_INTEGRAL, POWER_INTEGRAL));
    PitchLaw floored =
        steady.pitchTable().map(law::withLeast).orElseGet(() -> law.withLeast(steady.pitch()));
    Cell greatest = value(GREATEST_PITCH);
    PitchLaw limited =
        greatest
            .blame(() -> floored.withGreatest(greatest.degrees()))
            .withSwitchingPitch(value(SWITCHING_PITCH).positive() * DEGREE);
    double rate = value(PITCH_RATE).nonNegative() * DEGREE;
    return rate == 0 ? limited : limited.withGreatestRate(rate);
  }

  /**
   * A table with a row for each degree. At a constant torque the power's error is that torque times
   * the speed's, so its gain adds to the speed's.
   */
  private LookupTable gains(int ofSpeed, int ofPower) {
    double torque = holdsPower ? 0 : steady.ratedPower().orElseThrow() / steady.greatestSpeed();
    double gain = value(ofSpeed).nonNegative() + torque * value(ofPower).nonNegative();
    double linear = 1 / value(LINEAR_TERM).positive();
    double square = value(SQUARE_TERM).nonNegative() == 0 ? 0 : 1 / value(SQUARE_TERM).number();
    List<Integer> degrees = IntStream.rangeClosed(0, 90).boxed().toList();
    return new LookupTable(
        degrees.stream().map(angle -> angle * DEGREE).toList(),
        degrees.stream().map(angle -> gain / (1 + angle * (linear + angle * square))).toList());
  }
}
