package io.github.bladedyn.modal;

import java.io.Serializable;

/**
 * Finds the natural modes of a blade. Implementations are stateless, thread-safe and deterministic,
 * and give a converged answer with no mesh or step to choose.
 */
@FunctionalInterface
public interface ModalSolver extends Serializable {
  /**
   * The lowest modes, as many as the problem asks for, with none missed or repeated.
   *
   * @throws io.github.bladedyn.UnstableBladeException if the blade is unstable at that speed
   * @throws io.github.bladedyn.ConvergenceException if the solver cannot reach its tolerance
   */
  Modes solve(ModalProblem problem);
}
