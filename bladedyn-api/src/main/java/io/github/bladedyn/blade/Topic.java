package io.github.bladedyn.blade;

/**
 * The results that a warning about a file bears on. Ask {@link BladeDescription#warnings(
 * java.util.Set)} for the topics of your work: the power curve of a rigid rotor, for example, has
 * {@link #AIR_LOADS} and {@link #CONTROL}. Later releases may add topics.
 */
public enum Topic {
  /**
   * Whatever uses the blade's mass or stiffness: sections, modes, deflection and flexible loads.
   */
  STRUCTURE,
  /** The same, but only if they are computed from the layup. */
  LAYUP,
  /** The same, but only if they are taken from the file's table of properties. */
  TABLE,
  /** Whatever uses the planform, the airfoils or the air. */
  AIR_LOADS,
  /** The rotor speed and pitch in each wind, and the electrical power. */
  CONTROL,
  /** Loads that vary with azimuth or time. */
  MOTION,
  /** A simulation in the file's own wind. */
  WIND,
  /** No result by much. It is worth reading when a file is checked. */
  DETAIL,
  /**
   * Whatever uses the tower's mass or stiffness. A tower that is read has these in its beam too.
   */
  TOWER
}
