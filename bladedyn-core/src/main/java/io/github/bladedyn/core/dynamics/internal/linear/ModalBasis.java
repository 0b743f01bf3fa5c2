package io.github.bladedyn.core.dynamics.internal.linear;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.ejml.simple.SimpleMatrix;

/**
 * The modes of a small stiffness and mass, from the lowest. Each has xᵀ (K + σ M) x = 1 for a small
 * shift σ, which admits both a mode with no stiffness and one with no mass. So an amount is the
 * root of twice an energy, in any mode.
 *
 * @param columns the modes
 * @param inverse of the columns
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record ModalBasis(
    SimpleMatrix columns, SimpleMatrix inverse, double[] masses, double[] frequencies) {
  /** The lightest mode that is told from one with no mass, beside the heaviest. */
  private static final double LIGHTEST = 1e-14;

  /** The modes; empty if the stiffness is not positive even with the shift. */
  public static Optional<ModalBasis> of(SimpleMatrix stiffness, SimpleMatrix mass, double shift) {
    int size = mass.getNumRows();
    SimpleMatrix metric = Matrices.symmetric(stiffness).plus(shift, mass);
    CholeskyDecomposition_F64<DMatrixRMaj> factor = DecompositionFactory_DDRM.chol(size, true);
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
    if (!factor.decompose(metric.getDDRM().copy())) {
      return Optional.empty();
    }
    DMatrixRMaj lower = factor.getT(null);
    TriangularSolver_DDRM.invertLower(lower.data, size);
    SimpleMatrix back = new SimpleMatrix(lower);
    if (!eigen.decompose(
        Matrices.symmetric(Matrices.projected(mass, back.transpose())).getDDRM())) {
      return Optional.empty();
    }
    List<Integer> order =
        IntStream.range(0, size)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -eigen.getEigenvalue(i).real))
            .toList();
    SimpleMatrix columns = new SimpleMatrix(size, size);
    double[] masses = new double[size];
    for (int i = 0; i < size; i++) {
      columns.insertIntoThis(
          0,
          i,
          back.transpose()
              .mult(new SimpleMatrix(Objects.requireNonNull(eigen.getEigenVector(order.get(i))))));
      masses[i] = Math.max(eigen.getEigenvalue(order.get(i)).real, LIGHTEST * masses[0]);
    }
    double[] frequencies =
        Arrays.stream(masses).map(own -> Math.sqrt(Math.max(0, 1 / own - shift))).toArray();
    return Optional.of(
        new ModalBasis(columns, columns.transpose().mult(metric), masses, frequencies));
  }
}
