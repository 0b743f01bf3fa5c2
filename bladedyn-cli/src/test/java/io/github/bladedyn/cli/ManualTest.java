package io.github.bladedyn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The commands, files and links of the README and the manual. */
class ManualTest {
  private static final String LAUNCHER = "bin/bladedyn ";
  private static final String IEA = "IEA-15-240-RWT.yaml";

  @TempDir Path folder;

  @Test
  void everySnippetIsOfAKindThatIsTested() throws IOException {
    // Those with no language, or as text, are formulas and output.
    assertThat(Snippet.all())
        .extracting(Snippet::language)
        .isSubsetOf("java", "sh", "yaml", "csv", "xml", "text", "");
  }

  private static Stream<String> lines() throws IOException {
    return Snippet.in("sh").stream()
        .flatMap(snippet -> snippet.text().lines())
        .map(line -> line.replaceFirst(" +#.*", ""))
        .distinct();
  }

  static Stream<String> commands() throws IOException {
    return lines().filter(line -> line.startsWith(LAUNCHER));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandRuns(String line) throws IOException {
    Files.writeString(folder.resolve("blade.csv"), Snippet.on("docs/blade-table.md", "csv").get(0));
    if (line.contains(IEA)) {
      String reference = System.getProperty("bladedyn.reference");
      assumeTrue(reference != null, "the IEA 15 MW blade needs -Dbladedyn.reference");
      Files.copy(Path.of(reference, "windio/IEA-15-240-RWT_v2.yaml"), folder.resolve(IEA));
    }
    Run run = Run.typed(line.substring(LAUNCHER.length()), folder);
    // The manual shows one blade that fails its check.
    assertThat(run.status()).as(run.err()).isEqualTo(line.contains("--check") ? 1 : 0);
  }

  @Test
  void theOtherCommandsAreThoseOfTheContinuousBuild() throws IOException {
    String script = Files.readString(Run.ROOT.resolve(".ci/run"));
    assertThat(lines().filter(line -> !line.startsWith(LAUNCHER)))
        .isNotEmpty()
        .allSatisfy(line -> assertThat(script).contains(line));
  }

  @Test
  void theDependenciesAreThoseOfTheConsumerProject() throws IOException {
    String pom = Files.readString(Run.example("consumer/pom.xml"));
    String version = pom.replaceFirst("(?s).*<bladedyn.version>(.*?)<.*", "$1");
    assertThat(
            Snippet.in("xml").stream()
                .flatMap(snippet -> Stream.of(snippet.text().split("(?=<dependency>)", -1)))
                .filter(text -> !text.isBlank()))
        .isNotEmpty()
        .allSatisfy(
            dependency -> {
              assertThat(dependency).contains("<version>" + version + "</version>");
              assertThat(pom)
                  .containsIgnoringWhitespaces(
                      dependency.replaceFirst("<version>.*</version>", ""));
            });
  }

  /** A part of a blade's file follows the first file of its page, or else blade B2's. */
  @Test
  void everyYamlSnippetIsRead() throws IOException {
    Path b2 = Run.example("bir-b2.yaml");
    Map<String, String> blades = new HashMap<>();
    for (Snippet snippet : Snippet.in("yaml")) {
      String text = snippet.text();
      Path file = Files.writeString(folder.resolve("a.yaml"), text);
      if (text.startsWith("bladedyn:")) {
        blades.putIfAbsent(snippet.page(), text);
        assertThat(Run.of("modes", file, "--format", "csv").column("mode")).hasSize(10);
      } else if (text.startsWith("bladedyn_test:")) {
        assertThat(
                Run.of("calibrate", b2, "--test", file, "--format", "csv")
                    .numbers("standard_error"))
            .hasSize(3);
      } else if (text.startsWith("bladedyn_sizing:")) {
        assertThat(Run.of("size", file, "--format", "csv").column("governing"))
            .hasSize(6)
            .contains("tip deflection");
      } else if (text.startsWith("bladedyn_controller:")) {
        assertThat(Run.of("check", file).out()).contains("a controller");
      } else if (text.startsWith("#")) {
        assertThat(b2).content().startsWith(text);
      } else {
        blades.put(
            snippet.page(), blades.getOrDefault(snippet.page(), Files.readString(b2)) + text);
        assertThat(
                Run.of(
                        "check",
                        Files.writeString(file, blades.get(snippet.page())),
                        "--format",
                        "csv")
                    .column("field"))
            .as(text)
            .isEmpty();
      }
    }
  }

  @Test
  void theLoadCaseOfTheStaticsPageIsSolved() throws IOException {
    Path loaded =
        Files.writeString(
            folder.resolve("a.yaml"),
            Files.readString(Run.example("bir-b2.yaml"))
                + Snippet.on("docs/statics.md", "yaml").get(0));
    assertThat(
            Run.of("deflect", loaded, "--load", "proof", "--large", "--format", "csv")
                .column("flap_m"))
        .isNotEmpty();
  }

  @Test
  void theRotorOfTheYamlPageTwistsAndHoldsItsRatedPower() throws IOException {
    List<String> blocks = Snippet.on("docs/yaml.md", "yaml");
    Path rotor =
        Files.writeString(folder.resolve("a.yaml"), blocks.get(0) + blocks.get(2) + blocks.get(3));
    assertThat(
            Run.of("power", rotor, "--wind", 18, "--flexible", "--format", "csv")
                .numbers("electrical_power_w")[0])
        .isCloseTo(15e3, within(0.1));
  }

  @Test
  void everyLinkLeadsToAFileAndItsHeading() throws IOException {
    for (String page : Snippet.pages()) {
      Path from = Run.ROOT.resolve(page);
      Matcher link =
          Pattern.compile("]\\((?!http)([^)# ]*)(?:#([^) ]+))?\\)").matcher(Files.readString(from));
      while (link.find()) {
        Path to = link.group(1).isEmpty() ? from : from.resolveSibling(link.group(1));
        assertThat(to).as(page).exists();
        if (link.group(2) != null) {
          assertThat(
                  Files.readAllLines(to).stream()
                      .filter(line -> line.startsWith("#"))
                      .map(ManualTest::anchor))
              .as(page + " to " + link.group())
              .contains(link.group(2));
        }
      }
    }
  }

  private static String anchor(String heading) {
    return heading
        .replaceAll("^#+ |[^\\p{L}\\d _-]", "")
        .replace(' ', '-')
        .toLowerCase(Locale.ROOT);
  }
}
