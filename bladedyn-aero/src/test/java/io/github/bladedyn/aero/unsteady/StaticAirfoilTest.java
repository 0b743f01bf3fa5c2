package io.github.bladedyn.aero.unsteady;

import io.github.bladedyn.airfoil.UnsteadyAirfoil;
import io.github.bladedyn.testkit.UnsteadyAirfoilContract;

class StaticAirfoilTest extends UnsteadyAirfoilContract {
  @Override
  protected UnsteadyAirfoil model() {
    return UnsteadyAirfoil.none();
  }
}
