package io.github.bladedyn.material;

import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Optionals;
import io.github.bladedyn.internal.Require;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A linear elastic material, orthotropic in the plane of a ply. Direction 1 is along the fibres and
 * direction 2 across them.
 */
public final class Material implements Serializable {
  private static final long serialVersionUID = 1L;

  private record Values(String name, double e1, double e2, double g12, double nu12, double density)
      implements Serializable {}

  private final Values values;
  private final Map<Strength, Double> strengths;

  private Material(Values values) {
    this(values, Map.of());
  }

  private Material(Values values, Map<Strength, Double> strengths) {
    this.values = values;
    this.strengths = strengths;
  }

  /** Starts an orthotropic material. All five constants are required. */
  public static Builder builder(String name) {
    return new Builder(name);
  }

  /** An isotropic material, from its modulus (Pa), Poisson's ratio and density (kg/m³). */
  public static Material isotropic(String name, double modulus, double poisson, double density) {
    Require.check(
        poisson > -1 && poisson <= 0.5, "nu of " + name, poisson, "above -1 and at most 0.5");
    return builder(name)
        .e1(modulus)
        .e2(modulus)
        .g12(modulus / (2 * (1 + poisson)))
        .nu12(poisson)
        .density(density)
        .build();
  }

  /** A material with a density (kg/m³) and no stiffness, such as paint or filler. */
  public static Material nonStructural(String name, double density) {
    return new Material(
        new Values(name, 0, 0, 0, 0, Require.nonNegative("density of " + name, density)));
  }

  /** This material with one of its strengths, Pa. */
  public Material withStrength(Strength kind, double stress) {
    Map<Strength, Double> more = new HashMap<>(strengths);
    more.put(kind, Require.positive("strength of " + name() + " in " + kind, stress));
    return new Material(values, Map.copyOf(more));
  }

  /** One of its strengths, Pa, if that is known. */
  public OptionalDouble strength(Strength kind) {
    return Optionals.of(strengths.get(kind));
  }

  /** The stress in a ply of this material under a strain. */
  public PlaneState stress(PlaneState strain) {
    double nu21 = isStructural() ? nu12() * e2() / e1() : 0;
    double softening = 1 - nu12() * nu21;
    return new PlaneState(
        e1() * (strain.along() + nu21 * strain.across()) / softening,
        e2() * (strain.across() + nu12() * strain.along()) / softening,
        g12() * strain.shear());
  }

  /** The name, used in messages and files. */
  public String name() {
    return values.name;
  }

  /** Young's modulus along the fibres, Pa. */
  public double e1() {
    return values.e1;
  }

  /** Young's modulus across the fibres, Pa. */
  public double e2() {
    return values.e2;
  }

  /** In-plane shear modulus, Pa. */
  public double g12() {
    return values.g12;
  }

  /** Contraction across the fibres for a unit extension along them. */
  public double nu12() {
    return values.nu12;
  }

  /** Density, kg/m³. */
  public double density() {
    return values.density;
  }

  /** Whether the material has stiffness. */
  public boolean isStructural() {
    return values.e1 > 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Material that
        && values.equals(that.values)
        && strengths.equals(that.strengths);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return name();
  }

  /** Collects the constants of an orthotropic material. */
  public static final class Builder {
    private final String name;
    private @Nullable Double e1;
    private @Nullable Double e2;
    private @Nullable Double g12;
    private @Nullable Double nu12;
    private @Nullable Double density;

    private Builder(String name) {
      this.name = Objects.requireNonNull(name, "name");
    }

    /** Sets Young's modulus along the fibres, Pa. */
    public Builder e1(double modulus) {
      e1 = Require.positive("e1 of " + name, modulus);
      return this;
    }

    /** Sets Young's modulus across the fibres, Pa. */
    public Builder e2(double modulus) {
      e2 = Require.positive("e2 of " + name, modulus);
      return this;
    }

    /** Sets the in-plane shear modulus, Pa. */
    public Builder g12(double modulus) {
      g12 = Require.positive("g12 of " + name, modulus);
      return this;
    }

    /** Sets the major Poisson's ratio. */
    public Builder nu12(double ratio) {
      nu12 = Require.finite("nu12 of " + name, ratio);
      return this;
    }

    /** Sets the density, kg/m³. */
    public Builder density(double value) {
      density = Require.nonNegative("density of " + name, value);
      return this;
    }

    /** Checks the constants against each other and builds the material. */
    public Material build() {
      Values values =
          new Values(
              name,
              Require.given("e1 of " + name, e1),
              Require.given("e2 of " + name, e2),
              Require.given("g12 of " + name, g12),
              Require.given("nu12 of " + name, nu12),
              Require.given("density of " + name, density));
      double limit = Math.sqrt(values.e1 / values.e2);
      Require.check(
          Math.abs(values.nu12) < limit,
          "nu12 of " + name,
          values.nu12,
          "smaller than sqrt(e1/e2) = " + Decimals.brief(limit));
      return new Material(values);
    }
  }
}
