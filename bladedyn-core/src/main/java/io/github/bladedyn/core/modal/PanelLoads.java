package io.github.bladedyn.core.modal;

import io.github.bladedyn.core.internal.GaussRule;
import io.github.bladedyn.internal.math.SmallMatrices;
import io.github.bladedyn.internal.math.Vector3;
import java.io.Serializable;

/**
 * The internal force F and moment M along a panel, in its frame. With the loads f and g per length
 * and the tangent t, F′ = −f and M′ = −g − t × F.
 */
final class PanelLoads implements Serializable {
  private static final long serialVersionUID = 1L;

  private final double length;
  private final double[] outboard;

  /** −F′ and −M′ at each Gauss point. */
  private final double[][] rates;

  /**
   * Sums loads from the outboard end.
   *
   * @param applied the force and moment per length at each Gauss point, in that section's axes
   */
  PanelLoads(double length, double[] outboard, SteadyPose[] poses, double[][] applied) {
    this.length = length;
    this.outboard = outboard;
    rates = new double[poses.length][];
    for (int i = 0; i < poses.length; i++) {
      rates[i] = poses[i].toPanel(applied[i]).clone();
    }
    for (int i = 0; i < poses.length; i++) {
      Vector3 lever = poses[i].tangent().cross(Vector3.of(atPoint(i)));
      Vector3.of(rates[i], 3).plus(lever).into(rates[i], 3);
    }
  }

  double[] atPoint(int index) {
    return plus(outboard, length, rule().toEnd[index]);
  }

  double[] inboard() {
    return plus(outboard, length, rule().weights);
  }

  /** The loads at a fraction of the length. */
  double[] at(double fraction) {
    return plus(inboard(), -length, rule().weightsUpTo(fraction));
  }

  private GaussRule rule() {
    return GaussRule.of(rates.length);
  }

  private double[] plus(double[] start, double distance, double[] weights) {
    double[] sum = start.clone();
    SmallMatrices.addAll(sum, distance, weights, rates);
    return sum;
  }
}
