package io.github.bladedyn.core.dynamics.internal.linear;

import io.github.bladedyn.ConvergenceException;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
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

  /** The solution, which is not finite if the matrix is singular. */
  public static SimpleMatrix solve(SimpleMatrix matrix, SimpleMatrix right) {
    SimpleMatrix solution = right.createLike();
    CommonOps_DDRM.solve(matrix.getDDRM(), right.getDDRM(), solution.getDDRM());
    return solution;
  }

  public static List<Complex_F64> eigenvalues(SimpleMatrix matrix) {
    EigenDecomposition_F64<DMatrixRMaj> eigen =
        DecompositionFactory_DDRM.eig(matrix.getNumRows(), false, false);
    if (!eigen.decompose(matrix.getDDRM().copy())) {
      throw new ConvergenceException("the stability of the response could not be found");
    }
    return IntStream.range(0, matrix.getNumRows()).mapToObj(eigen::getEigenvalue).toList();
  }
}
