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
import io.github.bladedyn.io.export.ExportResult;
import io.github.bladedyn.io.export.Hawc2Options;
import io.github.bladedyn.material.Laminate;
import io.github.bladedyn.material.Material;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.modal.ModalSolver;
import io.github.bladedyn.modal.Modes;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.section.Outline;
import io.github.bladedyn.section.Principal;
import io.github.bladedyn.section.Section;
import io.github.bladedyn.section.SectionMatrix;
import io.github.bladedyn.section.SectionProperties;
import io.github.bladedyn.section.Side;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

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
