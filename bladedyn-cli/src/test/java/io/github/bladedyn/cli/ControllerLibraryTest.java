package io.github.bladedyn.cli;

import static io.github.bladedyn.Units.DEGREE;
import static io.github.bladedyn.Units.RPM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.bladedyn.io.internal.openfast.DeckLibrary;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A made-up deck under a library, from the command line. */
class ControllerLibraryTest {
  private static final String SERVODYN =
      """
      ------- ServoDyn
      small
      5 PCMode
      5 VSContrl
      100 GenEff
      "named.so" DLL_FileName
      "rosco.in" DLL_InFile
      "DISCON" DLL_ProcName
      0.05 DLL_DT
      9999.9 BPCutoff
      0 Ptch_Cntrl
      """;

  private DeckFolder deck;

  /** ROSCO's library. The test is skipped without it. */
  static Path rosco() {
    String library = System.getProperty("bladedyn.rosco", "");
    assumeTrue(!library.isBlank(), "needs ROSCO 2.10: set -Dbladedyn.rosco=LIBRARY");
    return Path.of(library);
  }

  @BeforeEach
  void writeTheDeck(@TempDir Path folder) throws IOException {
    boolean accents =
        Charset.forName(System.getProperty("native.encoding")).newEncoder().canEncode('ø');
    deck =
        DeckFolder.small(
            Files.createDirectory(folder.resolve(accents ? "små møller" : "small mills")));
    deck.set("CompServo=1 GenDOF=True").write("servo.dat", SERVODYN);
    Files.copy(
        Run.ROOT.resolve("bladedyn-cli/src/test/resources/small-rosco.in"), deck.file("rosco.in"));
  }

  private void writeTheTable() {
    Run run =
        deck.run(
            "export",
            "--to",
            "rosco",
            "--tsr",
            "2:9:0.5",
            "--pitches",
            "0:20:4",
            "-o",
            deck.file("table.txt"));
    assertThat(run.err()).contains("PerfTableSize to 6 15 and WE_BladeRadius to 21");
  }

  private Run simulate(Object... options) {
    Path library = rosco();
    writeTheTable();
    return deck.run(
        "simulate",
        Stream.concat(Stream.of("--controller-library", library), Stream.of(options)).toArray());
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(deck.fst().getParent())) {
      return files.sorted().toList();
    }
  }

  /** ROSCO knows the wind only through the table, so a wrong table gives another ratio. */
  @Test
  void withOurTableRoscoHoldsItsTipSpeedRatio() throws IOException {
    writeTheTable();
    List<Path> before = files();
    Run run = simulate("--wind", 7, "--duration", 60, "--channels", "rpm", "--ends", "zero");
    double[] rpm = run.numbers("rpm");
    assertThat(rpm[0] * RPM * 21 / 7).isCloseTo(6.5, withinPercentage(2));
    assertThat(rpm[rpm.length - 1] * RPM * 21 / 7).isCloseTo(6.5, withinPercentage(2));
    assertThat(run.err()).contains("not kept", "RO.dbg").doesNotContain("in balance");
    assertThat(files()).isEqualTo(before);
  }

  @Test
  void parallelCasesGiveTheNumbersOfSerialOnes() {
    IntFunction<Run> on =
        threads ->
            simulate(
                "--wind",
                "7,14",
                "--turbulence",
                0.14,
                "--duration",
                10,
                "--channels",
                "rpm,pitch_deg",
                "--threads",
                threads);
    Run serial = on.apply(1);
    assertThat(serial.numbers("std")[0]).isPositive();
    assertThat(serial.numbers("mean")[2]).isCloseTo(30, withinPercentage(10));
    assertThat(on.apply(2).out()).isEqualTo(serial.out());
  }

  @Test
  void aPitchThatSticksAtTimeZeroDoesNotDisturbTheStart() throws IOException {
    deck.replace("rosco.in", "0 ! PF_Mode", "2 ! PF_Mode\n0 0 0 ! PF_TimeStuck");
    Run run = simulate("--wind", 14, "--duration", 1, "--channels", "rpm");
    assertThat(run.numbers("rpm")[0] * RPM).isCloseTo(3.14, withinPercentage(0.5));
    assertThat(run.err()).doesNotContain("in balance");
  }

  @Test
  void roscosOwnRefusalEndsTheCase() throws IOException {
    deck.replace("rosco.in", "0 ! SS_Mode", "7 ! SS_Mode");
    Run run = simulate("--wind", 7, "--rpm", 20);
    assertThat(run.status()).isOne();
    assertThat(run.err()).contains("failed at 0 s", "SS_Mode must be 0 or 1");
  }

  @Test
  void aLibraryIsLoadedOnlyByTheOptionAndBeforeAnyCase() throws IOException {
    Path library = deck.write("named.so", "no library");
    assertThat(deck.run("simulate", "--wind", 7, "--duration", 0.1).status()).isZero();
    Run run = deck.run("simulate", "--wind", "7,8", "--controller-library", library);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("error: " + library + ": cannot be loaded");
  }

  @Test
  void theDeckNamesTheProcedure() throws IOException {
    deck.set("DLL_ProcName=\"discon\"");
    assertThat(simulate("--wind", 7).err()).contains("has no procedure", "discon");
  }

  @ParameterizedTest
  @CsvSource({
    "--individual-pitch, without --controller-library",
    "--controller-library a.so --controller auto, cannot be given with",
    "--controller-library a.so --controller gone.in, gone.in: --controller: must be"
  })
  void aSlipInTheOptionsIsRefused(String options, String words) {
    Run run = deck.run("simulate", (Object[]) ("--wind 7 " + options).split(" ", -1));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(words);
  }

  @Test
  void theDecksRecordsAreInSiAndRadians() throws IOException {
    deck.write(
        "servo.dat",
        SERVODYN.replace("\"rosco.in", "\"C:\\elsewhere\\rosco.in")
            + """
            5 HSSBrMode
            0.6 HSSBrDT
            90 NacYaw_North
            1 Ptch_SetPnt
            -2 Ptch_Min
            90 Ptch_Max
            -8 PtchRate_Min
            9 PtchRate_Max
            3 Gain_OM
            10 GenSpd_MinOM
            20 GenSpd_MaxOM
            30 GenSpd_Dem
            400 GenTrq_Dem
            5000 GenPwr_Dem
            2 DLL_NumTrq
            GenSpd_TLU GenTrq_TLU
            (rpm) (Nm)
            12 100
            24 300
            """);
    deck.set("Ptch_Cntrl=1 BPCutoff=2 PCMode=0");
    DeckLibrary settings = DeckLibrary.of(deck.fst()).orElseThrow();
    Map<Integer, Double> expected = new HashMap<>();
    Map.of(5, 1, 6, -2, 7, 90, 8, -8, 9, 9, 37, -90)
        .forEach((record, degrees) -> expected.put(record, degrees * DEGREE));
    Map.of(17, 10, 18, 20, 19, 30, 165, 12, 167, 24)
        .forEach((record, rpm) -> expected.put(record, rpm * RPM));
    expected.putAll(
        Map.of(13, 5000.0, 16, 0.0, 22, 400.0, 26, 2.0, 28, 1.0, 166, 100.0, 168, 300.0));
    assertThat(settings.records()).isEqualTo(expected);
    assertThat(settings.parameters()).contains(deck.file("rosco.in"));
    assertThat(settings.interval()).contains(0.05);
    assertThat(settings.brakeTime()).contains(0.6);
    assertThat(settings.warnings().toString()).contains("PCMode = 0", "BPCutoff = 2");
    assertThat(DeckLibrary.of(deck.set("DLL_DT=\"default\"").fst()).orElseThrow().interval())
        .isEmpty();
    assertThat(DeckLibrary.of(Run.example("pse-turbine.yaml"))).isEmpty();
  }
}
