package io.github.bladedyn.core.dynamics.internal.linear;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.ejml.simple.SimpleMatrix;
import org.hipparchus.complex.Complex;

/**
 * A root s of a {@link LinearModel}, and its shape. With the lags taken out, the equations are
 *
 * <pre>  T(s) x = 0,   T = s² M + s C + K − B (s − A)⁻¹ (E + s F)</pre>
 *
 * <p>Inverse iteration gives x and the left vector y, and Newton's method corrects s by −yᵀ T x /
 * yᵀ T′ x.
 *
 * @param amounts x
 * @param lags the lag states that go with it
 * @param left y
 * @param structural the share of yᵀ T′ x that is not the lags'. It is near 1 for a mode of the
 *     structure, and near 0 for a lag's root.
 */
public record Eigenmode(
    Complex root,
    ComplexMatrix amounts,
    ComplexMatrix lags,
    ComplexMatrix left,
    double structural) {
  private static final int MOST_STEPS = 8;

  /** A correction of this share leaves an error of about its square. */
  private static final double SETTLED = 1e-3;

  /** T is taken this share beside the root, so that it can be solved. */
  private static final double BESIDE = 1e-6;

  /**
   * The root that Newton's method reaches from a guess, if any.
   *
   * @param least the size below which a root is as good as zero, 1/s
   * @param start a vector that has some of the shape. Of a repeated root, it chooses the shape.
   */
  public static Optional<Eigenmode> near(
      LinearModel model, Complex guess, double least, SimpleMatrix start) {
    LagEquations lags = model.lags();
    Complex root = guess;
    ComplexMatrix x = ComplexMatrix.ofReal(start);
    ComplexMatrix y = x;
    for (int step = 0; step < MOST_STEPS; step++) {
      double size = Math.max(root.norm(), least);
      Complex s = root.add(BESIDE * size);
      UnaryOperator<ComplexMatrix> resolvent = lags.resolvent(s);
      ComplexMatrix response = resolvent.apply(ComplexMatrix.of(lags.e(), s, lags.f()));
      ComplexMatrix t =
          ComplexMatrix.of(model.damping(), s, model.mass())
              .times(s)
              .plus(1, ComplexMatrix.ofReal(model.stiffness()))
              .plus(-1, response.after(lags.b()));
      ComplexMatrix inverse = t.inverse();
      x = iterated(inverse, x, model.mass());
      y = iterated(inverse.transposed(), y, model.mass().transpose());
      ComplexMatrix states = response.times(x);
      Complex own = y.dot(ComplexMatrix.of(model.damping(), s.multiply(2), model.mass()).times(x));
      Complex slope =
          own.add(y.dot(resolvent.apply(states.plus(-1, x.after(lags.f()))).after(lags.b())));
      Complex next = s.subtract(y.dot(t.times(x)).divide(slope));
      if (next.isNaN() || next.isInfinite()) {
        break;
      }
      if (next.subtract(root).norm() <= SETTLED * size) {
        return Optional.of(new Eigenmode(next, x, states, y, own.divide(slope).norm()));
      }
      root = next;
    }
    return Optional.empty();
  }

  /** A vector after two steps of inverse iteration, with a length of 1. */
  private static ComplexMatrix iterated(
      ComplexMatrix inverse, ComplexMatrix start, SimpleMatrix mass) {
    ComplexMatrix next = inverse.times(inverse.times(start).after(mass));
    return next.times(new Complex(1 / next.norm()));
  }
}
