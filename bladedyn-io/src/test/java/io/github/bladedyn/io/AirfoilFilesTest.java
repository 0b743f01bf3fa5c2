package io.github.bladedyn.io;

import static io.github.bladedyn.Units.DEGREE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.bladedyn.InvalidFileException;
import io.github.bladedyn.airfoil.Airfoil;
import io.github.bladedyn.airfoil.Coefficients;
import io.github.bladedyn.airfoil.Polar;
import io.github.bladedyn.airfoil.PolarExtension;
import io.github.bladedyn.section.Outline;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class AirfoilFilesTest {
  private static final String ROWS = "-10 -0.7 0.02 0.01\n0 0.3 0.01 -0.05\n12 1.4 0.03 -0.08\n";
  private static final List<Polar.Row> EXPECTED =
      List.of(
          new Polar.Row(-10 * DEGREE, -0.7, 0.02, 0.01),
          new Polar.Row(0, 0.3, 0.01, -0.05),
          new Polar.Row(12 * DEGREE, 1.4, 0.03, -0.08));

  static final String AERODYN_15 =
      "! Re is in millions\n1 NumTabs\n2 Re\n0 Ctrl\n3 NumAlf\n! alpha Cl Cd Cm\n" + ROWS;
  static final String AERODYN_14 =
      "title\nRe=2,000,000\n1 tables\n" + "0.0 constant\n".repeat(11) + ROWS;
  private static final String AERODYN_13 =
      "a\nb\nc\n1 tables\n2.0 Reynolds\n" + "0 constant\n".repeat(8) + ROWS + "EOT\n";
  private static final String HAWC2 = "1 set\n1\n1 3 21.1 Re = 2.0e+06\n" + ROWS;
  private static final String XFOIL =
      """
        XFOIL  Version 6.99
       Mach = 0.000  Re =  2.000 e 6  Ncrit = 9.000
        alpha CL CD CDp CM
       ------ -- -- --- --
        0 0.3 0.01 9 -0.05
        12 1.4 0.03 9 -0.08
        0 0.3001 0.01 9 -0.05
        -10 -0.7 0.02 9 0.01
      """;
  private static final String CSV =
      "Reynolds number,2000000\n\nAlpha,Cl,Cd,Cm\n" + ROWS.replace(' ', ',');

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("foil.dat"), text);
  }

  static Stream<String> formats() {
    return Stream.of(
        AERODYN_15,
        AERODYN_14,
        AERODYN_13,
        HAWC2,
        XFOIL,
        CSV,
        """
        CM;Re;CD;AoA;CL;
        -;-;-;deg;-;
        -0,08;2e6;0,03;12;1,4;
        0,01;2e6;0,02;-10;-0,7;
        -0,05;2e6;0,01;0;0,3;
        """);
  }

  @ParameterizedTest
  @MethodSource("formats")
  void everyFormatGivesOnePolarInAnyEncoding(String text) throws IOException {
    Polar expected = Polar.of(2e6, EXPECTED);
    assertThat(AirfoilFiles.read(file(text)).polars()).containsExactly(expected);
    Path windows =
        Files.writeString(
            folder.resolve("b"),
            text.replace("\n", "\r\n").toUpperCase(Locale.ROOT),
            StandardCharsets.UTF_16);
    assertThat(AirfoilFiles.read(windows).polars()).containsExactly(expected);
  }

  private void assertRefused(String text, int line, String... words) throws IOException {
    Path file = file(text);
    assertThatThrownBy(() -> AirfoilFiles.read(file))
        .isInstanceOf(InvalidFileException.class)
        .hasMessageContaining("foil.dat, line " + line)
        .hasMessageContainingAll(words);
  }

  @ParameterizedTest
  @MethodSource("formats")
  void aDamagedValueIsNamedByItsLine(String text) throws IOException {
    String value = text.contains("1,4") ? "1,4" : "1.4";
    assertRefused(
        text.replace(value, "NaN"),
        (int) text.substring(0, text.indexOf(value)).lines().count(),
        "'NaN' is not a number");
  }

  @Test
  void brokenTablesAreRefused() throws IOException {
    assertRefused(AERODYN_15.replace("3 NumAlf", "4 NumAlf"), 9, "row 4 of the 4");
    assertRefused(AERODYN_14.replace("\n12 ", "\n-12 "), 17, "must rise");
    assertRefused(AERODYN_13.replace("EOT\n", ""), 16, "EOT");
    assertRefused(CSV.replace("\n12,", "\n0,"), 6, "given twice");
    assertRefused(CSV.replace("Cd,", "Cx,"), 3, "cd", "required");
    assertRefused("S809\n1 0\n0.5 0.1\n", 1, "not a polar");
  }

  @Test
  void anAngleTakesTheUnitOfItsHeadingAndAMissingMomentIsSaid() throws IOException {
    Airfoil airfoil =
        AirfoilFiles.read(file("# alpha (rad)  cl  cd\n-0.1 -0.5 0.01\n0.2 1.1 0.02\n"));
    assertThat(airfoil.polars().get(0).rows())
        .extracting(Polar.Row::angle)
        .containsExactly(-0.1, 0.2);
    assertThat(airfoil.warnings()).singleElement().asString().contains("no Cm");
  }

  @Test
  void shiftedOrScaledColumnsAreRefusedAndImpossibleOnesAreWarnedOf() throws IOException {
    assertRefused("alpha cl cd\n0 -10 -0.7 0.02\n", 2, "4 values under 3 headings");
    assertRefused("alpha,cl,cd [%]\n0,0.3,0.8\n", 1, "cd [%]", "no unit");
    assertThat(AirfoilFiles.read(file("alpha deg  cl cd cm\n" + ROWS)).polars().get(0).rows())
        .isEqualTo(EXPECTED);
    assertThat(AirfoilFiles.read(file("alpha cl cm cd\n" + ROWS)).warnings())
        .singleElement()
        .asString()
        .contains("drag is negative");
    assertThat(AirfoilFiles.read(file("alpha cl cd cm\n0 0 0 0\n0.1 0.6 0 0\n")).warnings())
        .singleElement()
        .asString()
        .contains("unit of its angles");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Re = 500,000 | 5e5",
        "Re: 1500k | 1.5e6",
        "Re 3 million | 3e6",
        "Reynolds number: 1.5x10^6 | 1.5e6",
        "Re = 1500,5e3 | 1500500",
        "Re = 2500m | 1e6"
      })
  void aReynoldsNumberIsReadWholeOrNotAtAll(String title, double reynolds) throws IOException {
    assertThat(
            AirfoilFiles.read(file(title + "\nalpha cl cd cm\n" + ROWS)).polars().get(0).reynolds())
        .isEqualTo(reynolds);
  }

  @Test
  void seligAndLednicerGiveOneOutline() throws IOException {
    String lednicer = "wedge\n3. 3.\n\n0 0\n0.3 0.1\n1 0\n\n0 0\n0.4 -.05\n1 0\n";
    Outline outline =
        AirfoilFiles.readOutline(file("4412 wedge\n1 0\n0.3 0.1\n0 0\n0.4 -.05\n1 0\n"));
    assertThat(outline.thicknessAt(0.3)).isCloseTo(0.1375, within(1e-12));
    assertThat(AirfoilFiles.readOutline(file(lednicer))).isEqualTo(outline);
    assertThatThrownBy(() -> AirfoilFiles.readOutline(file(lednicer.replace("3. 3.", "3. 4."))))
        .hasMessageContainingAll("line 2", "declare 7 points");
    assertThatThrownBy(() -> AirfoilFiles.readOutline(file("wedge\n1 0\n0.3 0.1\n0 0\n0.4 -.05\n")))
        .hasMessageContainingAll("line 5", "ends before");
  }

  private static Airfoil published(String name) {
    return AirfoilFiles.read(Fixtures.reference("airfoils/" + name));
  }

  @ParameterizedTest
  @CsvSource({
    "aerodyn15/s818_2703.dat, aerodyn13-14/s818_2703.dat",
    "aerodyn15/s825_2103.dat, aerodyn13-14/s825_2103.dat",
    "aerodyn15/SH3052_3tables.dat, aerodyn13-14/SH3052Mod_AllRe_Hanley.dat",
    "../nrel5mw/deck/Airfoils/DU21_A17.dat, aerodyn13-14/DU21_A17.dat",
    "../uae-phase-vi/Airfoils/Mod_S809_Outboard.dat, aerodyn13-14/Mod_S809_Outboard.dat"
  })
  void publishedPolarsReadAlikeFromAeroDyn14And15(String newer, String older) {
    assertThat(published(newer).polars().stream().map(Polar::rows))
        .isEqualTo(published(older).polars().stream().map(Polar::rows).toList());
  }

  @Test
  void theTrapsOfPublishedPolarsAreSeen() {
    assertThat(published("aerodyn13-14/SH3052Mod_AllRe_Hanley.dat").polars())
        .extracting(Polar::reynolds)
        .containsExactly(3e5, 5e5, 1.2e6);
    assertThat(published("aerodyn15/SH3052Mod_AllRe_Hanley.dat").warnings())
        .anyMatch(text -> text.contains("more than NumTabs"));
    Airfoil pressures = published("aerodyn13-14/NACA6_0240_v13.dat");
    assertThat(pressures.polars()).hasSize(7).allMatch(polar -> polar.at(0.1).moment() == 0);
    assertThat(pressures.warnings()).singleElement().asString().contains("pressure coefficient");
    assertThat(published("aerodyn13-14/DU21_A17_v13.dat").polars().get(0).at(-175 * DEGREE))
        .isEqualTo(new Coefficients(0.394, 0.0332, 0.1978));
    assertThat(published("aerodyn15/IEA-15-240-RWT_AeroDyn15_Polar_30.dat").polars().get(0).rows())
        .hasSize(200);
    assertFirstRow("xfoil/NACA_4412_polar_Re_3500000.txt", 3.5e6, -0.0165);
    assertFirstRow("xfoil/xf-n0012-il-500000-n5.txt", 5e5, -0.0021);
    assertFirstRow("xfoil/xf-naca643618-il-1000000-n5.csv", 1e6, -0.0766);
    List<Airfoil> profiles =
        AirfoilFiles.readAll(Fixtures.reference("airfoils/hawc2/IEA_15MW_RWT_pc.dat"));
    assertThat(profiles)
        .hasSize(8)
        .extracting(Airfoil::name)
        .startsWith("21.1 % thick")
        .endsWith("100 % thick");
    assertThat(profiles.get(0).polars().get(0).reynolds()).isEqualTo(1e7);
  }

  private static void assertFirstRow(String name, double reynolds, double moment) {
    Polar polar = published(name).polars().get(0);
    assertThat(polar.reynolds()).isEqualTo(reynolds);
    assertThat(polar.rows().get(0).moment()).isEqualTo(moment);
    assertThat(PolarExtension.viterna(17).apply(polar).isComplete()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "selig/s809.dat, 0.210",
    "selig/s813.dat, 0.160",
    "selig/s818.dat, 0.241",
    "selig/s822.dat, 0.160",
    "selig/s825.dat, 0.171",
    "selig/s826.dat, 0.140",
    "selig/ls417.dat, 0.170",
    "selig/naca23112.dat, 0.120",
    "selig/clarky.dat, 0.117",
    "lednicer/clarky.dat, 0.117",
    "lednicer/Clark_y.txt, 0.117"
  })
  void publishedOutlinesHaveTheirThickness(String name, double thickness) {
    assertThat(AirfoilFiles.readOutline(Fixtures.reference("airfoils/" + name)).thickness())
        .isCloseTo(thickness, within(6e-4));
  }
}
