package io.github.bladedyn.io.internal.servodyn;

import static io.github.bladedyn.Units.DEGREE;

import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.control.Control;
import io.github.bladedyn.control.LookupTable;
import io.github.bladedyn.control.RatedSpeed;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.io.internal.ledger.ReadingLog;
import io.github.bladedyn.io.internal.text.Cell;
import java.util.ArrayList;
import java.util.List;

/**
 * The steady states to which ROSCO regulates, if its estimate of the wind is right. Its speeds and
 * torques are the generator's, in rad/s and N·m.
 */
final class RoscoControl {
  /** A torque controller's greatest speed that is this near the pitch controller's is a detail. */
  private static final double SAME_SPEED = 0.01;

  /** A rotor needs up to about this pitch to hold its power at cut-out. */
  private static final double WORKING_PITCH = 35 * DEGREE;

  private final DisconFile discon;
  private final Gearing gearing;
  private final int mode;
  private final boolean tracksRatio;
  private final boolean holdsPower;

  /**
   * Up to version 2.8, the modes are k·Ω² (0 and 1) and a tip-speed ratio (2 and 3), and the odd
   * ones hold the power above rated. From 2.9, 0 is no torque, 2 is the ratio, the others settle on
   * k·Ω², and VS_ConstPower holds the power.
   */
  RoscoControl(DisconFile discon, Gearing gearing) {
    this.discon = discon;
    this.gearing = gearing;
    boolean isFrom29 = discon.has("VS_ConstPower", "PRC_Mode", "TRA_Mode");
    Cell given = discon.value("VS_ControlMode");
    mode = given.integer(0, Integer.MAX_VALUE);
    if (mode > (isFrom29 ? 4 : 3)) {
      throw new UnknownSchedule(given, "is no mode of ROSCO 2.0 to 2.10");
    }
    if (isFrom29 && mode == 0) {
      throw new UnknownSchedule(given, "leaves the rotor to freewheel");
    }
    tracksRatio = mode == 2 || (mode == 3 && !isFrom29);
    holdsPower = isFrom29 ? discon.mode("VS_ConstPower", 1) == 1 : mode % 2 == 1;
    if (discon.mode("VS_FBP", Integer.MAX_VALUE) != 0) {
      throw new UnknownSchedule(
          discon.value("VS_FBP"), "limits the power by speed at a fixed pitch, which is not read");
    }
    if (discon.mode("PRC_Mode", Integer.MAX_VALUE) == 1) {
      throw new UnknownSchedule(
          discon.value("PRC_Mode"), "takes the speed from a table of winds, which is not read");
    }
  }

  /** A description with the control of a rotor whose pitch ROSCO sets. */
  BladeDescription addTo(BladeDescription rotor, ReadingLog log) {
    if (!holdsSpeedByPitch()) {
      return rotor.withControl(pitched(torqueAlone(discon.value("PC_ControlMode"))));
    }
    Cell reference = discon.value("PC_RefSpd");
    double speed = reference.positive();
    Control range = from(Control.fixedSpeed(gearing.workingSpeed(reference, speed)));
    Control control =
        (tracksRatio
                ? range.withTipSpeedRatio(tipSpeedRatio())
                : range.withTorqueGain(gearing.torqueGain(gain())))
            .withRatedPower(ratedTorque(speed) * speed * gearing.generatorEfficiency())
            .withRatedSpeed(RatedSpeed.GREATEST)
            .withDrivetrain(gearing.drivetrain());
    Control whole = pitched(control);
    warnOfLimits(speed, log);
    return rotor.withControl(whole);
  }

  boolean holdsSpeedByPitch() {
    return discon.value("PC_ControlMode").integer(0, Integer.MAX_VALUE) == 1;
  }

  boolean holdsPower() {
    return holdsPower;
  }

  /** Whether a PI loop on the torque follows a reference of speed in light winds too. */
  boolean tracksSpeed() {
    return mode > 1;
  }

  /** The torque law of a rotor whose pitch, by a setting, holds no speed. */
  Control torqueAlone(Cell noPitch) {
    if (tracksRatio) {
      throw new UnknownSchedule(noPitch, "leaves ROSCO no pitch with which to hold the speed");
    }
    Cell reference = discon.value("VS_RefSpd");
    double speed = reference.positive();
    gearing.workingSpeed(reference, speed);
    return from(Generators.variableSpeed(gearing, gain(), speed, ratedTorque(speed), 0).control());
  }

  /** A control from ROSCO's least speed up. */
  private Control from(Control control) {
    return discon
        .find("VS_MinOMSpd")
        .map(
            least ->
                least.blame(
                    () ->
                        control.withSpeeds(
                            least.nonNegative() / gearing.ratio(), control.greatestSpeed())))
        .orElseGet(() -> control.withSpeeds(0, control.greatestSpeed()));
  }

  /** ROSCO's ratio is on its own radius and through its own gear ratio. */
  private double tipSpeedRatio() {
    return discon.value("VS_TSRopt").positive()
        * (gearing.radius() / discon.value("WE_BladeRadius").positive())
        * (discon.value("WE_GearboxRatio").positive() / gearing.ratio());
  }

  /**
   * Mode 3 sets the speed to the cube root of the electrical power over k. From version 2.10, it
   * first divides that power by its own figure for the generator's efficiency.
   */
  double gain() {
    double gain = discon.value("VS_Rgn2K").positive();
    if (mode != 3 || tracksRatio) {
      return gain;
    }
    boolean isFrom210 = discon.has("VS_FBP", "SU_Mode", "PRC_Comm", "F_VSRefSpdCornerFreq");
    return gain * (isFrom210 ? ownEfficiency() : 1) / gearing.generatorEfficiency();
  }

  private double ownEfficiency() {
    return Gearing.fraction(discon.value("VS_GenEff"));
  }

  double ratedTorque(double speed) {
    double torque =
        holdsPower
            ? discon.value("VS_RtPwr").positive() / ownEfficiency() / speed
            : discon.value("VS_RtTq").positive();
    return Math.min(torque, discon.find("VS_MaxTq").map(Cell::positive).orElse(torque));
  }

  private Control pitched(Control control) {
    LookupTable least = leastPitch();
    return hasPitchTable()
        ? control.withPitchTable(least)
        : control.withPitch(least.outputs().get(0));
  }

  private boolean hasPitchTable() {
    return discon.mode("PS_Mode", Integer.MAX_VALUE) != 0;
  }

  /** Against the wind, the greatest of the fine pitch, the hardware's limit and the table's. */
  LookupTable leastPitch() {
    double fine = discon.find("PC_FinePit").map(RoscoControl::radians).orElse(0.0);
    double floor = Math.max(fine, discon.find("PC_MinPit").map(RoscoControl::radians).orElse(fine));
    if (!hasPitchTable()) {
      return new LookupTable(List.of(0.0), List.of(floor));
    }
    Cell count = discon.value("PS_BldPitchMin_N");
    List<Cell> givenWinds = discon.list("PS_WindSpeeds", count);
    List<Cell> givenPitches = discon.list("PS_BldPitchMin", count);
    List<Double> winds = new ArrayList<>();
    List<Double> pitches = new ArrayList<>();
    for (int i = 0; i < givenWinds.size(); i++) {
      double wind = givenWinds.get(i).nonNegative();
      // Some versions write the rated wind twice.
      if (i == 0 || wind != givenWinds.get(i - 1).number()) {
        winds.add(wind);
        pitches.add(Math.max(floor, radians(givenPitches.get(i))));
      }
    }
    return givenWinds.get(0).blame(() -> new LookupTable(winds, pitches));
  }

  static double radians(Cell angle) {
    return angle.blame(() -> Require.between(angle.field(), angle.number(), -Math.PI, Math.PI));
  }

  private void warnOfLimits(double speed, ReadingLog log) {
    Cell torqueSpeed = discon.find("VS_RefSpd").orElse(discon.value("PC_RefSpd"));
    if (torqueSpeed.number() != speed) {
      log.warn(
          torqueSpeed,
          "not followed; the greatest speed is PC_RefSpd below rated power too",
          Math.abs(torqueSpeed.number() / speed - 1) > SAME_SPEED ? Topic.CONTROL : Topic.DETAIL);
    }
    discon
        .find("PC_MaxPit")
        .filter(most -> most.number() < WORKING_PITCH)
        .ifPresent(
            most ->
                log.warn(
                    most, "not followed; the blades pitch as far as they must", Topic.CONTROL));
  }
}
