package io.github.bladedyn.io.internal.text;

/** A kind of physical quantity, by its powers of mass, length, time and angle. */
public enum Quantity {
  NUMBER(0, 0, 0, 0, "a plain number, such as %"),
  LENGTH(0, 1, 0, 0, "length, such as m, mm or in"),
  AREA(0, 2, 0, 0, "area, such as m^2 or in^2"),
  SECOND_MOMENT(0, 4, 0, 0, "second moment of area, such as m^4 or in^4"),
  TIME(0, 0, 1, 0, "time, such as s"),
  ANGLE(0, 0, 0, 1, "angle, such as deg or rad"),
  ROTOR_SPEED(0, 0, -1, 1, "rotor speed, such as rpm or rad/s"),
  ANGULAR_RATE(0, 0, -1, 1, "angular rate, such as deg/s"),
  FREQUENCY(0, 0, -1, 1, "frequency, such as Hz"),
  SPEED(0, 1, -1, 0, "speed, such as m/s or mph"),
  ACCELERATION(0, 1, -2, 0, "acceleration, such as m/s^2"),
  VISCOSITY(0, 2, -1, 0, "kinematic viscosity, such as m^2/s"),
  POWER(1, 2, -3, 0, "power, such as W, kW or MW"),
  MASS(1, 0, 0, 0, "mass, such as kg or lb"),
  MASS_PER_LENGTH(1, -1, 0, 0, "mass per length, such as kg/m or lb/in"),
  MASS_PER_AREA(1, -2, 0, 0, "mass per area, such as g/m^2 or oz/yd^2"),
  DENSITY(1, -3, 0, 0, "density, such as kg/m^3 or lb/in^3"),
  INERTIA(1, 2, 0, 0, "moment of inertia, such as kg*m^2 or lb*in^2"),
  INERTIA_PER_LENGTH(1, 1, 0, 0, "inertia per length, such as kg*m, lb*in^2/in or lb*s^2"),
  FORCE(1, 1, -2, 0, "force, such as N or lb"),
  FORCE_PER_LENGTH(1, 0, -2, 0, "force per length, such as N/m or lb/in"),
  MOMENT(1, 2, -2, 0, "moment, such as N*m or ft*lb"),
  TORQUE_RATE(1, 2, -3, 0, "torque per time, such as N*m/s"),
  MOMENT_PER_LENGTH(1, 1, -2, 0, "moment per length, such as N*m/m"),
  MODULUS(1, -1, -2, 0, "modulus, such as GPa or psi"),
  BEAM_STIFFNESS(1, 3, -2, 0, "bending or torsional stiffness, such as N*m^2 or lb*in^2"),
  DAMPER(1, 2, -1, -1, "rotational damping, such as N*m*s/rad"),
  TORQUE_GAIN(1, 2, 0, -2, "torque over speed squared, such as N*m*s^2/rad^2"),
  SPRING(1, 2, -2, -1, "rotational stiffness, such as N*m/rad or lb*in/deg");

  @SuppressWarnings("ImmutableEnumChecker") // A record of numbers.
  private final UnitParser.Unit si;

  private final String description;

  Quantity(int mass, int length, int time, int angle, String description) {
    si = new UnitParser.Unit(1, mass, length, time, angle);
    this.description = description;
  }

  boolean isMeasuredBy(UnitParser.Unit unit) {
    return si.equals(new UnitParser.Unit(1, unit.mass(), unit.length(), unit.time(), unit.angle()));
  }

  /** What the quantity is, with examples of its units. */
  public String description() {
    return description;
  }
}
