package io.github.bladedyn.support;

import io.github.bladedyn.internal.Lists;
import io.github.bladedyn.internal.Require;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The hinge on which a rotor of one or two blades rocks as a whole. Its angle is positive when
 * blade 1 is downwind. Lengths are along the shaft, and angles are in rad.
 */
public final class Teeter implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Teeter FREE =
      new Teeter(new Hinge(0, 0), new Hub(0, 0, 0), new Damper(0, 0, 0), List.of());

  /**
   * A spring that acts beyond an angle either way. One that starts at 0 is a plain spring.
   *
   * @param stiffness in N·m/rad, which adds to that of any other
   */
  public record Stop(double angle, double stiffness) implements Serializable {
    /** Checks the values. */
    public Stop {
      angle = Require.nonNegative("angle of a teeter stop", angle);
      stiffness = Require.nonNegative("stiffness of a teeter stop", stiffness);
    }
  }

  private record Hinge(double delta3, double undersling) implements Serializable {}

  private record Hub(double mass, double offset, double inertia) implements Serializable {}

  private record Damper(double rate, double angle, double friction) implements Serializable {}

  private record Values(Hinge hinge, Hub hub, Damper damper, List<Stop> stops)
      implements Serializable {}

  private final Values values;

  private Teeter(Hinge hinge, Hub hub, Damper damper, List<Stop> stops) {
    values = new Values(hinge, hub, damper, stops);
  }

  /** A free hinge through the apex, square to the blades, on a hub with no mass. */
  public static Teeter free() {
    return FREE;
  }

  /** This hinge with another {@link #delta3()}. */
  public Teeter withDelta3(double angle) {
    Hinge hinge = new Hinge(Require.angle("delta-3", angle, 85), undersling());
    return new Teeter(hinge, values.hub, values.damper, stops());
  }

  /** This hinge with another {@link #undersling()}. */
  public Teeter withUndersling(double distance) {
    Hinge hinge = new Hinge(delta3(), Require.between("undersling", distance, -100, 100));
    return new Teeter(hinge, values.hub, values.damper, stops());
  }

  /** This hinge with another {@link #hubMass()}, {@link #hubOffset()} and {@link #hubInertia()}. */
  public Teeter withHub(double mass, double offset, double inertia) {
    Hub hub =
        new Hub(
            Require.nonNegative("hub mass", mass),
            Require.between("offset of the hub's mass", offset, -100, 100),
            Require.nonNegative("hub inertia", inertia));
    return new Teeter(values.hinge, hub, values.damper, stops());
  }

  /** This hinge with a damper, N·m·s/rad, that acts beyond an angle either way. */
  public Teeter withDamper(double damping, double angle) {
    Damper damper =
        new Damper(
            Require.nonNegative("teeter damping", damping),
            Require.nonNegative("angle of the teeter damper", angle),
            friction());
    return new Teeter(values.hinge, values.hub, damper, stops());
  }

  /** This hinge with another {@link #friction()}. */
  public Teeter withFriction(double moment) {
    Damper damper =
        new Damper(damping(), damperAngle(), Require.nonNegative("teeter friction", moment));
    return new Teeter(values.hinge, values.hub, damper, stops());
  }

  /** This hinge with one more spring or stop. */
  public Teeter plus(Stop stop) {
    return new Teeter(values.hinge, values.hub, values.damper, Lists.plus(stops(), stop));
  }

  /**
   * The angle δ3 between the hinge and the normal to the blades. If it is positive, the blade that
   * moves downwind pitches toward feather.
   */
  public double delta3() {
    return values.hinge.delta3;
  }

  /** How far the hinge is downwind of the rotor's apex, m. */
  public double undersling() {
    return values.hinge.undersling;
  }

  /** The mass of the hub, which teeters with the blades, kg. */
  public double hubMass() {
    return values.hub.mass;
  }

  /** How far its centre is downwind of the apex, m. */
  public double hubOffset() {
    return values.hub.offset;
  }

  /** Its inertia about a line through that centre and parallel to the hinge, kg·m². */
  public double hubInertia() {
    return values.hub.inertia;
  }

  /** The viscous damping, N·m·s/rad. */
  public double damping() {
    return values.damper.rate;
  }

  /** The angle beyond which that damping acts. */
  public double damperAngle() {
    return values.damper.angle;
  }

  /** The moment of dry friction in the hinge, N·m. */
  public double friction() {
    return values.damper.friction;
  }

  /** The springs and stops. */
  public List<Stop> stops() {
    return values.stops;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Teeter that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return values.toString().replaceFirst("Values", "Teeter");
  }
}
