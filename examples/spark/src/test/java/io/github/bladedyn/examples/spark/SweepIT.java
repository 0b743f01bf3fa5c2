package io.github.bladedyn.examples.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import io.github.bladedyn.aero.inflow.BladeElementMomentum;
import io.github.bladedyn.aero.wind.KaimalTurbulence;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.core.batch.Batch;
import io.github.bladedyn.core.batch.Outcome;
import io.github.bladedyn.core.climate.WindClimate;
import io.github.bladedyn.core.dynamics.CoupledIntegrator;
import io.github.bladedyn.core.fatigue.AnnualCycles;
import io.github.bladedyn.core.fatigue.Cycles;
import io.github.bladedyn.core.fatigue.EquivalentLoad;
import io.github.bladedyn.core.section.ThinWalledIntegrator;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.dynamics.Simulation;
import io.github.bladedyn.io.BladeFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compares a sweep on two executor processes with the library's own batch. */
class SweepIT {
  private static final List<String> CHANNELS =
      List.of("root_flap_moment_nm", "root_edge_moment_nm");
  private static final List<WindCase> CASES =
      Stream.of(6.0, 10.0, 16.0)
          .flatMap(wind -> Stream.of(new WindCase(wind, 1), new WindCase(wind, 2)))
          .toList();

  /** The sweep sums a case's cycles before it sums the cases, and so rounds otherwise. */
  private static final Percentage ROUNDING = withinPercentage(1e-11);

  private static Submission sweep;
  private static List<Outcome<WindCase, Simulation>> local;

  @BeforeAll
  static void runBothWays(@TempDir Path scratch) throws Exception {
    sweep =
        Submission.of(
            scratch,
            "--winds=16,6,10",
            "--seeds=2",
            "--duration=4",
            "--turbulence=0.16",
            "--exponent=8",
            "--mean-wind=7",
            "--shape=1.8",
            "--years=25",
            "--cycles=2e6");
    assertThat(sweep.status()).as("%s", sweep.log()).isZero();

    BladeDescription turbine = BladeFiles.read(Submission.TURBINE);
    Blade blade = turbine.toBlade(new ThinWalledIntegrator());
    local =
        Batch.onThreads(2)
            .run(
                CASES,
                input ->
                    new CoupledIntegrator()
                        .simulate(
                            DynamicProblem.of(
                                    turbine, blade, input.wind(), new BladeElementMomentum())
                                .withWind(KaimalTurbulence.normal(0.16).withSeed(input.seed()))
                                .lasting(4)));
  }

  @Test
  void casesRunInTwoProcessesOtherThanTheDriver() throws IOException {
    assertThat(
            sweep.table("cases.csv").stream()
                .map(row -> Long.valueOf(row.getField("process")))
                .distinct())
        .hasSize(2)
        .doesNotContain(sweep.driver(), ProcessHandle.current().pid())
        .isSubsetOf(sweep.children());
  }

  @Test
  void eachCaseHasTheBitsAndWarningsOfTheLocalBatch() throws IOException {
    assertThat(sweep.table("cases.csv"))
        .extracting(
            row ->
                tuple(
                    new WindCase(number(row, "wind_m_s"), Integer.parseInt(row.getField("seed"))),
                    row.getField("channel"),
                    number(row, "range_1hz"),
                    row.getField("warnings")))
        .containsExactlyElementsOf(
            local.stream()
                .flatMap(
                    outcome ->
                        CHANNELS.stream()
                            .map(
                                channel ->
                                    tuple(
                                        outcome.input(),
                                        channel,
                                        oneHertz(cycles(outcome, channel)),
                                        String.join(
                                            " | ",
                                            outcome.result().orElseThrow().summary().warnings()))))
                .toList());
  }

  @Test
  void eachWindHasTheLoadOfAllItsLocalCycles() throws IOException {
    List<NamedCsvRecord> rows = sweep.table("winds.csv");
    assertThat(rows)
        .extracting(row -> number(row, "wind_m_s"))
        .containsExactly(6.0, 6.0, 10.0, 10.0, 16.0, 16.0);
    for (NamedCsvRecord row : rows) {
      EquivalentLoad sum = new EquivalentLoad(8);
      local.stream()
          .filter(outcome -> outcome.input().wind() == number(row, "wind_m_s"))
          .forEach(outcome -> cycles(outcome, row.getField("channel")).forEach(sum));
      assertThat(number(row, "range_1hz")).isCloseTo(sum.rangeFor(2 * 4), ROUNDING);
    }
  }

  @Test
  void theLifeHasTheLoadOfAllLocalCycles() throws IOException {
    List<NamedCsvRecord> rows = sweep.table("lifetime.csv");
    assertThat(rows).extracting(row -> row.getField("channel")).isEqualTo(CHANNELS);
    for (NamedCsvRecord row : rows) {
      AnnualCycles year = AnnualCycles.at(WindClimate.weibull(7, 1.8));
      for (Outcome<WindCase, Simulation> outcome : local) {
        year = year.plus(outcome.input().wind(), cycles(outcome, row.getField("channel")));
      }
      assertThat(number(row, "range")).isCloseTo(year.equivalentLoad(8, 25, 2e6), ROUNDING);
      assertThat(number(row, "coverage")).isEqualTo(year.coverage());
    }
  }

  @Test
  void aCaseThatDivergesIsNamedAndLeavesNoLifetimeLoad(@TempDir Path scratch) throws Exception {
    Submission storm =
        Submission.of(
            scratch,
            "--winds=10,500",
            "--seeds=1",
            "--duration=1",
            "--channels=root_flap_moment_nm");

    assertThat(storm.status()).as("%s", storm.log()).isEqualTo(3);
    assertThat(storm.log()).contains("WindCase[wind=500.0, seed=1]", "1 with no solution");
    assertThat(storm.table("cases.csv"))
        .extracting(
            row -> row.getField("range_1hz").isEmpty(),
            row -> row.getField("failure").contains("diverges"))
        .containsExactly(tuple(false, false), tuple(true, true));
    assertThat(storm.table("winds.csv"))
        .extracting(row -> row.getField("range_1hz").isEmpty(), row -> row.getField("failed"))
        .containsExactly(tuple(false, "0"), tuple(true, "1"));
    assertThat(storm.table("lifetime.csv"))
        .extracting(row -> row.getField("range"), row -> row.getField("failed"))
        .containsExactly(tuple("", "1"));
  }

  private static Cycles cycles(Outcome<WindCase, Simulation> outcome, String channel) {
    return Cycles.of(outcome.result().orElseThrow().series(), channel);
  }

  private static double oneHertz(Cycles cycles) {
    return cycles.equivalentLoad(8, cycles.duration());
  }

  private static double number(NamedCsvRecord row, String column) {
    return Double.parseDouble(row.getField(column));
  }
}
