package io.github.bladedyn.discon;

import io.github.bladedyn.InvalidFileException;
import io.github.bladedyn.control.Controller;
import io.github.bladedyn.control.Measurements;
import io.github.bladedyn.internal.Require;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A controller in a native library with Bladed's interface, such as ROSCO, called as OpenFAST calls
 * it. It is immutable and thread-safe.
 *
 * <pre>{@code
 * Controller rosco = DisconController.load(Path.of("libdiscon.so"), Path.of("DISCON.IN"));
 * Simulation run = integrator.simulate(problem.withController(rosco).lasting(60));
 * }</pre>
 *
 * <p>Each started controller has its own copy of the library, in a small Java process that runs in
 * a temporary folder. So runs share no state, and a library that stops or crashes ends only its own
 * run. That is no sandbox: the library can do whatever its user can.
 */
public final class DisconController implements Controller {
  private static final long serialVersionUID = 1L;

  /** The longest step of a library that is given no interval, s. */
  private static final double USUAL_STEP = 0.025;

  private final String library;
  private final String parameters;
  private final String procedure;
  private final LibrarySettings settings;

  private DisconController(
      String library, String parameters, String procedure, LibrarySettings settings) {
    this.library = library;
    this.parameters = parameters;
    this.procedure = procedure;
    this.settings = settings;
  }

  /** A library whose procedure is named {@code DISCON}. */
  public static DisconController load(Path library, Path parameters) {
    return load(library, parameters, "DISCON");
  }

  /**
   * Tries loading a library, so that a fault is found before any run.
   *
   * @param parameters the file whose name it is given, which need not exist if it reads none
   * @throws InvalidFileException if it does not load or lacks the procedure, or if ROSCO's files
   *     have a fault or switch on its ZeroMQ or external controller
   */
  public static DisconController load(Path library, Path parameters, String procedure) {
    DisconController controller =
        new DisconController(
            library.toAbsolutePath().toString(),
            parameters.toAbsolutePath().toString(),
            Objects.requireNonNull(procedure, "procedure"),
            new LibrarySettings(0, Map.of(), 0, 0));
    RoscoInputs.check(parameters.toAbsolutePath(), controller.isRosco());
    controller.newCopy().close();
    return controller;
  }

  /**
   * This controller, called at an interval (s) as by ServoDyn's {@code DLL_DT}. Without one, it is
   * called at every step of a run, and those are at most 0.025 s.
   */
  public DisconController withInterval(double interval) {
    return with(
        new LibrarySettings(
            Require.positive("interval", interval),
            settings.records(),
            settings.brakeTorque(),
            settings.brakeTime()));
  }

  /**
   * This controller with more constant records of the swap array, in SI and radians by their
   * numbers in Bladed's manual. They are otherwise 0.
   *
   * <ul>
   *   <li>5 to 9, 13, 16 to 19 and 22: set points and limits, which only the library uses
   *   <li>26: the points of a table of speed and torque, whose pairs start at record 165
   *   <li>28: 1 to take a pitch for each blade from the library, and 0 for one pitch
   *   <li>37: the nacelle's angle from north at no yaw
   *   <li>95 and 96: the air's density and the mean wind speed
   * </ul>
   */
  public DisconController plusRecords(Map<Integer, Double> records) {
    Map<Integer, Double> all = new HashMap<>(settings.records());
    all.putAll(records);
    SwapArray.check(all);
    return with(
        new LibrarySettings(
            settings.interval(), Map.copyOf(all), settings.brakeTorque(), settings.brakeTime()));
  }

  /**
   * This controller in charge of the brake.
   *
   * @param torque the whole torque of the driveline's brake, N·m
   * @param time in which it comes fully on when the library switches it on, s
   */
  public DisconController withBrake(double torque, double time) {
    return with(
        new LibrarySettings(
            settings.interval(),
            settings.records(),
            Require.positive("brake torque", torque),
            Require.nonNegative("brake time", time)));
  }

  private DisconController with(LibrarySettings other) {
    return new DisconController(library, parameters, procedure, other);
  }

  @Override
  public double longestStep() {
    return settings.interval() > 0 ? settings.interval() : USUAL_STEP;
  }

  @Override
  public Running start(Measurements first) {
    // The files may have changed since they were loaded, or be those of another computer.
    boolean isRosco = isRosco();
    List<String> doubts = RoscoInputs.check(Path.of(parameters), isRosco);
    // At a negative time, NREL's baseline library gives no torque at its first call. ROSCO does not
    // mind, and on a clock from 0 would set off its timed events in the search for the start.
    double origin = isRosco ? 0 : Math.min(0, first.time());
    return new RunningLibrary(this::newCopy, settings, first, origin, doubts);
  }

  private boolean isRosco() {
    Path file = Path.of(library);
    if (!Files.isRegularFile(file)) {
      throw new InvalidFileException(
          file,
          0,
          "",
          "cannot be loaded: "
              + (Files.isDirectory(file) ? "it is a folder" : "there is no such file"));
    }
    return RoscoInputs.isRosco(file);
  }

  private Procedure newCopy() {
    return LibraryProcess.start(Path.of(library), procedure, Path.of(parameters));
  }

  @Override
  public String toString() {
    return "DisconController[" + library + ", " + parameters + "]";
  }
}
