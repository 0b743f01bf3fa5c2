package io.github.bladedyn.io;

import static io.github.bladedyn.io.Fixtures.edit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.Damping;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.support.TowerStructure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tower of a made-up deck, with its base at 2 m and its top at 32 m. */
class ElastoDynTowerTest {
  static final String TOWER =
      """
      ------- ElastoDyn tower
      A made-up tower
      2 NTwInpSt
      1 TwrFADmp(1)
      2 TwrFADmp(2)
      3 TwrSSDmp(1)
      4 TwrSSDmp(2)
      1 FAStTunr(1)
      1.5 AdjTwMa
      2 AdjFASt
      3 AdjSSSt
      HtFract TMassDen TwFAStif TwSSStif
      (-) (kg/m) (Nm^2) (Nm^2)
      0.0 400 4e9 5e9
      1.0 200 1e9 2e9
      ------- Masses
      1 NTwCMass
      TwCMassHtFract TwCMass
      (-) (kg)
      0.5 70
      """;

  private static final String MAIN =
      """
      ------- ElastoDyn
      small
      True TwFADOF1
      True TwFADOF2
      True TwSSDOF1
      True TwSSDOF2
      0 RotSpeed
      0.3 TTDspFA
      -0.1 TTDspSS
      0 BlPitch(1)
      2 NumBl
      21 TipRad
      1 HubRad
      0 PreCone(1)
      0.25 HubCM
      0.25 UndSling
      -2 OverHang
      -30 ShftTilt
      0.5 NacCMxn
      0.2 NacCMyn
      0.7 NacCMzn
      1.5 Twr2Shft
      32 TowerHt
      2 TowerBsHt
      0 TipMass(1)
      300 HubMass
      40 HubIner
      1000 NacMass
      900 NacYIner
      50 YawBrMass
      "blade.dat" BldFile(1)
      "tower.dat" TwrFile
      """;

  @TempDir Path folder;
  private Path main;
  private Path table;

  @BeforeEach
  void write() throws IOException {
    main = Files.writeString(folder.resolve("ed.dat"), MAIN);
    table = Files.writeString(folder.resolve("tower.dat"), TOWER);
    Files.writeString(
        folder.resolve("blade.dat"),
        """
        ------- blade
        small
        1 NBlInpSt
        2 BldFlDmp(1)
        2 BldFlDmp(2)
        2 BldEdDmp(1)
        1 AdjBlMs
        1 AdjFlSt
        1 AdjEdSt
        BlFract StrcTwst BMassDen FlpStff EdgStff
        0 0 120 2e8 4e8
        """);
  }

  private TowerStructure read() {
    return BladeFiles.readTower(main);
  }

  @Test
  void theBeamHasItsFactorsDampingAndMasses() {
    Blade beam = read().beam();

    assertThat(new double[] {read().baseHeight(), beam.length(), beam.mass()})
        .containsExactly(new double[] {2, 30, 1.5 * 300 * 30 + 70}, within(1e-9));
    assertThat(beam.at(0).properties().flapStiffness()).isEqualTo(8e9);
    assertThat(beam.at(30).properties().edgeStiffness()).isEqualTo(6e9);
    assertThat(beam.fittings().pointMasses()).containsExactly(PointMass.at(15, 70));
    assertThat(beam.fittings().damping())
        .contains(Damping.ofCritical(List.of(0.01, 0.02), List.of(0.03, 0.04)));
    assertThat(beam.warnings()).isEmpty();
    assertThat(BladeFiles.readTower(table, ReadOptions.defaults().withLength(30)).beam().stations())
        .isEqualTo(beam.stations());
    assertThatThrownBy(() -> BladeFiles.readTower(table)).hasMessageContaining("--length");
    Fixtures.assertRefused(table, 0, "", "is ElastoDyn's tower file");
  }

  @Test
  void theTopHasTheYawBearingNacelleAndHub() {
    List<PointMass> top = read().top();

    assertThat(top).extracting(PointMass::mass).containsExactly(50.0, 1000.0, 300.0);
    assertThat(top.get(1).offset()).isEqualTo(new Offset(0.5, 0.2));
    assertThat(top.get(1).axialOffset()).isEqualTo(0.7);
    assertThat(top.get(1).inertia()[2][2]).isCloseTo(900 - 290, within(1e-9));
    assertThat(top.get(2).offset().x()).isCloseTo(-Math.sqrt(3), within(1e-12));
    assertThat(top.get(2).axialOffset()).isCloseTo(2.5, within(1e-12));
    assertThat(top.get(2).inertia()).isDeepEqualTo(new double[3][3]);
  }

  @Test
  void theFlagsGiveTheMotionAndTheRelease() throws IOException {
    assertThat(read().motion()).isEqualTo(TowerStructure.Motion.FLEXIBLE);
    assertThat(read().release()).isEqualTo(new Offset(0.3, -0.1));
    Files.writeString(main, MAIN.replace("True TwFA", "False TwFA"));
    assertThat(read().motion()).isEqualTo(TowerStructure.Motion.SIDEWAYS);
    assertThat(read().release()).isEqualTo(new Offset(0, -0.1));
    Files.writeString(main, MAIN.replace("True TwSS", "False TwSS"));
    assertThat(read().motion()).isEqualTo(TowerStructure.Motion.FORE_AFT);
    Files.writeString(main, MAIN.replace("True", "False"));
    assertThat(read().motion()).isEqualTo(TowerStructure.Motion.RIGID);
  }

  @Test
  void whatIsNotFollowedIsInTheBeamsWarningsAndNotInTheBlades() throws IOException {
    edit(table, "1 FAStTunr(1)", "1.2 FAStTunr(1)");
    Files.writeString(main, MAIN + "True PtfmPDOF\n3 PtfmPitch\n");

    assertThat(read().beam().warnings())
        .extracting(text -> text.split(" ", -1)[0])
        .containsExactlyInAnyOrder("FAStTunr(1)", "PtfmPDOF", "PtfmPitch");
    assertThat(Fixtures.blade(main).warnings()).isEmpty();
  }

  @Test
  void fastV7HasMoreColumnsAndKeepsTheDraftInThePlatformsFile() throws IOException {
    Files.writeString(
        table,
        TOWER
            .replace("TwSSStif", "TwSSStif TwGJStif TwEAStif TwFAIner TwSSIner TwFAcgOf TwSScgOf")
            .replace("e9\n", "e9 3e9 0 0 0 0 0\n"));
    Files.writeString(folder.resolve("platform.dat"), "------- platform\nsmall\n20 TwrDraft\n");
    Files.writeString(
        main,
        MAIN.replace("TowerBsHt", "TwrRBHt")
            + "2 PtfmModel\n\"platform.dat\" PtfmFile\n\"ad.ipt\" ADFile\nFalse CompAero\n");

    assertThat(read().baseHeight()).isEqualTo(-18);
    assertThat(read().beam().length()).isEqualTo(50);
    assertThat(read().beam().warnings())
        .extracting(text -> text.split(" ", -1)[0])
        .containsExactlyInAnyOrder("PtfmModel", "TwGJStif");
  }

  @Test
  void aFaultStopsOnlyTheWorkThatNeedsTheTower() throws IOException {
    edit(table, "400", "-400");
    BladeDescription turbine = BladeFiles.read(main);

    assertThat(turbine.support().towerStructure()).isEmpty();
    assertThat(turbine.warnings(Set.of(Topic.MOTION))).anyMatch(text -> text.contains("TMassDen"));
    assertThatThrownBy(turbine.support()::requireTowerStructure)
        .hasMessageContainingAll("tower.dat, line 14", "TMassDen");
    Files.delete(table);
    assertThatThrownBy(this::read).hasMessageContainingAll("TwrFile", "does not exist");
  }

  @Test
  void aeroDynsSwitchGivesThePotentialFlow() throws IOException {
    Path deck = RotorFilesTest.deck(Files.createDirectory(folder.resolve("deck")));
    Path aeroDyn = deck.resolveSibling("ad.dat");
    Files.writeString(
        aeroDyn,
        Files.readString(aeroDyn) + "0 TwrPotent\n2 NumTwrNds\nTwrElev TwrDiam\n0 2\n20 1\n");
    assertThat(BladeFiles.read(deck).support().tower().orElseThrow().hasPotentialFlow()).isFalse();

    for (int model = 1; model <= 2; model++) {
      edit(aeroDyn, (model - 1) + " TwrPotent", model + " TwrPotent");
      BladeDescription turbine = BladeFiles.read(deck);
      assertThat(turbine.support().tower().orElseThrow().hasPotentialFlow()).isTrue();
      assertThat(turbine.warnings().stream().anyMatch(text -> text.contains("Bak's")))
          .isEqualTo(model == 2);
    }
  }

  /** Jonkman et al. (2009), Tables 1-1 and 6-2. */
  @Test
  void theNrel5MwHasItsPublishedMasses() {
    TowerStructure tower = BladeFiles.readTower(Fixtures.reference("turbine/NREL5MW_Turbine.fst"));

    Fixtures.assertNear(tower.beam().mass(), 347_460, 0.1);
    Fixtures.assertNear(tower.beam().massCentreSpan(), 38.234, 0.5);
    assertThat(tower.top()).extracting(PointMass::mass).containsExactly(240_000.0, 56_780.0);
  }
}
