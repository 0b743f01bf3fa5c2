package io.github.bladedyn.cli.internal.commands;

import static io.github.bladedyn.cli.internal.options.OptionChecks.blaming;
import static io.github.bladedyn.cli.internal.options.OptionChecks.refuseToOverwrite;
import static io.github.bladedyn.cli.internal.options.OptionChecks.refuseWith;
import static io.github.bladedyn.cli.internal.options.OptionChecks.spelled;

import io.github.bladedyn.SolutionException;
import io.github.bladedyn.Units;
import io.github.bladedyn.bench.BenchTest;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.Layup;
import io.github.bladedyn.cli.internal.options.ReportOption;
import io.github.bladedyn.cli.internal.output.report.CalibrationChapters;
import io.github.bladedyn.cli.internal.output.table.Format;
import io.github.bladedyn.cli.internal.output.table.Quantity;
import io.github.bladedyn.cli.internal.output.table.Table;
import io.github.bladedyn.cli.internal.output.table.Unit;
import io.github.bladedyn.core.calibration.Calibration;
import io.github.bladedyn.core.calibration.Calibrator;
import io.github.bladedyn.core.calibration.Comparison;
import io.github.bladedyn.core.calibration.QualityCheck;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.io.BladeFiles;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "calibrate",
    description =
        "Fit a blade to its bench test, and print each unknown with its standard error. Or check a"
            + " test against the blade as specified.",
    footer =
        "%nExample:%n  bladedyn calibrate examples/utrc-maker.yaml --test examples/utrc-test.yaml"
            + " -o as-built.yaml")
public final class CalibrateCommand extends BladeCommand {
  @Option(
      names = "--test",
      required = true,
      paramLabel = "FILE",
      description = "The bench test, with its unknowns.")
  Path testFile = Path.of("");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the calibrated blade as bladedyn YAML.")
  @Nullable Path output;

  @Option(
      names = "--measurements",
      description =
          "In CSV or JSON, print the measurements before and after, and not the unknowns.")
  boolean measurements;

  @Option(
      names = "--check",
      paramLabel = "PERCENT",
      description =
          "Fit nothing, but check that each measurement is within this of the blade's value. Exit"
              + " with 1 if one is not.")
  @Nullable Double tolerance;

  @Mixin ReportOption report = new ReportOption();

  @Override
  void execute() {
    report.check(file, testFile, output);
    refuseWith("--output", output, "--check, which fits nothing", tolerance);
    refuseToOverwrite(file, output);
    refuseToOverwrite(testFile, output);
    BladeDescription description = read();
    Blade blade = toBlade(description);
    BenchTest test = BladeFiles.readBenchTest(testFile, blade);
    Double percent = tolerance;
    if (percent != null) {
      double share =
          Require.check(percent > 0 && percent < 100, "--check", percent, "between 0 and 100")
              / 100;
      printCheck(blade, blaming(testFile, () -> QualityCheck.of(blade, test, share)), percent);
      return;
    }
    Optional<Layup> layup =
        description.layup().filter(own -> fromLayup || description.table().isEmpty());
    Calibration fit =
        blaming(
            testFile,
            () ->
                layup
                    .map(own -> new Calibrator().calibrate(own, sectionIntegrator(), test))
                    .orElseGet(() -> new Calibrator().calibrate(blade, test)));
    warn(fit.warnings());
    if (output != null) {
      write(calibrated(description, fit, test), output);
      if (description.variants().values().stream().anyMatch(own -> own.structure().isPresent())) {
        warn("a blade with its own table of properties is written as it was, and is not fitted");
      }
    }
    write(
        report,
        blade.name(),
        file,
        page -> CalibrationChapters.fit(page, blade, fit, estimates(fit), comparisons(fit)));
    if (format == Format.TABLE || !measurements) {
      print(estimates(fit));
    }
    if (format == Format.TABLE || measurements) {
      print(comparisons(fit));
    }
  }

  /** A layup stays a layup alone if it gives the calibrated blade. */
  private BladeDescription calibrated(
      BladeDescription description, Calibration fit, BenchTest test) {
    BladeDescription relaid = fit.layup().map(description::withLayup).orElse(description);
    boolean enough =
        description.table().isEmpty()
            && integrator == Integrator.THIN_WALLED
            && test.unknowns().stream().noneMatch(unknown -> unknown.kind().isOfSections());
    return enough ? relaid : relaid.withTable(fit.blade());
  }

  private Table estimates(Calibration fit) {
    return Table.of(fit.estimates())
        .column("parameter", one -> one.unknown().name())
        .column("value", one -> figure(one.value(), one.unknown().kind().unit(), 4))
        .column(
            "standard_error",
            one ->
                one.standardError().isPresent()
                    ? figure(one.standardError().getAsDouble(), one.unknown().kind().unit(), 2)
                    : Table.BLANK)
        .column("unit", one -> shown(one.unknown().kind().unit()))
        .build("Calibrated " + summary(fit.blade()));
  }

  private static Table comparisons(Calibration fit) {
    String chiSquare = "Chi-square " + Decimals.rounded(fit.chiSquare(), 3);
    return Table.of(fit.comparisons())
        .column("measurement", Comparison::name)
        .column("unit", row -> shown(row.unit()))
        .column("measured", row -> figure(row.measured().value(), row.unit(), 4))
        .column("uncertainty", row -> figure(row.measured().uncertainty(), row.unit(), 2))
        .column("before", row -> figure(row.before(), row.unit(), 4))
        .column("after", row -> figure(row.after(), row.unit(), 4))
        .column("before_error_percent", row -> excess(row.before(), row.measured().value()))
        .column("after_error_percent", row -> excess(row.after(), row.measured().value()))
        .build("", chiSquare + " for " + fit.degreesOfFreedom() + " degrees of freedom");
  }

  private void printCheck(Blade blade, QualityCheck check, double percent) {
    warn(check.warnings());
    Table items =
        Table.of(check.items())
            .column("measurement", QualityCheck.Item::name)
            .column("unit", item -> shown(item.unit()))
            .column("measured", item -> figure(item.measured().value(), item.unit(), 4))
            .column("uncertainty", item -> figure(item.measured().uncertainty(), item.unit(), 2))
            .column("specified", item -> figure(item.specified(), item.unit(), 4))
            .column("deviation_percent", item -> excess(item.measured().value(), item.specified()))
            .column("verdict", item -> spelled(item.verdict()))
            .build("Specified " + summary(blade));
    print(items);
    String limit = Decimals.brief(percent) + " % of its specification";
    if (check.verdict() == QualityCheck.Verdict.UNCLEAR) {
      warn("some measurements are too uncertain to show that the blade is within " + limit);
    }
    write(
        report,
        blade.name(),
        file,
        page -> CalibrationChapters.check(page, blade, check, percent, items));
    if (check.verdict() == QualityCheck.Verdict.FAIL) {
      throw new SolutionException("the blade is not within " + limit);
    }
  }

  /** Angles are shown in degrees. */
  private static Unit shown(String unit) {
    return unit.equals("rad") ? Unit.DEGREE : Unit.written(unit);
  }

  private static Object excess(double value, double base) {
    return base == 0 ? Table.BLANK : (Object) (100 * (value / base - 1));
  }

  private static Quantity figure(double value, String unit, int digits) {
    return new Quantity(unit.equals("rad") ? value / Units.DEGREE : value, shown(unit), digits);
  }
}
