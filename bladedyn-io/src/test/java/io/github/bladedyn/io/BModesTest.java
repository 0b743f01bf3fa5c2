package io.github.bladedyn.io;

import static io.github.bladedyn.io.Fixtures.INTEGRATOR;
import static io.github.bladedyn.io.Fixtures.SOLVER;
import static io.github.bladedyn.io.Fixtures.assertNear;
import static io.github.bladedyn.io.Fixtures.assertRefused;
import static io.github.bladedyn.io.Fixtures.assertSameStations;
import static io.github.bladedyn.io.Fixtures.blade;
import static io.github.bladedyn.io.Fixtures.classical;
import static io.github.bladedyn.io.Fixtures.reference;
import static io.github.bladedyn.io.Fixtures.rows;
import static io.github.bladedyn.validation.Topic.BMODES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.blade.Station;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.modal.Mode;
import io.github.bladedyn.modal.Modes;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.section.SectionProperties;
import io.github.bladedyn.testkit.UniformBeam;
import io.github.bladedyn.validation.Claim;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BModesTest {
  private static final Claim NREL =
      Claim.of(
              BMODES,
              "NREL 5 MW at 0 and 12.1 rpm: ten frequencies",
              "BModes, extrapolated to a converged mesh")
          .withinPercent(0.1);
  private static final Claim OWN_DECKS =
      Claim.of(
              BMODES,
              "Test01 at 0 and 60 rpm, and Test02 with its tip mass at rest: ten frequencies",
              "BModes, extrapolated to a converged mesh")
          .withinPercent(0.5);

  @TempDir Path folder;

  private Path write(ModalProblem problem) {
    return BladeFiles.writeBModes(problem, folder.resolve("blade.bmi")).files().get(0);
  }

  /** Test02 is left out at speed, where BModes omits the centrifugal pull of its tip mass. */
  @ParameterizedTest
  @CsvSource({
    "Test01_nonunif_blade.bmi,0",
    "Test01_nonunif_blade.bmi,60",
    "Test02_blade_with_tip_mass.bmi,0",
    "nrel5mw_0rpm.bmi,0",
    "nrel5mw_12p1rpm.bmi,12.1"
  })
  void tenModesAgainstConvergedBModes(String deck, double rpm) throws IOException {
    Claim claim = deck.startsWith("nrel5mw") ? NREL : OWN_DECKS;
    List<Map<String, String>> expected =
        rows(reference("bmodes/expected.csv")).stream()
            .filter(
                row -> row.get("deck").equals(deck) && Double.parseDouble(row.get("rpm")) == rpm)
            .toList();
    assertThat(expected).hasSize(10);
    List<Mode> modes =
        SOLVER.solve(ModalProblem.of(blade(reference("bmodes/" + deck))).atRpm(rpm)).all();
    for (int i = 0; i < 10; i++) {
      claim.check(
          modes.get(i).frequencyHz(), Double.parseDouble(expected.get(i).get("converged_hz")));
      assertThat(expected.get(i).get("type").replace("lag", "edge"))
          .contains(modes.get(i).type().toString());
    }
  }

  @Test
  void aDeckReadBackHasTheSameRotorAndModes() {
    PointMass tip =
        PointMass.at(20, 15)
            .withOffset(new Offset(0, 0.2))
            .withFlapInertia(1)
            .withEdgeInertia(2)
            .withTorsionInertia(3);
    Blade blade = classical().withCone(0.05).plus(tip);
    ModalProblem problem = ModalProblem.of(blade).atRpm(25).atPitchDegrees(10);
    BladeDescription read = BladeFiles.read(write(problem));
    assertThat(read.toBlade(INTEGRATOR).fittings().pointMasses()).containsExactly(tip);
    List<Mode> expected = SOLVER.solve(problem).all();
    List<Mode> actual =
        SOLVER
            .solve(
                ModalProblem.of(read.toBlade(INTEGRATOR))
                    .atRotorSpeed(read.rotorSpeed())
                    .atPitch(read.pitch()))
            .all();
    for (int i = 0; i < 10; i++) {
      assertNear(actual.get(i).frequencyHz(), expected.get(i).frequencyHz(), 0.002);
    }
  }

  @Test
  void sectionsAreWrittenAboutTheShearCentre() throws IOException {
    SectionProperties section =
        SectionProperties.builder()
            .massPerLength(10)
            .flapStiffness(1e5)
            .edgeStiffness(4e5)
            .torsionStiffness(2e4)
            .axialStiffness(1e7)
            .polarInertia(0.5)
            .shearCentre(new Offset(0, 0.1))
            .massCentre(new Offset(0, 0.3))
            .tensionCentre(new Offset(0, 0.2))
            .build();
    write(ModalProblem.of(Blade.uniform(5, section)));
    String row = Files.readAllLines(folder.resolve("blade_sec_props.dat")).get(5);
    assertThat(Arrays.stream(row.strip().split(" +")).mapToDouble(Double::parseDouble).toArray())
        .containsExactly(
            new double[] {
              0, 0, 0, 10, 0, 0.5 + 10 * 0.04, 1e5, 4e5 + 1e7 * 0.01, 2e4, 1e7, 0.2, 0, 0.1
            },
            within(1e-8));
    Station read = Station.of(0, section.about(new Offset(0, 0.1)));
    assertSameStations(
        blade(folder.resolve("blade.bmi")),
        Blade.of(List.of(read, read.withSpan(2.5), read.withSpan(5))));
  }

  @Test
  void standInsForRigidTorsionAndExtensionLeaveTenBendingModes() {
    Blade blade =
        Blade.uniform(
            8,
            SectionProperties.builder()
                .massPerLength(10)
                .flapStiffness(1e5)
                .edgeStiffness(4e5)
                .build());
    Modes modes = SOLVER.solve(ModalProblem.of(blade(write(ModalProblem.of(blade)))));
    assertNear(modes.edge(4).angularFrequency(), UniformBeam.cantilever(4) * 200 / 64, 1e-3);
  }

  /** The frequencies are those that BModes v3.00 printed for this deck. */
  @Test
  void aBodyAtTheTipMeansTheSameInBModes() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("blade.csv"),
            """
            span_m,mass_kg_m,ei_flap_nm2,ei_edge_nm2,twist_deg,gj_nm2,polar_inertia_kgm,ea_n,mass_centre_y_m
            0,30,2e6,8e6,25,1e6,3,5e8,0.1
            10,10,5e5,2e6,0,2e5,1,2e8,0.1
            """);
    PointMass body =
        PointMass.at(10, 20)
            .withOffset(new Offset(0, 0.3))
            .withInertia(new double[][] {{3, -0.5, 0.8}, {-0.5, 1, -0.4}, {0.8, -0.4, 2.5}});
    Path main = write(ModalProblem.of(blade(table).plus(body)));
    assertThat(main).content().containsPattern("0.3 +cm_axial").containsPattern("-0.5 +ixy_tip");
    assertThat(folder.resolve("blade_sec_props.dat")).content().containsPattern("3 +n_secs");
    double[] printed = {
      1.5343, 3.0289, 8.0153, 13.654, 15.699, 22.173, 32.964, 40.248, 44.846, 57.465
    };
    List<Mode> modes = SOLVER.solve(ModalProblem.of(blade(main))).all();
    for (int i = 0; i < 10; i++) {
      assertNear(modes.get(i).frequencyHz(), printed[i], 0.15);
    }
  }

  @Test
  void scalingFactorsApply() throws IOException {
    Path main = write(ModalProblem.of(classical()));
    Files.writeString(
        main, Files.readString(main).replaceFirst("1 +sec_mass_mult", "1.5 sec_mass_mult"));
    assertNear(blade(main).mass(), 1.5 * classical().mass(), 1e-6);
  }

  @Test
  void cmLocIsIgnoredAsBModesIgnoresItAndTheUserIsTold() throws IOException {
    Path main = write(ModalProblem.of(classical().withTipMass(5)));
    Files.writeString(main, Files.readString(main).replaceFirst("0 +cm_loc", "0.3 cm_loc"));
    assertThat(blade(main).fittings().pointMasses()).containsExactly(PointMass.at(20, 5));
    assertThat(blade(main).warnings()).anyMatch(warning -> warning.contains("cm_loc is ignored"));
  }

  @Test
  void aTowerIsNoBlade() throws IOException {
    Path main = write(ModalProblem.of(classical()));
    Files.writeString(main, Files.readString(main).replaceFirst("1 +beam_type", "2 beam_type"));
    assertRefused(main, 0, "", "deck of a tower, and has no blade. Use 'modes --tower'");
  }
}
