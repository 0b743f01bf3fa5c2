package io.github.bladedyn.aero.stability;

import io.github.bladedyn.aero.inflow.DefaultInflow;
import io.github.bladedyn.aero.inflow.NoInduction;
import io.github.bladedyn.aero.inflow.OyeInflow;
import io.github.bladedyn.aero.unsteady.HansenGaunaaMadsen;
import io.github.bladedyn.airfoil.Coefficients;
import io.github.bladedyn.airfoil.Polar;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.dynamics.YawMotion;
import io.github.bladedyn.rotor.OperatingPoint;
import io.github.bladedyn.rotor.Rotor;
import io.github.bladedyn.wind.Wind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A problem as the solver takes it, with the same flow at every instant, and what that leaves out.
 */
record SteadyProblem(DynamicProblem problem, List<String> warnings) {
  /** A lift coefficient under this is round-off. */
  private static final double NO_LIFT = 1e-9;

  static SteadyProblem of(DynamicProblem given, StabilitySolver.Wake wake) {
    OperatingPoint point = given.point();
    Rotor rotor = given.rotor();
    boolean turning = point.rotorSpeed() > 0;
    List<String> warnings = new ArrayList<>();
    if (turning) {
      cyclic(given).ifPresent(warnings::add);
      point = point.withYaw(0).withAtmosphere(point.atmosphere().withShear(0).withUpflow(0));
      rotor = rotor.tilt() == 0 ? rotor : rotor.withTilt(0);
    }
    boolean idle = given.hasAir() && isIdle(rotor, point);
    if (idle && wake != StabilitySolver.Wake.FROZEN) {
      warnings.add(
          "a blade with no lift in still air has no wake, so there its damping is that of a frozen"
              + " one");
    }
    DynamicProblem problem =
        DynamicProblem.of(given.blade(), rotor, point, idle ? new NoInduction() : given.inflow())
            .withGravity(turning ? 0 : given.gravity())
            .withUnsteadyAirfoil(given.unsteadyAirfoil().orElseGet(HansenGaunaaMadsen::new));
    if (wake == StabilitySolver.Wake.DYNAMIC) {
      problem =
          problem.withDynamicInflow(
              given
                  .dynamicInflow()
                  .or(() -> DefaultInflow.dynamic(given.rotor().wake()))
                  .orElseGet(OyeInflow::new));
    }
    Map<String, Boolean> unsteady = new LinkedHashMap<>();
    unsteady.put("the wind's changes", given.hasAir() && !given.wind().equals(Wind.steady()));
    unsteady.put("the tower's shadow", given.hasAir() && given.shadow().isPresent());
    unsteady.put(
        "the flow around the tower",
        given.hasAir() && given.features().contains(DynamicProblem.Feature.POTENTIAL_FLOW));
    unsteady.put("the nacelle's motion", !given.yawMotion().equals(YawMotion.fixed()));
    leftOut("stability is that of a steady state", unsteady).ifPresent(warnings::add);
    Map<String, Boolean> hub = new LinkedHashMap<>();
    hub.put("the teeter", given.features().contains(DynamicProblem.Feature.TEETER));
    hub.put("the tower's motion", given.features().contains(DynamicProblem.Feature.FLEXIBLE_TOWER));
    hub.put("the controller", given.features().contains(DynamicProblem.Feature.CONTROLLER));
    hub.put(
        "the blades that differ", given.features().contains(DynamicProblem.Feature.UNEQUAL_BLADES));
    leftOut("the common blade is taken on a rigid hub at a fixed speed", hub)
        .ifPresent(warnings::add);
    return new SteadyProblem(given.hasAir() ? problem : problem.withoutAir(), warnings);
  }

  /**
   * Whether a rotor turns in still air with no lift. It then has no wake, and momentum theory has
   * no slope.
   */
  private static boolean isIdle(Rotor rotor, OperatingPoint point) {
    return point.windSpeed() == 0
        && point.rotorSpeed() > 0
        && rotor.elements().stream()
            .allMatch(
                element -> {
                  Coefficients plain =
                      element
                          .polarsAt(Polar.NOMINAL_REYNOLDS)
                          .nearest(-element.station().twist() - point.pitch());
                  return Math.abs(plain.lift()) + Math.abs(plain.moment()) < NO_LIFT;
                });
  }

  /** What changes around a revolution. */
  private static Optional<String> cyclic(DynamicProblem given) {
    OperatingPoint point = given.point();
    boolean windy = given.hasAir() && point.windSpeed() != 0;
    Map<String, Boolean> cyclic = new LinkedHashMap<>();
    cyclic.put("its weight", given.gravity() > 0);
    cyclic.put("the shaft's tilt", windy && given.rotor().tilt() != 0);
    cyclic.put("the wind's shear", windy && point.atmosphere().shear() != 0);
    cyclic.put("the upflow", windy && point.atmosphere().upflow() != 0);
    cyclic.put(
        "the yaw (take a slow rotor in yaw as parked at several azimuths)",
        windy && point.yaw() != 0);
    return leftOut("a turning blade is taken as the same at every azimuth", cyclic);
  }

  private static Optional<String> leftOut(String reason, Map<String, Boolean> present) {
    present.values().removeIf(has -> !has);
    return present.isEmpty()
        ? Optional.empty()
        : Optional.of(
            reason
                + ", which leaves out "
                + String.join(", ", present.keySet()).replaceFirst("(.*), ", "$1 and "));
  }
}
