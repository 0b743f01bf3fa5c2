package io.github.bladedyn.core.transfer;

import io.github.bladedyn.modal.BladeFeature;
import io.github.bladedyn.modal.ModalSolver;
import io.github.bladedyn.testkit.ModalSolverContract;
import java.util.EnumSet;
import java.util.Set;

class MyklestadContractTest extends ModalSolverContract {
  static final Set<BladeFeature> FEATURES =
      Set.copyOf(
          EnumSet.complementOf(
              EnumSet.of(
                  BladeFeature.TWIST,
                  BladeFeature.SHEAR,
                  BladeFeature.ASYMMETRY,
                  BladeFeature.CURVED_AXIS)));

  @Override
  protected ModalSolver solver() {
    return new MyklestadModalSolver();
  }

  @Override
  protected Set<BladeFeature> features() {
    return FEATURES;
  }

  @Override
  protected double tolerance() {
    return 1e-4;
  }
}
