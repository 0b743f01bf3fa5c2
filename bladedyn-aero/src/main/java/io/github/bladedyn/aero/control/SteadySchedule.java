package io.github.bladedyn.aero.control;

import io.github.bladedyn.SolutionException;
import io.github.bladedyn.Units;
import io.github.bladedyn.aero.performance.PowerCurve;
import io.github.bladedyn.control.Control;
import io.github.bladedyn.control.Drivetrain;
import io.github.bladedyn.control.LookupTable;
import io.github.bladedyn.control.RatedSpeed;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.rotor.OperatingPoint;
import io.github.bladedyn.rotor.RotorLoads;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The steady states of a power curve that a controller is to have, at the rotor's shaft. */
final class SteadySchedule {
  /** The intervals of wind below rated, and above it. */
  private static final int BELOW = 24;

  private static final int ABOVE = 8;

  /** Speeds that differ by less than this share are one. */
  private static final double SAME = 1e-6;

  final Control control;
  final List<String> warnings = new ArrayList<>();

  /** The least wind of rated power; empty if the pitch holds none. */
  final OptionalDouble ratedWind;

  private final PowerCurve curve;

  /** From cut-in to the rated wind, or else to cut-out. */
  private final List<RotorLoads> partial;

  SteadySchedule(PowerCurve given) {
    curve = withOneRatedSpeed(given, warnings);
    control = curve.control();
    ratedWind = curve.ratedWind();
    if (ratedWind.isEmpty() && control.ratedPower().isPresent()) {
      warnings.add(
          "the rotor does not reach its rated power before cut-out, so the tuned controller does"
              + " not pitch");
    }
    double last = ratedWind.orElse(control.cutOut());
    partial =
        IntStream.rangeClosed(0, BELOW)
            .mapToDouble(i -> last - (last - control.cutIn()) * (BELOW - i) / BELOW)
            .map(wind -> Math.max(wind, control.cutIn()))
            .distinct()
            .mapToObj(curve::at)
            .toList();
  }

  /** A loop of pitch holds one speed, so it cannot follow a speed that rises above rated. */
  private static PowerCurve withOneRatedSpeed(PowerCurve curve, List<String> warnings) {
    Control control = curve.control();
    if (control.ratedSpeed() != RatedSpeed.RISING
        || control.speedTable().isPresent()
        || curve.ratedWind().isEmpty()) {
      return curve;
    }
    OperatingPoint rated = curve.pointAt(curve.ratedWind().getAsDouble());
    double last = curve.pointAt(control.cutOut()).rotorSpeed();
    if (last <= rated.rotorSpeed() * (1 + SAME)) {
      return curve;
    }
    if (control.torqueTable().isPresent()) {
      warnings.add(unlike(rated, "keeps that speed, which its table of torque gives"));
      return PowerCurve.of(curve.performance(), control.withRatedSpeed(RatedSpeed.REACHED), rated);
    }
    warnings.add(unlike(rated, "speeds up to " + rpm(last) + " before it pitches"));
    return PowerCurve.of(
        curve.performance(),
        control.withSpeeds(control.leastSpeed(), last).withRatedSpeed(RatedSpeed.GREATEST),
        rated);
  }

  private static String unlike(OperatingPoint rated, String deed) {
    return "the power curve starts to pitch at "
        + rpm(rated.rotorSpeed())
        + ", and goes on speeding up; the tuned controller "
        + deed;
  }

  private static String rpm(double speed) {
    return Decimals.rounded(speed / Units.RPM, 4) + " rpm";
  }

  /** The speed in the highest wind. */
  double ratedSpeed() {
    return ratedWind.isPresent()
        ? curve.pointAt(control.cutOut()).rotorSpeed()
        : control.greatestSpeed();
  }

  /** The power at the shaft that gives the rated power, W. */
  double ratedShaftPower() {
    Drivetrain losses = control.drivetrain();
    return (control.ratedPower().orElseThrow() + losses.fixedLoss()) / losses.efficiency();
  }

  /** The greatest torque short of the rated power, N·m. */
  double peakTorque() {
    double peak = partial.stream().mapToDouble(RotorLoads::torque).max().orElseThrow();
    if (peak <= 0) {
      throw new SolutionException(
          "the rotor gives no power in any wind, so no controller suits it");
    }
    return peak;
  }

  /** The k of Q = k·Ω² against the speed, where neither end of a range of speeds holds it. */
  LookupTable torqueGains(double greatest) {
    if (control.torqueGain().isPresent()) {
      return LookupTable.constant(control.torqueGain().getAsDouble());
    }
    TreeMap<Double, Double> gains = new TreeMap<>();
    double last = control.leastSpeed();
    for (RotorLoads loads : partial) {
      double speed = loads.point().rotorSpeed();
      if (speed > last * (1 + SAME) && speed < greatest * (1 - SAME)) {
        gains.put(speed, gainOf(loads));
        last = speed;
      }
    }
    if (gains.isEmpty()) {
      // The range is narrower than a step of wind, so any k that is met within it will do.
      return LookupTable.constant(
          gainOf(
              partial.stream()
                  .filter(loads -> loads.point().rotorSpeed() >= greatest * (1 - SAME))
                  .findFirst()
                  .orElse(partial.get(partial.size() - 1))));
    }
    return table(gains);
  }

  private static double gainOf(RotorLoads loads) {
    return loads.torque() > 0 ? loads.torque() / Math.pow(loads.point().rotorSpeed(), 2) : 0;
  }

  /**
   * The least pitch against the wind. Above rated, a shaved rotor keeps the least that it had
   * there, and so does one whose table gives the whole of its schedule.
   */
  LookupTable leastPitch() {
    LookupTable given = control.pitchTable().orElse(LookupTable.constant(control.pitch()));
    if (control.peakShaving() == 1 && control.speedTable().isEmpty()) {
      return given;
    }
    TreeMap<Double, Double> pitches = new TreeMap<>();
    partial.forEach(loads -> pitches.put(loads.point().windSpeed(), loads.point().pitch()));
    Map.Entry<Double, Double> rated = pitches.lastEntry();
    if (control.speedTable().isEmpty()) {
      given.inputs().stream()
          .filter(wind -> wind > rated.getKey())
          .forEach(wind -> pitches.put(wind, Math.max(rated.getValue(), given.at(wind))));
    }
    return table(pitches);
  }

  /** From the rated wind to cut-out, in rising pitch. They are closer where it changes faster. */
  List<Sensitivity> sensitivities() {
    double first = ratedWind.orElseThrow();
    List<Sensitivity> found = new ArrayList<>();
    for (int i = 0; i <= ABOVE; i++) {
      double wind = first + (control.cutOut() - first) * i * i / (ABOVE * ABOVE);
      OperatingPoint point = curve.pointAt(Math.min(wind, control.cutOut()));
      if (found.isEmpty() || point.pitch() > found.get(found.size() - 1).pitch() + SAME) {
        found.add(Sensitivity.of(curve.performance(), point));
      }
    }
    return found;
  }

  static LookupTable table(SortedMap<Double, Double> rows) {
    return new LookupTable(List.copyOf(rows.keySet()), List.copyOf(rows.values()));
  }
}
