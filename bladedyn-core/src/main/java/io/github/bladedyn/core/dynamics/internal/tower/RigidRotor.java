package io.github.bladedyn.core.dynamics.internal.tower;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.core.dynamics.internal.motion.MassPoint;
import io.github.bladedyn.core.internal.Axes;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.math.Matrix3;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.support.TowerStructure;
import java.util.List;

/** The blades of a rotor as one rigid body on a tower's top, as a mean over a revolution. */
public final class RigidRotor {
  /** No real hub is this share of its height from the tower's top. */
  private static final double FAR = 0.15;

  private RigidRotor() {}

  /** A warning if a hub's height (m) does not suit a tower. */
  public static List<String> doubts(TowerStructure tower, double hubHeight) {
    return Math.abs(hubHeight - tower.topHeight()) <= FAR * hubHeight
        ? List.of()
        : List.of(
            "the hub is "
                + Decimals.rounded(hubHeight, 4)
                + " m high and the tower's top "
                + Decimals.rounded(tower.topHeight(), 4)
                + " m, so the rotor stands on a long rigid arm; check both heights");
  }

  /**
   * The body of some blades at a pitch (rad), whose mass the nacelle does not hold.
   *
   * @param apex from the tower's top
   * @param tilt of the shaft, rad
   */
  public static PointMass of(List<Blade> blades, double pitch, Vector3 apex, double tilt) {
    double mass = 0;
    double first = 0;
    double second = 0;
    double polar = 0;
    for (Blade blade : blades) {
      Vector3 shaft = Vector3.of(Axes.shaft(blade.fittings().cone(), pitch));
      for (MassPoint point : MassPoint.of(blade)) {
        Vector3 place = point.centre().plus(blade.fittings().hubRadius(), Vector3.SPANWISE);
        double along = place.dot(shaft);
        mass += point.mass();
        first += point.mass() * along;
        second += point.mass() * along * along;
        polar += point.mass() * (place.dot(place) - along * along);
      }
    }
    Vector3 shaft = shaft(tilt);
    Vector3 centre = apex.plus(first / mass, shaft);
    double across = polar / 2 + second - first * first / mass;
    return PointMass.at(0, mass)
        .withOffset(new Offset(centre.x(), centre.y()))
        .withAxialOffset(centre.z())
        .withInertia(inertia(shaft, polar, across));
  }

  /** The direction of a shaft with a tilt, rad. */
  public static Vector3 shaft(double tilt) {
    return Matrix3.about(new Vector3(0, 1, 0), tilt).times(Vector3.DOWNWIND);
  }

  /** The inertia of a body from its moments about a shaft and across it. */
  public static double[][] inertia(Vector3 shaft, double polar, double across) {
    Matrix3 along = Matrix3.outer(shaft, shaft);
    return Matrix3.UNIT.plus(-1, along).times(across).plus(polar, along).toArray();
  }

  /** A body on a nacelle that has yawed by an angle, rad. */
  public static PointMass yawed(PointMass body, double yaw) {
    Matrix3 turn = Matrix3.about(Vector3.SPANWISE, yaw);
    Vector3 centre = turn.times(TowerShapes.onTop(body).arm());
    Matrix3 inertia = turn.turn(Matrix3.of(body.inertia(), 0, 0));
    return body.withOffset(new Offset(centre.x(), centre.y()))
        .withInertia(inertia.plus(1, inertia.transposed()).times(0.5).toArray());
  }
}
