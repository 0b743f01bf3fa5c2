package io.github.bladedyn.cli;

import static io.github.bladedyn.Units.DEGREE;

import io.github.bladedyn.aero.trade.Candidate;
import io.github.bladedyn.aero.trade.TradeStudy;
import io.github.bladedyn.cli.internal.report.DesignChapters;
import io.github.bladedyn.cli.internal.report.SectionChapter;
import io.github.bladedyn.cli.internal.table.Format;
import io.github.bladedyn.cli.internal.table.Table;
import io.github.bladedyn.cli.internal.table.Unit;
import io.github.bladedyn.core.batch.Batch;
import io.github.bladedyn.core.section.ThinWalledIntegrator;
import io.github.bladedyn.design.TradeBrief;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.io.DesignFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "trade",
    description =
        "Study straight, stall-regulated rotors of one rated power. Print every candidate with its"
            + " constraints, and compare the best with other planforms.",
    footer = "%nExample:%n  bladedyn trade examples/pse-trade.yaml -o best.yaml",
    sortOptions = false)
final class TradeCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "A trade brief, in YAML.")
  Path file = Path.of("");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the best rotor as bladedyn YAML.")
  @Nullable Path output;

  @Option(
      names = "--candidate",
      paramLabel = "N",
      description = "Write and compare this row's rotor, and not the best.")
  @Nullable Integer number;

  @Option(
      names = "--compare",
      description = "In CSV or JSON, print the comparison of planforms, and not the candidates.")
  boolean compare;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
  @Nullable Integer threads;

  @Mixin ReportOption report = new ReportOption();

  @Override
  void execute() {
    report.check(file, output);
    refuseToOverwrite(file, output);
    TradeBrief brief = DesignFiles.readTrade(file);
    Batch batch = threads == null ? Batch.onAllCores() : Batch.onThreads(threads);
    TradeStudy study =
        blaming(file, () -> TradeStudy.of(brief, batch.withProgress(progress()::report)));
    List<Candidate> all = study.candidates();
    if (number != null) {
      Require.between("--candidate", number, 1, all.size());
    }
    Table rows = candidates(brief, study);
    if (format == Format.TABLE || !compare) {
      print(rows);
    }
    if (number == null && study.ranked().isEmpty()) {
      report.write(
          this, brief.name(), file, page -> DesignChapters.study(page, brief, study, rows));
    }
    Candidate chosen = number == null ? study.best() : all.get(number - 1);
    warn(chosen.warnings());
    if (!chosen.isFeasible()) {
      warn(List.of("candidate " + number + " is ruled out by: " + broken(chosen)));
    }
    int row = all.indexOf(chosen) + 1;
    if (format == Format.TABLE || compare || report.path != null) {
      Table comparison = comparison(chosen, row);
      if (format == Format.TABLE || compare) {
        print(comparison);
      }
      report.write(
          this,
          brief.name(),
          file,
          page -> {
            DesignChapters.study(page, brief, study, rows);
            DesignChapters.choice(page, chosen, row, comparison);
            chosen
                .description()
                .layup()
                .ifPresent(
                    layup ->
                        SectionChapter.add(
                            page,
                            page.chapter("Cross-sections"),
                            layup,
                            new ThinWalledIntegrator()));
          });
    }
    if (output != null) {
      write(chosen.description(), output);
    }
  }

  private static String broken(Candidate candidate) {
    return candidate.broken().stream().map(Object::toString).collect(Collectors.joining(" and "));
  }

  private Table candidates(TradeBrief brief, TradeStudy study) {
    Map<Candidate, Object> ranks = new HashMap<>();
    study.ranked().forEach(candidate -> ranks.put(candidate, ranks.size() + 1));
    List<List<Object>> rows = new ArrayList<>();
    for (Candidate one : study.candidates()) {
      rows.add(
          List.of(
              rows.size() + 1,
              one.bladeCount(),
              one.solidity(),
              one.tipSpeed(),
              one.pitch() / DEGREE,
              100 * one.skin(),
              Table.cell(one.diameter()),
              Table.cell(one.chord()),
              Table.cell(one.bladeMass()),
              Table.cell(one.annualEnergyKwh()),
              Table.cell(one.peakWind()),
              Table.cell(one.massPerKwh()),
              Table.cell(one.costPerKwh()),
              Table.cell(one.reducedVelocity()),
              Table.cell(one.parkedStress()),
              Table.cell(one.doublerStress()),
              Table.cell(one.parkedTipDeflection()),
              ranks.getOrDefault(one, Table.BLANK),
              broken(one)));
      if (!one.failures().isEmpty()) {
        warn(List.of("candidate " + rows.size() + ": " + String.join("; ", one.failures())));
      }
    }
    return new Table(
        List.of(
            titled(brief.name(), file)
                + ": "
                + ranks.size()
                + " of "
                + rows.size()
                + " candidates keep a reduced velocity of "
                + Decimals.brief(brief.flutterLimit())
                + " and a parked stress of "
                + units.show(brief.stressLimit() / 1e6, Unit.MEGAPASCAL, 4)),
        List.of(
            "candidate",
            "blades",
            "solidity",
            "tip_speed_m_s",
            "pitch_deg",
            "skin_percent",
            "diameter_m",
            "chord_m",
            "blade_mass_kg",
            "annual_energy_kwh",
            "peak_wind_m_s",
            "mass_per_energy_kg_kwh",
            "cost_per_energy_1_kwh",
            "reduced_velocity",
            "parked_stress_pa",
            "doubler_stress_pa",
            "parked_tip_m",
            "rank",
            "ruled_out_by"),
        rows);
  }

  private Table comparison(Candidate chosen, int row) {
    List<Candidate.Yield> yields = chosen.compareShapes();
    return new Table(
        List.of(
            "",
            (number == null ? "The best is candidate " : "Candidate ")
                + row
                + ": "
                + chosen
                + ", diameter "
                + units.show(chosen.diameter().orElseThrow(), Unit.METRE, 4)),
        List.of("shape", "annual_energy_kwh", "gain_percent", "peak_power_w"),
        yields.stream()
            .map(
                shape ->
                    List.of(
                        shape.name(),
                        shape.annualEnergyKwh(),
                        100 * (shape.annualEnergyKwh() / yields.get(0).annualEnergyKwh() - 1),
                        shape.peakPower()))
            .toList());
  }
}
