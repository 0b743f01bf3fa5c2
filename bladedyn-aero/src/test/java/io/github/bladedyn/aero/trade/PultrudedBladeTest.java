package io.github.bladedyn.aero.trade;

import static io.github.bladedyn.aero.trade.Pultrusions.GLASS;
import static io.github.bladedyn.aero.trade.Pultrusions.MADE;
import static io.github.bladedyn.aero.trade.Pultrusions.STORM;
import static io.github.bladedyn.aero.trade.Pultrusions.UNI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.bladedyn.blade.LayupStation;
import io.github.bladedyn.core.section.StressRecovery;
import io.github.bladedyn.core.section.ThinWalledIntegrator;
import io.github.bladedyn.core.statics.Deflection;
import io.github.bladedyn.core.statics.StaticSolver;
import io.github.bladedyn.design.InfeasibleException;
import io.github.bladedyn.design.Pultrusion;
import io.github.bladedyn.load.LoadCase;
import io.github.bladedyn.load.ParkedWind;
import io.github.bladedyn.section.Outline;
import io.github.bladedyn.section.SectionProperties;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;

class PultrudedBladeTest {
  @Test
  void aBoxHasTheMassAndStiffnessOfItsRectangles() {
    Pultrusion box =
        Pultrusion.of(Outline.rectangle(0.2), GLASS)
            .withWebs(List.of(0.5), 2)
            .withReferenceAxis(0.5)
            .withBalance(new Pultrusion.Balance(0.4, 0.1))
            .withDoublers(new Pultrusion.Doublers(UNI, 0.2, 0.8, List.of(0.3)));
    PultrudedBlade made = PultrudedBlade.of(box, 10, 1, 0.005, ParkedWind.of(5, 1.5));
    double mass = 1800 * (0.2 - 0.98 * 0.19);
    double stiffness = 21e9 * (Math.pow(0.2, 3) - 0.98 * Math.pow(0.19, 3)) / 12;
    SectionProperties bare = made.blade().at(5).properties();
    assertThat(made.ballast()).isCloseTo(mass / 3, withinPercentage(1e-6));
    assertThat(bare.massCentre().y()).isCloseTo(-0.1, within(1e-9));
    assertThat(bare.flapStiffness()).isCloseTo(stiffness, withinPercentage(1e-6));

    double doubler = made.steps().get(0).doubler();
    double doubled =
        stiffness + 40e9 * 0.6 * (Math.pow(0.2 + 2 * doubler, 3) - Math.pow(0.2, 3)) / 12;
    SectionProperties root = made.blade().at(1).properties();
    assertThat(root.massPerLength())
        .isCloseTo(mass * 4 / 3 + 1900 * 1.2 * doubler, withinPercentage(0.1));
    assertThat(root.flapStiffness()).isCloseTo(doubled, withinPercentage(0.2));
    // In so light a wind the moment is q (L − s)² / 2.
    double load = 0.5 * 1.225 * 25 * 1.5;
    assertThat(made.peakStress())
        .isCloseTo(21e9 * load * 49 / 2 * 0.1 / stiffness, withinPercentage(0.15))
        .isCloseTo(21e9 * load * 100 / 2 * (0.1 + doubler) / doubled, withinPercentage(0.3));
  }

  @Test
  void theDoublersEvenTheStressOfTheBentBlade() {
    PultrudedBlade made = PultrudedBlade.of(MADE, 16, 0.7, 0.008, STORM);
    Deflection bent =
        StaticSolver.largeDeflection()
            .solve(
                made.layup().toBlade(new ThinWalledIntegrator()),
                LoadCase.named("").withWind(STORM));
    assertThat(made.tipDeflection())
        .isGreaterThan(8)
        .isCloseTo(bent.at(0.97 * 16).flap(), within(1e-6));
    assertThat(made.steps())
        .hasSize(4)
        .isSortedAccordingTo(Comparator.comparingDouble(step -> -step.doubler()));
    for (int i = 0; i < 4; i++) {
      LayupStation inboard = made.layup().stations().get(2 * i);
      double strain =
          StressRecovery.of(inboard.section()).under(bent.sectionLoadsAt(inboard.span())).stream()
              .mapToDouble(point -> Math.abs(point.strain().along()))
              .max()
              .orElseThrow();
      assertThat(21e9 * strain).isCloseTo(made.peakStress(), withinPercentage(0.25));
    }
    SectionProperties bare = made.blade().at(10).properties();
    assertThat(0.25 + bare.massCentre().y() / 0.7).isCloseTo(0.35, within(1e-9));
  }

  @Test
  void aSectionThatIsNoseHeavyGetsNoBallast() {
    assertThat(
            PultrudedBlade.of(
                    MADE.withBalance(new Pultrusion.Balance(0.6, 0.05)), 16, 0.7, 0.008, STORM)
                .ballast())
        .isZero();
  }

  @Test
  void aSkinThatFillsTheSectionIsInfeasible() {
    assertThatThrownBy(() -> PultrudedBlade.of(MADE, 16, 0.7, 0.06, STORM))
        .isInstanceOf(InfeasibleException.class)
        .hasMessageContaining("fill the section");
  }
}
