package io.github.bladedyn.io.internal.controller;

import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.control.Control;
import io.github.bladedyn.control.Drivetrain;
import io.github.bladedyn.control.LookupTable;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.io.internal.ledger.Audit;
import io.github.bladedyn.io.internal.ledger.Ledger;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.support.Driveline;
import java.util.List;

/** Turns the values of other codes' controllers into those of the built-in one. */
public final class ControllerValues {
  /** Gear ratios that differ by less than this share are one. */
  private static final double SAME_RATIO = 1e-4;

  private ControllerValues() {}

  /** A gain on the reference less the speed, as one on the speed less the reference. */
  public static double negated(Cell gain) {
    if (gain.number() > 0) {
      throw gain.error("must not be positive: it acts on the reference less the speed");
    }
    return Math.abs(gain.number());
  }

  /**
   * A table of such gains against the pitch. Tuning can leave the wrong sign on a few rows, at a
   * pitch where the air alone damps the speed enough. Those become 0, with a warning.
   *
   * @param angleUnit in rad
   * @param gainUnit what a gain of 1 is in the built-in controller
   */
  public static LookupTable gains(
      List<Cell> angles,
      double angleUnit,
      List<Cell> gains,
      double gainUnit,
      List<String> warnings) {
    if (gains.stream().noneMatch(gain -> gain.number() < 0)) {
      gains.forEach(ControllerValues::negated);
    }
    gains.stream()
        .filter(gain -> gain.number() > 0)
        .findFirst()
        .map(gain -> Audit.named(gain) + ": the positive gains of this table are taken as 0")
        .ifPresent(warnings::add);
    return angles
        .get(0)
        .blame(
            () ->
                new LookupTable(
                    angles.stream()
                        .map(angle -> Require.angle("", angle.number() * angleUnit, 180))
                        .toList(),
                    gains.stream().map(gain -> Math.max(0, -gain.number()) * gainUnit).toList()));
  }

  /** A turbine's driveline, or else one with the losses of its control, as a simulation has it. */
  public static Driveline drivelineOf(BladeDescription turbine) {
    return turbine
        .support()
        .driveline()
        .orElseGet(
            () ->
                Driveline.none()
                    .withGeneratorLosses(
                        turbine.control().map(Control::drivetrain).orElse(Drivetrain.LOSSLESS)));
  }

  /** The generator's torque, referred to the rotor, that gives an electrical power at a speed. */
  public static double generatorTorque(BladeDescription turbine, double power, double speed) {
    Drivetrain losses = drivelineOf(turbine).generatorLosses();
    return (power + losses.fixedLoss()) / losses.efficiency() / speed;
  }

  /** What a ledger says that the built-in controller does not follow of some values. */
  public static List<String> omissions(String ledger, List<Cell> values) {
    Cell use = new Cell(values.get(0).file(), 0, "reading", "controller");
    return new Audit(Ledger.named(ledger), values, List.of(use)).warnings();
  }

  /** A warning if a controller was made for another gear ratio than its turbine has. */
  public static List<String> otherGearbox(Cell ratio, BladeDescription turbine) {
    return turbine
        .support()
        .driveline()
        .map(Driveline::gearRatio)
        .filter(own -> own != 1 && Math.abs(own / ratio.number() - 1) > SAME_RATIO)
        .map(
            own ->
                Audit.named(ratio)
                    + ": the turbine's gear ratio is "
                    + Decimals.brief(own)
                    + ", but the controller keeps the speeds and torques that it gives at the"
                    + " rotor")
        .stream()
        .toList();
  }
}
