package io.github.bladedyn.aero.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.bladedyn.Units;
import io.github.bladedyn.aero.inflow.BladeElementMomentum;
import io.github.bladedyn.aero.inflow.NoInduction;
import io.github.bladedyn.aero.unsteady.HansenGaunaaMadsen;
import io.github.bladedyn.airfoil.UnsteadyAirfoil;
import io.github.bladedyn.blade.AeroStation;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeVariant;
import io.github.bladedyn.blade.Damping;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.core.dynamics.CoupledIntegrator;
import io.github.bladedyn.dynamics.Channel;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.dynamics.RotorQuantity;
import io.github.bladedyn.dynamics.Start;
import io.github.bladedyn.rotor.NodeSpacing;
import io.github.bladedyn.rotor.OperatingPoint;
import io.github.bladedyn.rotor.Rotor;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.section.SectionProperties;
import io.github.bladedyn.support.Driveline;
import io.github.bladedyn.support.Support;
import io.github.bladedyn.support.Teeter;
import io.github.bladedyn.support.TowerStructure;
import io.github.bladedyn.testkit.Decay;
import io.github.bladedyn.validation.Claim;
import io.github.bladedyn.validation.Topic;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The modes of all the blades on their support, against closed forms, one blade and simulations.
 */
class WholeRotorTest {
  private static final StabilitySolver ONE_BLADE = new StabilitySolver().withModes(3);
  private static final StabilitySolver HELD = ONE_BLADE.forRotor(Generator.HELD);
  private static final double LENGTH = 20;
  private static final double MASS = 50;
  private static final double INERTIA = MASS * LENGTH * LENGTH * LENGTH / 3;
  private static final Blade LIMP =
      beam(LENGTH, MASS, 2e7, 1.2e8).withHubRadius(1.5).withDamping(Damping.ofCritical(0.02));
  private static final Blade STIFF =
      beam(LENGTH, MASS, 1e14, 1e14).withDamping(Damping.ofCritical(0.02));
  private static final TowerStructure TOWER =
      TowerStructure.of(beam(30, 300, 1.5e9, 1.2e9).withDamping(Damping.ofCritical(0.03)))
          .plusOnTop(PointMass.at(0, 12_000));
  private static final Support ON_TOWER = Support.none().withOverhang(-2).withTowerStructure(TOWER);

  private static Blade beam(double length, double mass, double flap, double edge) {
    return Blade.uniform(
        length,
        SectionProperties.builder()
            .massPerLength(mass)
            .flapStiffness(flap)
            .edgeStiffness(edge)
            .build());
  }

  private static DynamicProblem rotor(Blade blade, int count, OperatingPoint point) {
    AeroStation root = AeroStation.of(0, 1, Map.of(Wings.PLATE, 1.0)).withReferenceAxis(0.25);
    Rotor rotor =
        Rotor.of(
                IntStream.rangeClosed(0, 20).mapToObj(i -> root.withSpan(LENGTH * i / 20)).toList(),
                count)
            .withNodeSpacing(NodeSpacing.STATIONS)
            .withHubRadius(blade.fittings().hubRadius())
            .withHubHeight(31);
    return DynamicProblem.of(blade, rotor, point, new NoInduction())
        .withGravity(0)
        .withUnsteadyAirfoil(UnsteadyAirfoil.none());
  }

  private static double apart(OperatingMode mode, double real, double imaginary) {
    return Math.hypot(mode.growthRate() - real, mode.angularFrequency() - Math.abs(imaginary))
        / Math.hypot(real, imaginary);
  }

  private static List<String> labels(OperatingModes modes) {
    return modes.all().stream().map(OperatingMode::label).toList();
  }

  @Property(tries = 10, seed = "23", shrinking = ShrinkingMode.OFF)
  void onARigidSupportTheWhirlsAreTheBladesRootPlusAndMinusTheSpeed(
      @ForAll @IntRange(min = 2, max = 5) int count,
      @ForAll @DoubleRange(min = 15, max = 40) double rpm,
      @ForAll @DoubleRange(min = 3, max = 9) double wind,
      @ForAll boolean lags) {
    DynamicProblem problem =
        rotor(LIMP, count, OperatingPoint.inWind(wind).atRpm(rpm).atPitchDegrees(4))
            .withGravity(9.8)
            .withUnsteadyAirfoil(lags ? new HansenGaunaaMadsen() : UnsteadyAirfoil.none());
    double speed = problem.point().rotorSpeed();
    OperatingModes whole = HELD.solve(problem);
    Claim claim =
        Claim.of(
                Topic.STABILITY,
                "two to five blades on a rigid support: eigenvalues of the collective modes and the"
                    + " whirls",
                "one blade's eigenvalue, and that ± iΩ")
            .withinFraction(2e-3);
    Map<String, Integer> shifts =
        new HashMap<>(Map.of("collective", 0, "forward", 1, "backward", -1));
    shifts.putAll(
        count == 4
            ? Map.of("reactionless", 0)
            : count == 5
                ? Map.of("reactionless forward", 2, "reactionless backward", -2)
                : Map.of());

    for (OperatingMode own : ONE_BLADE.solve(problem)) {
      shifts.forEach(
          (pattern, shift) -> {
            OperatingMode seen = whole.get(own.label() + " " + pattern);
            double expected = Math.abs(own.angularFrequency() + shift * speed);
            claim
                .at(seen)
                .checkError(
                    Math.hypot(
                            seen.growthRate() - own.growthRate(),
                            seen.angularFrequency() - expected)
                        / (own.undampedFrequencyHz() * Units.HERTZ));
          });
    }
    assertThat(whole.all()).hasSize(3 * shifts.size());
    assertThat(whole.warnings()).anyMatch(text -> text.contains("stands on a rigid one"));
  }

  @Test
  void floquetsMethodAgreesWithColemans() {
    DynamicProblem equal =
        rotor(LIMP, 3, OperatingPoint.inWind(8).atRpm(30))
            .withGravity(9.8)
            .withSupport(ON_TOWER.withDriveline(Driveline.none().withShaft(3e7, 2e4)));
    OperatingModes coleman = HELD.solve(equal);
    OperatingModes floquet =
        HELD.solve(equal.withVariant(2, BladeVariant.none().withPitchOffset(1e-7)));

    assertThat(labels(floquet)).isEqualTo(labels(coleman)).contains("drivetrain", "tower side 1");
    for (OperatingMode mode : coleman) {
      Claim.of(
              Topic.STABILITY,
              "three blades on a shaft and a tower: eigenvalues by Floquet's method",
              "Coleman's transform")
          .withinFraction(1e-4)
          .at(mode)
          .checkError(apart(floquet.get(mode.label()), mode.growthRate(), mode.angularFrequency()));
    }
  }

  /**
   * On a rigid support each blade keeps its own root, and none may be lost among the three
   * patterns.
   */
  @Test
  void aBladeThatDiffersKeepsItsOwnMode() {
    DynamicProblem equal = rotor(LIMP, 3, OperatingPoint.inWind(0).atRpm(30)).withoutAir();
    DynamicProblem unequal = equal.withVariant(2, BladeVariant.none().withTipMass(40));
    double common = ONE_BLADE.solve(equal).get("edge 1").growthRate();
    double odd = ONE_BLADE.solve(unequal.withAllBladesAs(2)).get("edge 1").growthRate();

    assertThat(
            HELD.solve(unequal).all().stream()
                .filter(mode -> mode.label().startsWith("edge 1"))
                .mapToDouble(OperatingMode::growthRate)
                .sorted()
                .toArray())
        .containsExactly(new double[] {common, common, odd}, within(1e-3 * -odd));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void aTowerRingsDownAsPredicted(int count) {
    TowerStructure tower =
        TOWER.withMotion(TowerStructure.Motion.FORE_AFT).releasedFrom(new Offset(0.02, 0));
    DynamicProblem problem =
        rotor(LIMP.withDamping(Damping.ofCritical(0.1)), count, OperatingPoint.inWind(0).atRpm(12))
            .withSupport(ON_TOWER.withTowerStructure(tower))
            .withStart(Start.undeflected());
    OperatingModes modes = HELD.solve(problem);
    OperatingMode mode = modes.get("tower fore-aft 1");
    Channel top = Channel.of(RotorQuantity.TOWER_TOP_FORE_AFT);
    double period = 1 / mode.frequencyHz();
    Decay decay =
        Decay.of(
            new CoupledIntegrator()
                .withStep(period / 100)
                .simulate(problem.lasting(18 * period).recording(List.of(top)))
                .series()
                .between(4 * period, 18 * period),
            top.name());

    Claim claim =
        Claim.of(
                Topic.STABILITY,
                "a tower under two or three turning blades: decay and frequency",
                "bladedyn's own simulation")
            .withinPercent(2)
            .at(mode);
    claim.check(-decay.logDecrement() * decay.frequencyHz(), mode.growthRate());
    claim.check(decay.frequencyHz(), mode.frequencyHz());
    assertThat(labels(modes)).noneMatch(label -> label.startsWith("tower side"));
  }

  /** With a Lock number γ, s² + γ s / 8 + 1 + γ tan δ3 / 8 = 0, in units of the rotor's speed. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3})
  void aTeeterHasItsClosedForm(double delta3) {
    DynamicProblem problem =
        rotor(STIFF, 2, OperatingPoint.inWind(0).atRotorSpeed(3))
            .withSupport(Support.none().withTeeter(Teeter.free().withDelta3(delta3)));
    double lock =
        problem.point().atmosphere().density() * 2 * Math.PI * Math.pow(LENGTH, 4) / INERTIA;
    double square = 1 + lock * Math.tan(delta3) / 8;

    Claim.of(
            Topic.STABILITY,
            "a teeter with δ3 and stiff blades: eigenvalue",
            "the closed form with Lock's number")
        .withinFraction(5e-3)
        .checkError(
            apart(
                HELD.solve(problem).get("teeter"),
                -3 * lock / 16,
                3 * Math.sqrt(square - lock * lock / 256)));
    assertThat(apart(HELD.solve(problem.withoutAir()).get("teeter"), 0, 3)).isLessThan(1e-4);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 20})
  void aShaftTwistsAgainstAHeldOrAFreeGenerator(double rpm) {
    Driveline line =
        Driveline.none()
            .withShaft(4e7, 0)
            .withHubInertia(2e4)
            .withGearbox(50, 1)
            .withGeneratorInertia(30);
    DynamicProblem problem =
        rotor(STIFF, 3, OperatingPoint.inWind(0).atRpm(rpm))
            .withoutAir()
            .withSupport(Support.none().withDriveline(line));
    double held = 4e7 / (3 * INERTIA + 2e4);
    OperatingModes free = ONE_BLADE.forRotor(Generator.FREE).solve(problem);
    OperatingMode slipping =
        ONE_BLADE.forRotor(new Generator(1e9)).solve(problem).get("drivetrain");

    assertThat(apart(HELD.solve(problem).get("drivetrain"), 0, Math.sqrt(held))).isLessThan(1e-3);
    assertThat(apart(free.get("drivetrain"), 0, Math.sqrt(held + 4e7 / (30 * 50 * 50))))
        .isLessThan(1e-3);
    assertThat(free.isStable()).isTrue();
    assertThat(free.all().get(0).label()).isEqualTo("drivetrain");
    // A steep slope is a damper in series with the shaft.
    assertThat(slipping.growthRate()).isCloseTo(-4e7 / (2 * 1e9), withinPercentage(1));
  }

  @Test
  void withNoAirOrDampingNothingGrowsOrDies() {
    Blade undamped = LIMP.withDamping(Damping.ofCritical(0));
    Support support =
        ON_TOWER.withTowerStructure(
            TOWER.withBeam(TOWER.beam().withDamping(Damping.ofCritical(0))));
    for (double rpm : new double[] {0, 15}) {
      OperatingModes modes =
          HELD.solve(
              rotor(undamped, 3, OperatingPoint.inWind(0).atRpm(rpm))
                  .withoutAir()
                  .withGravity(9.8)
                  .withSupport(support));
      assertThat(modes.all())
          .allSatisfy(mode -> assertThat(mode.dampingRatio()).isCloseTo(0, within(1e-5)));
    }
  }

  @Test
  void equalParkedBladesAreNamedForTheirPatterns() {
    DynamicProblem problem = rotor(LIMP, 3, OperatingPoint.inWind(0)).withoutAir();
    OperatingMode own = ONE_BLADE.solve(problem).get("flap 1");
    OperatingModes modes = HELD.solve(problem);

    for (String label : List.of("flap 1 collective", "flap 1 cosine", "flap 1 sine")) {
      assertThat(apart(modes.get(label), own.growthRate(), own.angularFrequency()))
          .isLessThan(1e-3);
      assertThat(modes.get(label).coupledModes()).containsOnlyKeys(label);
    }
    assertThatThrownBy(() -> modes.get("flap 1 sine").realAt(1)).hasMessageContaining("no shape");
  }

  /** A lag's root would stand at the rotor's speed. */
  @Test
  void theLagsOfTheAirAndTheWakeTakeNoLabel() {
    DynamicProblem bare = rotor(LIMP, 3, OperatingPoint.inWind(9).atRpm(30).atPitchDegrees(3));
    DynamicProblem problem =
        DynamicProblem.of(bare.blade(), bare.rotor(), bare.point(), new BladeElementMomentum());
    OperatingMode own =
        ONE_BLADE.withWake(StabilitySolver.Wake.DYNAMIC).solve(problem).get("flap 1");
    StabilitySolver solver = HELD.withWake(StabilitySolver.Wake.DYNAMIC);

    assertThat(
            apart(
                solver.solve(problem).get("flap 1 forward"),
                own.growthRate(),
                own.angularFrequency() + Math.PI))
        .isLessThan(2e-3);
    assertThat(solver.solve(problem.withSupport(ON_TOWER)).all())
        .hasSize(13)
        .allSatisfy(
            mode -> assertThat(Math.abs(mode.angularFrequency() - Math.PI)).isGreaterThan(0.05));
  }
}
