package io.github.bladedyn.core.dynamics.internal.air;

import io.github.bladedyn.blade.AeroStation;
import io.github.bladedyn.blade.BladeVariant;
import io.github.bladedyn.rotor.Rotor;
import io.github.bladedyn.rotor.internal.SpoilerSpan;
import java.util.ArrayList;
import java.util.List;

/** The spoiler of one blade. Part of the way out, it has that share of its increments. */
public final class MovingSpoiler {
  private final AirStrips air;
  private final Rotor stowed;
  private final Rotor deployed;
  private double share;

  /** A stowed spoiler on the air of a blade, whose rotor has the nodes at the spoiler's ends. */
  public MovingSpoiler(AirStrips air, Rotor stowed, BladeVariant.TipSpoiler spoiler) {
    this.air = air;
    this.stowed = stowed;
    deployed = SpoilerSpan.on(stowed, spoiler, true);
  }

  public void deploy(double wanted) {
    if (wanted != share) {
      share = wanted;
      List<AeroStation> stations = new ArrayList<>();
      for (AeroStation own : stowed.stations()) {
        stations.add(
            own.interpolate(deployed.stations().get(stations.size()), share).withSpan(own.span()));
      }
      air.takeAirfoils(stowed.withStations(stations).elements());
    }
  }
}
