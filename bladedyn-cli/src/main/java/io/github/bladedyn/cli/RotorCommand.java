package io.github.bladedyn.cli;

import static io.github.bladedyn.Units.DEGREE;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.aero.performance.Performance;
import io.github.bladedyn.aero.performance.PowerCurve;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.cli.internal.table.Unit;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.io.ReadOptions;
import io.github.bladedyn.rotor.InflowModel;
import io.github.bladedyn.rotor.OperatingPoint;
import io.github.bladedyn.rotor.Rotor;
import java.util.Locale;
import picocli.CommandLine.Mixin;

/** What the commands on a rotor in steady wind share. */
abstract class RotorCommand extends BladeCommand {
  @Mixin ControlOptions controlOptions = new ControlOptions();
  @Mixin Overrides overrides = new Overrides();
  @Mixin WindOptions windOptions = new WindOptions();
  @Mixin RotorOptions rotorOptions = new RotorOptions();
  @Mixin SpoilerOptions spoilerOptions = new SpoilerOptions();

  @Override
  ReadOptions reading(ReadOptions options) {
    return rotorOptions.reading(options.forAerodynamics());
  }

  /** The rotor, with no spoiler yet. */
  Rotor rotor(BladeDescription description) {
    try {
      return windOptions.applyTo(rotorOptions.rotor(file, description, overrides));
    } catch (InvalidInputException e) {
      warn(description.warnings());
      throw e;
    }
  }

  InflowModel inflow() {
    if (controlOptions.isParked() && controlOptions.hasSchedule()) {
      throw new InvalidInputException(
          "--rpm", "0 parks the rotor, so it has no control or drivetrain to set");
    }
    return windOptions.model(controlOptions.isParked());
  }

  /** The air, yaw and pitch, with no wind or rotation. */
  OperatingPoint still(BladeDescription description) {
    return windOptions.site(description).atPitch(ControlOptions.pitch(description, overrides));
  }

  PowerCurve curve(Performance performance, BladeDescription description) {
    return PowerCurve.of(
        performance, controlOptions.control(description, overrides), still(description));
  }

  /** A line that says which rotor this is, and in what air. */
  String setting(Rotor rotor, OperatingPoint point) {
    return String.format(
        Locale.ROOT,
        "%d blades, radius %s, cone %s deg, tilt %s deg, yaw %s deg, shear %s, air %s, %d"
            + " nodes",
        rotor.bladeCount(),
        units.show(rotor.sweptRadius(), Unit.METRE, 5),
        Decimals.rounded(rotor.cone() / DEGREE, 4),
        Decimals.rounded(rotor.tilt() / DEGREE, 4),
        Decimals.brief(point.yaw() / DEGREE),
        Decimals.brief(point.atmosphere().shear()),
        units.show(point.atmosphere().density(), Unit.DENSITY, 6),
        rotor.elements().size());
  }
}
