package io.github.bladedyn.aero.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.bladedyn.aero.inflow.BladeElementMomentum;
import io.github.bladedyn.aero.inflow.OyeInflow;
import io.github.bladedyn.aero.unsteady.HansenGaunaaMadsen;
import io.github.bladedyn.aero.unsteady.OyeStall;
import io.github.bladedyn.airfoil.Airfoil;
import io.github.bladedyn.airfoil.UnsteadyAirfoil;
import io.github.bladedyn.blade.Damping;
import io.github.bladedyn.core.dynamics.CoupledIntegrator;
import io.github.bladedyn.dynamics.BladeQuantity;
import io.github.bladedyn.dynamics.Channel;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.dynamics.Start;
import io.github.bladedyn.modal.ModeType;
import io.github.bladedyn.rotor.OperatingPoint;
import io.github.bladedyn.series.TimeSeries;
import io.github.bladedyn.testkit.Decay;
import io.github.bladedyn.validation.Claim;
import io.github.bladedyn.validation.Topic;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An eigenvalue is what a simulation shows. */
class DecayTest {
  private static final StabilitySolver SOLVER =
      new StabilitySolver().withModes(5).withWake(StabilitySolver.Wake.EQUILIBRIUM);

  /** It stalls from 12 degrees. */
  private static final Airfoil STALLING =
      Wings.airfoil(-180, 0, -90, 0, -30, -0.9, -12, -1.3, 12, 1.3, 30, 0.9, 90, 0, 180, 0);

  private static void check(
      DynamicProblem problem, ModeType type, BladeQuantity quantity, double pluck) {
    OperatingMode mode =
        (problem.dynamicInflow().isPresent()
                ? SOLVER.withWake(StabilitySolver.Wake.DYNAMIC)
                : SOLVER)
            .solve(problem)
            .get(type + " 1");
    double period = 1 / mode.frequencyHz();
    Channel channel = Channel.tip(quantity);
    TimeSeries series =
        new CoupledIntegrator()
            .simulate(
                problem
                    .withStart(Start.trimmed().plucked(type, 1, pluck))
                    .lasting(12 * period)
                    .recording(List.of(channel)))
            .series()
            .between(4 * period, 12 * period);
    // Differences have no steady part.
    double[] values = series.values(channel.name());
    double[] changes = new double[values.length];
    Arrays.setAll(changes, i -> i == 0 ? 0 : values[i] - values[i - 1]);
    Decay decay =
        Decay.of(
            series
                .between(0, 12 * period)
                .with("change", changes)
                .between(4.2 * period, 12 * period),
            "change");
    Claim claim =
        Claim.of(
                Topic.STABILITY,
                "eigenvalues: growth or decay, and frequency",
                "bladedyn's own simulation")
            .withinPercent(2);

    claim.at(mode).check(-decay.logDecrement() * decay.frequencyHz(), mode.growthRate());
    claim.at(mode).check(decay.frequencyHz(), mode.frequencyHz());
  }

  @Property(tries = 9, seed = "21", shrinking = ShrinkingMode.OFF)
  void anEdgeModeInOperationDecaysAsPredicted(
      @ForAll @DoubleRange(min = 5, max = 20) double wind,
      @ForAll @DoubleRange(min = 0, max = 10) double pitch,
      @ForAll @IntRange(min = 0, max = 2) int model) {
    DynamicProblem bare =
        Wings.of(
            Wings.slender().withDamping(Damping.ofCritical(0.02)),
            1,
            0.25,
            STALLING,
            OperatingPoint.inWind(wind).atRpm(30).atPitchDegrees(pitch));

    check(
        DynamicProblem.of(bare.blade(), bare.rotor(), bare.point(), new BladeElementMomentum())
            .withGravity(0)
            .withUnsteadyAirfoil(
                List.of(UnsteadyAirfoil.none(), new OyeStall(), new HansenGaunaaMadsen())
                    .get(model)),
        ModeType.EDGE,
        BladeQuantity.EDGE,
        1e-3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 10})
  void aModeInADynamicWakeDecaysAsPredicted(double timeConstant) {
    DynamicProblem bare =
        Wings.of(
            Wings.slender().withDamping(Damping.ofCritical(0.002)),
            1,
            0.25,
            STALLING,
            OperatingPoint.inWind(9).atRpm(30).atPitchDegrees(3));
    DynamicProblem balanced =
        DynamicProblem.of(bare.blade(), bare.rotor(), bare.point(), new BladeElementMomentum())
            .withGravity(0)
            .withUnsteadyAirfoil(new HansenGaunaaMadsen());
    DynamicProblem problem =
        balanced.withDynamicInflow(new OyeInflow().withTimeConstant(timeConstant));

    check(problem, ModeType.EDGE, BladeQuantity.EDGE, 1e-3);
  }

  @Test
  void aQuickWakeIsInEquilibriumAndASlowOneIsFrozen() {
    DynamicProblem bare =
        Wings.of(
            Wings.slender(),
            1,
            0.25,
            STALLING,
            OperatingPoint.inWind(9).atRpm(30).atPitchDegrees(3));
    DynamicProblem problem =
        DynamicProblem.of(bare.blade(), bare.rotor(), bare.point(), new BladeElementMomentum());
    DoubleUnaryOperator damping =
        seconds ->
            SOLVER
                .withWake(StabilitySolver.Wake.DYNAMIC)
                .solve(problem.withDynamicInflow(new OyeInflow().withTimeConstant(seconds)))
                .get("flap 1")
                .dampingRatio();
    double balanced = SOLVER.solve(problem).get("flap 1").dampingRatio();
    double frozen =
        SOLVER.withWake(StabilitySolver.Wake.FROZEN).solve(problem).get("flap 1").dampingRatio();

    assertThat(frozen).isNotCloseTo(balanced, withinPercentage(2));
    assertThat(damping.applyAsDouble(1e-4)).isCloseTo(balanced, withinPercentage(0.1));
    assertThat(damping.applyAsDouble(1e3)).isCloseTo(frozen, withinPercentage(0.1));
  }

  @ParameterizedTest
  @ValueSource(doubles = {125, 150})
  void golandsWingDecaysOrFluttersAsPredicted(double speed) {
    check(
        Wings.goland(speed, Wings.PLATE).withUnsteadyAirfoil(new HansenGaunaaMadsen()),
        ModeType.TORSION,
        BladeQuantity.TWIST,
        1e-5);
  }

  @Test
  void periodicLoadsWithLagsAreWhatALongRunSettlesTo() {
    DynamicProblem problem =
        Wings.of(
                Wings.slender().withDamping(Damping.ofCritical(0.05)),
                1,
                0.25,
                STALLING,
                OperatingPoint.inWind(12).atRpm(30).withYaw(0.5))
            .recording(List.of(Channel.root(BladeQuantity.FLAP_MOMENT)));
    Channel moment = problem.channels().get(0);
    DynamicProblem lagging = problem.withUnsteadyAirfoil(new HansenGaunaaMadsen());
    double range = new CoupledIntegrator().periodic(lagging).range(moment);
    DoubleSummaryStatistics settled =
        Arrays.stream(
                new CoupledIntegrator()
                    .simulate(lagging.withStart(Start.undeflected()).lasting(24).sampledEvery(0.01))
                    .series()
                    .between(22, 24)
                    .values(moment.name()))
            .summaryStatistics();

    assertThat(settled.getMax() - settled.getMin()).isCloseTo(range, withinPercentage(0.5));
    assertThat(new CoupledIntegrator().periodic(problem).range(moment))
        .isNotCloseTo(range, withinPercentage(2));
  }
}
