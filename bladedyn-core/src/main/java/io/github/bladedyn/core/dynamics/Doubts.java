package io.github.bladedyn.core.dynamics;

import io.github.bladedyn.core.internal.RotorDoubts;
import io.github.bladedyn.dynamics.Clearance;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.internal.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What is doubtful in a run of either model. */
final class Doubts {
  private Doubts() {}

  static List<String> of(DynamicProblem problem, Optional<Clearance> least, double mostTwist) {
    List<String> doubts = new ArrayList<>();
    if (problem.hasAir()) {
      doubts.addAll(problem.rotor().warnings());
      doubts.addAll(RotorDoubts.of(problem.blade(), problem.rotor(), problem.point(), mostTwist));
    }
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
}
