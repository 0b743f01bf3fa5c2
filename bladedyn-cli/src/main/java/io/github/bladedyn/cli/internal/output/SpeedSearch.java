package io.github.bladedyn.cli.internal.output;

import io.github.bladedyn.aero.stability.Instability;
import io.github.bladedyn.aero.stability.StabilityLimits;
import io.github.bladedyn.rotor.OperatingPoint;
import java.util.OptionalDouble;

/**
 * A search for flutter and divergence, with what it found.
 *
 * @param along the wind or the rotor speed
 * @param start the point at which it began
 * @param end the speed to which it was to go
 * @param operating the greatest such speed in operation, if that is known
 */
public record SpeedSearch(
    PointSetting along,
    OperatingPoint start,
    double end,
    OptionalDouble operating,
    StabilityLimits limits) {
  /** Whether a mode grows at the start, so that the limit lies at some lower speed. */
  public boolean beginsUnstable() {
    return limits.lowest().filter(this::isAtStart).isPresent();
  }

  /** Whether an instability was there from the start. */
  public boolean isAtStart(Instability limit) {
    return limit.point().equals(start);
  }

  /** How far a speed is above the greatest in operation, in percent. */
  public OptionalDouble marginPercent(double speed) {
    return operating.stream().map(greatest -> 100 * (speed / greatest - 1)).findFirst();
  }
}
