package io.github.bladedyn;

/**
 * The size of common units in SI. Multiply to enter a value and divide to read one:
 *
 * <pre>{@code
 * double chord = 15 * INCH;
 * double flapStiffness = 5.87e6 * POUND_FORCE * INCH * INCH;
 * double weightInPounds = blade.mass() / POUND;
 * }</pre>
 */
public final class Units {
  /** Standard gravity, m/s². */
  public static final double STANDARD_GRAVITY = 9.80665;

  /** One millimetre, in m. */
  public static final double MILLIMETRE = 1e-3;

  /** One inch, in m. */
  public static final double INCH = 0.0254;

  /** One foot, in m. */
  public static final double FOOT = 0.3048;

  /** One yard, in m. */
  public static final double YARD = 0.9144;

  /** The mass that weighs one pound, in kg. */
  public static final double POUND = 0.45359237;

  /** The mass that weighs one ounce, in kg. */
  public static final double OUNCE = POUND / 16;

  /** One pound of force, in N. */
  public static final double POUND_FORCE = POUND * STANDARD_GRAVITY;

  /** One pound of force per square inch, in Pa. */
  public static final double PSI = POUND_FORCE / (INCH * INCH);

  /** One gigapascal, in Pa. */
  public static final double GIGAPASCAL = 1e9;

  /** One year of 365 days, in s. */
  public static final double YEAR = 8760 * 3600.0;

  /** One degree, in rad. */
  public static final double DEGREE = Math.PI / 180;

  /** One revolution per minute, in rad/s. */
  public static final double RPM = Math.PI / 30;

  /** One cycle per second, in rad/s. */
  public static final double HERTZ = 2 * Math.PI;

  private Units() {}
}
