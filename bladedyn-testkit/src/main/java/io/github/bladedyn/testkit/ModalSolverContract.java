package io.github.bladedyn.testkit;

import static io.github.bladedyn.modal.BladeFeature.ASYMMETRY;
import static io.github.bladedyn.modal.BladeFeature.CONE;
import static io.github.bladedyn.modal.BladeFeature.FLEXIBLE_ROOT;
import static io.github.bladedyn.modal.BladeFeature.POINT_MASSES;
import static io.github.bladedyn.modal.BladeFeature.ROTATION;
import static io.github.bladedyn.modal.BladeFeature.SHEAR;
import static io.github.bladedyn.modal.BladeFeature.STEPS;
import static io.github.bladedyn.modal.BladeFeature.TAPER;
import static io.github.bladedyn.modal.BladeFeature.TORSION;
import static io.github.bladedyn.modal.BladeFeature.TWIST;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.UnstableBladeException;
import io.github.bladedyn.blade.BeamState;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.Root;
import io.github.bladedyn.blade.Station;
import io.github.bladedyn.blade.internal.Similarity;
import io.github.bladedyn.modal.BladeFeature;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.modal.ModalSolver;
import io.github.bladedyn.modal.Mode;
import io.github.bladedyn.modal.Modes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * The tests that every {@link ModalSolver} must pass. Extend it in a test class:
 *
 * <pre>{@code
 * class MySolverTest extends ModalSolverContract {
 *   protected ModalSolver solver() { return new MySolver(); }
 *   protected Set<BladeFeature> features() { return Set.of(TAPER, STEPS, ROTATION); }
 * }
 * }</pre>
 *
 * <p>It checks ten modes of each closed form that those features allow, and the laws that any blade
 * obeys on seeded random ones. A blade with any other feature must be refused, or be warned of.
 */
public abstract class ModalSolverContract {
  /** For the test engines. */
  protected ModalSolverContract() {}

  /** The solver under test. */
  protected abstract ModalSolver solver();

  /** What it models. */
  protected abstract Set<BladeFeature> features();

  /** The relative error allowed in a frequency: 1e-5 unless overridden. */
  protected double tolerance() {
    return 1e-5;
  }

  /** The error allowed in a shape, beside its own size: 1e-3 unless overridden. */
  protected double shapeTolerance() {
    return 1e-3;
  }

  @TestFactory
  Stream<DynamicTest> closedForms() {
    return ModalCase.all().stream()
        .filter(known -> features().containsAll(known.needs()))
        .map(known -> DynamicTest.dynamicTest(known.name(), () -> assertMeets(known)));
  }

  @Property(tries = 12, seed = "1")
  void randomBeamsMeetTheirSeries(
      @ForAll("seriesBeams") SeriesBeam beam, @ForAll("scalings") Similarity scaling) {
    assertMeets(ModalCase.of(beam.toString(), beam).scaled(scaling));
  }

  @Property(tries = 20, seed = "7", edgeCases = EdgeCasesMode.NONE)
  void bendingWithATipBodyAndRootSprings(
      @ForAll("scalings") Similarity scaling,
      @Drawn(from = 0.3, to = 30, log = true) double edgeStiffness,
      @Drawn(from = 0.01, to = 3, log = true) double tipMass,
      @Drawn(from = 1e-5, to = 0.1, log = true) double flapInertia,
      @Drawn(from = 1e-5, to = 0.1, log = true) double edgeInertia,
      @Drawn(from = 1e-4, to = 10, log = true) double flapCompliance,
      @Drawn(from = 1e-4, to = 10, log = true) double edgeCompliance) {
    assertMeets(
        ModalCase.beam(
                edgeStiffness,
                ifModelled(POINT_MASSES, tipMass),
                ends(flapInertia, flapCompliance),
                ends(edgeInertia, edgeCompliance))
            .scaled(scaling));
  }

  @Property(tries = 20, seed = "8", edgeCases = EdgeCasesMode.NONE)
  @AddLifecycleHook(Skippable.class)
  void torsionWithATipInertiaAndARootSpring(
      @ForAll("scalings") Similarity scaling,
      @Drawn(from = 1e-4, to = 0.1, log = true) double polarInertia,
      @Drawn(from = 1e-3, to = 10, log = true) double tipInertia,
      @Drawn(from = 1e-4, to = 10, log = true) double compliance,
      @Drawn(from = 0, to = 2) double speed) {
    assumeModelled(TORSION);
    assertMeets(
        ModalCase.shaft(polarInertia, ends(tipInertia, compliance), ifModelled(ROTATION, speed))
            .scaled(scaling));
  }

  private ModalCase.Ends ends(double inertia, double compliance) {
    return new ModalCase.Ends(
        ifModelled(POINT_MASSES, inertia), ifModelled(FLEXIBLE_ROOT, compliance));
  }

  private double ifModelled(BladeFeature feature, double value) {
    return features().contains(feature) ? value : 0;
  }

  private void assertMeets(ModalCase known) {
    Modes modes = solver().solve(known.problem());
    assertFrequencies(known.name(), known.frequencies(), modes, tolerance());
    for (Mode mode : modes) {
      IntToDoubleFunction family = known.families().getOrDefault(mode.type(), order -> Double.NaN);
      double exact = family.applyAsDouble(mode.order());
      assertEquals(
          exact,
          mode.angularFrequency(),
          tolerance() * exact,
          known + ": the mode labelled " + mode.label());
    }
  }

  @Test
  void shapesAndLoadsOfAUniformCantilever() {
    Modes modes = solver().solve(ModalCase.uniform(ModalCase.section(1, 4)));
    List<String> names = List.of("displacement", "slope", "moment", "shear");
    for (int order = 1; order <= 3; order++) {
      for (double span : new double[] {0, 0.137, 0.5, 0.81, 1}) {
        BeamState flap = modes.flap(order).at(span);
        BeamState edge = modes.edge(order).at(span);
        double[] flapwise = {flap.flap(), flap.flapSlope(), flap.flapMoment(), -flap.flapShear()};
        double[] edgewise = {
          edge.edge(), edge.edgeSlope(), -edge.edgeMoment() / 4, -edge.edgeShear() / 4
        };
        for (int n = 0; n < names.size(); n++) {
          double exact = UniformBeam.cantileverShape(order, n, span);
          double allowed = shapeTolerance() * Math.pow(UniformBeam.cantilever(order), n / 2.0);
          String where = " " + order + ": " + names.get(n) + " at " + span;
          assertEquals(exact, flapwise[n], allowed, "flap" + where);
          assertEquals(exact, edgewise[n], allowed, "edge" + where);
        }
      }
    }
  }

  /** The modes above the tenth hold under 1e-4 of the tip's deflection. */
  @Test
  void theModesSumToTheStaticDeflection() {
    Modes modes = solver().solve(ModalCase.uniform(ModalCase.section(1, 1e9)));
    for (double span : new double[] {0.4, 1}) {
      double sum =
          modes.all().stream()
              .mapToDouble(
                  mode ->
                      mode.at(1).flap()
                          * mode.at(span).flap()
                          / Math.pow(mode.angularFrequency(), 2))
              .sum();
      double exact = StaticBeam.underForce(1, span);
      assertEquals(exact, sum, (1e-4 + shapeTolerance()) * exact, "the deflection at " + span);
    }
  }

  @Property(tries = 5, seed = "2")
  void shapesAreOrthonormalInTheMass(@ForAll("problems") ModalProblem problem) {
    List<Mode> modes = solver().solve(problem.lowest(6)).all();
    double[][] products = MassProducts.of(problem.blade(), modes);
    for (int i = 0; i < products.length; i++) {
      for (int j = 0; j < products.length; j++) {
        assertEquals(
            i == j ? 1 : 0,
            products[i][j],
            shapeTolerance(),
            "the product of " + modes.get(i).label() + " and " + modes.get(j).label());
      }
    }
  }

  @Property(tries = 8, seed = "3")
  void frequenciesScaleWithLengthMassAndStiffness(
      @ForAll("problems") ModalProblem problem, @ForAll("scalings") Similarity scaling) {
    double[] expected =
        Arrays.stream(frequencies(problem)).map(value -> scaling.frequency() * value).toArray();
    assertFrequencies(
        "scaled", expected, solver().solve(Generators.scaled(problem, scaling)), 2 * tolerance());
  }

  @Property(tries = 8, seed = "4")
  void stationsOnAStraightLineChangeNothing(@ForAll("problems") ModalProblem problem) {
    Blade blade = problem.blade();
    List<Station> stations = new ArrayList<>(blade.stations());
    for (int i = 1; i <= 30; i++) {
      stations.add(blade.at(blade.length() * i / 30.3));
    }
    stations.sort(Comparator.comparingDouble(Station::span));
    assertFrequencies(
        "with more stations",
        frequencies(problem),
        solver().solve(problem.withBlade(blade.withStations(stations))),
        2 * tolerance());
  }

  @Property(tries = 8, seed = "5")
  void fewerModesAreTheLowestOfMore(@ForAll("problems") ModalProblem problem) {
    double[] more = frequencies(problem);
    for (int count : new int[] {1, 4}) {
      assertFrequencies(
          "the lowest " + count,
          Arrays.copyOf(more, count),
          solver().solve(problem.lowest(count)),
          2 * tolerance());
    }
  }

  @Property(tries = 3, seed = "6")
  void oneSolverGivesOneAnswerOnManyThreads(@ForAll("problems") ModalProblem problem) {
    ModalSolver solver = solver();
    IntFunction<List<Double>> answer =
        count ->
            solver.solve(problem.lowest(count)).all().stream().map(Mode::angularFrequency).toList();
    assertEquals(
        IntStream.range(1, 7).mapToObj(answer).toList(),
        IntStream.range(1, 7).parallel().mapToObj(answer).toList());
  }

  @Property(tries = 8, seed = "9")
  @AddLifecycleHook(Skippable.class)
  void flapFrequenciesRiseWithRotorSpeed(@ForAll("planarProblems") ModalProblem problem) {
    assumeModelled(ROTATION);
    Modes slow = solver().solve(problem.atRotorSpeed(problem.rotorSpeed() / 2));
    Modes fast = solver().solve(problem);
    for (int order = 1; order <= 2; order++) {
      assertTrue(
          fast.flap(order).frequencyHz() > slow.flap(order).frequencyHz(),
          "flap " + order + " does not rise");
    }
  }

  @Property(tries = 8, seed = "10")
  @AddLifecycleHook(Skippable.class)
  void aHingedBladeWithNoHubFlapsOncePerRevolution(@ForAll("planarProblems") ModalProblem problem) {
    assumeModelled(ROTATION, FLEXIBLE_ROOT);
    Blade hinged = problem.blade().withHubRadius(0).withRoot(Root.hinged());
    Modes modes = solver().solve(problem.withBlade(hinged).lowest(3));
    assertEquals(1, modes.flap(1).angularFrequency() / problem.rotorSpeed(), tolerance());
  }

  /** Problems in which flap is on its own, with no inertia against its slope. */
  @Provide
  Arbitrary<ModalProblem> planarProblems() {
    Set<BladeFeature> planar = new HashSet<>(features());
    planar.removeAll(Set.of(TWIST, CONE, POINT_MASSES, SHEAR, ASYMMETRY, BladeFeature.CURVED_AXIS));
    return Generators.problems(planar);
  }

  private void assumeModelled(BladeFeature... needs) {
    assumeTrue(features().containsAll(List.of(needs)), "needs a solver of " + List.of(needs));
  }

  /** Feathered, a flat blade is overturned once the speed passes its first torsion frequency. */
  @Test
  void anUnstableBladeIsReported() {
    assumeModelled(ROTATION, TORSION);
    ModalProblem feathered =
        ModalCase.uniform(ModalCase.section(1, 4).torsionStiffness(1).polarInertia(1))
            .atPitchDegrees(90);
    for (double speed : new double[] {1.58, 50}) {
      assertThrows(
          UnstableBladeException.class, () -> solver().solve(feathered.atRotorSpeed(speed)));
    }
  }

  @Test
  void whatIsNotModelledIsRefusedOrWarnedOf() {
    List<String> usual = solver().solve(new RandomBlade(features(), 1).draw(4, false)).warnings();
    for (BladeFeature feature : BladeFeature.values()) {
      Set<BladeFeature> more = EnumSet.of(feature);
      more.addAll(features());
      assertTrue(
          features().contains(feature) || objects(new RandomBlade(more, 1).draw(4, false), usual),
          feature + " is ignored in silence");
    }
  }

  private boolean objects(ModalProblem problem, List<String> usual) {
    try {
      return !usual.containsAll(solver().solve(problem).warnings());
    } catch (InvalidInputException refusal) {
      return true;
    }
  }

  @Provide
  Arbitrary<ModalProblem> problems() {
    return Arbitraries.oneOf(
        Generators.problems(features()), Generators.badlyScaledProblems(features()));
  }

  @Provide
  Arbitrary<Similarity> scalings() {
    return Generators.scalings();
  }

  @Provide
  Arbitrary<SeriesBeam> seriesBeams() {
    Arbitrary<Double> ratios = Generators.logarithmic(0.03, 3);
    List<Arbitrary<SeriesBeam>> kinds =
        new ArrayList<>(List.of(Arbitraries.just(SeriesBeam.uniform())));
    if (features().contains(TAPER)) {
      kinds.add(Combinators.combine(ratios, ratios).as(SeriesBeam::tapered));
    }
    if (features().contains(STEPS)) {
      kinds.add(
          Combinators.combine(Generators.linear(0.1, 0.9), ratios, ratios).as(SeriesBeam::stepped));
    }
    return Combinators.combine(
            Arbitraries.oneOf(kinds),
            Generators.linear(1, 30),
            upTo(ROTATION, 15),
            upTo(ROTATION, 0.5),
            upTo(POINT_MASSES, 1),
            upTo(FLEXIBLE_ROOT, 20))
        .as(
            (beam, edge, speed, hub, tip, spring) ->
                (spring > 0 ? beam.withRootSpring(spring) : beam)
                    .withEdgeStiffness(edge)
                    .atRotorSpeed(speed)
                    .withHubRadius(hub)
                    .withTipMass(tip));
  }

  private Arbitrary<Double> upTo(BladeFeature feature, double most) {
    return Generators.linear(0, ifModelled(feature, most));
  }

  private double[] frequencies(ModalProblem problem) {
    return solver().solve(problem).all().stream().mapToDouble(Mode::angularFrequency).toArray();
  }

  private static void assertFrequencies(
      String name, double[] expected, Modes actual, double tolerance) {
    assertEquals(expected.length, actual.all().size(), name + ": the number of modes");
    for (int i = 0; i < expected.length; i++) {
      assertEquals(
          expected[i],
          actual.all().get(i).angularFrequency(),
          tolerance * expected[i],
          name + ": mode " + (i + 1) + ", in rad/s");
    }
  }
}
