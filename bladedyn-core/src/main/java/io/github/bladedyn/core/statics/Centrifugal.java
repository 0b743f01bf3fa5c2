package io.github.bladedyn.core.statics;

import io.github.bladedyn.core.internal.Matrix3;
import io.github.bladedyn.core.internal.Vec;
import io.github.bladedyn.core.internal.Wrench;

/**
 * The centrifugal load on a rigid body. With the rotor's angular velocity Ω, its centre at r from
 * the apex and its second moments J = ∫ρρᵀ dm, the force is −m Ω × (Ω × r) and the propeller moment
 * is Ω × J Ω.
 *
 * @param origin of the body's section, from the apex
 * @param arm from there to the body's centre
 */
record Centrifugal(Vec spin, Vec origin, Vec arm, double mass, Matrix3 moments) implements Action {
  private Vec pull(Vec position) {
    return spin.cross(position).cross(spin).times(mass);
  }

  @Override
  public Wrench on(Vec shift, Turn turn) {
    Vec turned = turn.apply(arm);
    Vec own = turn.inverse().apply(spin);
    return Wrench.through(turned, pull(origin.plus(shift).plus(turned)))
        .plusMoment(turn.apply(own.cross(moments.times(own))));
  }

  @Override
  public Wrench linearly(Vec shift, Vec angle) {
    Vec steady = prestress();
    Vec swing = angle.cross(arm);
    Vec weighted = moments.times(spin);
    Vec turned = weighted.plus(angle.cross(weighted)).minus(moments.times(angle.cross(spin)));
    return Wrench.through(arm, steady.plus(pull(shift.plus(swing))))
        .plusMoment(swing.cross(steady).plus(spin.cross(turned)));
  }

  @Override
  public Vec prestress() {
    return pull(origin.plus(arm));
  }
}
