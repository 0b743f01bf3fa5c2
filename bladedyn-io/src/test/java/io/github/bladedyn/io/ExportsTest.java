package io.github.bladedyn.io;

import static io.github.bladedyn.io.Fixtures.SOLVER;
import static io.github.bladedyn.io.Fixtures.assertSameMassMoments;
import static io.github.bladedyn.io.Fixtures.blade;
import static io.github.bladedyn.io.Fixtures.classical;
import static io.github.bladedyn.io.Fixtures.coupled;
import static io.github.bladedyn.io.Fixtures.example;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.bladedyn.ConvergenceException;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.Damping;
import io.github.bladedyn.blade.Fittings;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.blade.Root;
import io.github.bladedyn.blade.Station;
import io.github.bladedyn.core.modal.TowerModalSolver;
import io.github.bladedyn.io.export.ExportResult;
import io.github.bladedyn.io.export.Hawc2Options;
import io.github.bladedyn.io.export.ShapeFit;
import io.github.bladedyn.material.Laminate;
import io.github.bladedyn.material.Material;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.modal.ModalSolver;
import io.github.bladedyn.modal.Mode;
import io.github.bladedyn.modal.Modes;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.section.Outline;
import io.github.bladedyn.section.Principal;
import io.github.bladedyn.section.Section;
import io.github.bladedyn.section.SectionMatrix;
import io.github.bladedyn.section.SectionProperties;
import io.github.bladedyn.section.Side;
import io.github.bladedyn.support.TowerStructure;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every writer must do. */
@Isolated // It changes the default locale.
class ExportsTest {
  enum Format {
    YAML,
    CSV,
    BMODES,
    ELASTODYN,
    BEAMDYN,
    HAWC2,
    HAWC2_CLASSIC,
    WINDIO
  }

  @TempDir Path folder;

  private static ExportResult write(Format format, Blade blade, Path file) {
    ModalProblem problem = ModalProblem.of(blade).atRpm(20);
    return switch (format) {
      case YAML -> BladeFiles.writeYaml(BladeDescription.of(blade), file);
      case CSV -> BladeFiles.writeCsv(blade, file);
      case BMODES -> BladeFiles.writeBModes(problem, file);
      case ELASTODYN -> BladeFiles.writeElastoDyn(problem, SOLVER, file);
      case BEAMDYN -> BladeFiles.writeBeamDyn(blade, SOLVER, 5, file);
      case HAWC2 -> BladeFiles.writeHawc2(blade, SOLVER, Hawc2Options.fullyPopulated(), file);
      case HAWC2_CLASSIC -> BladeFiles.writeHawc2(blade, SOLVER, Hawc2Options.classic(), file);
      case WINDIO -> BladeFiles.writeWindIo(blade, SOLVER, file);
    };
  }

  @ParameterizedTest
  @EnumSource
  void theMassAndItsMomentsAreReadBack(Format format) {
    Blade laden =
        coupled()
            .plus(PointMass.at(0, 40))
            .plus(PointMass.at(13, 30))
            .plus(PointMass.at(20, 5))
            .plus(PointMass.at(20, 3));

    for (Blade blade :
        List.of(
            classical(), laden, blade(example("bir-b2.yaml")), blade(example("pse-scaled.yaml")))) {
      Path file = folder.resolve("out");
      write(format, blade, file);
      // c2_def leaves out points that would make very short elements, and so cuts corners.
      assertSameMassMoments(blade(file), blade, format.name().startsWith("HAWC2") ? 2e-3 : 1e-5);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aMassBeyondTheTipKeepsItsMomentsOrTheLossIsNamed(Format format) {
    Blade blade = classical().plus(PointMass.at(20, 10).withAxialOffset(0.3));
    Path file = folder.resolve("out");
    List<String> warnings = write(format, blade, file).warnings();
    if (format == Format.CSV || format == Format.WINDIO) {
      assertThat(warnings).anyMatch(warning -> warning.contains("offsets"));
    } else {
      assertSameMassMoments(blade(file), blade, 1e-5);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"BMODES", "ELASTODYN"})
  void whatADeckCannotHoldIsNamed(Format format) {
    Blade blade = coupled().withRoot(Root.hinged()).plus(PointMass.at(13, 30));
    assertThat(String.join("\n", write(format, blade, folder.resolve("out")).warnings()))
        .contains("hinge", "coupling", "shear deformation", "30 kg at 13 m");
  }

  @ParameterizedTest
  @EnumSource
  void aNameCannotBecomeAValue(Format format) {
    Path file = folder.resolve("out");
    for (String name :
        List.of(
            "x\n9 AdjBlMs\n",
            "9 NBlInpSt",
            "bladedyn: 1",
            "a.dat EDFile",
            "---",
            "2 beam_type",
            "components:",
            "begin main_body",
            "NBlInpSt",
            "3 kp_total")) {
      write(format, classical().withName(name), file);
      assertSameMassMoments(blade(file), classical(), 1e-5);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aFailedWriteLeavesNothingBehind(Format format) throws IOException {
    Path taken = Files.createDirectory(folder.resolve("out"));
    assertThatThrownBy(() -> write(format, classical(), taken))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining("it is a folder");
    try (Stream<Path> left = Files.list(folder)) {
      assertThat(left).containsExactly(taken);
    }
  }

  private static ExportResult write(Format format, TowerStructure tower, Path file) {
    return format == Format.BMODES
        ? BladeFiles.writeBModesTower(tower, file)
        : BladeFiles.writeElastoDynTower(tower, SOLVER, file);
  }

  /** A stepped tower of 60 m, which both formats can hold, under a body of some mass. */
  private static TowerStructure tower(double top) {
    List<Station> stations = new ArrayList<>();
    for (double[] row :
        new double[][] {{0, 2000, 9e10}, {25, 1600, 5e10}, {25, 1300, 4e10}, {60, 800, 1e10}}) {
      stations.add(
          Station.of(
              row[0],
              SectionProperties.builder()
                  .massPerLength(row[1])
                  .flapStiffness(row[2])
                  .edgeStiffness(row[2])
                  .build()));
    }
    return TowerStructure.of(Blade.of(stations).withName("9 NTwInpSt"))
        .plusOnTop(
            PointMass.at(0, top)
                .withOffset(new Offset(-1, 0))
                .withAxialOffset(2)
                .withFlapInertia(30 * top)
                .withEdgeInertia(50 * top));
  }

  private static void assertSameFrequencies(TowerStructure actual, TowerStructure expected) {
    TowerModalSolver solver = new TowerModalSolver().withModes(4);
    List<Mode> ours = solver.solve(actual).all();
    List<Mode> given = solver.solve(expected).all();
    for (int i = 0; i < given.size(); i++) {
      Fixtures.assertNear(ours.get(i).frequencyHz(), given.get(i).frequencyHz(), 0.05);
    }
  }

  @Test
  void aBModesTowerKeepsItsFrequenciesWithGuyWiresAndARaisedTop() {
    TowerStructure tower =
        tower(8e4)
            .withBaseHeight(3)
            .plusOnTop(PointMass.at(0, 2e4).withOffset(new Offset(3, 0)))
            .plus(new TowerStructure.GuyWires(31.7, 3, 4e6, 0.8))
            .plus(new TowerStructure.GuyWires(60, 4, 1e5, 1));
    Path file = folder.resolve("out");
    assertThat(write(Format.BMODES, tower, file).warnings())
        .anyMatch(text -> text.contains("1.6 m as a rigid"));
    TowerStructure back = BladeFiles.readTower(file);
    assertThat(back.baseHeight()).isEqualTo(3);
    assertSameFrequencies(back, tower);
  }

  @Test
  void anElastoDynTowerIsReadBackWithItsDamping() {
    Damping damping = Damping.ofCritical(List.of(0.01, 0.02), List.of(0.03, 0.04));
    TowerStructure tower = tower(8e4).withBeam(tower(8e4).beam().withDamping(damping));
    Path file = folder.resolve("out");
    write(Format.ELASTODYN, tower, file);
    Blade back = BladeFiles.readTower(file, ReadOptions.defaults().withLength(60)).beam();
    assertThat(back.fittings().damping()).contains(damping);
    assertSameMassMoments(back, tower.beam(), 1e-5);
    assertSameFrequencies(tower.withBeam(back), tower);
  }

  /** A bare, uniform cantilever has ω = 3.516 and 22.03 √(EI/mL⁴), and so ζ = μω/2. */
  @Test
  void aTowersProportionalDampingBecomesFractionsOfCritical() {
    Blade beam =
        Blade.uniform(
                10,
                SectionProperties.builder()
                    .massPerLength(10)
                    .flapStiffness(1e5)
                    .edgeStiffness(4e5)
                    .build())
            .withDamping(Damping.proportional(List.of(0.0, 0.0, 0.0, 0.003, 0.002, 0.0)));
    Path file = folder.resolve("out");
    write(Format.ELASTODYN, TowerStructure.of(beam), file);
    Damping ratios =
        BladeFiles.readTower(file, ReadOptions.defaults().withLength(10))
            .beam()
            .fittings()
            .damping()
            .orElseThrow();
    Fixtures.assertNear(ratios.flap().get(1), 0.001 * 22.0345, 0.05);
    Fixtures.assertNear(ratios.edge().get(0), 0.003 * 3.51602, 0.05);
  }

  /** OpenFAST adds the coefficients in single precision, and allows an error of 0.0015. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 8e4, 1e8})
  void aTowersPolynomialsSumToOneUnderAnyTop(double top) {
    TowerStructure tower = TowerStructure.of(tower(0).beam()).plusOnTop(PointMass.at(0, top));
    List<ShapeFit> fits = write(Format.ELASTODYN, tower, folder.resolve("out")).fits();
    assertThat(fits)
        .extracting(ShapeFit::label)
        .containsExactly("fore-aft 1", "fore-aft 2", "side 1", "side 2");
    for (ShapeFit fit : fits) {
      assertThat(
              fit.coefficients().stream()
                  .map(BigDecimal::valueOf)
                  .reduce(BigDecimal.ZERO, BigDecimal::add))
          .isEqualByComparingTo(BigDecimal.ONE);
      assertThat(fit.coefficients()).allMatch(value -> Math.ulp(value.floatValue()) < 0.0015 / 5);
      assertThat(fit.frequencyError()).isCloseTo(0, within(0.01));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"BMODES", "ELASTODYN"})
  void whatATowersDeckCannotHoldIsNamed(Format format) {
    TowerStructure tower =
        tower(8e4)
            .withBeam(coupled().withFittings(Fittings.none()).plus(PointMass.at(13, 30)))
            .onSprings(1e9, 1e10)
            .plus(new TowerStructure.GuyWires(10, 3, 1e6, 1));
    assertThat(String.join("\n", write(format, tower, folder.resolve("out")).warnings()))
        .contains(
            "springs",
            "shear deformation",
            "30 kg at 13 m",
            "twist or offsets",
            format == Format.BMODES ? "side-to-side" : "guy wires");
  }

  @Test
  void aFailedSolutionLeavesTheOldFile() throws IOException {
    Path file = Files.writeString(folder.resolve("out"), "old");
    ModalSolver failing =
        problem -> {
          throw new ConvergenceException("no");
        };
    assertThatThrownBy(() -> BladeFiles.writeElastoDyn(ModalProblem.of(classical()), failing, file))
        .isInstanceOf(ConvergenceException.class);
    assertThat(file).hasContent("old");
  }

  @ParameterizedTest
  @EnumSource
  void theDefaultLocaleChangesNothing(Format format) throws IOException {
    Path file = folder.resolve("out");
    write(format, coupled(), file);
    String expected = Files.readString(file);
    Locale usual = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      write(format, coupled(), file);
      assertSameMassMoments(blade(file), coupled(), 1e-5);
    } finally {
      Locale.setDefault(usual);
    }
    assertThat(file).hasContent(expected);
  }

  @ParameterizedTest
  @EnumSource
  void aCurvedBladeKeepsItsMassAndItsAxisOrTheLossIsNamed(Format format) {
    Blade blade = Fixtures.curved();
    Path file = folder.resolve("out");
    List<String> warnings = write(format, blade, file).warnings();
    Blade back = blade(file);
    assertSameMassMoments(back, blade, 1e-5);
    if (format == Format.BMODES || format == Format.ELASTODYN) {
      assertThat(warnings).anyMatch(warning -> warning.contains("prebend and sweep"));
    } else {
      assertThat(back.at(20).prebend()).isCloseTo(-2, within(1e-9));
      assertThat(back.at(20).sweep()).isCloseTo(1, within(1e-9));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"YAML", "CSV", "BEAMDYN", "HAWC2", "WINDIO"})
  void aWholeSixBySixKeepsItsFrequencies(Format format) {
    Blade curved = Fixtures.curved();
    // HAWC2 holds no product of inertia in the principal axes of bending.
    Blade blade =
        format != Format.HAWC2
            ? curved
            : curved.withStations(
                curved.stations().stream()
                    .map(
                        station ->
                            station.withProperties(
                                station.properties().toBuilder()
                                    .inertia(new Principal(1, 7, 0.05))
                                    .build()))
                    .toList());
    Path file = folder.resolve("out");
    write(format, blade, file);
    Modes expected = SOLVER.solve(ModalProblem.of(blade));
    Modes actual = SOLVER.solve(ModalProblem.of(blade(file)));
    for (int i = 0; i < 10; i++) {
      Fixtures.assertNear(
          actual.all().get(i).frequencyHz(), expected.all().get(i).frequencyHz(), 0.01);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"YAML", "CSV", "BEAMDYN", "HAWC2", "HAWC2_CLASSIC", "WINDIO"})
  void theShearCentreOfAnAsymmetricBoxIsReadBack(Format format) {
    Material steel = Material.isotropic("steel", 2e11, 0.3, 7800);
    SectionProperties box =
        Fixtures.INTEGRATOR
            .integrate(
                Section.builder(Outline.rectangle(0.4), 1)
                    .skin(Laminate.of(steel, 0.002))
                    .lay(Side.SUCTION, 0, 0.5, Laminate.of(steel, 0.006))
                    .web(0.2, Laminate.of(steel, 0.01))
                    .build())
            .properties();
    Path file = folder.resolve("out");
    write(format, Blade.uniform(20, box), file);
    Offset centre = blade(file).at(0).properties().shearCentre();
    assertThat(Math.abs(box.shearCentre().y() - box.tensionCentre().y())).isGreaterThan(0.03);
    assertThat(centre.x()).isCloseTo(box.shearCentre().x(), within(1e-9));
    assertThat(centre.y()).isCloseTo(box.shearCentre().y(), within(1e-9));
  }

  /**
   * A uniform cantilever has ω = 3.516 √(EI/mL⁴), and a decrement of 3 % is 0.477 % of critical.
   */
  @ParameterizedTest
  @EnumSource(names = {"BEAMDYN", "HAWC2", "WINDIO"})
  void dampingGoesToStiffnessFactorsAndBack(Format format) {
    Blade blade =
        Blade.uniform(
                10,
                SectionProperties.builder()
                    .massPerLength(10)
                    .flapStiffness(1e5)
                    .edgeStiffness(4e5)
                    .build())
            .withFittings(Fittings.none().withDamping(Damping.ofLogDecrement(0.03)));
    Path file = folder.resolve("out");
    write(format, blade, file);
    List<Double> mu = blade(file).fittings().damping().orElseThrow().coefficients();
    Fixtures.assertNear(mu.get(SectionMatrix.ABOUT_Y), 2 * 0.0047746 / 3.51602, 0.01);
    Fixtures.assertNear(mu.get(SectionMatrix.ABOUT_X), 0.0047746 / 3.51602, 0.01);

    Path elastoDyn = folder.resolve("elastodyn.dat");
    write(Format.ELASTODYN, blade(file), elastoDyn);
    Damping ratios = blade(elastoDyn).fittings().damping().orElseThrow();
    Fixtures.assertNear(ratios.flap().get(0), 0.0047746, 0.05);
    Fixtures.assertNear(ratios.flap().get(1), 0.0047746 * 22.0345 / 3.51602, 0.05);
    Fixtures.assertNear(ratios.edge().get(0), 0.0047746, 0.05);
  }
}
