package io.github.bladedyn.core.modal;

import io.github.bladedyn.blade.Fittings;
import io.github.bladedyn.blade.Station;
import io.github.bladedyn.core.internal.Axes;
import io.github.bladedyn.core.internal.RigidBody;
import io.github.bladedyn.internal.math.Matrix3;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.modal.ModalProblem;
import java.io.Serializable;

/**
 * The rotation of the rotor as the blade sees it, and what it does to a rigid body.
 *
 * <p>With n along the shaft, P = 1 − n nᵀ, and a body of mass m whose centre is at c from the
 * reference axis and whose second moments about that centre are J, a small displacement u and
 * rotation θ change the centrifugal potential, to second order, by
 *
 * <pre>
 * −½ Ω² m |P (u + θ × c)|² − fᵀ R₂ c + ½ Ω² (θ × n)ᵀ J (θ × n) + Ω² nᵀ R₂ J n
 * </pre>
 *
 * <p>where f is the steady force on the body and R₂ is the second-order part of a rotation that
 * bends and then twists. The first term is softening; the others hold the propeller moment.
 *
 * @param origin the axis at a span lies at origin + (0, 0, stretch × span) from the rotor's apex
 * @param gravity toward the root of a tower, which is straight and never deflected, m/s²
 */
record CentrifugalField(
    double speedSquared,
    double pitch,
    Vector3 shaft,
    Vector3 origin,
    double stretch,
    double gravity)
    implements Serializable {
  static CentrifugalField of(ModalProblem problem) {
    Fittings fittings = problem.blade().fittings();
    return new CentrifugalField(
        problem.rotorSpeed() * problem.rotorSpeed(),
        problem.pitch(),
        Vector3.of(Axes.shaft(fittings.cone(), problem.pitch())),
        Vector3.SPANWISE.times(fittings.hubRadius()),
        1,
        0);
  }

  /** No rotation, and the weight of an upright beam. It enters as the steady force f. */
  static CentrifugalField ofGravity(double gravity) {
    return new CentrifugalField(0, 0, Vector3.DOWNWIND, Vector3.ZERO, 1, gravity);
  }

  /**
   * The same rotation in some axes, for the straight piece along their z that passes through a
   * station.
   */
  CentrifugalField seenFrom(Matrix3 frame, Station station) {
    if (frame.isUnit() && station.prebend() == 0 && station.sweep() == 0) {
      return this;
    }
    Vector3 local =
        frame
            .back(origin.plus(Axes.position(station)))
            .plus(-frame.stretch() * station.span(), Vector3.SPANWISE);
    return new CentrifugalField(
        speedSquared, pitch, frame.back(shaft), local, frame.stretch(), gravity);
  }

  /** The same rotation in the axes of one section, which has a span and has moved to a pose. */
  CentrifugalField seenFrom(SteadyPose pose, double span) {
    if (pose.turn().isUnit() && pose.shift().size() == 0) {
      return this;
    }
    Vector3 position = origin.plus(stretch * span, Vector3.SPANWISE).plus(pose.shift());
    return new CentrifugalField(
        speedSquared, pitch, pose.turn().back(shaft), pose.turn().back(position), 0, gravity);
  }

  /** The same rotation for a blade that has been displaced without turning. */
  CentrifugalField afterShift(Vector3 shift) {
    return new CentrifugalField(speedSquared, pitch, shaft, origin.plus(shift), stretch, gravity);
  }

  /** The same rotation for a blade whose root has tilted about x and y, and then turned about z. */
  CentrifugalField afterRootTurn(Vector3 angles) {
    Matrix3 turn =
        SteadyPose.rotation(new Vector3(angles.x(), angles.y(), 0))
            .times(Matrix3.ofTwist(-angles.z()));
    return new CentrifugalField(
        speedSquared, pitch - angles.z(), turn.back(shaft), turn.back(origin), stretch, gravity);
  }

  /** The rotation whose loads are a share of these. */
  CentrifugalField times(double share) {
    return new CentrifugalField(
        share * speedSquared, pitch, shaft, origin, stretch, share * gravity);
  }

  boolean isTurning() {
    return speedSquared > 0;
  }

  /** Whether it puts any steady load on the beam. */
  boolean loads() {
    return isTurning() || gravity > 0;
  }

  /** The steady force on a body at a span, and then its moment about the reference axis. */
  double[] load(RigidBody body, double span) {
    Vector3 position = origin.plus(stretch * span, Vector3.SPANWISE).plus(body.centre());
    Vector3 force =
        position
            .plus(-shaft.dot(position), shaft)
            .times(speedSquared * body.mass())
            .plus(-gravity * body.mass(), Vector3.SPANWISE);
    Vector3 propeller = shaft.cross(body.moments().times(shaft));
    return force.followedBy(body.centre().cross(force).plus(speedSquared, propeller));
  }

  /**
   * The 6×6 stiffness, in the blade's axes, of a kink in the axis that carries a steady load. "Bend
   * and then twist" means something else on its two sides, and the moment works on the difference.
   * With this term a rigid turn of a curved blade is exact.
   */
  static double[][] kink(Matrix3 inboard, Matrix3 outboard, double[] load) {
    Vector3 moment = Vector3.of(load, 3);
    double[][] stiffness = new double[6][6];
    twistAfterBending(outboard.tangent(), moment)
        .plus(-1, twistAfterBending(inboard.tangent(), moment))
        .into(stiffness, 3, 3);
    return stiffness;
  }

  /** The 3×3 stiffness per length of a curvature: the rate at which {@link #kink}s add up. */
  static Matrix3 curve(Vector3 tangent, Vector3 curvature, Vector3 moment) {
    Vector3 rate = curvature.cross(tangent);
    return symmetricOuter(rate, tangent.cross(moment))
        .plus(1, symmetricOuter(tangent, rate.cross(moment)));
  }

  /**
   * The 6×6 centrifugal stiffness of a body under its steady force, on a section with some tangent.
   *
   * @param own as much of its {@link #rotationalStiffness} as counts
   */
  double[][] stiffness(RigidBody body, Vector3 force, Vector3 tangent, Matrix3 own) {
    Matrix3 softening = Matrix3.outer(shaft, shaft).plus(-1, Matrix3.UNIT);
    return body.aboutAxis(
        softening.times(speedSquared * body.mass()),
        own.plus(-1, secondOrder(force, body.centre(), tangent)));
  }

  /** The 3×3 centrifugal stiffness that a body has in rotation about its own centre. */
  Matrix3 rotationalStiffness(RigidBody body, Vector3 tangent) {
    return Matrix3.crossing(shaft)
        .turn(body.moments())
        .plus(1, secondOrder(shaft, body.moments().times(shaft), tangent))
        .times(speedSquared);
  }

  /** The Hessian of aᵀ R₂(θ) b, for a section that twists about a tangent. */
  static Matrix3 secondOrder(Vector3 a, Vector3 b, Vector3 tangent) {
    return symmetricOuter(a, b)
        .plus(-a.dot(b), Matrix3.UNIT)
        .plus(1, twistAfterBending(tangent, b.cross(a)));
  }

  /** Bending and twist do not commute. This is the stiffness that a steady moment has from that. */
  private static Matrix3 twistAfterBending(Vector3 tangent, Vector3 moment) {
    return symmetricOuter(tangent, tangent.cross(moment));
  }

  private static Matrix3 symmetricOuter(Vector3 a, Vector3 b) {
    return Matrix3.outer(a, b).plus(1, Matrix3.outer(b, a)).times(0.5);
  }
}
