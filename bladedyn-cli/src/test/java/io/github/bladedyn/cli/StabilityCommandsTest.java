package io.github.bladedyn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The commands stability and modes --deflected. The figures of Goland's wing, with Jones' lags, and
 * of the coned blade are from independent Ritz and transfer-matrix solutions.
 */
class StabilityCommandsTest {
  private static final String WING = "stability examples/goland-wing.yaml --count 2 ";
  private static final String PSE = "stability examples/pse-turbine.yaml --count 2 ";
  private static final String CSV = " --format csv";

  @TempDir Path folder;

  private Run run(String line) {
    return Run.typed(line, folder);
  }

  private Document page() throws IOException {
    return Jsoup.parse(folder.resolve("page.html").toFile());
  }

  @Test
  void golandsWingIsDampedAsInStripTheory() {
    Run run = run(WING + "--rpm 0 --pitch 90 --wind 0,50,100" + CSV);

    assertThat(run.out()).startsWith("wind_m_s,rpm,pitch_deg,label,frequency_hz,damping_ratio,");
    assertThat(run.column("wind_m_s")).containsExactly("0", "0", "50", "50", "100", "100");
    assertThat(run.column("label")).startsWith("flap 1", "torsion 1");
    assertThat(run.numbers("damping_ratio")[0]).isCloseTo(0, within(1e-5));
    assertThat(run.numbers("damping_ratio")[2]).isCloseTo(0.070249, withinPercentage(0.1));
    assertThat(run.numbers("frequency_hz")[4])
        .isCloseTo(51.51246 / (2 * Math.PI), withinPercentage(0.1));
    assertThat(run.err()).isEmpty();
  }

  @Test
  void aWholeRotorKeepsItsLabelsAtAnyStep() throws IOException {
    Run coarse = run(PSE + "--rotor --rpm 40,60 --wind 8" + CSV);
    Run fine = run(PSE + "--rotor --rpm 40,50,60 --wind 8 --report page.html" + CSV);

    assertThat(coarse.out()).startsWith("wind_m_s,rpm,pitch_deg,label,frequency_hz,damping_ratio,");
    assertThat(coarse.column("label"))
        .contains("flap 1 backward", "flap 1 collective", "flap 1 forward");
    assertThat(fine.out().lines()).containsAll(coarse.out().lines().toList());
    assertThat(coarse.err()).contains("stands on a rigid one", "the generator is held");
    assertThat(page().text()).contains("whole rotor on a rigid tower", "flap 1 backward");
  }

  @ParameterizedTest
  @CsvSource({
    "--tower rigid, --rotor",
    "--generator free, --rotor",
    "--rotor --along flap1, --along",
    "--rotor --tower flexible, stiffness"
  })
  void theOptionsOfAWholeRotorAreChecked(String options, String words) {
    Run run = run(PSE + "--wind 8 " + options);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(words);
  }

  @Test
  void aReportHasTheCampbellDiagramOfATurbineWithAShaft() throws IOException {
    DeckFolder deck =
        DeckFolder.small(folder).add("DrTrDOF=True DTTorSpr=2e7 DTTorDmp=2e4 HubIner=1e3");

    assertThat(Run.of("report", deck.fst(), "-o", folder.resolve("page.html")).status()).isZero();
    assertThat(page().text())
        .contains(
            "The turbine's modes", "drivetrain", "edge 1 backward", "Damping against rotor speed");
  }

  @Test
  void golandsWingFluttersAndThenDiverges() {
    Run run = run(WING + "--find wind --wind 100:300:50" + CSV);

    assertThat(run.out()).startsWith("kind,wind_m_s,rpm,frequency_hz,label,");
    assertThat(run.column("kind")).containsExactly("flutter", "divergence");
    assertThat(run.numbers("wind_m_s"))
        .containsExactly(new double[] {137.335, 252.278}, within(0.137));
    assertThat(run.numbers("frequency_hz"))
        .containsExactly(new double[] {11.0368, 0}, within(0.011));
    assertThat(run.column("coupled_modes").get(0)).contains("flap 1", "torsion 1");
    assertThat(run.column("margin_percent")).containsOnly("");
  }

  @Test
  void aSearchThatFindsNothingSaysHowFarItLooked() throws IOException {
    Run run = run(PSE + "--find rpm --rpm 69,92 --wind 8 --inflow none --report page.html" + CSV);

    assertThat(run.column("kind")).isEmpty();
    assertThat(run.err()).contains("no flutter or divergence", "up to 92 rpm", "33.3 % above");
    assertThat(page().selectFirst("dt:containsOwn(Flutter margin) + dd b").text())
        .isEqualTo("over 33.3 %");
    assertThat(page().select("figcaption").text()).contains("Damping against rotor speed");
  }

  @Test
  void aGrowingModeIsNamedWithThePartThatFeedsIt() throws IOException {
    Run run = run(WING + "--wind 130,145 --report page.html");

    assertThat(run.status()).isZero();
    assertThat(run.err())
        .containsPattern("torsion 1 grows at 145 m/s.*the air feeds it from \\S+ to 6.1 m");
    assertThat(run.out().lines())
        .last()
        .asString()
        .contains("Unstable at 1 of 2 points", "torsion 1", "145 m/s");
    assertThat(page().select("figcaption").text())
        .contains(
            "Damping against wind", "Damped frequency against wind", "Air damping of torsion 1");
  }

  /** The wing has no damping of its own. */
  @Test
  void theAirsDampingAlongTheSpanAddsUpToTheModes() {
    Run run = run(WING + "--wind 100 --along flap1 --span-fractions 0.005:0.995:0.01" + CSV);

    assertThat(Arrays.stream(run.numbers("air_damping_per_m")).sum() * 0.06096)
        .isCloseTo(0.164764, withinPercentage(1));
    assertThat(run.numbers("flap_real_m")[99]).isPositive();
  }

  @Test
  void thePointsFollowTheControlUnlessAPitchIsGiven() throws IOException {
    Files.writeString(
        folder.resolve("a.yaml"),
        Files.readString(Run.example("pse-turbine.yaml"))
            + "control: {min_speed: 40 rpm, max_speed: 69 rpm, rated_power: 15 kW, cut_in: 5 m/s,"
            + " cut_out: 12 m/s}\n");
    Run curve = run("stability a.yaml --count 1" + CSV);
    Run twist = run("twist a.yaml --wind 5,12" + CSV);

    assertThat(curve.column("wind_m_s").stream().distinct())
        .containsExactly("5", "6", "7", "8", "9", "10", "11", "12");
    assertThat(curve.numbers("rpm")[0])
        .isCloseTo(twist.numbers("rpm")[0], within(1e-6))
        .isLessThan(69);
    assertThat(curve.numbers("pitch_deg")[15])
        .isCloseTo(twist.numbers("pitch_deg")[1], within(1e-6))
        .isGreaterThan(4);
    assertThat(run("stability a.yaml --count 1 --wind 12 --pitch 2" + CSV).numbers("pitch_deg"))
        .containsOnly(2);
  }

  @Test
  void aFlatBladeTurnsInStillAirWithNoWake() {
    Run run = run(WING + "--rpm 0,50,100 --pitch 0 --hub-radius 1" + CSV);

    assertThat(run.numbers("wind_m_s")).containsOnly(0);
    assertThat(run.numbers("rpm")).containsExactly(0, 0, 50, 50, 100, 100);
    assertThat(run.err()).contains("the air is still");
    assertThat(run.out())
        .isEqualTo(run(WING + "--rpm 0,50,100 --pitch 0 --hub-radius 1 --inflow none" + CSV).out());
  }

  @Test
  void parkedRowsAreToldApart() {
    Run run = run(PSE + "--rpm 0 --pitch 90 --wind 30 --yaw 0,20 --azimuth 0,90" + CSV);

    assertThat(run.numbers("yaw_deg")).containsExactly(0, 0, 0, 0, 0, 0, 20, 20, 20, 20, 20, 20);
    assertThat(run.numbers("azimuth_deg"))
        .containsExactly(0, 0, 0, 90, 90, 90, 0, 0, 0, 90, 90, 90);
    assertThat(run.column("damping_ratio")).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource({
    "--unsteady none",
    "--unsteady oye",
    "--wake equilibrium",
    "--damping 4",
    "--density 0.9"
  })
  void anOptionReachesTheModel(String option) {
    Run plain = run(PSE + "--wind 8" + CSV);

    assertThat(run(PSE + "--wind 8 " + option + CSV).numbers("damping_ratio")[0])
        .isNotCloseTo(plain.numbers("damping_ratio")[0], within(1e-3));
  }

  /** At its speed of divergence, a wing with lift has no equilibrium. */
  @Test
  void aPointWithNoSteadyStateIsNamedAndTheOthersAreKept() {
    Run run = run(WING + "--pitch 88 --wind 100,260" + CSV);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out().lines().skip(1)).hasSize(2).allMatch(row -> row.startsWith("100,"));
    assertThat(run.err()).contains("warning: no modes were found at 260 m/s", "1 of 2 points");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --yaw 0,10                           | --yaw: is for a parked rotor
          --rpm -1                             | --rpm
          --find wind --wind 20,10             | must rise
          --find rpm --wind 8,10               | --wind: takes one value
          --find wind --rpm 0                  | must give the range
          --find rpm --along flap1             | give only one
          --span-fractions 1                   | has no effect without --along
          --wind 8 --along flap9               | flap 1, edge 1
          """)
  void aSlipIsExplained(String options, String words) {
    Run run = run(PSE + options);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(words);
  }

  private void writeBeam(String more) throws IOException {
    Files.writeString(
        folder.resolve("beam.yaml"),
        """
        bladedyn: 1
        properties:
          columns: [span_m, mass_kg_m, ei_flap_nm2, ei_edge_nm2, gj_nm2]
          rows: [[0, 100, 1e8, 2.25e8, 1e8], [30, 100, 1e8, 2.25e8, 1e8]]
        """
            + more);
  }

  @Test
  void coriolisForcesPartTheModesOfAConedBlade() throws IOException {
    writeBeam("");
    String line = "modes beam.yaml --count 2 --rpm 45 --cone 10 --hub-radius 1.5" + CSV;
    Run run = run(line + " --deflected");

    assertThat(run.numbers("frequency_hz"))
        .containsExactly(new double[] {0.9746, 1.0748}, within(1e-3));
    assertThat(run.out().lines().findFirst()).isEqualTo(run(line).out().lines().findFirst());
    assertThat(run(line + " --deflected --solver shooting").err())
        .contains("--solver: cannot be given");
    assertThat(run(line + " --tip-force 1").err()).contains("no effect without --deflected");
  }

  /** Beck's column flutters under a follower force of 20.05 EI / L², which is 2228 kN here. */
  @ParameterizedTest
  @CsvSource({"2150, false", "2300, true"})
  void aModeThatGrowsUnderALoadCaseDrawsAWarning(int force, boolean grows) throws IOException {
    writeBeam(
        "load_cases:\n  beck:\n    points: [{span: tip, axial_force: -"
            + force
            + " kN, follower: true}]\n");
    Run run = run("modes beam.yaml --deflected --load beck --count 4");

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.err().contains("grows")).isEqualTo(grows);
  }

  @Test
  void theFlutterIndexPointsToStabilityOnlyInItsText() {
    assertThat(run("flutter examples/pse-turbine.yaml").out()).contains("'stability'");
    assertThat(run("flutter examples/pse-turbine.yaml" + CSV).out().lines()).hasSize(2);
  }
}
