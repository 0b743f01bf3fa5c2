package io.github.bladedyn.io;

import static io.github.bladedyn.Units.DEGREE;
import static io.github.bladedyn.io.Fixtures.INTEGRATOR;
import static io.github.bladedyn.io.Fixtures.assertNear;
import static io.github.bladedyn.io.Fixtures.assertRefused;
import static io.github.bladedyn.io.Fixtures.assertSameStations;
import static io.github.bladedyn.io.Fixtures.blade;
import static io.github.bladedyn.io.Fixtures.coupled;
import static io.github.bladedyn.io.Fixtures.edit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.bladedyn.InvalidFileException;
import io.github.bladedyn.airfoil.Airfoil;
import io.github.bladedyn.airfoil.Polar;
import io.github.bladedyn.blade.AeroStation;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.Fittings;
import io.github.bladedyn.blade.Layup;
import io.github.bladedyn.blade.LayupStation;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.blade.Root;
import io.github.bladedyn.material.Laminate;
import io.github.bladedyn.material.Material;
import io.github.bladedyn.material.Ply;
import io.github.bladedyn.material.Strength;
import io.github.bladedyn.section.Ballast;
import io.github.bladedyn.section.ChordPoint;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.section.Outline;
import io.github.bladedyn.section.Patch;
import io.github.bladedyn.section.Section;
import io.github.bladedyn.section.Side;
import io.github.bladedyn.section.Web;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class YamlTest {
  @TempDir Path folder;

  /** A file that uses every key of format version 1. It must stay readable as it is. */
  private Path sample() throws IOException {
    return Fixtures.resource("version-1.yaml", folder);
  }

  @Test
  void fittingsOfVersionOne() throws IOException {
    BladeDescription description = BladeFiles.read(sample());
    Fittings fittings = description.table().orElseThrow().fittings();
    assertNear(description.rotorSpeed(), Math.PI, 1e-10);
    assertNear(description.pitch(), 2 * DEGREE, 1e-10);
    assertThat(description.bladeCount()).hasValue(2);
    assertNear(fittings.hubRadius(), 0.508, 1e-10);
    assertNear(fittings.cone(), -3 * DEGREE, 1e-10);
    assertThat(fittings.root()).isEqualTo(Root.clamped().withFlapSpring(2e6).withEdgeSpring(0));
    assertThat(fittings.damping().orElseThrow().flap()).containsExactly(0.01, 0.02);
    assertThat(fittings.pointMasses())
        .containsExactly(
            PointMass.at(10, 3)
                .withOffset(new Offset(0.01, -0.02))
                .withAxialOffset(0.1)
                .withInertia(
                    new double[][] {
                      {0.3, -0.01, -0.03}, {-0.01, 0.2, -0.02}, {-0.03, -0.02, 0.4}
                    }));
    assertNear(description.toBlade(INTEGRATOR).mass(), 10 * (30 + 10) / 2.0 + 3, 1e-10);
  }

  @Test
  void layupOfVersionOne() throws IOException {
    List<LayupStation> stations = BladeFiles.read(sample()).layup().orElseThrow().stations();
    Section root = stations.get(0).section();
    List<Ply> cap = root.laminateAt(Side.SUCTION, 0.3).plies();
    assertThat(cap)
        .extracting(ply -> ply.material().name())
        .containsExactly("paint", "cloth", "uni");
    assertNear(cap.get(1).thickness(), 4 * 0.0005, 1e-10);
    assertNear(cap.get(2).thickness(), 0.012, 1e-10);
    assertNear(cap.get(2).angle(), 20 * DEGREE, 1e-10);
    assertThat(root.laminateAt(Side.PRESSURE, 0.3).plies()).hasSize(2);
    // 0.6 m behind the leading edge of a 2 m chord.
    assertNear(root.webs().get(0).position(), 0.3, 1e-10);
    assertThat(root.ballast()).containsExactly(new Ballast(1.5, new ChordPoint(0.05, 0.01)));
    assertThat(root.solids().get(0).torsionConstant()).isCloseTo(1e-8, within(1e-20));
    assertThat(root.outline()).isEqualTo(Outline.naca("4418"));

    Section tip = stations.get(1).section();
    assertThat(tip.webs()).isEmpty();
    assertThat(tip.laminateAt(Side.SUCTION, 0.3).plies()).hasSize(2);
    assertNear(tip.outline().thickness(), 0.2, 1e-10);
  }

  @Test
  void aFileWrittenAgainHoldsTheSameLayupAndTable() throws IOException {
    BladeDescription first = BladeFiles.read(sample());
    Path copy = BladeFiles.writeYaml(first, folder.resolve("copy.yaml")).files().get(0);
    BladeDescription second = BladeFiles.read(copy);
    assertSameStations(second.toBlade(INTEGRATOR), first.toBlade(INTEGRATOR));
    assertSameStations(second.toBladeFromLayup(INTEGRATOR), first.toBladeFromLayup(INTEGRATOR));
    assertThat(second.toBlade(INTEGRATOR).fittings())
        .isEqualTo(first.toBlade(INTEGRATOR).fittings());
    assertThat(second.bladeCount()).isEqualTo(first.bladeCount());
    assertNear(second.rotorSpeed(), first.rotorSpeed(), 1e-10);
    assertNear(second.pitch(), first.pitch(), 1e-10);
  }

  @Test
  void curvesArcsStrengthsAndPolarsOfVersionOne() throws IOException {
    Path file = Fixtures.resource("version-1-curved.yaml", folder);
    for (int pass = 0; pass < 2; pass++) {
      BladeDescription description = BladeFiles.read(file);
      assertNear(description.tilt(), 5 * DEGREE, 1e-10);
      Layup layup = description.layup().orElseThrow();
      assertThat(layup.fittings().damping().orElseThrow().coefficients())
          .containsExactly(0.001, 0.002, 0.003, 0.004, 0.005, 0.006);
      LayupStation tip = layup.stations().get(1);
      assertThat(List.of(tip.prebend(), tip.sweep())).containsExactly(-0.5, 0.2);
      Patch band = tip.section().patches().get(1);
      assertThat(band).isEqualTo(Patch.alongArc(0.9, 0.1, band.laminate()).withName("band"));
      Web web = tip.section().webs().get(0);
      assertThat(web.name()).isEqualTo("spar");
      assertNear(web.suctionEnd(), 0.3, 1e-10);
      assertNear(web.pressureEnd(), 0.35, 1e-10);
      Material glass = band.laminate().plies().get(0).material();
      assertThat(Stream.of(Strength.values()).map(kind -> glass.strength(kind).orElseThrow()))
          .containsExactly(5e8, 4e8, 5e7, 1e8, 6e7);
      AeroStation outer = description.aeroStations().get(1);
      assertThat(outer.airfoils().values()).containsExactly(0.25, 0.75);
      assertThat(List.of(outer.chord(), outer.referenceAxis(), outer.prebend(), outer.sweep()))
          .containsExactly(0.4, 0.3, -0.5, 0.2);
      Airfoil thick = description.aeroStations().get(0).airfoils().keySet().iterator().next();
      assertThat(thick.aerodynamicCentre()).isEqualTo(0.28);
      assertThat(thick.polars().get(0).rows().get(1))
          .isEqualTo(new Polar.Row(10 * DEGREE, 1.2, 0.02, -0.1));
      file = BladeFiles.writeYaml(description, folder.resolve("copy.yaml")).files().get(0);
    }
  }

  @Test
  void dampingMayBeALogarithmicDecrement() throws IOException {
    Path file = Fixtures.edit(sample(), "{flap: [1 %, 2 %], edge: 0.5 %}", "{log_decrement: 3 %}");
    assertNear(blade(file).fittings().damping().orElseThrow().edge().get(0), 0.0047746, 0.001);
  }

  @Test
  void everySectionPropertySurvives() {
    Path file = folder.resolve("out.yaml");
    BladeFiles.writeYaml(BladeDescription.of(coupled()), file);
    assertSameStations(blade(file), coupled());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"a: b # c", "$skin", "<<", "*x &y !z", "two\nlines \"quoted\" \\", "null", "叶片 é"})
  void namesStayText(String name) {
    Section tube =
        Section.builder(Outline.circle(), 1)
            .skin(Laminate.of(Material.isotropic(name, 7e10, 0.3, 2700), 0.01))
            .build();
    Layup layup =
        Layup.of(List.of(LayupStation.of(0, tube), LayupStation.of(5, tube))).withName(name);
    Path file = folder.resolve("out.yaml");
    BladeFiles.writeYaml(BladeDescription.of(layup), file);
    Layup read = BladeFiles.read(file).layup().orElseThrow();
    assertThat(read.name()).isEqualTo(name);
    assertThat(
            read.stations()
                .get(0)
                .section()
                .laminateAt(Side.SUCTION, 0.5)
                .plies()
                .get(0)
                .material()
                .name())
        .startsWith(name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bladedyn: 1         | bladedyn: 2       | bladedyn   | reads only version 1
          hub_radius: 20 in   | hub_radius: 20    | hub_radius | needs a unit
          hub_radius: 20 in   | hub_radius: 20 kg | hub_radius | is not a unit of length
          hub_radius: 20 in   | hubradius: 20 in  | hubradius  | is not a key here
          cone: -3 deg        | name: again       | name       | is given twice
          cone: -3 deg        | cone: 3 rad       | cone       | within 90 degrees
          edge: 0.5 %         | edge: 0.5         | edge       | in percent
          material: uni, thi  | material: un, thi | material   | is not among the materials
          at: 0.6 m           | at: 2.6 m         | web        | between 0 and 1
          NACA 4418           | NACA 44           | outline    | 4 or 5 digits
          ', 12, 3]'          | ', -12, 3]'       | spar       | zero or more
          ', 12, 3]'          | ', 12]'           | rows       | 5 values for 6 columns
          e2: 9 GPa           | e2: 0 GPa         | e2         | must be positive
          span: 10 m, mass: 3 | span: 11 m, mass: 3 | point mass | on the blade
          """)
  void badInputIsPlaced(String from, String to, String field, String cause) throws IOException {
    Path file = sample();
    String text = Files.readString(file);
    int line = (int) (text.substring(0, text.indexOf(from)) + "x").lines().count();
    assertRefused(edit(file, from, to), line, field, cause);
  }

  @Test
  void brokenSyntaxIsPlaced() throws IOException {
    assertRefused(
        Files.writeString(folder.resolve("a.yaml"), "bladedyn: 1\nname: a\ncone: [1\npitch: 2\n"),
        4,
        "",
        "not valid YAML");
  }

  @Test
  void aliasesCannotMultiplyWithoutBound() throws IOException {
    StringBuilder text = new StringBuilder("bladedyn: 1\na0: &a0 [x, x]\n");
    for (int i = 1; i < 12; i++) {
      text.append("a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(9) + "x]\n");
    }
    Path file = Files.writeString(folder.resolve("a.yaml"), text);
    assertThatThrownBy(() -> BladeFiles.read(file))
        .isInstanceOf(InvalidFileException.class)
        .hasMessageContaining("over the limit");
  }
}
