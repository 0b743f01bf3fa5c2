package io.github.bladedyn.cli.internal.options;

import static io.github.bladedyn.Units.DEGREE;

import io.github.bladedyn.aero.performance.Performance;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.rotor.OperatingPoint;
import io.github.bladedyn.rotor.RotorLoads;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The points and the air of ROSCO's table. The usual points are those of its own examples. */
public final class RoscoTableOptions {
  @Option(
      names = "--tsr",
      paramLabel = "LIST",
      description = "For ROSCO: the tip-speed ratios. Default: 2:14.5:0.5.")
  String ratios = "2:14.5:0.5";

  @Option(
      names = "--pitches",
      paramLabel = "LIST",
      description = "For ROSCO: the pitches, in degrees. Default: -5:30:1.")
  String pitches = "-5:30:1";

  @Option(
      names = "--wind",
      paramLabel = "M/S",
      description = "For ROSCO: the wind of the table. Default: 10.")
  double wind = 10;

  @Option(names = "--flexible", description = "For ROSCO: let the blades bend and twist.")
  public boolean flexible;

  @Mixin public WindOptions windOptions = new WindOptions();

  /** The loads at every point of the table, in some air. */
  public List<RotorLoads> map(Performance performance, OperatingPoint site) {
    return performance.map(
        site.withWindSpeed(Require.positive("--wind", wind)),
        NumberList.parse("--tsr", ratios, Require::positive),
        NumberList.parse(
            "--pitches",
            pitches,
            (name, degrees) -> Require.between(name, degrees, -180, 180) * DEGREE));
  }
}
