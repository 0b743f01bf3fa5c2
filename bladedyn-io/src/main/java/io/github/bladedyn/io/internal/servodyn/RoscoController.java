package io.github.bladedyn.io.internal.servodyn;

import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.control.BaselineController;
import io.github.bladedyn.control.LookupTable;
import io.github.bladedyn.control.LowPass;
import io.github.bladedyn.control.Manoeuvre;
import io.github.bladedyn.control.PitchLaw;
import io.github.bladedyn.control.TorqueLaw;
import io.github.bladedyn.io.internal.controller.ControllerValues;
import io.github.bladedyn.io.internal.ledger.Audit;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * ROSCO's constants as the built-in controller. Its speeds and torques are the generator's. Its
 * error is the reference less the speed, so its gains are negative.
 */
public final class RoscoController {
  private static final int SECOND_ORDER = 2;
  private static final int OFFSETS = 1;
  private static final int TIMED_STAGES = 1;

  private final DisconFile discon;
  private final RoscoControl steady;
  private final Gearing gearing;
  private final double ratio;
  private final List<String> warnings = new ArrayList<>();

  RoscoController(DisconFile discon, Gearing gearing) {
    this.discon = discon;
    this.gearing = gearing;
    steady = new RoscoControl(discon, gearing);
    ratio = gearing.ratio();
  }

  /** Whether a file is ROSCO's DISCON.IN. */
  public static boolean recognises(TextFile file) {
    return new DisconFile(file).has("VS_ControlMode", "PC_GS_KP");
  }

  /** Reads a DISCON.IN with no deck. Its own gear ratio and efficiency then serve. */
  public static BaselineController read(TextFile file, BladeDescription turbine) {
    DisconFile discon = new DisconFile(file);
    try {
      Cell own = discon.value("WE_GearboxRatio");
      Gearing gearing =
          new Gearing(
              own::positive,
              1,
              discon.find("VS_GenEff").map(Gearing::fraction).orElse(1.0),
              Gearing.radiusOf(turbine));
      return new RoscoController(discon, gearing)
          .read(turbine, true)
          .plusWarnings(ControllerValues.otherGearbox(own, turbine));
    } catch (UnknownSchedule unknown) {
      throw unknown.asError();
    }
  }

  /**
   * The controller, with a warning of all that it leaves out.
   *
   * @param pitches whether the turbine takes ROSCO's commands of pitch
   */
  BaselineController read(BladeDescription turbine, boolean pitches) {
    BaselineController all = BaselineController.of(torque());
    if (discon.has("F_LPFCornerFreq")) {
      all = all.withSpeedFilter(filter("F_LPFType", "F_LPFCornerFreq", "F_LPFDamping"));
    }
    if (pitches) {
      all = withShutdown(withPitch(all, turbine));
    }

    return all.plusWarnings(warnings)
        .plusWarnings(ControllerValues.omissions("rosco", discon.cells()));
  }

  private TorqueLaw torque() {
    Cell reference = discon.value("VS_RefSpd");
    double rated = gearing.workingSpeed(reference, reference.positive());
    if (steady.tracksSpeed()) {
      warnings.add(
          Audit.named(discon.value("VS_ControlMode"))
              + ": the built-in controller does not track the tip-speed ratio, but takes the"
              + " torque from VS_Rgn2K and the square of the speed");
    }
    double gain = steady.gain() * Math.pow(ratio, 3);
    double least = discon.find("VS_MinOMSpd").map(Cell::nonNegative).orElse(0.0) / ratio;
    double proportional = ControllerValues.negated(discon.list("VS_KP").get(0)) * ratio * ratio;
    double integral = ControllerValues.negated(discon.list("VS_KI").get(0)) * ratio * ratio;
    TorqueLaw law =
        TorqueLaw.of(
            discon
                .find("VS_MinOMSpd")
                .filter(speed -> least > rated)
                .orElse(discon.list("VS_KI").get(0))
                .blame(() -> new TorqueLaw.HeldSpeeds(least, gain, rated, proportional, integral)),
            steady.ratedTorque(reference.number()) * ratio);
    law = steady.holdsPower() ? law.holdingPower() : law;
    law = scaled("VS_MaxTq", ratio).map(law::withGreatestTorque).orElse(law);
    return scaled("VS_MaxRat", ratio).map(law::withGreatestRate).orElse(law);
  }

  private Optional<Double> scaled(String name, double factor) {
    return discon.find(name).map(cell -> cell.positive() * factor);
  }

  private LowPass filter(String order, String corner, String damping) {
    double frequency = discon.value(corner).positive();
    if (discon.value(order).integer(1, SECOND_ORDER) != SECOND_ORDER) {
      return LowPass.firstOrder(frequency);
    }
    Cell share = discon.value(damping);
    return share.blame(() -> new LowPass(frequency, share.positive()));
  }

  private BaselineController withPitch(BaselineController torque, BladeDescription turbine) {
    BaselineController all = torque;
    if (steady.holdsSpeedByPitch()) {
      all = all.withPitch(pitch());
    } else {
      warnings.add(
          Audit.named(discon.value("PC_ControlMode"))
              + ": the blades keep the pitch at which they start");
    }
    if (discon.mode("PA_Mode", SECOND_ORDER) != 0) {
      all = all.withActuator(filter("PA_Mode", "PA_CornerFreq", "PA_Damping"));
    }
    if (discon.mode("PF_Mode", Integer.MAX_VALUE) == OFFSETS) {
      List<Cell> angles = discon.list("PF_Offsets");
      int blades = turbine.bladeCount().orElse(angles.size());
      if (angles.size() < blades) {
        throw angles.get(0).error("has " + angles.size() + " angles for " + blades + " blades");
      }
      all = all.withPitchOffsets(angles.stream().limit(blades).map(RoscoControl::radians).toList());
    }
    return all;
  }

  private PitchLaw pitch() {
    Cell reference = discon.value("PC_RefSpd");
    Cell count = discon.value("PC_GS_n");
    List<Cell> angles = discon.list("PC_GS_angles", count);
    PitchLaw law =
        PitchLaw.scheduled(
            gearing.workingSpeed(reference, reference.positive()),
            ControllerValues.gains(angles, 1, discon.list("PC_GS_KP", count), ratio, warnings),
            ControllerValues.gains(angles, 1, discon.list("PC_GS_KI", count), ratio, warnings));

    Cell greatest = discon.value("PC_MaxPit");
    LookupTable least = steady.leastPitch();
    PitchLaw limited =
        greatest
            .blame(() -> law.withLeast(least).withGreatest(RoscoControl.radians(greatest)))
            .withGreatestRate(greatestRate());
    discon
        .find("PC_MinRat")
        .filter(rate -> Math.abs(rate.number() / greatestRate() + 1) > 0.01)
        .map(rate -> Audit.named(rate) + ": not followed; PC_MaxRat limits the pitch both ways")
        .ifPresent(warnings::add);
    // With no margin, the torque would stay at its rating at the least pitch too.
    return discon
        .find("PC_Switch")
        .map(angle -> limited.withSwitchingPitch(Math.max(1e-6, angle.nonNegative())))
        .orElse(limited);
  }

  private double greatestRate() {
    return discon.value("PC_MaxRat").positive();
  }

  /** From version 2.10, a time or a speed can set off a shutdown, whose pitch has stages. */
  private BaselineController withShutdown(BaselineController running) {
    boolean timed = discon.mode("SD_EnableTime", 1) == 1;
    boolean fast = discon.mode("SD_EnableGenSpeed", 1) == 1;
    if (discon.mode("SD_Mode", 1) == 0 || !(timed || fast)) {
      return running;
    }

    double earliest = discon.find("SD_TimeActivate").map(Cell::number).orElse(0.0);
    BaselineController all = running;
    for (Manoeuvre stage : stages()) {
      Manoeuvre onTime =
          timed ? stage.at(Math.max(earliest, discon.value("SD_Time").nonNegative())) : stage;
      all = all.plus(fast ? onTime.above(discon.value("SD_MaxGenSpd").positive() / ratio) : onTime);
    }
    warnings.add(
        Audit.named(discon.value("SD_Mode"))
            + ": in a shutdown the torque keeps to its law, and is not ramped down"
            + (hasTimedStages() ? "" : "; the pitch keeps the first stage's rate")
            + (fast ? "; the speed sets it off unfiltered, and from time 0" : ""));
    return all;
  }

  private boolean hasTimedStages() {
    return discon.mode("SD_Method", 2) == TIMED_STAGES;
  }

  /** After the last of the timed stages, the blades turn at their greatest rate. */
  private List<Manoeuvre> stages() {
    double last = RoscoControl.radians(discon.value("PC_MaxPit"));
    Cell count = discon.value("SD_Stage_N");
    List<Cell> rates = discon.list("SD_MaxPitchRate", count);
    boolean timed = hasTimedStages();
    List<Manoeuvre> stages = new ArrayList<>();
    double delay = 0;
    for (int i = 0; i < (timed ? rates.size() : 1); i++) {
      double rate = Math.min(greatestRate(), Math.max(1e-12, rates.get(i).nonNegative()));
      stages.add(Manoeuvre.pitchTo(last, rate).after(delay));
      delay += timed ? discon.list("SD_StageTime", count).get(i).nonNegative() : 0;
    }
    if (timed) {
      stages.add(Manoeuvre.pitchTo(last, greatestRate()).after(delay));
    }
    return stages;
  }
}
