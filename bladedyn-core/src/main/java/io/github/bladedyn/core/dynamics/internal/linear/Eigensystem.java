package io.github.bladedyn.core.dynamics.internal.linear;

import io.github.bladedyn.internal.math.SmallMatrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.dense.row.decomposition.hessenberg.HessenbergSimilarDecomposition_DDRM;
import org.ejml.simple.SimpleMatrix;
import org.hipparchus.complex.Complex;

/**
 * The roots of a {@link LinearModel} with few lags, each with its right and left vectors in
 * first-order form. Inverse iteration on the Hessenberg matrix finds those at little cost beside
 * the roots' own.
 */
public final class Eigensystem {
  /** Roots that differ by under this share are one repeated root. */
  private static final double SAME = 1e-6;

  /** How far beside a single and a repeated root the iteration is made, as a share of it. */
  private static final double BESIDE_SINGLE = 1e-11;

  private static final double BESIDE_REPEATED = 10 * SAME;
  private static final int STEPS_IF_REPEATED = 3;

  /** A root and its vectors, which hold the amounts, then their rates, and then the lags. */
  public record Root(Complex value, ComplexMatrix right, ComplexMatrix left) {
    /** The participation factor of one state, but for a scale that all share. */
    public Complex participation(int state) {
      return left.get(state, 0).multiply(right.get(state, 0));
    }
  }

  private final double usual;
  private final double shift;
  private final List<Complex> values;
  private final ShiftedHessenberg hessenberg;

  /** The vectors in whose basis the matrix has that form. */
  private final double[][] basis;

  /** A start that has some of every shape, in that basis. */
  private final double[] anyShape;

  /**
   * Finds the roots up to some size, 1/s, without those whose imaginary part is negative.
   *
   * @param usual the size of the lowest roots that are not zero
   */
  public Eigensystem(LinearModel model, double usual, double highest) {
    this.usual = usual;
    shift = Math.sqrt(usual * highest);
    HessenbergSimilarDecomposition_DDRM form = FrancisQr.hessenberg(model.inverted(shift));
    SimpleMatrix matrix = SimpleMatrix.wrap(form.getH(null));
    hessenberg = new ShiftedHessenberg(matrix.toArray2());
    basis = SimpleMatrix.wrap(form.getQ(null)).transpose().toArray2();
    anyShape =
        IntStream.range(0, basis.length).mapToDouble(i -> Math.cos(i * (double) i)).toArray();
    values =
        new FrancisQr(matrix)
            .solve().stream()
                .map(value -> value.reciprocal().add(1).multiply(shift))
                .map(
                    root ->
                        Math.abs(root.getImaginary()) < SAME * sizeOf(root)
                            ? new Complex(root.getReal())
                            : root)
                .filter(root -> root.getImaginary() >= 0 && root.norm() <= highest)
                .toList();
  }

  private double sizeOf(Complex root) {
    return Math.max(root.norm(), usual);
  }

  /**
   * Those roots with their vectors.
   *
   * @param purest gives a pure motion that a mixed shape has much of. A repeated root may have any
   *     mix of its shapes, and is given those that are nearest to such motions.
   */
  public List<Root> roots(Function<Root, ComplexMatrix> purest) {
    List<Root> found = new ArrayList<>();
    for (List<Complex> left = new ArrayList<>(values); !left.isEmpty(); ) {
      Complex value = left.get(0);
      double size = sizeOf(value);
      int before = left.size();
      left.removeIf(other -> other.subtract(value).norm() <= SAME * size);
      int count = before - left.size();
      Complex beside = value.add((count == 1 ? BESIDE_SINGLE : BESIDE_REPEATED) * size);
      hessenberg.factor(beside.subtract(shift).reciprocal().multiply(shift));
      Root mixed =
          iterated(value, anyShape, new double[basis.length], count == 1 ? 1 : STEPS_IF_REPEATED);
      found.addAll(count == 1 ? List.of(mixed) : parted(mixed, count, purest));
    }
    return found;
  }

  private List<Root> parted(Root mixed, int count, Function<Root, ComplexMatrix> purest) {
    List<Root> parts = new ArrayList<>();
    while (parts.size() < count) {
      ComplexMatrix pure = purest.apply(without(mixed, parts));
      double[] real = SmallMatrices.times(basis, pure.real().getDDRM().data);
      double[] imaginary = SmallMatrices.times(basis, pure.imaginary().getDDRM().data);
      parts.add(without(iterated(mixed.value, real, imaginary, STEPS_IF_REPEATED), parts));
    }
    return parts;
  }

  /**
   * What a shape has beyond some others of its root. A defective root has no more, and repeats it.
   */
  private static Root without(Root shape, List<Root> others) {
    ComplexMatrix right = shape.right;
    ComplexMatrix left = shape.left;
    for (Root other : others) {
      Complex scale = other.left.dot(other.right);
      right = right.plus(-1, other.right.times(other.left.dot(right).divide(scale)));
      left = left.plus(-1, other.left.times(other.right.dot(left).divide(scale)));
    }
    return left.dot(right).norm() > 0 && Double.isFinite(left.norm() + right.norm())
        ? new Root(shape.value, right, left)
        : shape;
  }

  /** From a start for the right vector, whose conjugate starts the left. */
  private Root iterated(Complex value, double[] real, double[] imaginary, int steps) {
    double[][] right = {real.clone(), imaginary.clone()};
    double[][] left = {real.clone(), Arrays.stream(imaginary).map(part -> -part).toArray()};
    for (int step = 0; step < steps; step++) {
      hessenberg.solve(right[0], right[1]);
      hessenberg.solveTransposed(left[0], left[1]);
    }
    return new Root(value, inStates(right), inStates(left));
  }

  /** With a length of 1. */
  private ComplexMatrix inStates(double[][] parts) {
    double scale = 1 / Math.hypot(SmallMatrices.norm(parts[0]), SmallMatrices.norm(parts[1]));
    double[][] states = new double[2][basis.length];
    SmallMatrices.addAll(states[0], scale, parts[0], basis);
    SmallMatrices.addAll(states[1], scale, parts[1], basis);
    return new ComplexMatrix(new SimpleMatrix(states[0]), new SimpleMatrix(states[1]));
  }
}
