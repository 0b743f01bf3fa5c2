package io.github.bladedyn.core.statics;

import io.github.bladedyn.core.internal.SectionFrame;
import io.github.bladedyn.internal.math.Matrix3;
import io.github.bladedyn.internal.math.Vector3;

/** A section's 6×6 compliance in the axes of the undeflected blade. */
record Compliance(Matrix3 toForce, Matrix3 coupling, Matrix3 toMoment) {
  static Compliance of(SectionFrame frame) {
    double[][] c = frame.station().properties().complianceMatrix().toArray();
    Matrix3 axes = frame.axes();
    return new Compliance(
        axes.turn(Matrix3.of(c, 0, 0)),
        axes.turn(Matrix3.of(c, 0, 3)),
        axes.turn(Matrix3.of(c, 3, 3)));
  }

  /** The shear and extension of the reference axis. */
  Vector3 stretch(Vector3 force, Vector3 moment) {
    return toForce.times(force).plus(coupling.times(moment));
  }

  /** Its bending and rate of twist. */
  Vector3 curvature(Vector3 force, Vector3 moment) {
    return coupling.back(force).plus(toMoment.times(moment));
  }
}
