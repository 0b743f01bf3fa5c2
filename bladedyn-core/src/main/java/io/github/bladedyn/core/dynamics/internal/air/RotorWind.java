package io.github.bladedyn.core.dynamics.internal.air;

import io.github.bladedyn.core.dynamics.internal.motion.BodyMotion;
import io.github.bladedyn.core.dynamics.internal.motion.HubMotion;
import io.github.bladedyn.core.dynamics.internal.system.MovingFrame;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.internal.math.Angles;
import io.github.bladedyn.internal.math.Matrix3;
import io.github.bladedyn.internal.math.MutableVector;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.support.Tower;
import io.github.bladedyn.wind.TowerShadow;
import io.github.bladedyn.wind.WindField;
import io.github.bladedyn.wind.WindSite;
import io.github.bladedyn.wind.WindVelocity;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The wind that a rotor meets in one run, with the tower's shadow and the flow around it. */
public final class RotorWind {
  /** The points of a ring, at this share of the radius, whose mean wind leans the wake. */
  private static final int RING = 6;

  static final double RING_RADIUS = 0.7;

  /** Steps across each peak of a shadow. */
  public static final int SHADOW_STEPS = 10;

  /**
   * The mean wind over the rotor, in the wind's axes.
   *
   * @param skew its angle to the shaft
   * @param lee the way that it leans the wake, per rotor radius
   * @param aside the level unit vector across it
   * @param axial its speed along the shaft, m/s
   */
  record Disc(double skew, Vector3 lee, Vector3 aside, double axial) {}

  public final DynamicProblem problem;
  public final WindField field;

  private @Nullable List<UnsteadyStrip.Model> unsteady;

  private final @Nullable TowerShadow shadow;
  private final @Nullable PotentialFlow aroundTower;
  private final boolean frozen;

  private final double radius;

  /** The cosine and sine of the upflow. */
  private final double level;

  private final double rise;
  private double discTime = Double.NaN;
  private @Nullable MovingFrame discFrame;
  private double mostSkew;
  private Disc disc = new Disc(0, Vector3.ZERO, Vector3.ZERO, 0);

  private RotorWind(DynamicProblem problem, WindField field, boolean frozen) {
    this.problem = problem;
    this.field = field;
    this.frozen = frozen;
    shadow = problem.shadow().orElse(null);
    aroundTower =
        problem
            .support()
            .tower()
            .filter(Tower::hasPotentialFlow)
            .map(tower -> new PotentialFlow(tower, problem.rotor()))
            .orElse(null);

    radius = problem.rotor().sweptRadius();
    level = Math.cos(problem.point().atmosphere().upflow());
    rise = Math.sin(problem.point().atmosphere().upflow());
  }

  public static RotorWind of(DynamicProblem problem) {
    return new RotorWind(problem, problem.wind().on(site(problem)), problem.duration().isEmpty());
  }

  private static WindSite site(DynamicProblem problem) {
    return WindSite.of(problem.rotor(), problem.point(), problem.duration().orElse(0));
  }

  /** The same field, on the rotor of another problem. */
  public RotorWind on(DynamicProblem other) {
    return new RotorWind(other, field, frozen);
  }

  /** Another field, held as at time 0, for a problem with the same blades and operating point. */
  public RotorWind heldIn(DynamicProblem other, WindField steady) {
    RotorWind held = new RotorWind(other, steady, true);
    held.unsteady = unsteady();
    return held;
  }

  /** The wind that a controlled rotor starts in balance with, held. */
  public RotorWind atStart() {
    return new RotorWind(problem, problem.wind().atStart().on(site(problem)), true);
  }

  /** For each node; empty with static polars. They take time to make, so all blades share them. */
  List<UnsteadyStrip.Model> unsteady() {
    if (unsteady == null) {
      unsteady = UnsteadyStrip.Model.of(problem);
    }
    return unsteady;
  }

  /** This wind, held as at time 0. */
  public RotorWind frozen() {
    return heldIn(problem, field);
  }

  /** Whether it is held as at time 0. */
  public boolean isFrozen() {
    return frozen;
  }

  /** The time that the wind has reached, which stays at 0 if it is held. */
  public double clock(double time) {
    return frozen ? 0 : time;
  }

  /** The wind at a place, with no shadow. */
  private Vector3 freeWind(double time, Vector3 place) {
    WindVelocity wind = windAt(time, place.x(), place.y(), place.z());
    return new Vector3(wind.downwind(), wind.left(), wind.up());
  }

  /** The wind at the hub in the field's own axes, which rise with the upflow. */
  public WindVelocity hubWind(double time) {
    return field.at(clock(time), 0, 0, 0);
  }

  /** The field, turned about the hub by the upflow. */
  private WindVelocity windAt(double time, double x, double y, double z) {
    double when = clock(time);
    if (rise == 0) {
      return field.at(when, x, y, z);
    }
    WindVelocity own = field.at(when, level * x + rise * z, y, level * z - rise * x);
    return new WindVelocity(
        level * own.downwind() - rise * own.up(),
        own.left(),
        rise * own.downwind() + level * own.up());
  }

  /** Writes the wind at a point of a blade, from the apex, in that blade's axes. */
  void wind(HubMotion hub, MutableVector position, MutableVector wind) {
    MutableVector place = hub.placeFromApex(wind.set(position));
    WindVelocity free = windAt(hub.time, place.x, place.y, place.z);
    double left =
        shadow == null
            ? 1
            : 1 - shadow.deficitAt(hub.azimuth, place.get().dot(disc(hub).aside), place.z);
    double x = place.x;
    double y = place.y;
    double z = place.z;
    wind.set(left * free.downwind(), left * free.left(), free.up());
    if (aroundTower != null) {
      Vector3 axis = hub.towerShift.apply(z);
      aroundTower.disturb(wind, x - axis.x(), y - axis.y(), z);
    }
    wind.turnBack(hub.toGround);
  }

  Disc disc(HubMotion hub) {
    double time = clock(hub.time);
    if (time != discTime || !hub.nacelle.equals(discFrame)) {
      discTime = time;
      discFrame = hub.nacelle;
      Matrix3 nacelle = hub.nacelle.attitude();
      Vector3 apex = hub.nacelle.position();
      Vector3 sum = Vector3.ZERO;
      for (int i = 0; i < RING; i++) {
        double angle = 2 * Math.PI * (i + 0.5) / RING;
        sum =
            sum.plus(
                freeWind(
                    time,
                    apex.plus(
                        RING_RADIUS * radius,
                        nacelle.times(new Vector3(0, Math.sin(angle), Math.cos(angle))))));
      }
      Vector3 seen = nacelle.back(sum);
      Vector3 inPlane = nacelle.times(new Vector3(0, seen.y(), seen.z()));
      Vector3 aside = Vector3.SPANWISE.cross(sum);
      disc =
          new Disc(
              Angles.atan2(inPlane.size(), Math.abs(seen.x())),
              inPlane.size() == 0 ? Vector3.ZERO : inPlane.unit().times(1 / radius),
              aside.size() == 0 ? new Vector3(0, 1, 0) : aside.unit(),
              seen.x() / RING);
      mostSkew = Math.max(mostSkew, disc.skew);
    }
    return disc;
  }

  /** The greatest angle so far between the mean wind and the line of the shaft. */
  public double mostSkew() {
    return mostSkew;
  }

  /** Whether a step is too long for the shadow that a blade is in, or could reach in that step. */
  public boolean outruns(double step, HubMotion hub, BodyMotion[] movements) {
    if (shadow == null || !problem.hasAir()) {
      return false;
    }
    double sweep = step * Math.abs(hub.rotorSpeed);
    for (BodyMotion movement : movements) {
      double reach = hub.root.plus(movement.position.get()).size();
      Vector3 place = hub.place(movement.position.get());
      if (place.z() < 0
          && sweep * SHADOW_STEPS > shadow.peakAngle(reach) * (1 + 1e-9)
          && shadow.angleOutside(hub.azimuth, place.dot(disc(hub).aside), reach) < sweep) {
        return true;
      }
    }
    return false;
  }
}
