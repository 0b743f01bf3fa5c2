package io.github.bladedyn.core.check;

import static io.github.bladedyn.Units.DEGREE;
import static io.github.bladedyn.core.check.DoubtCollector.shown;

import io.github.bladedyn.airfoil.Airfoil;
import io.github.bladedyn.airfoil.Polar;
import io.github.bladedyn.blade.AeroStation;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.Damping;
import io.github.bladedyn.blade.Fittings;
import io.github.bladedyn.control.Drivetrain;
import io.github.bladedyn.internal.Texts;
import io.github.bladedyn.load.Atmosphere;
import io.github.bladedyn.support.Tower;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Checks what a file says of the rotor, its air and its airfoils. */
final class TurbineChecks {
  private TurbineChecks() {}

  static void check(BladeDescription turbine, DoubtCollector doubts) {
    Fittings fittings = turbine.fittings();
    double length = turbine.length();
    double radius = fittings.hubRadius() + length;
    doubts.outside(0, fittings.hubRadius(), length, "hub_radius", "is {} m", "Is it in mm?");
    double speed = turbine.greatestRotorSpeed();
    if (speed > 0 && !doubts.has("span") && !doubts.has("hub_radius")) {
      doubts.outside(
          15,
          speed * radius,
          170,
          "rotor_speed",
          "gives a tip speed of {} m/s",
          "Are rpm and rad/s mixed up, or is it the generator's speed?");
    }
    angle("cone", fittings.cone(), doubts);
    angle("tilt", turbine.tilt(), doubts);
    turbine
        .hubHeight()
        .ifPresent(
            height ->
                doubts.add(
                    height < radius * Math.cos(fittings.cone()) && !doubts.has("span"),
                    "hub_height",
                    "is " + shown(height) + " m, so the tips would strike the ground."));
    List<Double> ratios = fittings.damping().map(Damping::flap).orElse(List.of());
    if (!ratios.isEmpty()) {
      doubts.outside(
          0,
          100 * ratios.get(0),
          10,
          "damping",
          "is {} % of critical",
          "Is it a percentage given as a fraction?");
    }
    check(turbine.atmosphere(), doubts);
    doubts.outside(0, turbine.gravity(), 10.5, "gravity", "is {} m/s^2", "Is it in ft/s^2?");
    for (Tower.Level level : turbine.support().tower().map(Tower::levels).orElse(List.of())) {
      doubts.outside(0, level.diameter(), radius, "tower diameter", "is {} m", "Is it in mm?");
    }
    turbine
        .control()
        .ifPresent(
            control -> {
              efficiency(control.drivetrain(), doubts);
              if (!isWater(turbine.atmosphere()) && !doubts.has("span")) {
                control
                    .ratedPower()
                    .ifPresent(
                        power ->
                            doubts.outside(
                                30,
                                power / (Math.PI * radius * radius),
                                3000,
                                "rated_power",
                                "is {} W for each m^2 of the rotor",
                                "Are W, kW and MW mixed up?"));
              }
            });
    HubChecks.check(turbine.support(), radius, doubts);
    List<AeroStation> planform = turbine.aeroStations();
    if (!planform.isEmpty()) {
      ShapeChecks.check(
          planform.stream()
              .map(
                  at ->
                      new ShapeChecks.Place(
                          at.span(),
                          at.chord(),
                          at.twist(),
                          at.referenceAxis(),
                          Math.hypot(at.prebend(), at.sweep())))
              .toList(),
          "planform ",
          length,
          doubts);
      double end = planform.get(planform.size() - 1).span();
      doubts.add(
          end < 0.97 * length,
          "planform span",
          "ends at "
              + shown(end)
              + " m on a blade of "
              + shown(length)
              + " m. Are rows missing, or is it a fraction?");
      planform.stream()
          .flatMap(at -> at.airfoils().keySet().stream())
          .distinct()
          .forEach(airfoil -> check(airfoil, doubts));
    }
  }

  /** The planform and the structure each give a chord, and the two should be alike. */
  static void compare(List<AeroStation> planform, Blade blade, DoubtCollector doubts) {
    double ratio =
        DoubtCollector.median(
            planform.stream()
                .mapToDouble(
                    at ->
                        at.chord()
                            / blade
                                .at(Math.min(at.span(), blade.length()))
                                .chord()
                                .orElse(Double.NaN)));
    doubts.add(
        (ratio < 0.8 || ratio > 1.25) && !doubts.has("chord"),
        "planform chord",
        "is " + shown(ratio) + " times the structure's chord. Is one of them in another unit?");
  }

  static void efficiency(Drivetrain losses, DoubtCollector doubts) {
    doubts.outside(
        50,
        100 * losses.efficiency(),
        100,
        "efficiency",
        "is {} %",
        "Is it a fraction with a % sign?");
  }

  private static void angle(String field, double radians, DoubtCollector doubts) {
    double degrees = Math.abs(radians) / DEGREE;
    doubts.add(
        degrees > 0 && degrees < 0.2,
        field,
        "is only " + shown(degrees) + " degrees. Is it in radians under a heading of degrees?");
    doubts.outside(
        0, degrees, 25, field, "is {} degrees", "Is it in degrees under a heading of radians?");
  }

  private static boolean isWater(Atmosphere air) {
    return air.density() > 950 && air.density() < 1100;
  }

  static void check(Atmosphere air, DoubtCollector doubts) {
    doubts.outside(
        0.6,
        isWater(air) ? Double.NaN : air.density(),
        1.6,
        "air density",
        "is {} kg/m^3",
        "Is it in slug/ft^3 or lb/ft^3?");
    doubts.outside(
        5e-7,
        air.kinematicViscosity(),
        5e-5,
        "air viscosity",
        "is {} m^2/s",
        "Is its exponent missing?");
  }

  static void check(Airfoil airfoil, DoubtCollector doubts) {
    for (Polar polar : airfoil.polars()) {
      List<Polar.Row> rows = polar.rows();
      double range = (rows.get(rows.size() - 1).angle() - rows.get(0).angle()) / DEGREE;
      DoubleSummaryStatistics lift = rows.stream().mapToDouble(Polar.Row::lift).summaryStatistics();
      doubts.add(
          range < 6.3 && lift.getMax() - lift.getMin() > 1,
          "polar of " + Texts.quoted(airfoil.name()),
          "covers only "
              + shown(range)
              + " degrees, over which its lift changes by "
              + shown(lift.getMax() - lift.getMin())
              + ". Are its angles in radians under a heading of degrees?");
    }
  }
}
