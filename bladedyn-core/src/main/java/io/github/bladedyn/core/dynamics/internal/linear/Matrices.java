package io.github.bladedyn.core.dynamics.internal.linear;

import io.github.bladedyn.internal.math.SmallMatrices;
import java.util.List;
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
  public static SimpleMatrix product(SimpleMatrix left, SimpleMatrix right) {
    if (left.getNumElements() == 0 || right.getNumElements() == 0) {
      return new SimpleMatrix(left.getNumRows(), right.getNumCols());
    }
    if (right.getNumCols() == 1) {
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

  /** Some matrices along the diagonal of one. */
  public static SimpleMatrix diagonal(List<SimpleMatrix> blocks) {
    SimpleMatrix whole =
        new SimpleMatrix(
            blocks.stream().mapToInt(SimpleMatrix::getNumRows).sum(),
            blocks.stream().mapToInt(SimpleMatrix::getNumCols).sum());
    int row = 0;
    int column = 0;
    for (SimpleMatrix block : blocks) {
      if (block.getNumElements() > 0) {
        whole.insertIntoThis(row, column, block);
      }
      row += block.getNumRows();
      column += block.getNumCols();
    }
    return whole;
  }

  /** The solution, which is not finite if the matrix is singular. */
  public static SimpleMatrix solve(SimpleMatrix matrix, SimpleMatrix right) {
    SimpleMatrix solution = right.createLike();
    CommonOps_DDRM.solve(matrix.getDDRM(), right.getDDRM(), solution.getDDRM());
    return solution;
  }
}
