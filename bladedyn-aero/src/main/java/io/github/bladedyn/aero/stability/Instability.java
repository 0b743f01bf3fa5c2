package io.github.bladedyn.aero.stability;

import io.github.bladedyn.rotor.OperatingPoint;
import java.io.Serializable;

/**
 * The speed at which a mode begins to grow.
 *
 * @param speed in the unit of the search
 * @param point the wind, rotor speed and pitch there
 * @param mode as it is there, with the natural modes that couple in it
 */
public record Instability(double speed, OperatingPoint point, OperatingMode mode)
    implements Serializable {
  /**
   * Whether the blade gives way without vibrating. If not, it flutters, whether classically or in
   * stall.
   */
  public boolean isDivergence() {
    return mode.angularFrequency() == 0;
  }
}
