package org.example.blades;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.io.BladeFiles;
import io.github.bladedyn.testkit.UniformBeam;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AeroelasticInputTest {
  private static final double LENGTH = 10;
  private static final double MASS = 20;
  private static final double FLAP = 1e6;
  private static final double EDGE = 4e6;
  private static final double GJ = 1e5;
  private static final double POLAR = 2;
  private static final double EA = 1e10;
  private static final double GA = 1e13;
  private static final double AXIS = 0.1;
  private static final List<String> COLUMNS =
      List.of(
          "span_m",
          "mass_kg_m",
          "ei_flap_nm2",
          "ei_edge_nm2",
          "gj_nm2",
          "polar_inertia_kgm",
          "ea_n",
          "ga_flap_n",
          "ga_edge_n",
          "twist_deg");

  @ParameterizedTest
  @ValueSource(strings = {"yaml", "csv", "xlsx"})
  void aUniformBeamHasItsClosedForms(String format, @TempDir Path folder) throws Exception {
    Map<String, double[]> rows =
        Launch.rows(AeroelasticInput.class, beam(folder, format, 0), 0, folder);

    assertArrayEquals(
        new double[] {MASS, FLAP, EDGE, GJ, 0, 0, -AXIS}, row(rows, "section 5"), 1e-6);
    // The parallel-axis theorem.
    assertClose(FLAP, entry(rows, "stiffness 5", 4, 4));
    assertClose(EDGE + EA * AXIS * AXIS, entry(rows, "stiffness 5", 3, 3));
    assertClose(-EA * AXIS, entry(rows, "stiffness 5", 2, 3));
    assertClose(POLAR + MASS * AXIS * AXIS, entry(rows, "mass 5", 5, 5));

    double scale = Math.sqrt(FLAP / MASS) / (LENGTH * LENGTH) / (2 * Math.PI);
    assertClose(UniformBeam.cantilever(2) * scale, row(rows, "flap 2")[0]);
    assertClose(UniformBeam.cantilever(1) * scale * Math.sqrt(EDGE / FLAP), row(rows, "edge 1")[0]);
    assertClose(Math.sqrt(GJ / POLAR) / (4 * LENGTH), row(rows, "torsion 1")[0]);
    assertClose(0.03 / Math.hypot(2 * Math.PI, 0.03), row(rows, "flap 1")[1]);
    for (int node = 0; node <= 10; node++) {
      double bending =
          UniformBeam.cantileverShape(2, 0, node / 10.0) / UniformBeam.cantileverShape(2, 0, 1);
      assertEquals(bending, row(rows, "flap 2 shape")[node], 1e-3);
      assertEquals(Math.sin(Math.PI * node / 20), row(rows, "torsion 1 shape")[node], 1e-3);
    }

    for (String file : List.of("elastodyn.dat", "beamdyn.dat", "hawc2.htc")) {
      Blade written = BladeFiles.read(folder.resolve(file)).table().orElseThrow();
      assertClose(MASS * LENGTH, written.mass());
      assertClose(FLAP, written.at(LENGTH / 2).properties().flapStiffness());
    }
  }

  @Test
  void aTwistedSectionIsGivenInUntwistedAxes(@TempDir Path folder) throws Exception {
    Map<String, double[]> rows =
        Launch.rows(AeroelasticInput.class, beam(folder, "csv", 30), 0, folder);

    // Mohr's circle. Toward feather the trailing edge moves downwind, so that ∫E x y dA is
    // positive.
    double sin = Math.sin(Math.toRadians(30));
    double cos = Math.cos(Math.toRadians(30));
    double edge = EDGE + EA * AXIS * AXIS;
    assertClose(FLAP * cos * cos + edge * sin * sin, entry(rows, "stiffness 5", 4, 4));
    assertClose(-(edge - FLAP) * sin * cos, entry(rows, "stiffness 5", 3, 4));
  }

  private static Path beam(Path folder, String format, double twist) throws IOException {
    List<List<?>> table = List.of(COLUMNS, station(0, twist), station(LENGTH, twist));
    Path file = folder.resolve("beam." + format);
    switch (format) {
      case "yaml" ->
          Files.writeString(
              file,
              "bladedyn: 1\nproperties:\n  columns: "
                  + COLUMNS
                  + "\n  rows: "
                  + table.subList(1, 3));
      case "csv" ->
          Files.write(
              file,
              table.stream()
                  .map(row -> row.stream().map(String::valueOf).collect(Collectors.joining(",")))
                  .toList());
      default -> {
        try (OutputStream out = Files.newOutputStream(file);
            Workbook book = new Workbook(out, "test", "1.0")) {
          Worksheet sheet = book.newWorksheet("blade");
          for (int column = 0; column < COLUMNS.size(); column++) {
            sheet.value(0, column, COLUMNS.get(column));
            sheet.value(1, column, station(0, twist).get(column));
            sheet.value(2, column, station(LENGTH, twist).get(column));
          }
        }
      }
    }
    return file;
  }

  private static List<Double> station(double span, double twist) {
    return List.of(span, MASS, FLAP, EDGE, GJ, POLAR, EA, GA, GA, twist);
  }

  private static double[] row(Map<String, double[]> rows, String name) {
    return Objects.requireNonNull(rows.get(name), name);
  }

  private static double entry(Map<String, double[]> rows, String name, int row, int column) {
    return row(rows, name)[6 * row + column];
  }

  private static void assertClose(double expected, double actual) {
    assertEquals(expected, actual, 1e-4 * Math.abs(expected));
  }
}
