package io.github.bladedyn.core.dynamics;

import io.github.bladedyn.core.internal.GaussRule;
import io.github.bladedyn.core.internal.Vec;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.internal.SmallMatrices;
import io.github.bladedyn.rotor.BladeElement;
import java.util.List;
import java.util.stream.Stream;

/**
 * FLAP's eq. 31 for the amounts s of its shapes, with the matrices of {@link FlapMatrices}:
 *
 * <pre>
 * M s̈ = − K_B s                                          bending
 *       − (Ω² K_Ω + 2 Ω sin θ Σ ṡₙ K_cₙ − g cos ψ K_g) s   tension stiffening
 *       − cos θ (Ω² β + 2 Ω φ̇ cos ψ + φ̈ sin ψ) M_R         rigid-body motion
 *       + Ω² (sin² θ M + cos² θ K_q) s                    inertia moment stiffening
 *       − Ω² sin θ cos θ M_B                              blade imbalance
 *       + F                                              air
 *       + g (χ cos θ + sin θ sin ψ + β cos θ cos ψ) M_g    gravity
 *       − C ṡ                                            structural damping, which FLAP has not
 * </pre>
 *
 * <p>Here θ is the angle from the rotor's plane to the principal axis at the tip, β the cone, χ the
 * tilt, φ the yaw and ψ the azimuth.
 */
final class FlapEquation implements Equation {
  private final DynamicProblem problem;
  private final Vec normal;
  private final double cos;
  private final double sin;
  private final double speed;
  private final double[][] mass;
  private final double[][] stiffness;
  private final double[][] gravity;
  private final double[][][] coriolis;
  private final double[] rigid;
  private final double[] imbalance;
  private final double[] weight;
  private final double[] damping;

  /** For each aerodynamic node, the integral of each shape times that node's share of the load. */
  private final double[][] airWork;

  FlapEquation(DynamicProblem problem, FlapMatrices matrices, Vec normal, double[] damping) {
    this.problem = problem;
    this.normal = normal;
    this.damping = damping;
    cos = Math.cos(setting(problem));
    sin = Math.sin(setting(problem));
    speed = problem.point().rotorSpeed();
    mass = matrices.mass.toArray();
    stiffness = stiffness(problem, matrices).toArray();
    gravity = matrices.gravity.toArray();
    coriolis = Stream.of(matrices.coriolis).map(Matrix::toArray).toArray(double[][][]::new);
    rigid = matrices.rigid.entries();
    imbalance = matrices.imbalance.entries();
    weight = matrices.weight.entries();
    airWork = airWork(problem, matrices);
  }

  /** θ. */
  static double setting(DynamicProblem problem) {
    return problem.point().pitch() + problem.blade().at(problem.blade().length()).structuralTwist();
  }

  /** The part of the stiffness that does not vary. */
  static Matrix stiffness(DynamicProblem problem, FlapMatrices matrices) {
    double square = Math.pow(problem.point().rotorSpeed(), 2);
    double inPlane = Math.pow(Math.sin(setting(problem)), 2);
    return matrices.bending.plus(
        square,
        matrices.centrifugal.plus(-inPlane, matrices.mass).plus(inPlane - 1, matrices.rotary));
  }

  private static double[][] airWork(DynamicProblem problem, FlapMatrices matrices) {
    List<BladeElement> nodes = problem.rotor().elements();
    double[][] work = new double[nodes.size()][matrices.mass.rows()];
    GaussRule rule = MassPoint.RULE;
    for (int node = 1; node < nodes.size(); node++) {
      double from = nodes.get(node - 1).station().span();
      double length = nodes.get(node).distanceFromRoot() - nodes.get(node - 1).distanceFromRoot();
      for (int j = 0; j < rule.size; j++) {
        Matrix shape =
            matrices.shape(0, from + (nodes.get(node).station().span() - from) * rule.points[j]);
        for (int i = 0; i < work[node].length; i++) {
          work[node - 1][i] += length * rule.weights[j] * (1 - rule.points[j]) * shape.get(i);
          work[node][i] += length * rule.weights[j] * rule.points[j] * shape.get(i);
        }
      }
    }
    return work;
  }

  @Override
  public void residual(BladeState blade, double[] out) {
    Coordinates at = blade.at;
    Carrier.Yaw yaw = blade.carrier().yaw;
    double up = Math.cos(blade.carrier().azimuth);
    double aside = Math.sin(blade.carrier().azimuth);
    double cone = problem.rotor().cone();
    double swing =
        cos * (speed * speed * cone + 2 * speed * yaw.rate() * up + yaw.acceleration() * aside);
    double fall =
        problem.gravity() * (problem.rotor().tilt() * cos + sin * aside + cone * cos * up);
    for (int i = 0; i < out.length; i++) {
      out[i] =
          -SmallMatrices.dot(mass[i], at.accelerations())
              - damping[i] * at.rates()[i]
              - SmallMatrices.dot(stiffness[i], at.amounts())
              + problem.gravity() * up * SmallMatrices.dot(gravity[i], at.amounts())
              - swing * rigid[i]
              - speed * speed * sin * cos * imbalance[i]
              + fall * weight[i];
      for (int n = 0; n < out.length; n++) {
        out[i] -= 2 * speed * sin * at.rates()[n] * SmallMatrices.dot(coriolis[n][i], at.amounts());
      }
    }
    for (int node = 0; node < airWork.length; node++) {
      double force =
          blade
              .air
              .forceAt(node)
              .dot(blade.movements[blade.chain.seats[node].piece()].attitude().times(normal));
      for (int i = 0; i < out.length; i++) {
        out[i] += force * airWork[node][i];
      }
    }
  }
}
