package io.github.bladedyn.core.dynamics.internal.run;

import io.github.bladedyn.core.dynamics.internal.motion.HubMotion;
import io.github.bladedyn.core.dynamics.internal.turbine.BladePart;
import io.github.bladedyn.core.dynamics.internal.turbine.SectionProbe;
import io.github.bladedyn.dynamics.Clearance;
import io.github.bladedyn.internal.math.Matrix3;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.support.Support;
import io.github.bladedyn.support.Tower;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Follows the tip of one blade from step to step, for its clearance from the tower and its twist.
 */
final class TipMonitor {
  final BladePart blade;
  private final int number;
  private final SectionProbe tip;
  private final @Nullable Tower tower;
  private @Nullable Clearance least;
  private double mostTwist;

  /** From the tower's axis, in level axes that yaw with the nacelle. */
  private Vector3 last = Vector3.ZERO;

  private double lastTime;

  TipMonitor(BladePart blade, int number) {
    this.blade = blade;
    this.number = number;
    tip = new SectionProbe(blade.chain, blade.chain.blade.length());
    Support support = blade.wind.problem.support();
    tower = support.overhang() == 0 ? null : support.tower().orElse(null);
  }

  void look() {
    Matrix3 attitude = blade.movements[blade.movements.length - 1].attitude();
    mostTwist = Math.max(mostTwist, Math.abs(attitude.turnAboutZ()));
    if (tower == null) {
      return;
    }
    HubMotion hub = blade.hub();
    Vector3 moved = hub.place(tip.section(blade).position.get());
    Vector3 axis = hub.towerShift.apply(moved.z());
    Vector3 place = new Vector3(moved.x() - axis.x(), moved.y() - axis.y(), moved.z());
    double cos = Math.cos(hub.yaw.value());
    double sin = Math.sin(hub.yaw.value());
    Vector3 now =
        new Vector3(
            place.x() * cos + place.y() * sin, place.y() * cos - place.x() * sin, place.z());
    double side = Math.signum(blade.wind.problem.support().overhang());
    if (now.z() < 0) {
      // A tip that is straight behind the tower can only have gone through it.
      boolean behind = side * now.x() < 0 && Math.abs(now.y()) < radiusAt(tower, now.z());
      offer(
          tower,
          behind ? side * now.x() : Math.sqrt(now.x() * now.x() + now.y() * now.y()),
          now.z(),
          hub.time);
    }
    if (now.z() < 0 && last.z() < 0 && now.y() * last.y() <= 0 && now.y() != last.y()) {
      // It passed the tower during the step, perhaps even on the wrong side.
      double t = last.y() / (last.y() - now.y());
      Vector3 passing = last.plus(t, now.minus(last));
      offer(tower, side * passing.x(), passing.z(), lastTime + t * (hub.time - lastTime));
    }
    last = now;
    lastTime = hub.time;
  }

  private double radiusAt(Tower wall, double aboveHub) {
    OptionalDouble hub = blade.wind.problem.rotor().hubHeight();
    double height = hub.isPresent() ? hub.getAsDouble() + aboveHub : Double.NEGATIVE_INFINITY;
    return wall.diameterAt(height) / 2;
  }

  private void offer(Tower wall, double fromAxis, double aboveHub, double time) {
    double distance = fromAxis - radiusAt(wall, aboveHub);
    if (least == null || distance < least.distance()) {
      least = new Clearance(distance, time, number);
    }
  }

  Optional<Clearance> leastClearance() {
    return Optional.ofNullable(least);
  }

  double mostTwist() {
    return mostTwist;
  }
}
