package io.github.bladedyn.core.dynamics.internal.air;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.internal.math.MutableVector;
import io.github.bladedyn.rotor.Rotor;
import io.github.bladedyn.support.Tower;

/**
 * The flow of a level wind W around a round tower. At x downwind of its axis and y across, both in
 * tower radii, it adds
 *
 * <pre>  u = W (y² − x²) / (x² + y²)²,   v = −2 W x y / (x² + y²)²</pre>
 *
 * <p>As in AeroDyn, it fades out within one radius above the tower's last level.
 */
final class PotentialFlow {
  private final Tower tower;
  private final double hubHeight;

  /** Above the hub. An outline of one level reaches to the hub. */
  private final double top;

  PotentialFlow(Tower tower, Rotor rotor) {
    this.tower = tower;
    hubHeight =
        tower.levels().size() == 1
            ? rotor.hubHeight().orElse(0)
            : rotor
                .hubHeight()
                .orElseThrow(
                    () ->
                        new InvalidInputException(
                            "hub height", "is required for the flow around a tapered tower"));
    top =
        tower.levels().size() == 1
            ? 0
            : Math.min(0, tower.levels().get(tower.levels().size() - 1).height() - hubHeight);
  }

  /** Adds the tower's part to the wind at a place, which is given from the tower's moved axis. */
  void disturb(MutableVector wind, double x, double y, double aboveHub) {
    double radius = tower.diameterAt(hubHeight + aboveHub) / 2;
    double above = Math.max(0, aboveHub - top);
    if (above >= radius) {
      return;
    }
    double reach = above == 0 ? radius : radius * Math.cos(Math.PI / 2 * above / radius);
    // A blade that strikes the tower meets the flow at its wall.
    double square = Math.max(x * x + y * y, reach * reach);
    double share = reach * reach / square;
    double along = 2 * (wind.x * x + wind.y * y) / square;
    wind.set(wind.x + share * (wind.x - along * x), wind.y + share * (wind.y - along * y), wind.z);
  }
}
