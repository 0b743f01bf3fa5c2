package io.github.bladedyn.control;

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
  private final double[] offsets;

  /** The command of blades that no law turns. */
  private final double held;

  RunningBaseline(BaselineController design, Measurements first) {
    this.design = design;
    int count = first.blades().size();
    List<Double> given = design.pitchOffsets();
    Require.check(
        given.isEmpty() || given.size() == count,
        "number of pitch offsets",
        given.size(),
        "that of the blades, " + count);
    offsets = new double[count];
    Arrays.setAll(offsets, blade -> given.isEmpty() ? 0 : given.get(blade));
    // Blades that all stand alike have not been given their offsets yet.
    boolean alike =
        first.blades().stream().mapToDouble(blade -> blade.pitch()).distinct().count() == 1;
    held = first.pitch() - (alike ? 0 : Arrays.stream(offsets).sum() / count);
    speed = new RunningFilter(design.speedFilter(), referred(first), first.step());
    pitch = design.pitch().map(law -> new PitchLoop(law, held, first)).orElse(null);
    torque = new TorqueLoop(design.torque(), first.generatorTorque() * first.gearRatio());
    overrides = new Overrides(design.manoeuvres(), count);
    for (Measurements.OfBlade blade : first.blades()) {
      actuators.add(new RunningFilter(design.actuator(), blade.pitch(), first.step()));
    }
  }

  private static double referred(Measurements now) {
    return now.generatorSpeed() / now.gearRatio();
  }

  @Override
  public Demands step(Measurements now) {
    double filtered = speed.follow(referred(now));
    overrides.look(now);
    torque.follow(referred(now), filtered, pitch != null && pitch.isAboveRated(), now.step());
    double command = pitch == null ? held : pitch.follow(filtered, now);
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
