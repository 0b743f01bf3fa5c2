package io.github.bladedyn.core.modal;

import static io.github.bladedyn.core.Beams.SOLVER;
import static io.github.bladedyn.core.Beams.assertSameFrequencies;
import static io.github.bladedyn.core.Beams.mapped;
import static io.github.bladedyn.core.Beams.modes;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.blade.Station;
import io.github.bladedyn.modal.BladeFeature;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.modal.Mode;
import io.github.bladedyn.modal.Modes;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.testkit.Generators;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** What must hold for any blade, tried on twisted, stepped, coupled and asymmetric ones. */
class ModalPropertiesTest {
  private static final double TOLERANCE = 1e-5;

  /** The same blade about an axis through a point given in the blade's untwisted axes. */
  private static Blade about(Blade blade, Offset axis) {
    List<PointMass> bodies =
        blade.fittings().pointMasses().stream()
            .map(
                body ->
                    body.withOffset(
                        body.offset().minus(axis.turned(-blade.at(body.span()).twist()))))
            .toList();
    return mapped(blade, s -> s.withProperties(s.properties().about(axis.turned(-s.twist()))))
        .withFittings(blade.fittings().withPointMasses(bodies));
  }

  /** With the twist folded into the sections, a straight axis stays straight between stations. */
  private static Blade untwisted(Blade blade) {
    return mapped(blade, s -> s.withProperties(s.properties().turned(s.twist())).withTwist(0));
  }

  @Property(tries = 15, seed = "1")
  void threeReferenceAxesGiveOneSetOfModes(@ForAll("blades") Blade drawn) {
    Blade blade = untwisted(drawn.straightened());
    Modes expected = modes(blade, 0, 10);
    for (Offset axis : List.of(new Offset(0, 0.7), new Offset(-0.4, -1))) {
      Modes actual = modes(about(blade, axis), 0, 10);
      assertSameFrequencies(actual, expected, TOLERANCE);
      assertThat(actual.all())
          .extracting(Mode::label)
          .isEqualTo(expected.all().stream().map(Mode::label).toList());
    }
  }

  /** Moving the axis any other way would move the blade on its rotor. */
  @Property(tries = 15, seed = "2")
  void aRotatingBladesAxisMayMoveAlongTheShaft(@ForAll("blades") Blade drawn) {
    Blade blade = untwisted(drawn.straightened()).withCone(0);
    ModalProblem problem = ModalProblem.of(blade).atRotorSpeed(3).atPitch(0.4);
    Blade moved = about(blade, new Offset(Math.cos(0.4), Math.sin(0.4)));
    assertSameFrequencies(
        SOLVER.solve(ModalProblem.of(moved).atRotorSpeed(3).atPitch(0.4)),
        SOLVER.solve(problem),
        TOLERANCE);
  }

  @Property(tries = 15, seed = "3")
  void pitchIsTheSameAsTwist(@ForAll("blades") Blade drawn) {
    Blade blade = drawn.straightened();
    assertSameFrequencies(
        SOLVER.solve(ModalProblem.of(blade).atRotorSpeed(2).atPitch(0.5)),
        modes(mapped(blade, s -> s.withTwist(s.twist() + 0.5)), 2, 10),
        TOLERANCE);
  }

  @Property(tries = 25, seed = "4")
  void theDefaultIsWithinItsTolerance(@ForAll("blades") Blade drawn, @ForAll("counts") int count) {
    ModalProblem problem = ModalProblem.of(drawn).atRotorSpeed(2).lowest(count);
    Modes converged = new FiniteElementModalSolver().withTolerance(1e-9).solve(problem);
    assertSameFrequencies(SOLVER.solve(problem), converged, TOLERANCE);
    assertSameFrequencies(
        new FiniteElementModalSolver().withTolerance(1e-3).solve(problem), converged, 1e-3);
  }

  @Property(tries = 10, seed = "5")
  void stationsOnAStraightLineChangeNothing(@ForAll("blades") Blade blade) {
    List<Station> stations = new ArrayList<>(blade.stations());
    for (int i = 1; i < 500; i++) {
      stations.add(blade.at(blade.length() * i / 500.3));
    }
    stations.sort(Comparator.comparingDouble(Station::span));
    assertSameFrequencies(
        modes(blade.withStations(stations), 2, 10), modes(blade, 2, 10), TOLERANCE);
  }

  @Property(tries = 10, seed = "6")
  void aVeryShortElementDoesNoHarm(@ForAll("blades") Blade blade) {
    Blade split = blade.plus(PointMass.at(5, 20)).plus(PointMass.at(5 + 1e-10, 20));
    assertSameFrequencies(
        modes(split, 2, 10), modes(blade.plus(PointMass.at(5, 40)), 2, 10), TOLERANCE);
  }

  @Provide
  Arbitrary<Blade> blades() {
    // A root spring acts on the reference axis, and so would move with it.
    return Arbitraries.oneOf(
        Generators.blades(EnumSet.complementOf(EnumSet.of(BladeFeature.FLEXIBLE_ROOT))),
        Generators.blades(
            EnumSet.complementOf(
                EnumSet.of(
                    BladeFeature.FLEXIBLE_ROOT, BladeFeature.SHEAR, BladeFeature.POINT_MASSES))));
  }

  @Provide
  Arbitrary<Integer> counts() {
    return Arbitraries.integers().between(1, 20);
  }
}
