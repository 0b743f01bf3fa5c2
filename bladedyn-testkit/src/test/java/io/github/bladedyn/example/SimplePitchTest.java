package io.github.bladedyn.example;

import io.github.bladedyn.control.Controller;
import io.github.bladedyn.testkit.ControllerContract;

class SimplePitchTest extends ControllerContract {
  @Override
  protected Controller controller() {
    return new SimplePitch();
  }

  @Override
  protected double ratedSpeed() {
    return 122.9 / 97;
  }

  @Override
  protected double gearRatio() {
    return 97;
  }
}
