package io.github.bladedyn.io;

import static io.github.bladedyn.io.Fixtures.assertRefused;
import static io.github.bladedyn.io.Fixtures.edit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.bladedyn.InvalidFileException;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.io.export.Hawc2Options;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people save them give the clean file's numbers, from every reader. */
@Isolated // It changes the default locale.
class OrdinaryFilesTest {
  private static final String HEADER = "span_m,mass_kg_m,ei_flap_nm2,ei_edge_nm2,twist_deg\n";
  private static final String TABLE = HEADER + "0,1234.5,2e7,8e7,12\n10,20,1e6,5e6,-0.5\n";

  @TempDir Path folder;

  private record Variant(
      String name, Predicate<Sample> suits, UnaryOperator<String> change, String charset) {
    Variant(String name, Predicate<Sample> suits, UnaryOperator<String> change) {
      this(name, suits, change, "UTF-8");
    }
  }

  private static boolean isDeck(Sample sample) {
    return !sample.isYaml() && !sample.name().matches("CSV|series|measured wind|polar 2[123]");
  }

  private static String inNumbers(String text, String part, String other) {
    return Pattern.compile("(?<![^\\s,;\\[])-?[0-9]+(\\.[0-9]+)?([eE][-+]?[0-9]+)?(?![^\\s,;\\]}])")
        .matcher(text)
        .replaceAll(number -> number.group().replaceAll(part, other));
  }

  private static List<Variant> variants() {
    Predicate<Sample> any = sample -> true;
    return List.of(
        new Variant("UTF-8 with a mark", any, text -> "\uFEFF" + text),
        new Variant("UTF-16LE", any, text -> "\uFEFF" + text, "UTF-16LE"),
        new Variant("UTF-16BE", any, text -> text, "UTF-16"),
        new Variant("UTF-16 with no mark", any, text -> text, "UTF-16LE"),
        new Variant("UTF-32", any, text -> "\uFEFF" + text, "UTF-32LE"),
        new Variant("Windows-1252", any, text -> text.replace(' ', '\u00A0'), "windows-1252"),
        new Variant("narrow spaces", any, text -> text.replace(' ', '\u202F')),
        new Variant("CRLF", any, text -> text.replace("\n", "\r\n")),
        new Variant("CR", any, text -> text.replace('\n', '\r')),
        new Variant("no last line ending", any, String::stripTrailing),
        new Variant("trailing blanks", any, text -> text.replace("\n", " \t\n") + "\n\n"),
        new Variant("tabs", any, text -> text.replaceAll("(?<=[0-9,:]) +(?=[-0-9])", "\t")),
        new Variant(
            "Fortran numbers",
            any,
            text -> inNumbers(inNumbers(text, "[eE]", "D"), "^(-?)0\\.", "$1.")),
        new Variant("Unicode minus", any, text -> inNumbers(text, "-", "\u2212")),
        new Variant(
            "decimal commas",
            OrdinaryFilesTest::isDeck,
            text -> inNumbers(text, "\\.", ",").replace("radius 1,5", "radius 1.5")),
        new Variant(
            "comments between rows",
            OrdinaryFilesTest::isDeck,
            text -> text.replaceFirst("\n( *[-0-9.e]+ +[-0-9. e]+\n+)$", "\n# the last\n$1")),
        new Variant(
            "capitals",
            sample -> !sample.name().matches("box.*|elastic.*"),
            text -> text.toUpperCase(Locale.ROOT)));
  }

  @TestFactory
  Stream<DynamicTest> everyReaderTakesEveryVariant() throws IOException {
    return Sample.all(folder).stream()
        .filter(Sample::isText)
        .map(sample -> DynamicTest.dynamicTest(sample.name(), () -> vary(sample)));
  }

  private static void vary(Sample sample) throws IOException {
    List<Double> expected = sample.numbers();
    Map<Path, String> clean = new HashMap<>();
    for (Path file : sample.files()) {
      clean.put(file, Files.readString(file));
    }
    List<String> faults = new ArrayList<>();
    for (Variant variant :
        variants().stream().filter(variant -> variant.suits.test(sample)).toList()) {
      for (Map.Entry<Path, String> file : clean.entrySet()) {
        Files.write(
            file.getKey(),
            variant.change.apply(file.getValue()).getBytes(Charset.forName(variant.charset)));
      }
      try {
        if (!sample.numbers().equals(expected)) {
          faults.add(sample.name() + ", " + variant.name + ": other numbers");
        }
      } catch (InvalidFileException refusal) {
        faults.add(variant.name + ": " + refusal.getMessage());
      }
    }
    assertThat(faults).isEmpty();
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("blade.txt"), text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# span, mass, and so on\n" + TABLE,
        "! " + TABLE,
"""
span_m;mass_kg_m;ei_flap_nm2;ei_edge_nm2;twist_deg
0;1 234,5;2e7;8e7;12
10;20;1e6;5e6;-0,5
""",
"""
span_m;mass_kg_m;ei_flap_nm2;ei_edge_nm2;twist_deg;;
0;1.234,5;20.000.000;8e7;12;;
;;;;
10;20;1e6;5e6;-,5;;
""",
        "sep=,\n" + HEADER + "0,\"1,234.5\",\"20,000,000\",8e7,12\n10,20,1e6,5e6,\u20130.5\n",
"""
A title

TWIST\tEI Edge\tEI flap\tMass\tSpan
deg\tN m2\t[kN m^2]\tkg/m\tmm
12\t8e7\t2e4\t1234,5\t0
-0,5\t5e6\t1e3\t20\t10000
""",
        "# "
            + HEADER
            +
"""
  # the root
0,1234.5,2e7,8e7,12 # a note
! the tip
10,20,1e6,5e6,-0.5
// the end

Source: the maker, second issue
""",
        """
        BladeDyn:\t1
        Properties:
          Columns: [SPAN (M), Mass (kg/m),\tEI Flap (Nm2), EI edge (N m^2), Twist (Deg)]
          Rows: [[0, 1234.5, 2e7, 8e7, 12], [10, 20, 1e6, 5e6, -.5]]
        """
      })
  void aTableMayBeSetOutInManyWays(String text) throws IOException {
    Blade clean = Fixtures.blade(write(TABLE));
    assertThat(clean.mass()).isCloseTo(6272.5, within(1e-9));
    Fixtures.assertSameStations(Fixtures.blade(write(text)), clean);
  }

  @Test
  void aStationsOwnKeyWinsInAnyLetterCase() throws IOException {
    Path file =
        write(
            """
            bladedyn: 1
            materials: {Steel: {e: 200 GPa, nu: 0.3, density: 8000 kg/m^3}}
            outlines: {Round: circle}
            layup:
              CHORD: 1 m
              outline: round
              layers: [{material: steel, thickness: 1 mm}]
              stations: [{span: 0 m, Chord: 2 m}, {span: 9 m}]
            """);
    assertThat(Fixtures.blade(file).stations())
        .extracting(station -> station.chord().orElseThrow())
        .containsExactly(2.0, 1.0);
    assertRefused(edit(file, "Chord: 2 m", "Chord: 2 m, chord: 3 m"), 8, "chord", "is given twice");
    assertRefused(edit(file, "Chord: 2 m, chord", "chrod"), 8, "chrod", "did you mean 'chord'?");
    edit(file, "chrod", "chord");
    assertRefused(
        edit(file, "material: steel", "material: stel"), 7, "material", "did you mean 'Steel'?");
  }

  @Test
  void whatIsAmbiguousNamesItsCause() throws IOException {
    assertRefused(write(TABLE.replace("1234.5", "\"1,234\"")), 2, "mass_kg_m", "is ambiguous");
    assertRefused(
        write(TABLE.replace(',', ';').replace("1234.5", "1.234").replace("-0.5", "-0,5")),
        2,
        "mass_kg_m",
        "one decimal mark");
    assertRefused(
        write(TABLE.replace(',', ';').replace("1234.5", "1.250").replace("-0.5", "0")),
        2,
        "mass_kg_m",
        "is ambiguous");
    assertRefused(write(TABLE.replace("2e7", "2.000.000")), 2, "ei_flap_nm2", "is ambiguous");
    assertRefused(write("bladedyn: 1\nlayup:\n\tchord: 1 m\n"), 3, "", "indented with a tab");
    assertRefused(
        write("bladedyn: 1\nhub_radius: 1,5 m\n"), 2, "hub_radius", "with a decimal point");
    Path deck = RotorFilesTest.deck(folder);
    edit(folder.resolve("ed.dat"), "11 TipRad", "11,500 TipRad");
    assertRefused(deck, 5, "TipRad", "no thousands separator");
  }

  @Test
  void aMistypedColumnIsNamed() throws IOException {
    assertThat(BladeFiles.read(write(TABLE.replace("twist_deg", "twsit (deg)"))).warnings())
        .singleElement()
        .asString()
        .contains("did you mean 'twist_deg'?");
    assertRefused(
        write(TABLE.replace("ei_edge", "ei_egde")), 1, "ei_edge_nm2", "is 'ei_egde_nm2' misspelt?");
  }

  @Test
  void aPathMayComeFromWindows() throws IOException {
    Path htc =
        BladeFiles.writeHawc2(
                Fixtures.curved(), Fixtures.SOLVER, Hawc2Options.classic(), folder.resolve("a.st"))
            .files()
            .get(1);
    Blade clean = Fixtures.blade(htc);
    Path moved =
        Files.move(
            folder.resolve("a.st"),
            Files.createDirectory(folder.resolve("my data")).resolve("a.st"));
    Files.writeString(
        htc,
        Files.readString(htc)
            .replaceFirst(
                "filename[^;]*", Matcher.quoteReplacement("filename \".\\My Data\\A.ST\"")));
    assertThat(Fixtures.blade(htc)).isEqualTo(clean);
    Files.delete(moved);
    assertThatThrownBy(() -> BladeFiles.read(htc))
        .hasMessageContainingAll("a.htc, line ", "A.ST, which does not exist");
    edit(htc, ".\\My Data", "C:\\My Data");
    assertThatThrownBy(() -> BladeFiles.read(htc))
        .hasMessageContaining("give its path from this file's folder");
  }

  @Test
  void aBrokenTableNamesItsLineAndCause() throws IOException {
    assertRefused(
        write(TABLE + "5,20,1e6,5e6,0\n"), 4, "span", "at least that of the station before");
    assertRefused(write(TABLE.replace("1e6", "NaN")), 3, "ei_flap_nm2", "'NaN' is not a number");
    assertRefused(write(TABLE + "12,20,1e"), 4, "ei_edge_nm2", "has no value");
    assertRefused(
        write("span_m,mass_kg_m,ei_flap_nm2,ei_edge_nm2\n0,9,2e7,8e7\n10,9,1e6,5"),
        3,
        "ei_edge_nm2",
        "Is it truncated?");
    Path deck = RotorFilesTest.deck(folder);
    edit(folder.resolve("ed.dat"), "1 HubRad", "!12 TipRad\n1 HubRad");
    assertThat(BladeFiles.read(deck).length()).isEqualTo(10);
    edit(folder.resolve("ed.dat"), "!12", "12");
    assertRefused(deck, 6, "TipRad", "is given twice; line 5 has '11'");
  }

  @Test
  void aDeckThatIsCutInItsLastNumberIsRefused() throws IOException {
    Path deck =
        BladeFiles.writeBeamDyn(Fixtures.coupled(), Fixtures.SOLVER, 5, folder.resolve("a.dat"))
            .files()
            .get(0);
    Path sections = folder.resolve("a_blade.dat");
    String text = Files.readString(sections).stripTrailing();
    String table = text.substring(0, text.lastIndexOf("PROPERTIES") + 34);
    String rows =
        Pattern.compile("\\S+")
            .matcher(text.substring(table.length()))
            .replaceAll(
                number -> String.format(Locale.ROOT, "%.12E", Double.parseDouble(number.group())));
    Files.writeString(sections, table + rows);
    assertThat(Fixtures.blade(deck).length()).isEqualTo(20);
    Files.writeString(sections, table + rows.substring(0, rows.length() - 4));
    assertRefused(deck, (int) text.lines().count(), "M66", "Is it truncated?");
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG", "sv-SE"})
  void theLocaleChangesNothingThatIsWrittenOrRead(String tag) throws IOException {
    List<Sample> plain = Sample.all(folder.resolve("plain"));
    List<List<Double>> expected = plain.stream().map(Sample::numbers).toList();
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      List<Sample> local = Sample.all(folder.resolve("local"));
      assertThat(local.stream().map(Sample::numbers).toList()).isEqualTo(expected);
      for (int i = 0; i < plain.size(); i++) {
        for (int k = 0; plain.get(i).isText() && k < plain.get(i).files().size(); k++) {
          assertThat(local.get(i).files().get(k))
              .hasSameBinaryContentAs(plain.get(i).files().get(k));
        }
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void rowsPastADeclaredCountAreSaid() throws IOException {
    Path deck = RotorFilesTest.deck(folder);
    ReadOptions air = ReadOptions.defaults().forAerodynamics();
    assertThat(BladeFiles.read(deck, air).warnings())
        .noneMatch(warning -> warning.contains("is past"));
    edit(folder.resolve("nodes.dat"), "10 1 0 0 -0.5 0 1", "9 1 0 0 -0.5 0 1\n10 1 0 0 -0.5 0 1");
    edit(folder.resolve("ad.dat"), "AFNames", "AFNames\nfoil.dat");
    assertThat(BladeFiles.read(deck, air).warnings())
        .contains(
            "nodes.dat, line 8: this row is past the 2 that NumBlNds declares, and is not read",
            "ad.dat, line 11: this row is past the 1 that NumAFfiles declares, and is not read");
    Path box = PreCompTest.deck(folder);
    edit(box, "0.35", "0.35\n2 0.7 0.7");
    edit(folder.resolve("box.inp"), "6 N_af", "5 N_af");
    edit(folder.resolve("layup.inp"), "0.0005 0 1", "0.0005 0 1\n2 1 0.001 0 1");
    assertThat(BladeFiles.read(box).warnings())
        .hasSize(3)
        .allMatch(warning -> warning.contains("is past"));
  }

  @ParameterizedTest
  @CsvSource({"(m), (mm)", "(deg), (rad)"})
  void aDeckThatClaimsOtherUnitsIsRefused(String own, String other) throws IOException {
    Path deck = RotorFilesTest.deck(folder);
    edit(folder.resolve("nodes.dat"), own, other);
    assertThatThrownBy(() -> BladeFiles.read(deck, ReadOptions.defaults().forAerodynamics()))
        .hasMessageContaining("line 5: " + other + ": is not a unit of this format");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2 500 000",
        "2.500.000",
        "2,500,000",
        "2.5M",
        "2,5 Mio",
        "2.500 e 6",
        "2,5D+06",
        "2500k",
        "2500000 M = 0.1"
      })
  void aTitleMayGiveItsReynoldsNumberInManyWays(String number) throws IOException {
    assertThat(
            AirfoilFiles.read(write("# Re = " + number + "\nalpha,cl,cd\n0,0.3,0.01\n"))
                .polars()
                .get(0)
                .reynolds())
        .isEqualTo(2.5e6);
  }
}
