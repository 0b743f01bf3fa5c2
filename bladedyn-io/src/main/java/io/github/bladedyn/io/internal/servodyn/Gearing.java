package io.github.bladedyn.io.internal.servodyn;

import io.github.bladedyn.blade.AeroStation;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.control.Control;
import io.github.bladedyn.control.Drivetrain;
import io.github.bladedyn.control.LookupTable;
import io.github.bladedyn.control.TorqueLaw;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Spans;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.Deck;
import io.github.bladedyn.io.internal.text.TextFile;
import java.util.List;
import java.util.function.DoubleSupplier;

/**
 * Brings the generator's speeds and torques to the rotor's shaft. As in ElastoDyn, the gearbox's
 * loss is one of torque.
 *
 * @param ratios gives the gear ratio, which a deck with a held speed need not have
 * @param radius of the rotor, m
 */
record Gearing(
    DoubleSupplier ratios, double gearboxEfficiency, double generatorEfficiency, double radius) {
  /** Beyond these tip speeds, m/s, a setting is a placeholder or is for another turbine. */
  private static final double SLOWEST_TIP = 1;

  private static final double FASTEST_TIP = 250;

  static Gearing of(TextFile servoDyn, TextFile elastoDyn, BladeDescription rotor) {
    return new Gearing(
        () -> ratioIn(elastoDyn),
        efficiency(elastoDyn, "GBoxEff"),
        efficiency(servoDyn, "GenEff"),
        radiusOf(rotor));
  }

  /** The swept radius, on which a control's tip-speed ratio is. */
  static double radiusOf(BladeDescription rotor) {
    List<AeroStation> stations = rotor.aeroStations();
    double hub = rotor.fittings().hubRadius();
    if (stations.isEmpty()) {
      return Spans.radiusOf(hub + rotor.length(), 0, 0, rotor.fittings().cone());
    }
    AeroStation tip = stations.get(stations.size() - 1);
    return Spans.radiusOf(hub + tip.span(), tip.prebend(), tip.sweep(), rotor.fittings().cone());
  }

  private static double efficiency(TextFile file, String label) {
    return Deck.find(file, label).map(Gearing::fraction).orElse(1.0);
  }

  /** An efficiency that is given in percent. */
  static double fraction(Cell percent) {
    double value = percent.number();
    if (value < 0 || value > 100) {
      throw percent.error("must be a percentage from 0 to 100, but is " + percent.text());
    }
    if (value <= 1) {
      throw new UnknownSchedule(percent, "is a percentage, and leaves next to no power");
    }
    return value / 100;
  }

  Drivetrain drivetrain() {
    return new Drivetrain(gearboxEfficiency * generatorEfficiency, 0);
  }

  double ratio() {
    return ratios.getAsDouble();
  }

  /** FAST v7 and v8 allow a negative ratio, for a generator that turns the other way. */
  private static double ratioIn(TextFile elastoDyn) {
    Cell ratio = UnknownSchedule.needed(elastoDyn, "GBRatio");
    if (ratio.number() == 0) {
      throw ratio.error("must not be 0");
    }
    return Math.abs(ratio.number());
  }

  /**
   * The rotor speed for the generator speed (rad/s) that a setting gives, if a rotor can have it.
   */
  double workingSpeed(Cell setting, double generatorSpeed) {
    double speed = generatorSpeed / ratio();
    double tip = speed * radius;
    if (tip < SLOWEST_TIP || tip > FASTEST_TIP) {
      throw new UnknownSchedule(
          setting, "gives a tip speed of " + Decimals.brief(tip) + " m/s, at which no rotor runs");
    }
    return speed;
  }

  /** The rotor's k for the generator's, in Q = k·Ω². */
  double torqueGain(double generatorGain) {
    return generatorGain * Math.pow(ratio(), 3) / gearboxEfficiency;
  }

  /** A rotor that follows a generator's torque (N·m) from its first speed (rad/s) to its last. */
  Control following(List<Double> speeds, List<Double> torques) {
    LookupTable table = referred(speeds, torques, gearboxEfficiency);
    return Control.variableSpeed(table.inputs().get(0), table.inputs().get(speeds.size() - 1))
        .withTorqueTable(table)
        .withDrivetrain(drivetrain());
  }

  /** The same torque as a controller's law. In a simulation the gearbox takes its own loss. */
  TorqueLaw law(List<Double> speeds, List<Double> torques) {
    return TorqueLaw.ofSlip(referred(speeds, torques, 1));
  }

  private LookupTable referred(List<Double> speeds, List<Double> torques, double efficiency) {
    double ratio = ratio();
    return new LookupTable(
        speeds.stream().map(speed -> speed / ratio).toList(),
        torques.stream().map(torque -> torque * ratio / efficiency).toList());
  }
}
