package io.github.bladedyn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.bladedyn.aero.inflow.NoInduction;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.core.dynamics.CoupledIntegrator;
import io.github.bladedyn.core.fatigue.Cycles;
import io.github.bladedyn.core.series.Statistics;
import io.github.bladedyn.dynamics.Channel;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.io.BladeFiles;
import io.github.bladedyn.io.SeriesFiles;
import io.github.bladedyn.rotor.OperatingPoint;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.series.TimeSeries;
import io.github.bladedyn.support.TowerStructure;
import io.github.bladedyn.testkit.Decay;
import io.github.bladedyn.validation.Claim;
import io.github.bladedyn.validation.Topic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The NREL 5 MW under its baseline law, beside OpenFAST. An extreme is measured against the
 * greatest size of its channel, as a least value may be near zero.
 */
class ControlledTurbineTest {
  /** Our channels, by the reference's names, whose values are in kN·m or m. */
  private static final Map<String, String> BLADES =
      new TreeMap<>(
          Map.of(
              "root_flap_knm", "root_flap_moment_nm",
              "blade2_root_flap_knm", "blade2_root_flap_moment_nm",
              "blade3_root_flap_knm", "blade3_root_flap_moment_nm",
              "root_edge_knm", "root_edge_moment_nm",
              "tip_oop_m", "tip_out_of_plane_m"));

  private static final String BASE = "tower_base_fore_aft_moment_nm";

  @TempDir Path folder;

  private TimeSeries run(String wind, double duration) {
    Path output = folder.resolve("series.csv");
    Run run =
        Run.of(
            "simulate",
            DeckFolder.reference("turbine/NREL5MW_Turbine.fst"),
            "--controller",
            Run.example("nrel5mw-controller.yaml"),
            "--wind-file",
            DeckFolder.reference("turbine/wind/" + wind),
            "--duration",
            duration,
            "--channels",
            "rpm,pitch_deg,electrical_power_w," + BASE + "," + String.join(",", BLADES.values()),
            "-o",
            output);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.err()).doesNotContain("is held", "no controller", "balance");
    return SeriesFiles.read(output);
  }

  private static TimeSeries reference(String name) {
    return SeriesFiles.read(DeckFolder.reference("turbine/series-" + name + ".csv"));
  }

  private record Figures(double mean, double least, double most, double range) {
    static Figures of(TimeSeries series, String channel) {
      double unit = channel.endsWith("_nm") ? 1e-3 : 1;
      Statistics all = Statistics.of(series.values(channel));
      Cycles cycles = Cycles.of(series, channel);
      return new Figures(
          unit * all.mean(),
          unit * all.min(),
          unit * all.max(),
          unit * cycles.equivalentLoad(10, cycles.duration()));
    }

    void check(Figures expected, String wind, String channel, double extremes) {
      double size = Math.max(-expected.least, expected.most);
      claim(wind, "mean blade loads", 3).at(channel).check(mean, expected.mean);
      claim(wind, "equivalent blade loads", 5).at(channel).check(range, expected.range);
      // OpenFAST's stall tables give too much lift near zero lift, so its tip goes less far upwind.
      Claim extreme =
          channel.endsWith("tip_oop_m")
              ? Claim.guard(
                      Topic.CONTROLLED_ROTORS,
                      "NREL 5 MW under its baseline law: extremes of the tip's deflection",
                      "OpenFAST")
                  .withinPercent(9)
              : claim(wind, "extreme blade loads", extremes);
      extreme.at(channel + ", least").check(least, expected.least, size);
      extreme.at(channel + ", greatest").check(most, expected.most, size);
    }
  }

  private static Claim claim(String wind, String what, double percent) {
    return Claim.of(
            Topic.CONTROLLED_ROTORS,
            "NREL 5 MW under its baseline law, " + wind + ": " + what,
            "OpenFAST")
        .withinPercent(percent);
  }

  @ParameterizedTest
  @CsvSource({"ntm18, 18, 5", "ntm11, 11.4, 8"})
  void inTurbulence(String wind, String mean, double extremes) throws IOException {
    TimeSeries ours = run(wind + ".bts", 660).between(60, 660);
    List<String[]> rows =
        Files.readAllLines(DeckFolder.reference("turbine/turbulent-stats.csv")).stream()
            .map(line -> line.split(",", -1))
            .filter(row -> row[0].equals(wind))
            .toList();

    if (wind.equals("ntm18")) {
      String[] theirs =
          rows.stream().filter(row -> row[1].equals("tower_base_fa_knm")).findFirst().orElseThrow();
      Statistics base = Statistics.of(ours.values(BASE));
      String what = "NREL 5 MW in turbulence at 18 m/s, the base's fore-aft moment: ";
      Claim.of(Topic.TOWERS, what + "mean", "OpenFAST")
          .withinPercent(4)
          .check(base.mean() / 1000, Double.parseDouble(theirs[2]));
      Claim.of(Topic.TOWERS, what + "equivalent load", "OpenFAST")
          .withinPercent(10)
          .check(
              Cycles.of(ours, BASE).equivalentLoad(4, 600) / 1000, Double.parseDouble(theirs[7]));
    }
    for (String channel : BLADES.keySet()) {
      String[] row = rows.stream().filter(one -> one[1].equals(channel)).findFirst().orElseThrow();
      double[] values =
          IntStream.of(2, 4, 5, 7).mapToDouble(i -> Double.parseDouble(row[i])).toArray();
      Figures.of(ours, BLADES.get(row[1]))
          .check(
              new Figures(values[0], values[1], values[2], values[3]),
              "turbulence at " + mean + " m/s",
              row[1],
              extremes);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"eog11", "eog13"})
  void inAnOperatingGust(String wind) {
    TimeSeries theirs = reference(wind);
    double end = theirs.times()[theirs.size() - 1];
    TimeSeries ours = run(wind + ".wnd", end).between(theirs.times()[0], end);

    for (String channel : List.of("root_flap_knm", "root_edge_knm", "tip_oop_m")) {
      Figures.of(ours, BLADES.get(channel))
          .check(Figures.of(theirs, channel), "two operating gusts", wind + " " + channel, 5);
    }
  }

  /** The rotor is locked in no air, and the top is let go from 0.3 m both ways. */
  @Test
  void theTowerDecaysAsInElastoDyn() {
    BladeDescription turbine = BladeFiles.read(DeckFolder.reference("turbine/NREL5MW_Turbine.fst"));
    TimeSeries theirs = SeriesFiles.read(DeckFolder.reference("turbine/tower-decay.csv"));
    TowerStructure tower =
        turbine.support().towerStructure().orElseThrow().releasedFrom(new Offset(0.3, 0.3));
    DynamicProblem problem =
        DynamicProblem.of(
                turbine, turbine.table().orElseThrow(), OperatingPoint.inWind(0), new NoInduction())
            .withSupport(turbine.support().withTowerStructure(tower))
            .withoutAir()
            .recording(
                List.of(Channel.named("tower_top_fore_aft_m"), Channel.named("tower_top_side_m")))
            .lasting(theirs.duration());

    TimeSeries ours = new CoupledIntegrator().simulate(problem).series();

    for (String[] way :
        new String[][] {
          {"tower_top_fore_aft_m", "tower_top_fa_m"}, {"tower_top_side_m", "tower_top_ss_m"}
        }) {
      Decay found = aboutItsMean(ours, way[0]);
      Decay expected = aboutItsMean(theirs, way[1]);
      Claim.of(Topic.TOWERS, "The NREL 5 MW's tower, let go: frequency", "OpenFAST")
          .withinPercent(3)
          .at(way[0])
          .check(found.frequencyHz(), expected.frequencyHz());
      Claim.of(Topic.TOWERS, "The NREL 5 MW's tower, let go: damping", "OpenFAST")
          .withinPercent(20)
          .at(way[0])
          .check(found.logDecrement(), expected.logDecrement());
    }
  }

  private static Decay aboutItsMean(TimeSeries series, String channel) {
    double mean = Statistics.of(series.values(channel)).mean();
    return Decay.of(
        TimeSeries.at(series.times())
            .with(
                channel,
                Arrays.stream(series.values(channel)).map(value -> value - mean).toArray()),
        channel);
  }

  @Test
  void itStartsInBalance() {
    TimeSeries ours = run("eog13.wnd", 20);

    assertThat(ours.values("rpm"))
        .satisfies(
            rpm ->
                assertThat(Arrays.stream(rpm).boxed())
                    .allMatch(one -> Math.abs(one - 12.1) < 0.02));
    assertThat(ours.values("pitch_deg")[0]).isCloseTo(7.03, within(0.1));
    assertThat(ours.values("electrical_power_w")[0]).isCloseTo(5e6, withinPercentage(0.1));
  }

  /** OpenFAST starts with straight blades, and has settled by 20 s. */
  @Test
  void speedAndPitchFollowStepsOfWind() {
    TimeSeries theirs = reference("steps");
    TimeSeries ours = run("steps.wnd", theirs.times()[theirs.size() - 1]);
    String what = "NREL 5 MW under its baseline law, steps of wind: ";
    Claim speed =
        Claim.guard(Topic.CONTROLLED_ROTORS, what + "rotor speed at every sample", "OpenFAST")
            .withinPercent(3);
    Claim pitch =
        Claim.guard(Topic.CONTROLLED_ROTORS, what + "pitch at every sample", "OpenFAST")
            .within(1.5, "deg");
    double[][] found = {ours.values("rpm"), ours.values("pitch_deg")};
    double[][] expected = {theirs.values("rotor_rpm"), theirs.values("pitch_deg")};
    double[] times = theirs.times();

    for (int i = 200; i < times.length; i++) {
      int sample = (int) Math.round(times[i] / ours.interval());
      speed.at(times[i] + " s").check(found[0][sample], expected[0][i]);
      pitch.at(times[i] + " s").check(found[1][sample], expected[1][i]);
    }
  }
}
