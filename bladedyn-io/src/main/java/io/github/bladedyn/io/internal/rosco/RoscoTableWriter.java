package io.github.bladedyn.io.internal.rosco;

import static io.github.bladedyn.Units.DEGREE;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.io.export.ExportResult;
import io.github.bladedyn.io.internal.text.Output;
import io.github.bladedyn.rotor.RotorLoads;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * Writes ROSCO's table of Cp, Ct and Cq, with a row for each tip-speed ratio and a column for each
 * pitch. Its library finds each part by counting lines. Its toolbox looks for the words "Pitch
 * angle", "TSR", "Power", "Thrust" and "Torque" on any line, so the title holds no free text.
 */
public final class RoscoTableWriter {
  /** The library reads no more of the line of an axis. */
  private static final int LONGEST_AXIS = 1024;

  private record Point(double ratio, double pitch) {}

  private final Map<Point, RotorLoads> loads = new HashMap<>();
  private final List<Double> ratios;
  private final List<Double> pitches;

  private RoscoTableWriter(List<RotorLoads> map) {
    for (RotorLoads one : map) {
      loads.put(
          new Point(rounded(one.tipSpeedRatio()), rounded(one.point().pitch() / DEGREE)), one);
    }
    ratios = loads.keySet().stream().map(Point::ratio).distinct().sorted().toList();
    pitches = loads.keySet().stream().map(Point::pitch).distinct().sorted().toList();
    if (ratios.size() < 2 || pitches.size() < 2) {
      throw new InvalidInputException(
          "", "ROSCO's table needs at least 2 tip-speed ratios and 2 pitches");
    }
    if (loads.size() != map.size()
        || map.size() != (long) ratios.size() * pitches.size()
        || map.stream().map(one -> one.point().windSpeed()).distinct().count() > 1) {
      throw new InvalidInputException(
          "", "ROSCO's table needs each tip-speed ratio once at each pitch, all in one wind");
    }
  }

  /** Writes a map, whose points may be in any order. */
  public static ExportResult write(List<RotorLoads> map, Path file) {
    RoscoTableWriter writer = new RoscoTableWriter(map);
    RotorLoads first = map.get(0);
    String radius = Decimals.rounded(first.rotor().sweptRadius(), 6);
    Output.write(file, writer.text(first.point().windSpeed(), radius));
    return ExportResult.of(
        List.of(file),
        List.of(
            "in ROSCO's parameter file, set PerfTableSize to %s %s and WE_BladeRadius to %s"
                .formatted(writer.pitches.size(), writer.ratios.size(), radius)));
  }

  private String text(double wind, String radius) {
    return String.join(
        "\n",
        "# Rotor performance for ROSCO, written by bladedyn",
        "# The coefficients are for a radius of " + radius + " m",
        "",
        "# Pitch angle of each column (deg)",
        axis("pitches", pitches),
        "# TSR of each row",
        axis("tip-speed ratios", ratios),
        "# Wind speed (m/s)",
        Decimals.brief(wind),
        matrix("Power", RotorLoads::powerCoefficient),
        matrix("Thrust", RotorLoads::thrustCoefficient),
        matrix("Torque", RotorLoads::torqueCoefficient));
  }

  private static String axis(String name, List<Double> values) {
    String line = values.stream().map(Decimals::brief).collect(Collectors.joining(" "));
    if (line.length() >= LONGEST_AXIS) {
      throw new InvalidInputException(
          name, "do not fit in the " + LONGEST_AXIS + " characters that ROSCO reads; give fewer");
    }
    return line;
  }

  private String matrix(String name, ToDoubleFunction<RotorLoads> coefficient) {
    StringBuilder text = new StringBuilder("\n# " + name + " coefficient\n\n");
    for (double ratio : ratios) {
      for (double pitch : pitches) {
        RotorLoads one = Objects.requireNonNull(loads.get(new Point(ratio, pitch)));
        text.append(String.format(Locale.ROOT, " %10.6f", coefficient.applyAsDouble(one)));
      }
      text.append('\n');
    }
    return text.toString();
  }

  /** A ratio that is worked out from a speed differs in its last digits. */
  private static double rounded(double value) {
    return Math.round(value * 1e6) / 1e6;
  }
}
