package io.github.bladedyn.material;

import io.github.bladedyn.Units;
import io.github.bladedyn.internal.Require;
import java.io.Serializable;

/**
 * A layer of one material at one fibre angle.
 *
 * @param material what it is made of
 * @param thickness in m
 * @param angle from the span to the fibres, in rad. Followed toward the tip, fibres at a positive
 *     angle run toward the leading edge on both surfaces of a blade, and toward the suction side in
 *     a web.
 */
public record Ply(Material material, double thickness, double angle) implements Serializable {
  /** Checks the thickness and the angle. */
  public Ply {
    thickness = Require.positive("thickness of " + material.name(), thickness);
    angle = Require.angle("fibre angle of " + material.name(), angle, 180);
  }

  /** A ply with its fibres along the span. */
  public static Ply of(Material material, double thickness) {
    return new Ply(material, thickness, 0);
  }

  /** This ply of another material. */
  public Ply withMaterial(Material other) {
    return new Ply(other, thickness, angle);
  }

  /** This ply with another thickness, m. */
  public Ply withThickness(double metres) {
    return new Ply(material, metres, angle);
  }

  /** This ply at another fibre angle, given in degrees. */
  public Ply atDegrees(double degrees) {
    return new Ply(material, thickness, degrees * Units.DEGREE);
  }

  /**
   * The plane-stress stiffness Q̄ in the laminate's axes, Pa. Rows and columns are the strain along
   * the span, the strain across it, and the engineering shear strain.
   */
  public double[][] stiffness() {
    if (!material.isStructural()) {
      return new double[3][3];
    }
    double softening = 1 - material.nu12() * material.nu12() * material.e2() / material.e1();
    double q11 = material.e1() / softening;
    double q22 = material.e2() / softening;
    double q12 = material.nu12() * q22;
    double q66 = material.g12();

    // The invariants of Tsai and Pagano.
    double u1 = (3 * q11 + 3 * q22 + 2 * q12 + 4 * q66) / 8;
    double u2 = (q11 - q22) / 2;
    double u3 = (q11 + q22 - 2 * q12 - 4 * q66) / 8;
    double u4 = (q11 + q22 + 6 * q12 - 4 * q66) / 8;
    double cos2 = angle == 0 ? 1 : Math.cos(2 * angle);
    double sin2 = angle == 0 ? 0 : Math.sin(2 * angle);
    double cos4 = cos2 * cos2 - sin2 * sin2;
    double sin4 = 2 * sin2 * cos2;
    double poisson = u4 - u3 * cos4;
    double alongShear = u2 / 2 * sin2 + u3 * sin4;
    double acrossShear = u2 / 2 * sin2 - u3 * sin4;
    return new double[][] {
      {u1 + u2 * cos2 + u3 * cos4, poisson, alongShear},
      {poisson, u1 - u2 * cos2 + u3 * cos4, acrossShear},
      {alongShear, acrossShear, (u1 - u4) / 2 - u3 * cos4}
    };
  }
}
