package io.github.bladedyn.wind;

import java.io.Serializable;

/**
 * The velocity of the air, m/s.
 *
 * @param downwind along x
 * @param left along y
 * @param up along z
 */
public record WindVelocity(double downwind, double left, double up) implements Serializable {
  /** A level wind that blows toward a direction, in rad anticlockwise from x seen from above. */
  public static WindVelocity toward(double direction, double speed) {
    return new WindVelocity(speed * Math.cos(direction), speed * Math.sin(direction), 0);
  }
}
