package io.github.bladedyn.section;

import io.github.bladedyn.internal.Require;
import java.io.Serializable;

/**
 * The principal values of a quantity that depends on direction in a section: a bending or shear
 * stiffness, or a second moment of mass or area.
 *
 * @param flap the value for flapwise motion, such as ∫E x² dA
 * @param edge the value for edgewise motion, such as ∫E y² dA
 * @param angle of the principal axes from the section's axes, in rad toward feather. In a result it
 *     is within 45°, so that "flap" may be the larger value near a root.
 */
public record Principal(double flap, double edge, double angle) implements Serializable {
  /** Checks that the values are finite and not negative. */
  public Principal {
    flap = Require.nonNegative("flapwise value", flap);
    edge = Require.nonNegative("edgewise value", edge);
    angle = Require.angle("angle of the principal axes", angle, 360);
  }

  /** Values whose principal axes are the section's own. */
  public static Principal of(double flap, double edge) {
    return new Principal(flap, edge, 0);
  }

  /** The principal values of the moments ∫x², ∫y² and ∫xy. */
  public static Principal ofMoments(double xx, double yy, double xy) {
    return new Tensor(xx, yy, xy).principal();
  }

  /** Both values times a factor of zero or more, on the same axes. */
  public Principal times(double factor) {
    return new Principal(factor * flap, factor * edge, angle);
  }

  /** The moment ∫x², in the section's axes. */
  public double xx() {
    return Tensor.of(this).xx();
  }

  /** The moment ∫y², in the section's axes. */
  public double yy() {
    return Tensor.of(this).yy();
  }

  /** The product ∫xy, in the section's axes. */
  public double xy() {
    return Tensor.of(this).xy();
  }
}
