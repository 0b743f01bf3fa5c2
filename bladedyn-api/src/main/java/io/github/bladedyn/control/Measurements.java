package io.github.bladedyn.control;

import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Require;
import java.util.List;

/**
 * What a {@link Controller} measures at one instant. Speeds are in rad/s and angles in rad. The
 * generator's speed and torque are on its own side of the gearbox. Blades are numbered from 1.
 */
public final class Measurements {
  /**
   * What is measured of one blade.
   *
   * @param pitch toward feather
   * @param outOfPlaneMoment at the root, N·m, positive if it bends the blade downwind
   * @param inPlaneMoment at the root, N·m, positive if it drives the rotor
   */
  public record OfBlade(double pitch, double outOfPlaneMoment, double inPlaneMoment) {}

  private final double time;
  private final double step;
  private final List<OfBlade> blades;
  private final double rotorSpeed;
  private final double generatorSpeed;
  private final double gearRatio;
  private final double generatorTorque;
  private final double electricalPower;
  private final double shaftTorque;
  private final double azimuth;
  private final double windSpeed;
  private final double yaw;
  private final double yawError;
  private final double foreAft;
  private final double side;

  private Measurements(Builder given) {
    time = given.time;
    step = given.step;
    blades = given.blades;
    rotorSpeed = given.rotorSpeed;
    generatorSpeed = given.generatorSpeed;
    gearRatio = given.gearRatio;
    generatorTorque = given.generatorTorque;
    electricalPower = given.electricalPower;
    shaftTorque = given.shaftTorque;
    azimuth = given.azimuth;
    windSpeed = given.windSpeed;
    yaw = given.yaw;
    yawError = given.yawError;
    foreAft = given.foreAft;
    side = given.side;
  }

  /** Starts the measurements at a time (s), a step (s) before the next. The rest are 0 at first. */
  public static Builder at(double time, double step, List<OfBlade> blades) {
    return new Builder(time, step, blades);
  }

  /** The time into the run, s. */
  public double time() {
    return time;
  }

  /** The time between two steps, s. */
  public double step() {
    return step;
  }

  /** Each blade, from blade 1. */
  public List<OfBlade> blades() {
    return blades;
  }

  /** The mean pitch of the blades. */
  public double pitch() {
    double sum = 0;
    for (OfBlade blade : blades) {
      sum += blade.pitch;
    }
    return sum / blades.size();
  }

  /** The hub's speed. */
  public double rotorSpeed() {
    return rotorSpeed;
  }

  /** The generator's speed. */
  public double generatorSpeed() {
    return generatorSpeed;
  }

  /** The generator's turns for each of the rotor's. */
  public double gearRatio() {
    return gearRatio;
  }

  /** The generator's torque against its rotation, N·m. */
  public double generatorTorque() {
    return generatorTorque;
  }

  /** The power to the grid, W. */
  public double electricalPower() {
    return electricalPower;
  }

  /** The torque in the rotor's shaft, N·m. */
  public double shaftTorque() {
    return shaftTorque;
  }

  /** The azimuth of blade 1 from upright, from 0 to 2π. */
  public double azimuth() {
    return azimuth;
  }

  /** The level speed of the free wind at hub height, m/s. */
  public double windSpeed() {
    return windSpeed;
  }

  /** The nacelle's angle from x, anticlockwise seen from above. */
  public double yaw() {
    return yaw;
  }

  /** The direction that the wind blows toward, less the {@link #yaw()}. */
  public double yawError() {
    return yawError;
  }

  /** The acceleration of the tower's top along the nacelle, in m/s² downwind. */
  public double foreAftAcceleration() {
    return foreAft;
  }

  /** The same across the nacelle, to the left looking downwind. */
  public double sideAcceleration() {
    return side;
  }

  @Override
  public String toString() {
    return "Measurements[at " + Decimals.brief(time) + " s]";
  }

  /** Collects measurements, for an integrator or a test. */
  public static final class Builder {
    private final double time;
    private final double step;
    private final List<OfBlade> blades;
    private double rotorSpeed;
    private double generatorSpeed;
    private double gearRatio = 1;
    private double generatorTorque;
    private double electricalPower;
    private double shaftTorque;
    private double azimuth;
    private double windSpeed;
    private double yaw;
    private double yawError;
    private double foreAft;
    private double side;

    private Builder(double time, double step, List<OfBlade> blades) {
      this.time = Require.finite("time", time);
      this.step = Require.positive("step", step);
      Require.positive("number of blades", blades.size());
      this.blades = List.copyOf(blades);
    }

    /** Sets the rotor's speed and azimuth, and the torque in its shaft. */
    public Builder rotor(double speed, double angle, double torque) {
      rotorSpeed = speed;
      azimuth = angle - 2 * Math.PI * Math.floor(angle / (2 * Math.PI));
      shaftTorque = torque;
      return this;
    }

    /** Sets the generator's speed and torque, and the electrical power. */
    public Builder generator(double speed, double torque, double power) {
      generatorSpeed = speed;
      generatorTorque = torque;
      electricalPower = power;
      return this;
    }

    /** Sets the gear ratio, which is otherwise 1. */
    public Builder gearRatio(double ratio) {
      gearRatio = Require.positive("gear ratio", ratio);
      return this;
    }

    /** Sets the wind's speed, the nacelle's yaw, and the yaw error. */
    public Builder wind(double speed, double nacelle, double error) {
      windSpeed = speed;
      yaw = nacelle;
      yawError = error;
      return this;
    }

    /** Sets the two accelerations of the tower's top. */
    public Builder towerTop(double foreAftAcceleration, double sideAcceleration) {
      foreAft = foreAftAcceleration;
      side = sideAcceleration;
      return this;
    }

    /** The measurements. */
    public Measurements build() {
      return new Measurements(this);
    }
  }
}
