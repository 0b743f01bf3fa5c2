package io.github.bladedyn.io;

import static io.github.bladedyn.Units.DEGREE;
import static io.github.bladedyn.io.Fixtures.assertNear;
import static io.github.bladedyn.io.Fixtures.edit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.bladedyn.aero.trade.RotorScaling;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.Damping;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.support.Support;
import io.github.bladedyn.support.Tower;
import io.github.bladedyn.support.TowerStructure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tower in bladedyn's YAML, and at another scale. */
class TowerYamlTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void copy() throws IOException {
    file = Fixtures.resource("version-1-tower.yaml", folder);
  }

  @Test
  void everyKeyIsRead() {
    Support support = BladeFiles.read(file).support();
    TowerStructure tower = support.requireTowerStructure();

    assertThat(support.tower())
        .contains(
            Tower.of(List.of(new Tower.Level(1, 2), new Tower.Level(31, 2)))
                .withPotentialFlow(true));
    assertThat(tower.beam().name()).isEqualTo("Mast");
    assertThat(tower.topHeight()).isEqualTo(31);
    assertNear(tower.beam().mass(), 300 + 30 * 8000 * Math.PI * (1 - 0.98 * 0.98), 1e-9);
    assertNear(
        tower.beam().at(3).properties().edgeStiffness(),
        200e9 * Math.PI / 4 * (1 - Math.pow(0.98, 4)),
        1e-9);
    assertThat(tower.beam().fittings().damping())
        .contains(Damping.ofCritical(List.of(0.01), List.of(0.02)));
    assertThat(tower.springs().orElseThrow()[4]).containsExactly(0, 0, 0, 0, 5e9, 0);
    assertThat(tower.springs().orElseThrow()[0][0]).isInfinite();
    assertThat(tower.guyWires())
        .containsExactly(new TowerStructure.GuyWires(20, 4, 2e6, 45 * DEGREE));
    assertThat(tower.top())
        .containsExactly(
            PointMass.at(30, 5000)
                .withOffset(new Offset(0.5, 0.125))
                .withAxialOffset(1)
                .withInertia(new double[][] {{2000, 0, -100}, {0, 4000, 0}, {-100, 0, 3000}}));
    assertThat(tower.motion()).isEqualTo(TowerStructure.Motion.FORE_AFT);
    assertThat(tower.release()).isEqualTo(new Offset(0.25, -0.5));
  }

  /** A file has 15 digits, so the sections of a tube are rounded once. */
  @Test
  void whatIsWrittenReadsBack() {
    BladeDescription given = BladeFiles.read(file);
    TowerStructure tower = given.support().requireTowerStructure();
    Path saved = folder.resolve("saved.yaml");
    BladeFiles.writeYaml(given, saved);
    BladeDescription again = BladeFiles.read(saved);

    Blade beam = again.support().requireTowerStructure().beam();
    Fixtures.assertSameStations(beam, tower.beam());
    assertThat(again.support())
        .isEqualTo(
            given
                .support()
                .withTowerStructure(tower.withBeam(tower.beam().withStations(beam.stations()))));
    BladeFiles.writeYaml(again, saved);
    assertThat(BladeFiles.read(saved)).isEqualTo(again);
  }

  @Test
  void aFileMayHoldOnlyATower() throws IOException {
    TowerStructure tower = BladeFiles.readTower(file);
    assertThat(BladeFiles.hasOnlyTower(file)).isFalse();
    Files.writeString(
        file, Files.readString(file).replaceAll("(?s)hub_height.*?true\n|properties:.*", ""));

    assertThat(BladeFiles.hasOnlyTower(file)).isTrue();
    assertThat(BladeFiles.readTower(file)).isEqualTo(tower);
    Fixtures.assertRefused(file, 0, "", "is a tower, and has no blade");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "thickness: 20 mm|thickness: 20 m|8|thickness|half of the diameter",
        "span: 20 m|span: 40 m|16|guy wires|40",
        "count: 4|count: 2|16|count|from 3",
        "5e9 N*m/rad|5e9 N/m|14|rocking|rotational stiffness",
        "e: 200 GPa, nu: 0.25,|''|10|material|needs a modulus",
        "name: Mast|base_height: 1 m|6|base_height|is not a key here",
        "fore_aft|bendy|19|motion|none of"
      })
  void aSlipIsRefusedAtItsLine(String from, String to, int line, String field, String cause)
      throws IOException {
    Fixtures.assertRefused(edit(file, from, to), line, field, cause);
  }

  /** Each spring keeps its ratio to the beam's EI/L³ or EI/L, and each mass that to the beam's. */
  @Test
  void aScaledTowerIsSimilar() {
    BladeDescription given = BladeFiles.read(file);
    Support scaled = RotorScaling.by(2).apply(given).support();

    assertThat(scaled.tower().orElseThrow().hasPotentialFlow()).isTrue();
    assertThat(scaled.requireTowerStructure().motion()).isEqualTo(TowerStructure.Motion.FORE_AFT);
    assertThat(scaled.requireTowerStructure().topHeight()).isEqualTo(62);
    assertThat(ratios(scaled.requireTowerStructure()))
        .containsExactly(ratios(given.support().requireTowerStructure()), within(1e-9));
  }

  private static double[] ratios(TowerStructure tower) {
    double length = tower.beam().length();
    double bending = tower.beam().at(0).properties().flapStiffness() / length;
    PointMass top = tower.top().get(0);
    return new double[] {
      tower.springs().orElseThrow()[3][3] / bending,
      tower.guyWires().get(0).stiffness() * length * length / bending,
      tower.guyWires().get(0).span() / length,
      top.mass() / tower.beam().mass(),
      top.inertia()[1][1] / tower.beam().secondMassMoment(),
      top.axialOffset() / length,
      tower.release().y() / length
    };
  }
}
