package io.github.bladedyn.io;

import static io.github.bladedyn.Units.DEGREE;
import static io.github.bladedyn.Units.FOOT;
import static io.github.bladedyn.Units.INCH;
import static io.github.bladedyn.Units.POUND;
import static io.github.bladedyn.Units.POUND_FORCE;
import static io.github.bladedyn.Units.RPM;
import static io.github.bladedyn.io.Fixtures.assertNear;
import static io.github.bladedyn.io.Fixtures.blade;
import static io.github.bladedyn.io.Fixtures.example;
import static io.github.bladedyn.io.Fixtures.reference;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.bladedyn.Units;
import io.github.bladedyn.aero.trade.Candidate;
import io.github.bladedyn.aero.trade.PultrudedBlade;
import io.github.bladedyn.aero.trade.StallFlutter;
import io.github.bladedyn.aero.trade.TradeStudy;
import io.github.bladedyn.design.Pultrusion;
import io.github.bladedyn.design.TradeBrief;
import io.github.bladedyn.section.SectionProperties;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The rotors of the PSE report, §3 and §4.1. */
class PseTradeTest {
  private static final TradeBrief BRIEF = DesignFiles.readTrade(example("pse-trade.yaml"));
  private static final double STIFFNESS = POUND_FORCE * INCH * INCH;

  @Test
  void reducedVelocitiesOfTheTwoBlades() {
    assertThat(StallFlutter.of(blade(example("pse-33m.yaml"))).reducedVelocity(180 * FOOT / 16.5))
        .isCloseTo(1.5, within(5e-4));
    assertThat(StallFlutter.of(blade(example("pse-scaled.yaml"))).reducedVelocity(69 * RPM))
        .isCloseTo(1.94, within(5e-3));
  }

  private static PultrudedBlade built(Pultrusion made) {
    return PultrudedBlade.of(made, 16.5, 0.726, 0.012 * 0.726, BRIEF.parkedWind());
  }

  @Test
  void theOutboardSectionBesideTableThreeThree() {
    Pultrusion given = BRIEF.pultrusion();
    Pultrusion skin =
        Pultrusion.of(
                AirfoilFiles.readOutline(reference("airfoils/selig/s813.dat")), given.material())
            .withRoot(0.023)
            .withReferenceAxis(0.35);
    SectionProperties alone = built(skin).blade().at(12).properties();
    assertNear(alone.massPerLength() * INCH / POUND, 0.75 * 1.666, 3);
    assertNear(alone.flapStiffness() / STIFFNESS, 0.75 * 1.82e8, 3);
    PultrudedBlade whole =
        built(
            skin.withWebs(given.webs(), 1)
                .withBalance(given.balance().orElseThrow())
                .withDoublers(given.doublers().orElseThrow()));
    assertNear(whole.blade().mass() / POUND, 1224, 5);
    assertNear(whole.peakStress() / Units.PSI, 23_300, 5);
  }

  @Test
  void atFixedSolidityMoreBladesWeighLessUntilFlutterStopsThem() {
    TradeStudy study =
        TradeStudy.of(
            BRIEF.toBuilder()
                .solidities(List.of(0.07))
                .tipSpeeds(List.of(160 * FOOT))
                .pitches(List.of(5 * DEGREE))
                .build());
    assertThat(study.candidates())
        .isSortedAccordingTo(
            Comparator.comparingDouble(one -> -one.bladeCount() * one.bladeMass().orElseThrow()));
    int best = study.best().bladeCount();
    assertThat(best).isBetween(4, 6);
    assertThat(study.candidates())
        .allMatch(
            one ->
                one.broken()
                    .equals(
                        one.bladeCount() > best
                            ? List.of(Candidate.Constraint.FLUTTER)
                            : List.of()));
    // Section 7 of the report: three blades weigh 43 % less when they are five.
    double saved =
        1
            - 5
                * study.candidates().get(2).bladeMass().orElseThrow()
                / (3 * study.candidates().get(0).bladeMass().orElseThrow());
    assertThat(saved).isCloseTo(0.43, within(0.05));
  }

  @Test
  void theReportsRotorHasItsDiameterAndGainsATenthFromTwistAndTaper() {
    Candidate chosen =
        TradeStudy.of(
                BRIEF.toBuilder()
                    .bladeCounts(List.of(5))
                    .solidities(List.of(0.07))
                    .tipSpeeds(List.of(180 * FOOT))
                    .pitches(List.of(5 * DEGREE))
                    .meanWind(6 * 7.36 / 5.8)
                    .build())
            .candidates()
            .get(0);
    assertNear(chosen.diameter().orElseThrow(), 33, 5);
    List<Candidate.Yield> yields = chosen.compareShapes();
    assertThat(yields.get(1).annualEnergyKwh() / yields.get(0).annualEnergyKwh())
        .isCloseTo(1.1, within(0.03));
  }
}
