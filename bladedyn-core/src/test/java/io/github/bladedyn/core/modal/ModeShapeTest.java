package io.github.bladedyn.core.modal;

import static io.github.bladedyn.core.Beams.modes;
import static io.github.bladedyn.core.Beams.unit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.bladedyn.blade.BeamState;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.Root;
import io.github.bladedyn.core.Beams;
import io.github.bladedyn.modal.BladeFeature;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.modal.Mode;
import io.github.bladedyn.modal.Modes;
import io.github.bladedyn.testkit.Generators;
import io.github.bladedyn.testkit.UniformBeam;
import java.util.EnumSet;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModeShapeTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void displacementSlopeMomentAndShearOfAUniformCantilever(int order) {
    Modes modes = modes(unit(4), 0, 8);
    double wave = Math.sqrt(UniformBeam.cantilever(order));
    for (double span : new double[] {0, 0.137, 0.5, 0.81, 1}) {
      BeamState flap = modes.flap(order).at(span);
      BeamState edge = modes.edge(order).at(span);
      double[] flapwise = {flap.flap(), flap.flapSlope(), flap.flapMoment(), -flap.flapShear()};
      double[] edgewise = {
        edge.edge(), edge.edgeSlope(), -edge.edgeMoment() / 4, -edge.edgeShear() / 4
      };
      for (int n = 0; n < 4; n++) {
        double exact = UniformBeam.cantileverShape(order, n, span);
        assertThat(flapwise[n]).isCloseTo(exact, within(1e-4 * Math.pow(wave, n)));
        assertThat(edgewise[n]).isCloseTo(exact, within(1e-4 * Math.pow(wave, n)));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "30, flap 1|edge 1|flap 2",
    "39.27, flap 1|edge 1|flap 2",
    "50, flap 1|flap 2|edge 1"
  })
  void flapTwoHasOneNodeOnEitherSideOfEdgeOne(double edgeStiffness, String labels) {
    Modes modes = modes(unit(edgeStiffness), 0, 3);
    assertThat(modes.all()).extracting(Mode::label).containsExactly(labels.split("\\|", -1));
    for (int i = 1; i <= 1000; i++) {
      assertThat(modes.flap(2).at(i / 1000.0).flap() > 0).as("at %d", i).isEqualTo(i > 783);
    }
  }

  @Test
  void torsionIsPositiveTowardFeatherAndItsTorqueFollows() {
    Blade blade =
        Blade.uniform(1, Beams.unitSection(4).torsionStiffness(3).polarInertia(2).build());
    Mode mode = modes(blade, 0, 1).torsion(1);
    assertThat(mode.at(1).twist()).isCloseTo(1, within(1e-5));
    assertThat(mode.at(0).torque()).isCloseTo(3 * Math.PI / 2, within(1e-5));
  }

  @Test
  void theMomentInARotatingBladeIsStiffnessTimesCurvature() {
    Mode mode = modes(unit(9).withHubRadius(0.2).withTipMass(0.1), 8, 4).flap(2);
    double h = 1e-4;
    for (double span : new double[] {0.05, 0.4, 0.9}) {
      double curvature = (mode.at(span + h).flapSlope() - mode.at(span - h).flapSlope()) / (2 * h);
      assertThat(mode.at(span).flapMoment())
          .isCloseTo(curvature, within(1e-3 * Math.abs(mode.at(0).flapMoment())));
    }
    double inertiaForce = 0.1 * Math.pow(mode.angularFrequency(), 2) * mode.at(1).flap();
    assertThat(mode.at(1).flapShear()).isCloseTo(inertiaForce, withinPercentage(1e-9));
  }

  @Test
  void theRootMomentIsThatOfItsSpring() {
    BeamState root = modes(unit(9).withRoot(Root.clamped().withFlapSpring(5)), 4, 1).flap(1).at(0);
    assertThat(root.flapMoment()).isCloseTo(5 * root.flapSlope(), withinPercentage(1e-6));
    assertThat(root.flap()).isZero();
  }

  /** The stiff chord turns with the twist, so the soft direction leans toward the leading edge. */
  @Test
  void aBladeTwistedTowardFeatherFlapsDownwindAndForward() {
    BeamState tip = modes(Beams.mapped(unit(9), s -> s.withTwist(0.3)), 0, 1).flap(1).at(1);
    assertThat(tip.edge() / tip.flap()).isCloseTo(-Math.tan(0.3), within(1e-7));
  }

  @Property(tries = 2, seed = "1")
  void modesSurviveSerialisation(@ForAll("problems") ModalProblem problem) {
    Modes modes = Beams.SOLVER.solve(problem);
    assertThat(Beams.shipped(problem)).isEqualTo(problem);
    assertThat(Beams.shipped(modes).flap(2).at(7)).isEqualTo(modes.flap(2).at(7));
  }

  @Provide
  Arbitrary<ModalProblem> problems() {
    return Generators.problems(EnumSet.allOf(BladeFeature.class));
  }

  @Test
  void aSpanOffTheBladeIsRefused() {
    assertThatThrownBy(() -> modes(unit(4), 0, 1).flap(1).at(1.01))
        .hasMessageContaining("from 0 to 1");
  }
}
