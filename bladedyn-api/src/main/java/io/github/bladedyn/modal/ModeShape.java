package io.github.bladedyn.modal;

import io.github.bladedyn.blade.BeamState;
import java.io.Serializable;

/**
 * The shape of a mode, scaled to a modal mass of 1 kg·m²: its displacements are in m, and its
 * amount has no unit. Its sign makes the motion with the most kinetic energy positive at the tip.
 */
@FunctionalInterface
public interface ModeShape extends Serializable {
  /**
   * The amplitudes at a distance (m) from the root. At a point mass the loads are those just
   * inboard of it.
   */
  BeamState at(double span);
}
