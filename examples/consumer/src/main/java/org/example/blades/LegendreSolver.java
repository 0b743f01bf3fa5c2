package org.example.blades;

import io.github.bladedyn.blade.BeamState;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.modal.BladeFeature;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.modal.ModalSolver;
import io.github.bladedyn.modal.Mode;
import io.github.bladedyn.modal.ModeShape;
import io.github.bladedyn.modal.ModeType;
import io.github.bladedyn.modal.Modes;
import io.github.bladedyn.section.SectionProperties;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * Rayleigh-Ritz for the flap and edge bending of a uniform rotating cantilever. The curvature is a
 * series of Legendre polynomials, which makes the elastic stiffness diagonal.
 */
public final class LegendreSolver implements ModalSolver {
  private static final long serialVersionUID = 1;

  /**
   * Prints the frequencies (Hz) of a beam of unit length, mass and flapwise EI, at a speed in
   * rad/s.
   */
  public static void main(String[] args) {
    SectionProperties section =
        SectionProperties.builder().massPerLength(1).flapStiffness(1).edgeStiffness(4).build();
    ModalProblem problem =
        ModalProblem.of(Blade.uniform(1, section)).atRotorSpeed(Double.parseDouble(args[0]));
    for (Mode mode : new LegendreSolver().solve(problem)) {
      Rows.print(mode.label(), mode.frequencyHz());
    }
  }

  @Override
  public Modes solve(ModalProblem problem) {
    Blade blade = problem.blade();
    SectionProperties root = blade.at(0).properties();

    List<Shape> shapes = new ArrayList<>(bending(problem, ModeType.FLAP, root.flapStiffness()));
    shapes.addAll(bending(problem, ModeType.EDGE, root.edgeStiffness()));
    shapes.sort(Comparator.comparingDouble(shape -> shape.frequency));
    Modes.Builder modes = Modes.builder();
    for (Shape shape : shapes.subList(0, problem.count())) {
      modes.add(shape.frequency, Map.of(shape.type, 1.0), shape);
    }
    if (!Set.of(BladeFeature.ROTATION).containsAll(problem.features())) {
      modes.warn("the blade is taken as a plain, straight cantilever with its root's mass and EI");
    }
    return modes.build();
  }

  private static List<Shape> bending(ModalProblem problem, ModeType type, double stiffness) {
    int terms = 2 * problem.count() + 12;
    double length = problem.blade().length();
    double massPerLength = problem.blade().at(0).properties().massPerLength();
    double spin = problem.rotorSpeed() * problem.rotorSpeed();
    RealMatrix k = MatrixUtils.createRealMatrix(terms, terms);
    RealMatrix m = MatrixUtils.createRealMatrix(terms, terms);
    GaussIntegrator gauss = new GaussIntegratorFactory().legendre(terms + 2, 0, length);
    for (int point = 0; point < gauss.getNumberOfPoints(); point++) {
      double z = gauss.getPoint(point);
      double weight = gauss.getWeight(point);
      RealVector[] basis = basis(terms, z, length);
      m = m.add(square(basis[0], weight * massPerLength));
      k =
          k.add(square(basis[1], weight * tension(problem, z)))
              .add(square(basis[2], weight * stiffness));
    }

    // With K = L Lᵀ, the eigenvalues of L⁻¹ M L⁻ᵀ are 1/ω², so the lowest modes are the most exact.
    RealMatrix inverse = MatrixUtils.inverse(new CholeskyDecomposition(k, 1e-9, 0).getL(), 0);
    RealMatrix reduced = inverse.multiply(m).multiplyTransposed(inverse);
    EigenDecompositionSymmetric eigen =
        new EigenDecompositionSymmetric(
            reduced.add(reduced.transpose()).scalarMultiply(0.5 / reduced.getTrace()));
    List<Shape> shapes = new ArrayList<>();
    for (int mode = 0; mode < problem.count(); mode++) {
      double square = 1 / (eigen.getEigenvalue(mode) * reduced.getTrace());
      RealVector series = inverse.preMultiply(eigen.getEigenvector(mode));
      double sign = Math.signum(series.dotProduct(basis(terms, length, length)[0]));
      // In the plane of rotation the centrifugal force also pulls a displaced section further out.
      double frequency = Math.sqrt(type == ModeType.EDGE ? square - spin : square);
      shapes.add(
          new Shape(
              problem,
              type,
              frequency,
              stiffness,
              series.mapMultiply(sign * Math.sqrt(square)).toArray()));
    }
    return shapes;
  }

  private static double tension(ModalProblem problem, double span) {
    Blade blade = problem.blade();
    double mass = blade.at(0).properties().massPerLength() * (blade.length() - span);
    double radius = blade.fittings().hubRadius() + (blade.length() + span) / 2;
    return mass * radius * problem.rotorSpeed() * problem.rotorSpeed();
  }

  private static RealMatrix square(RealVector vector, double factor) {
    return vector.outerProduct(vector).scalarMultiply(factor);
  }

  /** The displacement of every term at a span, and its first three derivatives. */
  private static RealVector[] basis(int terms, double span, double length) {
    double x = 2 * span / length - 1;
    double[] legendre = new double[terms + 2];
    double[] derivative = new double[terms + 2];
    legendre[0] = 1;
    legendre[1] = x;
    derivative[1] = 2 / length;
    for (int n = 1; n <= terms; n++) {
      legendre[n + 1] = ((2 * n + 1) * x * legendre[n] - n * legendre[n - 1]) / (n + 1);
      derivative[n + 1] = derivative[n - 1] + (2 * n + 1) * legendre[n] * 2 / length;
    }
    double[] slope = fromRoot(legendre, length);
    return Stream.of(fromRoot(slope, length), slope, legendre, derivative)
        .map(values -> new ArrayRealVector(values, 0, terms))
        .toArray(RealVector[]::new);
  }

  /** Integrates Legendre polynomials, or their integrals, from the root; the last one is lost. */
  private static double[] fromRoot(double[] values, double length) {
    double[] integrals = new double[values.length - 1];
    Arrays.setAll(
        integrals,
        n -> length / 2 * (values[n + 1] + (n == 0 ? values[0] : -values[n - 1])) / (2 * n + 1));
    return integrals;
  }

  private static final class Shape implements ModeShape {
    private static final long serialVersionUID = 1;

    private final ModalProblem problem;
    private final ModeType type;
    private final double frequency;
    private final double stiffness;
    private final double[] series;

    Shape(
        ModalProblem problem, ModeType type, double frequency, double stiffness, double[] series) {
      this.problem = problem;
      this.type = type;
      this.frequency = frequency;
      this.stiffness = stiffness;
      this.series = series;
    }

    @Override
    public BeamState at(double span) {
      double length = problem.blade().length();
      double[] w =
          Arrays.stream(basis(series.length, span, length))
              .mapToDouble(new ArrayRealVector(series)::dotProduct)
              .toArray();
      double moment = stiffness * w[2];
      double shear = tension(problem, span) * w[1] - stiffness * w[3];
      // By the right-hand rule, bending along x is about +y and bending along y is about −x.
      return type == ModeType.FLAP
          ? BeamState.of(
              new double[] {w[0], 0, 0, 0, w[1], 0}, new double[] {shear, 0, 0, 0, moment, 0})
          : BeamState.of(
              new double[] {0, w[0], 0, -w[1], 0, 0}, new double[] {0, shear, 0, -moment, 0, 0});
    }
  }
}
