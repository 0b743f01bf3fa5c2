package io.github.bladedyn.core.modal;

import static io.github.bladedyn.section.SectionMatrix.ABOUT_X;
import static io.github.bladedyn.section.SectionMatrix.ABOUT_Y;
import static io.github.bladedyn.section.SectionMatrix.ABOUT_Z;
import static io.github.bladedyn.section.SectionMatrix.ALONG_X;
import static io.github.bladedyn.section.SectionMatrix.ALONG_Y;

import io.github.bladedyn.core.internal.Axes;
import io.github.bladedyn.core.internal.RigidBody;
import io.github.bladedyn.internal.math.Matrix3;
import io.github.bladedyn.internal.math.SmallMatrices;
import io.github.bladedyn.internal.math.Vector3;

/**
 * One section on the rotor, in its own untwisted axes, with the energies per length of its motion q
 * = (u, θ) and its strain e = (u′ + t × θ, θ′), where t is the tangent to the axis:
 *
 * <pre>
 * 2 × kinetic     = q̇ᵀ mass q̇
 * 2 × centrifugal = qᵀ spin q + 2 θᵀ spinCoupling e + T |shear strain at the tension centre|²
 * </pre>
 *
 * <p>The steady tension T acts along the fibre at the tension centre and the steady shear at the
 * shear centre, so nothing depends on where the reference axis is drawn. That is the whole theory
 * of a straight blade. On a curved one, {@link #bend} adds the rest of the steady state.
 */
final class SectionSlice {
  private static final double[][] AT_REST = new double[6][6];
  private static final Vector3 AXIS = Vector3.SPANWISE;
  private static final Matrix3 TWIST_ONLY = Matrix3.outer(AXIS, AXIS);

  final PanelSection section;
  final SteadyPose pose;

  /** The steady force per length, and its moment about the reference axis. */
  final double[] steadyLoad;

  final double[][] spin;
  final double[][] spinCoupling;

  /** The steady force and moment of all that is outboard. */
  private double[] carried = AT_REST[0];

  /** A section in a pose, under the rotation that its panel sees. */
  SectionSlice(PanelSection section, SteadyPose pose, CentrifugalField ofPanel) {
    this.section = section;
    this.pose = pose;
    if (ofPanel.loads()) {
      CentrifugalField rotor = ofPanel.seenFrom(pose, section.span);
      RigidBody body = section.body();
      Matrix3 own = rotor.rotationalStiffness(body, AXIS);
      Matrix3 counted = section.hasRotaryInertia ? own : TWIST_ONLY.times(own.zz());
      steadyLoad = rotor.load(body, section.span);
      spin = rotor.stiffness(body, Vector3.of(steadyLoad), AXIS, counted);
      spinCoupling = new double[3][6];
    } else {
      steadyLoad = AT_REST[0];
      spin = AT_REST;
      spinCoupling = AT_REST;
    }
  }

  double tension() {
    return carried[2];
  }

  /** Adds the effect of the force, of the steady force and moment that this section carries. */
  void carry(double[] load) {
    carried = load;
    spin[ABOUT_X][ABOUT_X] += tension();
    spin[ABOUT_Y][ABOUT_Y] += tension();
    writeForceCoupling(section, Vector3.of(load), spinCoupling);
  }

  private static void writeForceCoupling(PanelSection section, Vector3 force, double[][] coupling) {
    double tension = force.z();
    Vector3 shear = new Vector3(force.x(), force.y(), 0);
    CentrifugalField.secondOrder(AXIS.times(tension), Axes.vector(section.tensionCentre), AXIS)
        .plus(1, CentrifugalField.secondOrder(shear, Axes.vector(section.shearCentre), AXIS))
        .into(coupling, 0, ABOUT_X);
    // The fibre's slope is the section's tilt plus its shear strain at the tension centre.
    coupling[0][ALONG_Y] -= tension;
    coupling[0][ABOUT_Z] -= tension * section.tensionCentre.x();
    coupling[1][ALONG_X] += tension;
    coupling[1][ABOUT_Z] -= tension * section.tensionCentre.y();
  }

  /**
   * Adds the effect of the steady strain, and a share of that of a steady moment. Steady curvature
   * is a kink that is spread along the axis.
   */
  void bend(Vector3 moment, double share) {
    Vector3 force = Vector3.of(carried);
    Matrix3.of(spin, ABOUT_X, ABOUT_X)
        .plus(1, CentrifugalField.curve(AXIS, pose.curvature(), Vector3.of(carried, 3)))
        .plus(-1, CentrifugalField.secondOrder(force, pose.stretch(), AXIS))
        .into(spin, ABOUT_X, ABOUT_X);
    double[][] added = momentCoupling(section, force, moment);
    for (int axis = 0; axis < 3; axis++) {
      SmallMatrices.add(spinCoupling[axis], share, added[axis]);
    }
  }

  /**
   * What the coupling of a straight blade lacks. In full, a steady force F and moment M work on the
   * second-order strains with
   *
   * <pre>
   * θᵀ coupling (γ, κ) = θ · F × γ + θ_z (M_x κ_y − M_y κ_x) + ½ M_z (θ_y κ_x − θ_x κ_y)
   * </pre>
   */
  static double[][] momentCoupling(PanelSection section, Vector3 force, Vector3 moment) {
    double[][] whole = new double[3][6];
    Matrix3.crossing(force).into(whole, 0, ALONG_X);
    whole[2][ABOUT_X] = -moment.y();
    whole[2][ABOUT_Y] = moment.x();
    whole[1][ABOUT_X] = moment.z() / 2;
    whole[0][ABOUT_Y] = -moment.z() / 2;
    double[][] counted = new double[3][6];
    writeForceCoupling(section, force, counted);
    for (int axis = 0; axis < 3; axis++) {
      SmallMatrices.add(whole[axis], -1, counted[axis]);
    }
    return whole;
  }

  /**
   * How strongly the steady moment about the centres couples bending with twist, per length. A
   * moment M does so by M / √(EI soft × GJ), and its curvature κ by κ √(EI stiff / GJ). The
   * curvature and the steady twist count by themselves too.
   */
  double steadyCoupling() {
    Vector3 moment =
        Vector3.of(carried, 3)
            .minus(Axes.vector(section.tensionCentre).cross(AXIS.times(tension())))
            .minus(Axes.vector(section.shearCentre).cross(new Vector3(carried[0], carried[1], 0)));
    double xx = section.compliance[ABOUT_X][ABOUT_X];
    double xy = section.compliance[ABOUT_X][ABOUT_Y];
    double yy = section.compliance[ABOUT_Y][ABOUT_Y];
    double torsion = section.compliance[ABOUT_Z][ABOUT_Z];
    double soft = xx + yy;
    double stiff = Math.max(xx * yy - xy * xy, Double.MIN_NORMAL) / soft;
    double curvature =
        new Vector3(xx * moment.x() + xy * moment.y(), xy * moment.x() + yy * moment.y(), 0).size();
    double bending =
        Math.max(
            moment.size() * Math.sqrt(soft * torsion),
            curvature * Math.sqrt(Math.max(1, torsion / stiff)));
    return bending + Math.abs(moment.z()) * torsion;
  }
}
