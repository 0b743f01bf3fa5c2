package io.github.bladedyn.aero.control;

import static io.github.bladedyn.Units.DEGREE;
import static io.github.bladedyn.validation.Topic.CLOSED_FORMS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.aero.Rotors;
import io.github.bladedyn.aero.performance.Performance;
import io.github.bladedyn.aero.performance.PowerCurve;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.Station;
import io.github.bladedyn.control.BaselineController;
import io.github.bladedyn.control.Control;
import io.github.bladedyn.control.Controller;
import io.github.bladedyn.control.Demands;
import io.github.bladedyn.control.Drivetrain;
import io.github.bladedyn.control.LookupTable;
import io.github.bladedyn.control.Measurements;
import io.github.bladedyn.control.RatedSpeed;
import io.github.bladedyn.load.Atmosphere;
import io.github.bladedyn.rotor.OperatingPoint;
import io.github.bladedyn.rotor.RotorLoads;
import io.github.bladedyn.section.SectionProperties;
import io.github.bladedyn.series.TimeSeries;
import io.github.bladedyn.support.Driveline;
import io.github.bladedyn.support.Support;
import io.github.bladedyn.testkit.Decay;
import io.github.bladedyn.validation.Claim;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each tuned controller drives one rigid inertia, under the rotor's steady torque. */
class ControllerTuningTest {
  private static final Claim RESPONSE =
      Claim.of(
              CLOSED_FORMS,
              "tuned controller: frequency and damping of the speed",
              "an oscillator of one inertia")
          .withinPercent(3);

  private static final Performance RIGID = Performance.of(Rotors.tapered());
  private static final SectionProperties SECTION =
      SectionProperties.builder().massPerLength(60).flapStiffness(5e7).edgeStiffness(2e8).build();
  private static final Blade BLADE =
      Blade.of(List.of(Station.of(0, SECTION), Station.of(19, SECTION))).withHubRadius(1);

  private static final double RATIO = 30;
  private static final double GEARBOX = 0.96;
  private static final Driveline DRIVELINE =
      Driveline.none()
          .withHubInertia(2e4)
          .withGearbox(RATIO, GEARBOX)
          .withGeneratorInertia(50)
          .withGeneratorLosses(new Drivetrain(0.95, 2e3));

  /** Three uniform rods from 1 to 20 m, the hub and the generator. */
  private static final double INERTIA = 60 * (8000 - 1) + 2e4 + 50 * RATIO * RATIO;

  private static final Control STALLING =
      Control.variableSpeed(2, 3.4).withDrivetrain(DRIVELINE.losses());
  static final Control PITCHING = STALLING.withRatedPower(400e3);

  private static PowerCurve curve(Control control) {
    return PowerCurve.of(RIGID, control, Atmosphere.standard());
  }

  static ControllerTuning tuning(Control control) {
    return ControllerTuning.of(curve(control), BLADE, Support.none().withDriveline(DRIVELINE));
  }

  private static LookupTable table(double... rows) {
    return new LookupTable(
        IntStream.range(0, rows.length / 2).mapToObj(i -> rows[2 * i]).toList(),
        IntStream.range(0, rows.length / 2).mapToObj(i -> rows[2 * i + 1]).toList());
  }

  /** The rotor's points at each step, from a first one in which the generator has some torque. */
  private static List<OperatingPoint> run(
      Controller controller,
      ToDoubleFunction<OperatingPoint> air,
      OperatingPoint first,
      double step,
      int steps) {
    List<OperatingPoint> points = new ArrayList<>();
    OperatingPoint point = first;
    double torque = air.applyAsDouble(first) * GEARBOX / RATIO;
    try (Controller.Running running = controller.start(measured(point, torque, 0, step))) {
      for (int i = 0; i < steps; i++) {
        Demands demands = running.step(measured(point, torque, i * step, step));
        torque = demands.torque();
        point = point.atPitch(demands.pitches().get(0));
        double surplus =
            air.applyAsDouble(point) - RATIO * torque * (torque > 0 ? 1 / GEARBOX : GEARBOX);
        double slope = demands.torqueSlope() * RATIO * RATIO / GEARBOX;
        point = point.atRotorSpeed(point.rotorSpeed() + surplus / (INERTIA / step + slope));
        points.add(point);
      }
    }
    return points;
  }

  private static Measurements measured(
      OperatingPoint point, double torque, double time, double step) {
    return Measurements.at(time, step, List.of(new Measurements.OfBlade(point.pitch(), 0, 0)))
        .gearRatio(RATIO)
        .rotor(point.rotorSpeed(), 0, 0)
        .generator(RATIO * point.rotorSpeed(), torque, 0)
        .wind(point.windSpeed(), 0, 0)
        .build();
  }

  /** Where the rotor settles, from 4 % too slow and 2° too coarse if it can pitch. */
  private static OperatingPoint settled(BaselineController controller, OperatingPoint steady) {
    OperatingPoint first =
        steady
            .atRotorSpeed(0.96 * steady.rotorSpeed())
            .atPitch(steady.pitch() + (controller.pitch().isPresent() ? 2 * DEGREE : 0));
    int steps = 800;
    return run(controller, point -> RIGID.at(point).torque(), first, 0.1, steps).get(steps - 1);
  }

  static Stream<Control> controls() {
    Control early = STALLING.withSpeeds(2, 5).withTipSpeedRatio(7).withRatedPower(400e3);
    return Stream.of(
        PITCHING,
        PITCHING.withTipSpeedRatio(6).withPitch(-DEGREE).withRatedSpeed(RatedSpeed.GREATEST),
        PITCHING.withTorqueGain(7e3),
        PITCHING.withPitchTable(table(4, 3 * DEGREE, 7, 0, 9, 0, 13, 4 * DEGREE)),
        PITCHING.withSpeedTable(table(3, 2, 6, 2.2, 10, 3.4, 25, 3.4)),
        PITCHING.withSpeeds(3.4, 3.4),
        early.withRatedSpeed(RatedSpeed.REACHED).withPeakShaving(0.8),
        early.withRatedSpeed(RatedSpeed.GREATEST),
        PITCHING
            .withSpeeds(3.2, 3.4)
            .withTorqueTable(table(3.2, 0, 3.4, 4e5))
            .withRatedSpeed(RatedSpeed.REACHED),
        STALLING,
        STALLING.withSpeeds(3, 3),
        STALLING.withSpeeds(3, 3.15).withTorqueTable(table(3, 0, 3.15, 4e5)));
  }

  @ParameterizedTest
  @MethodSource("controls")
  void itsSteadyStatesAreThoseOfThePowerCurve(Control control) {
    BaselineController tuned = tuning(control).controller();
    assertThat(tuned.warnings()).hasSize(control.equals(STALLING.withSpeeds(3, 3)) ? 1 : 0);
    assertThat(tuned.pitch().isPresent()).isEqualTo(control.ratedPower().isPresent());
    PowerCurve curve = curve(control);
    for (double wind : new double[] {4.5, 7.5, 10.2, 14, 22}) {
      OperatingPoint steady = curve.pointAt(wind);
      OperatingPoint found = settled(tuned, steady);
      assertThat(found.rotorSpeed())
          .as("%s", steady)
          .isCloseTo(steady.rotorSpeed(), withinPercentage(0.5));
      assertThat(found.pitch()).as("%s", steady).isCloseTo(steady.pitch(), within(0.1 * DEGREE));
    }
  }

  @ParameterizedTest
  @CsvSource({"14, 2, 0.15", "20, 4, 0.1"})
  void theSpeedRingsAsAskedInAFrozenWake(double wind, double frequency, double damping) {
    BaselineController tuned =
        tuning(PITCHING).withFrequency(frequency).withDamping(damping).controller();
    Controller prompt =
        BaselineController.of(tuned.torque()).withPitch(tuned.pitch().orElseThrow());
    RotorLoads steady = curve(PITCHING).at(wind);
    Performance frozen = RIGID.withWakeOf(steady);
    assertThat(frozen.at(steady.point()).torque())
        .isCloseTo(steady.torque(), withinPercentage(1e-9));
    double speed = steady.point().rotorSpeed();
    double step = 0.01 / frequency;
    List<OperatingPoint> points =
        run(
            prompt,
            point -> frozen.at(point).torque(),
            steady.point().atRotorSpeed(1.002 * speed),
            step,
            2700);
    Decay decay =
        Decay.of(
            TimeSeries.at(IntStream.range(0, points.size()).mapToDouble(i -> i * step).toArray())
                .with(
                    "error", points.stream().mapToDouble(at -> at.rotorSpeed() - speed).toArray()),
            "error");
    double turn = Math.hypot(2 * Math.PI, decay.logDecrement());
    RESPONSE.check(decay.frequencyHz() * turn, frequency);
    double ofAir =
        (steady.torque() - frozen.at(steady.point().atRotorSpeed(1.001 * speed)).torque())
            / (0.001 * speed);
    RESPONSE.check(
        decay.logDecrement() / turn, damping + Math.max(0, ofAir) / (2 * frequency * INERTIA));
  }

  @Test
  void anInductionGeneratorDrivesTheRotorInACalm() {
    Control induction = STALLING.withSpeeds(3, 3.15).withTorqueTable(table(3, 0, 3.15, 4e5));
    OperatingPoint found =
        settled(tuning(induction).controller(), OperatingPoint.inWind(1).atRotorSpeed(3));
    double drag = RIGID.at(found).torque();
    assertThat(drag).isNegative();
    assertThat(found.rotorSpeed() - 3).isCloseTo(drag * 0.15 / 4e5, withinPercentage(0.1));
  }

  @Test
  void whereItDepartsFromThePowerCurveItSaysSo() {
    assertThat(tuning(PITCHING.withSpeeds(2, 5).withTipSpeedRatio(7)).controller().warnings())
        .singleElement()
        .asString()
        .contains("speeds up to 47.75 rpm before it pitches");
    assertThat(tuning(PITCHING.withRatedPower(1e8)).controller().warnings())
        .singleElement()
        .asString()
        .contains("does not pitch");
    assertThat(tuning(PITCHING.withDrivetrain(Drivetrain.LOSSLESS)).controller().warnings())
        .singleElement()
        .asString()
        .contains("362.8 kW and not the rated 400 kW");
    assertThat(tuning(PITCHING).withFrequency(4).controller().warnings())
        .singleElement()
        .asString()
        .contains("above once per revolution");
  }

  @Test
  void aTurbineWithNoControlIsToldWhatToGive() {
    BladeDescription turbine =
        BladeDescription.of(BLADE).atRotorSpeed(3).withUnreadControl("it is a library");
    assertThatThrownBy(() -> ControllerTuning.of(turbine, BLADE))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("it is a library", "range of rotor speeds", "rated power");
    assertThatThrownBy(() -> tuning(STALLING.withPitchTable(table(10, 0, 25, 0.4))).controller())
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("rated power");
  }
}
