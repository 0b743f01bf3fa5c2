package io.github.bladedyn.cli.internal.commands;

import static io.github.bladedyn.Units.RPM;
import static io.github.bladedyn.cli.internal.options.OptionChecks.blaming;
import static io.github.bladedyn.cli.internal.options.OptionChecks.refuseTogether;

import io.github.bladedyn.InvalidFileException;
import io.github.bladedyn.SolutionException;
import io.github.bladedyn.aero.trade.StallFlutter;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.cli.internal.options.MountingOptions;
import io.github.bladedyn.cli.internal.options.NumberList;
import io.github.bladedyn.cli.internal.output.table.Table;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Require;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "flutter",
    description =
        "Print a blade's stall-flutter index, its reduced velocity, against a limit. For the"
            + " damping of each mode and the true flutter speed, use stability.",
    footer = "%nExample:%n  bladedyn flutter examples/pse-33m.yaml --tip-speed 54")
public final class FlutterCommand extends BladeCommand {
  @Option(
      names = "--rpm",
      paramLabel = "LIST",
      description = "Rotor speeds. Default: the file's greatest.")
  @Nullable String rpms;

  @Option(
      names = "--tip-speed",
      paramLabel = "LIST",
      description = "Tip speeds in m/s, in place of --rpm.")
  @Nullable String tipSpeeds;

  @Option(
      names = "--limit",
      paramLabel = "VALUE",
      description =
          "Exit with 1 if the reduced velocity is over this. Default: only warn above 1.5.")
  @Nullable Double limit;

  @Option(
      names = "--chord",
      paramLabel = "M",
      description = "The chord at 75 %% of the radius. Default: the file's.")
  @Nullable Double chord;

  @Mixin MountingOptions mountingOptions = new MountingOptions();

  @Override
  void execute() {
    refuseTogether("--rpm and --tip-speed", rpms, tipSpeeds);
    double most = limit == null ? StallFlutter.USUAL_LIMIT : Require.positive("--limit", limit);
    BladeDescription description = read();
    Blade blade = mountingOptions.applyTo(toBlade(description));
    List<Double> speeds = speeds(description, blade.sweptRadius());
    StallFlutter flutter = flutter(description, blade);
    warn(flutter.warnings());
    double greatest = flutter.greatestSpeed(most);
    print(
        Table.of(speeds)
            .column("rpm", speed -> speed / RPM)
            .column("tip_speed_m_s", speed -> speed * blade.sweptRadius())
            .column("torsion_hz", speed -> flutter.torsionFrequencyHz())
            .column("chord_m", speed -> flutter.chord())
            .column("reduced_velocity", speed -> flutter.reducedVelocity(speed))
            .column("limit", speed -> most)
            .column("greatest_rpm", speed -> greatest / RPM)
            .column("verdict", speed -> speed > greatest ? "fail" : "pass")
            .build(summary(blade)));
    conclude(
        "The index is a rule of thumb. The command 'stability' gives the damping of each mode and"
            + " the true flutter speed.");
    if (Collections.max(speeds) > greatest) {
      String over =
          "the reduced velocity is over "
              + Decimals.brief(most)
              + " above "
              + Decimals.rounded(greatest / RPM, 4)
              + " rpm";
      if (limit != null) {
        throw new SolutionException(over);
      }
      warn(over);
    }
  }

  private List<Double> speeds(BladeDescription description, double radius) {
    if (rpms != null) {
      return NumberList.parse("--rpm", rpms, (name, rpm) -> Require.nonNegative(name, rpm) * RPM);
    }
    if (tipSpeeds != null) {
      return NumberList.parse(
          "--tip-speed", tipSpeeds, (name, tip) -> Require.nonNegative(name, tip) / radius);
    }
    double speed = description.greatestRotorSpeed();
    if (speed == 0) {
      throw new InvalidFileException(
          file, 0, "rotor_speed", "is not given; add it, or give --rpm or --tip-speed");
    }
    return List.of(speed);
  }

  private StallFlutter flutter(BladeDescription description, Blade blade) {
    if (chord != null) {
      double given = Require.positive("--chord", chord);
      return blaming(file, () -> StallFlutter.of(blade, given));
    }
    return blaming(file, () -> StallFlutter.of(blade, description.aeroStations()));
  }
}
