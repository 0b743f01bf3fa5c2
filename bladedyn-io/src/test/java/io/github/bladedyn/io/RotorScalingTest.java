package io.github.bladedyn.io;

import static io.github.bladedyn.io.Fixtures.INTEGRATOR;
import static io.github.bladedyn.io.Fixtures.SOLVER;
import static io.github.bladedyn.io.Fixtures.assertNear;
import static io.github.bladedyn.io.Fixtures.blade;
import static io.github.bladedyn.io.Fixtures.classical;
import static io.github.bladedyn.io.Fixtures.curved;
import static io.github.bladedyn.io.Fixtures.example;
import static io.github.bladedyn.io.Fixtures.resource;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.bladedyn.aero.inflow.BladeElementMomentum;
import io.github.bladedyn.aero.performance.Performance;
import io.github.bladedyn.aero.trade.RotorScaling;
import io.github.bladedyn.blade.BeamState;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.blade.Root;
import io.github.bladedyn.control.BaselineController;
import io.github.bladedyn.control.Control;
import io.github.bladedyn.control.Drivetrain;
import io.github.bladedyn.control.LowPass;
import io.github.bladedyn.control.Manoeuvre;
import io.github.bladedyn.control.PitchLaw;
import io.github.bladedyn.control.TorqueLaw;
import io.github.bladedyn.core.dynamics.CoupledIntegrator;
import io.github.bladedyn.core.statics.StaticSolver;
import io.github.bladedyn.dynamics.Channel;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.dynamics.RotorQuantity;
import io.github.bladedyn.dynamics.Simulation;
import io.github.bladedyn.load.BladeVector;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.rotor.OperatingPoint;
import io.github.bladedyn.rotor.Rotor;
import io.github.bladedyn.section.Offset;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A scaled rotor solved afresh must behave as the one that it came from. */
class RotorScalingTest {
  private static final double FACTOR = 2.5;

  @TempDir Path folder;

  private static double[] perRevolution(Blade blade, double speed) {
    return SOLVER
        .solve(ModalProblem.of(blade).atRotorSpeed(speed).atPitch(0.1).lowest(8))
        .all()
        .stream()
        .mapToDouble(mode -> mode.angularFrequency() / speed)
        .toArray();
  }

  private static void assertSameModes(Blade scaled, Blade given) {
    double[] expected = perRevolution(given, 3);
    double[] actual = perRevolution(scaled, 3 / FACTOR);
    IntStream.range(0, 8).forEach(i -> assertNear(actual[i], expected[i], 2e-3));
    assertNear(scaled.mass(), Math.pow(FACTOR, 3) * given.mass(), 1e-6);
  }

  @Test
  void aCurvedCoupledBladeOnSpringsKeepsItsFrequenciesPerRevolution() {
    Blade blade =
        curved()
            .withRoot(Root.clamped().withFlapSpring(3e7).withEdgeSpring(9e7).withTorsionSpring(2e6))
            .plus(
                PointMass.at(curved().length() / 2, 30)
                    .withOffset(new Offset(0.05, 0.2))
                    .withAxialOffset(0.3)
                    .withFlapInertia(4)
                    .withEdgeInertia(4)
                    .withTorsionInertia(5));
    assertSameModes(RotorScaling.by(FACTOR).apply(blade), blade);
  }

  @Test
  void soDoesEveryKindOfLayup() throws IOException {
    for (Path file :
        List.of(
            resource("version-1.yaml", folder),
            example("utrc-layup.yaml"),
            example("bir-b2.yaml"))) {
      BladeDescription given = BladeFiles.read(file);
      assertSameModes(
          RotorScaling.by(FACTOR).apply(given).toBladeFromLayup(INTEGRATOR),
          given.toBladeFromLayup(INTEGRATOR));
    }
  }

  @Test
  void aControlKeepsItsTipSpeedsAndItsPowerOverTheArea() {
    Control control =
        Control.variableSpeed(2, 4).withRatedPower(1e5).withDrivetrain(new Drivetrain(0.9, 1e3));
    assertThat(
            RotorScaling.by(2)
                .apply(BladeDescription.of(classical()).withControl(control))
                .control())
        .contains(
            Control.variableSpeed(1, 2)
                .withRatedPower(4e5)
                .withDrivetrain(new Drivetrain(0.9, 4e3)));
  }

  @Test
  void loadCasesBendItInProportion() throws IOException {
    BladeDescription given = BladeFiles.read(resource("version-1-loads.yaml", folder));
    BladeDescription scaled = RotorScaling.by(FACTOR).apply(given);
    assertThat(given.loadCases()).isNotEmpty();
    for (int i = 0; i < given.loadCases().size(); i++) {
      BeamState small =
          StaticSolver.largeDeflection()
              .solve(
                  given.toBlade(INTEGRATOR), given.loadCases().get(i).withGravity(BladeVector.ZERO))
              .at(given.length());
      BeamState large =
          StaticSolver.largeDeflection()
              .solve(
                  scaled.toBlade(INTEGRATOR),
                  scaled.loadCases().get(i).withGravity(BladeVector.ZERO))
              .at(scaled.length());
      assertThat(large.flap()).isCloseTo(FACTOR * small.flap(), within(1e-7));
      assertThat(large.edge()).isCloseTo(FACTOR * small.edge(), within(1e-7));
      assertThat(large.twist()).isCloseTo(small.twist(), within(1e-7));
    }
  }

  @Test
  void aTurbineKeepsItsFlexiblePowerCoefficientAndItsYawResponse() {
    BladeDescription given = BladeFiles.read(example("pse-turbine.yaml"));
    BladeDescription scaled = RotorScaling.toDiameter(given, 33);
    double factor = 16.5 / Rotor.of(given).sweptRadius();
    assertNear(Rotor.of(scaled).sweptRadius(), 16.5, 1e-9);
    ToDoubleFunction<BladeDescription> power =
        turbine ->
            Performance.of(Rotor.of(turbine))
                .flexible(turbine.toBlade(INTEGRATOR))
                .at(OperatingPoint.of(turbine, 10))
                .power();
    assertNear(power.applyAsDouble(scaled), factor * factor * power.applyAsDouble(given), 1e-3);
    // The nacelle keeps its share of the inertia in yaw.
    assertNear(
        scaled.support().yawInertia() / scaled.toBlade(INTEGRATOR).secondMassMoment(),
        given.support().yawInertia() / given.toBlade(INTEGRATOR).secondMassMoment(),
        1e-9);
    assertNear(scaled.support().overhang(), factor * given.support().overhang(), 1e-9);
  }

  /** With no gravity, and polars of one Reynolds number, the two runs are similar in every part. */
  @Test
  void aControlledRotorWithATeeterAndUnequalBladesDoesTheSameInEachRevolution() {
    Path resources = Path.of(System.getProperty("bladedyn.root"), "bladedyn-io/src/test/resources");
    BladeDescription given =
        BladeFiles.read(resources.resolve("version-1-hub.yaml"))
            .withGravity(0)
            .atRotorSpeed(6)
            .withController(
                BaselineController.of(
                        TorqueLaw.of(new TorqueLaw.HeldSpeeds(2, 250, 6, 4e3, 2e3), 1e4)
                            .holdingPower()
                            .withGreatestRate(1e5))
                    .withSpeedFilter(LowPass.firstOrder(8))
                    .withPitch(PitchLaw.halving(6, 0.2, 0.1, 0.2).withGreatestRate(0.2))
                    .withActuator(new LowPass(20, 0.7))
                    .plus(Manoeuvre.generatorOff().at(0.3))
                    .plus(Manoeuvre.spoilers(0.5).at(0.5).after(0.2))
                    .plus(Manoeuvre.brake(8).at(1.2)));
    List<Channel> channels =
        Stream.of(
                RotorQuantity.RPM,
                RotorQuantity.TEETER,
                RotorQuantity.PITCH,
                RotorQuantity.ELECTRICAL_POWER)
            .map(Channel::of)
            .toList();
    double[] ratios = {1 / FACTOR, 1, 1, FACTOR * FACTOR};

    Simulation small = run(given, 1, channels);
    Simulation large = run(RotorScaling.by(FACTOR).apply(given), FACTOR, channels);

    for (int i = 0; i < ratios.length; i++) {
      double ratio = ratios[i];
      double[] expected =
          Arrays.stream(small.values(channels.get(i))).map(value -> ratio * value).toArray();
      DoubleSummaryStatistics spread = Arrays.stream(expected).summaryStatistics();
      assertThat(spread.getMax()).as("%s", channels.get(i)).isGreaterThan(spread.getMin());
      assertThat(large.values(channels.get(i)))
          .as("%s", channels.get(i))
          .containsExactly(expected, within(0.01 * (spread.getMax() - spread.getMin())));
    }
  }

  private static Simulation run(BladeDescription turbine, double size, List<Channel> channels) {
    return new CoupledIntegrator()
        .withStep(0.01 * size)
        .simulate(
            DynamicProblem.of(turbine, turbine.toBlade(INTEGRATOR), 11, new BladeElementMomentum())
                .withController(turbine.controller().orElseThrow())
                .recording(channels)
                .sampledEvery(0.1 * size)
                .lasting(2 * size));
  }
}
