package io.github.bladedyn.aero.stability;

import io.github.bladedyn.Units;
import io.github.bladedyn.aero.unsteady.OyeStall;
import io.github.bladedyn.airfoil.UnsteadyAirfoil;
import io.github.bladedyn.blade.BeamState;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.core.dynamics.internal.stability.SampledShape;
import io.github.bladedyn.core.internal.Diagnoses;
import io.github.bladedyn.core.internal.RotorDoubts;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.internal.Decimals;
import java.util.ArrayList;
import java.util.List;

/** What is doubtful in a blade's damping. */
final class StabilityDoubts {
  private static final double DEEP_STALL = 40 * Units.DEGREE;

  private static final double FOLDED = 45 * Units.DEGREE;

  private StabilityDoubts() {}

  /**
   * The doubts, given the steady shape and the angle of attack at three quarters of the span, rad.
   */
  static List<String> of(DynamicProblem problem, SampledShape steady, double angle) {
    List<String> doubts = new ArrayList<>();
    Blade blade = problem.blade();
    double mostTwist =
        steady.states().stream().mapToDouble(at -> Math.abs(at.twist())).max().orElse(0);
    BeamState tip = steady.at(blade.length());
    double tilt = Math.hypot(tip.flapSlope(), tip.edgeSlope());
    if (tilt > FOLDED) {
      doubts.add(
          "at "
              + problem.point()
              + " the blade's tip has swung by "
              + Decimals.rounded(tilt / Units.DEGREE, 3)
              + " degrees, and the modes are those of that shape; check its stiffness and any"
              + " hinge");
    }
    if (problem.hasAir()) {
      doubts.addAll(problem.rotor().warnings());
      if (Diagnoses.isRigidInTorsion(blade)) {
        doubts.add(
            "the blade is rigid in torsion, so it cannot show classical flutter or divergence;"
                + " give it GJ and a polar inertia");
      } else if (blade.at(0).properties().torsionStiffness().isPresent()) {
        doubts.addAll(RotorDoubts.of(blade, problem.rotor(), problem.point(), mostTwist));
      }
      if (Math.abs(angle) > DEEP_STALL) {
        doubts.add(
            "the outer blade meets the air at over 40 degrees, where no model of dynamic stall"
                + " holds and vortices are shed, so its damping is only a rough guide");
      }
      UnsteadyAirfoil airfoil = problem.unsteadyAirfoil().orElseThrow();
      if (!Diagnoses.isRigidInTorsion(blade)
          && (airfoil.equals(UnsteadyAirfoil.none()) || airfoil instanceof OyeStall)) {
        doubts.add(
            "with no lag in attached flow, the damping of torsion and the speed of classical"
                + " flutter can be far off; the model of Hansen, Gaunaa and Madsen has that lag");
      }
    }
    if (blade.fittings().damping().isEmpty()) {
      doubts.add(
          "the blade has no structural damping, so a mode that the air hardly damps may grow");
    }
    return doubts;
  }
}
