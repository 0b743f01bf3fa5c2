package io.github.bladedyn.cli;

import static io.github.bladedyn.Units.DEGREE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.bladedyn.aero.inflow.DefaultInflow;
import io.github.bladedyn.aero.performance.PowerCurve;
import io.github.bladedyn.airfoil.Coefficients;
import io.github.bladedyn.airfoil.PolarBlend;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.WakeTheory;
import io.github.bladedyn.core.dynamics.CoupledIntegrator;
import io.github.bladedyn.dynamics.Channel;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.dynamics.PeriodicLoads;
import io.github.bladedyn.io.BladeFiles;
import io.github.bladedyn.rotor.Rotor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is followed in a deck, and what is named, on a made-up turbine. */
class OpenFastDeckTest {
  @TempDir Path folder;
  private DeckFolder deck;

  @BeforeEach
  void writeDeck() throws IOException {
    deck = DeckFolder.small(folder);
  }

  private double power(Object... options) {
    return deck.run("power", Stream.concat(Stream.of("--wind", 8), Stream.of(options)).toArray())
        .numbers("power_w")[0];
  }

  @ParameterizedTest
  @CsvSource({
    "30 ! was 0 NacYaw - of the nacelle",
    "30 deg NacYaw - of the nacelle",
    "30 20 NacYaw - (deg)"
  })
  void whatStandsBetweenAValueAndItsLabelIsPassedOver(String line) throws IOException {
    BladeDescription turbine = deck.replace("ed.dat", "0 NacYaw", line).read();

    assertThat(turbine.yaw()).isEqualTo(30 * DEGREE, within(1e-12));
    assertThat(turbine.warnings()).noneMatch(warning -> warning.contains("not known"));
  }

  @Test
  void aLineThatHasLostItsLabelOrItsValueIsNamed() throws IOException {
    assertThat(deck.replace("ed.dat", "0 ShftTilt", "-5 - tilt").run("power", "--wind", 8).err())
        .contains("a value with no label = -5 (ed.dat, line 22)");
    assertThat(
            deck.replace("ed.dat", "-5 - tilt", "ShftTilt - tilt").run("power", "--wind", 8).err())
        .contains("ed.dat, line 22: ShftTilt: has no value");
  }

  @Test
  void aSpeedInAnotherUnitIsDoubtedByPowerToo() throws IOException {
    assertThat(deck.set("RotSpeed=3").run("power", "--wind", 8).err()).contains("rpm and rad/s");
  }

  @Test
  void aPlainDeckDrawsNoWarning() {
    assertThat(deck.run("modes").err()).isEmpty();
    assertThat(deck.run("power", "--wind", 8).err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    // Yaw is from the wind, whose direction is clockwise. A platform that pitches downwind raises
    // the shaft's upwind end.
    "PropagationDir=30 NacYaw=-30, 0, 0, 0, 40",
    "PropagationDir=10 PtfmYaw=5 Azimuth=120 AzimB1Up=30, 0, 15, 90, 40",
    "PtfmPitch=60 ShftTilt=-5, 65, 0, 0, 20",
    "PtfmRoll=60, 0, 0, 60, 20",
    "NumBl=2 Delta3=30, 0, 0, 30, 40",
    "Delta3=30, 0, 0, 0, 40",
    "PtfmRoll=60 NacYaw=90, -60, 90, 0, 20"
  })
  void theAnglesPlaceTheShaft(
      String changes, double tilt, double yaw, double azimuth, double height) throws IOException {
    BladeDescription turbine = deck.set(changes).read();

    assertThat(
            new double[] {
              turbine.tilt() / DEGREE,
              turbine.yaw() / DEGREE,
              turbine.azimuth() / DEGREE,
              turbine.hubHeight().orElseThrow()
            })
        .containsExactly(new double[] {tilt, yaw, azimuth, height}, within(1e-9));
  }

  @Test
  void upflowActsAsTiltDoes() throws IOException {
    double tilted = power("--tilt", 20);
    deck.set("VFlowAng=20");

    assertThat(power())
        .isCloseTo(tilted, withinPercentage(1e-6))
        .isLessThan(0.95 * power("--upflow", 0));
  }

  @ParameterizedTest
  @CsvSource({
    "TipLoss=False, --without, tip-loss",
    "HubLoss=F, --without, hub-loss",
    "TanInd=.false., --without, swirl",
    "AIDrag=False TIDrag=False, --without, drag",
    "Skew_Mod=0, --without, skew",
    "Wake_Mod=0, --inflow, none"
  })
  void aSwitchActsAsItsOptionDoesInTheLibraryTooAndInAnExport(
      String changes, String option, String value) throws IOException {
    deck.set("NacYaw=20");
    double whole = power();
    double expected = power(option, value);
    deck.set(changes);
    Path yaml = deck.file("saved.yaml");
    BladeFiles.writeYaml(deck.read(), yaml);

    assertThat(power()).isEqualTo(expected).isNotEqualTo(whole);
    assertThat(power("--inflow", "bem")).isEqualTo(whole);
    assertThat(PowerCurve.of(deck.read()).at(8).power())
        .isCloseTo(expected, withinPercentage(1e-9));
    assertThat(PowerCurve.of(BladeFiles.read(yaml)).at(8).power())
        .isCloseTo(expected, withinPercentage(1e-6));
  }

  @Test
  void theOlderSkewModCountsFromTwo() throws IOException {
    deck.replace("ad.dat", "Skew_Mod", "SkewMod");
    assertThat(deck.read().wake().omitted()).containsExactly(WakeTheory.Part.SKEW);
    assertThat(deck.set("SkewMod=2").read().wake().omitted()).isEmpty();
  }

  @Test
  void theMomentCanBeSwitchedOff() throws IOException {
    Rotor rotor = Rotor.of(deck.set("UseBlCm=False").read());

    assertThat(PolarBlend.of(rotor.at(5).airfoils(), 1e6).at(0))
        .isEqualTo(new Coefficients(0.3, 0.01, 0));
    assertThat(rotor.warnings()).isEmpty();
  }

  @Test
  void theLibraryGivesTheCommandsLoadsAndWarnings() throws IOException {
    BladeDescription turbine = deck.set("TwFADOF1=True").read();
    Run run = deck.run("loads", "--wind", 8, "--channels", "thrust_n", "--azimuths", 0);

    PeriodicLoads loads =
        new CoupledIntegrator()
            .periodic(
                DynamicProblem.of(
                        turbine,
                        turbine.table().orElseThrow(),
                        8,
                        DefaultInflow.inMotion(turbine.wake()))
                    .recording(List.of(Channel.named("thrust_n"))));

    assertThat(loads.at(Channel.named("thrust_n"), 0))
        .isCloseTo(run.numbers("thrust_n")[0], withinPercentage(1e-9));
    assertThat(run.err().lines())
        .containsExactlyElementsOf(
            loads.summary().warnings().stream().map(text -> "warning: " + text).toList())
        .anyMatch(text -> text.contains("TwrFile: is missing"));
  }

  @Test
  void aValueMayFollowItsNameOrStandInAnotherFile() throws IOException {
    double half = power() / 2;
    deck.replace("ad.dat", "\"default\" AirDens", "airdens 0.6 - kg/m^3");
    assertThat(power()).isCloseTo(half, withinPercentage(1e-9));

    deck.write("air.txt", "9 AirDens\n0.6 AirDens\n9 AirDens\n");
    deck.write("rows.txt", DeckFolder.rows(0.3));
    deck.replace("ad.dat", "airdens 0.6 - kg/m^3", "@2-2 in \"air.txt\"")
        .replace("foil.dat", DeckFolder.rows(0.3), "@rows.txt ! the table\n");
    assertThat(power()).isCloseTo(half, withinPercentage(1e-9));
  }

  @Test
  void aFaultInOrAfterAnIncludeNamesItsOwnFileAndLine() throws IOException {
    deck.write("air.txt", "! air\n! more\n-1 AirDens\n");
    deck.replace("ad.dat", "\"default\" AirDens", "@\"air.txt\"");
    assertThatThrownBy(deck::read).hasMessageContainingAll("air.txt, line 3", "AirDens");

    deck.write("air.txt", "! air\n! more\n1 AirDens\n");
    deck.set("UA_Mod=3");
    assertThat(deck.read().warnings())
        .anyMatch(text -> text.startsWith("UA_Mod = 3 (ad.dat, line 13)"));

    deck.write("air.txt", "@\"air.txt\"\n");
    assertThatThrownBy(deck::read).hasMessageContaining("include itself");
  }

  @Test
  void tablesByUserPropertyAreBlendedAtZero() throws IOException {
    deck.set("AFTabMod=3")
        .write(
            "foil.dat",
            "! flap\n1 InterpOrd\n3 NumTabs\n"
                + DeckFolder.table(-9, -0.5)
                + DeckFolder.table(-1, 0.1)
                + DeckFolder.table(3, 0.9));

    assertThat(PolarBlend.of(Rotor.of(deck.read()).at(5).airfoils(), 1e6).at(0).lift())
        .isCloseTo(0.3, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "TwFADOF1=True|the tower's structure has a fault, so the tower is rigid|false",
        "UA_Mod=3|UA_Mod = 3 (ad.dat, line 13)|false",
        "Wake_Mod=3|Wake_Mod = 3 (ad.dat, line 3)|true",
        "TIDrag=False|TIDrag = False (ad.dat, line 11)|true"
      })
  void whatIsNotModelledIsNamedWithTheResultsThatItTouches(
      String changes, String warning, boolean touchesPower) throws IOException {
    deck.set(changes);

    assertThat(deck.run("loads", "--wind", 8).err()).contains(warning);
    assertThat(deck.run("power", "--wind", 8).err().contains(warning)).isEqualTo(touchesPower);
    assertThat(deck.run("modes").err()).isEmpty();
  }

  @Test
  void anUnknownKeyIsNamed() throws IOException {
    deck.replace("ad.dat", "True TipLoss", "False TipLos");

    assertThat(deck.run("power", "--wind", 8).err())
        .contains("TipLos = False (ad.dat, line 7): not known");
  }

  @Test
  void manyWarningsAreGatheredAndCheckGivesThemAll() throws IOException {
    deck.set("Wake_Mod=1 TwFADOF1=True UA_Mod=3 TwrPotent=1 TIDrag=False Skew_Mod=-1 PtfmPitch=1");

    List<String> lines = deck.run("loads", "--wind", 8).err().lines().toList();

    assertThat(lines)
        .hasSize(5)
        .last()
        .asString()
        .contains("4 more", "'check'", "UA_Mod = 3", "TwrPotent = 1");
    assertThat(deck.run("check").err())
        .contains("UA_Mod = 3 (ad.dat, line 13)", "TwrPotent = 1 (ad.dat, line 4)");
  }

  @Test
  void anOptionSettlesTheWarningThatAsksForIt() throws IOException {
    deck.set("WindType=3");

    assertThat(deck.run("power", "--wind", 8).err()).contains("no shear");
    assertThat(deck.run("power", "--wind", 8, "--shear", 0.1).err()).isEmpty();
  }

  @Test
  void aControllerThatCannotBeReadGivesNoPowerCurve() throws IOException {
    deck.set("CompServo=1 GenDOF=True")
        .write("servo.dat", "------- ServoDyn\nsmall\n4 PCMode\n4 VSContrl\n");
    Path yaml = deck.file("saved.yaml");
    BladeFiles.writeYaml(deck.read(), yaml);

    for (Run run :
        List.of(
            deck.run("power"),
            deck.run("power", "--mean-wind", 7),
            deck.run("power", "--wind", "6,8"),
            Run.of("power", yaml))) {
      assertThat(run.status()).isEqualTo(2);
      assertThat(run.err()).contains("cannot be read", "--rpm", "--rated-power");
    }
    assertThat(deck.run("power", "--wind", 8).err()).contains("held at its starting 30 rpm");
    assertThat(deck.run("power", "--mean-wind", 7, "--rpm", 30).numbers("annual_energy_kwh")[0])
        .isPositive();
  }

  @Test
  void aDeckAtRestIsParkedAtItsAzimuth() throws IOException {
    Object[] options = {"--wind", 30, "--duration", 1, "--damping", 20};
    Run asked =
        deck.run(
            "simulate",
            Stream.concat(Stream.of(options), Stream.of("--rpm", 0, "--azimuth", 50)).toArray());
    deck.set("RotSpeed=0 Azimuth=50");
    Path yaml = deck.file("saved.yaml");
    BladeFiles.writeYaml(deck.read(), yaml);

    Run run = deck.run("simulate", options);

    assertThat(run.out()).isEqualTo(asked.out());
    assertThat(run.numbers("azimuth_deg")[0]).isCloseTo(50, within(1e-9));
    assertThat(run.err()).contains("RotSpeed = 0 (ed.dat, line 10): the rotor is parked");
    assertThat(BladeFiles.read(yaml).isParked()).isTrue();
    assertThat(BladeFiles.read(yaml).azimuth()).isCloseTo(50 * DEGREE, within(1e-12));
  }

  @Test
  void aFaultStopsOnlyTheCommandsThatUseItsPart() throws IOException {
    double sound = power();
    deck.replace("blade.dat", "120", "-120");
    assertThat(power()).isEqualTo(sound);
    assertThat(deck.run("power", "--wind", 8, "--flexible").err())
        .contains("blade.dat, line 11", "BMassDen");
    assertThat(deck.run("modes").status()).isEqualTo(2);

    deck.replace("blade.dat", "-120", "120").set("PLexp=steep");
    assertThat(deck.run("modes").status()).isZero();
    assertThat(deck.run("power", "--wind", 8).err()).contains("wind.dat, line 8", "PLexp");
  }

  @Test
  void aPlaceholderForEaGivesNoAxialMode() throws IOException {
    deck.replace("blade.dat", "EdgStff", "EdgStff EAStff")
        .replace("blade.dat", "4e8", "4e8 1e6")
        .replace("blade.dat", "1e7", "1e7 1e6");

    Run run = deck.run("modes");

    assertThat(run.column("type")).doesNotContain("axial");
    assertThat(run.err()).contains("EAStff", "placeholder");
  }
}
