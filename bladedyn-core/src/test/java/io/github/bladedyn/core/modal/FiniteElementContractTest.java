package io.github.bladedyn.core.modal;

import io.github.bladedyn.modal.BladeFeature;
import io.github.bladedyn.modal.ModalSolver;
import io.github.bladedyn.testkit.ModalSolverContract;
import java.util.EnumSet;
import java.util.Set;

class FiniteElementContractTest extends ModalSolverContract {
  @Override
  protected ModalSolver solver() {
    return new FiniteElementModalSolver();
  }

  @Override
  protected Set<BladeFeature> features() {
    return EnumSet.allOf(BladeFeature.class);
  }
}
