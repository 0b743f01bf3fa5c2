package io.github.bladedyn.examples.spark;

import io.github.bladedyn.aero.inflow.BladeElementMomentum;
import io.github.bladedyn.aero.performance.PowerCurve;
import io.github.bladedyn.aero.wind.KaimalTurbulence;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.core.climate.WindClimate;
import io.github.bladedyn.core.section.ThinWalledIntegrator;
import io.github.bladedyn.dynamics.Channel;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.io.BladeFiles;
import io.github.bladedyn.rotor.OperatingPoint;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The driver: reads the options and the turbine, has Spark run the cases, and reports. */
@Command(
    name = "bladedyn-spark",
    description = "Runs turbulent load cases on Spark, and reduces them to equivalent loads.",
    showDefaultValues = true,
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class Main implements Callable<Integer> {
  static final int BAD_INPUT = 2;
  static final int NO_SOLUTION = 3;

  @Parameters(index = "0", paramLabel = "TURBINE", description = "The turbine's file.")
  Path file;

  @Parameters(index = "1", paramLabel = "FOLDER", description = "Where the tables go.")
  Path folder;

  @Option(names = "--winds", split = ",", required = true, description = "Mean winds, m/s.")
  List<Double> winds;

  @Option(names = "--seeds", description = "The number of seeds at each wind.")
  int seeds = 6;

  @Option(names = "--duration", description = "The length of a case, s.")
  double duration = 600;

  @Option(names = "--turbulence", description = "The reference intensity of IEC 61400-1.")
  double turbulence = 0.14;

  @Option(
      names = "--channels",
      split = ",",
      defaultValue = "root_flap_moment_nm,root_edge_moment_nm",
      description = "The loads to count.")
  List<String> channels;

  @Option(names = "--exponent", description = "The exponent of the S-N curve.")
  double exponent = 10;

  @Option(names = "--mean-wind", description = "The site's annual mean wind, m/s.")
  double meanWind = 8;

  @Option(names = "--shape", description = "The site's Weibull shape.")
  double shape = 2;

  @Option(names = "--years", description = "The length of the life.")
  double years = 20;

  @Option(names = "--cycles", description = "The number of cycles of the lifetime load.")
  double cycles = 1e7;

  @Option(names = "--help", usageHelp = true, description = "Shows this text.")
  boolean help;

  public static void main(String[] args) {
    int status = command().execute(args);
    // A cluster manager may take any call of exit for a failure.
    if (status != 0) {
      System.exit(status);
    }
  }

  static CommandLine command() {
    return new CommandLine(new Main())
        .setExecutionExceptionHandler(
            (fault, command, parsed) -> {
              if (!(fault instanceof IllegalArgumentException)) {
                throw fault;
              }
              command.getErr().println(fault.getMessage());
              return BAD_INPUT;
            });
  }

  @Override
  public Integer call() throws IOException {
    List<WindCase> cases = WindCase.grid(winds, seeds);
    Reduction reduction =
        new Reduction(exponent, WindClimate.weibull(meanWind, shape), years, cycles);
    BladeDescription description = BladeFiles.read(file);
    DynamicProblem turbine = sharedProblem(description);
    Simulator simulator =
        new Simulator(
            turbine, PowerCurve.of(description), KaimalTurbulence.normal(turbulence), exponent);
    Tables tables = new Tables(folder);

    List<CaseResult> results;
    try (JavaSparkContext spark = new JavaSparkContext(new SparkConf())) {
      results = SparkBatch.run(spark, simulator, cases);
    }

    List<String> names = turbine.channels().stream().map(Channel::name).toList();
    tables.writeCases(results, names);
    tables.writeWinds(results, names, reduction);
    tables.writeLifetime(results, names, reduction);
    return report(results);
  }

  private DynamicProblem sharedProblem(BladeDescription turbine) {
    Blade blade = turbine.toBlade(new ThinWalledIntegrator());
    blade.warnings().forEach(warning -> System.err.println("warning: " + warning));
    return DynamicProblem.of(turbine, blade, OperatingPoint.inWind(0), new BladeElementMomentum())
        .lasting(duration)
        .recording(channels.stream().map(Channel::named).toList());
  }

  private static int report(List<CaseResult> results) {
    List<CaseResult> failed = results.stream().filter(CaseResult::failed).toList();
    failed.forEach(result -> System.err.println(result.input() + ": " + result.failure()));
    System.err.printf(
        "%d cases: %d with warnings, %d with no solution%n",
        results.size(),
        results.stream().filter(result -> !result.warnings().isEmpty()).count(),
        failed.size());
    return failed.isEmpty() ? 0 : NO_SOLUTION;
  }
}
