package io.github.bladedyn.io;

import io.github.bladedyn.control.Controller;
import io.github.bladedyn.testkit.ControllerContract;

class BaselineContractTest extends ControllerContract {
  private static final Controller BASELINE =
      ControllerFiles.read(Fixtures.example("nrel5mw-controller.yaml"));

  @Override
  protected Controller controller() {
    return BASELINE;
  }

  @Override
  protected double ratedSpeed() {
    return 122.9096 / 97;
  }
}
