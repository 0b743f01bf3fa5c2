package io.github.bladedyn.modal;

import io.github.bladedyn.blade.BeamState;
import java.util.Locale;

/** A kind of motion, measured at the shear centre and in each section's own twisted axes. */
public enum ModeType {
  /** Bending normal to the chord. */
  FLAP,
  /** Bending along the chord. */
  EDGE,
  /** Twist. */
  TORSION,
  /** Extension along the span. */
  AXIAL;

  /**
   * This motion in a state: its flap, edge or axial displacement (m) in the blade's axes, or its
   * twist (rad). Use it to scale a shape to its tip.
   */
  public double of(BeamState state) {
    return switch (this) {
      case FLAP -> state.flap();
      case EDGE -> state.edge();
      case TORSION -> state.twist();
      case AXIAL -> state.axial();
    };
  }

  /** The name in lower case, as in labels and files. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
