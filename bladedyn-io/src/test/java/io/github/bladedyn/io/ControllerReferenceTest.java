package io.github.bladedyn.io;

import static io.github.bladedyn.Units.DEGREE;
import static io.github.bladedyn.Units.RPM;
import static io.github.bladedyn.io.Fixtures.example;
import static io.github.bladedyn.io.Fixtures.reference;
import static io.github.bladedyn.validation.Topic.TURBINES;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.bladedyn.aero.control.ControllerTuning;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.control.BaselineController;
import io.github.bladedyn.control.Control;
import io.github.bladedyn.control.Controller;
import io.github.bladedyn.control.Demands;
import io.github.bladedyn.control.Drivetrain;
import io.github.bladedyn.control.Measurements;
import io.github.bladedyn.control.PitchLaw;
import io.github.bladedyn.internal.Curve;
import io.github.bladedyn.series.TimeSeries;
import io.github.bladedyn.validation.Claim;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ControllerReferenceTest {
  private static final String REPLAY =
      "NREL 5 MW baseline law, fed OpenFAST's generator speed in steps of wind: ";
  private static final Claim PITCH =
      Claim.of(TURBINES, REPLAY + "pitch", "OpenFAST 5.0 with the law as a library")
          .within(0.2, "°");
  private static final Claim TORQUE =
      Claim.of(TURBINES, REPLAY + "torque", "OpenFAST 5.0 with the law as a library")
          .withinPercent(2);
  private static final Claim GAINS =
      Claim.of(
              TURBINES,
              "NREL 5 MW tuned for 0.6 rad/s and 0.7: Kp and Ki from 0 to 22°",
              "Jonkman et al. (2009)")
          .withinPercent(15);

  private static final double RATIO = 97;
  private static final double EFFICIENCY = 0.944;
  private static final double STEP = 0.0125;
  private static final int STEPS_PER_SAMPLE = 8;

  private final BaselineController baseline =
      ControllerFiles.read(example("nrel5mw-controller.yaml"));

  /** The series has no generator speed, but its power and torque give that. */
  @Test
  void theBaselineLawRepeatsTheReference() {
    TimeSeries series = SeriesFiles.read(reference("turbine/series-steps.csv"));
    double[] pitches = series.values("pitch_deg");
    double[] torques = series.values("generator_torque_knm");
    double[] powers = series.values("power_kw");
    Curve speed =
        Curve.monotone(
            series.times(),
            IntStream.range(0, series.size())
                .mapToDouble(i -> powers[i] / EFFICIENCY / torques[i])
                .toArray());
    try (Controller.Running running = baseline.start(measured(speed, 0))) {
      for (int i = 0; i <= STEPS_PER_SAMPLE * (series.size() - 1); i++) {
        Demands demands = running.step(measured(speed, i * STEP));
        if (i % STEPS_PER_SAMPLE == 0) {
          PITCH
              .at(i * STEP)
              .check(demands.pitches().get(0) / DEGREE, pitches[i / STEPS_PER_SAMPLE]);
          TORQUE.at(i * STEP).check(demands.torque() / 1000, torques[i / STEPS_PER_SAMPLE]);
        }
      }
    }
  }

  private static Measurements measured(Curve speed, double time) {
    return Measurements.at(time, STEP, List.of(new Measurements.OfBlade(0, 0, 0)))
        .gearRatio(RATIO)
        .generator(speed.at(time), 0, 0)
        .build();
  }

  @Test
  void tuningGivesTheGainsOfTheReport() {
    BladeDescription deck =
        BladeFiles.read(
            reference("turbine/NREL5MW_Turbine.fst"), ReadOptions.defaults().forAerodynamics());
    Blade blade = deck.toBlade(Fixtures.INTEGRATOR);
    assertThatThrownBy(() -> ControllerTuning.of(deck, blade)).hasMessageContaining("rated power");
    Control control =
        Control.variableSpeed(6.9 * RPM, 12.1 * RPM)
            .withRatedPower(5e6)
            .withDrivetrain(new Drivetrain(EFFICIENCY, 0));
    PitchLaw tuned =
        ControllerTuning.of(deck.withControl(control), blade)
            .withFrequency(0.6)
            .withDamping(0.7)
            .controller()
            .pitch()
            .orElseThrow();
    PitchLaw report = baseline.pitch().orElseThrow();
    for (int degrees = 0; degrees <= 22; degrees += 2) {
      double pitch = degrees * DEGREE;
      double divisor = 1 + pitch / report.halvingPitch();
      GAINS
          .at(degrees)
          .check(tuned.proportional().at(pitch), report.proportional().at(0) / divisor);
      GAINS.at(degrees).check(tuned.integral().at(pitch), report.integral().at(0) / divisor);
    }
  }
}
