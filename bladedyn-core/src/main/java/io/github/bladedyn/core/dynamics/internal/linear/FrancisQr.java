package io.github.bladedyn.core.dynamics.internal.linear;

import io.github.bladedyn.ConvergenceException;
import java.util.ArrayList;
import java.util.List;
import org.ejml.dense.row.decomposition.hessenberg.HessenbergSimilarDecomposition_DDRM;
import org.ejml.simple.SimpleMatrix;
import org.hipparchus.complex.Complex;

/**
 * The eigenvalues of a real matrix, by Francis' double-shift QR steps on its Hessenberg form (Golub
 * and Van Loan, Matrix Computations, §7.5). A step works only on the block that has not yet split
 * off, which makes it several times as fast as EJML's.
 */
public final class FrancisQr {
  private static final int MOST_STEPS = 240;

  /**
   * Motions with no mass make a defective cluster at zero, which splits slowly. After so many
   * steps, what counts as rounding doubles with each {@link #PATIENCE}.
   */
  private static final int SLOW = 40;

  /** After so many steps with no split, one has other shifts, to break a cycle. */
  private static final int PATIENCE = 10;

  private final double[][] h;

  /** A subdiagonal entry below this is rounding. */
  private final double negligible;

  /** For a matrix that is already in Hessenberg form. */
  FrancisQr(SimpleMatrix hessenberg) {
    h = hessenberg.toArray2();
    negligible = Math.ulp(hessenberg.normF()) / 4;
  }

  static HessenbergSimilarDecomposition_DDRM hessenberg(SimpleMatrix matrix) {
    HessenbergSimilarDecomposition_DDRM form =
        new HessenbergSimilarDecomposition_DDRM(matrix.getNumRows());
    form.decompose(matrix.getDDRM().copy());
    return form;
  }

  /** All of them, in no order. */
  public static List<Complex> eigenvalues(SimpleMatrix matrix) {
    return matrix.getNumRows() == 0
        ? List.of()
        : new FrancisQr(SimpleMatrix.wrap(hessenberg(matrix).getH(null))).solve();
  }

  List<Complex> solve() {
    List<Complex> values = new ArrayList<>();
    int steps = 0;
    for (int last = h.length - 1; last >= 0; ) {
      int first = last;
      double rounding = Math.scalb(negligible, Math.max(0, steps - SLOW) / PATIENCE);
      while (first > 0 && !(Math.abs(h[first][first - 1]) <= rounding)) {
        first--;
      }
      if (last - first < 2) {
        values.addAll(first == last ? List.of(new Complex(h[last][last])) : pair(first));
        last = first - 1;
        steps = 0;
      } else if (++steps > MOST_STEPS) {
        throw new ConvergenceException("the stability of the response could not be found");
      } else {
        step(first, last, steps % PATIENCE == 0);
      }
    }
    return values;
  }

  /** Those of the 2×2 block that starts at an index. */
  private List<Complex> pair(int k) {
    double mean = (h[k][k] + h[k + 1][k + 1]) / 2;
    double half = (h[k][k] - h[k + 1][k + 1]) / 2;
    double square = half * half + h[k][k + 1] * h[k + 1][k];
    double root = Math.sqrt(Math.abs(square));
    return square >= 0
        ? List.of(new Complex(mean + root), new Complex(mean - root))
        : List.of(new Complex(mean, root), new Complex(mean, -root));
  }

  /** Makes a bulge from two shifts at the top of a block, and chases it off the bottom. */
  private void step(int first, int last, boolean stuck) {
    double a = h[last - 1][last - 1];
    double d = h[last][last];
    double cross = h[last - 1][last] * h[last][last - 1];
    if (stuck) {
      double size = Math.abs(h[last][last - 1]) + Math.abs(h[last - 1][last - 2]);
      d += 0.75 * size;
      a = d;
      cross = -0.4375 * size * size;
    }
    // Differences from the shifts keep their digits in a cluster of eigenvalues.
    double top = h[first][first];
    double below = h[first + 1][first];
    double x = (top - a) * (top - d) - cross + h[first][first + 1] * below;
    double y = below * ((top - a) + (h[first + 1][first + 1] - d));
    reflect(first, first, last, x, y, below * h[first + 2][first + 1]);
    for (int k = first + 1; k < last; k++) {
      reflect(k, first, last, h[k][k - 1], h[k + 1][k - 1], k + 2 <= last ? h[k + 2][k - 1] : 0);
      h[k + 1][k - 1] = 0;
      h[Math.min(k + 2, last)][k - 1] = 0;
    }
  }

  /**
   * Applies from both sides the reflection, in three rows from k, that leaves only x of a vector.
   */
  private void reflect(int k, int first, int last, double x, double y, double z) {
    double length = Math.copySign(Math.sqrt(x * x + y * y + z * z), x);
    if (length == 0) {
      return;
    }
    double factor = (x + length) / length;
    double second = y / (x + length);
    double third = z / (x + length);
    // At the bottom there is no third row, and then it has no weight.
    int end = Math.min(k + 2, last);
    for (int j = Math.max(first, k - 1); j <= last; j++) {
      double part = factor * (h[k][j] + second * h[k + 1][j] + third * h[end][j]);
      h[k][j] -= part;
      h[k + 1][j] -= part * second;
      h[end][j] -= part * third;
    }
    for (int i = first; i <= Math.min(k + 3, last); i++) {
      double[] row = h[i];
      double part = factor * (row[k] + second * row[k + 1] + third * row[end]);
      row[k] -= part;
      row[k + 1] -= part * second;
      row[end] -= part * third;
    }
  }
}
