package io.github.bladedyn.core.dynamics;

import static io.github.bladedyn.core.dynamics.Rigs.LENGTH;
import static io.github.bladedyn.core.dynamics.Rigs.SPEED;
import static io.github.bladedyn.core.dynamics.Rigs.section;
import static io.github.bladedyn.core.dynamics.Rigs.uniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.airfoil.Polar;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeVariant;
import io.github.bladedyn.control.BaselineController;
import io.github.bladedyn.control.LookupTable;
import io.github.bladedyn.control.Manoeuvre;
import io.github.bladedyn.control.TorqueLaw;
import io.github.bladedyn.dynamics.Channel;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.dynamics.FlapIntegrator;
import io.github.bladedyn.dynamics.Harmonic;
import io.github.bladedyn.dynamics.PeriodicLoads;
import io.github.bladedyn.dynamics.RotorQuantity;
import io.github.bladedyn.dynamics.Start;
import io.github.bladedyn.rotor.Rotor;
import io.github.bladedyn.support.Driveline;
import io.github.bladedyn.support.Support;
import io.github.bladedyn.validation.Claim;
import io.github.bladedyn.validation.Topic;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class UnequalBladesTest {
  private static final Blade BLADE = uniform(section());
  private static final FlapIntegrator INTEGRATOR = new CoupledIntegrator();
  private static final Polar DRAG =
      Polar.of(1e6, List.of(new Polar.Row(-Math.PI, 0, 0.5, 0), new Polar.Row(Math.PI, 0, 0.5, 0)));

  private static DynamicProblem of(Blade blade, int count, double wind) {
    return Rigs.on(blade, Rigs.rotor(blade, count, Rigs.SLOPE, 180), wind);
  }

  @Property(tries = 8, seed = "22")
  void aMassImbalancePullsOnceARevolution(
      @ForAll @DoubleRange(min = 0.1, max = 20) double mass,
      @ForAll @IntRange(min = 2, max = 5) int count,
      @ForAll @IntRange(min = 0, max = 4) int which) {
    Channel up = Channel.of(RotorQuantity.SHAFT_FORCE_Z);
    double lead = 2 * Math.PI * (which % count) / count;

    Harmonic force =
        INTEGRATOR
            .periodic(
                of(BLADE.withHubRadius(1), count, 0)
                    .withoutAir()
                    .withVariant(1 + which % count, BladeVariant.none().withTipMass(mass))
                    .recording(List.of(up)))
            .harmonic(up, 1);

    Claim.of(
            Topic.CONTROLLED_ROTORS,
            "The once-per-revolution force of a mass imbalance",
            "closed form")
        .withinPercent(0.1)
        .check(
            force.cosine() * Math.cos(lead) - force.sine() * Math.sin(lead),
            mass * (1 + LENGTH) * SPEED * SPEED);
  }

  /** On a rigid hub at a fixed speed, a blade knows nothing of the others. */
  @Test
  void eachBladeHasTheLoadsThatItWouldHaveAmongItsLike() {
    Blade other = uniform(section().flapStiffness(1e5).massPerLength(7));
    Rotor shape = Rigs.rotor(BLADE, 3, 4, 180);
    DynamicProblem common = of(BLADE, 3, 6).withGravity(10);
    DynamicProblem alike =
        Rigs.on(other.withCone(0.1).withTipMass(2), shape.withCone(0.1), 6)
            .withGravity(10)
            .at(common.point().atPitch(0.05));
    BladeVariant variant =
        BladeVariant.none()
            .withStructure(other)
            .withPlanform(shape.stations())
            .withCone(0.1)
            .withTipMass(2)
            .withPitchOffset(0.05);
    List<Channel> channels =
        List.of(
            Rigs.TIP,
            Rigs.TIP.ofBlade(2),
            Rigs.MOMENT.ofBlade(2),
            Channel.named("blade2_pitch_deg"));

    PeriodicLoads mixed = INTEGRATOR.periodic(common.withVariant(2, variant).recording(channels));

    PeriodicLoads second = INTEGRATOR.periodic(alike.recording(channels));
    for (Channel channel : channels.subList(1, 4)) {
      assertThat(mixed.at(channel, 1))
          .as(channel.name())
          .isCloseTo(second.at(channel, 1), withinPercentage(0.01));
    }
    assertThat(mixed.at(Rigs.TIP, 1))
        .isCloseTo(INTEGRATOR.periodic(common).at(Rigs.TIP, 1), withinPercentage(0.01));
  }

  /**
   * In still air, a drag coefficient cd on the outer part brakes each blade by ρ c cd Ω² (R⁴ − r⁴)
   * / 8.
   */
  @Test
  void onlyTheBladesThatHaveSpoilersAreBrakedAndOnlyOnceTheyDeploy() {
    Blade stiff = uniform(section().flapStiffness(3e11).edgeStiffness(3e11));
    BladeVariant stowed =
        BladeVariant.none().withSpoiler(new BladeVariant.TipSpoiler(DRAG, 2.1, 0.8, false));
    BladeVariant stuck =
        BladeVariant.none().withSpoiler(new BladeVariant.TipSpoiler(DRAG, 2.1, 0.8, true));
    Channel torque = Channel.of(RotorQuantity.AERO_TORQUE);
    double each =
        -1.225
            * Rigs.CHORD
            * 0.4
            * SPEED
            * SPEED
            * (Math.pow(LENGTH, 4) - Math.pow(LENGTH - 2.1, 4))
            / 8;

    double[] torques =
        INTEGRATOR
            .simulate(
                of(stiff, 5, 0)
                    .withVariant(1, stowed)
                    .withVariant(2, stuck)
                    .withVariant(4, stowed)
                    .withSupport(
                        Support.none().withDriveline(Driveline.none().withHubInertia(1e12)))
                    .withStart(Start.trimmed().atGivenSpeed())
                    .withController(
                        BaselineController.of(
                                TorqueLaw.ofSlip(new LookupTable(List.of(0.0), List.of(0.0))))
                            .plus(Manoeuvre.spoilers(1).at(0.5)))
                    .recording(List.of(torque))
                    .lasting(2)
                    .sampledEvery(0.5))
            .values(torque);

    assertThat(torques)
        .containsExactly(
            new double[] {each, each, 2 * each, 3 * each, 3 * each}, within(-0.005 * each));
  }

  @Test
  void aBladeThatDoesNotFitIsNamed() {
    assertThatThrownBy(
            () ->
                of(BLADE, 3, 5)
                    .withVariant(
                        3, BladeVariant.none().withStructure(Blade.uniform(5, section().build()))))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("of blade 3");
    assertThatThrownBy(() -> of(BLADE, 3, 5).withVariant(4, BladeVariant.none()))
        .hasMessageContaining("from 1 to 3");
  }
}
