package io.github.bladedyn.cli;

import static io.github.bladedyn.validation.Topic.OPENFAST_AND_HAWC2;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.bladedyn.validation.Claim;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;

/** Teetering hubs and unequal blades, against OpenFAST 5.0. */
class HubReferenceTest {
  private static final Claim NREL_RANGE =
      Claim.of(
              OPENFAST_AND_HAWC2,
              "NREL 5 MW deck with two blades on a teetering hub: range of the root flap moment",
              "OpenFAST")
          .withinPercent(5);
  private static final Claim NREL_THRUST =
      Claim.of(
              OPENFAST_AND_HAWC2,
              "NREL 5 MW deck with two of its three blades pitched by 5°: mean thrust",
              "OpenFAST")
          .withinPercent(3);
  private static final Claim AWT_MEAN =
      Claim.of(
              OPENFAST_AND_HAWC2,
              "AWT-27 in yaw, on its teeter and induction generator, also with δ3 and on its stops:"
                  + " mean root moments, power and slip",
              "OpenFAST")
          .withinPercent(3);
  private static final Claim AWT_RANGE =
      Claim.of(
              OPENFAST_AND_HAWC2,
              "the same runs: ranges of teeter angle, root moments, power and rotor speed",
              "OpenFAST")
          .withinPercent(5);

  /** The generator of Test01_ServoDyn.dat. */
  private static final String GENERATOR =
      """
      bladedyn_controller: 1
      gear_ratio: 22.5
      torque:
        {law: induction, synchronous_speed: 1200 rpm, slip: 1.5125 %, rated_torque: 1367.9 N*m, pull_out: 2}
      """;

  private static final double SYNCHRONOUS_RPM = 1200 / 22.5;

  @TempDir Path folder;

  private static DoubleSummaryStatistics aroundRevolution(DeckFolder deck, String channel) {
    Run run = deck.run("loads", "--wind", 11.4, "--channels", channel, "--azimuths", "0:355:5");
    assertThat(run.err()).doesNotContain("unequal", "TeetDOF");
    return Arrays.stream(run.numbers(channel)).summaryStatistics();
  }

  @Test
  void aTeeteringHubRelievesTheRoots() throws IOException {
    DoubleSummaryStatistics moment =
        aroundRevolution(
            DeckFolder.nrel(folder).set("NumBl=2 TeetDOF=True"), "root_flap_moment_nm");

    NREL_RANGE.check(range(moment), 226e3);
  }

  @Test
  void eachBladeHasItsOwnPitch() throws IOException {
    DeckFolder deck = DeckFolder.nrel(folder).set("BlPitch(2)=5 BlPitch(3)=5");

    NREL_THRUST.check(aroundRevolution(deck, "aero_thrust_n").getAverage(), 540e3);
  }

  /**
   * The figures are TeetDefl, RootMyb1, RootMxb1, GenPwr and RotSpeed over the last four turns of
   * 20 s or more in OpenFAST 5.0.0, at a step of 2 ms. Its deck had the values of FAST's Test01 and
   * of Test01_AD15.ipt, with a rigid tower, no tower shadow, static polars, no dynamic wake and 50
   * BldNodes. HubIner_Teeter was the old HubIner, and HubIner was what that gives about the shaft.
   * Each pair is a mean and a range, in kN·m, kW and rpm.
   */
  @ParameterizedTest
  @CsvSource({
    "Delta3=0, 1.5411, 33.837, 7.8243, 14.981, 37.971, 191.78, 7.7706, 54.219, 0.03337",
    "Delta3=30, 1.1001, 33.770, 9.4866, 14.998, 37.934, 192.05, 7.1700, 54.220, 0.03076",
    "Delta3=30 NacYaw=0 TeetDmpP=0.5 TeetSStP=0.6 TeetSSSp=5e5 TeetHStP=0.9,"
        + " 2.1424, 24.322, 25.958, 11.678, 33.960, 150.33, 18.858, 54.030, 0.08164"
  })
  void theAwt27TeetersAsInOpenFast(ArgumentsAccessor row) throws IOException {
    DeckFolder deck =
        DeckFolder.copy("corpus/awt27", "Test01.fst", folder)
            .set("CompAero=2 AeroFile=\"AWT27/Test01_AD15.ipt\" AFAeroMod=1 " + row.getString(0))
            .set("TwFADOF1=False TwFADOF2=False TwSSDOF1=False TwSSDOF2=False");
    Run run =
        deck.run(
            "simulate",
            "--controller",
            deck.write("generator.yaml", GENERATOR),
            "--nodes",
            "stations",
            "--duration",
            8,
            "--channels",
            "teeter_deg,root_flap_moment_nm,root_edge_moment_nm,electrical_power_w,rpm");
    double since = 8 - 4 * 60 / row.getDouble(8);

    AWT_RANGE.at("teeter").check(range(last(run, "teeter_deg", since)), row.getDouble(1));
    int column = 2;
    for (String channel :
        List.of("root_flap_moment_nm", "root_edge_moment_nm", "electrical_power_w")) {
      DoubleSummaryStatistics values = last(run, channel, since);
      AWT_MEAN.at(channel).check(values.getAverage(), 1e3 * row.getDouble(column++));
      AWT_RANGE.at(channel).check(range(values), 1e3 * row.getDouble(column++));
    }
    DoubleSummaryStatistics speed = last(run, "rpm", since);
    AWT_MEAN
        .at("slip")
        .check(speed.getAverage() - SYNCHRONOUS_RPM, row.getDouble(8) - SYNCHRONOUS_RPM);
    AWT_RANGE.at("speed").check(range(speed), row.getDouble(9));
  }

  private static DoubleSummaryStatistics last(Run run, String channel, double since) {
    double[] times = run.numbers("time_s");
    double[] values = run.numbers(channel);
    return IntStream.range(0, times.length)
        .filter(i -> times[i] > since)
        .mapToDouble(i -> values[i])
        .summaryStatistics();
  }

  private static double range(DoubleSummaryStatistics values) {
    return values.getMax() - values.getMin();
  }
}
