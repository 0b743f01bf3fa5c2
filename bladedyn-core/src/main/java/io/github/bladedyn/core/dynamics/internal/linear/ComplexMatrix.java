package io.github.bladedyn.core.dynamics.internal.linear;

import java.util.Arrays;
import java.util.Collections;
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
    return new ComplexMatrix(Matrices.product(left, real), Matrices.product(left, imaginary));
  }

  ComplexMatrix transposed() {
    return new ComplexMatrix(real.transpose(), imaginary.transpose());
  }

  /** The inverse, by Gauss and Jordan with row pivots. It is not finite if there is none. */
  ComplexMatrix inverse() {
    int size = real.getNumRows();
    double[][] re = real.toArray2();
    double[][] im = imaginary.toArray2();
    int[] swapped = new int[size];
    for (int k = 0; k < size; k++) {
      int best = k;
      for (int i = k + 1; i < size; i++) {
        if (Math.abs(re[i][k]) + Math.abs(im[i][k])
            > Math.abs(re[best][k]) + Math.abs(im[best][k])) {
          best = i;
        }
      }
      swapped[k] = best;
      Collections.swap(Arrays.asList(re), k, best);
      Collections.swap(Arrays.asList(im), k, best);
      double square = re[k][k] * re[k][k] + im[k][k] * im[k][k];
      double overReal = re[k][k] / square;
      double overImaginary = -im[k][k] / square;
      re[k][k] = 1;
      im[k][k] = 0;
      double[] pivotReal = re[k];
      double[] pivotImaginary = im[k];
      re[k] = new double[size];
      im[k] = new double[size];
      addRow(re[k], im[k], overReal, overImaginary, pivotReal, pivotImaginary);
      for (int i = 0; i < size; i++) {
        if (i != k) {
          double a = -re[i][k];
          double b = -im[i][k];
          re[i][k] = 0;
          im[i][k] = 0;
          addRow(re[i], im[i], a, b, re[k], im[k]);
        }
      }
    }
    for (int k = size - 1; k >= 0; k--) {
      for (int i = 0; i < size && swapped[k] != k; i++) {
        swap(re[i], k, swapped[k]);
        swap(im[i], k, swapped[k]);
      }
    }
    return new ComplexMatrix(new SimpleMatrix(re), new SimpleMatrix(im));
  }

  /** Adds a + i b times one row to another. */
  static void addRow(
      double[] re, double[] im, double a, double b, double[] fromReal, double[] fromImaginary) {
    for (int j = 0; j < re.length; j++) {
      re[j] += a * fromReal[j] - b * fromImaginary[j];
    }
    for (int j = 0; j < im.length; j++) {
      im[j] += a * fromImaginary[j] + b * fromReal[j];
    }
  }

  static void swap(double[] row, int i, int j) {
    double first = row[i];
    row[i] = row[j];
    row[j] = first;
  }

  /** The sum of the products of two vectors' entries, with no conjugate. */
  public Complex dot(ComplexMatrix other) {
    return new Complex(
        real.dot(other.real) - imaginary.dot(other.imaginary),
        real.dot(other.imaginary) + imaginary.dot(other.real));
  }

  double norm() {
    return Math.hypot(real.normF(), imaginary.normF());
  }
}
