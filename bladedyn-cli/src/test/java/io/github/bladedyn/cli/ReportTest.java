package io.github.bladedyn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.bladedyn.internal.Decimals;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  private static final String BEAM =
      "span_m,mass_kg_m,ei_flap_nm2,ei_edge_nm2\n0,20,1e6,9e6\n10,20,1e6,9e6\n";

  @TempDir Path folder;

  private Document page(Object... args) throws IOException {
    Path file = folder.resolve("page.html");
    Run run =
        Run.of(
            Stream.concat(
                    Stream.of(args), Stream.of(args[0].equals("report") ? "-o" : "--report", file))
                .toArray());
    assertThat(run.status()).as(run.err()).isZero();
    Document page = Jsoup.parse(file.toFile());
    assertThat(page.select(".warnings li").eachText())
        .containsExactlyInAnyOrderElementsOf(
            run.err()
                .lines()
                .filter(line -> line.startsWith("warning: "))
                .map(line -> line.substring(9))
                .toList());
    assertThat(page.select("[src], link, iframe")).isEmpty();
    assertThat(page.select("[href]").eachAttr("href"))
        .allMatch(link -> link.startsWith("#") || link.startsWith("data:text/csv"));
    assertThat(page.select("figure"))
        .isNotEmpty()
        .allSatisfy(
            figure ->
                assertThat(csv(figure).lines())
                    .hasSizeGreaterThan(1)
                    .noneMatch(line -> line.contains("NaN")));
    assertThat(page.select(".chart").eachAttr("aria-label"))
        .isNotEmpty()
        .allMatch(label -> label.matches(".+ \\(.+\\) against .+ \\(.+\\)"));
    return page;
  }

  private static String csv(Element figure) {
    return new String(
        Base64.getDecoder().decode(figure.selectFirst("a.csv").attr("href").split(",", 2)[1]),
        StandardCharsets.UTF_8);
  }

  private static Element figure(Document page, String title) {
    return page.select("figure").stream()
        .filter(figure -> figure.selectFirst("figcaption span").text().startsWith(title))
        .findFirst()
        .orElseThrow();
  }

  private static double[] numbers(Document page, String title, String heading) {
    return new Run(0, csv(figure(page, title)), "").numbers(heading);
  }

  private static String fact(Document page, String name) {
    return page.selectFirst("dt:containsOwn(" + name + ") + dd b").text();
  }

  @Test
  void aUniformBeamShowsItsClosedFormsAndSaysWhatItLacks() throws IOException {
    Document page = page("report", Files.writeString(folder.resolve("beam.csv"), BEAM));
    assertThat(fact(page, "Mass")).isEqualTo("200 kg");
    assertThat(fact(page, "Centre of gravity")).isEqualTo("5 m");
    assertThat(fact(page, "First flap"))
        .isEqualTo(
            Decimals.rounded(3.516015 * Math.sqrt(1e6 / 20) / 100 / (2 * Math.PI), 4) + " Hz");
    double[] shape = numbers(page, "Flapwise shapes", "flap_1");
    assertThat(shape[shape.length / 2]).isCloseTo(0.339523, within(1e-5));
    assertThat(page.select("section .lacks").text())
        .contains("A chord", "A layup", "--rpm", "planform", "--blades");
  }

  @Test
  void aSpeedAddsTheCampbellDiagramAndUsUnitsChangeAllButTheCsv() throws IOException {
    Document page =
        page(
            "report",
            Files.writeString(folder.resolve("beam.csv"), BEAM),
            "--rpm",
            50,
            "--units",
            "us",
            "--count",
            4);
    double[] rpms = numbers(page, "Frequencies against", "rotor_speed_rpm");
    assertThat(numbers(page, "Frequencies against", "3p_hz"))
        .containsExactly(DoubleStream.of(rpms).map(rpm -> rpm / 20).toArray(), within(1e-12));
    assertThat(fact(page, "Mass")).isEqualTo("440.9 lb");
    assertThat(page.selectFirst("header p").text())
        .isEqualTo("bladedyn report beam.csv --rpm 50 --units us --count 4 -o page.html");
    assertThat(figure(page, "Mass").selectFirst("script").data())
        .contains("mass per length (lb/ft)", "13.43938", "32.8084");
    assertThat(numbers(page, "Mass", "mass_kg_m")).containsOnly(20);
    assertThat(page.select("section .lacks").text())
        .contains("flutter index needs GJ")
        .doesNotContain("--rpm");
  }

  @Test
  void theMainExampleLacksNothingAndAgreesWithTheCommands() throws IOException {
    Path b2 = Run.example("bir-b2.yaml");
    Document page = page("report", b2, "--cut-in", 9, "--cut-out", 10, "--count", 4);
    assertThat(page.select("section .lacks")).isEmpty();
    assertThat(page.select("dt").eachText())
        .contains("Margin of flap 1", "Flutter index", "Least damping", "Flutter margin");
    assertThat(numbers(page, "Damping against wind", "wind_m_s"))
        .hasSize(8)
        .startsWith(9)
        .endsWith(10);
    assertThat(page.select("svg.drawing"))
        .hasSize(6)
        .allSatisfy(
            drawing ->
                assertThat(drawing.select("path title").eachText())
                    .contains("gelcoat", "double bias"));
    assertThat(numbers(page, "Power at", "rigid_w"))
        .containsExactly(
            Run.of("power", b2, "--wind", "9,10", "--format", "csv").numbers("power_w"),
            within(1e-3));
    assertThat(numbers(page, "Power at", "flexible_w")[1])
        .isCloseTo(
            Run.of("power", b2, "--wind", 10, "--flexible", "--format", "csv")
                .numbers("power_w")[0],
            within(1e-3));
    assertThat(numbers(page, "Elastic twist", "lift_offset_deg")[50])
        .isCloseTo(
            Run.of("twist", b2, "--wind", 10, "--format", "csv")
                .numbers("twist_lift_offset_deg")[20],
            within(1e-9));
    assertThat(numbers(page, "Root moments", "edge_nm")[30])
        .isCloseTo(
            Run.of(
                    "loads",
                    b2,
                    "--wind",
                    10,
                    "--azimuths",
                    90,
                    "--channels",
                    "root_edge_moment_nm",
                    "--format",
                    "csv")
                .numbers("root_edge_moment_nm")[0],
            within(1e-3));
  }

  /** A box of 2 by 1 m with its axis at the quarter chord has its centres 0.5 m aft of that. */
  @Test
  void aSectionIsDrawnToScaleWithItsCentres() throws IOException {
    Document page =
        page(
            "report",
            Files.writeString(
                folder.resolve("box.yaml"),
                """
                bladedyn: 1
                materials: {steel: {e: 200 GPa, nu: 0.3, density: 7800 kg/m^3}}
                layup: {chord: 2 m, outline: rectangle 50 %, layers: [{material: steel, thickness: 5 mm}], stations: [{span: 0 m}, {span: 20 m}]}
                """));
    assertThat(Arrays.copyOf(numbers(page, "Section at 0 m", "y_m"), 3))
        .containsExactly(new double[] {0.5, 0.5, 0.5}, within(1e-9));
    Element drawing = page.selectFirst("svg.drawing");
    assertThat(drawing.selectFirst("path[stroke-opacity]").attr("d"))
        .contains("0-12500 50000 0 0 12500 0 12500-50000 0");
    List<double[]> marks =
        drawing.select("> g[transform]").eachAttr("transform").stream()
            .map(
                move ->
                    Pattern.compile("[0-9.]+")
                        .matcher(move)
                        .results()
                        .mapToDouble(number -> Double.parseDouble(number.group()))
                        .toArray())
            .toList();
    double metre = 25_000 * marks.get(0)[2];
    assertThat(marks.subList(2, 5))
        .allSatisfy(
            mark ->
                assertThat(mark)
                    .containsExactly(
                        new double[] {marks.get(1)[0] + 0.5 * metre, marks.get(1)[1]},
                        within(0.02)));
  }

  @Test
  void aPartThatFailsIsSaidAndTheRestIsKept() throws IOException {
    Path soft =
        Files.writeString(
            folder.resolve("soft.yaml"),
            Files.readString(Run.example("pse-scaled.yaml"))
                .replace("GJ (lb*in^2)", "GJ (N*mm^2)"));
    Document page = page("report", soft, "--cut-in", 9, "--cut-out", 10, "--count", 3);
    assertThat(page.select(".warnings").text()).contains("could not be found", "gj: ");
    assertThat(numbers(page, "Power at", "rigid_w")).hasSize(2);
  }

  @Test
  void aBadOptionOrNameWritesNothing() throws IOException {
    Path beam = Files.writeString(folder.resolve("beam.html"), BEAM);
    Path page = folder.resolve("page.html");
    for (Run run :
        List.of(
            Run.of("report", beam, "-o", beam),
            Run.of("report", beam, "-o", folder.resolve("other.yaml")),
            Run.of("report", beam, "-o", folder.resolve("absent/page.html")),
            Run.of(
                "report", Run.example("pse-scaled.yaml"), "--count", 2, "--shear", 9, "-o", page),
            Run.of("size", Run.example("bir-b2-brief.yaml"), "-o", page, "--report", page))) {
      assertThat(run.status()).as(run.err()).isEqualTo(2);
    }
    assertThat(folder.toFile().list()).containsExactly("beam.html");
    assertThat(beam).hasContent(BEAM);
  }

  @Test
  void calibratePlotsItsErrors() throws IOException {
    Document page =
        page("calibrate", Run.example("utrc-maker.yaml"), "--test", Run.example("utrc-test.yaml"));
    assertThat(numbers(page, "Error of the model", "after_percent"))
        .hasSize(10)
        .containsExactly(numbers(page, "Measurements, before", "after_error_percent"));
    assertThat(numbers(page, "Mass", "mass_after_kg_m")[0])
        .isGreaterThan(numbers(page, "Mass", "mass_before_kg_m")[0]);
    assertThat(
            fact(
                page(
                    "calibrate",
                    Run.example("utrc.yaml"),
                    "--test",
                    Run.example("utrc-test.yaml"),
                    "--check",
                    50),
                "Verdict"))
        .isEqualTo("pass");
  }

  @Test
  void sizePlotsItsPlies() throws IOException {
    Path brief = Run.example("bir-b2-brief.yaml");
    Document page = page("size", brief);
    assertThat(numbers(page, "Plies as laid", "spar"))
        .containsExactly(Run.of("size", brief, "--format", "csv").numbers("laid_spar_plies"));
    assertThat(page.select("svg.drawing")).isNotEmpty();
  }

  @Test
  void tradePlotsItsCandidatesEvenIfNoneIsFeasible() throws IOException {
    String text =
        Files.readString(Run.example("pse-trade.yaml"))
            .replaceFirst(
                "(?m)^candidates:\n(?: .*\n)+",
                "candidates: {blades: [3, 7], solidity: 0.09, tip_speed: 55 m/s, skin: 1.2 %,"
                    + " pitch: 5 deg}\n");
    Path brief = Files.writeString(folder.resolve("brief.yaml"), text);
    Document page = page("trade", brief);
    assertThat(fact(page, "Feasible")).isEqualTo("1 of 2");
    assertThat(csv(figure(page, "Against stall flutter")))
        .contains("3 blades,", "7 blades, ruled out");
    Files.writeString(brief, text.replace("[3, 7]", "7"));
    assertThat(Run.of("trade", brief, "--report", folder.resolve("none.html")).status())
        .isEqualTo(1);
    assertThat(folder.resolve("none.html")).content().contains("none is feasible");
  }

  @Test
  void simulateKeepsThePeaksOfALongSeries() throws IOException {
    Path series = folder.resolve("run.csv");
    Document page =
        page(
            "simulate",
            Run.example("pse-turbine.yaml"),
            "--wind",
            9,
            "--seed",
            1,
            "--model",
            "flap",
            "--duration",
            30,
            "--interval",
            0.002,
            "--channels",
            "tip_flap_m",
            "-o",
            series);
    DoubleSummaryStatistics all =
        DoubleStream.of(new Run(0, Files.readString(series), "").numbers("tip_flap_m"))
            .summaryStatistics();
    DoubleSummaryStatistics drawn =
        DoubleStream.of(numbers(page, "Tip flap", "tip_flap_m")).summaryStatistics();
    assertThat(drawn.getCount()).isBetween(2000L, 4096L).isLessThan(all.getCount());
    assertThat(new double[] {drawn.getMin(), drawn.getMax()})
        .containsExactly(new double[] {all.getMin(), all.getMax()}, within(1e-12));
    assertThat(
            numbers(
                page(
                    "simulate",
                    Run.example("pse-turbine.yaml"),
                    "--wind",
                    "7,9",
                    "--model",
                    "flap",
                    "--duration",
                    2),
                "Wind, case",
                "mean_m_s"))
        .containsExactly(new double[] {7, 9}, within(1e-9));
  }
}
