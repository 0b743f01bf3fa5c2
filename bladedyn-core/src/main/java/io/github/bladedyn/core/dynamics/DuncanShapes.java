package io.github.bladedyn.core.dynamics;

import io.github.bladedyn.core.internal.Vec;
import java.util.Arrays;

/**
 * Duncan's polynomials, which meet all four end conditions of a cantilever and are 1 at its tip:
 *
 * <pre>  γₖ = (k + 2)(k + 3)/6 ξ^(k+1) − k (k + 3)/3 ξ^(k+2) + k (k + 1)/6 ξ^(k+3)</pre>
 *
 * @param normal the one direction in which the blade bends
 */
record DuncanShapes(int count, double length, Vec normal) implements Shapes {
  /** A derivative, from 0 to 2, of each shape along the span. */
  Matrix derivative(int order, double span) {
    Matrix values = new Matrix(count, 1);
    for (int k = 1; k <= count; k++) {
      double[] coefficients = {(k + 2) * (k + 3) / 6.0, -k * (k + 3) / 3.0, k * (k + 1) / 6.0};
      double sum = 0;
      for (int term = 0; term < coefficients.length; term++) {
        int power = k + 1 + term;
        double factor = order == 0 ? 1 : order == 1 ? power : power * (power - 1);
        sum += coefficients[term] * factor * Math.pow(span / length, power - order);
      }
      values.set(k - 1, sum / Math.pow(length, order));
    }
    return values;
  }

  @Override
  public ShapeMotions at(double span) {
    return new ShapeMotions(
        along(normal, derivative(0, span)), along(Vec.SPANWISE.cross(normal), derivative(1, span)));
  }

  private static Vec[] along(Vec direction, Matrix sizes) {
    return Arrays.stream(sizes.entries()).mapToObj(direction::times).toArray(Vec[]::new);
  }
}
