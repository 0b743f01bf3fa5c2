package io.github.bladedyn.io.internal.hawc2;

import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.control.Control;
import io.github.bladedyn.control.Drivetrain;
import io.github.bladedyn.control.LookupTable;
import io.github.bladedyn.control.RatedSpeed;
import io.github.bladedyn.io.internal.ledger.ReadingLog;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.Line;
import io.github.bladedyn.io.internal.text.TextFile;
import java.util.List;
import java.util.Optional;

/**
 * The steady state of the Basic DTU Wind Energy controller, from its constants, as {@code
 * dtu_we_controller.f90} and {@code turbine_controller.f90} use them. They are for the rotor's own
 * shaft. Its power and torque are electrical: the generator's library divides them by its
 * efficiency.
 */
record DtuController(TextFile htc, HtcBlock model, HtcBlock dll) {
  private static final int RATED_KILOWATTS = 1;
  private static final int LEAST_SPEED = 2;
  private static final int RATED_SPEED = 3;
  static final int GREATEST_TORQUE = 4;
  private static final int LEAST_PITCH = 5;
  static final int TORQUE_GAIN = 11;
  private static final int DIAMETER = 47;
  private static final int TIP_SPEED_RATIO = 49;

  /** This and the next are constants of the generator's library. */
  private static final int EFFICIENCY = 4;

  private static final int GEAR_RATIO = 5;

  /** From so many degrees on, the least pitch is the number of a file that holds a table. */
  private static final double TABLE_FROM = 90;

  private static final double STRONGEST_WIND = 200;

  /** The controller's library, which is known by the name of its first subroutine. */
  static Optional<HtcBlock> in(HtcBlock model) {
    return library(model, "init_regulation(_advanced)?");
  }

  static Optional<HtcBlock> generatorIn(HtcBlock model) {
    return library(model, "init_generator_servo");
  }

  static Optional<HtcBlock> library(HtcBlock model, String subroutine) {
    return model.all("type2_dll").stream()
        .filter(
            dll ->
                dll.commands("dll_subroutine_init").stream()
                    .flatMap(line -> line.words().stream())
                    .anyMatch(word -> word.matches("(?i)" + subroutine)))
        .findFirst();
  }

  static Drivetrain drivetrain(HtcBlock model) {
    return generatorIn(model)
        .map(generator -> constant(generator, EFFICIENCY))
        .map(efficiency -> efficiency.blame(() -> new Drivetrain(efficiency.number(), 0)))
        .orElse(Drivetrain.LOSSLESS);
  }

  static double gearRatio(HtcBlock model) {
    return generatorIn(model)
        .filter(dll -> !lines(dll, GEAR_RATIO).isEmpty())
        .map(dll -> constant(dll, GEAR_RATIO).positive())
        .orElse(1.0);
  }

  private static List<Line> lines(HtcBlock dll, int number) {
    return dll.block("init").commands("constant").stream()
        .filter(line -> line.cell(1, "constant").number() == number)
        .toList();
  }

  static Cell constant(HtcBlock dll, int number) {
    HtcBlock init = dll.block("init");
    String field = "constant " + number;
    List<Line> lines = lines(dll, number);
    if (lines.isEmpty()) {
      throw init.missing(field);
    }
    Cell value = HtcBlock.atMost(2, lines.get(0)).cell(2, field);
    for (Line again : lines) {
      if (again.cell(2, field).number() != value.number()) {
        throw again
            .cell(2, field)
            .error("is given twice; line " + value.line() + " has another value");
      }
    }
    return value;
  }

  Control control(ReadingLog log) {
    Drivetrain drivetrain = drivetrain(model);
    double power = 1e3 * constant(dll, RATED_KILOWATTS).positive();
    double rated = constant(dll, RATED_SPEED).positive();
    Cell least = constant(dll, LEAST_SPEED);
    Cell torque = constant(dll, GREATEST_TORQUE);
    if (torque.number() < 0.999 * power / rated) {
      log.warn(torque, "not followed; this limit is below the rated torque", Topic.CONTROL);
    }
    Control control =
        least
            .blame(() -> Control.variableSpeed(least.nonNegative(), rated))
            .withRatedPower(power)
            .withRatedSpeed(RatedSpeed.GREATEST)
            .withDrivetrain(drivetrain);
    double gain = constant(dll, TORQUE_GAIN).number();
    return withLeastPitch(
        gain > 0
            ? control.withTorqueGain(gain / drivetrain.efficiency())
            : control.withSpeedTable(tracking()),
        log);
  }

  /** The controller takes its tip-speed ratio on its own diameter, which may not be the rotor's. */
  private LookupTable tracking() {
    double perWind =
        2 * constant(dll, TIP_SPEED_RATIO).positive() / constant(dll, DIAMETER).positive();
    return new LookupTable(List.of(0.0, STRONGEST_WIND), List.of(0.0, perWind * STRONGEST_WIND));
  }

  private Control withLeastPitch(Control control, ReadingLog log) {
    Cell pitch = constant(dll, LEAST_PITCH);
    if (Math.abs(pitch.number()) < TABLE_FROM) {
      return control.withPitch(pitch.degrees());
    }
    Cell name = pitch.withText("control/wpdata." + (int) pitch.number());
    if (HtcBlock.find(htc, name).isEmpty()) {
      log.warn(
          pitch,
          "the table of least pitch, "
              + name.text()
              + ", does not exist, so the least pitch is 0 (--pitch)",
          Topic.CONTROL);
      return control;
    }
    WindTable table = WindTable.ofLeastPitch(HtcBlock.open(htc, name), log);
    log.list("wpdata", table.values());
    LookupTable pitches = table.of("pitch", Cell::degrees);
    return pitches.inputs().size() == 1
        ? control.withPitch(pitches.at(0))
        : control.withPitchTable(pitches);
  }
}
