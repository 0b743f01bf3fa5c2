package io.github.bladedyn.cli;

import static io.github.bladedyn.Units.DEGREE;
import static io.github.bladedyn.Units.RPM;

import io.github.bladedyn.rotor.ElementLoad;
import io.github.bladedyn.rotor.OperatingPoint;
import io.github.bladedyn.rotor.RotorLoads;
import java.util.List;
import java.util.function.Function;

/** The reports of a rotor's air loads. */
final class LoadReports {
  private LoadReports() {}

  /** A row for each operating point. */
  static Report totals(
      List<String> title, List<RotorLoads> points, Function<RotorLoads, Object> output) {
    return new Report(
        title,
        List.of(
            "wind_m_s",
            "power_w",
            "thrust_n",
            "torque_nm",
            "rpm",
            "pitch_deg",
            "tsr",
            "cp",
            "ct",
            "cq",
            "electrical_power_w"),
        points.stream()
            .map(
                loads -> {
                  OperatingPoint point = loads.point();
                  boolean calm = point.wind() == 0;
                  return List.of(
                      point.wind(),
                      loads.power(),
                      loads.thrust(),
                      loads.torque(),
                      point.rotorSpeed() / RPM,
                      point.pitch() / DEGREE,
                      calm ? Report.BLANK : loads.tipSpeedRatio(),
                      calm ? Report.BLANK : loads.powerCoefficient(),
                      calm ? Report.BLANK : loads.thrustCoefficient(),
                      calm ? Report.BLANK : loads.torqueCoefficient(),
                      output.apply(loads));
                })
            .toList());
  }

  /** A row for each node at each operating point. */
  static Report spanwise(List<String> title, List<RotorLoads> points) {
    return new Report(
        title,
        List.of(
            "span_m",
            "wind_m_s",
            "normal_n_m",
            "tangential_n_m",
            "moment_nm_m",
            "alpha_deg",
            "cl",
            "cd",
            "a",
            "a_prime",
            "relative_speed_m_s",
            "reynolds",
            "rpm",
            "pitch_deg"),
        points.stream()
            .flatMap(loads -> loads.elements().stream().map(load -> row(loads.point(), load)))
            .toList());
  }

  private static List<Object> row(OperatingPoint point, ElementLoad load) {
    return List.of(
        load.span(),
        point.wind(),
        load.normalForce(),
        load.tangentialForce(),
        load.pitchingMoment(),
        load.angleOfAttack() / DEGREE,
        load.liftCoefficient(),
        load.dragCoefficient(),
        Report.cell(load.axialInductionFactor()),
        Report.cell(load.tangentialInductionFactor()),
        load.relativeSpeed(),
        load.reynolds(),
        point.rotorSpeed() / RPM,
        point.pitch() / DEGREE);
  }
}
