package io.github.bladedyn.cli.internal.options;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.Units;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.control.Control;
import io.github.bladedyn.core.campbell.RotorBands;
import io.github.bladedyn.internal.Require;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Options for a tower's modes, and their margins from the rotor's bands. */
public final class TowerModeOptions {
  public static final List<String> NAMES =
      List.of("--gravity", "--least-rpm", "--blades", "--margins");

  @Option(
      names = "--gravity",
      paramLabel = "M/S2",
      description = "On a tower. Default: the file's, 0 for a BModes deck, or else 9.80665.")
  @Nullable Double gravity;

  @Option(
      names = "--least-rpm",
      paramLabel = "RPM",
      description =
          "For a tower's margins, from this speed up to --rpm. Default: the range of the file's"
              + " control.")
  @Nullable Double leastRpm;

  @Option(
      names = "--blades",
      paramLabel = "N",
      description = "For the margins of a tower whose file has no rotor. Default: 3.")
  @Nullable
  public Integer blades;

  @Option(
      names = "--margins",
      description = "Print only a tower's margins from 1P and blade passing.")
  public boolean margins;

  /** The gravity that was given, or else another, m/s². */
  public double gravityOr(double other) {
    return gravity == null ? other : Require.nonNegative("--gravity", gravity);
  }

  /** The bands of the options, or else of a turbine; empty if no speed is known. */
  public Optional<RotorBands> bands(@Nullable BladeDescription turbine, SpeedOptions point) {
    Optional<BladeDescription> known = Optional.ofNullable(turbine);
    Optional<Control> control =
        known.flatMap(BladeDescription::control).filter(own -> point.rpm == null);
    double greatest =
        point.rpm != null
            ? Require.nonNegative("--rpm", point.rpm) * Units.RPM
            : control
                .map(Control::greatestSpeed)
                .orElse(known.map(BladeDescription::rotorSpeed).orElse(0.0));
    if (greatest == 0) {
      if (margins || leastRpm != null || blades != null) {
        throw new InvalidInputException(
            "--rpm", "is needed for margins, above 0, if the file has no rotor speed or control");
      }
      return Optional.empty();
    }
    double least =
        leastRpm != null
            ? Require.nonNegative("--least-rpm", leastRpm) * Units.RPM
            : control.map(Control::leastSpeed).orElse(greatest);
    int count =
        turbine != null
            ? turbine.bladeCount().orElseThrow()
            : Objects.requireNonNullElse(blades, 3);
    return Optional.of(new RotorBands(least, greatest, count));
  }
}
