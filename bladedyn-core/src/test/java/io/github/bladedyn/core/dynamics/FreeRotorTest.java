package io.github.bladedyn.core.dynamics;

import static io.github.bladedyn.Units.RPM;
import static io.github.bladedyn.core.dynamics.Rigs.LENGTH;
import static io.github.bladedyn.core.dynamics.Rigs.MASS;
import static io.github.bladedyn.core.dynamics.Rigs.SPEED;
import static io.github.bladedyn.core.dynamics.Rigs.section;
import static io.github.bladedyn.core.dynamics.Rigs.uniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.Units;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.control.BaselineController;
import io.github.bladedyn.control.Controller;
import io.github.bladedyn.control.ControllerException;
import io.github.bladedyn.control.Demands;
import io.github.bladedyn.control.Drivetrain;
import io.github.bladedyn.control.LookupTable;
import io.github.bladedyn.control.Measurements;
import io.github.bladedyn.control.TorqueLaw;
import io.github.bladedyn.core.batch.Batch;
import io.github.bladedyn.core.batch.Outcome;
import io.github.bladedyn.core.transfer.RotorInertia;
import io.github.bladedyn.dynamics.Channel;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.dynamics.RotorQuantity;
import io.github.bladedyn.dynamics.Simulation;
import io.github.bladedyn.dynamics.Start;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.series.TimeSeries;
import io.github.bladedyn.support.Driveline;
import io.github.bladedyn.support.Support;
import io.github.bladedyn.testkit.Decay;
import io.github.bladedyn.validation.Claim;
import io.github.bladedyn.validation.Topic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Test;

/** A rotor whose speed is free, against closed forms. */
class FreeRotorTest {
  private static final Blade STIFF = uniform(section().flapStiffness(3e11).edgeStiffness(3e11));
  private static final double BLADES = MASS * Math.pow(LENGTH, 3);
  private static final Channel ROTOR = Channel.of(RotorQuantity.RPM);
  private static final Channel GENERATOR = Channel.of(RotorQuantity.GENERATOR_RPM);

  private static DynamicProblem inVacuum(Blade blade, Driveline line, Controller controller) {
    return Rigs.on(blade, Rigs.rotor(blade, 3, Rigs.SLOPE, 180), 0)
        .withoutAir()
        .withSupport(Support.none().withDriveline(line))
        .withController(controller)
        .withStart(Start.trimmed().atGivenSpeed());
  }

  private static Controller torque(double torque) {
    return first -> now -> Demands.ofTorque(torque);
  }

  private static Simulation run(DynamicProblem problem, Channel... channels) {
    return new CoupledIntegrator().simulate(problem.recording(List.of(channels)));
  }

  private static double last(double[] values) {
    return values[values.length - 1];
  }

  /** The gearbox's loss acts on all that is beyond it, so on the generator's inertia too. */
  @Property(tries = 12, seed = "22")
  void aFreeRotorSpinsUpOrDownAsItsInertiaAllows(
      @ForAll @DoubleRange(min = 0, max = 3000) double hub,
      @ForAll @DoubleRange(min = 0, max = 5) double generator,
      @ForAll @DoubleRange(min = 1, max = 40) double ratio,
      @ForAll @DoubleRange(min = 0.8, max = 1) double efficiency,
      @ForAll boolean driven) {
    Driveline line =
        Driveline.none()
            .withHubInertia(hub)
            .withGeneratorInertia(generator)
            .withGearbox(ratio, efficiency);
    double torque = (driven ? -2000 : 2000) / ratio;
    double passed = driven ? efficiency : 1 / efficiency;

    double[] rpm =
        run(inVacuum(STIFF, line, torque(torque)).lasting(4).sampledEvery(1), ROTOR).values(ROTOR);

    Claim.of(
            Topic.CONTROLLED_ROTORS,
            "A free rotor's spin-up through a gearbox with losses",
            "closed form")
        .withinPercent(0.1)
        .check(
            (rpm[4] - rpm[1]) * RPM / 3,
            -passed * ratio * torque / (BLADES + hub + passed * generator * ratio * ratio));
  }

  /** The ringing of the generator after a step of its torque. */
  private static Decay ringing(DynamicProblem problem, double step) {
    Simulation run =
        new CoupledIntegrator()
            .withStep(step)
            .simulate(problem.recording(List.of(ROTOR, GENERATOR)));
    double[] twisting = run.values(GENERATOR);
    double[] rotor = run.values(ROTOR);
    Arrays.setAll(twisting, i -> twisting[i] - rotor[i]);
    return Decay.of(TimeSeries.at(run.series().times()).with("twisting", twisting), "twisting");
  }

  @Property(tries = 8, seed = "22")
  void theShaftRingsAsTwoInertiasOnASpring(
      @ForAll @DoubleRange(min = 0, max = 3000) double hub,
      @ForAll @DoubleRange(min = 300, max = 8000) double generator,
      @ForAll @DoubleRange(min = 100_000, max = 1_000_000) double stiffness) {
    double inertia = 1 / (1 / generator + 1 / (BLADES + hub));
    double frequency = Math.sqrt(stiffness / inertia);
    double ratio = 0.02;
    Driveline line =
        Driveline.none()
            .withHubInertia(hub)
            .withGeneratorInertia(generator)
            .withShaft(stiffness, 2 * ratio * frequency * inertia);

    Decay decay =
        ringing(inVacuum(STIFF, line, torque(100)).lasting(40 / frequency), 0.05 / frequency);

    Claim.of(Topic.CONTROLLED_ROTORS, "The shaft's frequency under rigid blades", "closed form")
        .withinPercent(0.1)
        .check(decay.frequencyHz() * Units.HERTZ, frequency * Math.sqrt(1 - ratio * ratio));
    assertThat(decay.logDecrement()).isCloseTo(2 * Math.PI * ratio, withinPercentage(1));
  }

  /**
   * It rings where ω² = k (1 / Jg + 1 / (Jh + J(ω))), with J the blades' inertia at that frequency.
   */
  @Test
  void theShaftModeWithFlexibleBladesIsThatOfTheirFrequencyDependentInertia() {
    Blade blade = Rigs.damped(uniform(section()), 0.01);
    RotorInertia blades = RotorInertia.of(ModalProblem.of(blade).atRotorSpeed(SPEED), 3);
    Driveline line =
        Driveline.none().withHubInertia(500).withGeneratorInertia(4000).withShaft(4e5, 0);
    double expected =
        new BrentSolver(1e-9)
            .solve(
                100,
                omega ->
                    omega * omega
                        - 4e5 * (1 / 4000.0 + 1 / (500 + blades.atHz(omega / Units.HERTZ))),
                10,
                14);
    assertThat(expected)
        .as("the blades' bending matters")
        .isLessThan(0.97 * Math.sqrt(4e5 * (1 / 4000.0 + 1 / (500 + BLADES))));

    Controller sudden = first -> now -> Demands.ofTorque(now.time() > 0 ? 10 : 0);

    Decay decay = ringing(inVacuum(blade, line, sudden).lasting(12), 0.004);

    Claim.of(
            Topic.CONTROLLED_ROTORS,
            "The shaft's frequency under flexible blades",
            "RotorInertia, by transfer matrices")
        .withinPercent(0.5)
        .check(decay.frequencyHz() * Units.HERTZ, expected);
  }

  @Test
  void aBrakeStopsTheRotorOnTimeAndHoldsItAgainstALesserTorque() {
    Driveline line =
        Driveline.none()
            .withGearbox(10, 1)
            .withGeneratorInertia(10)
            .withShaft(5e6, 2e4)
            .withBrake(1000);
    Channel azimuth = Channel.of(RotorQuantity.AZIMUTH);
    Controller braking = first -> now -> Demands.ofTorque(-400).withBrake(1);
    double stopped = SPEED * (BLADES + 1000) / 6000;

    Simulation run =
        run(inVacuum(STIFF, line, braking).lasting(20).sampledEvery(1), ROTOR, azimuth);

    assertThat(run.values(ROTOR)[5] * RPM).isCloseTo(SPEED * (1 - 5 / stopped), within(0.02));
    assertThat(last(run.values(azimuth))).isCloseTo(run.values(azimuth)[14], within(1e-3));
  }

  /** The slope is so steep that a torque which was held through each step would be unstable. */
  @Test
  void anInductionGeneratorSlipsInProportionToItsTorque() {
    double slope = 1e7;
    DynamicProblem problem =
        Rigs.on(STIFF, Rigs.rotor(STIFF, 3, Rigs.SLOPE, 180), 5)
            .withController(
                BaselineController.of(
                    TorqueLaw.ofSlip(
                        new LookupTable(List.of(SPEED - 1, SPEED + 1), List.of(-slope, slope)))));
    Channel torque = Channel.of(RotorQuantity.AERO_TORQUE);

    Simulation run = run(problem.lasting(3), ROTOR, torque);

    assertThat(last(run.values(ROTOR)) * RPM - SPEED)
        .isCloseTo(last(run.values(torque)) / slope, withinPercentage(0.1));
  }

  /** A researcher's controller, of which the run knows nothing. */
  @Test
  void aRunStartsWhereItsControllerHoldsTheRotor() {
    double gain = 40;
    Blade blade = uniform(section());
    DynamicProblem problem =
        Rigs.on(blade, Rigs.rotor(blade, 3, Rigs.SLOPE, 180), 5)
            .withController(
                first ->
                    now -> Demands.ofTorque(gain * now.generatorSpeed() * now.generatorSpeed()));
    Channel torque = Channel.of(RotorQuantity.AERO_TORQUE);

    Simulation run = run(problem.lasting(30), ROTOR, torque);

    double first = run.values(ROTOR)[0] * RPM;
    assertThat(Math.abs(first / SPEED - 1)).isGreaterThan(0.1);
    assertThat(last(run.values(ROTOR)) * RPM).isCloseTo(first, withinPercentage(0.05));
    assertThat(run.values(torque)[0]).isCloseTo(gain * first * first, withinPercentage(0.1));
  }

  @Test
  void electricalPowerIsTheShaftsLessBothLosses() {
    Driveline line =
        Driveline.none().withGearbox(20, 0.95).withGeneratorLosses(new Drivetrain(0.9, 100));
    DynamicProblem held =
        Rigs.on(STIFF, Rigs.rotor(STIFF, 3, Rigs.SLOPE, 180), 5)
            .withSupport(Support.none().withDriveline(line))
            .lasting(1);
    Channel electrical = Channel.of(RotorQuantity.ELECTRICAL_POWER);
    Channel shaft = Channel.of(RotorQuantity.POWER);

    for (DynamicProblem problem :
        List.of(
            held, held.withController(first -> now -> Demands.ofTorque(now.generatorSpeed())))) {
      Simulation run = run(problem, electrical, shaft);
      assertThat(last(run.values(electrical)))
          .isCloseTo(0.95 * 0.9 * last(run.values(shaft)) - 100, withinPercentage(0.1));
    }
  }

  @Test
  void aControllerIsSteppedOnceAtEachOfEqualStepsAndThenClosed() {
    List<Double> times = new ArrayList<>();
    int[] closed = {0};
    Controller watching =
        first ->
            new Controller.Running() {
              @Override
              public Demands step(Measurements now) {
                times.add(now.time());
                return Demands.ofTorque(-1e5);
              }

              @Override
              public void close() {
                closed[0]++;
              }
            };

    // The rotor gets so fast that its steps are divided.
    var unused =
        new CoupledIntegrator()
            .withStep(0.02)
            .simulate(inVacuum(STIFF, Driveline.none(), watching).lasting(1));

    assertThat(times.stream().mapToDouble(time -> time).toArray())
        .containsExactly(IntStream.range(0, 50).mapToDouble(i -> 0.02 * i).toArray(), within(1e-9));
    assertThat(closed[0]).isOne();
  }

  @Test
  void aControllerThatFailsEndsItsCaseWithTheTimeAndLosesNoOther() {
    Controller throwing =
        first ->
            now -> {
              if (now.time() > 0.99) {
                throw new IllegalStateException("the encoder is lost");
              }
              return Demands.ofTorque(0);
            };
    Controller blank =
        first -> now -> Demands.ofTorque(0).withPitch(now.time() > 0.49 ? Double.NaN : 0);
    Controller miscounting = first -> now -> Demands.ofTorque(0).withPitches(List.of(0.0, 0.0));

    List<Outcome<Controller, Simulation>> outcomes =
        Batch.onThreads(2)
            .run(
                List.of(throwing, blank, miscounting, torque(1)),
                one ->
                    run(
                        inVacuum(STIFF, Driveline.none(), one).lasting(2).sampledEvery(0.5),
                        ROTOR));

    assertThat(outcomes.get(0).failure().orElseThrow())
        .isInstanceOf(ControllerException.class)
        .hasMessage("the controller failed at 1 s: the encoder is lost");
    assertThat(outcomes.get(1).failure().orElseThrow())
        .hasMessageContainingAll("at 0.5 s", "pitch", "NaN");
    assertThat(outcomes.get(2).failure().orElseThrow())
        .hasMessageContainingAll("at 0 s", "each of 3 blades");
    assertThat(outcomes.get(3).result()).isPresent();
  }

  @Test
  void whatAControllerAsksForAndTheTurbineLacksIsNamed() {
    Controller asking =
        first -> now -> Demands.ofTorque(0).withBrake(1).withSpoilers(1).withPitch(0.2);

    assertThat(
            String.join(
                "\n",
                run(inVacuum(STIFF, Driveline.none(), asking).lasting(0.2), ROTOR).warnings()))
        .contains(
            "the turbine has none",
            "no blade has one",
            "11.5 degrees in one step",
            "inertia of hub and generator");
  }

  @Test
  void aControllerWithNoBalanceStartsAtTheGivenSpeedAndSaysSo() {
    Simulation run =
        run(
            inVacuum(STIFF, Driveline.none(), torque(500)).withStart(Start.trimmed()).lasting(0.2),
            ROTOR);

    assertThat(run.values(ROTOR)[0] * RPM).isCloseTo(SPEED, within(1e-9));
    assertThat(run.warnings()).anyMatch(text -> text.contains("does not start in balance"));
  }

  @Test
  void theFirstSampleHasTheControllersTorqueAndAReversalIsNamed() {
    Channel torque = Channel.of(RotorQuantity.GENERATOR_TORQUE);

    Simulation run =
        run(inVacuum(STIFF, Driveline.none(), torque(BLADES * SPEED)).lasting(1.2), torque);

    assertThat(run.values(torque)[0]).isEqualTo(BLADES * SPEED);
    assertThat(String.join("\n", run.warnings()))
        .contains("turns backward from 1.0", "driven by its generator", "no known gearbox");
  }

  @Test
  void flapsModelRefusesAController() {
    assertThatThrownBy(
            () ->
                new GalerkinFlapIntegrator()
                    .simulate(inVacuum(STIFF, Driveline.none(), torque(0)).lasting(1)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("FLAP");
  }
}
