package io.github.bladedyn.cli.internal.commands;

import static io.github.bladedyn.cli.internal.options.OptionChecks.refuseTogether;
import static io.github.bladedyn.cli.internal.options.OptionChecks.refuseWithout;

import io.github.bladedyn.aero.stability.OperatingMode;
import io.github.bladedyn.aero.stability.OperatingModes;
import io.github.bladedyn.aero.stability.StabilitySolver;
import io.github.bladedyn.blade.BeamState;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.cli.internal.options.LoadCaseOptions;
import io.github.bladedyn.cli.internal.options.NumberList;
import io.github.bladedyn.cli.internal.options.SolverOptions;
import io.github.bladedyn.cli.internal.options.SpeedOptions;
import io.github.bladedyn.cli.internal.options.TowerChoice;
import io.github.bladedyn.cli.internal.options.TowerModeOptions;
import io.github.bladedyn.cli.internal.output.BeamStateColumns;
import io.github.bladedyn.cli.internal.output.StabilityWords;
import io.github.bladedyn.cli.internal.output.TowerMargins;
import io.github.bladedyn.cli.internal.output.report.ModalChapters;
import io.github.bladedyn.cli.internal.output.table.Format;
import io.github.bladedyn.cli.internal.output.table.Table;
import io.github.bladedyn.cli.internal.output.table.TableBuilder;
import io.github.bladedyn.core.campbell.RotorBands;
import io.github.bladedyn.core.modal.TowerModalSolver;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Lists;
import io.github.bladedyn.internal.ModeSearch;
import io.github.bladedyn.internal.Texts;
import io.github.bladedyn.load.LoadCase;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.modal.ModeType;
import io.github.bladedyn.modal.Modes;
import io.github.bladedyn.support.TowerStructure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "modes",
    description = "Print the natural frequencies of a blade or a tower, or their shapes.",
    footer = "%nExample:%n  bladedyn modes examples/pse-scaled.yaml --rpm 69 --count 6")
public final class ModesCommand extends BladeCommand {
  @Mixin SpeedOptions point = new SpeedOptions();

  @Mixin SolverOptions solver = new SolverOptions();

  @Option(
      names = "--shapes",
      paramLabel = "LIST",
      description =
          "Print each shape, at unit modal mass, at these span fractions, such as 0:1:0.1.")
  @Nullable String shapes;

  @Option(
      names = "--deflected",
      description =
          "Take up to 40 modes about the shape that rotation and any --load or --tip-force give,"
              + " with Coriolis forces, in no air.")
  boolean deflected;

  @Mixin LoadCaseOptions loadOptions = new LoadCaseOptions();

  @Mixin TowerChoice choice = new TowerChoice();
  @Mixin TowerModeOptions towerOptions = new TowerModeOptions();

  /** A mode of either solver. */
  private record Shown(
      String label,
      ModeType type,
      double frequencyHz,
      ToDoubleFunction<ModeType> share,
      DoubleFunction<BeamState> shape) {}

  @Override
  void execute() {
    if (choice.tower || hasOnlyTower()) {
      ofTower();
    } else {
      ofBlade();
    }
  }

  private void ofTower() {
    refuse(
        List.of("--deflected", "--solver", "--segments", "--load", "--tip-force"),
        "is for the modes of a blade, and not of a tower");
    refuseTogether("--shapes, --margins", shapes, towerOptions.margins);
    FiledTower filed = FiledTower.read(this, point, choice);
    BladeDescription turbine = filed.turbine();
    if (turbine != null) {
      refuse(List.of("--blades"), "is for a file that has a tower and no rotor");
    }
    double gravity = towerOptions.gravityOr(filed.gravity());
    TowerModalSolver method = new TowerModalSolver().withGravity(gravity);
    Modes modes = method.withModes(solver.count).solve(filed.tower());
    warn(modes.warnings());
    Optional<TowerMargins> margins =
        towerOptions
            .bands(turbine, point)
            .map(bands -> new TowerMargins(beyond(bands, method, filed.tower()), bands));
    margins.ifPresent(found -> warn(found.warnings()));
    if (margins.isPresent()
        && turbine != null
        && turbine.unreadControl().isPresent()
        && !isGiven("--rpm")) {
      warn(
          "the margins are at the file's starting speed, as its controller cannot be read; give"
              + " --least-rpm and --rpm");
    }
    List<String> title =
        List.of(
            filed.summary(),
            "gravity "
                + Decimals.brief(gravity)
                + " m/s2"
                + (turbine == null
                    ? ""
                    : ", rigid rotor on a " + (choice.freeShaft ? "free" : "braked") + " shaft")
                + "; flap is fore-aft, and edge is side to side");
    if (towerOptions.margins) {
      print(margins.orElseThrow().table(title));
    } else if (shapes != null) {
      print(
          shapes(title, shown(modes), NumberList.spans("--shapes", shapes, filed.tower().beam())));
    } else {
      print(frequencies(title, shown(modes)));
      if (margins.isEmpty()) {
        conclude("Give --rpm for the margins from 1P and blade passing.");
      } else if (format == Format.TABLE) {
        print(margins.get().table(List.of("")));
      }
    }
  }

  /** The first mode each way, and all that could lie in a band, however few are shown. */
  private static Modes beyond(RotorBands bands, TowerModalSolver method, TowerStructure tower) {
    return ModeSearch.doubling(200)
        .find(
            4,
            count -> method.withModes(count).solve(tower),
            found ->
                found.find(ModeType.FLAP, 1).isPresent()
                    && found.find(ModeType.EDGE, 1).isPresent()
                    && bands.margins(found.all().get(found.all().size() - 1)).stream()
                        .allMatch(margin -> margin.separation() > 0));
  }

  private void ofBlade() {
    refuse(Lists.plus(TowerModeOptions.NAMES, "--free-shaft"), "has no effect without --tower");
    refuseWithout("--load or --tip-force", loadOptions.isGiven(), "--deflected", deflected);
    BladeDescription description = read();
    ModalProblem problem = point.problem(loadOptions.applyTo(description), toBlade(description));
    List<String> title = title(problem);
    List<Shown> modes;
    if (deflected) {
      LoadCase loads = loadOptions.loads(description, problem);
      modes = aboutDeflection(problem.blade(), loads);
      title =
          Lists.plus(
              title,
              "about the deflected shape"
                  + (loads.name().isEmpty()
                      ? ""
                      : " of the load case " + Texts.quoted(loads.name()))
                  + ", with Coriolis forces, in no air");
    } else {
      modes = natural(problem.lowest(solver.count));
    }
    print(
        shapes == null
            ? frequencies(title, modes)
            : shapes(title, modes, NumberList.spans("--shapes", shapes, problem.blade())));
  }

  private List<Shown> natural(ModalProblem problem) {
    Modes modes = solver.solver().solve(problem);
    warn(modes.warnings());
    return shown(modes);
  }

  private static List<Shown> shown(Modes modes) {
    return modes.all().stream()
        .map(
            mode -> new Shown(mode.label(), mode.type(), mode.frequencyHz(), mode::share, mode::at))
        .toList();
  }

  private List<Shown> aboutDeflection(Blade blade, LoadCase loads) {
    refuse(
        List.of("--solver", "--segments"),
        "cannot be given with --deflected, which has a solver of its own");
    OperatingModes modes = new StabilitySolver().withModes(solver.count).solve(blade, loads);
    warn(modes.warnings());
    modes.all().stream()
        .filter(OperatingMode::grows)
        .forEach(
            mode ->
                warn(
                    "the blade is unstable in this shape: "
                        + mode.label()
                        + " grows, with "
                        + StabilityWords.damping(mode)));
    return modes.all().stream()
        .map(
            mode ->
                new Shown(mode.label(), mode.type(), mode.frequencyHz(), mode::share, mode::realAt))
        .toList();
  }

  private Table frequencies(List<String> title, List<Shown> modes) {
    TableBuilder<Shown> table = Table.of(modes).numbered("mode");
    if (format == Format.TABLE) {
      table.column("label", Shown::label).column("frequency_hz", Shown::frequencyHz);
      return ModalChapters.withShares(
              table, (mode, type) -> mode.share.applyAsDouble(type), ModeType.values())
          .build(title);
    }
    table
        .column("type", Shown::type)
        .column("frequency_hz", Shown::frequencyHz)
        .column("label", Shown::label);
    for (ModeType type : ModeType.values()) {
      // Shares below a billionth are round-off.
      table.column(type + "_share", mode -> Math.rint(1e9 * mode.share.applyAsDouble(type)) / 1e9);
    }
    return table.build(title);
  }

  private static Table shapes(List<String> title, List<Shown> modes, List<Double> spans) {
    record Row(Shown mode, double span) {}
    List<Row> rows = new ArrayList<>();
    modes.forEach(mode -> spans.forEach(span -> rows.add(new Row(mode, span))));
    return Table.of(rows)
        .column("label", row -> row.mode.label())
        .column("frequency_hz", row -> row.mode.frequencyHz())
        .column("span_m", Row::span)
        .columns(BeamStateColumns.OF_A_MODE, row -> row.mode.shape.apply(row.span))
        .build(title);
  }
}
