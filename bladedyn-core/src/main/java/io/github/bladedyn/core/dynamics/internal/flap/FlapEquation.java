package io.github.bladedyn.core.dynamics.internal.flap;

import static io.github.bladedyn.core.dynamics.internal.flap.FlapShapes.IN_PLANE;
import static io.github.bladedyn.core.dynamics.internal.flap.FlapShapes.OUT_OF_PLANE;

import io.github.bladedyn.core.dynamics.internal.motion.MassPoint;
import io.github.bladedyn.core.dynamics.internal.system.Angle;
import io.github.bladedyn.core.dynamics.internal.system.State;
import io.github.bladedyn.core.dynamics.internal.turbine.BladeEquation;
import io.github.bladedyn.core.dynamics.internal.turbine.BladePart;
import io.github.bladedyn.core.internal.GaussRule;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.internal.math.SmallMatrices;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.rotor.BladeElement;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;

/**
 * FLAP's eq. 31 for the amounts s of its shapes, with the matrices of {@link FlapMatrices}:
 *
 * <pre>
 * M s̈ = − K_B s                                          bending
 *       − (Ω² K_Ω + 2 Ω Σ ṡₙ K_cₙ − g cos ψ K_g) s         tension stiffening
 *       − (Ω² β + 2 Ω φ̇ cos ψ + φ̈ sin ψ) M_R               rigid-body motion
 *       + Ω² (M_i + K_q) s                                inertia moment stiffening
 *       − Ω² cos θ M_B                                    blade imbalance
 *       + F                                              air
 *       + g M_g (χ + β cos ψ, sin ψ)ᵀ                      gravity
 *       − C ṡ                                            structural damping, which FLAP has not
 * </pre>
 *
 * <p>Here θ is the angle from the rotor's plane to the principal axis at the tip, β the cone, χ the
 * tilt, φ the yaw and ψ the azimuth. The paper's other factors of cos θ and sin θ are in the two
 * parts of each shape.
 */
final class FlapEquation implements BladeEquation {
  private final DynamicProblem problem;
  private final Vector3 outOfPlane;
  private final Vector3 inPlane;
  private final double speed;
  private final double[][] mass;
  private final double[][] stiffness;
  private final double[][] gravity;
  private final double[][][] coriolis;
  private final double[] rigid;
  private final double[] imbalance;
  private final double[][] weight;
  private final double[] damping;

  /** For each aerodynamic node, the integral of each shape times that node's share of the load. */
  private final double[][][] airWork;

  FlapEquation(DynamicProblem problem, FlapMatrices matrices, FlapShapes shapes, double[] damping) {
    this.problem = problem;
    outOfPlane = shapes.outOfPlane();
    inPlane = shapes.inPlane();
    this.damping = damping;

    speed = problem.point().rotorSpeed();
    mass = matrices.mass.toArray2();
    stiffness = stiffness(problem, matrices).toArray2();
    gravity = matrices.gravity.toArray2();
    coriolis = Stream.of(matrices.coriolis).map(SimpleMatrix::toArray2).toArray(double[][][]::new);
    rigid = matrices.rigid.getDDRM().data;
    imbalance = matrices.imbalance.scale(Math.cos(shapes.setting())).getDDRM().data;
    weight = matrices.weight.toArray2();
    airWork = airWork(problem, matrices);
  }

  /** The part of the stiffness that does not vary. */
  static SimpleMatrix stiffness(DynamicProblem problem, FlapMatrices matrices) {
    double square = Math.pow(problem.point().rotorSpeed(), 2);

    return matrices.bending.plus(
        square, matrices.centrifugal.minus(matrices.inPlaneMass).minus(matrices.rotary));
  }

  private static double[][][] airWork(DynamicProblem problem, FlapMatrices matrices) {
    List<BladeElement> nodes = problem.rotor().elements();
    SimpleMatrix[] work = new SimpleMatrix[nodes.size()];
    Arrays.fill(work, new SimpleMatrix(matrices.mass.getNumRows(), 2));
    GaussRule rule = MassPoint.RULE;
    for (int node = 1; node < nodes.size(); node++) {
      double from = nodes.get(node - 1).station().span();
      double length = nodes.get(node).distanceFromRoot() - nodes.get(node - 1).distanceFromRoot();
      for (int j = 0; j < rule.size; j++) {
        SimpleMatrix shape =
            matrices.shape(0, from + (nodes.get(node).station().span() - from) * rule.points[j]);
        work[node - 1] =
            work[node - 1].plus(length * rule.weights[j] * (1 - rule.points[j]), shape);
        work[node] = work[node].plus(length * rule.weights[j] * rule.points[j], shape);
      }
    }
    return Stream.of(work).map(SimpleMatrix::toArray2).toArray(double[][][]::new);
  }

  @Override
  public void residual(BladePart blade, double[] out) {
    State at = blade.state;
    Angle yaw = blade.hub().yaw;
    double up = Math.cos(blade.hub().azimuth);
    double aside = Math.sin(blade.hub().azimuth);
    double cone = problem.rotor().cone();
    double swing = speed * speed * cone + 2 * speed * yaw.rate() * up + yaw.acceleration() * aside;
    double fall = problem.gravity() * (problem.rotor().tilt() + cone * up);
    for (int i = 0; i < out.length; i++) {
      out[i] =
          -SmallMatrices.dot(mass[i], at.accelerations())
              - damping[i] * at.rates()[i]
              - SmallMatrices.dot(stiffness[i], at.amounts())
              + problem.gravity() * up * SmallMatrices.dot(gravity[i], at.amounts())
              - swing * rigid[i]
              - speed * speed * imbalance[i]
              + fall * weight[i][OUT_OF_PLANE]
              + problem.gravity() * aside * weight[i][IN_PLANE];
      for (int n = 0; n < out.length; n++) {
        out[i] -= 2 * speed * at.rates()[n] * SmallMatrices.dot(coriolis[n][i], at.amounts());
      }
    }
    for (int node = 0; node < airWork.length; node++) {
      Vector3 force =
          blade
              .movements[blade.chain.seats[node].piece()]
              .attitude()
              .back(blade.air.loadAt(node).force());
      double normal = force.dot(outOfPlane);
      double driving = force.dot(inPlane);
      for (int i = 0; i < out.length; i++) {
        out[i] += normal * airWork[node][i][OUT_OF_PLANE] + driving * airWork[node][i][IN_PLANE];
      }
    }
  }
}
