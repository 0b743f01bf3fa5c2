package io.github.bladedyn.core.internal;

import io.github.bladedyn.internal.math.Matrix3;
import io.github.bladedyn.internal.math.Quaternion;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.internal.math.Wrench;

/**
 * The centrifugal load on a rigid body. With the rotor's angular velocity Ω, its centre at r from
 * the apex and its second moments J = ∫ρρᵀ dm, the force is −m Ω × (Ω × r) and the propeller moment
 * is Ω × J Ω.
 *
 * @param origin of the body's section, from the apex
 * @param arm from there to the body's centre
 */
public record CentrifugalLoad(
    Vector3 spin, Vector3 origin, Vector3 arm, double mass, Matrix3 moments)
    implements AppliedLoad {
  private Vector3 pull(Vector3 position) {
    return spin.cross(position).cross(spin).times(mass);
  }

  @Override
  public Wrench on(Vector3 shift, Quaternion turn) {
    Vector3 turned = turn.apply(arm);
    Vector3 own = turn.inverse().apply(spin);
    return Wrench.through(turned, pull(origin.plus(shift).plus(turned)))
        .plusMoment(turn.apply(own.cross(moments.times(own))));
  }

  @Override
  public Wrench linearly(Vector3 shift, Vector3 angle) {
    Vector3 steady = prestress();
    Vector3 swing = angle.cross(arm);
    Vector3 weighted = moments.times(spin);
    Vector3 turned = weighted.plus(angle.cross(weighted)).minus(moments.times(angle.cross(spin)));
    return Wrench.through(arm, steady.plus(pull(shift.plus(swing))))
        .plusMoment(swing.cross(steady).plus(spin.cross(turned)));
  }

  @Override
  public Vector3 prestress() {
    return pull(origin.plus(arm));
  }
}
