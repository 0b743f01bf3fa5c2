package io.github.bladedyn.core.modal;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.core.internal.Axes;
import io.github.bladedyn.core.internal.RigidBody;
import io.github.bladedyn.internal.math.Matrix3;
import io.github.bladedyn.internal.math.SmallMatrices;
import io.github.bladedyn.internal.math.Vector3;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleFunction;

/** The point masses at one span, as one rigid body in the blade's axes. */
final class LumpedMass implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The 6×6 mass about the reference axis. */
  final double[][] mass = new double[6][6];

  /** The 6×6 centrifugal stiffness. */
  final double[][] spin = new double[6][6];

  /** The steady centrifugal force, and its moment. */
  final double[] load = new double[6];

  /** The twisted axes of the section that carries it. */
  final Matrix3 axes;

  private LumpedMass(Matrix3 axes) {
    this.axes = axes;
  }

  /** The lump at each span that has point masses, given the pose there in the blade's axes. */
  static Map<Double, LumpedMass> on(
      Blade blade, CentrifugalField rotor, DoubleFunction<SteadyPose> poses) {
    Map<Double, LumpedMass> lumps = new HashMap<>();
    for (PointMass point : blade.fittings().pointMasses()) {
      SteadyPose pose = poses.apply(point.span());
      lumps
          .computeIfAbsent(
              point.span(), span -> new LumpedMass(pose.turn().times(Axes.ofSection(blade, span))))
          .add(
              point, rotor.seenFrom(Matrix3.UNIT, blade.at(point.span())).afterShift(pose.shift()));
    }
    return lumps;
  }

  private void add(PointMass point, CentrifugalField rotor) {
    RigidBody body = RigidBody.of(point, axes);
    Vector3 tangent = axes.tangent();
    double[] ownLoad = rotor.load(body, point.span());
    double[][] ownMass =
        body.aboutAxis(
            Matrix3.UNIT.times(body.mass()), axes.turn(Matrix3.of(point.inertia(), 0, 0)));
    double[][] ownSpin =
        rotor.stiffness(
            body, Vector3.of(ownLoad), tangent, rotor.rotationalStiffness(body, tangent));
    for (int row = 0; row < 6; row++) {
      SmallMatrices.add(mass[row], 1, ownMass[row]);
      SmallMatrices.add(spin[row], 1, ownSpin[row]);
    }
    SmallMatrices.add(load, 1, ownLoad);
  }
}
