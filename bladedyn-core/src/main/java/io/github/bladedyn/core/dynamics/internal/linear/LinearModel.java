package io.github.bladedyn.core.dynamics.internal.linear;

import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ejml.simple.SimpleMatrix;
import org.hipparchus.complex.Complex;

/**
 * The equations of small motions about a steady state, M ẍ + C ẋ + K x = f, where f is the force of
 * some {@link LagEquations}. Each coordinate has a stiffness of about 1, and may have no mass.
 */
public record LinearModel(
    SimpleMatrix mass, SimpleMatrix damping, SimpleMatrix stiffness, LagEquations lags) {
  /** The error in stiffness that the reduction of the lags may make. */
  private static final double ROUGH = 1e-3;

  /** The same equations in other units: a unit of each new coordinate is some of the old. */
  public LinearModel scaled(double[] units) {
    SimpleMatrix scale = SimpleMatrix.diag(units);
    UnaryOperator<SimpleMatrix> both =
        form -> Matrices.product(scale, Matrices.product(form, scale));
    return new LinearModel(
        both.apply(mass),
        both.apply(damping),
        both.apply(stiffness),
        new LagEquations(
            lags.blocks(),
            Matrices.product(lags.e(), scale),
            Matrices.product(lags.f(), scale),
            Matrices.product(scale, lags.b())));
  }

  /**
   * The eigenvalues up to some size, 1/s, without those whose imaginary part is negative. With lags
   * they have about three digits, and {@link Eigenmode#near} gives the rest.
   *
   * <p>In first-order form the equations are 𝒜 z = s ℬ z. The eigenvalues of (𝒜 − σ ℬ)⁻¹ ℬ are 1
   * / (s − σ), so a coordinate with no mass only adds a zero.
   */
  public List<Complex> roots(double highest) {
    LagEquations few = lags.size() == 0 ? lags : lags.reduced(mass, ROUGH);
    int size = mass.getNumRows();
    double shift = highest / 10;
    // The second slice of z is the rates over the shift.
    SimpleMatrix left = new SimpleMatrix(2 * size + few.size(), 2 * size + few.size());
    SimpleMatrix right = SimpleMatrix.identity(left.getNumRows());
    left.insertIntoThis(0, size, SimpleMatrix.identity(size));
    left.insertIntoThis(size, 0, stiffness.negative());
    left.insertIntoThis(size, size, damping.scale(-shift));
    right.insertIntoThis(size, size, mass.scale(shift * shift));
    if (few.size() > 0) {
      left.insertIntoThis(size, 2 * size, few.b());
      left.insertIntoThis(2 * size, 0, few.e().divide(shift));
      left.insertIntoThis(2 * size, size, few.f());
      left.insertIntoThis(2 * size, 2 * size, few.blocks().get(0).divide(shift));
    }
    return FrancisQr.eigenvalues(Matrices.solve(left.minus(right), right)).stream()
        .map(value -> value.reciprocal().add(1).multiply(shift))
        .filter(root -> root.getImaginary() >= 0 && root.norm() <= highest)
        .sorted(Comparator.comparingDouble(Complex::norm))
        .toList();
  }
}
