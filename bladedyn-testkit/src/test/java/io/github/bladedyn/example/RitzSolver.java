package io.github.bladedyn.example;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.blade.BeamState;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.Fittings;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.modal.ModalSolver;
import io.github.bladedyn.modal.ModeShape;
import io.github.bladedyn.modal.ModeType;
import io.github.bladedyn.modal.Modes;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.section.SectionProperties;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * A third party's solver, built on the public API alone: the Rayleigh-Ritz method for a uniform,
 * rotating cantilever, whose curvature is a sum of Legendre polynomials.
 */
final class RitzSolver implements ModalSolver {
  private static final long serialVersionUID = 1L;

  private static final int TERMS = 40;
  private static final GaussIntegrator RULE =
      new GaussIntegratorFactory().legendre(TERMS + 3, 0, 1);

  private record Found(double frequency, ModeType type, ModeShape shape) {}

  @Override
  public Modes solve(ModalProblem problem) {
    requireUniform(problem);
    Modes.Builder modes = Modes.builder();
    Stream.of(ModeType.FLAP, ModeType.EDGE)
        .flatMap(type -> bending(problem, type))
        .sorted(Comparator.comparingDouble(Found::frequency))
        .limit(problem.count())
        .forEach(mode -> modes.add(mode.frequency, Map.of(mode.type, 1.0), mode.shape));
    return modes.build();
  }

  private static void requireUniform(ModalProblem problem) {
    Blade blade = problem.blade();
    SectionProperties root = blade.at(0).properties();
    if (problem.count() > TERMS / 3
        || problem.pitch() != 0
        || !blade.isStraight()
        || !blade.fittings().equals(Fittings.none().withHubRadius(blade.fittings().hubRadius()))
        || !blade.stations().stream()
            .allMatch(s -> s.properties().equals(root) && s.structuralTwist() == 0)
        || root.torsionStiffness().isPresent()
        || root.axialStiffness().isPresent()
        || root.shearStiffness().isPresent()
        || !root.massCentre().equals(Offset.ZERO)) {
      throw new InvalidInputException(
          "problem", "must be a few modes of a plain, uniform cantilever");
    }
  }

  /** Works in units of the length, the mass per length and EI. */
  private static Stream<Found> bending(ModalProblem problem, ModeType type) {
    SectionProperties section = problem.blade().at(0).properties();
    double length = problem.blade().length();
    double ei = type == ModeType.FLAP ? section.flapStiffness() : section.edgeStiffness();
    double unit = ei / section.massPerLength() / Math.pow(length, 4);
    double spin = Math.pow(problem.rotorSpeed(), 2) / unit;
    double hub = problem.blade().fittings().hubRadius() / length;

    RealMatrix mass = MatrixUtils.createRealMatrix(TERMS, TERMS);
    RealMatrix stiffness = mass.copy();
    for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
      double x = RULE.getPoint(i);
      List<RealVector> basis = basis(x);
      double tension = spin * (1 - x) * (hub + (1 + x) / 2);
      mass = mass.add(square(basis.get(0), RULE.getWeight(i)));
      stiffness =
          stiffness
              .add(square(basis.get(1), tension * RULE.getWeight(i)))
              .add(square(basis.get(2), RULE.getWeight(i)));
    }
    RealMatrix inverse =
        MatrixUtils.inverse(new CholeskyDecomposition(symmetric(stiffness)).getL());
    var eigen =
        new EigenDecompositionSymmetric(
            symmetric(inverse.multiply(mass).multiplyTransposed(inverse)));
    return IntStream.range(0, problem.count())
        .mapToObj(
            k -> {
              double value = 1 / eigen.getEigenvalue(k);
              RealVector weights = inverse.preMultiply(eigen.getEigenvector(k));
              double size = Math.sqrt(value / (section.massPerLength() * length));
              RealVector scaled =
                  weights.mapMultiply(Math.copySign(size, weights.dotProduct(basis(1).get(0))));
              double softening = type == ModeType.EDGE ? spin : 0;
              return new Found(
                  Math.sqrt(unit * (value - softening)),
                  type,
                  span -> state(type, scaled, span / length, length, ei, spin, hub));
            });
  }

  private static BeamState state(
      ModeType type,
      RealVector weights,
      double x,
      double length,
      double ei,
      double spin,
      double hub) {
    double[] w = basis(x).stream().mapToDouble(weights::dotProduct).toArray();
    double slope = w[1] / length;
    double moment = ei * w[2] / Math.pow(length, 2);
    double shear = ei * (spin * (1 - x) * (hub + (1 + x) / 2) * w[1] - w[3]) / Math.pow(length, 3);
    return type == ModeType.FLAP
        ? BeamState.of(
            new double[] {w[0], 0, 0, 0, slope, 0}, new double[] {shear, 0, 0, 0, moment, 0})
        : BeamState.of(
            new double[] {0, w[0], 0, -slope, 0, 0}, new double[] {0, shear, 0, -moment, 0, 0});
  }

  /** The terms at a span fraction, and their first three derivatives. */
  private static List<RealVector> basis(double x) {
    double[][] d = new double[4][TERMS + 2];
    d[2][0] = 1;
    for (int k = 1; k < TERMS + 2; k++) {
      d[2][k] = ((2 * k - 1) * (2 * x - 1) * d[2][k - 1] - (k > 1 ? (k - 1) * d[2][k - 2] : 0)) / k;
      d[3][k] = (k > 1 ? d[3][k - 2] : 0) + (4 * k - 2) * d[2][k - 1];
    }
    for (int n = 1; n >= 0; n--) {
      for (int k = 0; k < TERMS + n; k++) {
        d[n][k] = (d[n + 1][k + 1] - (k > 0 ? d[n + 1][k - 1] : -d[n + 1][0])) / (4 * k + 2);
      }
    }
    return Arrays.stream(d)
        .map(row -> MatrixUtils.createRealVector(Arrays.copyOf(row, TERMS)))
        .toList();
  }

  private static RealMatrix square(RealVector vector, double weight) {
    return vector.outerProduct(vector.mapMultiply(weight));
  }

  private static RealMatrix symmetric(RealMatrix matrix) {
    return matrix.add(matrix.transpose()).scalarMultiply(0.5);
  }
}
