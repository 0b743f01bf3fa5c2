package io.github.bladedyn.core.dynamics.internal.linear;

import org.ejml.simple.SimpleMatrix;
import org.hipparchus.complex.Complex;

/**
 * A complex matrix, as two real ones. EJML's own cannot be on a module path beside its real ones.
 */
public record ComplexMatrix(SimpleMatrix real, SimpleMatrix imaginary) {
  static ComplexMatrix ofReal(SimpleMatrix real) {
    return new ComplexMatrix(real, real.createLike());
  }

  /** a + s b. */
  static ComplexMatrix of(SimpleMatrix a, Complex s, SimpleMatrix b) {
    return new ComplexMatrix(a.plus(s.getReal(), b), b.scale(s.getImaginary()));
  }

  public Complex get(int row, int column) {
    return new Complex(real.get(row, column), imaginary.get(row, column));
  }

  ComplexMatrix plus(double factor, ComplexMatrix other) {
    return new ComplexMatrix(
        real.plus(factor, other.real), imaginary.plus(factor, other.imaginary));
  }

  public ComplexMatrix times(Complex s) {
    return new ComplexMatrix(
        real.scale(s.getReal()).plus(-s.getImaginary(), imaginary),
        real.scale(s.getImaginary()).plus(s.getReal(), imaginary));
  }

  ComplexMatrix times(ComplexMatrix other) {
    return new ComplexMatrix(
        real.mult(other.real).minus(imaginary.mult(other.imaginary)),
        real.mult(other.imaginary).plus(imaginary.mult(other.real)));
  }

  /** The product of a real matrix and this one. */
  public ComplexMatrix after(SimpleMatrix left) {
    return new ComplexMatrix(left.mult(real), left.mult(imaginary));
  }

  ComplexMatrix transposed() {
    return new ComplexMatrix(real.transpose(), imaginary.transpose());
  }

  /** The real matrix that does the same to a vector's real parts, stacked on its imaginary ones. */
  SimpleMatrix asReal() {
    return real.concatColumns(imaginary.negative()).concatRows(imaginary.concatColumns(real));
  }

  /** The matrix whose real parts are stacked on its imaginary ones. */
  static ComplexMatrix unstacked(SimpleMatrix stack) {
    int rows = stack.getNumRows() / 2;
    return new ComplexMatrix(stack.rows(0, rows), stack.rows(rows, 2 * rows));
  }

  /** The sum of the products of two vectors' entries, with no conjugate. */
  Complex dot(ComplexMatrix other) {
    return new Complex(
        real.dot(other.real) - imaginary.dot(other.imaginary),
        real.dot(other.imaginary) + imaginary.dot(other.real));
  }

  double norm() {
    return Math.hypot(real.normF(), imaginary.normF());
  }
}
