package io.github.bladedyn.io;

import static io.github.bladedyn.Units.DEGREE;
import static io.github.bladedyn.Units.RPM;
import static io.github.bladedyn.io.Fixtures.example;
import static io.github.bladedyn.io.Fixtures.reference;
import static io.github.bladedyn.validation.Topic.TURBINES;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.bladedyn.aero.control.ControllerTuning;
import io.github.bladedyn.aero.inflow.DefaultInflow;
import io.github.bladedyn.aero.inflow.OyeInflow;
import io.github.bladedyn.aero.performance.PowerCurve;
import io.github.bladedyn.aero.wind.KaimalTurbulence;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.control.BaselineController;
import io.github.bladedyn.control.Control;
import io.github.bladedyn.control.Drivetrain;
import io.github.bladedyn.core.dynamics.CoupledIntegrator;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.rotor.OperatingPoint;
import io.github.bladedyn.series.TimeSeries;
import io.github.bladedyn.validation.Claim;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Flexible turbines of very different sizes, under the controller that is tuned by default. */
class TunedTurbinesTest {
  private static final Claim SPEED =
      Claim.of(
              TURBINES,
              "tuned controllers of 20 kW, 5 MW and 22 MW: rotor speed in class A turbulence",
              "the rated speed")
          .withinPercent(15);

  private static BladeDescription read(Path file) {
    return BladeFiles.read(file, ReadOptions.defaults().forAerodynamics());
  }

  private static void holdsItsSpeed(BladeDescription turbine, double wind, double duration) {
    Blade blade = turbine.toBlade(Fixtures.INTEGRATOR);
    OperatingPoint point = PowerCurve.of(turbine).pointAt(wind);
    BaselineController tuned = ControllerTuning.of(turbine, blade).controller();
    DynamicProblem problem =
        DynamicProblem.of(turbine, blade, point, DefaultInflow.inMotion(turbine.wake()))
            .withController(tuned)
            .withDynamicInflow(new OyeInflow())
            .withWind(KaimalTurbulence.normal(0.16).withSeed(1))
            .lasting(duration);
    TimeSeries series = new CoupledIntegrator().simulate(problem).series();
    DoubleSummaryStatistics rpm = Arrays.stream(series.values("rpm")).summaryStatistics();
    SPEED.check(rpm.getMin() * RPM, point.rotorSpeed());
    SPEED.check(rpm.getMax() * RPM, point.rotorSpeed());
    // Pitch that hunts moves at its greatest rate for much of the time.
    double[] pitch = series.values("pitch_deg");
    double travel =
        IntStream.range(1, pitch.length).mapToDouble(i -> Math.abs(pitch[i] - pitch[i - 1])).sum();
    assertThat(travel / series.duration())
        .isLessThan(tuned.pitch().orElseThrow().greatestRate() / DEGREE / 5);
  }

  /** Its blades flap at 1.4 times per revolution, which a quick loop would set hunting. */
  @Test
  void aSmallRotor() {
    Control control =
        Control.variableSpeed(30 * RPM, 69 * RPM).withPitch(3 * DEGREE).withRatedPower(20e3);
    holdsItsSpeed(read(example("pse-turbine.yaml")).withControl(control), 16, 20);
  }

  /** Its shaft's mode is at 1.7 Hz. A quick actuator lets the pitch drive that. */
  @Test
  void theNrel5MwJustAboveRated() {
    Control control =
        Control.variableSpeed(6.9 * RPM, 12.1 * RPM)
            .withRatedPower(5e6)
            .withDrivetrain(new Drivetrain(0.944, 0));
    holdsItsSpeed(read(reference("turbine/NREL5MW_Turbine.fst")).withControl(control), 13, 100);
  }

  @Test
  void theIea22MwAtCutOut() {
    holdsItsSpeed(read(reference("windio/IEA-22-280-RWT.yaml")), 25, 100);
  }
}
