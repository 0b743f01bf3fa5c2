package io.github.bladedyn.aero.control;

import static io.github.bladedyn.Units.DEGREE;

import io.github.bladedyn.control.Controller;
import io.github.bladedyn.control.Manoeuvre;
import io.github.bladedyn.testkit.ControllerContract;
import java.util.List;

/** The built-in controller with held speeds, tables of gains, an actuator, offsets and a stop. */
class TunedContractTest extends ControllerContract {
  private static final Controller TUNED =
      ControllerTuningTest.tuning(ControllerTuningTest.PITCHING)
          .controller()
          .withPitchOffsets(List.of(0.0, DEGREE, 0.0))
          .plusAt(0, Manoeuvre.emergencyStop(8 * DEGREE, 1));

  @Override
  protected Controller controller() {
    return TUNED;
  }

  @Override
  protected double ratedSpeed() {
    return ControllerTuningTest.PITCHING.greatestSpeed();
  }

  @Override
  protected List<Integer> bladeCounts() {
    return List.of(3);
  }
}
