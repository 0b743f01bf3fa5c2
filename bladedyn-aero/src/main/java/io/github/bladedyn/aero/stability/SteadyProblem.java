package io.github.bladedyn.aero.stability;

import io.github.bladedyn.aero.inflow.DefaultInflow;
import io.github.bladedyn.aero.inflow.NoInduction;
import io.github.bladedyn.aero.inflow.OyeInflow;
import io.github.bladedyn.aero.unsteady.HansenGaunaaMadsen;
import io.github.bladedyn.airfoil.Coefficients;
import io.github.bladedyn.airfoil.Polar;
import io.github.bladedyn.blade.BladeVariant;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.dynamics.YawMotion;
import io.github.bladedyn.rotor.OperatingPoint;
import io.github.bladedyn.rotor.Rotor;
import io.github.bladedyn.support.Support;
import io.github.bladedyn.support.Teeter;
import io.github.bladedyn.support.TowerStructure;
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

  /** The common blade, on a rigid hub. */
  static SteadyProblem of(DynamicProblem given, StabilitySolver.Wake wake) {
    SteadyProblem steady = inSteadyFlow(given, wake, false);
    Map<String, Boolean> hub = new LinkedHashMap<>();
    hub.put("the teeter", given.features().contains(DynamicProblem.Feature.TEETER));
    hub.put("the tower's motion", given.features().contains(DynamicProblem.Feature.FLEXIBLE_TOWER));
    hub.put("the controller", given.features().contains(DynamicProblem.Feature.CONTROLLER));
    hub.put(
        "the blades that differ", given.features().contains(DynamicProblem.Feature.UNEQUAL_BLADES));
    leftOut("the common blade is taken on a rigid hub at a fixed speed", hub)
        .ifPresent(steady.warnings::add);
    return steady;
  }

  /** All the blades, on their hub, shaft and tower. */
  static SteadyProblem ofRotor(
      DynamicProblem given, StabilitySolver.Wake wake, Generator generator) {
    SteadyProblem steady = inSteadyFlow(given, wake, true);
    List<String> warnings = steady.warnings;
    DynamicProblem problem = steady.problem.withSupport(linear(given.support(), warnings));
    for (Map.Entry<Integer, BladeVariant> own : given.variants().entrySet()) {
      problem = problem.withVariant(own.getKey(), own.getValue());
    }
    if (given.point().rotorSpeed() > 0
        && (!given.variants().isEmpty() || given.rotor().bladeCount() == 1)) {
      warnings.add(
          "the rotor is out of balance, and its modes are those about its mean state, without the"
              + " vibration which that forces");
    }
    if (!generator.equals(Generator.HELD) || given.controller().isPresent()) {
      warnings.add(
          "no controller's loops are closed: the pitch is fixed, and the generator is "
              + generator);
    }
    if (!generator.equals(Generator.HELD)
        && given.support().driveline().filter(line -> line.generatorInertia() > 0).isEmpty()) {
      warnings.add(
          "the generator is not held and has no inertia, so the shaft does not twist and the"
              + " collective edgewise modes are too high; give it an inertia, or hold it");
    }
    return new SteadyProblem(problem, warnings);
  }

  /** A support with only what small motions about a steady state can have. */
  private static Support linear(Support given, List<String> warnings) {
    Support support =
        given.tower().map(own -> given.withTower(own.withPotentialFlow(false))).orElse(given);
    Teeter hinge = given.teeter().orElse(null);
    if (hinge != null && hinge.friction() > 0) {
      warnings.add("the teeter's dry friction has no linear form, and is left out");
      support = support.withTeeter(hinge.withFriction(0));
    }
    TowerStructure tower = given.towerStructure().orElse(null);
    if (tower == null) {
      warnings.add(
          "the tower's mass and stiffness are not known, so the rotor stands on a rigid one");
      return support;
    }
    if (tower.motion() != TowerStructure.Motion.RIGID
        && tower.beam().fittings().damping().isEmpty()) {
      warnings.add(
          "the tower has no structural damping, so a mode that the air hardly damps may grow");
    }
    return tower.motion() == TowerStructure.Motion.NOT_STATED
        ? support.withTowerStructure(tower.withMotion(TowerStructure.Motion.FLEXIBLE))
        : support;
  }

  /** A whole rotor keeps its tilt and its gravity, for the sake of its tower. */
  private static SteadyProblem inSteadyFlow(
      DynamicProblem given, StabilitySolver.Wake wake, boolean whole) {
    OperatingPoint point = given.point();
    Rotor rotor = given.rotor();
    boolean turning = point.rotorSpeed() > 0;
    List<String> warnings = new ArrayList<>();
    if (turning) {
      cyclic(given, whole).ifPresent(warnings::add);
      point = point.withYaw(0).withAtmosphere(point.atmosphere().withShear(0).withUpflow(0));
      rotor = whole || rotor.tilt() == 0 ? rotor : rotor.withTilt(0);
    }
    boolean idle = given.hasAir() && isIdle(rotor, point);
    if (idle && wake != StabilitySolver.Wake.FROZEN) {
      warnings.add(
          "a blade with no lift in still air has no wake, so there its damping is that of a frozen"
              + " one");
    }
    DynamicProblem problem =
        DynamicProblem.of(given.blade(), rotor, point, idle ? new NoInduction() : given.inflow())
            .withGravity(turning && !whole ? 0 : given.gravity())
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
  private static Optional<String> cyclic(DynamicProblem given, boolean whole) {
    OperatingPoint point = given.point();
    boolean windy = given.hasAir() && point.windSpeed() != 0;
    Map<String, Boolean> cyclic = new LinkedHashMap<>();
    cyclic.put(whole ? "its weight (except on the tower)" : "its weight", given.gravity() > 0);
    cyclic.put(
        whole ? "the wind's angle to the tilted shaft" : "the shaft's tilt",
        windy && given.rotor().tilt() != 0);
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
