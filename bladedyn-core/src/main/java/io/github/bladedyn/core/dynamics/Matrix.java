package io.github.bladedyn.core.dynamics;

import io.github.bladedyn.ConvergenceException;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** A small matrix for setting up a run: EJML's operations, in a form that reads as a formula. */
final class Matrix {
  private final DMatrixRMaj values;

  Matrix(DMatrixRMaj values) {
    this.values = values;
  }

  Matrix(int rows, int columns) {
    this(new DMatrixRMaj(rows, columns));
  }

  static Matrix column(double[] entries) {
    return new Matrix(new DMatrixRMaj(entries));
  }

  Matrix column(int index) {
    return new Matrix(CommonOps_DDRM.extractColumn(values, index, null));
  }

  static Matrix identity(int size) {
    return new Matrix(CommonOps_DDRM.identity(size));
  }

  static Matrix diagonal(double[] entries) {
    return new Matrix(CommonOps_DDRM.diag(entries));
  }

  int rows() {
    return values.numRows;
  }

  double get(int row) {
    return values.get(row, 0);
  }

  double get(int row, int column) {
    return values.get(row, column);
  }

  void set(int row, double value) {
    values.set(row, 0, value);
  }

  void set(int row, int column, double value) {
    values.set(row, column, value);
  }

  void insert(int row, int column, Matrix block) {
    CommonOps_DDRM.insert(block.values, values, row, column);
  }

  Matrix plus(double factor, Matrix other) {
    DMatrixRMaj sum = values.copy();
    CommonOps_DDRM.addEquals(sum, factor, other.values);
    return new Matrix(sum);
  }

  Matrix plus(Matrix other) {
    return plus(1, other);
  }

  Matrix minus(Matrix other) {
    return plus(-1, other);
  }

  Matrix times(double factor) {
    DMatrixRMaj product = values.copy();
    CommonOps_DDRM.scale(factor, product);
    return new Matrix(product);
  }

  Matrix times(Matrix other) {
    return new Matrix(CommonOps_DDRM.mult(values, other.values, null));
  }

  Matrix over(double divisor) {
    return times(1 / divisor);
  }

  Matrix transposed() {
    return new Matrix(CommonOps_DDRM.transpose(values, null));
  }

  Matrix symmetric() {
    return plus(transposed()).times(0.5);
  }

  /**
   * This quadratic form in other shapes, each of which is a column of amounts of the present ones.
   */
  Matrix in(Matrix columns) {
    return columns.transposed().times(this).times(columns);
  }

  /** The leading square block. */
  Matrix corner(int size) {
    return new Matrix(CommonOps_DDRM.extract(values, 0, size, 0, size));
  }

  Matrix beside(Matrix other) {
    return new Matrix(CommonOps_DDRM.concatColumns(values, other.values, null));
  }

  /** The solution, which is not finite if this matrix is singular. */
  Matrix solve(Matrix right) {
    DMatrixRMaj solution = new DMatrixRMaj(right.rows(), right.values.numCols);
    CommonOps_DDRM.solve(values, right.values, solution);
    return new Matrix(solution);
  }

  double dot(Matrix other) {
    return CommonOps_DDRM.dot(values, other.values);
  }

  double norm() {
    return Math.sqrt(dot(this));
  }

  List<Complex_F64> eigenvalues() {
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(rows(), false, false);
    if (!eigen.decompose(values.copy())) {
      throw new ConvergenceException("the stability of the response could not be found");
    }
    return IntStream.range(0, rows()).mapToObj(eigen::getEigenvalue).toList();
  }

  double[] entries() {
    return values.data.clone();
  }

  double[][] toArray() {
    return values.get2DData();
  }

  DMatrixRMaj toEjml() {
    return values.copy();
  }
}
