package io.github.bladedyn.cli.internal.commands;

import static io.github.bladedyn.Units.RPM;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.SolutionException;
import io.github.bladedyn.aero.control.ControllerTuning;
import io.github.bladedyn.aero.performance.Performance;
import io.github.bladedyn.aero.performance.PowerCurve;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.cli.internal.options.ControllerOptions;
import io.github.bladedyn.cli.internal.options.LibraryOptions;
import io.github.bladedyn.cli.internal.options.UnsteadyWindOptions.Case;
import io.github.bladedyn.control.BaselineController;
import io.github.bladedyn.control.Control;
import io.github.bladedyn.control.Controller;
import io.github.bladedyn.control.Manoeuvre;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.dynamics.Start;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.rotor.OperatingPoint;
import io.github.bladedyn.wind.WindHistory;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import picocli.CommandLine.Mixin;

/** A command that runs a turbine in time, under a controller if an option or the file gives one. */
abstract class ControlledCommand extends UnsteadyCommand {
  /** The wind at the start of a history is its mean over this time, s. */
  private static final double FIRST_MOMENT = 1e-3;

  @Mixin ControllerOptions controllerOptions = new ControllerOptions();
  @Mixin LibraryOptions libraryOptions = new LibraryOptions();

  private boolean controlled;
  private boolean stowsSpoilers;

  /** What the file says of its steady schedule does not bear on a run under a controller. */
  @Override
  Set<Topic> topics() {
    Set<Topic> topics = super.topics();
    if (controlled) {
      topics.remove(Topic.CONTROL);
    }
    return topics;
  }

  @Override
  boolean followsEachBlade() {
    return true;
  }

  @Override
  boolean stowsSpoilers() {
    return stowsSpoilers;
  }

  /** A controlled rotor may start from rest, and then needs its wake. */
  @Override
  boolean isParked(BladeDescription description) {
    return !controlled && super.isParked(description);
  }

  /** Reads the files, and gives the turbine at its start in the wind of each case. */
  Function<Case, DynamicProblem> turbineInWind() {
    controllerOptions.check();
    BladeDescription description = read();
    BladeDescription lossy = controlOptions.withLosses(description);
    Optional<Controller> library =
        libraryOptions.controller(file, description, controllerOptions, this::warn);
    Optional<BaselineController> stated =
        library.isPresent()
            ? Optional.empty()
            : controllerOptions.stated(
                lossy,
                controlOptions.rpm != null || controlOptions.setsLaw(),
                (control, frequency, damping) ->
                    ControllerTuning.tuner(lossy, toBlade(description))
                        .tune(control, frequency, damping));
    controlled = library.isPresent() || stated.isPresent() || controllerOptions.isAuto();
    if (!controlled) {
      DoubleFunction<DynamicProblem> held = problems(description);
      return one -> held.apply(one.mean()).withWind(one.wind());
    }
    if (controlOptions.setsLaw() && !controllerOptions.isAuto()) {
      throw new InvalidInputException(
          "--min-rpm, --hold-tsr, --rated-power, --cut-in and --cut-out",
          "cannot change a controller that is given; change its file, or use --controller auto");
    }
    stowsSpoilers =
        stated.stream()
            .flatMap(own -> own.manoeuvres().stream())
            .anyMatch(one -> one.action() == Manoeuvre.Action.SPOILERS);
    DynamicProblem still = inStillAir(description, toBlade(description));
    DynamicProblem turbine =
        still.withController(
            library.orElseGet(() -> stated.orElseGet(() -> tuned(description, still))));
    if ((controlOptions.rpm != null && !controllerOptions.isAuto())
        || stated.filter(BaselineController::startsOffLine).isPresent()) {
      double speed =
          controlOptions.rpm == null
              ? description.rotorSpeed()
              : Require.nonNegative("--rpm", controlOptions.rpm) * RPM;
      DynamicProblem given = turbine.withStart(Start.trimmed().atGivenSpeed());
      return one -> inWind(given, one, still.point().atRotorSpeed(speed));
    }
    DoubleFunction<OperatingPoint> guess = firstGuess(description, still, stated);
    return one ->
        inWind(
            turbine,
            one,
            guess.apply(
                one.wind() instanceof WindHistory history
                    ? history.meanSpeedUntil(FIRST_MOMENT)
                    : one.mean()));
  }

  /** A turbine whose file has no control takes the losses of its driveline. */
  private BaselineController tuned(BladeDescription description, DynamicProblem still) {
    controlOptions.requireKnown(description);
    Control given = controlOptions.control(description, mountingOptions);
    Control control =
        still
            .support()
            .driveline()
            .filter(line -> description.control().isEmpty())
            .map(line -> given.withDrivetrain(line.losses()))
            .orElse(given);
    PowerCurve curve =
        PowerCurve.of(
            Performance.of(still.rotor()).withInflow(still.inflow()), control, still.point());
    return controllerOptions.tuned(ControllerTuning.of(curve, still.blade(), still.support()));
  }

  private static DynamicProblem inWind(DynamicProblem turbine, Case one, OperatingPoint start) {
    return turbine.at(start.withWindSpeed(one.mean())).withWind(one.wind());
  }

  /** The point in each wind from which a run looks for its balance. */
  private DoubleFunction<OperatingPoint> firstGuess(
      BladeDescription description, DynamicProblem still, Optional<BaselineController> stated) {
    boolean ownAtRest = !controlOptions.turns(description) && description.controller().isPresent();
    if (ownAtRest || controlOptions.isParked(description)) {
      return wind -> still.point();
    }
    if (!controlOptions.turns(description)
        && stated.flatMap(BaselineController::pitch).isPresent()) {
      return wind ->
          still
              .point()
              .atRotorSpeed(stated.flatMap(BaselineController::pitch).orElseThrow().speed());
    }
    PowerCurve curve = curve(Performance.of(still.rotor()).withInflow(still.inflow()), description);
    return wind -> {
      try {
        return curve.pointAt(wind);
      } catch (SolutionException | InvalidInputException offItsSchedule) {
        return still.point().atRotorSpeed(curve.control().greatestSpeed());
      }
    };
  }
}
