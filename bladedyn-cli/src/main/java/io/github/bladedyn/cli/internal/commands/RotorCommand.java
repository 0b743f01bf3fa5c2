package io.github.bladedyn.cli.internal.commands;

import static io.github.bladedyn.Units.DEGREE;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.aero.performance.Performance;
import io.github.bladedyn.aero.performance.PowerCurve;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.blade.WakeTheory;
import io.github.bladedyn.cli.internal.options.ControlOptions;
import io.github.bladedyn.cli.internal.options.MountingOptions;
import io.github.bladedyn.cli.internal.options.RotorOptions;
import io.github.bladedyn.cli.internal.options.SpoilerOptions;
import io.github.bladedyn.cli.internal.options.WindOptions;
import io.github.bladedyn.cli.internal.output.table.Unit;
import io.github.bladedyn.core.check.Doubt;
import io.github.bladedyn.core.check.Plausibility;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.io.ReadOptions;
import io.github.bladedyn.rotor.InflowModel;
import io.github.bladedyn.rotor.OperatingPoint;
import io.github.bladedyn.rotor.Rotor;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import picocli.CommandLine.Mixin;

/** What the commands on a rotor in steady wind share. */
abstract class RotorCommand extends BladeCommand {
  @Mixin ControlOptions controlOptions = new ControlOptions();
  @Mixin MountingOptions mountingOptions = new MountingOptions();
  @Mixin WindOptions windOptions = new WindOptions();
  @Mixin RotorOptions rotorOptions = new RotorOptions();
  @Mixin SpoilerOptions spoilerOptions = new SpoilerOptions();

  @Override
  ReadOptions reading(ReadOptions options) {
    return rotorOptions.reading(options.forAerodynamics());
  }

  /** The topics of the file's warnings that bear on this command, besides the blade's own. */
  Set<Topic> topics() {
    return EnumSet.of(Topic.AIR_LOADS, Topic.CONTROL);
  }

  /** The rotor, with no spoiler yet. */
  Rotor rotor(BladeDescription description) {
    warnOfFile(bearing(description.warnings(topics())));
    warnOfFile(Plausibility.of(description).stream().map(Doubt::toString).toList());
    Rotor rotor = windOptions.applyTo(rotorOptions.rotor(file, description, mountingOptions));
    warnOfFile(bearing(rotor.warnings()));
    return rotor;
  }

  /** Whether the options, or else the file, stop the rotor. */
  boolean isParked(BladeDescription description) {
    return controlOptions.isParked(description);
  }

  /** The model of the wake for steady loads. */
  InflowModel inflow(BladeDescription description) {
    return inflow(description, description.wake().steady());
  }

  /** The model of the wake: that of the options, or else of a theory from the file. */
  InflowModel inflow(BladeDescription description, WakeTheory theory) {
    if (isParked(description) && controlOptions.hasSchedule()) {
      throw new InvalidInputException(
          "--rpm",
          description.isParked()
              ? "is required, as the file parks the rotor"
              : "0 parks the rotor, so it has no control or drivetrain to set");
    }
    return windOptions.model(theory, isParked(description));
  }

  /** The air, yaw, pitch and azimuth, with no wind or rotation. */
  OperatingPoint still(BladeDescription description) {
    return windOptions
        .site(description)
        .atPitch(ControlOptions.pitch(description, mountingOptions));
  }

  /** The rotor under its control. If the file's cannot be read, its starting speed is held. */
  PowerCurve curve(Performance performance, BladeDescription description) {
    return PowerCurve.of(
        performance, controlOptions.control(description, mountingOptions), still(description));
  }

  /** A line that says which rotor this is, and in what air. */
  String setting(Rotor rotor, OperatingPoint point) {
    return String.format(
        Locale.ROOT,
        "%d %s, radius %s, cone %s deg, tilt %s deg, yaw %s deg, shear %s%s, air %s, %d nodes",
        rotor.bladeCount(),
        rotor.bladeCount() == 1 ? "blade" : "blades",
        units.show(rotor.sweptRadius(), Unit.METRE, 5),
        Decimals.rounded(rotor.cone() / DEGREE, 4),
        Decimals.rounded(rotor.tilt() / DEGREE, 4),
        Decimals.rounded(point.yaw() / DEGREE, 6),
        Decimals.brief(point.atmosphere().shear()),
        point.atmosphere().upflow() == 0
            ? ""
            : ", upflow " + Decimals.rounded(point.atmosphere().upflow() / DEGREE, 4) + " deg",
        units.show(point.atmosphere().density(), Unit.DENSITY, 6),
        rotor.elements().size());
  }
}
