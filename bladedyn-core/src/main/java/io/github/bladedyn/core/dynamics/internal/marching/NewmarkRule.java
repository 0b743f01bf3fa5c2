package io.github.bladedyn.core.dynamics.internal.marching;

import io.github.bladedyn.core.dynamics.internal.system.Coordinate;
import java.util.List;

/**
 * Newmark's β and γ for each unknown, at one step. A mode that the step can follow has γ = 1/2, and
 * so no numerical damping, and the β that gives it its exact frequency. A higher mode has values
 * that damp it within a few steps, so that it is in static balance with its load, as in Flexdyne.
 */
public final class NewmarkRule {
  /** The most radians of a mode's cycle in a step that still follows it. */
  private static final double FOLLOWED = 1.3;

  public static final double STATIC_BETA = 9.0 / 16;
  public static final double STATIC_GAMMA = 1;

  final double step;
  final double[] beta;
  final double[] gamma;
  final boolean[] followed;

  /**
   * What an error in each acceleration does to the amount, the rate and the inertia load together.
   */
  final double[] weights;

  /** Of minus the residual's derivatives by the accelerations. */
  final KnownInverses inverses = new KnownInverses();

  /**
   * The rule for some coordinates.
   *
   * @param fitted whether the frequencies are near enough to the true ones for a β below 1/4
   */
  NewmarkRule(double step, List<Coordinate> coordinates, boolean fitted) {
    this.step = step;
    beta = new double[coordinates.size()];
    gamma = new double[coordinates.size()];
    followed = new boolean[coordinates.size()];
    weights = new double[coordinates.size()];
    for (int i = 0; i < coordinates.size(); i++) {
      Coordinate own = coordinates.get(i);
      double angle = step * own.frequency();
      followed[i] = follows(step, own.frequency());
      gamma[i] = followed[i] ? 0.5 : STATIC_GAMMA;
      beta[i] = !followed[i] ? STATIC_BETA : fitted ? exactBeta(angle) : 0.25;
      weights[i] = beta[i] * step * step + gamma[i] * step * Math.sqrt(own.mass()) + own.mass();
    }
  }

  public static boolean follows(double step, double frequency) {
    return step * frequency <= FOLLOWED;
  }

  private static double exactBeta(double angle) {
    double sine = Math.sin(angle / 2);
    return angle < 1e-2 ? 1.0 / 12 : 1 / (4 * sine * sine) - 1 / (angle * angle);
  }
}
