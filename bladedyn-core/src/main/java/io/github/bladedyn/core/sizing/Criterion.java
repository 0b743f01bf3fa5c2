package io.github.bladedyn.core.sizing;

import java.util.Locale;

/** What decided the plies of skin and spar at a station. */
public enum Criterion {
  /** Nothing asks for more than the skin rule and one ply of spar. */
  MINIMUM,
  /** The strength of the skin, or of any other material but the spar's. */
  SKIN_STRENGTH,
  /** The strength of the spar. */
  SPAR_STRENGTH,
  /**
   * The buckling of a round shell, or of a panel whose core would else be too thick for the
   * strength.
   */
  BUCKLING,
  /** A station further out, whose plies run on through this one. */
  PLY_DROP,
  /** The reinforcement for the root's bolts. */
  ROOT,
  /** A limit on the tip's deflection. */
  TIP_DEFLECTION,
  /** A band that a natural frequency must keep clear of. */
  FREQUENCY;

  /** Such as "skin strength". */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
