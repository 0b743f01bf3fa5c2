package io.github.bladedyn.core.dynamics.internal.linear;

import io.github.bladedyn.internal.math.SmallMatrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ejml.simple.SimpleMatrix;
import org.hipparchus.complex.Complex;

/**
 * The linear equations of some lag states λ, and the force f that they put on coordinates x:
 *
 * <pre>  λ̇ = A λ + E x + F ẋ,   f = B λ</pre>
 *
 * @param blocks of A, along its diagonal
 */
public record LagEquations(
    List<SimpleMatrix> blocks, SimpleMatrix e, SimpleMatrix f, SimpleMatrix b) {
  /** Where {@link #fewer} samples the response, in shares of the fastest lag's rate. */
  private static final double[] SAMPLES = {1e-6, 0.01, 0.1, 1};

  /** New states as sums of the present ones, and the present ones as sums of the new. */
  public record Combinations(SimpleMatrix into, SimpleMatrix back) {}

  public int size() {
    return e.getNumRows();
  }

  /** (s − A)⁻¹, which is again made of blocks, as a product with it. */
  UnaryOperator<ComplexMatrix> resolvent(Complex s) {
    List<ComplexMatrix> inverses = new ArrayList<>();
    for (SimpleMatrix block : blocks) {
      SimpleMatrix unit = SimpleMatrix.identity(block.getNumRows());
      inverses.add(ComplexMatrix.of(block.negative(), s, unit).inverse());
    }
    return right -> times(inverses, right);
  }

  private static ComplexMatrix times(List<ComplexMatrix> blocks, ComplexMatrix right) {
    ComplexMatrix product = new ComplexMatrix(right.real().createLike(), right.real().createLike());
    double[] real = right.real().getDDRM().data;
    double[] imaginary = right.imaginary().getDDRM().data;
    double[] realSum = product.real().getDDRM().data;
    double[] imaginarySum = product.imaginary().getDDRM().data;
    int width = right.real().getNumCols();
    int first = 0;
    for (ComplexMatrix block : blocks) {
      int size = block.real().getNumRows();
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          double a = block.real().get(i, j);
          double b = block.imaginary().get(i, j);
          int to = (first + i) * width;
          int from = (first + j) * width;
          for (int k = 0; k < width && (a != 0 || b != 0); k++) {
            realSum[to + k] += a * real[from + k] - b * imaginary[from + k];
            imaginarySum[to + k] += a * imaginary[from + k] + b * real[from + k];
          }
        }
      }
      first += size;
    }
    return product;
  }

  /**
   * A few combinations of the states that give nearly the same force, by Galerkin's method on
   * samples of their response. The lags of neighbouring sections move much alike, so some tens of
   * combinations stand for any number.
   *
   * @param masses of the coordinates, whose stiffnesses are about 1
   * @param tolerance the error in stiffness that is allowed
   */
  public Combinations fewer(SimpleMatrix masses, double tolerance) {
    double[] weights = weights();
    double fastest = blocks.stream().mapToDouble(SimpleMatrix::elementMaxAbs).max().orElse(0);
    List<double[]> samples = new ArrayList<>();
    for (double share : SAMPLES) {
      Complex s = new Complex(share * fastest);
      SimpleMatrix response = resolvent(s).apply(ComplexMatrix.of(e, s, f)).real();
      for (int i = 0; i < e.getNumCols() && fastest > 0; i++) {
        double[] sample = response.getColumn(i).getDDRM().data;
        double inertia = 1 + Math.abs(masses.get(i, i)) * s.getReal() * s.getReal();
        Arrays.setAll(sample, k -> sample[k] * weights[k] / inertia);
        samples.add(sample);
      }
    }
    List<double[]> basis = span(samples, tolerance / SmallMatrices.norm(weights));
    SimpleMatrix into = new SimpleMatrix(basis.size(), size());
    SimpleMatrix back = new SimpleMatrix(size(), basis.size());
    for (int i = 0; i < basis.size(); i++) {
      for (int k = 0; k < size(); k++) {
        into.set(i, k, basis.get(i)[k] * weights[k]);
        back.set(k, i, weights[k] == 0 ? 0 : basis.get(i)[k] / weights[k]);
      }
    }
    return new Combinations(into, back);
  }

  /** These equations in some combinations of their states, which make one block. */
  public LagEquations in(Combinations few) {
    SimpleMatrix into = few.into;
    SimpleMatrix back = few.back;
    List<ComplexMatrix> plain = blocks.stream().map(ComplexMatrix::ofReal).toList();
    SimpleMatrix a = Matrices.product(into, times(plain, ComplexMatrix.ofReal(back)).real());
    return new LagEquations(
        List.of(a),
        Matrices.product(into, e),
        Matrices.product(into, f),
        Matrices.product(b, back));
  }

  /** For each state, the root of the force that its block can make. */
  private double[] weights() {
    double[] weights = new double[size()];
    int first = 0;
    for (SimpleMatrix block : blocks) {
      int end = first + block.getNumRows();
      Arrays.fill(weights, first, end, Math.sqrt(b.cols(first, end).normF()));
      first = end;
    }
    return weights;
  }

  /** Orthonormal vectors that leave under some length of any sample. It uses the samples up. */
  private static List<double[]> span(List<double[]> samples, double least) {
    List<double[]> basis = new ArrayList<>();
    samples.removeIf(sample -> !(SmallMatrices.norm(sample) > least));
    while (!samples.isEmpty()) {
      double[] longest = Collections.max(samples, Comparator.comparingDouble(SmallMatrices::norm));
      double[] unit = new double[longest.length];
      SmallMatrices.add(unit, 1 / SmallMatrices.norm(longest), longest);
      basis.add(unit);
      samples.remove(longest);
      samples.forEach(sample -> SmallMatrices.add(sample, -SmallMatrices.dot(unit, sample), unit));
      samples.removeIf(sample -> !(SmallMatrices.norm(sample) > least));
    }
    return basis;
  }
}
