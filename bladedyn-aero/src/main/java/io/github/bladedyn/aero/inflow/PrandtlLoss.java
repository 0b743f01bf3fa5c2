package io.github.bladedyn.aero.inflow;

import io.github.bladedyn.rotor.BladeElement;

/**
 * Prandtl's factor F = (2/π) acos exp(−B d / (2 r |sin φ|)), once for the tip and once for the hub.
 * Here d is the distance along the blade to that end, and r is the element's radius for the tip and
 * the hub's own for the hub, as in CCBlade and AeroDyn.
 *
 * <p>The arc cosine would take half of the time of a solution. So F, which is smooth in the square
 * root of the exponent, is looked up in that, to 1e-10.
 */
final class PrandtlLoss {
  /** Beyond this root of the exponent, F is 1 to the last digit. */
  private static final double WIDTH = 6;

  private static final int CELLS = 1024;
  private static final double[] CUBICS = cubics();

  /** The roots of the two exponents at a sine of 1, in cells. */
  private final double tip;

  private final double hub;

  PrandtlLoss(BladeElement element, boolean atTip, boolean atHub) {
    double half = element.bladeCount() / 2.0;
    double radius = element.hubRadius() + element.distanceFromRoot();
    tip = atTip ? cells(half * element.distanceToTip() / radius) : Double.POSITIVE_INFINITY;
    hub =
        atHub && element.hubRadius() > 0
            ? cells(half * element.distanceFromRoot() / element.hubRadius())
            : Double.POSITIVE_INFINITY;
  }

  private static double cells(double exponent) {
    return Math.sqrt(exponent) * (CELLS / WIDTH);
  }

  boolean isTotal() {
    return tip == 0 || hub == 0;
  }

  /** The product of both factors, for the size of the sine of the inflow angle. */
  double at(double sine) {
    // The root and the quotient do not wait for each other.
    double scale = Math.sqrt(sine) * (1 / sine);
    return factor(tip * scale) * factor(hub * scale);
  }

  private static double factor(double place) {
    if (place >= CELLS) {
      return 1;
    }
    int cell = 4 * (int) place;
    double t = place - (int) place;
    return CUBICS[cell] + t * (CUBICS[cell + 1] + t * (CUBICS[cell + 2] + t * CUBICS[cell + 3]));
  }

  /** Hermite's cubic in each cell, by its four coefficients. */
  private static double[] cubics() {
    double[] cubics = new double[4 * (CELLS + 1)];
    double step = WIDTH / CELLS;
    for (int cell = 0; cell <= CELLS; cell++) {
      double rise = exact(step * (cell + 1)) - exact(step * cell);
      double first = step * slope(step * cell);
      double last = step * slope(step * (cell + 1));
      cubics[4 * cell] = exact(step * cell);
      cubics[4 * cell + 1] = first;
      cubics[4 * cell + 2] = 3 * rise - 2 * first - last;
      cubics[4 * cell + 3] = first + last - 2 * rise;
    }
    return cubics;
  }

  private static double exact(double root) {
    return 2 / Math.PI * Math.atan(Math.sqrt(Math.expm1(2 * root * root)));
  }

  private static double slope(double root) {
    return 4
        / Math.PI
        * (root == 0 ? Math.sqrt(0.5) : root / Math.sqrt(Math.expm1(2 * root * root)));
  }
}
