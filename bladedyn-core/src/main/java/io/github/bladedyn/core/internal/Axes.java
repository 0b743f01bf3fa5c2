package io.github.bladedyn.core.internal;

import io.github.bladedyn.blade.Station;
import io.github.bladedyn.internal.Frame;

/** Directions in the blade's axes, on which every solver must agree. */
public final class Axes {
  private Axes() {}

  /** The unit vector along the shaft, for a cone and a pitch in rad. */
  public static double[] shaft(double cone, double pitch) {
    return new double[] {
      Math.cos(cone) * Math.cos(pitch), Math.cos(cone) * Math.sin(pitch), Math.sin(cone)
    };
  }

  /** A station's point of the undeflected reference axis. */
  public static Vec position(Station station) {
    return new Vec(station.prebend(), station.sweep(), station.span());
  }

  /** The frame of the piece between two neighbouring stations. */
  public static Frame between(Station inner, Station outer) {
    return Frame.along(
        outer.prebend() - inner.prebend(),
        outer.sweep() - inner.sweep(),
        outer.span() - inner.span());
  }
}
