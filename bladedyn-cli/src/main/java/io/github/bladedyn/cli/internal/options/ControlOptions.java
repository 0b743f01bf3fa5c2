package io.github.bladedyn.cli.internal.options;

import static io.github.bladedyn.Units.RPM;
import static io.github.bladedyn.cli.internal.options.OptionChecks.refuseWithout;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.control.Control;
import io.github.bladedyn.control.Drivetrain;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.support.Driveline;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Options that set a rotor's schedule of speed and pitch, or replace parts of its file's. */
public final class ControlOptions {
  @Option(
      names = "--rpm",
      paramLabel = "RPM",
      description =
          "A fixed rotor speed, or with --min-rpm the greatest. Default: the file's control or"
              + " speed.")
  @Nullable
  public Double rpm;

  @Option(
      names = "--min-rpm",
      paramLabel = "RPM",
      description = "The least speed of a variable-speed rotor.")
  @Nullable Double leastRpm;

  @Option(
      names = "--hold-tsr",
      paramLabel = "RATIO",
      description = "The tip-speed ratio that it holds. Default: the file's, or the best.")
  @Nullable Double ratio;

  @Option(
      names = "--rated-power",
      paramLabel = "W",
      description = "The electrical power that pitch holds.")
  @Nullable Double ratedPower;

  @Option(
      names = "--efficiency",
      paramLabel = "FRACTION",
      description = "Of the drivetrain. Default: the file's, or 1.")
  @Nullable Double efficiency;

  @Option(
      names = "--fixed-loss",
      paramLabel = "W",
      description = "A constant loss of the drivetrain.")
  @Nullable Double fixedLoss;

  @Option(
      names = "--cut-in",
      paramLabel = "M/S",
      description = "The least wind that gives power. Default: the file's, or 3.")
  @Nullable Double cutIn;

  @Option(
      names = "--cut-out",
      paramLabel = "M/S",
      description = "The greatest. Default: the file's, or 25.")
  @Nullable Double cutOut;

  public boolean isParked(BladeDescription description) {
    return rpm != null ? rpm == 0 : description.isParked();
  }

  /** Refuses a power curve or an annual energy from a speed that is only a start. */
  public void requireKnown(BladeDescription description) {
    Optional<String> reason = description.unreadControl().filter(unread -> rpm == null);
    if (reason.isPresent()) {
      throw new InvalidInputException(
          "control",
          "is required, as the turbine has a controller that cannot be read: "
              + reason.get()
              + ". Give the greatest speed (--rpm), with --min-rpm for a variable speed and"
              + " --rated-power for pitch control");
    }
  }

  /** Whether the file or --rpm gives a speed above zero. */
  public boolean turns(BladeDescription description) {
    return rpm != null
        ? rpm != 0
        : description.control().isPresent() || description.rotorSpeed() > 0;
  }

  /** Whether any option sets how the rotor runs, beside its speed and its losses. */
  public boolean setsLaw() {
    return Stream.of(leastRpm, ratio, ratedPower, cutIn, cutOut).anyMatch(Objects::nonNull);
  }

  /** Whether any option but --rpm was given. */
  public boolean hasSchedule() {
    return Stream.of(leastRpm, ratio, ratedPower, efficiency, fixedLoss, cutIn, cutOut)
        .anyMatch(Objects::nonNull);
  }

  /**
   * A turbine whose driveline has the losses of the options, if any are given, all in its
   * generator.
   */
  public BladeDescription withLosses(BladeDescription turbine) {
    if (efficiency == null && fixedLoss == null) {
      return turbine;
    }
    Optional<Driveline> own = turbine.support().driveline();
    Drivetrain known =
        turbine
            .control()
            .map(Control::drivetrain)
            .or(() -> own.map(Driveline::losses))
            .orElse(Drivetrain.LOSSLESS);
    Driveline line = own.orElse(Driveline.none());
    return turbine.withSupport(
        turbine
            .support()
            .withDriveline(
                line.withGearbox(line.gearRatio(), 1).withGeneratorLosses(losses(known))));
  }

  private Drivetrain losses(Drivetrain known) {
    return new Drivetrain(
        Objects.requireNonNullElse(efficiency, known.efficiency()),
        Objects.requireNonNullElse(fixedLoss, known.fixedLoss()));
  }

  /** The pitch that was given, or else that of the file's control, or else the file's own. */
  public static double pitch(BladeDescription description, MountingOptions mountingOptions) {
    return mountingOptions.pitchOr(
        description.control().map(Control::pitch).orElse(description.pitch()));
  }

  /**
   * The schedule of a turning rotor. With --rpm, only the pitch, losses and winds are the file's.
   */
  public Control control(BladeDescription description, MountingOptions mountingOptions) {
    Optional<Control> own = description.control();
    if (rpm == null && own.isEmpty() && description.rotorSpeed() == 0) {
      requireKnown(description);
      throw new InvalidInputException(
          "--rpm",
          description.isParked()
              ? "is required, as the file parks the rotor"
              : "is required, as the file gives no rotor speed or control");
    }
    Control control =
        rpm == null && own.isPresent()
            ? own.get()
            : Control.fixedSpeed(
                rpm == null ? description.rotorSpeed() : Require.positive("--rpm", rpm) * RPM);
    if (mountingOptions.pitch != null || rpm != null || own.isEmpty()) {
      control = control.withPitch(pitch(description, mountingOptions));
    }
    if (leastRpm != null) {
      control =
          control.withSpeeds(
              Require.between("--min-rpm", leastRpm, 0, control.greatestSpeed() / RPM * (1 + 1e-12))
                  * RPM,
              control.greatestSpeed());
    }
    refuseWithout(
        "--hold-tsr", ratio != null, "--min-rpm", control.leastSpeed() < control.greatestSpeed());
    control =
        ratio == null ? control : control.withTipSpeedRatio(Require.positive("--hold-tsr", ratio));
    control =
        ratedPower == null
            ? control
            : control.withRatedPower(Require.positive("--rated-power", ratedPower));
    Control known = own.orElse(control);
    return control
        .withWinds(
            Objects.requireNonNullElse(cutIn, known.cutIn()),
            Objects.requireNonNullElse(cutOut, known.cutOut()))
        .withDrivetrain(losses(known.drivetrain()));
  }
}
