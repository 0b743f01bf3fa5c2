package io.github.bladedyn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.bladedyn.core.section.ThinWalledIntegrator;
import io.github.bladedyn.io.BladeFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

/** Compiles the Java of each page as one program, and runs the examples and the tutorial. */
@Isolated // It changes the standard output and the default locale.
class JavaSnippetsTest {
  private static final String EXAMPLE =
      "bladedyn-testkit/src/test/java/io/github/bladedyn/example/";

  /** What a page may use without making it. */
  private static final String GIVEN =
      """
      static Blade blade;
      static Rotor rotor;
      static Section section;
      static double span;
      static Cycles others;
      static List<DynamicProblem> problems;
      """;

  @TempDir static Path folder;

  @BeforeAll
  static void everySnippetAndExampleCompiles() throws IOException {
    List<Path> sources = new ArrayList<>();
    try (Stream<Path> examples = Files.list(Run.ROOT.resolve("examples"))) {
      examples.filter(file -> file.toString().endsWith(".java")).forEach(sources::add);
    }
    sources.add(
        Files.writeString(
            folder.resolve("RitzSolver.java"),
            Files.readString(Run.ROOT.resolve(EXAMPLE + "RitzSolver.java"))
                .replaceFirst("package .*;", "")));
    String imports = imports();
    for (String page : Snippet.in("java").stream().map(Snippet::page).distinct().toList()) {
      Map<Boolean, String> parts =
          Snippet.on(page, "java").stream()
              .collect(
                  Collectors.partitioningBy(
                      text -> text.matches("(?s)(final )?class .*"), Collectors.joining()));
      String name = "Page_" + page.replaceAll("\\W", "_");
      String body = parts.get(false);
      sources.add(
          Files.writeString(
              folder.resolve(name + ".java"),
              "%s public class %s { %s %s } %s"
                  .formatted(
                      imports,
                      name,
                      GIVEN,
                      body.startsWith("public static void main")
                          ? body
                          : "public static void main(String[] args) {\n" + body + "}",
                      parts.get(true))));
    }
    Programs.compile(folder, sources);
  }

  /** Every package of the API. */
  private static String imports() throws IOException {
    StringBuilder imports =
        new StringBuilder(
            "import java.nio.file.Path; import java.util.*; import static"
                + " io.github.bladedyn.Units.*;");
    for (String module : List.of("api", "core", "aero", "io", "discon", "testkit")) {
      Path root = Run.ROOT.resolve("bladedyn-" + module + "/src/main/java");
      try (Stream<Path> files = Files.walk(root)) {
        files
            .filter(file -> file.endsWith("package-info.java"))
            .map(file -> root.relativize(file.getParent()).toString().replaceAll("\\W", "."))
            .filter(name -> !name.contains(".internal"))
            .forEach(name -> imports.append("import " + name + ".*;"));
      }
    }
    return imports.append('\n').toString();
  }

  @Test
  void theReadmesProgramIsTheExampleAndWritesItsFile() throws Exception {
    assertThat(Run.example("LayupToElastoDyn.java"))
        .content()
        .containsIgnoringWhitespaces(Snippet.on("README.md", "java").get(0));
    Path output = folder.resolve("blade.dat");
    assertThat(Programs.run(folder, "LayupToElastoDyn", Run.example("bir-b2.yaml"), output))
        .contains("kg, flap 1 at");
    assertThat(output).content().contains("MODE SHAPES at 30 rpm", "BldEdgSh(6)");
  }

  @Test
  void theTutorialPrintsWhatItShows() throws Exception {
    assertThat(
            Programs.run(
                folder,
                "Page_docs_tutorial_md",
                Run.example("bir-b2.yaml"),
                folder.resolve("b2.dat")))
        .isEqualToNormalizingNewlines(String.join("", Snippet.on("docs/tutorial.md", "text")));
  }

  @Test
  void theTestkitsSnippetIsARealTest() throws IOException {
    assertThat(Run.ROOT.resolve(EXAMPLE + "RitzSolverTest.java"))
        .content()
        .containsIgnoringWhitespaces(Snippet.on("docs/testkit.md", "java").get(0));
    assertThat(Run.ROOT.resolve(EXAMPLE + "SimplePitchTest.java"))
        .content()
        .containsIgnoringWhitespaces(Snippet.on("docs/testkit.md", "java").get(1));
    assertThat(Run.ROOT.resolve(EXAMPLE + "SimplePitch.java"))
        .content()
        .containsIgnoringWhitespaces(Snippet.on("docs/controllers.md", "java").get(1));
  }

  @Test
  void theDynamicsSnippetIsAnExampleThatRuns() throws Exception {
    assertThat(Run.example("TurbulentLoads.java"))
        .content()
        .containsIgnoringWhitespaces(Snippet.on("docs/dynamics.md", "java").get(0));
    assertThat(Programs.run(folder, "TurbulentLoads", Run.example("pse-turbine.yaml")))
        .contains("equivalent range:");
  }

  @Test
  void theOptimiserFindsALighterBlade() throws Exception {
    Path output = folder.resolve("best.yaml");
    List<Double> masses =
        Pattern.compile("(\\d+) kg")
            .matcher(Programs.run(folder, "OptimiseWebs", Run.example("bir-b2-brief.yaml"), output))
            .results()
            .map(mass -> Double.valueOf(mass.group(1)))
            .toList();
    assertThat(masses.get(1)).isLessThan(masses.get(0));
    assertThat(BladeFiles.read(output).toBlade(new ThinWalledIntegrator()).mass())
        .isCloseTo(masses.get(1), within(0.5));
  }
}
