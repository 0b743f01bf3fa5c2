package io.github.bladedyn.core.internal;

import java.util.Arrays;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.LegendreRuleFactory;
import org.jspecify.annotations.Nullable;

/**
 * Gauss-Legendre collocation on [0, 1]. Beside the usual weights it has those that integrate from 0
 * to each point, so that nested integrals keep the rule's full order.
 */
public final class GaussRule {
  public static final int MOST_POINTS = 20;

  /** Two threads may each make a rule, which does no harm as its fields are final. */
  private static final @Nullable GaussRule[] RULES = new GaussRule[MOST_POINTS + 1];

  public final int size;
  public final double[] points;
  public final double[] weights;

  /** Row i integrates from 0 to point i. */
  public final double[][] fromStart;

  /** Row i integrates from point i to 1. */
  public final double[][] toEnd;

  private final double[][] legendre;

  public static GaussRule of(int size) {
    GaussRule rule = RULES[size];
    if (rule == null) {
      rule = new GaussRule(size);
      RULES[size] = rule;
    }
    return rule;
  }

  private GaussRule(int size) {
    this.size = size;
    // Hipparchus' factory of integrators would first spend 0.1 s on its high-precision numbers.
    GaussIntegrator rule = new GaussIntegrator(new LegendreRuleFactory().getRule(size));
    points = new double[size];
    weights = new double[size];
    legendre = new double[size][size + 1];
    for (int i = 0; i < size; i++) {
      points[i] = (1 + rule.getPoint(i)) / 2;
      weights[i] = rule.getWeight(i) / 2;
      legendre(2 * points[i] - 1, legendre[i]);
    }
    fromStart = new double[size][];
    toEnd = new double[size][size];
    for (int i = 0; i < size; i++) {
      fromStart[i] = weightsUpTo(points[i]);
      for (int j = 0; j < size; j++) {
        toEnd[i][j] = weights[j] - fromStart[i][j];
      }
    }
  }

  /** The weights that integrate from 0 to x. */
  public double[] weightsUpTo(double x) {
    double[] there = new double[size + 1];
    legendre(2 * x - 1, there);
    double[] partial = new double[size];
    for (int j = 0; j < size; j++) {
      double sum = x;
      for (int k = 1; k < size; k++) {
        sum += legendre[j][k] * (there[k + 1] - there[k - 1]) / 2;
      }
      partial[j] = weights[j] * sum;
    }
    return partial;
  }

  /** The weights that interpolate at x. */
  public double[] weightsAt(double x) {
    double[] there = new double[size + 1];
    legendre(2 * x - 1, there);
    double[] blend = new double[size];
    for (int j = 0; j < size; j++) {
      for (int k = 0; k < size; k++) {
        blend[j] += weights[j] * (2 * k + 1) * legendre[j][k] * there[k];
      }
    }
    return blend;
  }

  /** The weights that give the coefficient of the highest Legendre polynomial. */
  public double[] highestTerm() {
    double[] term = new double[size];
    Arrays.setAll(term, j -> weights[j] * (2 * size - 1) * legendre[j][size - 1]);
    return term;
  }

  /** Fills an array of two or more with the Legendre polynomials at x, from degree 0. */
  public static void legendre(double x, double[] values) {
    values[0] = 1;
    values[1] = x;
    for (int k = 2; k < values.length; k++) {
      values[k] = ((2 * k - 1) * x * values[k - 1] - (k - 1) * values[k - 2]) / k;
    }
  }
}
