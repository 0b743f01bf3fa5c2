package io.github.bladedyn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DesignCommandsTest {
  private static final Path B2 = Run.example("bir-b2-brief.yaml");

  @TempDir Path folder;

  private Path edited(Path file, String from, String to) throws IOException {
    assertThat(file).content().contains(from);
    return Files.writeString(
        folder.resolve("brief.yaml"), Files.readString(file).replace(from, to));
  }

  private Path smallStudy(String from, String to) throws IOException {
    Path file = edited(Run.example("pse-trade.yaml"), "[160 ft/s, 180 ft/s, 200 ft/s]", "160 ft/s");
    return edited(
        edited(edited(file, "[0.05, 0.07, 0.09]", "0.07"), "[3 deg, 5 deg]", "5 deg"), from, to);
  }

  @Test
  void sizeWritesALayupThatOtherCommandsRead() {
    Path output = folder.resolve("b2.yaml");
    Run run = Run.of("size", B2, "-o", output, "--format", "csv");
    assertThat(run.out()).startsWith("span_m,skin_plies,spar_required_mm,spar_plies,");
    assertThat(run.numbers("spar_required_mm")[0]).isCloseTo(7.59, withinPercentage(6));
    assertThat(run.column("governing")).hasSize(16).contains("root", "ply drop", "skin strength");
    assertThat(run.err()).contains("As a sandwich");
    assertThat(Run.of("sections", output, "--format", "csv").numbers("mass_kg_m")[0])
        .isCloseTo(run.numbers("mass_kg_m")[0], withinPercentage(1e-8));
    assertThat(Run.of("modes", output, "--format", "csv").column("type"))
        .startsWith("flap", "edge");
    assertThat(Run.of("export", output, "--to", "beamdyn", "-o", folder.resolve("bd.dat")).status())
        .isZero();
  }

  @Test
  void sizeListsTheMassesThatMakeUpItsTotal() {
    Run run = Run.of("size", B2, "--masses", "--format", "csv");
    assertThat(run.column("part"))
        .containsExactlyInAnyOrder(
            "gelcoat",
            "nexus",
            "double bias",
            "unidirectional",
            "core",
            "adhesive",
            "root inserts",
            "total");
    assertThat(Arrays.stream(run.numbers("mass_kg")).sum())
        .isCloseTo(2 * run.numbers("mass_kg")[7], withinPercentage(1e-9));
    assertThat(Run.of("size", B2).out()).contains("spar required", "root inserts");
    assertThat(Run.of("size", B2, "--plies-on-outline").err())
        .contains("weaker than these margins");
  }

  @Test
  void anInfeasibleBriefExitsWithOneAndWritesNothing() throws IOException {
    Run run =
        Run.of(
            "size",
            edited(B2, "[12.80,  100.9]", "[12.80, 99000]"),
            "-o",
            folder.resolve("out.yaml"));
    assertThat(run.status()).isOne();
    assertThat(run.err()).contains("infeasible: station 12 at 12.8 m");
    assertThat(folder.resolve("out.yaml")).doesNotExist();
    assertThat(Run.of("size", B2, "-o", B2).status()).isEqualTo(2);
    assertThat(Run.of("size", Run.example("bir-b2.yaml")).err()).contains("this file is a blade");
  }

  @Test
  void aNameFromABriefStaysText() throws IOException {
    assertThat(
            Run.of("size", edited(B2, "extreme wind:", "\"=1+1\":"), "--format", "csv")
                .column("critical_load"))
        .noneMatch(name -> name.startsWith("="));
  }

  @Test
  void tradeListsEveryCandidateAndWritesTheBest() throws IOException {
    Path brief = smallStudy("to: 7", "to: 5");
    Path output = folder.resolve("best.yaml");
    Run run = Run.of("trade", brief, "--format", "csv", "-o", output);
    assertThat(run.column("rank")).containsExactly("2", "1", "");
    assertThat(run.column("ruled_out_by")).containsExactly("", "", "flutter");
    assertThat(Run.of("flutter", output, "--format", "csv").numbers("reduced_velocity")[0])
        .isCloseTo(run.numbers("reduced_velocity")[1], withinPercentage(0.01));
    assertThat(
            Run.of("power", output, "--wind", run.numbers("peak_wind_m_s")[1], "--format", "csv")
                .numbers("power_w")[0])
        .isCloseTo(4e5, withinPercentage(0.01));
    double[] bent =
        Run.of("deflect", output, "--load", "parked", "--large", "--format", "csv")
            .numbers("flap_m");
    assertThat(bent[bent.length - 1])
        .isCloseTo(run.numbers("parked_tip_m")[1], withinPercentage(0.01));
    Run third = Run.of("trade", brief, "--candidate", 3, "--compare", "--format", "csv");
    assertThat(third.numbers("annual_energy_kwh")[0])
        .isCloseTo(run.numbers("annual_energy_kwh")[2], withinPercentage(1e-6));
    assertThat(third.err()).contains("ruled out by: flutter");
  }

  @Test
  void tradeWithNoFeasibleCandidateStillListsThem() throws IOException {
    Run run =
        Run.of(
            "trade",
            smallStudy("30000 psi", "3000 psi"),
            "--format",
            "csv",
            "-o",
            folder.resolve("out.yaml"));
    assertThat(run.status()).isOne();
    assertThat(run.out().lines()).hasSize(6);
    assertThat(run.err()).contains("infeasible: stress");
    assertThat(folder.resolve("out.yaml")).doesNotExist();
  }

  @Test
  void flutterHoldsABladeToItsLimit() {
    Path blade = Run.example("pse-scaled.yaml");
    assertThat(Run.of("flutter", blade, "--rpm", "50,69", "--format", "csv").column("verdict"))
        .containsExactly("pass", "fail");
    assertThat(Run.of("flutter", blade, "--limit", 1.5).status()).isOne();
    assertThat(Run.of("flutter", blade, "--limit", 2).status()).isZero();
    assertThat(Run.of("flutter", Run.example("pse-33m.yaml")).err()).contains("rotor_speed");
  }

  @Test
  void scaleKeepsTheFlutterIndex() {
    Path output = folder.resolve("large.yaml");
    assertThat(
            Run.of(
                    "scale",
                    Run.example("pse-scaled.yaml"),
                    "--diameter",
                    33,
                    "-o",
                    output,
                    "--format",
                    "csv")
                .numbers("diameter_m")[1])
        .isCloseTo(33, within(1e-9));
    assertThat(Run.of("flutter", output, "--format", "csv").numbers("reduced_velocity")[0])
        .isCloseTo(1.94, within(0.005));
  }
}
