package io.github.bladedyn.io;

import static io.github.bladedyn.Units.DEGREE;
import static io.github.bladedyn.Units.HERTZ;
import static io.github.bladedyn.Units.RPM;
import static io.github.bladedyn.io.Fixtures.INTEGRATOR;
import static io.github.bladedyn.io.Fixtures.SOLVER;
import static io.github.bladedyn.io.Fixtures.assertNear;
import static io.github.bladedyn.io.Fixtures.assertRefused;
import static io.github.bladedyn.io.Fixtures.assertSameStations;
import static io.github.bladedyn.io.Fixtures.blade;
import static io.github.bladedyn.io.Fixtures.classical;
import static io.github.bladedyn.io.Fixtures.edit;
import static io.github.bladedyn.io.Fixtures.reference;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.io.export.ExportResult;
import io.github.bladedyn.io.export.ShapeFit;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.section.SectionProperties;
import io.github.bladedyn.testkit.UniformBeam;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ElastoDynTest {
  private static final String MAIN =
      """
      ------- ELASTODYN INPUT FILE -------
      A rotor
            4   BlPitch(1)  - (degrees)
           30   RotSpeed    - (rpm)
            3   NumBl       - (-)
           11   TipRad      - (meters)
            1   HubRad      - (meters)
         -2.5   PreCone(1)  - (degrees)
            7   TipMass(1)  - (kg)
      "Blades\\Blade.DAT"   BldFile(1)  - (quoted string)
      """;
  private static final String BLADE =
      """
      ------- ELASTODYN INDIVIDUAL BLADE INPUT FILE -------
      A blade
      ------- BLADE PARAMETERS -------
          2   NBlInpSt    - (-)
          1   BldFlDmp(1) - (%)
          2   BldFlDmp(2) - (%)
          3   BldEdDmp(1) - (%)
      ------- BLADE ADJUSTMENT FACTORS -------
          1   FlStTunr(1) - (-)
          1   FlStTunr(2) - (-)
        1.1   AdjBlMs     - (-)
          2   AdjFlSt     - (-)
          3   AdjEdSt     - (-)
      ------- DISTRIBUTED BLADE PROPERTIES -------
      """;
  private static final String FIVE_COLUMNS =
      """
      BlFract StrcTwst BMassDen FlpStff EdgStff
      (-) (deg) (kg/m) (Nm^2) (Nm^2)
      0.0 10 50 4.0E6 9.0D6
      1.0  0 10 1.0E5 2.0D5
      """;

  @TempDir Path folder;

  /** Writes a deck, and returns its main file. */
  private Path deck(String table) throws IOException {
    Files.createDirectories(bladeFile().getParent());
    Files.writeString(bladeFile(), BLADE + table);
    return Files.writeString(folder.resolve("main.dat"), MAIN);
  }

  private Path bladeFile() {
    return folder.resolve("blades/blade.dat");
  }

  @Test
  void aDeckFromItsTopFileWithWindowsFileNames() throws IOException {
    deck(FIVE_COLUMNS);
    BladeDescription description =
        BladeFiles.read(
            Files.writeString(
                folder.resolve("top.fst"),
                "--- OpenFAST ---\ntitle\n1 CompElast\n\"main.dat\" EDFile\n"));
    Blade blade = description.toBlade(INTEGRATOR);
    assertNear(blade.length(), 10, 1e-10);
    assertNear(blade.mass(), 1.1 * 300 + 7, 1e-10);
    assertNear(blade.at(0).properties().flapStiffness(), 8e6, 1e-10);
    assertNear(blade.at(0).properties().edgeStiffness(), 27e6, 1e-10);
    assertNear(blade.at(0).twist(), 10 * DEGREE, 1e-10);
    assertNear(blade.sweptRadius(), 11 * Math.cos(2.5 * DEGREE), 1e-10);
    assertNear(description.rotorSpeed(), Math.PI, 1e-10);
    assertNear(description.pitch(), 4 * DEGREE, 1e-10);
    assertThat(description.bladeCount()).hasValue(3);
    assertThat(blade.fittings().damping().orElseThrow().edge()).containsExactly(0.03);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        BlFract PitchAxis StrcTwst BMassDen FlpStff EdgStff
        0 0.25 10 50 4e6 9e6
        1 0.3 0 10 1e5 2e5
        """,
        """
        EDGSTFF BLFRACT FLPSTFF BMASSDEN STRCTWST
        9e6 0 4e6 50 10
        2e5 1 1e5 10 0
        """,
        """
        BlFract AeroCent StrcTwst BMassDen FlpStff EdgStff GJStff EAStff
        0 0.25 10 50 4e6 9e6 0 0
        1 0.25 0 10 1e5 2e5 0 0
        """
      })
  void everyLayoutOfTheTableGivesOneBlade(String table) throws IOException {
    Blade expected = blade(deck(FIVE_COLUMNS));
    assertSameStations(blade(deck(table)), expected);
  }

  @Test
  void aFastV7TableGivesTorsionAndOffsets() throws IOException {
    SectionProperties root =
        blade(
                deck(
                    """
                    BlFract AeroCent StrcTwst BMassDen FlpStff EdgStff GJStff EAStff Alpha FlpIner EdgIner PrecrvRef PreswpRef FlpcgOf EdgcgOf FlpEAOf EdgEAOf
                    (-)
                    0 0.25 10 50 4e6 9e6 3e6 2e8 0 1 5 0 0 0.01 0.2 0 0.1
                    1 0.25  0 10 1e5 2e5 1e5 1e7 0 0.1 1 0 0 0 0 0 0
                    """))
            .at(0)
            .properties();
    assertThat(root.torsionStiffness()).hasValue(3e6);
    assertThat(root.axialStiffness()).hasValue(2e8);
    assertThat(root.polarInertia()).isEqualTo(6);
    assertThat(root.massCentre()).isEqualTo(new Offset(0.01, 0.2));
    assertThat(root.shearCentre()).isEqualTo(new Offset(0, 0.1));
  }

  @Test
  void aBladeFileAloneNeedsALength() throws IOException {
    deck(FIVE_COLUMNS);
    assertRefused(bladeFile(), 0, "length", "does not give the blade's length");
    assertNear(
        BladeFiles.read(bladeFile(), ReadOptions.defaults().withLength(20))
            .toBlade(INTEGRATOR)
            .mass(),
        660,
        1e-10);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1.0E5        | 1.0E5x       | 18 | FlpStff  | is not a number
          ' 50 '       | ' -50 '      | 17 | BMassDen | must be positive
          1.0  0       | 0.9  0       | 18 | BlFract  | must be 1
          2   NBlInpSt | 3   NBlInpSt | 18 | row 3    | is missing
          0.0 10       | 0.0 0.25 10  | 17 | table    | more numbers than the 5 headings
          1.1          | 1,100        | 11 | AdjBlMs  | is not a number
          EdgStff      | Other        | 15 | EdgStff  | must have this column
          """)
  void anErrorNamesTheBladeFile(String from, String to, int line, String field, String cause)
      throws IOException {
    Path main = deck(FIVE_COLUMNS);
    edit(bladeFile(), from, to);
    assertThat(Files.isSameFile(assertRefused(main, line, field, cause).file(), bladeFile()))
        .isTrue();
  }

  @Test
  void aMissingBladeFileIsBlamedOnTheLineThatNamesIt() throws IOException {
    assertRefused(
        edit(deck(FIVE_COLUMNS), "Blade.DAT", "lost.dat"), 10, "BldFile(1)", "does not exist");
  }

  private ExportResult write(Blade blade, double rpm) {
    return BladeFiles.writeElastoDyn(
        ModalProblem.of(blade).atRpm(rpm), SOLVER, folder.resolve("out.dat"));
  }

  private static double polynomial(ShapeFit fit, double x) {
    return IntStream.range(0, 5)
        .mapToDouble(i -> fit.coefficients().get(i) * Math.pow(x, i + 2))
        .sum();
  }

  @Test
  void polynomialsOfAUniformBladeAndTheirStatedErrors() {
    Blade blade =
        Blade.uniform(
            1,
            SectionProperties.builder()
                .massPerLength(1)
                .flapStiffness(1)
                .edgeStiffness(400)
                .build());
    List<ShapeFit> fits = write(blade, 0).fits();
    assertThat(fits).extracting(ShapeFit::label).containsExactly("flap 1", "flap 2", "edge 1");
    for (int i = 0; i < 3; i++) {
      ShapeFit fit = fits.get(i);
      int mode = i == 1 ? 2 : 1;
      double error =
          IntStream.rangeClosed(0, 500)
              .mapToDouble(k -> k / 500.0)
              .map(x -> Math.abs(polynomial(fit, x) - UniformBeam.cantileverShape(mode, 0, x) / 2))
              .max()
              .orElseThrow();
      assertThat(error).isLessThan(0.002).isCloseTo(fit.shapeError(), within(1e-5));
      assertThat(Math.abs(fit.frequencyError())).isLessThan(2e-4);
      assertNear(fit.frequencyHz() * HERTZ, (i == 2 ? 20 : 1) * UniformBeam.cantilever(mode), 1e-3);
    }
  }

  @Test
  void polynomialsAreForTheRotorSpeed() {
    Blade blade =
        Blade.uniform(
            1,
            SectionProperties.builder().massPerLength(1).flapStiffness(1).edgeStiffness(1).build());
    List<ShapeFit> fits = write(blade, 6 / RPM).fits();
    double[] exact = {7.360373, 26.809082, 4.263225};
    for (int i = 0; i < 3; i++) {
      assertNear(fits.get(i).frequencyHz() * HERTZ, exact[i], 1e-3);
      assertThat(Math.abs(fits.get(i).frequencyError())).isLessThan(1e-3);
    }
  }

  @Test
  void twistLeavesThePolynomialsAloneAndThePrintedCoefficientsSumToOne() throws IOException {
    Blade straight =
        classical()
            .withStations(
                classical().stations().stream().map(station -> station.withTwist(0)).toList());
    assertThat(write(straight, 25).fits()).isEqualTo(write(classical(), 25).fits());
    List<String> lines = Files.readAllLines(folder.resolve("out.dat"));
    assertThat(lines.get(0)).contains("OpenFAST v1 to v5");
    for (String label : List.of("BldFl1Sh", "BldFl2Sh", "BldEdgSh")) {
      List<BigDecimal> printed =
          lines.stream()
              .filter(line -> line.contains(label))
              .map(line -> new BigDecimal(line.split(" ", 2)[0]))
              .toList();
      assertThat(printed).hasSize(5);
      assertThat(printed.stream().reduce(BigDecimal.ZERO, BigDecimal::add))
          .isEqualByComparingTo("1");
    }
  }

  @Test
  void aLogarithmicDecrementOfThreePercentIsAssumedAndSaid() {
    assertThat(write(classical(), 0).warnings()).anyMatch(warning -> warning.contains("0.477"));
    assertNear(
        blade(folder.resolve("out.dat")).fittings().damping().orElseThrow().flap().get(0),
        0.004775,
        0.02);
  }

  @Test
  void nrel5mwInBothLayoutsAndAgainstItsOwnPolynomials() {
    Blade blade = blade(reference("nrel5mw/deck/NREL5MW.fst"));
    assertNear(blade.mass(), 17609, 0.01);
    Path older = reference("nrel5mw/deck/older-formats/NREL5MW_ElastoDyn_Blade_6col.dat");
    assertSameStations(
        BladeFiles.read(older, ReadOptions.defaults().withLength(61.5)).toBlade(INTEGRATOR), blade);

    List<ShapeFit> fits = write(blade, 12.1).fits();
    List<List<Double>> published =
        List.of(
            List.of(0.0622, 1.7254, -3.2452, 4.7131, -2.2555),
            List.of(-0.5809, 1.2067, -15.5349, 29.7347, -13.8255),
            List.of(0.3627, 2.5337, -3.5772, 2.376, -0.6952));
    for (int i = 0; i < 3; i++) {
      ShapeFit theirs = new ShapeFit("", published.get(i), 0, 0, 0);
      for (int k = 1; k < 20; k++) {
        assertThat(polynomial(fits.get(i), k / 20.0))
            .isCloseTo(polynomial(theirs, k / 20.0), within(0.02));
      }
    }
  }
}
