package io.github.bladedyn.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bladedyn.core.modal.FiniteElementModalSolver;
import io.github.bladedyn.core.section.AreaWeightedIntegrator;
import io.github.bladedyn.core.transfer.MyklestadModalSolver;
import io.github.bladedyn.modal.BladeFeature;
import io.github.bladedyn.modal.ModalSolver;
import io.github.bladedyn.modal.Mode;
import io.github.bladedyn.modal.ModeType;
import io.github.bladedyn.modal.Modes;
import io.github.bladedyn.section.SectionIntegrator;
import io.github.bladedyn.testkit.ModalSolverContract;
import io.github.bladedyn.testkit.SectionFeature;
import io.github.bladedyn.testkit.SectionIntegratorContract;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/**
 * The contracts can fail: each fault is caught by the checks that concern it. The nested classes
 * are meant to fail, and Surefire does not run them by itself.
 */
class WrongSolversTest {
  private static List<String> failures(Class<?> contract) {
    SummaryGeneratingListener listener = new SummaryGeneratingListener();
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(DiscoverySelectors.selectClass(contract))
                .configurationParameters(
                    Map.of(
                        "jqwik.database",
                        "",
                        "jqwik.shrinking.default",
                        "OFF",
                        "jqwik.reporting.usejunitplatform",
                        "true"))
                .build(),
            listener);
    return listener.getSummary().getFailures().stream()
        .filter(failure -> failure.getException() instanceof AssertionError)
        .map(failure -> failure.getTestIdentifier().getDisplayName().replace("()", ""))
        .toList();
  }

  abstract static class Wrong extends ModalSolverContract {
    static final ModalSolver RIGHT = new FiniteElementModalSolver();

    @Override
    protected Set<BladeFeature> features() {
      return Set.of(BladeFeature.ROTATION, BladeFeature.FLEXIBLE_ROOT);
    }

    static Modes rebuilt(Stream<Mode> modes, ToDoubleFunction<Mode> frequency, double scale) {
      Modes.Builder result = Modes.builder();
      modes
          .sorted(Comparator.comparingDouble(frequency))
          .forEach(
              mode ->
                  result.add(
                      frequency.applyAsDouble(mode),
                      Map.of(mode.type(), 1.0),
                      span -> mode.at(span).times(scale)));
      return result.build();
    }
  }

  static class DropsAMode extends Wrong {
    @Override
    protected ModalSolver solver() {
      return problem ->
          rebuilt(
              RIGHT.solve(problem.lowest(problem.count() + 1)).all().stream()
                  .filter(mode -> !mode.label().equals("flap 5"))
                  .limit(problem.count()),
              Mode::angularFrequency,
              1);
    }
  }

  static class HasNoStiffening extends Wrong {
    @Override
    protected ModalSolver solver() {
      return problem -> RIGHT.solve(problem.atRotorSpeed(0));
    }
  }

  static class HasNoSoftening extends Wrong {
    @Override
    protected ModalSolver solver() {
      return problem ->
          rebuilt(
              RIGHT.solve(problem).all().stream(),
              mode ->
                  Math.hypot(
                      mode.angularFrequency(),
                      mode.type() == ModeType.EDGE ? problem.rotorSpeed() : 0),
              1);
    }
  }

  static class ScalesItsShapes extends Wrong {
    @Override
    protected ModalSolver solver() {
      return problem -> rebuilt(RIGHT.solve(problem).all().stream(), Mode::angularFrequency, 1.01);
    }
  }

  static class IgnoresTwistInSilence extends Wrong {
    @Override
    protected ModalSolver solver() {
      return problem ->
          rebuilt(
              new MyklestadModalSolver().solve(problem).all().stream(), Mode::angularFrequency, 1);
    }
  }

  static class IgnoresWebsAndCouplings extends SectionIntegratorContract {
    @Override
    protected SectionIntegrator integrator() {
      return AreaWeightedIntegrator.aei();
    }

    @Override
    protected Set<SectionFeature> features() {
      return EnumSet.allOf(SectionFeature.class);
    }
  }

  @Test
  void aDroppedMode() {
    assertThat(failures(DropsAMode.class))
        .contains("uniform cantilever", "round tube, with every frequency twice");
  }

  @Test
  void noCentrifugalStiffening() {
    assertThat(failures(HasNoStiffening.class))
        .contains(
            "rotation",
            "flapFrequenciesRiseWithRotorSpeed",
            "aHingedBladeWithNoHubFlapsOncePerRevolution")
        .doesNotContain("uniform cantilever");
  }

  @Test
  void noCentrifugalSoftening() {
    assertThat(failures(HasNoSoftening.class))
        .contains("rotation", "randomBeamsMeetTheirSeries")
        .doesNotContain("uniform cantilever");
  }

  @Test
  void shapesOffUnitMass() {
    assertThat(failures(ScalesItsShapes.class))
        .contains("shapesAreOrthonormalInTheMass", "theModesSumToTheStaticDeflection")
        .doesNotContain("rotation");
  }

  @Test
  void aSilentOmission() {
    assertThat(failures(IgnoresTwistInSilence.class))
        .containsExactly("whatIsNotModelledIsRefusedOrWarnedOf");
  }

  @Test
  void anIntegratorThatClaimsTooMuch() {
    assertThat(failures(IgnoresWebsAndCouplings.class))
        .containsExactlyInAnyOrder("twoCellBox", "angledCapsCoupleFlapAndTwist");
  }
}
