package io.github.bladedyn.example;

import io.github.bladedyn.modal.BladeFeature;
import io.github.bladedyn.modal.ModalSolver;
import io.github.bladedyn.testkit.ModalSolverContract;
import java.util.Set;

class RitzSolverTest extends ModalSolverContract {
  @Override
  protected ModalSolver solver() {
    return new RitzSolver();
  }

  @Override
  protected Set<BladeFeature> features() {
    return Set.of(BladeFeature.ROTATION);
  }
}
