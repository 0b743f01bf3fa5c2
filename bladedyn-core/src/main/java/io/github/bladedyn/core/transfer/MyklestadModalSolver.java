package io.github.bladedyn.core.transfer;

import io.github.bladedyn.internal.Require;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.modal.ModalSolver;
import io.github.bladedyn.modal.Modes;

/**
 * Modes by the tables of Myklestad (bending) and Holzer (torsion and extension), as in §4.4 and
 * §4.5 of the Alternative Energy Institute's report on elastic twist. The blade is a chain of
 * massless segments, with half of each one's mass at either end. Flap, edge, torsion and extension
 * are uncoupled: bending takes the principal stiffnesses and ignores twist, and torsion is about
 * the shear centre. The result warns of whatever else the blade has.
 *
 * <p>The roots are counted, so that none is missed or repeated. By default the segments are halved
 * until the estimated error of every frequency is below 2e-4, and the frequencies are then
 * extrapolated, which removes most of that error.
 */
public final class MyklestadModalSolver implements ModalSolver {
  private static final long serialVersionUID = 1L;

  /** Zero for as many as it takes. */
  private final int segments;

  /** A solver that converges by itself. */
  public MyklestadModalSolver() {
    this(0);
  }

  private MyklestadModalSolver(int segments) {
    this.segments = segments;
  }

  /**
   * A solver with a fixed number of equal segments, from 1 to 100,000; the report uses ten. They
   * are cut again at steps and point masses, and each has the mean mass and compliance of its
   * length.
   */
  public MyklestadModalSolver withSegments(int count) {
    Require.between("segments", count, 1, 100_000);
    return new MyklestadModalSolver(count);
  }

  @Override
  public Modes solve(ModalProblem problem) {
    return Scheme.LUMPED.solve(problem, segments);
  }
}
