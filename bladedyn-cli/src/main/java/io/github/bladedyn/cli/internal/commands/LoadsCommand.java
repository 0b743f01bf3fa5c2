package io.github.bladedyn.cli.internal.commands;

import static io.github.bladedyn.Units.DEGREE;
import static io.github.bladedyn.cli.internal.options.OptionChecks.refuseTogether;

import io.github.bladedyn.cli.internal.options.NumberList;
import io.github.bladedyn.cli.internal.options.SimulationOptions;
import io.github.bladedyn.cli.internal.output.LoadTables;
import io.github.bladedyn.cli.internal.output.table.Column;
import io.github.bladedyn.cli.internal.output.table.Format;
import io.github.bladedyn.cli.internal.output.table.Quantity;
import io.github.bladedyn.cli.internal.output.table.Table;
import io.github.bladedyn.cli.internal.output.table.TableBuilder;
import io.github.bladedyn.cli.internal.output.table.Unit;
import io.github.bladedyn.dynamics.BladeQuantity;
import io.github.bladedyn.dynamics.Channel;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.dynamics.Harmonic;
import io.github.bladedyn.dynamics.PeriodicLoads;
import io.github.bladedyn.dynamics.RotorQuantity;
import io.github.bladedyn.dynamics.YawMotion;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Require;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "loads",
    description = "Print the periodic deflection and loads of a blade around one revolution.",
    footer =
        LoadTables.THRUST_IN_MOTION
            + "%n%nExample:%n  bladedyn loads examples/pse-turbine.yaml --wind 10 --shadow strip"
            + " --harmonics 3")
public final class LoadsCommand extends UnsteadyCommand {
  /** FLAP's quantities come first among those of a blade. */
  private static final int NINE = 9;

  @Option(
      names = "--wind",
      required = true,
      paramLabel = "M/S",
      description = "The wind speed at hub height.")
  double wind;

  @Option(
      names = "--span-fractions",
      paramLabel = "LIST",
      description = "Where to print, from 0 to 1. Default: 0:1:0.1.")
  @Nullable String fractions;

  @Option(
      names = "--azimuths",
      paramLabel = "LIST",
      description = "When to print, in degrees from up. Default: 0:350:10.")
  @Nullable String azimuths;

  @Option(
      names = "--harmonics",
      paramLabel = "N",
      description = "Print the mean and the first N harmonics instead.")
  @Nullable Integer harmonics;

  @Option(
      names = "--channels",
      split = ",",
      paramLabel = "NAME",
      description = "Print these channels, as for simulate, instead of those along the span.")
  List<String> names = new ArrayList<>();

  @Option(
      names = "--yaw-rate",
      paramLabel = "DEG/S",
      description = "A steady rate at which the nacelle passes its yaw.")
  double yawRate;

  /** The channels of one row: those at a span, or the named ones, for which the span is NaN. */
  private record Group(double span, List<Channel> channels) {
    static Group at(double span, List<BladeQuantity> quantities) {
      return new Group(span, quantities.stream().map(one -> Channel.at(span, one)).toList());
    }
  }

  @Override
  boolean followsEachBlade() {
    return true;
  }

  @Override
  void execute() {
    refuseTogether("--azimuths, --harmonics", azimuths, harmonics);
    refuseTogether("--span-fractions, --channels", fractions, names.isEmpty() ? null : names);
    List<Double> angles =
        NumberList.parse("--azimuths", Objects.requireNonNullElse(azimuths, "0:350:10"));
    DynamicProblem problem =
        problems(read()).apply(wind).withYawMotion(YawMotion.steady(yawRate * DEGREE));
    List<BladeQuantity> quantities =
        Stream.of(BladeQuantity.values())
            .filter(quantity -> quantity != BladeQuantity.STRAIN)
            .limit(format == Format.TABLE ? NINE : Long.MAX_VALUE)
            .toList();
    List<Double> spans =
        NumberList.spans(
            "--span-fractions", Objects.requireNonNullElse(fractions, "0:1:0.1"), problem.blade());
    List<Group> groups =
        names.isEmpty()
            ? spans.stream().map(span -> Group.at(span, quantities)).toList()
            : List.of(new Group(Double.NaN, SimulationOptions.channels(names)));
    if (harmonics == null) {
      NumberList.limitProduct("--azimuths, --span-fractions", "rows", angles.size(), groups.size());
    }
    NumberList.limitProduct(
        harmonics == null ? "--span-fractions, --format" : "--span-fractions, --harmonics",
        harmonics == null ? "channels" : "rows",
        groups.size(),
        groups.get(0).channels.size(),
        harmonics == null ? 1 : 1 + (int) Require.between("--harmonics", harmonics, 0, 24));
    List<Channel> totals =
        Stream.of(RotorQuantity.POWER, RotorQuantity.THRUST, RotorQuantity.AERO_THRUST)
            .map(Channel::of)
            .toList();
    Stream<Channel> shown = groups.stream().flatMap(group -> group.channels.stream());
    List<Channel> recorded = Stream.concat(shown, totals.stream()).distinct().toList();
    PeriodicLoads loads = modelOptions.integrator().periodic(problem.recording(recorded));
    warn(loads.summary().warnings());
    List<String> title = new ArrayList<>(title(problem));
    title.add(
        units.show(problem.point())
            + ": "
            + Decimals.rounded(loads.mean(totals.get(0)) / 1000, 5)
            + " kW, thrust with weight "
            + units.show(loads.mean(totals.get(1)) / 1000, Unit.KILONEWTON, 5)
            + ", aerodynamic thrust "
            + units.show(loads.mean(totals.get(2)) / 1000, Unit.KILONEWTON, 5));
    LoadTables.whichThrust(groups.get(0).channels).ifPresent(title::add);
    clearance(loads.summary()).ifPresent(format == Format.TABLE ? title::add : this::note);
    TableBuilder<?> table =
        harmonics == null ? around(loads, groups, angles) : harmonics(loads, groups, harmonics);
    print(table.build(title));
  }

  private TableBuilder<?> around(PeriodicLoads loads, List<Group> groups, List<Double> angles) {
    record Row(double angle, Group group) {}
    List<Row> rows = new ArrayList<>();
    angles.forEach(angle -> groups.forEach(group -> rows.add(new Row(angle, group))));
    TableBuilder<Row> table =
        Table.of(rows).column("azimuth_deg", Row::angle).columns(place(), Row::group).asKeys();
    List<Channel> first = groups.get(0).channels;
    for (int i = 0; i < first.size(); i++) {
      int index = i;
      table.column(
          heading(first.get(i)),
          row -> loads.at(row.group.channels.get(index), row.angle * DEGREE));
    }
    return table;
  }

  private TableBuilder<?> harmonics(PeriodicLoads loads, List<Group> groups, int highest) {
    record Row(Group group, String name, int order, Harmonic part) {}
    List<Row> rows = new ArrayList<>();
    for (Group group : groups) {
      for (Channel channel : group.channels) {
        for (int order = 0; order <= highest; order++) {
          rows.add(new Row(group, heading(channel), order, loads.harmonic(channel, order)));
        }
      }
    }
    return Table.of(rows)
        .columns(place(), Row::group)
        .column("quantity", row -> new Quantity.Name(row.name))
        .column("harmonic", Row::order)
        .column("cosine", row -> Quantity.of(row.part.cosine(), row.name))
        .column("sine", row -> Quantity.of(row.part.sine(), row.name))
        .column("amplitude", row -> Quantity.of(row.part.amplitude(), row.name))
        .column("phase_deg", row -> row.part.phase() / DEGREE);
  }

  /** Along the span, the place has a column of its own. A named channel holds it in its name. */
  private List<Column<Group>> place() {
    return names.isEmpty() ? List.of(new Column<>("span_m", Group::span)) : List.of();
  }

  private String heading(Channel channel) {
    return names.isEmpty() ? channel.bladeQuantity().orElseThrow().heading() : channel.name();
  }
}
