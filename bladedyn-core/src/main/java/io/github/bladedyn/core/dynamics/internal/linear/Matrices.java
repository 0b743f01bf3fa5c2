package io.github.bladedyn.core.dynamics.internal.linear;

import io.github.bladedyn.internal.math.SmallMatrices;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.simple.SimpleMatrix;

/** What the dynamics need beside EJML's own operations. */
public final class Matrices {
  private Matrices() {}

  public static SimpleMatrix symmetric(SimpleMatrix matrix) {
    return matrix.plus(matrix.transpose()).scale(0.5);
  }

  /** A quadratic form in other shapes, each of which is a column of amounts of the present ones. */
  public static SimpleMatrix projected(SimpleMatrix form, SimpleMatrix columns) {
    return columns.transpose().mult(form).mult(columns);
  }

  /** A product by whole rows, which the compiler vectorises. EJML's takes several times as long. */
  static SimpleMatrix product(SimpleMatrix left, SimpleMatrix right) {
    if (right.getNumCols() == 1 || left.getNumElements() == 0 || right.getNumElements() == 0) {
      return left.mult(right);
    }
    double[][] weights = left.toArray2();
    double[][] rows = right.toArray2();
    double[][] product = new double[weights.length][right.getNumCols()];
    for (int i = 0; i < product.length; i++) {
      SmallMatrices.addAll(product[i], 1, weights[i], rows);
    }
    return new SimpleMatrix(product);
  }

  /** The solution, which is not finite if the matrix is singular. */
  public static SimpleMatrix solve(SimpleMatrix matrix, SimpleMatrix right) {
    SimpleMatrix solution = right.createLike();
    CommonOps_DDRM.solve(matrix.getDDRM(), right.getDDRM(), solution.getDDRM());
    return solution;
  }
}
