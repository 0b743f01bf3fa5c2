package io.github.bladedyn.example;

import io.github.bladedyn.control.Controller;
import io.github.bladedyn.control.Demands;
import io.github.bladedyn.control.Measurements;

/** A controller for the NREL 5 MW that uses only the public API. */
final class SimplePitch implements Controller {
  private static final long serialVersionUID = 1L;

  @Override
  public Running start(Measurements first) {
    double[] integral = {first.pitch()};
    return now -> {
      double speed = now.generatorSpeed();
      double error = speed - 122.9;
      integral[0] = Math.max(0, Math.min(1.5, integral[0] + 0.003 * error * now.step()));
      double pitch = Math.max(0, Math.min(1.5, integral[0] + 0.007 * error));
      return Demands.ofTorque(Math.min(43_094, 2.85 * speed * speed)).withPitch(pitch);
    };
  }
}
