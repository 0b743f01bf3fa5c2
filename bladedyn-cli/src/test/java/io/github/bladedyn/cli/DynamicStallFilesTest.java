package io.github.bladedyn.cli;

import static io.github.bladedyn.Units.DEGREE;
import static io.github.bladedyn.airfoil.UnsteadyConstant.A1;
import static io.github.bladedyn.airfoil.UnsteadyConstant.A2;
import static io.github.bladedyn.airfoil.UnsteadyConstant.B1;
import static io.github.bladedyn.airfoil.UnsteadyConstant.B2;
import static io.github.bladedyn.airfoil.UnsteadyConstant.CUTOUT;
import static io.github.bladedyn.airfoil.UnsteadyConstant.LIFT_SLOPE;
import static io.github.bladedyn.airfoil.UnsteadyConstant.PRESSURE_LAG;
import static io.github.bladedyn.airfoil.UnsteadyConstant.SEPARATION_LAG;
import static io.github.bladedyn.airfoil.UnsteadyConstant.ZERO_LIFT_ANGLE;
import static io.github.bladedyn.validation.Topic.UNSTEADY_AIRFOILS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.bladedyn.aero.inflow.NoInduction;
import io.github.bladedyn.airfoil.Airfoil;
import io.github.bladedyn.airfoil.PolarBlend;
import io.github.bladedyn.airfoil.UnsteadyAirfoil;
import io.github.bladedyn.airfoil.UnsteadyConstant;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.UnsteadyTheory;
import io.github.bladedyn.core.dynamics.CoupledIntegrator;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.dynamics.PeriodicLoads;
import io.github.bladedyn.io.AirfoilFiles;
import io.github.bladedyn.io.BladeFiles;
import io.github.bladedyn.rotor.Rotor;
import io.github.bladedyn.validation.Claim;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The choice of dynamic stall and its constants, from a file to a run and back to a file. */
class DynamicStallFilesTest {
  private static final Claim MEAN_RISE =
      Claim.of(
              UNSTEADY_AIRFOILS,
              "NREL 5 MW at 9 m/s: the rise in mean root flap moment that UA_Mod 4 gives",
              "OpenFAST's 1.3 %")
          .within(0.3, "points");

  private static final String FLAP = "root_flap_moment_nm";
  private static final String CONSTANTS =
      """
      True InclUAdata ! they follow
      -2.5 alpha0
      9 C_nalpha
      4 T_f0
      "Default" T_p
      ! 0.9 b1
      0.25 A1
      DEFAULT A2
      40 UACutout
      """;

  @TempDir Path folder;
  private DeckFolder deck;

  @BeforeEach
  void writeDeck() throws IOException {
    deck = DeckFolder.small(folder);
  }

  private void addConstants(String lines) throws IOException {
    deck.replace("foil.dat", "7 NumAlf", lines + "7 NumAlf");
  }

  private static Airfoil airfoil(BladeDescription turbine) {
    return turbine.aeroStations().get(0).airfoils().keySet().iterator().next();
  }

  private static Map<UnsteadyConstant, Double> given(BladeDescription turbine) {
    return airfoil(turbine).polars().get(0).unsteadyConstants();
  }

  private static void assertSameConstants(Airfoil copy, Airfoil original) {
    Map<UnsteadyConstant, Double> found = PolarBlend.of(Map.of(copy, 1.0), 1e6).unsteadyConstants();
    PolarBlend.of(Map.of(original, 1.0), 1e6)
        .unsteadyConstants()
        .forEach((name, value) -> assertThat(found.get(name)).isCloseTo(value, within(1e-9)));
  }

  @ParameterizedTest
  @CsvSource({
    "0 UA_Mod, NONE, false",
    "4 UA_Mod, HGM, false",
    "6 UA_Mod, OYE, false",
    "3 UA_Mod, HGM, true",
    "1 AFAeroMod|3 UAMod, NONE, false",
    "2 AFAeroMod|6 UAMod, OYE, false",
    "2 AFAeroMod|2 UAMod, HGM, true"
  })
  void aDeckSelectsAModel(String lines, UnsteadyTheory theory, boolean standsIn)
      throws IOException {
    deck.replace("ad.dat", "0 UA_Mod", lines.replace('|', '\n'));
    BladeFiles.writeYaml(deck.read(), deck.file("saved.yaml"));

    assertThat(Rotor.of(deck.read()).unsteady()).isEqualTo(theory);
    assertThat(deck.read().warnings().toString().contains("in its place")).isEqualTo(standsIn);
    assertThat(BladeFiles.read(deck.file("saved.yaml")).unsteady()).isEqualTo(theory);
  }

  @Test
  void aTableHasItsOwnConstantsOrElseAeroDynsDefaults() throws IOException {
    assertThat(given(deck.read())).isEmpty();
    addConstants(CONSTANTS);

    assertThat(given(deck.read()))
        .isEqualTo(
            Map.of(
                ZERO_LIFT_ANGLE, -2.5 * DEGREE,
                SEPARATION_LAG, 4.0,
                PRESSURE_LAG, 1.7,
                B1, 0.14,
                B2, 0.53,
                A1, 0.25,
                A2, 0.7,
                CUTOUT, 40 * DEGREE));
    assertThat(given(deck.set("UseBlCm=False").read())).containsEntry(A1, 0.25);
    assertThat(given(deck.set("InclUAdata=False").read())).isEmpty();
  }

  @Test
  void aConstantThatCannotServeIsNamedAndTheFileStillOpens() throws IOException {
    addConstants("True InclUAdata\n6.5 C_lalpha\n0 T_f0\n");

    assertThat(given(deck.read()))
        .containsEntry(LIFT_SLOPE, 6.5)
        .containsEntry(SEPARATION_LAG, 3.0);
    assertThat(Rotor.of(deck.read()).warnings().toString())
        .contains("T_f0 = 0 (foil.dat, line 9): must be positive");
  }

  @Test
  void exportsKeepTheModelAndItsConstantsOrNameThem() throws IOException {
    addConstants(CONSTANTS);
    BladeDescription turbine = deck.set("UA_Mod=6").read();
    BladeFiles.writeYaml(turbine, deck.file("saved.yaml"));
    BladeFiles.writeAeroDyn(Rotor.of(turbine), deck.file("out.dat"));

    assertSameConstants(airfoil(BladeFiles.read(deck.file("saved.yaml"))), airfoil(turbine));
    assertSameConstants(AirfoilFiles.read(deck.file("out_polar_001.dat")), airfoil(turbine));
    assertThat(deck.file("out_airfoils.txt")).content().containsPattern("6 +UA_Mod");
    assertThat(Run.of("export", deck.fst(), "--to", "hawc2", "-o", deck.file("out.st")).err())
        .contains("dynstall_method 1", "constants of dynamic stall");
  }

  private Path yamlWith(String airfoil) throws IOException {
    BladeFiles.writeYaml(deck.read(), deck.file("saved.yaml"));
    String text = Files.readString(deck.file("saved.yaml"));
    return deck.write(
        "own.yaml",
        text.substring(0, text.indexOf("\nairfoils:")) + "\nairfoils:\n  foil: " + airfoil);
  }

  @Test
  void inYamlAPolarPrevailsOverItsAirfoilAndThatOverItsFile() throws IOException {
    addConstants(CONSTANTS);
    Path yaml =
        yamlWith(
            "{unsteady: {a1: 0, a2: 0.1}, polars: [{file: foil.dat, reynolds: 3e6,"
                + " unsteady: {a2: 0, cutout: 30 deg}}]}");

    assertThat(given(BladeFiles.read(yaml)))
        .containsEntry(A1, 0.0)
        .containsEntry(A2, 0.0)
        .containsEntry(CUTOUT, 30 * DEGREE)
        .containsEntry(SEPARATION_LAG, 4.0);
  }

  @ParameterizedTest
  @CsvSource({"b1: -1, must be positive", "cutout: 30, needs a unit", "tf: 3, is not a key"})
  void aFaultInYamlIsRefusedAtItsPlace(String entry, String cause) throws IOException {
    Path yaml = yamlWith("{file: foil.dat, unsteady: {" + entry + "}}");

    assertThatThrownBy(() -> BladeFiles.read(yaml))
        .hasMessageContainingAll("own.yaml, line", entry.substring(0, entry.indexOf(':')), cause);
  }

  @Test
  void windIoGivesConstants() {
    assertThat(given(BladeFiles.read(DeckFolder.reference("windio/IEA-15-240-RWT_v2.yaml"))))
        .containsEntry(A1, 0.3)
        .containsEntry(B2, 0.53)
        .containsEntry(SEPARATION_LAG, 3.0)
        .containsEntry(CUTOUT, 45 * DEGREE);
  }

  private static double[] flap(DeckFolder deck, String command, Object... more) {
    return deck.run(
            command,
            Stream.concat(Stream.of("--wind", 9, "--channels", FLAP), Stream.of(more)).toArray())
        .numbers(FLAP);
  }

  @ParameterizedTest
  @CsvSource({"loads, --azimuths, 0:270:90", "simulate, --duration, 1"})
  void theOptionActsAsTheDecksSwitchDoesAndPrevails(String command, String option, String value)
      throws IOException {
    deck.set("PLexp=0.2");
    double[] none = flap(deck, command, option, value);
    double[] oye = flap(deck, command, option, value, "--unsteady", "oye");
    double[] hgm = flap(deck, command, option, value, "--unsteady", "hgm");
    deck.set("UA_Mod=4");

    assertThat(flap(deck, command, option, value)).isEqualTo(hgm).isNotEqualTo(none);
    assertThat(flap(deck, command, option, value, "--unsteady", "oye"))
        .isEqualTo(oye)
        .isNotEqualTo(hgm)
        .isNotEqualTo(none);
    assertThat(flap(deck, command, option, value, "--unsteady", "none")).isEqualTo(none);
    assertThat(deck.run(command, "--wind", 9, option, value, "--unsteady", "none").err())
        .doesNotContain("dynamic stall");
  }

  @Test
  void aConedBladeHasMoreLoadFromItsSteadyPitchRate() throws IOException {
    DeckFolder nrel = DeckFolder.nrel(folder.resolve("nrel")).set("RotSpeed=10.3");
    double steady = Arrays.stream(flap(nrel, "loads")).sum();
    double lagging = Arrays.stream(flap(nrel.set("UA_Mod=4"), "loads")).sum();

    MEAN_RISE.check(100 * (lagging / steady - 1), 1.3);
  }

  @Test
  void aProblemWithNoModelKeepsStaticPolarsAndSaysSo() throws IOException {
    BladeDescription turbine = deck.set("UA_Mod=4").read();
    DynamicProblem problem =
        DynamicProblem.of(turbine, turbine.table().orElseThrow(), 8, new NoInduction());
    PeriodicLoads unnamed = new CoupledIntegrator().periodic(problem);
    PeriodicLoads named =
        new CoupledIntegrator().periodic(problem.withUnsteadyAirfoil(UnsteadyAirfoil.none()));

    assertThat(unnamed.warnings()).anyMatch(text -> text.contains("takes static polars"));
    assertThat(named.warnings()).noneMatch(text -> text.contains("takes static polars"));
  }
}
