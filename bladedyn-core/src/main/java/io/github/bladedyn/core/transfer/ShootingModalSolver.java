package io.github.bladedyn.core.transfer;

import io.github.bladedyn.internal.Require;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.modal.ModalSolver;
import io.github.bladedyn.modal.Modes;

/**
 * Modes by fourth-order Runge-Kutta shooting, after Beaulieu and Noiseux of IREQ: coupled flap and
 * edge bending of a twisted, tapered, rotating Euler-Bernoulli blade, with torsion and extension
 * each solved on its own beside them. The result warns of whatever else the blade has.
 *
 * <p>It integrates displacement, slope, moment and shear, which are continuous across a step in
 * stiffness. A Riccati form keeps it well conditioned at any frequency and rotor speed, and the
 * roots are counted, so that none is missed or repeated. By default the steps are halved until the
 * estimated error of every frequency is below 1e-5, and the frequencies are then extrapolated.
 */
public final class ShootingModalSolver implements ModalSolver {
  private static final long serialVersionUID = 1L;

  /** Zero for as many as it takes. */
  private final int steps;

  /** A solver that converges by itself. */
  public ShootingModalSolver() {
    this(0);
  }

  private ShootingModalSolver(int steps) {
    this.steps = steps;
  }

  /**
   * A solver that takes a fixed number of equal steps, from 1 to 100,000, cut again at every
   * station and point mass. It is for studying convergence, and its result is as coarse as its
   * steps.
   */
  public ShootingModalSolver withSteps(int count) {
    Require.between("steps", count, 1, 100_000);
    return new ShootingModalSolver(count);
  }

  @Override
  public Modes solve(ModalProblem problem) {
    return Scheme.RUNGE_KUTTA.solve(problem, steps);
  }
}
