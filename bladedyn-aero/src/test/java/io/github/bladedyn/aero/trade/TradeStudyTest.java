package io.github.bladedyn.aero.trade;

import static io.github.bladedyn.Units.DEGREE;
import static io.github.bladedyn.aero.trade.Pultrusions.MADE;
import static io.github.bladedyn.aero.trade.Pultrusions.STORM;
import static io.github.bladedyn.aero.trade.Pultrusions.brief;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.bladedyn.aero.Rotors;
import io.github.bladedyn.aero.performance.Performance;
import io.github.bladedyn.aero.performance.PowerCurve;
import io.github.bladedyn.airfoil.Airfoil;
import io.github.bladedyn.airfoil.Polar;
import io.github.bladedyn.blade.AeroStation;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.control.Control;
import io.github.bladedyn.control.Drivetrain;
import io.github.bladedyn.core.batch.Batch;
import io.github.bladedyn.core.climate.WindClimate;
import io.github.bladedyn.core.section.ThinWalledIntegrator;
import io.github.bladedyn.design.InfeasibleException;
import io.github.bladedyn.design.TradeBrief;
import io.github.bladedyn.load.Atmosphere;
import io.github.bladedyn.rotor.OperatingPoint;
import io.github.bladedyn.rotor.Rotor;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TradeStudyTest {
  /** Its lift falls sharply past stall, so that the power has a true peak. */
  private static final Airfoil STALLING =
      Rotors.airfoil(
          -180, 0, 0.1, -20, -0.6, 0.3, -8, -0.6, 0.02, 0, 0.3, 0.008, 8, 1.1, 0.015, 14, 1.1, 0.05,
          22, 0.6, 0.35, 45, 0.6, 0.9, 90, 0, 1.5, 180, 0, 0.1);

  private static Candidate only(TradeBrief.Builder brief) {
    return TradeStudy.of(brief.build()).candidates().get(0);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theDiameterGivesTheRatedPowerAndItsEnergy(boolean followsReynolds) {
    List<Polar.Row> rows = STALLING.polars().get(0).rows();
    Airfoil airfoil =
        !followsReynolds
            ? STALLING
            : Airfoil.of(
                "two",
                List.of(
                    Polar.of(5e5, rows),
                    Polar.of(
                        6e6,
                        rows.stream()
                            .map(row -> new Polar.Row(row.angle(), 1.3 * row.lift(), row.drag(), 0))
                            .toList())));
    Candidate candidate = only(brief(airfoil).drivetrain(new Drivetrain(0.9, 2e3)));
    BladeDescription turbine = candidate.description();
    Rotor rotor = Rotor.of(turbine);
    double peak = 0;
    double mean = 0;
    for (int i = 0; i < 220; i++) {
      double wind = 3.05 + 0.1 * i;
      double power = 0.9 * Performance.of(rotor).at(OperatingPoint.of(turbine, wind)).power() - 2e3;
      peak = Math.max(peak, power);
      mean +=
          0.1
              * Math.max(0, power)
              * Math.PI
              / 2
              * wind
              / 49
              * Math.exp(-Math.PI / 4 * wind * wind / 49);
    }
    assertThat(peak).isLessThan(3e5 * (1 + 1e-5));
    assertThat(
            0.9
                    * Performance.of(rotor)
                        .at(OperatingPoint.of(turbine, candidate.peakWind().orElseThrow()))
                        .power()
                - 2e3)
        .isCloseTo(3e5, withinPercentage(1e-3));
    assertThat(candidate.peakWind().orElseThrow()).isBetween(10.0, 20.0);
    assertThat(candidate.annualEnergyKwh().orElseThrow())
        .isCloseTo(8.76 * mean, withinPercentage(0.1));
    assertThat(turbine.rotorSpeed() * rotor.sweptRadius()).isCloseTo(55, within(1e-9));
    assertThat(3 * candidate.chord().orElseThrow() / (Math.PI * rotor.sweptRadius()))
        .isCloseTo(0.07, within(1e-12));
  }

  @Test
  void aCandidateIsTheBladeThatIsBuiltAtItsOwnSize() {
    Candidate candidate = only(brief(STALLING).cost(new TradeBrief.Cost(5, 400)));
    double radius = candidate.diameter().orElseThrow() / 2;
    double chord = candidate.chord().orElseThrow();
    PultrudedBlade built = PultrudedBlade.of(MADE, radius, chord, 0.012 * chord, STORM);
    assertThat(candidate.bladeMass().orElseThrow())
        .isCloseTo(built.blade().mass(), withinPercentage(0.01))
        .isCloseTo(
            candidate.description().toBlade(new ThinWalledIntegrator()).mass(),
            withinPercentage(1e-6));
    assertThat(candidate.parkedStress().orElseThrow())
        .isCloseTo(built.peakStress(), withinPercentage(0.01));
    assertThat(candidate.parkedTipDeflection().orElseThrow())
        .isCloseTo(built.tipDeflection(), withinPercentage(0.01));
    assertThat(candidate.reducedVelocity().orElseThrow())
        .isCloseTo(
            StallFlutter.of(built.blade()).reducedVelocity(55 / radius), withinPercentage(0.01));
    assertThat(candidate.costPerKwh().orElseThrow() * candidate.annualEnergyKwh().orElseThrow())
        .isCloseTo(15 * built.blade().mass() + 1200, withinPercentage(0.01));
  }

  @Test
  void moreBladesWeighLessUntilAConstraintStopsThem() {
    TradeBrief.Builder brief =
        brief(STALLING).bladeCounts(List.of(2, 3, 4, 5, 6)).flutterLimit(1.8);
    TradeStudy study = TradeStudy.of(brief.build());
    // At one solidity and diameter, the mass of all blades goes with their chord.
    for (Candidate candidate : study.candidates()) {
      Candidate first = study.candidates().get(0);
      ToDoubleFunction<Candidate> scaled =
          one ->
              Math.pow(one.bladeCount(), 2)
                  * one.bladeMass().orElseThrow()
                  / Math.pow(one.diameter().orElseThrow(), 3);
      assertThat(scaled.applyAsDouble(candidate))
          .isCloseTo(scaled.applyAsDouble(first), withinPercentage(5));
    }
    assertThat(study.candidates())
        .isSortedAccordingTo(Comparator.comparingDouble(one -> -one.massPerKwh().orElseThrow()))
        .allMatch(
            one ->
                one.broken()
                    .equals(
                        one.reducedVelocity().orElseThrow() > 1.8
                            ? List.of(Candidate.Constraint.FLUTTER)
                            : List.of()));
    assertThat(study.ranked().size()).isBetween(2, 4);
    assertThat(study.best().bladeCount()).isEqualTo(1 + study.ranked().size());
    assertThat(
            TradeStudy.of(
                    brief
                        .cost(new TradeBrief.Cost(1, 1e5))
                        .objective(TradeBrief.Objective.COST)
                        .build(),
                    Batch.onThreads(1))
                .best()
                .bladeCount())
        .isEqualTo(2);
  }

  @Test
  void anImpossibleLimitIsNamedAndNoCandidateIsLost() {
    TradeStudy flutters =
        TradeStudy.of(brief(STALLING).skins(List.of(0.012, 0.02)).flutterLimit(0.1).build());
    assertThat(flutters.candidates())
        .hasSize(2)
        .allMatch(one -> one.bladeMass().isPresent() && !one.isFeasible());
    assertThatThrownBy(flutters::best)
        .isInstanceOfSatisfying(
            InfeasibleException.class, e -> assertThat(e.constraint()).isEqualTo("flutter"));
    assertThatThrownBy(TradeStudy.of(brief(STALLING).parked(STORM, 1e6).build())::best)
        .isInstanceOfSatisfying(
            InfeasibleException.class, e -> assertThat(e.constraint()).isEqualTo("stress"));
  }

  @Test
  void stiffDoublersHaveALimitOfTheirOwnOrAWarning() {
    Candidate free = only(brief(STALLING));
    assertThat(free.doublerStress().orElseThrow())
        .isCloseTo(free.parkedStress().orElseThrow() * 40 / 21, withinPercentage(0.3));
    assertThat(free.warnings()).anyMatch(warning -> warning.contains("no limit of their own"));
    assertThatThrownBy(TradeStudy.of(brief(STALLING).doublerStressLimit(2e8).build())::best)
        .hasMessageContaining("infeasible: doubler stress");
  }

  @Test
  void aCandidateWithNoSolutionKeepsItsRowAndSaysWhy() {
    TradeStudy study =
        TradeStudy.of(
            brief(STALLING).skins(List.of(0.012, 0.1)).pitches(List.of(0.05, -1.5)).build());
    assertThat(study.candidates())
        .extracting(Candidate::broken)
        .containsExactly(
            List.of(),
            List.of(Candidate.Constraint.STRUCTURE),
            List.of(Candidate.Constraint.POWER),
            List.of(Candidate.Constraint.STRUCTURE, Candidate.Constraint.POWER));
    Candidate filled = study.candidates().get(1);
    assertThat(filled.failures()).singleElement().asString().contains("fill the section");
    assertThat(filled.diameter()).isPresent();
    assertThat(filled.bladeMass()).isEmpty();
    assertThatThrownBy(filled::description).isInstanceOf(InfeasibleException.class);
  }

  @Test
  void aTwistedBladeIsComparedAtTheSameSizeAndAFairingRecoversPartOfIt() {
    Candidate candidate = only(brief(Rotors.CAMBERED));
    List<Candidate.Yield> yields = candidate.compareShapes();
    assertThat(yields)
        .extracting(Candidate.Yield::name)
        .containsExactly("straight", "twisted and tapered", "inboard fairing");
    assertThat(yields.get(0).peakPower()).isCloseTo(3e5, withinPercentage(1e-4));
    assertThat(yields.get(2).annualEnergyKwh())
        .isStrictlyBetween(yields.get(0).annualEnergyKwh(), yields.get(1).annualEnergyKwh());
    double radius = candidate.diameter().orElseThrow() / 2;
    double tip = candidate.chord().orElseThrow() / 1.5;
    Map<Airfoil, Double> airfoil = Map.of(Rotors.CAMBERED, 1.0);
    Rotor twisted =
        Rotor.of(
                List.of(
                    AeroStation.of(0, 2.94 * tip, airfoil).withTwist(7.2 * DEGREE),
                    AeroStation.of(0.97 * radius, tip, airfoil).withTwist(-2.5 * DEGREE)),
                3)
            .withHubRadius(0.03 * radius);
    assertThat(yields.get(1).annualEnergyKwh())
        .isCloseTo(
            PowerCurve.of(
                    Performance.of(twisted),
                    Control.fixedSpeed(55 / radius).withPitch(3 * DEGREE),
                    Atmosphere.standard())
                .annualEnergyKwh(WindClimate.rayleigh(7)),
            withinPercentage(1e-4));
  }
}
