package io.github.bladedyn.cli.internal.commands;

import static io.github.bladedyn.cli.internal.options.OptionChecks.refuseToOverwrite;

import io.github.bladedyn.SolutionException;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.cli.internal.options.ReportOption;
import io.github.bladedyn.cli.internal.options.SimulationOptions;
import io.github.bladedyn.cli.internal.options.UnsteadyWindOptions;
import io.github.bladedyn.cli.internal.options.UnsteadyWindOptions.Case;
import io.github.bladedyn.cli.internal.output.LoadTables;
import io.github.bladedyn.cli.internal.output.report.DecimatedSeries;
import io.github.bladedyn.cli.internal.output.report.SimulationChapters;
import io.github.bladedyn.cli.internal.output.table.Format;
import io.github.bladedyn.cli.internal.output.table.Quantity;
import io.github.bladedyn.cli.internal.output.table.Table;
import io.github.bladedyn.cli.internal.output.table.TableBuilder;
import io.github.bladedyn.cli.internal.output.table.Unit;
import io.github.bladedyn.core.batch.Batch;
import io.github.bladedyn.core.batch.Outcome;
import io.github.bladedyn.core.batch.RunningBatch;
import io.github.bladedyn.core.fatigue.LoadStatistics;
import io.github.bladedyn.dynamics.Channel;
import io.github.bladedyn.dynamics.Clearance;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.dynamics.FlapIntegrator;
import io.github.bladedyn.dynamics.RunSummary;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.LikeWarnings;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.internal.Texts;
import io.github.bladedyn.io.SeriesFiles;
import io.github.bladedyn.series.SampleSink;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "simulate",
    description =
        "Run a rotor in time. One case prints its series as csv or json. As a table, with --output,"
            + " or for several winds or seeds, it prints a summary.",
    footer =
        LoadTables.THRUST_IN_MOTION
            + "%n%nExample:%n  bladedyn simulate examples/pse-turbine.yaml --wind 8,12 --seed 1:2:1"
            + " --free-yaw -o runs")
public final class SimulateCommand extends ControlledCommand {
  /** The longest --duration, and the most in all the cases together, s. */
  private static final double LONGEST = 1e5;

  private static final double LONGEST_IN_ALL = 1e7;

  @Mixin UnsteadyWindOptions unsteady = new UnsteadyWindOptions();
  @Mixin SimulationOptions simulationOptions = new SimulationOptions();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "PATH",
      description = "A CSV file for the series, or for several cases a folder.")
  @Nullable Path output;

  @Option(
      names = "--exponent",
      paramLabel = "M",
      description = "Of the summary's equivalent loads. Default: 10.")
  double exponent = 10;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "For several cases. Default: one for each core.")
  @Nullable Integer threads;

  @Mixin ReportOption report = new ReportOption();

  private record Result(
      Case wind,
      RunSummary summary,
      List<LoadStatistics.Summary> channels,
      @Nullable DecimatedSeries plotted) {
    Object clearance() {
      return summary.leastClearance().<Object>map(Clearance::distance).orElse(Table.BLANK);
    }
  }

  /** One channel of one case. */
  private record Row(Result run, LoadStatistics.Summary loads) {
    Quantity shown(double value) {
      return Quantity.of(value, loads.channel().name());
    }
  }

  @Override
  Set<Topic> topics() {
    Set<Topic> topics = super.topics();
    if (unsteady.isEmpty()) {
      topics.add(Topic.WIND);
    }
    return topics;
  }

  /** The deck's own wind serves as a wind file. */
  @Override
  boolean isGiven(String option) {
    return super.isGiven(option) || (option.equals("--wind-file") && unsteady.isEmpty());
  }

  @Override
  void execute() {
    Require.between("--exponent", exponent, 1, 50);
    report.check(file, unsteady.file, output);
    List<Case> cases = unsteady.cases(file, simulationOptions.duration, this::note);
    limitDuration(cases.size());
    Function<Case, DynamicProblem> inWind = turbineInWind();
    if (cases.get(0).hasOwnShear() && windOptions.shear != null) {
      warn("--shear has no effect, as the wind file has its own");
    }
    Function<Case, DynamicProblem> problems = inWind.andThen(simulationOptions::applyTo);
    FlapIntegrator integrator = modelOptions.integrator();
    boolean printsSeries = cases.size() == 1 && output == null && format != Format.TABLE;
    Function<Case, Optional<Path>> files = files(cases.size());
    DoubleAdder advance = new DoubleAdder();
    List<Outcome<Case, Result>> outcomes =
        runAll(
            cases,
            one -> {
              DynamicProblem problem = problems.apply(one);
              SampleSink paced = pace(problem, advance, cases.size());
              Function<SampleSink, RunSummary> run =
                  sink -> integrator.run(problem, sink.andThen(paced));
              if (printsSeries && report.path == null) {
                return new Result(one, printSeries(problem, run), List.of(), null);
              }
              LoadStatistics statistics = new LoadStatistics(problem.channels(), exponent);
              DecimatedSeries plotted =
                  report.path != null && one.equals(cases.get(0))
                      ? new DecimatedSeries(problem.channels())
                      : null;
              SampleSink seen = plotted == null ? statistics : statistics.andThen(plotted);
              Function<SampleSink, RunSummary> watched = series -> run.apply(series.andThen(seen));
              RunSummary summary =
                  printsSeries
                      ? printSeries(problem, watched)
                      : files
                          .apply(one)
                          .map(path -> SeriesFiles.stream(problem.channels(), path, watched))
                          .orElseGet(() -> run.apply(seen));
              return new Result(one, summary, statistics.finish(), plotted);
            });
    List<Result> done = outcomes.stream().flatMap(outcome -> outcome.result().stream()).toList();
    warn(LikeWarnings.gathered(done.stream().flatMap(run -> run.summary.warnings().stream())));
    if (!done.isEmpty()) {
      DynamicProblem first = problems.apply(done.get(0).wind);
      Table summary = summary(done, first);
      if (!printsSeries) {
        print(summary);
      }
      if (!printsSeries && output == null && done.size() == 1) {
        note("note: --output or --format csv gives the series itself");
      }
      write(
          report,
          first.blade().name(),
          file,
          page -> {
            page.fact(
                    "Cases",
                    done.size() + " of " + cases.size(),
                    done.size() < cases.size() ? "the others failed" : "ended well")
                .fact("Duration", first.duration().orElseThrow(), Unit.SECOND, "of each");
            SimulationChapters.statistics(page, first.channels(), summary);
            DecimatedSeries plotted = done.get(0).plotted;
            if (plotted != null) {
              plotted.draw(
                  page.chapter(cases.size() == 1 ? "Series" : "Series of " + cases.get(0).name()));
            }
          });
    }
    reportFailures(outcomes);
  }

  private void limitDuration(int cases) {
    Double duration = simulationOptions.duration;
    if (duration != null) {
      double most = Math.min(LONGEST, LONGEST_IN_ALL / cases);
      Require.check(
          duration <= most,
          "--duration",
          duration,
          "at most "
              + Decimals.rounded(most, 6)
              + " s"
              + (most < LONGEST ? " for " + cases + " cases" : ""));
    }
  }

  /** A sink that adds the share of its case that has been run to that of all the cases. */
  private SampleSink pace(DynamicProblem problem, DoubleAdder advance, int cases) {
    double duration = problem.duration().orElseThrow();
    double[] told = {0};
    return (time, values) -> {
      if (time - told[0] > duration / 200) {
        advance.add((time - told[0]) / duration);
        told[0] = time;
        progress().report(advance.sum(), cases);
      }
    };
  }

  private RunSummary printSeries(DynamicProblem problem, Function<SampleSink, RunSummary> run) {
    List<List<Double>> rows = new ArrayList<>();
    SampleSink kept =
        (time, values) ->
            rows.add(
                DoubleStream.concat(DoubleStream.of(time), Arrays.stream(values)).boxed().toList());
    progress().yieldToOutput();
    RunSummary summary =
        run.apply(
            format == Format.CSV ? SeriesFiles.csvTo(problem.channels(), line().getOut()) : kept);
    clearance(summary).ifPresent(this::note);
    if (format == Format.JSON) {
      print(
          new Table(
              List.of(),
              Stream.concat(Stream.of("time_s"), problem.channels().stream().map(Channel::name))
                  .toList(),
              rows));
    }
    return summary;
  }

  private Function<Case, Optional<Path>> files(int count) {
    Path target = output;
    if (target == null) {
      return one -> Optional.empty();
    }
    Stream.of(file, unsteady.file, controllerOptions.file().orElse(null), libraryOptions.library)
        .filter(Objects::nonNull)
        .forEach(input -> refuseToOverwrite(input, target));
    if (count == 1 && !Files.isDirectory(target)) {
      return one -> Optional.of(target);
    }
    try {
      Files.createDirectories(target);
    } catch (IOException e) {
      throw new UncheckedIOException(target + ": cannot be made a folder for the cases", e);
    }
    return one -> Optional.of(target.resolve(one.name() + ".csv"));
  }

  /** An interrupt from the terminal cancels the cases, so that none leaves half a file. */
  private <C> List<Outcome<C, Result>> runAll(List<C> cases, Function<C, Result> work) {
    Batch batch = threads == null ? Batch.onAllCores() : Batch.onThreads(threads);
    RunningBatch<C, Result> running = batch.start(cases, work);
    Thread hook =
        new Thread(
            () -> {
              running.cancel();
              var unused = running.await();
            });
    Runtime.getRuntime().addShutdownHook(hook);
    List<Outcome<C, Result>> outcomes = running.await();
    if (outcomes.stream().anyMatch(Outcome::isCancelled)) {
      throw new SolutionException("the run was cancelled");
    }
    Runtime.getRuntime().removeShutdownHook(hook);
    return outcomes;
  }

  private Table summary(List<Result> done, DynamicProblem first) {
    List<Row> rows = new ArrayList<>();
    done.forEach(run -> run.channels.forEach(loads -> rows.add(new Row(run, loads))));
    List<String> title = new ArrayList<>(title(first));
    LoadTables.whichThrust(first.channels()).ifPresent(title::add);
    if (unsteady.file != null) {
      title.add(
          "the wind is that of "
              + Texts.oneLine(unsteady.file.toString())
              + (done.get(0).wind.hasOwnShear() ? ", with its own shear" : ""));
    }
    title.add(
        Decimals.brief(first.duration().orElseThrow())
            + " s"
            + (first.controller().isPresent()
                ? " under a controller"
                : done.size() == 1 ? " at " + units.show(first.point()) : "")
            + "; del is the equivalent range at 1 Hz, with half cycles as 0.5");
    TableBuilder<Row> table =
        Table.of(rows)
            .column("wind_m_s", row -> row.run.wind.mean())
            .column("seed", row -> Objects.requireNonNullElse(row.run.wind.seed(), Table.BLANK))
            .column("channel", row -> new Quantity.Name(row.loads.channel().name()))
            .asKeys()
            .column("mean", row -> row.shown(row.loads.statistics().mean()))
            .column("std", row -> row.shown(row.loads.statistics().standardDeviation()))
            .column("min", row -> row.shown(row.loads.statistics().min()))
            .column("max", row -> row.shown(row.loads.statistics().max()))
            .column("exponent", row -> new Quantity(exponent, Unit.NONE, 5))
            .column("del", row -> row.shown(row.loads.equivalentLoad()));
    boolean blank = done.stream().allMatch(run -> run.summary.leastClearance().isEmpty());
    return (blank && format == Format.TABLE
            ? table
            : table.column("clearance_m", row -> row.run.clearance()))
        .build(title);
  }

  /** The last failure ends the command, and so sets its exit code. */
  private void reportFailures(List<Outcome<Case, Result>> outcomes) {
    List<Throwable> failures =
        outcomes.stream().flatMap(outcome -> outcome.failure().stream()).toList();
    if (failures.isEmpty()) {
      return;
    }
    boolean allAlike =
        failures.size() == outcomes.size()
            && failures.stream().map(Throwable::toString).distinct().count() == 1;
    if (allAlike && failures.get(0) instanceof RuntimeException only) {
      throw only;
    }
    for (Outcome<Case, Result> outcome : outcomes) {
      outcome
          .failure()
          .map(
              failure ->
                  failure instanceof OutOfMemoryError ? NO_MEMORY : "" + failure.getMessage())
          .ifPresent(cause -> note("error: " + outcome.input().name() + ": " + cause));
    }
    throw new SolutionException(failures.size() + " of " + outcomes.size() + " cases failed");
  }
}
