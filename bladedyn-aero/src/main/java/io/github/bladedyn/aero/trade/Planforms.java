package io.github.bladedyn.aero.trade;

import io.github.bladedyn.ConvergenceException;
import io.github.bladedyn.aero.performance.Performance;
import io.github.bladedyn.aero.performance.PowerCurve;
import io.github.bladedyn.blade.AeroStation;
import io.github.bladedyn.control.Control;
import io.github.bladedyn.core.climate.WindClimate;
import io.github.bladedyn.design.BladeShape;
import io.github.bladedyn.design.InfeasibleException;
import io.github.bladedyn.design.TradeBrief;
import io.github.bladedyn.internal.Lists;
import io.github.bladedyn.rotor.Rotor;
import io.github.bladedyn.rotor.RotorLoads;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** The rotors of one brief, for the air. */
final class Planforms {
  /** What the air needs to know of a candidate. */
  record Choice(int blades, double solidity, double tipSpeed, double pitch)
      implements Serializable {
    double chordOverRadius() {
      return solidity * Math.PI / blades;
    }
  }

  /** A rotor's size, the wind (m/s) of its greatest power, and its annual energy in kWh. */
  record Rating(double radius, double peakWind, double energy, List<String> warnings)
      implements Serializable {}

  static final BladeShape STRAIGHT = BladeShape.named("straight");

  private static final int MOST_ROUNDS = 30;

  /** The shaft power over the swept area, W/m², from which the search for a radius starts. */
  private static final double USUAL_RATING = 400;

  private Planforms() {}

  static Rotor rotor(TradeBrief brief, Choice choice, double radius, BladeShape shape) {
    double root = brief.pultrusion().root();
    List<AeroStation> stations = new ArrayList<>();
    BiConsumer<BladeShape, Double> add =
        (part, at) ->
            stations.add(
                AeroStation.of(
                        (at - root) * radius,
                        part.chordAt(at) * choice.chordOverRadius() * radius,
                        Map.of(brief.airfoil(), 1.0))
                    .withTwist(part.twistAt(at))
                    .withReferenceAxis(brief.pultrusion().referenceAxis()));
    if (shape.extent() > root) {
      add.accept(shape, root);
      add.accept(shape, shape.extent());
    }
    if (shape.extent() < 1) {
      add.accept(STRAIGHT, Math.max(root, shape.extent()));
      add.accept(STRAIGHT, 1.0);
    }
    return Rotor.of(stations, choice.blades).withHubRadius(root * radius);
  }

  /** A fixed speed and pitch, so that only stall limits the power. */
  static Control control(TradeBrief brief, Choice choice, double radius) {
    return Control.fixedSpeed(choice.tipSpeed / radius)
        .withPitch(choice.pitch)
        .withWinds(brief.cutIn(), brief.cutOut())
        .withDrivetrain(brief.drivetrain());
  }

  static PowerCurve curve(TradeBrief brief, Choice choice, double radius, BladeShape shape) {
    return PowerCurve.of(
        Performance.of(rotor(brief, choice, radius, shape)),
        control(brief, choice, radius),
        brief.atmosphere());
  }

  static double energy(TradeBrief brief, PowerCurve curve) {
    return curve.annualEnergyKwh(WindClimate.weibull(brief.meanWind(), brief.weibullShape()));
  }

  /** At one tip speed the power goes with the radius squared, but for the Reynolds number. */
  static Rating rate(TradeBrief brief, Choice choice) {
    double shaftPower =
        (brief.ratedPower() + brief.drivetrain().fixedLoss()) / brief.drivetrain().efficiency();
    double radius = Math.sqrt(shaftPower / (Math.PI * USUAL_RATING));
    for (int round = 0; round < MOST_ROUNDS; round++) {
      RotorLoads peak = curve(brief, choice, radius, STRAIGHT).peak();
      if (!(peak.power() > 0)) {
        throw new InfeasibleException("rated power", "the rotor gives no power in any wind");
      }
      double growth = Math.sqrt(shaftPower / peak.power());
      radius *= growth;
      if (brief.airfoil().polars().size() == 1 || Math.abs(growth - 1) < 1e-6) {
        double energy = energy(brief, curve(brief, choice, radius, STRAIGHT));
        if (!(energy > 0)) {
          throw new InfeasibleException("rated power", "the rotor gives no energy at this site");
        }
        return new Rating(
            radius,
            peak.point().windSpeed(),
            energy,
            peak.point().windSpeed() < brief.cutOut()
                ? peak.warnings()
                : Lists.plus(
                    peak.warnings(),
                    "the power still rises at the cut-out wind, so that wind and the polar in deep"
                        + " stall set the diameter"));
      }
    }
    throw new ConvergenceException("no diameter gives the rated power");
  }
}
