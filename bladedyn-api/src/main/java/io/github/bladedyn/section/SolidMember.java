package io.github.bladedyn.section;

import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.material.Material;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A spanwise member known by its area and second moments rather than its shape, such as a solid
 * nose spar or an I-beam. Its fibres run along the span, and it is bonded to the nearest walls.
 */
public final class SolidMember implements Serializable {
  private static final long serialVersionUID = 1L;

  private record Values(
      Material material, ChordPoint centroid, double area, Principal moments, double torsion)
      implements Serializable {}

  private final Values values;

  private SolidMember(Values values) {
    this.values = values;
  }

  /**
   * A member with Saint-Venant's estimate of the torsion constant, A⁴ / (4π² Iₚ). That is exact for
   * an ellipse and fair for any compact shape; give the constant of an open shape with {@link
   * #withTorsionConstant}.
   *
   * @param area in m²
   * @param secondMoments of the area about its centroid, m⁴
   */
  public static SolidMember of(
      Material material, ChordPoint centroid, double area, Principal secondMoments) {
    Require.positive("area of a solid member", area);
    // No shape has a smaller product of second moments, for its area, than an ellipse.
    double least = area * area / (4 * Math.PI);
    double mean = Math.sqrt(secondMoments.flap() * secondMoments.edge());
    Require.check(
        mean >= 0.9 * least,
        "geometric mean of a solid member's second moments",
        mean,
        "about " + Decimals.brief(least) + " m^4 or more, as for an ellipse of that area");
    double torsion = 4 * least * least / (secondMoments.flap() + secondMoments.edge());
    return new SolidMember(
        new Values(
            Objects.requireNonNull(material, "material"),
            Objects.requireNonNull(centroid, "centroid"),
            area,
            secondMoments,
            torsion));
  }

  /** This member with another torsion constant J, m⁴. */
  public SolidMember withTorsionConstant(double constant) {
    Require.positive("torsion constant of a solid member", constant);
    return new SolidMember(new Values(material(), centroid(), area(), secondMoments(), constant));
  }

  SolidMember withMaterial(Material material) {
    return new SolidMember(
        new Values(material, centroid(), area(), secondMoments(), torsionConstant()));
  }

  /** What the member is made of. */
  public Material material() {
    return values.material;
  }

  /** The centroid of its area. */
  public ChordPoint centroid() {
    return values.centroid;
  }

  /** Its area, m². */
  public double area() {
    return values.area;
  }

  /** The second moments of its area about the centroid, m⁴. */
  public Principal secondMoments() {
    return values.moments;
  }

  /** Its torsion constant J, m⁴. */
  public double torsionConstant() {
    return values.torsion;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SolidMember that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return "solid member of " + material() + " at " + centroid();
  }
}
