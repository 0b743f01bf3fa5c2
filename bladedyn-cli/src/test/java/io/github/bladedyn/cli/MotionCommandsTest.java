package io.github.bladedyn.cli;

import static io.github.bladedyn.Units.DEGREE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MotionCommandsTest {
  private static final Path TURBINE = Run.example("pse-turbine.yaml");

  @TempDir Path folder;

  private static Run run(String command, String options, Object... more) {
    return Run.of(
        Stream.of(Stream.of(command, TURBINE), Stream.of(options.split(" ")), Stream.of(more))
            .flatMap(part -> part)
            .toArray());
  }

  @ParameterizedTest
  @ValueSource(strings = {"flap", "coupled"})
  void loadsPrintsFlapsNineAtElevenSpansAndThirtySixAzimuths(String model) {
    Run loads = run("loads", "--wind 8 --format csv --model " + model);
    assertThat(loads.out())
        .startsWith(
            "azimuth_deg,span_m,flap_m,flap_moment_nm,edge_moment_nm,flap_slope_deg,flap_velocity_m_s,axial_force_n,edge_shear_n,flap_shear_n,torque_nm,");
    assertThat(loads.numbers("span_m")).hasSize(11 * 36);
    assertThat(loads.err()).contains("least clearance");
    double[] edge = loads.numbers("edge_moment_nm");
    Run harmonics =
        run(
            "loads",
            "--wind 8 --format csv --harmonics 1 --channels root_edge_moment_nm --model " + model);
    double sine =
        IntStream.range(0, 36)
            .mapToDouble(i -> edge[11 * i] * Math.sin(10 * i * DEGREE) / 18)
            .sum();
    assertThat(harmonics.numbers("sine")[1]).isCloseTo(sine, withinPercentage(0.01));
    // The blade's weight of 571 N acts 3.36 m from its root.
    assertThat(sine).isCloseTo(1920, withinPercentage(20));
  }

  @Test
  void withNothingToVaryLoadsAgreesWithTwist() {
    String steady =
        "--wind 9 --rpm 60 --pitch 4 --tilt 0 --shear 0 --format csv --span-fractions 0.3";
    assertThat(run("loads", steady + " --gravity 0 --azimuths 40").numbers("flap_moment_nm")[0])
        .isCloseTo(run("twist", steady).numbers("flap_moment_nm")[0], withinPercentage(0.3));
  }

  @Test
  void simulateStreamsTheChosenChannelsInAGustAndAYawManoeuvre() {
    Run run =
        run(
            "simulate",
            "--wind 8 --duration 1 --interval 0.5 --gust ramp --gust-speed 2 --gust-time 1"
                + " --yaw-amplitude 5 --yaw-period 2 --model flap --format csv --channels"
                + " wind_m_s,yaw_deg");
    assertThat(run.out()).startsWith("time_s,wind_m_s,yaw_deg\n");
    assertThat(run.numbers("wind_m_s")).containsExactly(8, 9, 10);
    assertThat(run.numbers("yaw_deg")).containsExactly(new double[] {0, 5, 0}, within(1e-9));
  }

  @Test
  void aMeasuredHistoryIsScaledToTheWindAndSetsTheDuration() throws IOException {
    Path wind = Files.writeString(folder.resolve("mast.csv"), "time_s,wind_m_s\n0,4\n1,6\n");
    assertThat(
            run("simulate", "--wind 10 --interval 0.5 --format csv --wind-file", wind)
                .numbers("wind_m_s"))
        .containsExactly(8, 10, 12);
    Run tooLong = run("simulate", "--duration 2 --wind-file", wind);
    assertThat(tooLong.status()).isEqualTo(2);
    assertThat(tooLong.err()).contains("mast.csv, which ends at 1 s");
  }

  @Test
  void aBatchKeepsItsOtherCasesWhenOneFailsAndItsSummaryIsThatOfItsFiles() {
    Path runs = folder.resolve("runs");
    Run batch =
        run(
            "simulate",
            "--wind 8,-1 --seed 1,2 --duration 1 --channels root_flap_moment_nm --format csv -o",
            runs);
    assertThat(batch.status()).isEqualTo(1);
    assertThat(batch.err())
        .contains("class B", "error: wind-1-seed2: mean wind speed", "2 of 4 cases failed");

    assertThat(runs.toFile().list())
        .containsExactlyInAnyOrder("wind8-seed1.csv", "wind8-seed2.csv");
    Run summary = new Run(0, batch.out(), "");
    assertThat(summary.numbers("del")[1])
        .isCloseTo(
            Run.of("fatigue", runs.resolve("wind8-seed2.csv"), "--format", "csv").numbers("del")[0],
            withinPercentage(1e-9));
    assertThat(summary.numbers("mean")[0]).isNotEqualTo(summary.numbers("mean")[1]);
  }

  @Test
  void yawTellsThatADownwindRotorIsStable() {
    assertThat(run("yaw", "--wind 8 --model flap --modes 1 --format csv").column("stable"))
        .containsExactly("yes");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "loads|--wind 8 --rpm 0|rotor speed",
        "loads|--wind 8 --shadow-legs 3|has no effect without --shadow",
        "loads|--wind 8 --channels root_moment|is not known",
        "simulate|--duration 1|--wind or --wind-file",
        "simulate|--wind 8 --free-yaw --yaw-rate 1|give only one",
        "simulate|--wind 8,9 --free-yaw --model flap|must be prescribed",
        "simulate|--wind 8 --turbulence 15|an intensity below 1",
        "simulate|--wind 8 --gust sine --gust-speed 1|--gust-time"
      })
  void badOptionsAreNamed(String command, String options, String message) {
    Run run = run(command, options);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Test
  void anOpenFastDeckKeepsAeroDynsEndNodesUnlessToldNotTo() {
    String reference = System.getProperty("bladedyn.reference", "");
    assumeTrue(!reference.isBlank(), "needs the reference decks: set -Dbladedyn.reference=FOLDER");
    Path deck = Path.of(reference, "nrel5mw/deck/NREL5MW.fst");
    Function<String, Run> loads =
        more ->
            Run.of(
                Stream.concat(
                        Stream.of("loads", deck),
                        Stream.of(
                            ("--wind 18 --pitch 14.92 --harmonics 0 --channels root_flap_moment_nm"
                                    + " --format csv"
                                    + more)
                                .split(" ")))
                    .toArray());
    Run own = loads.apply("");
    assertThat(own.err()).contains("keep AeroDyn's load");
    // The mean of ElastoDyn's root flap moment in this case.
    assertThat(own.numbers("cosine")[0]).isCloseTo(4.289e6, withinPercentage(2));
    assertThat(loads.apply(" --ends zero").numbers("cosine")[0])
        .isGreaterThan(1.03 * own.numbers("cosine")[0]);
  }
}
