package io.github.bladedyn.core.statics;

import io.github.bladedyn.core.internal.Matrix3;
import io.github.bladedyn.core.internal.Vec;

/** A section's 6×6 compliance in the axes of the undeflected blade. */
record Compliance(Matrix3 toForce, Matrix3 coupling, Matrix3 toMoment) {
  static Compliance of(Site site) {
    double[][] c = site.station().properties().complianceMatrix().toArray();
    return new Compliance(site.toBlade(c, 0, 0), site.toBlade(c, 0, 3), site.toBlade(c, 3, 3));
  }

  /** The shear and extension of the reference axis. */
  Vec stretch(Vec force, Vec moment) {
    return toForce.times(force).plus(coupling.times(moment));
  }

  /** Its bending and rate of twist. */
  Vec curvature(Vec force, Vec moment) {
    return coupling.back(force).plus(toMoment.times(moment));
  }
}
