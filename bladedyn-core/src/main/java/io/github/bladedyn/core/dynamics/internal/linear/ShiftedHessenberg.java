package io.github.bladedyn.core.dynamics.internal.linear;

import java.util.Arrays;
import java.util.Collections;
import org.hipparchus.complex.Complex;

/**
 * Solves (H − μ) x = b and its transpose, for a real Hessenberg matrix and a complex shift, by
 * Gauss's elimination with pivots between neighbouring rows. A vector is its real and imaginary
 * parts, and is overwritten.
 */
final class ShiftedHessenberg {
  private final double[][] h;
  private final int size;

  /** The upper triangle that the elimination leaves. */
  private final double[][] re;

  private final double[][] im;
  private final Complex[] inverses;
  private final Complex[] multipliers;
  private final boolean[] swapped;

  ShiftedHessenberg(double[][] h) {
    this.h = h;
    size = h.length;
    re = new double[size][size];
    im = new double[size][size];
    inverses = new Complex[size];
    multipliers = new Complex[size];
    swapped = new boolean[size];
  }

  /** Takes another shift. */
  void factor(Complex shift) {
    for (int i = 0; i < size; i++) {
      System.arraycopy(h[i], 0, re[i], 0, size);
      Arrays.fill(im[i], 0);
      re[i][i] -= shift.getReal();
      im[i][i] = -shift.getImaginary();
    }
    for (int k = 0; k < size; k++) {
      swapped[k] = k + 1 < size && Math.abs(re[k + 1][k]) > Math.abs(re[k][k]) + Math.abs(im[k][k]);
      if (swapped[k]) {
        Collections.swap(Arrays.asList(re), k, k + 1);
        Collections.swap(Arrays.asList(im), k, k + 1);
      }
      Complex pivot = new Complex(re[k][k], im[k][k]);
      inverses[k] = (pivot.isZero() ? new Complex(Math.ulp(shift.norm())) : pivot).reciprocal();
      re[k][k] = 0;
      im[k][k] = 0;
      if (k + 1 < size) {
        multipliers[k] = inverses[k].multiply(new Complex(-re[k + 1][k], -im[k + 1][k]));
        re[k + 1][k] = 0;
        im[k + 1][k] = 0;
        ComplexMatrix.addRow(
            re[k + 1],
            im[k + 1],
            multipliers[k].getReal(),
            multipliers[k].getImaginary(),
            re[k],
            im[k]);
      }
    }
  }

  void solve(double[] real, double[] imaginary) {
    for (int k = 0; k + 1 < size; k++) {
      swap(k, real, imaginary);
      add(k + 1, multipliers[k], k, real, imaginary);
    }
    for (int k = size - 1; k >= 0; k--) {
      double a = real[k];
      double b = imaginary[k];
      double[] rowReal = re[k];
      double[] rowImaginary = im[k];
      for (int j = k + 1; j < size; j++) {
        a -= rowReal[j] * real[j] - rowImaginary[j] * imaginary[j];
        b -= rowReal[j] * imaginary[j] + rowImaginary[j] * real[j];
      }
      divide(k, a, b, real, imaginary);
    }
  }

  void solveTransposed(double[] real, double[] imaginary) {
    for (int k = 0; k < size; k++) {
      divide(k, real[k], imaginary[k], real, imaginary);
      ComplexMatrix.addRow(real, imaginary, -real[k], -imaginary[k], re[k], im[k]);
    }
    for (int k = size - 2; k >= 0; k--) {
      add(k, multipliers[k], k + 1, real, imaginary);
      swap(k, real, imaginary);
    }
  }

  /** Sets an entry to a + i b over its pivot. */
  private void divide(int k, double a, double b, double[] real, double[] imaginary) {
    real[k] = a * inverses[k].getReal() - b * inverses[k].getImaginary();
    imaginary[k] = a * inverses[k].getImaginary() + b * inverses[k].getReal();
  }

  private static void add(int to, Complex factor, int from, double[] real, double[] imaginary) {
    real[to] += factor.getReal() * real[from] - factor.getImaginary() * imaginary[from];
    imaginary[to] += factor.getReal() * imaginary[from] + factor.getImaginary() * real[from];
  }

  private void swap(int k, double[] real, double[] imaginary) {
    if (swapped[k]) {
      ComplexMatrix.swap(real, k, k + 1);
      ComplexMatrix.swap(imaginary, k, k + 1);
    }
  }
}
