package io.github.bladedyn.io;

import static io.github.bladedyn.Units.DEGREE;
import static io.github.bladedyn.io.Fixtures.SOLVER;
import static io.github.bladedyn.io.Fixtures.blade;
import static io.github.bladedyn.io.Fixtures.reference;
import static io.github.bladedyn.io.Fixtures.rows;
import static io.github.bladedyn.validation.Topic.CURVED_BLADES;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.modal.Modes;
import io.github.bladedyn.section.Principal;
import io.github.bladedyn.validation.Claim;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The modes of rotating blades that carry steady moments. */
class CurvedModesTest {
  private static final String MEASURED = "measured by Epps and Chandra (1996)";

  private static final Claim SWEPT_TIP =
      Claim.of(
              CURVED_BLADES,
              "strip with its tip swept by 0 to 45°, at 0 to 750 rpm, without section inertia:"
                  + " three flap frequencies",
              "an independent geometrically exact beam, without section inertia")
          .withinPercent(0.5);

  /** Sweep mixes twist into flap 3, which the sections' polar inertia then lowers. */
  private static final Claim SWEPT_TIP_WITH_INERTIA =
      Claim.guard(CURVED_BLADES, "the strip with its section inertia", "that beam, without it")
          .withinPercent(2.2);

  /** The exact beam is itself up to 10 % below these, and 17 % for the first mode at rest. */
  private static final Claim SWEPT_TIP_MEASURED =
      Claim.guard(CURVED_BLADES, "the same, except flap 1 at rest", MEASURED).withinPercent(11);

  private static final Claim SWEPT_TIP_AT_REST =
      Claim.guard(CURVED_BLADES, "flap 1 at rest, which is given to two digits", MEASURED)
          .withinPercent(18);

  private static final Claim LEANING =
      Claim.of(
              CURVED_BLADES,
              "blade that leans 10° from its root, at 0 to 60 rpm: four frequencies",
              "an independent geometrically exact beam, without Coriolis forces")
          .withinFraction(1e-4);

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }

  @Test
  void aSweptTip() throws IOException {
    List<Map<String, String>> rows = rows(reference("stability/swept-tip.csv"));
    assertThat(rows).hasSize(36);
    for (Map<String, String> row : rows) {
      Blade blade =
          blade(reference("stability/swept-tip-blade-" + row.get("tip_sweep_deg") + ".csv"));
      double rpm = number(row, "rpm");
      int order = Integer.parseInt(row.get("flap_mode"));
      ModalProblem problem = ModalProblem.of(blade.withHubRadius(0.0635)).atRpm(rpm).lowest(6);
      Modes modes = SOLVER.solve(problem);
      double frequency = modes.flap(order).frequencyHz();
      SWEPT_TIP_WITH_INERTIA.at(row).check(frequency, number(row, "computed_hz"));
      (rpm == 0 && order == 1 ? SWEPT_TIP_AT_REST : SWEPT_TIP_MEASURED)
          .at(row)
          .check(frequency, number(row, "measured_hz"));
      assertThat(modes.warnings()).isEmpty();
      SWEPT_TIP
          .at(row)
          .check(
              SOLVER
                  .solve(problem.withBlade(withoutSectionInertia(problem.blade())))
                  .flap(order)
                  .frequencyHz(),
              number(row, "computed_hz"));
    }
  }

  /** As the exact beam was computed. */
  private static Blade withoutSectionInertia(Blade blade) {
    return blade.withStations(
        blade.stations().stream()
            .map(
                s ->
                    s.withProperties(
                        s.properties().toBuilder().inertia(Principal.of(0, 1e-15)).build()))
            .toList());
  }

  /** Drawn as prebend from a flat hub, the cone counts as curvature, and the blade bends. */
  @Test
  void aBladeThatLeansIsBentBack() throws IOException {
    double cos = Math.cos(10 * DEGREE);
    double sin = Math.sin(10 * DEGREE);
    Blade straight = blade(reference("stability/coriolis-cone-blade.csv"));
    Blade leaning =
        Blade.of(
                straight.stations().stream()
                    .map(s -> s.withSpan(s.span() * cos).withPrebend(s.span() * sin))
                    .toList())
            .withHubRadius(1.5 * cos);
    List<Map<String, String>> rows = rows(reference("stability/coriolis-cone.csv"));
    assertThat(rows).isNotEmpty();
    for (Map<String, String> row : rows) {
      Modes modes = SOLVER.solve(ModalProblem.of(leaning).atRpm(number(row, "rpm")).lowest(4));
      LEANING
          .at(row)
          .check(
              modes.all().get(Integer.parseInt(row.get("mode")) - 1).frequencyHz(),
              number(row, "no_coriolis_hz"));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "nrel5mw/deck/NREL5MW_BD.fst, 12.1",
    "corpus/awt27/Test01.fst, 53.3",
    "windio/IEA-15-240-RWT_v1.yaml, 7.56"
  })
  void anOrdinaryTurbineHasNoWarningEvenInOverspeed(String file, double rpm) {
    ModalProblem problem = ModalProblem.of(blade(reference(file))).atRpm(1.3 * rpm);
    assertThat(SOLVER.solve(problem).warnings()).noneMatch(text -> text.contains("--deflected"));
  }
}
