package io.github.bladedyn.control;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.internal.Lists;
import io.github.bladedyn.internal.Require;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The built-in controller: a {@link TorqueLaw}, perhaps a {@link PitchLaw}, and any {@link
 * Manoeuvre}s. It acts on the generator's speed, and holds the NREL 5 MW's baseline law as one
 * case.
 *
 * <p>Its constants are referred to the rotor's shaft, so they suit any gear ratio.
 */
public final class BaselineController implements Controller {
  private static final long serialVersionUID = 1L;

  private record Pitching(@Nullable PitchLaw law, @Nullable LowPass actuator, List<Double> offsets)
      implements Serializable {}

  private record Values(
      TorqueLaw torque, @Nullable LowPass filter, Pitching pitching, List<Manoeuvre> manoeuvres)
      implements Serializable {}

  private final Values values;

  /** What its file's reader left out. They are no part of its identity. */
  private final List<String> warnings;

  private BaselineController(Values values, List<String> warnings) {
    this.values = values;
    this.warnings = warnings;
  }

  /** A controller of the torque alone, with no filter. The blades keep their pitch. */
  public static BaselineController of(TorqueLaw torque) {
    Objects.requireNonNull(torque, "torque");
    return new BaselineController(
        new Values(torque, null, new Pitching(null, null, List.of()), List.of()), List.of());
  }

  private BaselineController with(
      @Nullable LowPass filter, Pitching pitching, List<Manoeuvre> manoeuvres) {
    return new BaselineController(new Values(torque(), filter, pitching, manoeuvres), warnings);
  }

  private BaselineController with(
      @Nullable PitchLaw law, @Nullable LowPass actuator, List<Double> offsets) {
    return with(values.filter, new Pitching(law, actuator, offsets), manoeuvres());
  }

  /** This controller with a filter on the speed that its laws take. */
  public BaselineController withSpeedFilter(LowPass filter) {
    return with(Objects.requireNonNull(filter, "filter"), values.pitching, manoeuvres());
  }

  /** This controller with pitch that holds a speed. */
  public BaselineController withPitch(PitchLaw law) {
    return with(Objects.requireNonNull(law, "law"), values.pitching.actuator, pitchOffsets());
  }

  /** This controller with blades that lag behind its command of pitch. */
  public BaselineController withActuator(LowPass response) {
    return with(values.pitching.law, Objects.requireNonNull(response, "response"), pitchOffsets());
  }

  /** This controller with an angle (rad) added to the command of each blade, from blade 1. */
  public BaselineController withPitchOffsets(List<Double> angles) {
    angles.forEach(angle -> Require.angle("pitch offset", angle, 180));
    return with(values.pitching.law, values.pitching.actuator, List.copyOf(angles));
  }

  /**
   * This controller with one more manoeuvre, which must have a time or a speed that sets it off.
   */
  public BaselineController plus(Manoeuvre manoeuvre) {
    if (Double.isInfinite(Math.min(manoeuvre.time(), manoeuvre.speed()))) {
      throw new InvalidInputException("manoeuvre", "needs a time or a speed that sets it off");
    }
    return with(values.filter, values.pitching, Lists.plus(manoeuvres(), manoeuvre));
  }

  /** This controller with some more manoeuvres, such as those of a stop, set off at a time, s. */
  public BaselineController plusAt(double time, List<Manoeuvre> more) {
    BaselineController all = this;
    for (Manoeuvre manoeuvre : more) {
      all = all.plus(manoeuvre.at(time));
    }
    return all;
  }

  /** This controller with more warnings, which each of its runs repeats. */
  public BaselineController plusWarnings(List<String> more) {
    return new BaselineController(
        values, Stream.concat(warnings.stream(), List.copyOf(more).stream()).distinct().toList());
  }

  /** The law of the generator's torque. */
  public TorqueLaw torque() {
    return values.torque;
  }

  /** The filter on the speed, if there is one. */
  public Optional<LowPass> speedFilter() {
    return Optional.ofNullable(values.filter);
  }

  /** The law of the pitch, if there is one. */
  public Optional<PitchLaw> pitch() {
    return Optional.ofNullable(values.pitching.law);
  }

  /** The response of the pitch; empty if the blades take their command. */
  public Optional<LowPass> actuator() {
    return Optional.ofNullable(values.pitching.actuator);
  }

  /** The angle that is added to each blade's command, rad; empty if there are none. */
  public List<Double> pitchOffsets() {
    return values.pitching.offsets;
  }

  /** The manoeuvres, in the order in which they were added. */
  public List<Manoeuvre> manoeuvres() {
    return values.manoeuvres;
  }

  /**
   * Whether its generator is off at time 0, as in a start-up. Its balance is then the speed at
   * which the rotor runs free, so a run should usually start at a given speed.
   */
  public boolean startsOffLine() {
    return Overrides.waits(manoeuvres());
  }

  /** What its file's reader changed or left out. */
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public Running start(Measurements first) {
    return new RunningBaseline(this, first);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BaselineController that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return values.toString().replaceFirst("Values", "BaselineController");
  }
}
