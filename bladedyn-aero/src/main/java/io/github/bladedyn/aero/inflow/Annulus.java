package io.github.bladedyn.aero.inflow;

import io.github.bladedyn.ConvergenceException;
import io.github.bladedyn.airfoil.Coefficients;
import io.github.bladedyn.airfoil.PolarBlend;
import io.github.bladedyn.internal.Angles;
import io.github.bladedyn.rotor.ElementFlow;
import io.github.bladedyn.rotor.Induction;

/**
 * The balance of one annulus. At an inflow angle φ, with s = sin φ, c = cos φ and q = σ / 4F,
 * momentum gives the undisturbed speeds that would lead to a relative speed W:
 *
 * <pre>
 * Vx / W = s + q Cn / |s|      Vy / W = c − q Ct / |s|
 * </pre>
 *
 * <p>The solution is the φ at which that vector points along the true (Vy, Vx). It is never more
 * than 90° from (c, s), because drag only lengthens it. So a root lies within 90° of the angle that
 * the flow has with no wake, on a side that the residual there tells, in every quadrant.
 *
 * <p>Beyond a = 0.4 the thrust follows Buhl's parabola, which reaches CT = 2 at a = 1. From there
 * it goes on as 2 + 4 F a (a − 1), which becomes momentum theory again for a fan in still air.
 * Where the flow through the annulus nearly stops, a tenth of the undisturbed flow still carries
 * the swirl, and never less than 0.005 W. With these two rules, the loads are continuous as the
 * wind falls to nothing and reverses.
 */
final class Annulus {
  private static final double LEAST_FLOW = 0.1;
  private static final double LEAST_SINE = 0.005;
  private static final double TOLERANCE = 1e-12;
  private static final double FIRST_STEP = 0.1;
  private static final double USUAL_SLOPE = 2;
  private static final int MOST_STEPS = 200;

  /** From an estimate: the few steps that are tried, and a tolerance that suits a step in time. */
  private static final int MOST_NEAR_STEPS = 6;

  private static final double NEAR_TOLERANCE = 1e-8;

  private final PolarBlend polars;
  private final PrandtlLoss loss;
  private final boolean hasSwirl;
  private final boolean hasDrag;
  private final double solidity;
  private final double setting;
  private final double normalSpeed;
  private final double tangentialSpeed;
  private final double speed;
  private boolean hasHighThrust = true;

  // Of the last angle tried: the vector above is (along, through) / flux.
  private double sin;
  private double cos;
  private double through;
  private double along;
  private double flux;
  private double length;

  Annulus(ElementFlow flow, PrandtlLoss loss, boolean hasSwirl, boolean hasDrag) {
    this.loss = loss;
    this.hasSwirl = hasSwirl;
    this.hasDrag = hasDrag;
    polars = flow.polars();
    solidity = flow.solidity();
    setting = flow.setting();
    speed = flow.speed();
    normalSpeed = flow.normalSpeed();
    tangentialSpeed = flow.tangentialSpeed();
  }

  Induction solve() {
    if (!findsRoot()) {
      // Only plain momentum is sure of its bracket, however heavily the annulus is loaded.
      hasHighThrust = false;
      if (!findsRoot()) {
        throw new ConvergenceException("blade-element momentum found no inflow angle");
      }
    }
    return induction();
  }

  /** The solution that continues from an estimate, or else the usual one. */
  Induction solveFrom(double axial, double tangential) {
    return findsRootNear(Angles.atan2(normalSpeed - axial, tangentialSpeed + tangential))
        ? induction()
        : solve();
  }

  private Induction induction() {
    double relative = length == 0 ? speed : speed * flux / length;
    return new Induction(
        normalSpeed - relative * sin, hasSwirl ? relative * cos - tangentialSpeed : 0);
  }

  /**
   * The secant method, which steps out from the angle with no wake until it has passed the root,
   * and bisects whenever it would leave the bracket or fails to close in.
   */
  private boolean findsRoot() {
    double start = Angles.atan2(normalSpeed, tangentialSpeed);
    double last = start;
    double atLast = residual(start);
    double direction = -Math.signum(atLast);
    double near = start;
    double far = start + direction * Math.PI / 2;
    boolean passed = false;
    double step = Math.min(FIRST_STEP, Math.abs(atLast) / USUAL_SLOPE);
    double stepBefore = Math.PI;
    double angle = start + direction * step;
    for (int count = 0; count < MOST_STEPS && Math.abs(atLast) > TOLERANCE; count++) {
      double now = residual(angle);
      if (direction * now < 0) {
        near = angle;
      } else {
        far = angle;
        passed = true;
      }
      if (Math.abs(now) <= TOLERANCE || Math.abs(far - near) <= TOLERANCE) {
        return (passed || Math.abs(now) <= TOLERANCE) && pointsForward();
      }
      double next = angle - now * (angle - last) / (now - atLast);
      double limit = passed ? stepBefore / 2 : Math.max(FIRST_STEP, 2 * step);
      if (!((next - near) * (far - next) > 0 && Math.abs(next - angle) <= limit)) {
        double half = Math.abs(far - near) / 2;
        next = near + direction * (passed ? half : Math.min(half, 2 * step));
      }
      stepBefore = count == 0 ? Math.PI : step;
      step = Math.abs(next - angle);
      last = angle;
      atLast = now;
      angle = next;
    }
    return Math.abs(atLast) <= TOLERANCE && pointsForward();
  }

  /**
   * The plain secant method, while the residual rises with the angle as it does at a stable root.
   */
  private boolean findsRootNear(double start) {
    double angle = start;
    double now = residual(angle);
    double slope = USUAL_SLOPE;
    for (int count = 0; count < MOST_NEAR_STEPS && Math.abs(now) > NEAR_TOLERANCE; count++) {
      double step = -now / slope;
      if (!(slope > 0 && Math.abs(step) < FIRST_STEP)) {
        return false;
      }
      double before = now;
      angle += step;
      now = residual(angle);
      slope = (now - before) / step;
    }
    return Math.abs(now) <= NEAR_TOLERANCE && pointsForward();
  }

  private boolean pointsForward() {
    return along * tangentialSpeed + through * normalSpeed >= 0;
  }

  /** The sine of the angle from the true flow to the one that an inflow angle calls for. */
  private double residual(double angle) {
    sin = Math.sin(angle);
    cos = Math.cos(angle);
    Coefficients found = polars.nearest(angle - setting);
    double drag = hasDrag ? Math.max(0, found.drag()) : 0;
    double size = Math.max(Math.abs(sin), 1e-100);
    double factor = loss.at(size);
    double normal = solidity * (found.lift() * cos + drag * sin);
    double driving = hasSwirl ? solidity * (found.lift() * sin - drag * cos) : 0;
    double side = Math.signum(normal);
    double oncoming = side * oncoming(side * sin, size, Math.abs(normal), factor);
    flux =
        hasHighThrust
            ? Math.max(Math.max(size, LEAST_SINE), LEAST_FLOW * Math.abs(oncoming))
            : size;
    through = flux * (normal == 0 ? sin : oncoming);
    along = flux * cos - driving / (4 * factor);
    length = Math.sqrt(through * through + along * along);
    return length == 0 ? 0 : (through * tangentialSpeed - along * normalSpeed) / (length * speed);
  }

  /** Vx / W for a downwind force σ Cn, and a sine s of the inflow angle. */
  private double oncoming(double s, double size, double force, double factor) {
    double plain = s + force / (4 * factor * size);
    if (!hasHighThrust || (s > 0 ? plain <= s / 0.6 : plain <= 0)) {
      return plain;
    }
    if (s > 0) {
      return (5.0 / 3 - factor) * s + Math.sqrt(force / 2 - factor * (4.0 / 3 - factor) * s * s);
    }
    return factor * s + Math.sqrt(force / 2 - factor * (2 - factor) * s * s);
  }
}
