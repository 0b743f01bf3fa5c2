package io.github.bladedyn.core.dynamics.internal.run;

import static io.github.bladedyn.Units.DEGREE;

import io.github.bladedyn.blade.UnsteadyTheory;
import io.github.bladedyn.core.dynamics.internal.air.RotorWind;
import io.github.bladedyn.core.dynamics.internal.tower.TowerModel;
import io.github.bladedyn.core.dynamics.internal.turbine.Turbine;
import io.github.bladedyn.core.internal.CoarseNodes;
import io.github.bladedyn.core.internal.RotorDoubts;
import io.github.bladedyn.core.statics.LargeDeflectionTwistSolver;
import io.github.bladedyn.dynamics.Channel;
import io.github.bladedyn.dynamics.Clearance;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.dynamics.RotorQuantity;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.support.TowerStructure;
import io.github.bladedyn.twist.TwistProblem;
import io.github.bladedyn.twist.TwistSolver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What is doubtful in a run of either model. */
final class RunWarnings {
  private static final double EDGE_ON = 50 * DEGREE;

  private RunWarnings() {}

  /** The doubts of a problem, given the wind of each kind of blade that it has. */
  static List<String> of(
      DynamicProblem problem, List<RotorWind> blades, Optional<Clearance> least, double mostTwist) {
    List<String> doubts = new ArrayList<>();
    if (problem.hasAir()) {
      doubts.addAll(problem.warnings());
      for (RotorWind wind : blades) {
        DynamicProblem own = wind.problem;
        own.rotor().warnings().stream()
            .filter(text -> !problem.rotor().warnings().contains(text))
            .forEach(doubts::add);
        doubts.addAll(RotorDoubts.of(own.blade(), own.rotor(), own.point(), mostTwist));
      }
      if (problem.rotor().unsteady() != UnsteadyTheory.NONE
          && problem.unsteadyAirfoil().isEmpty()) {
        doubts.add(
            "the rotor's file asks for dynamic stall, but this run takes static polars, as its"
                + " problem has no unsteady airfoil");
      }
      if (problem.rotor().wake().hasDynamicInflow() && problem.dynamicInflow().isEmpty()) {
        doubts.add(
            "the rotor's file asks for a dynamic wake, but this run's wake has no delay, as its"
                + " problem has no dynamic inflow");
      }
      DynamicProblem first = blades.get(0).problem;
      TwistProblem steady =
          TwistProblem.of(first.blade(), first.rotor(), first.point(), first.inflow());
      if (CoarseNodes.areSuspect(steady, mostTwist)) {
        TwistSolver solver = new LargeDeflectionTwistSolver();
        CoarseNodes.ofShape(steady, () -> solver.solve(steady), solver).ifPresent(doubts::add);
      }
    }
    doubts.addAll(StrainChannels.doubts(problem));
    if (Turbine.driveline(problem).gearRatio() == 1
        && Turbine.driveline(problem).generatorInertia() == 0
        && (problem.channels().contains(Channel.of(RotorQuantity.GENERATOR_RPM))
            || problem.channels().contains(Channel.of(RotorQuantity.GENERATOR_TORQUE)))) {
      doubts.add(
          "the turbine has no known gearbox, so the generator's speed and torque are those at the"
              + " rotor's shaft");
    }
    if (problem.duration().isEmpty() && problem.controller().isPresent()) {
      doubts.add(
          "periodic loads are those at the operating point's speed and pitch, and no controller is"
              + " run");
    }
    if (blades.get(0).mostSkew() > EDGE_ON && problem.point().rotorSpeed() > 0) {
      doubts.add(
          "the wind comes over 50 degrees off the shaft, where momentum theory"
              + " is no guide to the loads");
    }
    problem.support().towerStructure().ifPresent(tower -> doubts.addAll(ofTower(problem, tower)));
    if (problem.blade().fittings().damping().isEmpty()) {
      doubts.add(
          "the blade has no structural damping; give it some if it may ring, as edgewise modes do");
    }
    if (problem.support().overhang() == 0
        && (problem.support().tower().isPresent() || problem.yawMotion().isFree())) {
      doubts.add(
          "there is no overhang, so the rotor's apex is on the yaw axis and no clearance is found");
    }
    least
        .filter(closest -> closest.distance() < 0)
        .ifPresent(
            strike ->
                doubts.add(
                    "blade "
                        + strike.blade()
                        + " strikes the tower at "
                        + Decimals.rounded(strike.time(), 5)
                        + " s"));
    return doubts;
  }

  private static List<String> ofTower(DynamicProblem problem, TowerStructure tower) {
    List<String> doubts = new ArrayList<>();
    boolean moves = TowerModel.moves(problem);
    boolean recorded = ChannelRecorder.needsTower(problem);
    if (moves || recorded) {
      doubts.addAll(tower.beam().warnings());
    }
    if ((moves || recorded) && tower.top().isEmpty()) {
      doubts.add("the tower has no nacelle or hub on its top, and carries the blades alone");
    }
    if (moves && tower.beam().fittings().damping().isEmpty()) {
      doubts.add("the tower has no structural damping, so its sideways loads can be far too high");
    }
    if (recorded && tower.motion() == TowerStructure.Motion.NOT_STATED) {
      doubts.add("the tower is held rigid, so its loads lack its own vibration (--tower)");
    }
    if (recorded && !moves && !tower.guyWires().isEmpty()) {
      doubts.add(
          "a rigid tower does not stretch its guy wires, so its base moments are those with no"
              + " wires, and far from the true ones");
    }
    if (recorded && problem.hasAir() && problem.point().rotorSpeed() == 0) {
      doubts.add(
          "the wind's drag on the tower and nacelle is left out, and is much of a parked turbine's"
              + " base moment");
    }
    return doubts;
  }
}
