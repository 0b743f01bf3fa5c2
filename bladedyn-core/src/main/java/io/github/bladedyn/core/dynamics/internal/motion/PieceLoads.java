package io.github.bladedyn.core.dynamics.internal.motion;

import io.github.bladedyn.internal.math.MutableWrench;

/** Loads on a blade from outside it. */
@FunctionalInterface
public interface PieceLoads {
  /** Adds the load on a piece, or on a part of one, about its origin. */
  void addLoad(RigidPiece piece, BodyMotion movement, MutableWrench sum);
}
