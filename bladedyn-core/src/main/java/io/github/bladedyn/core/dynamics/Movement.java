package io.github.bladedyn.core.dynamics;

import io.github.bladedyn.core.internal.Matrix3;
import io.github.bladedyn.core.internal.Vec;
import io.github.bladedyn.core.internal.Wrench;

/**
 * How a rigid body lies in a blade's axes, and how it moves against the ground.
 *
 * @param position of its origin, from the blade's root
 * @param acceleration of its origin, less that of gravity
 */
record Movement(
    Matrix3 attitude, Vec position, Vec spin, Vec velocity, Vec spinRate, Vec acceleration) {
  /** The velocity at the end of an arm from the origin. */
  Vec velocityAt(Vec arm) {
    return velocity.plus(spin.cross(arm));
  }

  /** The acceleration at the end of an arm from the origin. */
  Vec accelerationAt(Vec arm) {
    return acceleration.plus(spinRate.cross(arm)).plus(spin.cross(spin.cross(arm)));
  }

  /** The movement of a body that is joined to this one. */
  Movement next(Joint joint, Coordinates at) {
    Vec arm = attitude.times(joint.reach.plus(joint.shift(at.amounts())));
    Vec slide = attitude.times(joint.shift(at.rates()));
    Vec turn = joint.turn(at.amounts());
    Vec turnRate = joint.turn(at.rates());
    double scale = 4 / (4 + turn.dot(turn));
    Vec swing = swing(turn, turnRate, scale);
    Vec swingRate =
        swing(turn, joint.turn(at.accelerations()), scale)
            .plus(-scale * turn.dot(turnRate) / 2, swing);
    return new Movement(
        attitude.times(Matrix3.rotation(turn)),
        position.plus(arm),
        spin.plus(swing),
        velocityAt(arm).plus(slide),
        spinRate.plus(swingRate).plus(spin.cross(swing)),
        accelerationAt(arm)
            .plus(2, spin.cross(slide))
            .plus(attitude.times(joint.shift(at.accelerations()))));
  }

  /** The angular velocity that goes with a rate of Rodrigues' parameters. */
  private Vec swing(Vec turn, Vec rate, double scale) {
    return attitude.times(rate.plus(0.5, turn.cross(rate)).times(scale));
  }

  /** The weight and inertia of a piece that moves so, about its origin. */
  Wrench inertiaOf(Piece piece) {
    Vec centre = attitude.times(piece.centre);
    Vec force = accelerationAt(centre).times(-piece.mass);
    Vec ownSpin = attitude.back(spin);
    Vec euler =
        piece
            .inertia
            .times(attitude.back(spinRate))
            .plus(ownSpin.cross(piece.inertia.times(ownSpin)));
    return new Wrench(force, centre.cross(force).minus(attitude.times(euler)));
  }
}
