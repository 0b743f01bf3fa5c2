package io.github.bladedyn.core.modal;

import io.github.bladedyn.internal.math.Matrix3;
import io.github.bladedyn.internal.math.Vector3;
import java.io.Serializable;

/**
 * Where the steady loads have put a section.
 *
 * @param turn its axes, as columns in the frame of its panel
 * @param shift its displacement in that frame
 * @param stretch its shear and extension, in its own axes
 * @param curvature its bending and twist per length, in its own axes
 */
record SteadyPose(Matrix3 turn, Vector3 shift, Vector3 stretch, Vector3 curvature)
    implements Serializable {
  static final SteadyPose UNMOVED =
      new SteadyPose(Matrix3.UNIT, Vector3.ZERO, Vector3.ZERO, Vector3.ZERO);

  /** The advance of the axis per undeflected length, in the panel's frame. */
  Vector3 tangent() {
    return turn.times(Vector3.SPANWISE.plus(stretch));
  }

  /** A motion or a load in the section's axes, from the same in the panel's frame. */
  double[] toSection(double[] six) {
    return turn.isUnit() ? six : turn.back(six);
  }

  /** The reverse of {@link #toSection}. */
  double[] toPanel(double[] six) {
    return turn.isUnit() ? six : turn.times(six);
  }

  /** The rotation whose axis and angle are those of a vector. */
  static Matrix3 rotation(Vector3 angles) {
    double angle = angles.size();
    return angle == 0 ? Matrix3.UNIT : Matrix3.about(angles.times(1 / angle), angle);
  }
}
