package io.github.bladedyn.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.bladedyn.blade.internal.Similarity;
import io.github.bladedyn.material.Laminate;
import io.github.bladedyn.material.Material;
import io.github.bladedyn.material.Ply;
import io.github.bladedyn.section.ChordPoint;
import io.github.bladedyn.section.Coupling;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.section.Outline;
import io.github.bladedyn.section.Patch;
import io.github.bladedyn.section.Section;
import io.github.bladedyn.section.SectionIntegrator;
import io.github.bladedyn.section.SectionMatrix;
import io.github.bladedyn.section.SectionProperties;
import io.github.bladedyn.section.SectionResult;
import io.github.bladedyn.section.Side;
import io.github.bladedyn.section.Web;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/**
 * The tests that every {@link SectionIntegrator} must pass. Extend it in a test class, as with
 * {@link ModalSolverContract}. It checks very thin walls of seeded random sizes and materials
 * against {@link ExactSection}, and the laws that any section obeys on seeded random ones. An
 * integrator that lacks a feature must warn.
 */
public abstract class SectionIntegratorContract {
  private static final Material METAL = Material.isotropic("metal", 70e9, 0.3, 2700);
  private static final double WALL = 5e-5;

  /** For the test engines. */
  protected SectionIntegratorContract() {}

  /** The integrator under test. */
  protected abstract SectionIntegrator integrator();

  /** What it models. */
  protected abstract Set<SectionFeature> features();

  /** The relative error allowed, and that of a centre over the chord: 1e-3 unless overridden. */
  protected double tolerance() {
    return 1e-3;
  }

  @Property(tries = 15, seed = "6")
  void tube(@ForAll("shells") Shell shell) {
    assertMeets(ExactSection.tube(shell.material(), shell.wall()), shell, true);
  }

  @Property(tries = 15, seed = "7")
  void box(@ForAll("shells") Shell shell, @Drawn(from = 0.1, to = 1) double depth) {
    assertMeets(
        ExactSection.box(shell.material(), depth, shell.wall()),
        shell,
        features().contains(SectionFeature.SINGLE_CELL));
  }

  @Property(tries = 15, seed = "8")
  void ellipse(@ForAll("shells") Shell shell, @Drawn(from = 0.15, to = 0.8) double depth) {
    assertMeets(
        ExactSection.ellipse(shell.material(), depth, shell.wall()),
        shell,
        features().contains(SectionFeature.SINGLE_CELL));
  }

  @Property(tries = 15, seed = "9")
  void twoCellBox(
      @ForAll("shells") Shell shell,
      @Drawn(from = 0.1, to = 1) double depth,
      @Drawn(from = 0.1, to = 0.9) double web) {
    assertMeets(
        ExactSection.twoCellBox(shell.material(), depth, shell.wall(), web),
        shell,
        features().contains(SectionFeature.SHEAR_FLOW));
  }

  /**
   * What an exact section is made of, and its chord in m.
   *
   * @param wall its thickness over the chord
   */
  record Shell(Material material, double chord, double wall) {}

  /** Thin-wall theory errs by about the wall over the depth, which is at most 2e-4 here. */
  @Provide
  Arbitrary<Shell> shells() {
    return Combinators.combine(
            Generators.isotropicMaterials(),
            Generators.logarithmic(0.05, 10),
            Generators.logarithmic(2e-6, 2e-5))
        .as(Shell::new)
        .withoutEdgeCases();
  }

  private void assertMeets(ExactSection exact, Shell shell, boolean inTorsion) {
    SectionResult result = integrator().integrate(scaled(exact.section(), shell.chord()));
    assertSame(
        scaled(exact.properties(), shell.chord()), result.properties(), shell.chord(), inTorsion);
    assertTrue(
        inTorsion || !result.warnings().isEmpty(), "there is no warning that GJ is not exact");
  }

  /** Fibres toward the leading edge on both caps feather a blade as it bends downwind. */
  @Test
  void angledCapsCoupleFlapAndTwist() {
    Material uni =
        Material.builder("uni").e1(40e9).e2(10e9).g12(4e9).nu12(0.28).density(1900).build();
    for (int sign : new int[] {1, -1}) {
      SectionResult result =
          integrator()
              .integrate(
                  Section.builder(Outline.rectangle(0.3), 1)
                      .skin(Laminate.of(METAL, WALL))
                      .lay(
                          Side.BOTH,
                          0.1,
                          0.9,
                          Laminate.of(Ply.of(uni, 20 * WALL).atDegrees(20 * sign)))
                      .build());
      if (features().contains(SectionFeature.COUPLING)) {
        SectionMatrix compliance = result.properties().complianceMatrix();
        assertTrue(
            sign * compliance.get(SectionMatrix.ABOUT_Y, SectionMatrix.ABOUT_Z) < 0,
            "the sign of the bend-twist coupling");
        assertEquals(0, result.properties().coupling(Coupling.AXIAL_TWIST), tolerance());
      } else {
        assertFalse(result.warnings().isEmpty(), "the coupling is ignored in silence");
      }
    }
  }

  @Property(tries = 15, seed = "1")
  void theReferenceAxisOnlyMovesTheCentres(@ForAll("sections") Section section) {
    Offset moved = new Offset(0, 0.4 * section.chord());
    assertSame(
        integrate(section).about(moved),
        integrate(
            rebuilt(section, 1, ply -> Stream.of(ply))
                .referenceAxis(section.referenceAxis() + 0.4)
                .build()),
        section.chord(),
        true);
  }

  @Property(tries = 15, seed = "2")
  void propertiesScaleWithSize(@ForAll("sections") Section section, @ForAll("sizes") double size) {
    Section scaled = scaled(section, size);
    assertSame(scaled(integrate(section), size), integrate(scaled), scaled.chord(), true);
  }

  private static Section scaled(Section section, double size) {
    return rebuilt(section, size, ply -> Stream.of(ply.withThickness(size * ply.thickness())))
        .build();
  }

  private static SectionProperties scaled(SectionProperties properties, double size) {
    return Similarity.geometric(size).of(properties);
  }

  @Property(tries = 15, seed = "3")
  void aPlyIsItsTwoHalves(@ForAll("sections") Section section) {
    Section split =
        rebuilt(
                section,
                1,
                ply -> Collections.nCopies(2, ply.withThickness(ply.thickness() / 2)).stream())
            .build();
    assertSame(integrate(section), integrate(split), section.chord(), true);
  }

  @Property(tries = 15, seed = "4")
  void ballastAddsMassAndNoStiffness(@ForAll("sections") Section section) {
    SectionProperties bare = integrate(section);
    double mass = bare.massPerLength();
    ChordPoint place = new ChordPoint(0.1, 0.02);
    Offset arm = section.offsetOf(place).minus(bare.massCentre());
    assertSame(
        bare.toBuilder()
            .massPerLength(2 * mass)
            .massCentre(bare.massCentre().plus(new Offset(arm.x() / 2, arm.y() / 2)))
            .polarInertia(bare.polarInertia() + mass / 2 * (arm.x() * arm.x() + arm.y() * arm.y()))
            .build(),
        integrate(rebuilt(section, 1, ply -> Stream.of(ply)).ballast(mass, place).build()),
        section.chord(),
        true);
  }

  @Property(tries = 3, seed = "5")
  void oneIntegratorGivesOneAnswerOnManyThreads(@ForAll("batches") List<Section> sections) {
    SectionIntegrator integrator = integrator();
    Function<Section, SectionProperties> answer =
        section -> integrator.integrate(section).properties();
    assertEquals(
        sections.stream().map(answer).toList(), sections.parallelStream().map(answer).toList());
  }

  @Provide
  Arbitrary<Section> sections() {
    return Generators.sections();
  }

  @Provide
  Arbitrary<List<Section>> batches() {
    return Generators.sections().list().ofSize(8);
  }

  @Provide
  Arbitrary<Double> sizes() {
    return Generators.logarithmic(1e-3, 1e3);
  }

  private SectionProperties integrate(Section section) {
    return integrator().integrate(section).properties();
  }

  /** The section at another size, with each ply replaced. */
  private static Section.Builder rebuilt(
      Section section, double size, Function<Ply, Stream<Ply>> change) {
    UnaryOperator<Laminate> changed =
        laminate -> new Laminate(laminate.plies().stream().flatMap(change).toList());
    Section.Builder builder =
        Section.builder(section.outline(), size * section.chord())
            .referenceAxis(section.referenceAxis());
    for (Patch patch : section.patches()) {
      builder.lay(patch.withLaminate(changed.apply(patch.laminate())));
    }
    for (Web web : section.webs()) {
      builder.web(web.withLaminate(changed.apply(web.laminate())));
    }
    return builder;
  }

  private void assertSame(
      SectionProperties expected, SectionProperties actual, double chord, boolean inTorsion) {
    assertNear("mass per length", expected.massPerLength(), actual.massPerLength());
    assertNear("polar inertia", expected.polarInertia(), actual.polarInertia());
    assertNear("EA", expected.axialStiffness().orElse(0), actual.axialStiffness().orElse(0));
    assertNear("EI flap", expected.bendingStiffness().xx(), actual.bendingStiffness().xx());
    assertNear("EI edge", expected.bendingStiffness().yy(), actual.bendingStiffness().yy());
    assertNear("mass centre", expected.massCentre(), actual.massCentre(), chord);
    assertNear("tension centre", expected.tensionCentre(), actual.tensionCentre(), chord);
    if (inTorsion) {
      assertNear("GJ", expected.torsionStiffness().orElse(0), actual.torsionStiffness().orElse(0));
      assertNear("shear centre", expected.shearCentre(), actual.shearCentre(), chord);
    }
  }

  private void assertNear(String name, double expected, double actual) {
    assertEquals(expected, actual, tolerance() * expected, name);
  }

  private void assertNear(String name, Offset expected, Offset actual, double chord) {
    assertEquals(expected.x(), actual.x(), tolerance() * chord, name + ", x");
    assertEquals(expected.y(), actual.y(), tolerance() * chord, name + ", y");
  }
}
