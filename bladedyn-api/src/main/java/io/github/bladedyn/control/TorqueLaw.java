package io.github.bladedyn.control;

import io.github.bladedyn.internal.Require;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How a {@link BaselineController} sets the generator's torque. Its speeds (rad/s) and torques
 * (N·m) are referred to the rotor's shaft: they are the generator's speed over the gear ratio, and
 * its torque times that ratio.
 */
public final class TorqueLaw implements Serializable {
  private static final long serialVersionUID = 1L;

  /** What sets the torque below its rating. */
  public sealed interface Curve extends Serializable {}

  /**
   * A generator that has a torque for each speed, as an induction generator's slip gives it. It
   * acts at once, on the true speed.
   */
  public record Slip(LookupTable torques) implements Curve {
    /** Checks the table. */
    public Slip {
      Objects.requireNonNull(torques, "torques");
    }
  }

  /**
   * The regions of Jonkman, Butterfield, Musial and Scott (2009), NREL/TP-500-38060, §7.2. There is
   * no torque up to the cut-in speed. A straight line then joins k·Ω², and a second line leaves it,
   * which rises from zero to the rated torque at the rated speed.
   *
   * @param joiningSpeed at which the first line meets k·Ω²
   * @param gain k, in N·m/(rad/s)²
   * @param slip the rated speed over that at which the second line has no torque, less 1
   */
  public record Regions(
      double cutInSpeed, double joiningSpeed, double gain, double ratedSpeed, double slip)
      implements Curve {
    /** Checks the values. */
    public Regions {
      Require.between("cut-in speed", cutInSpeed, 0, Require.positive("rated speed", ratedSpeed));
      Require.between("speed at which region 2 starts", joiningSpeed, cutInSpeed, ratedSpeed);
      Require.nonNegative("torque gain", gain);
      Require.positive("slip", slip);
    }
  }

  /**
   * k·Ω² between two speeds, at each of which a PI loop on the torque holds the speed, after
   * Bossanyi (2000), The design of closed loop controllers for wind turbines.
   *
   * <p>So that a {@link PitchLaw} can hold the same speed, its reference is raised by 5 % times the
   * share by which the torque is short of its rating. The blades then pitch only at full torque.
   *
   * @param gain k, in N·m/(rad/s)², against the speed
   * @param proportional in N·m per rad/s
   * @param integral in N·m per rad
   */
  public record HeldSpeeds(
      double leastSpeed, LookupTable gain, double ratedSpeed, double proportional, double integral)
      implements Curve {
    /** Checks the values. */
    public HeldSpeeds {
      Require.between("least speed", leastSpeed, 0, Require.positive("rated speed", ratedSpeed));
      gain.outputs().forEach(value -> Require.nonNegative("torque gain", value));
      Require.nonNegative("proportional gain of the torque", proportional);
      Require.positive("integral gain of the torque", integral);
    }

    /** The same with one k at all speeds. */
    public HeldSpeeds(
        double leastSpeed, double gain, double ratedSpeed, double proportional, double integral) {
      this(leastSpeed, LookupTable.constant(gain), ratedSpeed, proportional, integral);
    }
  }

  private record Values(
      Curve curve, double ratedTorque, boolean holdsPower, double greatest, double rate)
      implements Serializable {}

  private final Values values;

  private TorqueLaw(Curve curve, double rated, boolean holdsPower, double greatest, double rate) {
    values = new Values(Objects.requireNonNull(curve, "curve"), rated, holdsPower, greatest, rate);
  }

  /** A generator that follows a table of torque against speed, and keeps its values at each end. */
  public static TorqueLaw ofSlip(LookupTable torques) {
    double none = Double.POSITIVE_INFINITY;
    return new TorqueLaw(new Slip(torques), none, false, none, none);
  }

  /** A variable-speed law, with its torque at the rated speed. It holds that torque above rated. */
  public static TorqueLaw of(Regions curve, double ratedTorque) {
    return rated(curve, ratedTorque);
  }

  /** The same, for a law that holds its least and rated speeds. */
  public static TorqueLaw of(HeldSpeeds curve, double ratedTorque) {
    return rated(curve, ratedTorque);
  }

  private static TorqueLaw rated(Curve curve, double torque) {
    double none = Double.POSITIVE_INFINITY;
    return new TorqueLaw(curve, Require.positive("rated torque", torque), false, none, none);
  }

  /** This law, with the rated power held above rated in place of the rated torque. */
  public TorqueLaw holdingPower() {
    return new TorqueLaw(curve(), ratedTorque(), true, greatestTorque(), greatestRate());
  }

  /** This law with a greatest torque, as generator or as motor. */
  public TorqueLaw withGreatestTorque(double torque) {
    double most = Require.positive("greatest torque", torque);
    return new TorqueLaw(curve(), ratedTorque(), holdsPower(), most, greatestRate());
  }

  /** This law with a greatest rate of its torque, N·m/s. */
  public TorqueLaw withGreatestRate(double rate) {
    double most = Require.positive("greatest rate of the torque", rate);
    return new TorqueLaw(curve(), ratedTorque(), holdsPower(), greatestTorque(), most);
  }

  /** What sets the torque below its rating. */
  public Curve curve() {
    return values.curve;
  }

  /** The torque at the rated speed; infinite for a {@link Slip}. */
  public double ratedTorque() {
    return values.ratedTorque;
  }

  /** Whether the power is held above rated, and not the torque. */
  public boolean holdsPower() {
    return values.holdsPower;
  }

  /** The greatest torque; infinite if there is no limit. */
  public double greatestTorque() {
    return values.greatest;
  }

  /** The greatest rate of the torque, N·m/s; infinite if there is no limit. */
  public double greatestRate() {
    return values.rate;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TorqueLaw that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return values.toString().replaceFirst("Values", "TorqueLaw");
  }
}
