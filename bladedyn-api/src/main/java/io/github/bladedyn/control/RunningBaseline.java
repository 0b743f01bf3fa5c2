package io.github.bladedyn.control;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.internal.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@link BaselineController} in one run: its filter, its two loops, and what overrides them. */
final class RunningBaseline implements Controller.Running {
  private final BaselineController design;
  private final RunningFilter speed;
  private final TorqueLoop torque;
  private final @Nullable PitchLoop pitch;
  private final Overrides overrides;
  private final List<RunningFilter> actuators = new ArrayList<>();

  /** What is added to the law's command for each blade; with no law, its whole command. */
  private final double[] offsets;

  RunningBaseline(BaselineController design, Measurements first) {
    this.design = design;
    offsets = offsetsOf(design, first.blades().size());
    // Blades that stand alike, though their offsets differ, have not been given them yet.
    boolean waiting =
        first.blades().stream().mapToDouble(Measurements.OfBlade::pitch).distinct().count() == 1
            && Arrays.stream(offsets).distinct().count() > 1;
    double common = first.pitch() - (waiting ? 0 : Arrays.stream(offsets).sum() / offsets.length);
    pitch = design.pitch().map(law -> new PitchLoop(law, common, first)).orElse(null);
    if (pitch == null) {
      Arrays.setAll(offsets, b -> first.blades().get(b).pitch() + (waiting ? offsets[b] : 0));
    }
    speed = new RunningFilter(design.speedFilter(), referred(first), first.step());
    torque = new TorqueLoop(design.torque(), first.generatorTorque() * first.gearRatio());
    overrides = new Overrides(design.manoeuvres(), offsets.length);
    for (Measurements.OfBlade blade : first.blades()) {
      actuators.add(new RunningFilter(design.actuator(), blade.pitch(), first.step()));
    }
  }

  private static double[] offsetsOf(BaselineController design, int count) {
    List<Double> given = design.pitchOffsets();
    if (given.isEmpty()) {
      return new double[count];
    }
    Require.check(
        given.size() == count,
        "number of pitch offsets",
        given.size(),
        "that of the blades, " + count);
    double[] offsets = given.stream().mapToDouble(angle -> angle + 0.0).toArray();
    if (design.pitch().isEmpty()
        && offsets[0] != 0
        && Arrays.stream(offsets).distinct().count() == 1) {
      throw new InvalidInputException(
          "pitch offsets", "are all alike, and there is no law of pitch; set the pitch itself");
    }
    return offsets;
  }

  private static double referred(Measurements now) {
    return now.generatorSpeed() / now.gearRatio();
  }

  @Override
  public Demands step(Measurements now) {
    double filtered = speed.follow(referred(now));
    overrides.look(now);
    torque.follow(referred(now), filtered, pitch != null && pitch.isAboveRated(), now.step());
    double command = pitch == null ? 0 : pitch.follow(filtered, torque.reserve(), now);
    List<Double> angles = new ArrayList<>();
    for (int blade = 0; blade < offsets.length; blade++) {
      angles.add(
          actuators.get(blade).follow(overrides.pitch(blade, command + offsets[blade], now)));
    }
    double ratio = now.gearRatio();
    double connected = overrides.generates(torque.torque()) ? 1 / ratio : 0;
    return Demands.ofTorque(connected * torque.torque())
        .withTorqueSlope(connected * torque.slope() / ratio)
        .withPitches(angles)
        .withBrake(overrides.share(Manoeuvre.Action.BRAKE, now))
        .withSpoilers(overrides.share(Manoeuvre.Action.SPOILERS, now));
  }

  @Override
  public List<String> warnings() {
    return design.warnings();
  }
}
