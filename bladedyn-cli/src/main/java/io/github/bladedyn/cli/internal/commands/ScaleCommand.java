package io.github.bladedyn.cli.internal.commands;

import static io.github.bladedyn.Units.RPM;
import static io.github.bladedyn.cli.internal.options.OptionChecks.refuseToOverwrite;

import io.github.bladedyn.aero.trade.RotorScaling;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.cli.internal.output.table.Table;
import io.github.bladedyn.control.Control;
import io.github.bladedyn.internal.Require;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "scale",
    description =
        "Scale a rotor to another diameter at the same tip speed, which keeps its frequencies per"
            + " revolution.",
    footer = "%nExample:%n  bladedyn scale examples/pse-scaled.yaml --diameter 33 -o large.yaml")
public final class ScaleCommand extends BladeCommand {
  @Option(
      names = "--diameter",
      required = true,
      paramLabel = "M",
      description = "The new swept diameter.")
  double diameter;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the scaled rotor as bladedyn YAML.")
  @Nullable Path output;

  @Override
  boolean followsEachBlade() {
    return true;
  }

  @Override
  void execute() {
    Require.positive("--diameter", diameter);
    refuseToOverwrite(file, output);
    BladeDescription read = read();
    Blade blade = toBlade(read);
    BladeDescription given = fromLayup && read.table().isPresent() ? read.withTable(blade) : read;
    RotorScaling scaling = RotorScaling.by(diameter / (2 * blade.sweptRadius()));
    BladeDescription scaled = scaling.apply(given);
    warn("gravity and the Reynolds number do not scale");
    write(scaled, output);
    print(
        new Table(
            List.of(summary(blade)),
            List.of("rotor", "diameter_m", "blade_length_m", "blade_mass_kg", "rpm"),
            List.of(row("given", given, blade), row("scaled", scaled, scaling.apply(blade)))));
  }

  private static List<Object> row(String name, BladeDescription rotor, Blade blade) {
    return List.of(
        name,
        2 * blade.sweptRadius(),
        blade.length(),
        blade.mass(),
        rotor.control().map(Control::greatestSpeed).orElse(rotor.rotorSpeed()) / RPM);
  }
}
