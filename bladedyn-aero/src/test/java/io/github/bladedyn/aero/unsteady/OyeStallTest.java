package io.github.bladedyn.aero.unsteady;

import static io.github.bladedyn.Units.DEGREE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.bladedyn.aero.Rotors;
import io.github.bladedyn.airfoil.AirfoilFlow;
import io.github.bladedyn.airfoil.PolarBlend;
import io.github.bladedyn.airfoil.UnsteadyAirfoil;
import io.github.bladedyn.testkit.UnsteadyAirfoilContract;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OyeStallTest extends UnsteadyAirfoilContract {
  @Override
  protected UnsteadyAirfoil model() {
    return new OyeStall();
  }

  /** At 20° the polar has 9/16 of the line's lift of 2, for which Kirchhoff's f is 1/4. */
  @Test
  void afterAStepIntoStallTheLiftFallsFromTheLine() {
    PolarBlend polars =
        PolarBlend.of(Map.of(Rotors.airfoil(-10, -1, 0, 10, 1, 0, 20, 1.125, 0), 1.0), 1e6);
    UnsteadyAirfoil.Equations section = model().on(polars, 3);
    double[] states = new double[1];
    double[] rates = new double[1];
    section.steady(new AirfoilFlow(5 * DEGREE, 45, 0), states);
    AirfoilFlow stalled = new AirfoilFlow(20 * DEGREE, 45, 0);
    section.rates(stalled, states, rates);
    assertThat(section.coefficients(stalled, states).lift()).isCloseTo(2, within(1e-12));
    assertThat(rates[0]).isCloseTo((0.25 - 1) / (6 * 1.5 / 45), within(1e-12));
  }
}
