package io.github.bladedyn.core.dynamics;

import static io.github.bladedyn.Units.DEGREE;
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
import io.github.bladedyn.blade.BladeVariant;
import io.github.bladedyn.dynamics.Channel;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.dynamics.FlapIntegrator;
import io.github.bladedyn.dynamics.PeriodicLoads;
import io.github.bladedyn.dynamics.RotorQuantity;
import io.github.bladedyn.dynamics.Simulation;
import io.github.bladedyn.dynamics.Start;
import io.github.bladedyn.series.TimeSeries;
import io.github.bladedyn.support.Support;
import io.github.bladedyn.support.Teeter;
import io.github.bladedyn.testkit.Decay;
import io.github.bladedyn.validation.Claim;
import io.github.bladedyn.validation.Topic;
import io.github.bladedyn.wind.WindVelocity;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

/** A teetering hub under stiff blades, against closed forms. */
class TeeterTest {
  private static final Blade STIFF = uniform(section().flapStiffness(3e11).edgeStiffness(3e11));
  private static final double INERTIA = 2 * MASS * Math.pow(LENGTH, 3) / 3;
  private static final Channel TEETER = Channel.of(RotorQuantity.TEETER);

  private static DynamicProblem on(Teeter teeter, double slope, double speed) {
    DynamicProblem plain = Rigs.on(STIFF, Rigs.rotor(STIFF, 2, slope, 180), 0);
    return plain
        .at(plain.point().atRotorSpeed(speed))
        .withSupport(Support.none().withTeeter(teeter))
        .recording(List.of(TEETER));
  }

  /** One blade is coned a little, so the hub swings from rest about another angle. */
  private static Decay swinging(DynamicProblem problem) {
    double period = 2 * Math.PI / problem.point().rotorSpeed();
    Simulation run =
        new CoupledIntegrator()
            .withStep(period / 150)
            .simulate(
                problem
                    .withVariant(1, BladeVariant.none().withCone(1e-3))
                    .withStart(Start.undeflected())
                    .lasting(6 * period));
    double[] angles = run.values(TEETER);
    double[] rates =
        IntStream.range(1, angles.length).mapToDouble(i -> angles[i] - angles[i - 1]).toArray();
    return Decay.of(
        TimeSeries.at(Arrays.copyOf(run.series().times(), rates.length)).with("rate", rates),
        "rate");
  }

  @Property(tries = 6, seed = "22")
  void aFreeHubTeetersOnceARevolution(
      @ForAll @DoubleRange(min = 2, max = 12) double speed,
      @ForAll @DoubleRange(min = 0, max = 1000) double hub) {
    Decay decay = swinging(on(Teeter.free().withHub(50, 0, hub), 0, speed).withoutAir());

    Claim.of(Topic.CONTROLLED_ROTORS, "Teeter at once per revolution", "closed form")
        .withinPercent(0.1)
        .check(decay.frequencyHz() * Units.HERTZ, speed);
  }

  /**
   * With Lock's number γ, ω² = Ω² (1 + γ tan δ3 / 8), and the air damps it at a rate of γ Ω / 16.
   */
  @Property(tries = 8, seed = "22")
  void delta3ShiftsTheFrequencyInAir(@ForAll @DoubleRange(min = -50, max = 60) double degrees) {
    double slope = 0.8;
    double lock = 1.225 * slope * Rigs.CHORD * Math.pow(LENGTH, 4) / (INERTIA / 2);

    Decay decay = swinging(on(Teeter.free().withDelta3(degrees * DEGREE), slope, SPEED));

    Claim.of(Topic.CONTROLLED_ROTORS, "The shift of teeter with δ3", "closed form")
        .withinPercent(0.1)
        .check(
            decay.frequencyHz() * Units.HERTZ,
            SPEED * Math.sqrt(1 + lock * Math.tan(degrees * DEGREE) / 8 - Math.pow(lock / 16, 2)));
    assertThat(decay.logDecrement() * decay.frequencyHz())
        .isCloseTo(lock * SPEED / 16, withinPercentage(1));
  }

  /**
   * A mass m at a distance d along the shaft adds m d² to the inertia, and takes m d² Ω² off the
   * stiffness.
   */
  @Test
  void springDamperUnderslingAndHubMassActAsOnOneMass() {
    Teeter teeter =
        Teeter.free()
            .withUndersling(0.8)
            .withHub(400, -0.2, 300)
            .plus(new Teeter.Stop(0, 9e4))
            .withDamper(1500, 0);
    double along = 2 * MASS * LENGTH * 0.8 * 0.8 + 400;
    double inertia = INERTIA + 300 + along;
    double rate = 1500 / (2 * inertia);

    Decay decay = swinging(on(teeter, 0, SPEED).withoutAir());

    assertThat(decay.frequencyHz() * Units.HERTZ)
        .isCloseTo(
            Math.sqrt(((INERTIA + 300 - along) * SPEED * SPEED + 9e4) / inertia - rate * rate),
            withinPercentage(0.1));
    assertThat(decay.logDecrement() * decay.frequencyHz()).isCloseTo(rate, withinPercentage(1));
  }

  /** The swing of a hub from rest at 0, toward a balance at −2°, in degrees. */
  private static double[] released(Teeter teeter) {
    return new CoupledIntegrator()
        .simulate(
            on(teeter, 0, SPEED)
                .withoutAir()
                .withVariant(1, BladeVariant.none().withCone(2 * DEGREE))
                .withVariant(2, BladeVariant.none().withCone(-2 * DEGREE))
                .withStart(Start.undeflected())
                .lasting(0.8)
                .sampledEvery(0.002))
        .values(TEETER);
  }

  /** The swing ends where the work of the centrifugal moment is that of the stop. */
  @Test
  void aStopTakesTheEnergyOfTheSwing() {
    double ratio = 200;
    double[] angles =
        released(Teeter.free().plus(new Teeter.Stop(2 * DEGREE, ratio * INERTIA * SPEED * SPEED)));

    assertThat(-Arrays.stream(angles).min().orElseThrow() - 2)
        .isCloseTo(2 / Math.sqrt(1 + ratio), withinPercentage(2));
  }

  /** Dry friction F takes 2 F / k off a half swing. */
  @Test
  void frictionShortensTheSwing() {
    double[] angles = released(Teeter.free().withFriction(0.5 * DEGREE * INERTIA * SPEED * SPEED));

    assertThat(Arrays.stream(angles).min().orElseThrow()).isCloseTo(-3, within(0.01));
  }

  @Test
  void aDamperDoesNothingWithinItsAngle() {
    assertThat(
            Arrays.stream(released(Teeter.free().withDamper(1e4, 5 * DEGREE))).min().orElseThrow())
        .isCloseTo(-4, within(0.01));
    assertThat(
            Arrays.stream(released(Teeter.free().withDamper(1e4, 2 * DEGREE))).min().orElseThrow())
        .isGreaterThan(-3.7);
  }

  /** At resonance the hub moves just so as to cancel the wind's gradient: by its slope over Ω. */
  @Test
  void inShearTheHubTeetersAndCarriesNoMoment() {
    double gradient = 0.05;
    Channel moment = Channel.of(RotorQuantity.HUB_MOMENT_Y);
    DynamicProblem problem =
        on(Teeter.free(), Rigs.SLOPE, SPEED)
            .withWind(site -> (time, x, y, z) -> new WindVelocity(gradient * z, 0, 0))
            .recording(List.of(TEETER, moment));
    FlapIntegrator integrator = new CoupledIntegrator();

    PeriodicLoads loads = integrator.periodic(problem);

    assertThat(loads.harmonic(TEETER, 1).sine() * DEGREE)
        .isCloseTo(gradient / SPEED, withinPercentage(0.5));
    assertThat(loads.range(moment))
        .isLessThan(1e-3 * integrator.periodic(problem.withSupport(Support.none())).range(moment));
    assertThat(
            integrator.simulate(problem.withStart(Start.trimmed().atAzimuth(1)).lasting(0.1))
                .values(TEETER)[0])
        .isCloseTo(loads.at(TEETER, 1), withinPercentage(0.5));
  }

  @Test
  void flapsModelSaysThatItDoesNotTeeter() {
    assertThat(
            new GalerkinFlapIntegrator().periodic(on(Teeter.free(), Rigs.SLOPE, SPEED)).warnings())
        .anyMatch(text -> text.contains("does not teeter"));
  }

  @Test
  void threeBladesCannotTeeter() {
    assertThatThrownBy(
            () ->
                Rigs.on(STIFF, Rigs.rotor(STIFF, 3, 1, 180), 0)
                    .withSupport(Support.none().withTeeter(Teeter.free())))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("1 or 2");
  }
}
