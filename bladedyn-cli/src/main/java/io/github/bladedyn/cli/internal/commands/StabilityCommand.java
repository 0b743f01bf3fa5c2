package io.github.bladedyn.cli.internal.commands;

import static io.github.bladedyn.cli.internal.options.OptionChecks.refuseTogether;
import static io.github.bladedyn.cli.internal.options.OptionChecks.refuseWithout;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.SolutionException;
import io.github.bladedyn.Units;
import io.github.bladedyn.aero.performance.PowerCurve;
import io.github.bladedyn.aero.stability.Generator;
import io.github.bladedyn.aero.stability.OperatingMode;
import io.github.bladedyn.aero.stability.StabilitySolver;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.cli.internal.options.NumberList;
import io.github.bladedyn.cli.internal.options.OptionChecks;
import io.github.bladedyn.cli.internal.options.PointLists;
import io.github.bladedyn.cli.internal.options.ReportOption;
import io.github.bladedyn.cli.internal.options.WholeRotorOptions;
import io.github.bladedyn.cli.internal.output.ModesAtPoint;
import io.github.bladedyn.cli.internal.output.PointSetting;
import io.github.bladedyn.cli.internal.output.SpeedSearch;
import io.github.bladedyn.cli.internal.output.StabilityTables;
import io.github.bladedyn.cli.internal.output.StabilityWords;
import io.github.bladedyn.cli.internal.output.html.Chapter;
import io.github.bladedyn.cli.internal.output.html.Page;
import io.github.bladedyn.cli.internal.output.report.StabilityChapters;
import io.github.bladedyn.cli.internal.output.table.Format;
import io.github.bladedyn.cli.internal.output.table.Table;
import io.github.bladedyn.cli.internal.output.table.UnitSystem;
import io.github.bladedyn.control.Control;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Lists;
import io.github.bladedyn.internal.Texts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "stability",
    description =
        "Print the frequency and damping of the modes of a blade or a whole turbine in operation,"
            + " or find its speed of flutter or divergence.",
    modelTransformer = PointLists.class,
    footer =
        "%nExamples:%n  bladedyn stability examples/pse-turbine.yaml --wind 6:18:4 --count 4%n"
            + "  bladedyn stability examples/pse-turbine.yaml --wind 14 --along flap1%n"
            + "  bladedyn stability examples/pse-turbine.yaml --rotor --wind 10%n"
            + "  bladedyn stability examples/goland-wing.yaml --wind 100,150 --find wind")
public final class StabilityCommand extends ManyPointsCommand {
  private static final int CHART_POINTS = 13;
  private static final int USUAL_COUNT = 10;

  /** A search over rotor speed ends by default at so many times the greatest in operation. */
  private static final double OVERSPEED = 3;

  enum Speed {
    WIND,
    RPM
  }

  @Option(
      names = "--wind",
      paramLabel = "LIST",
      description =
          "Speeds at hub height in m/s, such as 11.4 or 3:25:1. Default: cut-in to cut-out, but"
              + " still air for a parked rotor or with --rpm alone.")
  @Nullable String windList;

  @Option(
      names = "--find",
      paramLabel = "SPEED",
      description =
          "wind or rpm: search for flutter and divergence from the first to the last of that list."
              + " Default: cut-in to cut-out, or 1 to 3 times the greatest rotor speed in the rated"
              + " wind.")
  @Nullable Speed find;

  @Option(
      names = "--along",
      paramLabel = "LABEL",
      description =
          "Print the air's damping and the complex shape of a mode, such as edge1, along the span.")
  @Nullable String along;

  @Option(
      names = "--span-fractions",
      paramLabel = "LIST",
      description = "For --along. Default: 0:1:0.05.")
  @Nullable String fractions;

  @Option(
      names = "--count",
      paramLabel = "N",
      description =
          "How many of the lowest modes, up to 40. Torsion 1 is added. Default: 10, or with --rotor"
              + " 4 of each blade.")
  @Nullable Integer count;

  @Option(
      names = "--wake",
      paramLabel = "MODEL",
      description =
          "How the wake answers a vibration: frozen (the default), equilibrium or dynamic.")
  StabilitySolver.Wake wake = StabilitySolver.Wake.FROZEN;

  @Mixin WholeRotorOptions rotor = new WholeRotorOptions();
  @Mixin ReportOption report = new ReportOption();

  /** It is null for one blade. */
  private @Nullable Generator generator;

  @Override
  boolean followsEachBlade() {
    return rotor.whole;
  }

  @Override
  DynamicProblem supported(DynamicProblem still, BladeDescription description) {
    return rotor.applyTo(still, description);
  }

  @Override
  void execute() {
    report.check(file);
    rotor.check();
    refuseTogether("--rotor and --along", rotor.whole ? true : null, along);
    refuseTogether("--find and --along", find, along);
    refuseWithout("--span-fractions", fractions != null, "--along", along != null);
    NumberList.limitProduct(
        "--wind, --rpm, --pitch, --yaw, --azimuth",
        "rows",
        IntStream.concat(
                Stream.of(PointSetting.values()).mapToInt(one -> Math.max(1, given(one).size())),
                IntStream.of(Objects.requireNonNullElse(count, USUAL_COUNT)))
            .toArray());
    StabilitySolver solver = solver();
    BladeDescription description = read();
    generator = rotor.whole ? rotor.generator(description) : null;
    StabilityRuns runs =
        new StabilityRuns(generator == null ? solver : solver.forRotor(generator), this::warn);
    if (generator != null && format != Format.TABLE) {
      note("note: the generator is " + generator);
    }
    if (find == null) {
      sweep(runs, description, setups(description, given(PointSetting.RPM)));
    } else {
      search(runs, description);
    }
  }

  private StabilitySolver solver() {
    StabilitySolver usual = new StabilitySolver().withWake(wake);
    return count == null ? usual : usual.withModes(count);
  }

  private void sweep(StabilityRuns runs, BladeDescription description, List<Setup> setups) {
    List<Double> winds = winds(description, setups.get(0));
    DynamicProblem still = setups.get(0).still();
    Blade blade = still.blade();
    List<Double> spans =
        NumberList.spans(
            "--span-fractions", Objects.requireNonNullElse(fractions, "0:1:0.05"), blade);
    if (along != null) {
      NumberList.limitProduct(
          "--span-fractions and the points", "rows", setups.size(), winds.size(), spans.size());
    }
    List<StabilityRuns.Point> points = new ArrayList<>();
    for (Setup setup : setups) {
      winds.forEach(
          wind ->
              points.add(
                  new StabilityRuns.Point(
                      Decimals.brief(wind) + " m/s" + setup.name(), () -> setup.in(wind))));
    }
    List<ModesAtPoint> solved = runs.sweep(points, progress());
    if (!solved.isEmpty()) {
      warn(StabilityWords.growth(solved, blade.length(), UnitSystem.SI));
      print(table(title(still), solved, spans));
      conclude(
          StabilityWords.verdict(solved, units)
              + (solved.size() < points.size()
                  ? " The points with no steady state are not counted."
                  : ""));
      PointSetting across =
          Collections.max(
              List.of(PointSetting.values()),
              Comparator.comparingInt(
                  one -> one == PointSetting.WIND ? winds.size() : given(one).size()));
      writePage(
          still,
          (page, chapter) -> {
            StabilityChapters.damping(page, chapter, solved, across, blade.length());
            chapter.add("Modes at each point", StabilityTables.modes(List.of(), solved, true));
          });
    }
    if (solved.size() < points.size()) {
      throw new SolutionException(
          (rotor.whole ? "the rotor" : "the blade")
              + " has no steady state at "
              + (points.size() == 1
                  ? points.get(0).name()
                  : (points.size() - solved.size()) + " of " + points.size() + " points"));
    }
  }

  private Table table(List<String> title, List<ModesAtPoint> solved, List<Double> spans) {
    if (along == null) {
      return StabilityTables.modes(title, solved, format == Format.TABLE);
    }
    String label = along.toLowerCase(Locale.ROOT).replaceFirst("[ _-]*(\\d+)$", " $1");
    List<ModesAtPoint> having = solved.stream().filter(at -> at.has(label)).toList();
    if (having.isEmpty()) {
      throw new InvalidInputException(
          "--along",
          Texts.quoted(along)
              + " is not among the modes found, which are "
              + solved.get(0).modes().all().stream()
                  .map(OperatingMode::label)
                  .collect(Collectors.joining(", "))
              + "; --count asks for more");
    }
    solved.stream()
        .filter(at -> !at.has(label))
        .forEach(
            at ->
                warn(
                    label
                        + " is not among the modes at "
                        + StabilityWords.place(at.point(), UnitSystem.SI)));
    return StabilityTables.along(
        having.size() == 1
            ? Lists.plus(
                title, label + " has " + StabilityWords.damping(having.get(0).modes().get(label)))
            : title,
        having,
        label,
        spans,
        format == Format.TABLE);
  }

  private void search(StabilityRuns runs, BladeDescription description) {
    PointSetting searched = find == Speed.WIND ? PointSetting.WIND : PointSetting.RPM;
    for (PointSetting other : PointSetting.values()) {
      if (other != searched && given(other).size() > 1) {
        throw new InvalidInputException(
            other.option, "takes one value in a search over " + searched.words);
      }
    }
    List<Double> range = given(searched);
    // One rotor speed is the greatest in operation, as for other commands.
    if (range.size() > (find == Speed.WIND ? 0 : 1) && !(last(range) > range.get(0))) {
      throw new InvalidInputException(
          searched.option, "must rise from its first value to its last for --find, as in 10,40");
    }
    List<Double> rpms = given(PointSetting.RPM);
    Setup setup = setups(description, rpms.isEmpty() ? rpms : List.of(last(rpms))).get(0);
    if (setup.curve().isEmpty() && range.size() < 2) {
      throw new InvalidInputException(
          searched.option,
          "must give the range to search, such as 10,40, as the rotor stands still");
    }
    Blade blade = setup.still().blade();
    SpeedSearch search =
        find == Speed.WIND ? overWind(runs, description, setup) : overRpm(runs, description, setup);
    print(StabilityTables.limits(title(setup.still()), search));
    String verdict = StabilityWords.verdict(search, units);
    conclude(verdict);
    if (format != Format.TABLE && search.limits().all().isEmpty()) {
      note("note: n" + verdict.substring(1));
    }
    writePage(
        setup.still(),
        (page, chapter) -> {
          StabilityChapters.limits(page, chapter, search);
          double from = searched.of(search.start());
          // A little past the first limit, so that the charts show how it comes about.
          double to =
              search
                  .limits()
                  .lowest()
                  .filter(limit -> !search.isAtStart(limit))
                  .map(
                      limit ->
                          Math.min(
                              from + 1.2 * (limit.speed() - from), search.limits().searchedTo()))
                  .orElse(search.limits().searchedTo());
          List<ModesAtPoint> solved =
              runs.sweep(
                  StabilityRuns.between(
                      from,
                      to,
                      CHART_POINTS,
                      searched,
                      speed ->
                          find == Speed.WIND
                              ? setup.in(speed)
                              : setup.still().at(search.start().atRpm(speed))),
                  progress());
          if (!solved.isEmpty()) {
            StabilityChapters.damping(page, chapter, solved, searched, blade.length());
          }
        });
  }

  private SpeedSearch overWind(StabilityRuns runs, BladeDescription description, Setup setup) {
    controlOptions.requireKnown(description);
    Optional<Control> control = setup.curve().map(PowerCurve::control);
    List<Double> given = given(PointSetting.WIND);
    List<Double> range =
        given.isEmpty()
            ? List.of(control.orElseThrow().cutIn(), control.orElseThrow().cutOut())
            : given;
    return runs.search(
        setup.still(),
        PointSetting.WIND,
        wind -> setup.in(wind).point(),
        range.get(0),
        last(range),
        control.stream().mapToDouble(Control::cutOut).findFirst());
  }

  private SpeedSearch overRpm(StabilityRuns runs, BladeDescription description, Setup setup) {
    List<Double> range = given(PointSetting.RPM);
    if (range.size() > 1) {
      if (controlOptions.hasSchedule()) {
        throw new InvalidInputException(
            "--rpm", "sets the rotor's speed in this search, so give no control or drivetrain");
      }
      DynamicProblem problem = setup.in(winds(description, setup).get(0));
      double greatest =
          description.unreadControl().isPresent() ? 0 : description.greatestRotorSpeed();
      return runs.search(
          problem,
          PointSetting.RPM,
          problem.point()::atRpm,
          range.get(0),
          last(range),
          greatest > 0 ? OptionalDouble.of(greatest / Units.RPM) : OptionalDouble.empty());
    }
    controlOptions.requireKnown(description);
    PowerCurve curve = setup.curve().orElseThrow();
    double wind =
        given(PointSetting.WIND).stream()
            .findFirst()
            .orElseGet(() -> StabilityRuns.ratedWind(curve));
    return runs.overspeed(setup.in(wind), curve.control().greatestSpeed() / Units.RPM, OVERSPEED);
  }

  private static double last(List<Double> values) {
    return values.get(values.size() - 1);
  }

  private List<String> title(DynamicProblem still) {
    List<String> lines =
        List.of(
            summary(still.blade()),
            setting(still.rotor(), still.point()),
            OptionChecks.spelled(wake)
                + " wake, unsteady airfoils: "
                + OptionChecks.spelled(airfoilOption.forStability()));
    return generator == null
        ? lines
        : Lists.plus(lines, StabilityWords.support(still.support(), generator));
  }

  private void writePage(DynamicProblem still, BiConsumer<Page, Chapter> filling) {
    write(
        report,
        still.blade().name(),
        file,
        page ->
            filling.accept(
                page, page.chapter("Stability").say(String.join("; ", title(still)) + ".")));
  }
}
