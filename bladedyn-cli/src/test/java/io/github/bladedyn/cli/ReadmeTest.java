package io.github.bladedyn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.bladedyn.core.section.ThinWalledIntegrator;
import io.github.bladedyn.io.BladeFiles;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The README's program and the docs' files, run as a reader would run them. */
class ReadmeTest {
  private static final Path PROGRAM = Run.example("LayupToElastoDyn.java");

  @TempDir Path folder;

  private static List<String> blocks(Path page, String language) throws IOException {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(Files.readString(page))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  @Test
  void theSnippetIsTheExample() throws IOException {
    String snippet = blocks(Run.ROOT.resolve("README.md"), "java").get(0);
    assertThat(snippet).contains("solve(");
    assertThat(Files.readString(PROGRAM)).containsIgnoringWhitespaces(snippet);
  }

  @Test
  void theTestkitsSnippetIsARealTest() throws IOException {
    assertThat(
            Run.ROOT.resolve(
                "bladedyn-testkit/src/test/java/io/github/bladedyn/example/RitzSolverTest.java"))
        .content()
        .containsIgnoringWhitespaces(blocks(Run.ROOT.resolve("docs/testkit.md"), "java").get(0));
  }

  @Test
  void theExampleCompilesCleanlyAndWritesItsFile() throws Exception {
    String classPath = System.getProperty("java.class.path");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-Xlint:all,-path",
                    "-Werror",
                    "-proc:none",
                    "-cp",
                    classPath,
                    "-d",
                    folder.toString(),
                    PROGRAM.toString()))
        .isZero();
    Path output = folder.resolve("blade.dat");
    Path printed = folder.resolve("printed.txt");
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                folder + File.pathSeparator + classPath,
                "LayupToElastoDyn",
                Run.example("bir-b2.yaml").toString(),
                output.toString())
            .redirectErrorStream(true)
            .redirectOutput(printed.toFile())
            .start();
    assertThat(java.waitFor()).as(Files.readString(printed)).isZero();
    assertThat(printed).content().contains("kg, flap 1 at");
    assertThat(output).content().contains("MODE SHAPES at 30 rpm", "BldEdgSh(6)");
  }

  @Test
  void everyWholeYamlFileInTheDocsHasModes() throws IOException {
    List<String> files =
        blocks(Run.ROOT.resolve("docs/yaml.md"), "yaml").stream()
            .filter(text -> text.startsWith("bladedyn:"))
            .toList();
    assertThat(files).isNotEmpty();
    for (String text : files) {
      assertThat(
              Run.of("modes", Files.writeString(folder.resolve("a.yaml"), text), "--format", "csv")
                  .column("mode"))
          .hasSize(10);
    }
  }

  @Test
  void theDocsLoadCasesAndBenchTestRun() throws IOException {
    Path b2 = Run.example("bir-b2.yaml");
    Path loaded =
        Files.writeString(
            folder.resolve("a.yaml"),
            Files.readString(b2) + blocks(Run.ROOT.resolve("docs/statics.md"), "yaml").get(0));
    assertThat(
            Run.of("deflect", loaded, "--load", "proof", "--large", "--format", "csv")
                .column("flap_m"))
        .isNotEmpty();
    Path test =
        Files.writeString(
            folder.resolve("b.yaml"),
            blocks(Run.ROOT.resolve("docs/calibration.md"), "yaml").get(0));
    assertThat(Run.of("calibrate", b2, "--test", test, "--format", "csv").numbers("standard_error"))
        .hasSize(3);
  }

  @Test
  void theDocsRotorTwistsAndHoldsItsRatedPower() throws IOException {
    List<String> blocks = blocks(Run.ROOT.resolve("docs/yaml.md"), "yaml");
    Path rotor =
        Files.writeString(folder.resolve("a.yaml"), blocks.get(0) + blocks.get(2) + blocks.get(3));
    assertThat(
            Run.of("power", rotor, "--wind", 18, "--flexible", "--format", "csv")
                .numbers("electrical_power_w")[0])
        .isCloseTo(15e3, within(0.1));
  }

  @Test
  void theDynamicsSnippetIsAnExampleThatRuns() throws Exception {
    Path program = Run.example("TurbulentLoads.java");
    assertThat(program)
        .content()
        .containsIgnoringWhitespaces(blocks(Run.ROOT.resolve("docs/dynamics.md"), "java").get(0));
    assertThat(printedBy(program, Run.example("pse-turbine.yaml"))).contains("equivalent range:");
  }

  @Test
  void theDocsBriefIsSized() throws IOException {
    Path brief =
        Files.writeString(
            folder.resolve("a.yaml"), blocks(Run.ROOT.resolve("docs/sizing.md"), "yaml").get(0));
    assertThat(Run.of("size", brief, "--format", "csv").column("governing"))
        .hasSize(6)
        .contains("tip deflection");
  }

  @Test
  void theOptimiserFindsALighterBlade() throws Exception {
    Path output = folder.resolve("best.yaml");
    List<Double> masses =
        Pattern.compile("(\\d+) kg")
            .matcher(
                printedBy(
                    Run.example("OptimiseWebs.java"), Run.example("bir-b2-brief.yaml"), output))
            .results()
            .map(mass -> Double.valueOf(mass.group(1)))
            .toList();
    assertThat(masses.get(1)).isLessThan(masses.get(0));
    assertThat(BladeFiles.read(output).toBlade(new ThinWalledIntegrator()).mass())
        .isCloseTo(masses.get(1), within(0.5));
  }

  /** Runs a program from its source, with some files as its arguments. */
  private static String printedBy(Path... programAndFiles) throws Exception {
    Process java =
        new ProcessBuilder(
                Stream.concat(
                        Stream.of(
                            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                            "-XX:TieredStopAtLevel=1",
                            "-cp",
                            System.getProperty("java.class.path")),
                        Stream.of(programAndFiles).map(Path::toString))
                    .toList())
            .redirectErrorStream(true)
            .start();
    String printed = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(java.waitFor()).as(printed).isZero();
    return printed;
  }
}
