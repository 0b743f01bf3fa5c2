package io.github.bladedyn.core.dynamics;

import java.util.Arrays;

/**
 * Looks for a mode that grows about the mean state, as in flutter. A step too long to follow such a
 * mode would damp it, and give a calm response that is not the model's.
 */
final class Growth {
  /** A slower growth, as a fraction of critical damping, is within the error of the derivatives. */
  private static final double LEAST = 1e-3;

  /** Modes this far above the lowest are static, whatever the air does. */
  private static final double HIGHEST = 100;

  private Growth() {}

  /** The longest step that follows every growing mode, s. */
  static double stepFor(MeanState mean, double[] steady, Pencil pencil) {
    double[] masses = pencil.masses();
    int size =
        (int) Arrays.stream(masses).filter(mass -> mass * HIGHEST * HIGHEST > masses[0]).count();
    Matrix lightness =
        Matrix.diagonal(Arrays.stream(masses, 0, size).map(mass -> -1 / mass).toArray());
    Matrix stiffness = mean.stiffness(steady, AirStrips.Update.WAKE).corner(size);
    Matrix damping = mean.damping(steady).corner(size);
    Matrix system = new Matrix(2 * size, 2 * size);
    system.insert(0, size, Matrix.identity(size));
    system.insert(size, 0, lightness.times(stiffness));
    system.insert(size, size, lightness.times(damping));
    return system.eigenvalues().stream()
        .filter(root -> root.real > LEAST * root.getMagnitude())
        .mapToDouble(root -> 2 * Math.PI / root.getMagnitude() / Model.STEPS_WHEN_WATCHED)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
