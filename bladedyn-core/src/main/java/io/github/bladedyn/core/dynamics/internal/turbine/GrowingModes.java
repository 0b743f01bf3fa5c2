package io.github.bladedyn.core.dynamics.internal.turbine;

import io.github.bladedyn.Units;
import io.github.bladedyn.core.dynamics.internal.linear.Eigenmode;
import io.github.bladedyn.core.dynamics.internal.linear.LinearModel;
import io.github.bladedyn.core.dynamics.internal.system.AirUpdate;
import io.github.bladedyn.core.dynamics.internal.system.Coordinate;
import io.github.bladedyn.core.dynamics.internal.system.Lineariser;
import io.github.bladedyn.internal.Decimals;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.hipparchus.complex.Complex;

/**
 * Looks for a mode that grows about the mean state, as in flutter. A step too long to follow such a
 * mode would damp it, and give a calm response that is not the model's.
 */
public final class GrowingModes {
  /** A slower growth, as a fraction of critical damping, is within the error of the derivatives. */
  private static final double LEAST = 1e-3;

  private static final double ROUGH = 0.02;
  private static final int STEPS_PER_PERIOD = 16;

  private GrowingModes() {}

  /** The longest step that follows every growing mode up to an angular frequency, s. */
  public static double stepFor(Lineariser mean, double[] steady, double highest) {
    return roots(mean, steady, highest)
        .mapToDouble(root -> 2 * Math.PI / root.norm() / STEPS_PER_PERIOD)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** The eigenvalue of the fastest growth about a state of a model, if there is any. */
  public static Optional<Complex> fastest(Lineariser mean, double[] steady, double highest) {
    return roots(mean, steady, highest).max(Comparator.comparingDouble(Complex::getReal));
  }

  /** Such as "a vibration at 1.08 Hz, near edge 1, doubles every 12 s". */
  public static String describe(Complex root, List<Coordinate> modes) {
    double frequency =
        Math.abs(root.getImaginary()) < LEAST * root.norm() ? 0 : Math.abs(root.getImaginary());
    Coordinate nearest =
        Collections.min(
            modes, Comparator.comparingDouble(mode -> Math.abs(mode.frequency() - frequency)));
    return (frequency == 0
            ? "a deflection"
            : "a vibration at "
                + Decimals.rounded(frequency / Units.HERTZ, 3)
                + " Hz, near "
                + nearest.label()
                + ",")
        + " doubles every "
        + Decimals.rounded(Math.log(2) / root.getReal(), 2)
        + " s";
  }

  private static Stream<Complex> roots(Lineariser mean, double[] steady, double highest) {
    LinearModel model = mean.model(steady, AirUpdate.WAKE, highest / 10);
    Stream<Complex> roots = model.roots(highest).stream();
    if (model.lags().size() > 0) {
      // These roots are rough, and the reduction of the lags can add some that are not there.
      SimpleMatrix start = SimpleMatrix.ones(steady.length, 1);
      roots =
          roots
              .filter(rough -> rough.getReal() > -ROUGH * rough.norm())
              .flatMap(
                  rough -> Eigenmode.near(model, rough, LEAST * LEAST * highest, start).stream())
              .map(Eigenmode::root);
    }
    return roots.filter(root -> root.getReal() > LEAST * root.norm());
  }
}
