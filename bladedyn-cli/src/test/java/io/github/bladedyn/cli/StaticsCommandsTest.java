package io.github.bladedyn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StaticsCommandsTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Path unitBeam() throws IOException {
    return write("beam.csv", "span_m,mass_kg_m,ei_flap_nm2,ei_edge_nm2\n0,1,1,10\n1,1,1,10\n");
  }

  /** A thin aluminium tube, 0.2 m across and 4 m long. */
  private Path tube() throws IOException {
    return write(
        "tube.yaml",
        """
        bladedyn: 1
        materials:
          alloy: {e: 70 GPa, nu: 0.3, density: 2700 kg/m^3}
        layup:
          chord: 0.2 m
          outline: circle
          reference_axis: 50 %
          layers:
            - {material: alloy, thickness: 1 mm}
          stations:
            - span: 0 m
            - span: 4 m
        load_cases:
          bend:
            points:
              - {span: tip, flap_force: 100 N}
        """);
  }

  @Test
  void deflectPrintsEitherTheory() throws IOException {
    Run linear = Run.of("deflect", unitBeam(), "--tip-force", 5, "--format", "csv");
    assertThat(linear.out()).startsWith("span_m,flap_m,edge_m,axial_m,twist_deg,");
    assertThat(linear.numbers("span_m")).hasSize(11).startsWith(0).endsWith(1);
    assertThat(linear.numbers("flap_m")[10]).isCloseTo(5 / 3.0, within(1e-9));
    assertThat(linear.numbers("flap_moment_nm")[0]).isCloseTo(5, within(1e-9));
    assertThat(linear.err()).contains("too large for linear theory");
    Run large =
        Run.of(
            "deflect",
            unitBeam(),
            "--tip-force",
            5,
            "--large",
            "--span-fractions",
            1,
            "--format",
            "csv");
    assertThat(large.numbers("flap_m")).containsExactly(new double[] {0.713792}, within(1e-6));
    assertThat(large.numbers("axial_m")).containsExactly(new double[] {-0.387628}, within(1e-6));
    assertThat(large.err()).isEmpty();
  }

  @Test
  void deflectTurnsTheRotor() throws IOException {
    Run run = Run.of("deflect", unitBeam(), "--rpm", 60, "--hub-radius", 0.5, "--format", "csv");
    assertThat(run.numbers("axial_force_n")[0]).isCloseTo(4 * Math.PI * Math.PI, within(1e-8));
  }

  @Test
  void deflectGivesThePlyStrainsOfALoadCase() throws IOException {
    double strain = 400 * 0.1 / (70e9 * Math.PI / 4 * (1e-4 - Math.pow(0.099, 4)));
    double[] strains =
        Run.of("deflect", tube(), "--load", "bend", "--plies", "--format", "csv")
            .numbers("strain_along");
    assertThat(strains)
        .containsExactly(new double[] {-strain, strain, 0, 0}, within(2e-3 * strain));
  }

  @Test
  void deflectSaysWhatIsWrong() throws IOException {
    Run unknown = Run.of("deflect", tube(), "--load", "bent");
    assertThat(unknown.status()).isEqualTo(2);
    assertThat(unknown.err()).contains("\"bend\"");
    assertThat(Run.of("deflect", unitBeam()).err()).contains("--tip-force");
    Path crushed =
        write(
            "crushed.yaml",
            Files.readString(tube()).replace("flap_force: 100 N", "axial_force: -1 MN"));
    Run buckled = Run.of("deflect", crushed, "--load", "bend", "--large");
    assertThat(buckled.status()).isEqualTo(1);
    assertThat(buckled.err()).contains("buckles");
    assertThat(buckled.out()).isEmpty();
  }

  @Test
  void theCalibratedFileHasTheMeasuredFrequencies() {
    Path output = folder.resolve("as-built.yaml");
    Run run =
        Run.of(
            "calibrate",
            Run.example("pse-scaled.yaml"),
            "--test",
            Run.example("pse-scaled-test.yaml"),
            "-o",
            output,
            "--format",
            "csv");
    assertThat(run.out()).startsWith("parameter,value,standard_error");
    assertThat(run.numbers("standard_error")).hasSize(4);
    Run modes = Run.of("modes", output, "--format", "csv");
    Map.of("flap 1", 0.78, "edge 1", 2.22, "flap 2", 4.19, "flap 3", 11.03, "torsion 1", 19.29)
        .forEach(
            (label, hertz) ->
                assertThat(modes.numbers("frequency_hz")[modes.column("label").indexOf(label)])
                    .isCloseTo(hertz, withinPercentage(5)));
  }

  @Test
  void aCalibratedLayupStaysALayupWithItsLoadCases() throws IOException {
    Path test =
        write(
            "test.yaml",
            """
            bladedyn_test: 1
            mass: 7 +- 0.1 kg
            unknowns: [{kind: density, material: alloy}]
            """);
    Path output = folder.resolve("out.yaml");
    Run run = Run.of("calibrate", tube(), "--test", test, "-o", output, "--format", "csv");
    assertThat(run.numbers("value")[0])
        .isCloseTo(7 / (4 * Math.PI * 0.199e-3), withinPercentage(0.1));
    assertThat(output).content().contains("layup:", "\"bend\"").doesNotContain("properties:");
    assertThat(Run.of("sections", output, "--format", "csv").numbers("mass_kg_m")[0])
        .isCloseTo(1.75, within(1e-4));
    assertThat(Run.of("calibrate", tube(), "--test", test, "-o", test).status()).isEqualTo(2);
    assertThat(test).content().startsWith("bladedyn_test");
  }

  @Test
  void anUndeterminedUnknownHasNoStandardError() throws IOException {
    Path test =
        write(
            "test.yaml",
            """
            bladedyn_test: 1
            modes: [{label: flap 1, frequency: 0.6 +- 0.01 Hz}]
            unknowns: [ei, {kind: mass, name: "=1+1"}]
            """);
    Run csv = Run.of("calibrate", unitBeam(), "--test", test, "--format", "csv");
    assertThat(csv.column("standard_error")).containsExactly("", "");
    assertThat(csv.column("parameter")).containsExactly("ei", "'=1+1");
    assertThat(csv.err()).contains("cannot tell ei and =1+1 apart");
    assertThat(Run.of("calibrate", unitBeam(), "--test", test, "--format", "json").out())
        .contains("\"standard_error\": null");
    assertThat(
            Run.of("calibrate", unitBeam(), "--test", test, "--format", "csv", "--measurements")
                .numbers("after")[0])
        .isCloseTo(0.6, within(1e-5));
  }

  @Test
  void theUtrcBladeFailsItsMakersSpecification() {
    Run maker =
        Run.of(
            "calibrate",
            Run.example("utrc-maker.yaml"),
            "--test",
            Run.example("utrc-test.yaml"),
            "--check",
            10);
    assertThat(maker.status()).isEqualTo(1);
    assertThat(maker.out()).containsPattern("mass .* 19.88 +fail");
    Run loose =
        Run.of(
            "calibrate",
            Run.example("utrc.yaml"),
            "--test",
            Run.example("utrc-test.yaml"),
            "--check",
            30,
            "--format",
            "csv");
    assertThat(loose.column("verdict")).hasSize(10).containsOnly("pass");
  }
}
