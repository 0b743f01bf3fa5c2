package io.github.bladedyn.cli.internal.commands;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.Layup;
import io.github.bladedyn.blade.LayupStation;
import io.github.bladedyn.blade.Station;
import io.github.bladedyn.cli.internal.options.CriterionOption;
import io.github.bladedyn.cli.internal.options.LoadCaseOptions;
import io.github.bladedyn.cli.internal.options.MountingOptions;
import io.github.bladedyn.cli.internal.options.NumberList;
import io.github.bladedyn.cli.internal.output.BeamStateColumns;
import io.github.bladedyn.cli.internal.output.PlyTable;
import io.github.bladedyn.cli.internal.output.table.Table;
import io.github.bladedyn.core.section.StressRecovery;
import io.github.bladedyn.core.statics.Deflection;
import io.github.bladedyn.core.statics.StaticSolver;
import io.github.bladedyn.internal.Lists;
import io.github.bladedyn.load.LoadCase;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.section.SectionLoads;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "deflect",
    description =
        "Print the static deflection and internal loads, in the blade's axes. The blade is at rest"
            + " and weightless unless the load case or an option says otherwise.",
    footer = "%nExample:%n  bladedyn deflect examples/pse-33m.yaml --load parked --large")
public final class DeflectCommand extends BladeCommand {
  @Mixin LoadCaseOptions loadOptions = new LoadCaseOptions();

  @Option(names = "--large", description = "Use large-deflection theory, and not linear theory.")
  boolean large;

  @Option(
      names = "--rpm",
      paramLabel = "RPM",
      description = "Rotor speed. Default: the load case's, or 0.")
  @Nullable Double rpm;

  @Mixin MountingOptions mountingOptions = new MountingOptions();

  @Option(
      names = "--span-fractions",
      paramLabel = "LIST",
      description = "Print at these fractions of the length, such as 0,0.5,1 or 0:1:0.1.")
  @Nullable String fractions;

  @Option(
      names = "--plies",
      description =
          "Print the strains and stresses of the layers at each station of the layup instead.")
  boolean plies;

  @Mixin CriterionOption margins = new CriterionOption();

  @Override
  void execute() {
    boolean stresses = plies || margins.criterion().isPresent();
    if (stresses && (integrator != Integrator.THIN_WALLED || fractions != null)) {
      throw new InvalidInputException(
          "--plies", "are those of the layup's own stations, by the thin-walled integrator");
    }
    fromLayup |= stresses;
    BladeDescription description = read();
    if (!loadOptions.isGiven() && rpm == null) {
      throw new InvalidInputException(
          "loads", "give --tip-force, --rpm or --load; " + LoadCaseOptions.known(description));
    }
    ModalProblem mounted =
        mountingOptions.problem(
            loadOptions.applyTo(description.atRotorSpeed(0)), toBlade(description), rpm);
    Blade blade = mounted.blade();
    LoadCase loads = loadOptions.loads(description, mounted);
    if (loadOptions.named(description).isEmpty() && rpm == null && description.rotorSpeed() > 0) {
      note("note: the blade is at rest; --rpm turns it");
    }
    Deflection bent =
        (large ? StaticSolver.largeDeflection() : StaticSolver.linear()).solve(blade, loads);
    warn(bent.warnings());
    if (!large && !bent.warnings().isEmpty()) {
      note("note: --large uses large-deflection theory");
    }
    print(stresses ? plies(description.layup().orElseThrow(), bent) : shape(mounted, bent));
  }

  private Table shape(ModalProblem mounted, Deflection bent) {
    Blade blade = mounted.blade();
    String theory = (large ? "Large-deflection" : "Linear") + " theory";
    return Table.of(
            fractions == null
                ? spans(blade)
                : NumberList.spans("--span-fractions", fractions, blade))
        .column("span_m", span -> span)
        .columns(
            BeamStateColumns.OF_A_DEFLECTION, span -> span == 0 ? bent.atRoot() : bent.at(span))
        .build(Lists.plus(title(mounted), theory + "; the loads at span 0 are those on the hub"));
  }

  /** Each station, with more between those that are over a tenth of the length apart. */
  private static List<Double> spans(Blade blade) {
    List<Double> spans = new ArrayList<>(List.of(0.0));
    for (Station station : blade.stations()) {
      double last = spans.get(spans.size() - 1);
      int parts =
          station.span() > last
              ? (int) Math.max(1, Math.ceil(10 * (station.span() - last) / blade.length() - 1e-9))
              : 0;
      for (int i = parts - 1; i >= 0; i--) {
        spans.add(station.span() - (station.span() - last) * i / parts);
      }
    }
    return spans;
  }

  private Table plies(Layup layup, Deflection bent) {
    PlyTable table = new PlyTable(margins.criterion());
    List<SectionLoads> loads = bent.sectionLoadsAtStations(layup);
    for (int i = 0; i < loads.size(); i++) {
      LayupStation station = layup.stations().get(i);
      StressRecovery recovery = StressRecovery.of(station.section());
      warn(recovery.warnings());
      table.add(station.span(), recovery.envelopes(loads.get(i)));
    }
    return table.build();
  }
}
