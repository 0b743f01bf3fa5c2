package io.github.bladedyn.aero.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.bladedyn.UnstableBladeException;
import io.github.bladedyn.blade.BeamState;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.blade.Root;
import io.github.bladedyn.core.modal.FiniteElementModalSolver;
import io.github.bladedyn.core.statics.Deflection;
import io.github.bladedyn.core.statics.StaticSolver;
import io.github.bladedyn.load.BladeVector;
import io.github.bladedyn.load.Cable;
import io.github.bladedyn.load.LineLoad;
import io.github.bladedyn.load.Load;
import io.github.bladedyn.load.LoadCase;
import io.github.bladedyn.load.PointLoad;
import io.github.bladedyn.load.SectionPoint;
import io.github.bladedyn.modal.BladeFeature;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.modal.Mode;
import io.github.bladedyn.modal.ModeType;
import io.github.bladedyn.modal.Modes;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.section.SectionProperties;
import io.github.bladedyn.testkit.Generators;
import io.github.bladedyn.validation.Claim;
import io.github.bladedyn.validation.Topic;
import java.util.EnumSet;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class DeflectedModesTest {
  private static final StabilitySolver SOLVER = new StabilitySolver().withModes(4);

  /** 1 m long, with m = 1 kg/m and EI flap = 1 N·m². */
  private static final Blade UNIT =
      Blade.uniform(
          1,
          SectionProperties.builder().massPerLength(1).flapStiffness(1).edgeStiffness(100).build());

  private static LoadCase tip(Load load) {
    return LoadCase.named("").plus(new PointLoad(1, load));
  }

  @Test
  void withNoLoadTheyAreTheNaturalModes() {
    Blade blade =
        Wings.slender()
            .withProperties(
                section -> section.toBuilder().massCentre(new Offset(0.02, 0.1)).build())
            .plus(PointMass.at(13, 60));
    Modes natural = new FiniteElementModalSolver().solve(ModalProblem.of(blade).lowest(4));
    OperatingModes modes = SOLVER.solve(blade, LoadCase.named(""));

    for (Mode mode : natural) {
      OperatingMode own = modes.get(mode.label());
      assertThat(own.frequencyHz()).isCloseTo(mode.frequencyHz(), withinPercentage(0.01));
      assertThat(own.share(mode.type())).isCloseTo(mode.share(mode.type()), within(0.01));
      assertThat(mode.type().of(own.realAt(20)))
          .isCloseTo(mode.type().of(mode.at(20)), withinPercentage(0.1));
      assertThat(own.realAt(0).flapMoment())
          .isCloseTo(
              mode.at(0).flapMoment(),
              within(1e-3 * Math.hypot(mode.at(0).flapMoment(), mode.at(0).edgeMoment())));
    }
  }

  @Test
  void aRoundBladeHasAPureFlapModeAndAPureEdgeMode() {
    OperatingModes modes =
        SOLVER.solve(
            UNIT.withProperties(section -> section.toBuilder().edgeStiffness(1).build()),
            LoadCase.named(""));

    assertThat(modes.get("flap 1").share(ModeType.FLAP)).isCloseTo(1, within(1e-3));
    assertThat(modes.get("edge 1").share(ModeType.EDGE)).isCloseTo(1, within(1e-3));
    assertThat(modes.get("edge 1").angularFrequency()).isCloseTo(3.516015, within(1e-4));
  }

  @Test
  void aHangingBladeSwingsAsAPendulumAndAFreeOneNotAtAll() {
    Blade rod =
        UNIT.withProperties(section -> section.withStiffnessTimes(1e6)).withRoot(Root.hinged());

    assertThat(
            SOLVER
                .solve(rod, LoadCase.named("").withGravity(BladeVector.spanwise(9.81)))
                .get("flap 1")
                .angularFrequency())
        .isCloseTo(Math.sqrt(1.5 * 9.81), withinPercentage(0.1));
    OperatingModes free = SOLVER.solve(UNIT.withRoot(Root.hinged()), LoadCase.named(""));
    assertThat(free.get("flap 1").undampedFrequencyHz()).isZero();
    assertThat(free.isStable()).isTrue();
  }

  @Test
  void theFrequencyFallsToZeroAtEulersLoad() {
    double euler = Math.PI * Math.PI / 4;
    double near = squareUnder(0.98 * euler);
    double nearer = squareUnder(0.99 * euler);

    assertThat(0.99 + 0.01 * nearer / (near - nearer)).isCloseTo(1, within(1e-3));
    assertThatThrownBy(() -> squareUnder(1.01 * euler)).isInstanceOf(UnstableBladeException.class);
  }

  private static double squareUnder(double thrust) {
    return Math.pow(
        SOLVER
            .solve(UNIT, tip(Load.none().withAxialForce(-thrust)))
            .get("flap 1")
            .angularFrequency(),
        2);
  }

  @Test
  void becksColumnFluttersUnderAFollowerForce() {
    // Beck (ZAMP 3, 1952): at 20.05 EI / L².
    assertThat(SOLVER.solve(UNIT, tip(Load.none().withAxialForce(-20.02).following())).isStable())
        .isTrue();
    assertThat(SOLVER.solve(UNIT, tip(Load.none().withAxialForce(-20.08).following())).isStable())
        .isFalse();
  }

  @Test
  void theSteadyShapeIsTheStaticSolversUnderEveryKindOfLoad() {
    Blade blade = Wings.slender().withCone(0.1);
    LoadCase loads =
        LoadCase.named("")
            .atRpm(20)
            .atPitchDegrees(30)
            .withGravity(BladeVector.edgewise(9.81))
            .plus(new PointLoad(11, Load.none().withFlapForce(2e4).withTorque(3e4)))
            .plus(LineLoad.even(4, 17, Load.none().withEdgeForce(1500).following()))
            .plus(new Cable(18, SectionPoint.referenceAxis(), new BladeVector(10, 0, 5), 2e4));
    Deflection exact = StaticSolver.largeDeflection().solve(blade, loads);
    BeamState tip = SOLVER.solve(blade, loads).steadyAt(20);

    assertThat(tip.flap()).isCloseTo(exact.at(20).flap(), withinPercentage(0.1));
    assertThat(tip.edge()).isCloseTo(exact.at(20).edge(), withinPercentage(0.1));
    assertThat(tip.twist()).isCloseTo(exact.at(20).twist(), withinPercentage(0.5));
  }

  @Test
  void coriolisForcesMakeAConedBladesModesComplex() {
    Blade blade =
        Blade.uniform(
                30,
                SectionProperties.builder()
                    .massPerLength(100)
                    .flapStiffness(1e8)
                    .edgeStiffness(2.25e8)
                    .torsionStiffness(1e8)
                    .build())
            .withHubRadius(1.5)
            .withCone(Math.toRadians(10));
    OperatingMode first = SOLVER.solve(blade, LoadCase.named("").atRpm(45)).all().get(0);

    // By Ritz's method and by shooting. Without Coriolis forces it is 1.0059 Hz.
    assertThat(first.frequencyHz()).isCloseTo(0.9746262, withinPercentage(0.1));
    assertThat(first.share(ModeType.FLAP)).isCloseTo(0.3081, within(0.01));
    assertThat(Math.abs(first.imaginaryAt(30).flap()))
        .isGreaterThan(1e3 * Math.abs(first.realAt(30).flap()));
  }

  @Provide
  Arbitrary<Blade> blades() {
    return Generators.blades(EnumSet.complementOf(EnumSet.of(BladeFeature.FLEXIBLE_ROOT)));
  }

  @Property(tries = 15, seed = "21", shrinking = ShrinkingMode.OFF)
  void anUndampedBladeInNoAirHasNoDamping(
      @ForAll("blades") Blade blade,
      @ForAll @DoubleRange(min = 0, max = 1.5) double speed,
      @ForAll @DoubleRange(min = 0, max = 0.3) double sag,
      @ForAll @DoubleRange(min = 0, max = 6) double direction) {
    double first =
        new FiniteElementModalSolver()
            .solve(ModalProblem.of(blade).lowest(1))
            .all()
            .get(0)
            .angularFrequency();
    double gravity = sag * first * first * blade.length();
    LoadCase loads =
        LoadCase.named("")
            .atRotorSpeed(speed * first)
            .withGravity(
                new BladeVector(gravity * Math.cos(direction), gravity * Math.sin(direction), 0));

    for (OperatingMode mode : SOLVER.solve(blade, loads)) {
      Claim.of(
              Topic.STABILITY,
              "bent and turning blades in no air: damping ratio, given as 0 below 1e-8",
              "energy is conserved")
          .within(1e-6, "of critical")
          .check(mode.dampingRatio(), 0);
    }
  }
}
