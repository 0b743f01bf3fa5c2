package io.github.bladedyn.dynamics;

import java.util.Locale;

/**
 * What can be recorded of a whole rotor. Hub loads are those of all the blades, with their weight
 * and inertia, about the apex. The hub's axes are x downwind along the shaft, z toward blade 1 and
 * y toward its trailing edge. The shaft's axes are those of the hub at zero azimuth, and do not
 * turn.
 */
public enum RotorQuantity {
  /** The azimuth of blade 1, from 0 to 360°; 0 is up. */
  AZIMUTH("deg"),
  /** The level speed of the wind at the tower's axis, at hub height, before any upflow turns it. */
  WIND("m_s"),
  /** The direction that it blows toward, anticlockwise from x seen from above. */
  WIND_DIRECTION("deg"),
  /** The nacelle's angle from x, anticlockwise seen from above. */
  YAW("deg"),
  /** The rate of {@link #YAW}. */
  YAW_RATE("deg_s"),
  /** The blades' moment about the tower's axis, in the sense of {@link #YAW}. */
  YAW_MOMENT("nm"),
  /** The force along the shaft. On a tilted shaft it holds a part of the blades' weight. */
  THRUST("n"),
  /** The moment that drives the shaft. */
  TORQUE("nm"),
  /** That torque times the rotor's speed, with no losses. */
  POWER("w"),
  /** The air's part of the thrust, which is what {@code RotorLoads.thrust} gives. */
  AERO_THRUST("n"),
  /** The air's part of the torque. */
  AERO_TORQUE("nm"),
  /** The force along the hub's y. */
  HUB_FORCE_Y("n"),
  /** The force along the hub's z. */
  HUB_FORCE_Z("n"),
  /** The moment about the hub's y. */
  HUB_MOMENT_Y("nm"),
  /** The moment about the hub's z. */
  HUB_MOMENT_Z("nm"),
  /** The force along the shaft's y, to the left looking downwind. */
  SHAFT_FORCE_Y("n"),
  /** The force along the shaft's z, upward. */
  SHAFT_FORCE_Z("n"),
  /** The moment about the shaft's y, which would tip the top of the rotor downwind. */
  SHAFT_MOMENT_Y("nm"),
  /** The moment about the shaft's z. */
  SHAFT_MOMENT_Z("nm"),
  /**
   * Jacobi's integral: the blades' strain energy and their kinetic energy in the hub's axes, less
   * the work of the centrifugal force from the undeflected shape. With no air, gravity, damping or
   * yaw motion it is constant.
   */
  ENERGY("j"),
  /** The hub's speed, in revolutions per minute. */
  RPM(""),
  /** The pitch of blade 1 toward feather, or that of another by {@link Channel#ofBlade}. */
  PITCH("deg"),
  /** The power to the grid: the generator's, or else {@link #POWER}, less the losses. */
  ELECTRICAL_POWER("w"),
  /** The generator's speed, on its own side of the gearbox. */
  GENERATOR_RPM(""),
  /** The generator's torque against its rotation, on that side. */
  GENERATOR_TORQUE("nm"),
  /** The angle of a teetering hub, positive when blade 1 is downwind. */
  TEETER("deg"),
  /** The moment at the tower's base about the ground's y, which bends it downwind. */
  TOWER_BASE_FORE_AFT_MOMENT("nm"),
  /** The same about the ground's x, which bends it to the right, looking downwind. */
  TOWER_BASE_SIDE_MOMENT("nm"),
  /** The same about the tower's axis, in the sense of {@link #YAW}. */
  TOWER_BASE_TORQUE("nm"),
  /** How far the tower's top has moved downwind. */
  TOWER_TOP_FORE_AFT("m"),
  /** How far it has moved to the left, looking downwind. */
  TOWER_TOP_SIDE("m"),
  /** The acceleration of {@link #TOWER_TOP_FORE_AFT}. */
  TOWER_TOP_FORE_AFT_ACCELERATION("m_s2"),
  /** The acceleration of {@link #TOWER_TOP_SIDE}. */
  TOWER_TOP_SIDE_ACCELERATION("m_s2");

  private final String unit;

  RotorQuantity(String unit) {
    this.unit = unit;
  }

  /** The name and unit, such as {@code yaw_deg}. Values are in that unit. */
  public String heading() {
    return name().toLowerCase(Locale.ROOT) + (unit.isEmpty() ? "" : "_" + unit);
  }
}
