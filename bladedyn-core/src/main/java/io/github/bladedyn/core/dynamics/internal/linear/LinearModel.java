package io.github.bladedyn.core.dynamics.internal.linear;

import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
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

  /** The units in which each coordinate's stiffness, with a multiple of its mass, is 1. */
  public double[] units(double shift) {
    return IntStream.range(0, mass.getNumRows())
        .mapToDouble(
            i -> 1 / Math.sqrt(Math.abs(stiffness.get(i, i)) + shift * Math.abs(mass.get(i, i))))
        .toArray();
  }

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
   */
  public List<Complex> roots(double highest) {
    LagEquations few = lags.size() == 0 ? lags : lags.in(lags.fewer(mass, ROUGH));
    double shift = highest / 10;
    return FrancisQr.eigenvalues(new LinearModel(mass, damping, stiffness, few).inverted(shift))
        .stream()
        .map(value -> value.reciprocal().add(1).multiply(shift))
        .filter(root -> root.getImaginary() >= 0 && root.norm() <= highest)
        .sorted(Comparator.comparingDouble(Complex::norm))
        .toList();
  }

  /**
   * In first-order form the equations are 𝒜 z = s ℬ z, where z holds x, then ẋ / σ, and then the
   * lags. This is σ (𝒜 − σ ℬ)⁻¹ ℬ for a shift σ. Its eigenvalues are σ / (s − σ), so a coordinate
   * with no mass only adds a zero. Only matrices of the size of x or of the lags are inverted.
   */
  SimpleMatrix inverted(double shift) {
    int size = mass.getNumRows();
    int count = lags.size();
    SimpleMatrix resolvent = new SimpleMatrix(count, count);
    if (count > 0) {
      SimpleMatrix unit = SimpleMatrix.identity(count);
      resolvent = Matrices.solve(unit.scale(shift).minus(Matrices.diagonal(lags.blocks())), unit);
    }
    SimpleMatrix byAmounts = Matrices.product(resolvent, lags.e().plus(shift, lags.f()));
    SimpleMatrix byRates = Matrices.product(resolvent, lags.f());
    SimpleMatrix viscous = damping.plus(shift, mass);
    SimpleMatrix dynamic =
        stiffness.plus(shift, viscous).minus(Matrices.product(lags.b(), byAmounts));
    SimpleMatrix forces =
        viscous
            .minus(Matrices.product(lags.b(), byRates))
            .concatColumns(mass.scale(shift), Matrices.product(lags.b(), resolvent));
    SimpleMatrix amounts =
        Matrices.product(
            Matrices.solve(dynamic, SimpleMatrix.identity(size)).scale(-shift), forces);
    SimpleMatrix states =
        Matrices.product(byAmounts, amounts)
            .plus(shift, byRates.concatColumns(byRates.createLike(), resolvent.negative()));
    SimpleMatrix whole = amounts.concatRows(amounts, states);
    for (int i = 0; i < size; i++) {
      whole.set(size + i, i, whole.get(size + i, i) + 1);
    }
    return whole;
  }
}
