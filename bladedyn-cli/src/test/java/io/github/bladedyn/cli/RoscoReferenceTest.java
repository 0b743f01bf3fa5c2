package io.github.bladedyn.cli;

import static io.github.bladedyn.validation.Topic.CONTROLLED_ROTORS;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.bladedyn.core.fatigue.Cycles;
import io.github.bladedyn.core.series.Statistics;
import io.github.bladedyn.io.SeriesFiles;
import io.github.bladedyn.series.TimeSeries;
import io.github.bladedyn.validation.Claim;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The NREL 5 MW under ROSCO 2.10.5, beside OpenFAST 5.0.0 under the same library.
 *
 * <p>OpenFAST ran turbine/NREL5MW_Turbine.fst under the DISCON.IN of corpus/rosco/NREL-5MW, from
 * the starts in turbine/README.md. The turbulent cases had a step of 0.025 s and IntegrationMethod
 * 1, and the gusts the deck's 0.0125 s. The figures are of samples 0.025 s apart, from 60 to 660 s
 * or from 40 to 80 s: RootMyb of all three blades together and RootMxb1 in kN·m, and RotSpeed.
 * Equivalent loads are ranges at 1 Hz for an exponent of 10, from a separate rainflow count with
 * half cycles as 0.5.
 *
 * <p>An extreme is measured against the greatest of its channel, as a least value may be near zero.
 */
class RoscoReferenceTest {
  private static final String FULL = "OpenFAST under the same library";

  private static final List<String> FLAP =
      List.of("root_flap_moment_nm", "blade2_root_flap_moment_nm", "blade3_root_flap_moment_nm");
  private static final List<String> EDGE = List.of("root_edge_moment_nm");

  @TempDir Path folder;

  private record Figures(double mean, double least, double most, double range) {
    static Figures of(TimeSeries series, List<String> channels) {
      DoubleSummaryStatistics all =
          channels.stream().map(series::values).flatMapToDouble(Arrays::stream).summaryStatistics();
      double damage =
          channels.stream()
              .mapToDouble(name -> Cycles.of(series, name).equivalentLoad(10, series.duration()))
              .map(range -> Math.pow(range, 10))
              .average()
              .orElseThrow();
      return new Figures(
          all.getAverage() / 1000,
          all.getMin() / 1000,
          all.getMax() / 1000,
          Math.pow(damage, 0.1) / 1000);
    }
  }

  /** The claims for one wind. */
  private record Limits(Claim mean, Claim range, Claim least, Claim most) {
    static Limits of(String wind, String source, double extremes) {
      Claim extreme = claim(wind, "extreme root moments and rotor speed", source, extremes);
      return new Limits(
          claim(wind, "mean root moments and rotor speed", source, 3),
          claim(wind, "equivalent root moments", source, 5),
          extreme,
          extreme);
    }

    /**
     * OpenFAST's stall tables give too much lift near zero lift, which raises its least flap
     * moment.
     */
    Limits ofFlap() {
      return new Limits(
          mean,
          range,
          miss("turbulence and gusts", "least flap moment, which misses by up to 2 points", 9),
          most);
    }

    void check(Figures ours, Figures theirs) {
      mean.check(ours.mean, theirs.mean);
      range.check(ours.range, theirs.range);
      least.check(ours.least, theirs.least, theirs.most);
      most.check(ours.most, theirs.most);
    }

    void checkSpeed(TimeSeries series, double average, double slowest, double fastest) {
      Statistics ours = Statistics.of(series.values("rpm"));
      mean.check(ours.mean(), average);
      least.check(ours.min(), slowest, fastest);
      most.check(ours.max(), fastest);
    }
  }

  private static Claim claim(String wind, String what, String source, double percent) {
    return Claim.of(CONTROLLED_ROTORS, title(wind, what), source).withinPercent(percent);
  }

  /** A figure that misses its limit, and is only kept from growing. */
  private static Claim miss(String wind, String what, double percent) {
    return Claim.guard(CONTROLLED_ROTORS, title(wind, what), FULL).withinPercent(percent);
  }

  private static String title(String wind, String what) {
    return "NREL 5 MW under ROSCO, " + wind + ": " + what;
  }

  private TimeSeries run(String wind, double from, double to) {
    Path output = folder.resolve("series.csv");
    Run run =
        Run.of(
            "simulate",
            DeckFolder.reference("turbine/NREL5MW_Turbine.fst"),
            "--controller-library",
            ControllerLibraryTest.rosco(),
            "--controller",
            DeckFolder.reference("corpus/rosco/NREL-5MW/DISCON.IN"),
            "--wind-file",
            DeckFolder.reference("turbine/wind/" + wind),
            "--duration",
            to,
            "--channels",
            "rpm," + EDGE.get(0) + "," + String.join(",", FLAP),
            "-o",
            output);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.err()).doesNotContain("is held", "no controller", "balance");
    return SeriesFiles.read(output).between(from, to);
  }

  @Test
  void inTurbulenceAboveRatedWind() {
    String wind = "turbulence at 18 m/s";
    TimeSeries ours = run("ntm18.bts", 60, 660);
    Limits limits = Limits.of(wind, FULL, 5);
    limits.ofFlap().check(Figures.of(ours, FLAP), new Figures(4606, -2010.5, 10554, 7000));
    limits.checkSpeed(ours, 12.095, 11.487, 12.66);

    limits.check(Figures.of(ours, EDGE), new Figures(208.18, -4562, 4810.2, 6717.1));
  }

  /** At half its step, OpenFAST's own equivalent flap moment is 6776, which is 4.6 % less. */
  @Test
  void inTurbulenceNearRatedWind() {
    String wind = "turbulence at 11.4 m/s";
    TimeSeries ours = run("ntm11.bts", 60, 660);
    Figures edge = Figures.of(ours, EDGE);
    Figures flap = Figures.of(ours, FLAP);
    Limits limits = Limits.of(wind, FULL, 8);
    limits.check(edge, new Figures(694.19, -3699, 5606.5, 6551.2));
    limits.checkSpeed(ours, 11.802, 9.8554, 12.62);
    new Limits(
            limits.mean,
            miss(wind, "equivalent flap moment, which misses 5 %", 11),
            limits.least,
            limits.most)
        .ofFlap()
        .check(flap, new Figures(7639.9, -134.11, 13370, 7099.7));
  }

  @Test
  void inOperatingGusts() {
    Limits limits = Limits.of("two operating gusts", FULL, 5);
    TimeSeries atRated = run("eog11.wnd", 40, 80);
    limits.ofFlap().check(Figures.of(atRated, FLAP), new Figures(7793.5, -5844.4, 13461, 11693));
    limits.check(Figures.of(atRated, EDGE), new Figures(761.62, -3089.9, 4501.1, 6185.4));
    limits.checkSpeed(atRated, 11.902, 10.134, 13.238);
    TimeSeries above = run("eog13.wnd", 40, 80);
    limits.ofFlap().check(Figures.of(above, FLAP), new Figures(6752.4, -6286.4, 13447, 11834));
    limits.check(Figures.of(above, EDGE), new Figures(526.74, -3333.3, 4218.7, 6106.8));
    limits.checkSpeed(above, 12, 10.304, 13.565);
  }
}
