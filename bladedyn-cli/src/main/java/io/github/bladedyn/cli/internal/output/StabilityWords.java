package io.github.bladedyn.cli.internal.output;

import io.github.bladedyn.aero.stability.Generator;
import io.github.bladedyn.aero.stability.Instability;
import io.github.bladedyn.aero.stability.OperatingMode;
import io.github.bladedyn.cli.internal.output.table.Unit;
import io.github.bladedyn.cli.internal.output.table.UnitSystem;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.rotor.OperatingPoint;
import io.github.bladedyn.support.Support;
import io.github.bladedyn.support.TowerStructure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The sentences that tell of a blade's stability, for a terminal or a page. */
public final class StabilityWords {
  /** The air's damping is read at the middle of so many parts of the span. */
  private static final int PARTS = 400;

  /** A stretch that feeds a mode with under this share of the whole is not named. */
  private static final double NOTABLE = 0.05;

  private StabilityWords() {}

  /** A point, with the yaw and azimuth of a parked blade if they are not 0. */
  public static String place(OperatingPoint point, UnitSystem units) {
    return units.show(point)
        + Stream.of(PointSetting.YAW, PointSetting.AZIMUTH)
            .filter(angle -> point.rotorSpeed() == 0 && angle.of(point) != 0)
            .map(angle -> ", " + angle.words + " " + units.show(angle.of(point), angle.unit, 4))
            .collect(Collectors.joining());
  }

  /** What carries a whole rotor. */
  public static String support(Support support, Generator generator) {
    String tower =
        switch (support
            .towerStructure()
            .map(TowerStructure::motion)
            .orElse(TowerStructure.Motion.RIGID)) {
          case RIGID -> "a rigid tower";
          case FORE_AFT -> "a tower that bends fore and aft";
          case SIDEWAYS -> "a tower that bends sideways";
          case FLEXIBLE, NOT_STATED -> "a flexible tower";
        };
    return "whole rotor on "
        + tower
        + ", seen from the ground; generator "
        + generator
        + "; no control loops";
  }

  /** A mode's damping and frequency. */
  public static String damping(OperatingMode mode) {
    return mode.frequencyHz() == 0
        ? "no vibration"
        : Decimals.rounded(100 * mode.dampingRatio(), 3)
            + " % of critical damping at "
            + Decimals.rounded(mode.frequencyHz(), 4)
            + " Hz";
  }

  /** The natural modes that couple most in a mode, with their shares. */
  public static String coupling(OperatingMode mode, int most) {
    return mode.coupledModes().entrySet().stream()
        .limit(most)
        .map(part -> part.getKey() + " (" + Math.round(100 * part.getValue()) + " %)")
        .collect(Collectors.joining(" + "));
  }

  /** Whether a blade is stable at some points, and which mode is least damped, and where. */
  public static String verdict(List<ModesAtPoint> points, UnitSystem units) {
    long unstable = points.stream().filter(at -> !at.modes().isStable()).count();
    ModesAtPoint worst = ModesAtPoint.leastDamped(points);
    OperatingMode mode = worst.modes().leastDamped();
    return (unstable == 0 ? "Stable in these modes" : "Unstable")
        + (points.size() == 1
            ? ""
            : unstable == 0
                ? " at each of " + points.size() + " points"
                : " at " + unstable + " of " + points.size() + " points")
        + ". The least damped mode is "
        + mode.label()
        + (mode.grows() && mode.frequencyHz() == 0 ? ", which diverges" : ", with " + damping(mode))
        + ", at "
        + place(worst.point(), units)
        + ".";
  }

  /** A line for each mode that grows: where it grows most, and which part of the blade feeds it. */
  public static List<String> growth(List<ModesAtPoint> points, double length, UnitSystem units) {
    Map<String, List<ModesAtPoint>> byLabel = new LinkedHashMap<>();
    for (ModesAtPoint at : points) {
      at.modes().all().stream()
          .filter(OperatingMode::grows)
          .map(OperatingMode::label)
          .distinct()
          .forEach(label -> byLabel.computeIfAbsent(label, first -> new ArrayList<>()).add(at));
    }
    List<String> lines = new ArrayList<>();
    byLabel.forEach(
        (label, growing) -> {
          ModesAtPoint worst =
              Collections.min(
                  growing, Comparator.comparingDouble(at -> at.modes().get(label).dampingRatio()));
          OperatingMode mode = worst.modes().get(label);
          lines.add(
              label
                  + (mode.frequencyHz() == 0 ? " diverges at " : " grows at ")
                  + (growing.size() == 1 ? "" : growing.size() + " points, and most at ")
                  + place(worst.point(), units)
                  + (mode.hasShape() ? feeding(mode, length, units) : ""));
        });
    return lines;
  }

  /** Names the stretches over which the air's damping is negative. */
  private static String feeding(OperatingMode mode, double length, UnitSystem units) {
    double[] fed =
        IntStream.range(0, PARTS)
            .mapToDouble(i -> Math.max(0, -mode.airDampingAt(length * (i + 0.5) / PARTS)))
            .toArray();
    double whole = Arrays.stream(fed).sum();
    List<String> stretches = new ArrayList<>();
    for (int from = 0, to; from < PARTS; from = to + 1) {
      double sum = 0;
      for (to = from; to < PARTS && fed[to] > 0; to++) {
        sum += fed[to];
      }
      if (sum > NOTABLE * whole) {
        stretches.add(
            "from "
                + Decimals.rounded(units.convert(length * from / PARTS, Unit.METRE), 3)
                + " to "
                + units.show(length * to / PARTS, Unit.METRE, 3));
      }
    }
    return stretches.isEmpty()
        ? ""
        : "; the air feeds it " + String.join(" and ", stretches) + " of the span";
  }

  /** "flutter" or "divergence". */
  public static String kind(Instability limit) {
    return limit.isDivergence() ? "divergence" : "flutter";
  }

  /** What a search found first, or else how far it looked. */
  public static String verdict(SpeedSearch search, UnitSystem units) {
    Unit unit = search.along().unit;
    Optional<Instability> lowest = search.limits().lowest();
    if (lowest.isEmpty()) {
      double end = search.limits().searchedTo();
      return "No flutter or divergence was found from "
          + place(search.start(), units)
          + " up to "
          + units.show(end, unit, 4)
          + margin(search, end, units)
          + (end < search.end() ? ". Beyond that, there was no solution." : ".");
    }
    Instability limit = lowest.get();
    return (limit.isDivergence() ? "Divergence of " : "Flutter of ")
        + limit.mode().label()
        + (limit.isDivergence()
            ? ""
            : " at " + Decimals.rounded(limit.mode().frequencyHz(), 4) + " Hz")
        + (search.beginsUnstable()
            ? " is already there where the search starts, at " + place(limit.point(), units)
            : " begins at " + place(limit.point(), units) + margin(search, limit.speed(), units))
        + ".";
  }

  private static String margin(SpeedSearch search, double speed, UnitSystem units) {
    if (search.operating().isEmpty()) {
      return "";
    }
    double percent = search.marginPercent(speed).orElseThrow();
    return ", which is "
        + (Math.abs(percent) < 1e-6
            ? ""
            : Decimals.rounded(Math.abs(percent), 3) + (percent < 0 ? " % below " : " % above "))
        + (search.along() == PointSetting.WIND
            ? "the cut-out wind of "
            : "the greatest operating speed of ")
        + units.show(search.operating().orElseThrow(), search.along().unit, 4);
  }
}
