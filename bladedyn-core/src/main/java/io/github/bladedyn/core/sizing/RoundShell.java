package io.github.bladedyn.core.sizing;

import io.github.bladedyn.material.Laminate;
import io.github.bladedyn.material.Ply;
import io.github.bladedyn.section.Outline;

/**
 * The buckling of a solid circular wall in bending, at the stress
 *
 * <pre>
 * σ = γ Φ (t / r) √(E₁ E₂ / 3 (1 − ν₁ ν₂))
 * Φ² = min(1, 2 G (1 + √(ν₁ ν₂)) / √(E₁ E₂))
 * γ = 1 − 0.731 (1 − exp(−√(r / t) / 16))
 * </pre>
 *
 * <p>The moduli are the wall's equivalent ones. Φ is for the chequered mode of an orthotropic wall,
 * and γ is the allowance for imperfections of NASA SP-8007.
 */
final class RoundShell {
  /** How far from a circle, in diameters, an outline may be. */
  private static final double ROUNDNESS = 0.01;

  private RoundShell() {}

  static boolean fits(Outline outline) {
    return Math.abs(outline.perimeter() / Math.PI - 1) < 2 * ROUNDNESS
        && outline.points().stream()
            .allMatch(
                point ->
                    Math.abs(
                            Math.sqrt(Math.pow(point.along() - 0.5, 2) + Math.pow(point.above(), 2))
                                - 0.5)
                        < ROUNDNESS);
  }

  /** The shortening at which a wall buckles. Its plies lie along the span. */
  static double criticalStrain(Laminate wall, double diameter) {
    double[][] stiffness = wall.a();
    double along = stiffness[0][0];
    double across = stiffness[1][1];
    double poisson = stiffness[0][1];
    double shear = stiffness[2][2];
    double thickness =
        wall.plies().stream()
            .filter(ply -> ply.material().isStructural())
            .mapToDouble(Ply::thickness)
            .sum();
    double mean = Math.sqrt(along * across);
    double nu = poisson / mean;
    double softening = 1 - nu * nu;
    double chequered = Math.sqrt(Math.min(1, 2 * shear * (1 + nu) / (mean * softening)));
    double slenderness = (diameter - wall.thickness()) / (2 * thickness);
    double knockdown = 1 - 0.731 * (1 - Math.exp(-Math.sqrt(slenderness) / 16));
    return knockdown * chequered / slenderness * Math.sqrt(across / (along * 3 * softening));
  }
}
