package io.github.bladedyn.io;

import static io.github.bladedyn.Units.DEGREE;
import static io.github.bladedyn.io.Fixtures.assertNear;
import static io.github.bladedyn.io.Fixtures.edit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.support.TowerStructure;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A glass tube from 5 to 35 m under the box rotor, whose shaft is tilted by 6°. */
class WindIoTowerTest {
  private static final String AXIS = "reference_axis: {z: {grid: [0, 1], values: [5, 35]}}";
  private static final String DIAMETER = "outer_diameter: {grid: [0, 1], values: [2, 2]}";
  private static final String LAYER =
      "{name: wall, material: glass, thickness: {grid: [0, 1], values: [0.05, 0.05]}}";
  private static final String WALL =
      "{outfitting_factor: 1.1, layers: [" + LAYER + ", " + LAYER + "]}";

  @TempDir Path folder;

  private Path box(int version) throws IOException {
    String tower =
        version == 1
            ? "outer_shape_bem: {"
                + AXIS
                + ", "
                + DIAMETER
                + "}, internal_structure_2d_fem: "
                + WALL
            : AXIS + ", outer_shape: {" + DIAMETER + "}, structure: " + WALL;
    Path file = Fixtures.resource("box-v" + version + ".yaml", folder);
    return edit(
        edit(file, "\ncomponents:\n", "\ncomponents:\n  tower: {" + tower + "}\n"),
        "assembly: {",
        "assembly: {hub_height: 37, ");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void theWallGivesATube(int version) throws IOException {
    TowerStructure tower = BladeFiles.readTower(box(version));

    assertThat(tower.motion()).isEqualTo(TowerStructure.Motion.NOT_STATED);
    assertThat(tower.baseHeight()).isEqualTo(5);
    assertNear(tower.beam().mass(), 1.1 * 2000 * 30 * Math.PI * (1 - 0.81), 1e-9);
    assertNear(
        tower.beam().at(9).properties().flapStiffness(), 2e10 * Math.PI / 4 * (1 - 0.6561), 1e-9);
    assertThat(tower.beam().warnings())
        .singleElement()
        .asString()
        .contains("no mass for the nacelle or the hub");
  }

  @Test
  void aTableComesFirstAndItsK55IsForeAft() throws IOException {
    Path file =
        edit(
            box(2),
            "structure: {outfitting",
            "structure: {elastic_properties: {stiffness_matrix: {grid: [0, 1], K44: [4e9, 4e9],"
                + " K55: [5e9, 5e9]}, inertia_matrix: {grid: [0, 1], mass: [300, 100]}, point_mass:"
                + " {grid: [0.5], mass: [70]}}, outfitting");
    Blade beam = BladeFiles.readTower(file).beam();

    assertNear(beam.mass(), 6070, 1e-9);
    assertNear(beam.at(9).properties().flapStiffness(), 5e9, 1e-9);
    assertThat(beam.warnings()).anyMatch(text -> text.contains("not its wall"));
  }

  @Test
  void theNacelleAndHubAreOnTheTop() throws IOException {
    Path file =
        edit(
            box(2),
            "{uptilt: 6}",
            "{uptilt: 6, overhang: 3}, elastic_properties: {mass: 900, location: [0.5, 0.1, 1],"
                + " inertia: [100, 200, 300, 4, 5, 6]}");
    edit(
        file,
        "cone_angle: 5",
        "cone_angle: 5, elastic_properties: {mass: 200, location: [1, 0, 0], inertia: [90, 50, 50,"
            + " 0, 0, 0]}");
    TowerStructure tower = BladeFiles.readTower(file);

    assertThat(tower.top().get(0))
        .isEqualTo(
            PointMass.at(30, 900)
                .withOffset(new Offset(0.5, 0.1))
                .withAxialOffset(1)
                .withInertia(new double[][] {{100, 4, 5}, {4, 200, 6}, {5, 6, 300}}));
    PointMass hub = tower.top().get(1);
    double cos = Math.cos(6 * DEGREE);
    double sin = Math.sin(6 * DEGREE);
    assertThat(
            new double[] {
              hub.offset().x(), hub.axialOffset(), hub.inertia()[0][0], hub.inertia()[1][1]
            })
        .containsExactly(new double[] {cos - 3, 2 - sin, 50 * sin * sin, 50}, within(1e-9));
    assertThat(tower.beam().warnings()).isEmpty();
  }

  /** The table in the file of version 2 is WISDEM's, from the wall in the file of version 1. */
  @Test
  void theIea15sWallGivesItsTable() {
    Blade wall = BladeFiles.readTower(Fixtures.reference("windio/IEA-15-240-RWT_v1.yaml")).beam();
    Blade table = BladeFiles.readTower(Fixtures.reference("windio/IEA-15-240-RWT_v2.yaml")).beam();

    assertNear(
        wall.at(0).properties().massPerLength(), table.at(0).properties().massPerLength(), 0.5);
    assertNear(
        wall.at(0).properties().flapStiffness(), table.at(0).properties().flapStiffness(), 0.5);
    assertNear(wall.mass(), table.mass(), 3);
    assertThat(wall.warnings()).anyMatch(text -> text.contains("substructure is left out"));
  }
}
