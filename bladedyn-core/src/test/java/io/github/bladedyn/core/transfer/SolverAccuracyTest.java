package io.github.bladedyn.core.transfer;

import static io.github.bladedyn.validation.Topic.MODAL_SOLVERS;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.bladedyn.core.modal.FiniteElementModalSolver;
import io.github.bladedyn.modal.ModalSolver;
import io.github.bladedyn.modal.Mode;
import io.github.bladedyn.modal.ModeType;
import io.github.bladedyn.modal.Modes;
import io.github.bladedyn.testkit.SeriesBeam;
import io.github.bladedyn.validation.Claim;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Measures each solver at its contract's tolerance. The contracts cannot record their errors, as
 * the published testkit does not know of claims.
 */
class SolverAccuracyTest {
  private static final String SERIES = "the testkit's power series";
  private static final Claim FINITE_ELEMENTS =
      Claim.of(
              MODAL_SOLVERS,
              "finite elements: ten frequencies of six beams, with taper, a step, rotation, a tip"
                  + " mass and a hinge",
              SERIES)
          .withinFraction(1e-5);
  private static final Claim SHOOTING =
      Claim.of(MODAL_SOLVERS, "shooting: those frequencies", SERIES).withinFraction(1e-5);
  private static final Claim MYKLESTAD =
      Claim.of(MODAL_SOLVERS, "Myklestad: those frequencies", SERIES).withinFraction(1e-4);

  static Stream<SeriesBeam> beams() {
    SeriesBeam uniform = SeriesBeam.uniform().withEdgeStiffness(4);
    return Stream.of(
        uniform,
        uniform.withHubRadius(0.2).atRotorSpeed(60),
        uniform.withTipMass(0.4).atRotorSpeed(12),
        uniform.withHubRadius(0.1).withRootSpring(0).atRotorSpeed(12),
        SeriesBeam.tapered(0.2, 0.05).atRotorSpeed(12),
        SeriesBeam.stepped(0.6, 2, 0.1).atRotorSpeed(8));
  }

  @ParameterizedTest
  @MethodSource("beams")
  void tenModesMeetTheirSeries(SeriesBeam beam) {
    assertMeets(FINITE_ELEMENTS, new FiniteElementModalSolver(), beam);
    assertMeets(SHOOTING, new ShootingModalSolver(), beam);
    assertMeets(MYKLESTAD, new MyklestadModalSolver(), beam);
  }

  private static void assertMeets(Claim claim, ModalSolver solver, SeriesBeam beam) {
    Modes modes = solver.solve(beam.toProblem().lowest(10));
    assertThat(modes.all()).hasSize(10);
    for (Mode mode : modes) {
      double exact =
          mode.type() == ModeType.FLAP ? beam.flap(mode.order()) : beam.edge(mode.order());
      claim.at(mode.label()).check(mode.angularFrequency(), exact);
    }
  }
}
