package io.github.bladedyn.core.dynamics;

import io.github.bladedyn.dynamics.FlapIntegrator;
import io.github.bladedyn.testkit.FlapIntegratorContract;

class GalerkinContractTest extends FlapIntegratorContract {
  @Override
  protected FlapIntegrator integrator() {
    return new GalerkinFlapIntegrator();
  }
}
