package io.github.bladedyn.core.modal;

import io.github.bladedyn.core.internal.GaussRule;
import io.github.bladedyn.internal.math.Matrix3;
import io.github.bladedyn.internal.math.SmallMatrices;
import io.github.bladedyn.internal.math.Vector3;
import java.io.Serializable;
import java.util.Arrays;

/**
 * The shape that steady strains (γ, κ) give a panel, in its frame. A section has turned from the
 * inboard one by the rotation vector ψ, and has the axes Q and the displacement u:
 *
 * <pre>
 * ψ′ = κ + ψ × κ / 2 + ψ × (ψ × κ) / 12        u′ = Q (ẑ + γ) − ẑ
 * </pre>
 */
final class PanelShape implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Each pass gains one order in the panel's own small angle. */
  private static final int PASSES = 3;

  private final double length;
  private final Matrix3 innerTurn;
  private final Vector3 innerShift;
  private final double[][] strains;
  private final Vector3[] angleRates;
  private final Vector3[] shiftRates;

  /** The sections at the Gauss points. */
  final SteadyPose[] poses;

  /** The shape with some strains at the Gauss points, from the pose of its inboard end. */
  PanelShape(double length, Matrix3 innerTurn, Vector3 innerShift, double[][] strains) {
    this.length = length;
    this.innerTurn = innerTurn;
    this.innerShift = innerShift;
    this.strains = strains;
    GaussRule rule = rule();
    angleRates = new Vector3[rule.size];
    Arrays.setAll(angleRates, i -> Vector3.of(strains[i], 3));
    for (int pass = 0; pass < PASSES; pass++) {
      for (int i = 0; i < rule.size; i++) {
        Vector3 angles = angles(rule.fromStart[i]);
        Vector3 curvature = Vector3.of(strains[i], 3);
        Vector3 across = angles.cross(curvature);
        angleRates[i] = curvature.plus(0.5, across).plus(1.0 / 12, angles.cross(across));
      }
    }
    Matrix3[] turns = new Matrix3[rule.size];
    shiftRates = new Vector3[rule.size];
    for (int i = 0; i < rule.size; i++) {
      turns[i] = turn(rule.fromStart[i]);
      shiftRates[i] =
          turns[i].times(Vector3.SPANWISE.plus(Vector3.of(strains[i]))).minus(Vector3.SPANWISE);
    }
    poses = new SteadyPose[rule.size];
    Arrays.setAll(poses, i -> pose(turns[i], shift(rule.fromStart[i]), strains[i]));
  }

  GaussRule rule() {
    return GaussRule.of(strains.length);
  }

  /** The section at a fraction of the length. */
  SteadyPose at(double fraction) {
    double[] weights = rule().weightsUpTo(fraction);
    double[] strain = new double[6];
    SmallMatrices.addAll(strain, 1, rule().weightsAt(fraction), strains);
    return pose(turn(weights), shift(weights), strain);
  }

  Matrix3 innerTurn() {
    return innerTurn;
  }

  Matrix3 outerTurn() {
    return turn(rule().weights);
  }

  Vector3 outerShift() {
    return shift(rule().weights);
  }

  private Vector3 angles(double[] weights) {
    return Vector3.ZERO.plusSum(length, weights, angleRates, 0);
  }

  private Matrix3 turn(double[] weights) {
    return innerTurn.times(SteadyPose.rotation(angles(weights)));
  }

  private Vector3 shift(double[] weights) {
    return innerShift.plusSum(length, weights, shiftRates, 0);
  }

  private static SteadyPose pose(Matrix3 turn, Vector3 shift, double[] strain) {
    return new SteadyPose(turn, shift, Vector3.of(strain), Vector3.of(strain, 3));
  }
}
