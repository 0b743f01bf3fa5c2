package io.github.bladedyn.bench;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Optionals;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.internal.Spans;
import java.io.Serializable;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Something about a blade that a calibration may change. Bounds, start and prior are in the unit of
 * its {@link Kind}.
 *
 * <pre>{@code
 * Unknown inboard = Unknown.of(Kind.EI_FLAP).over(0, 5).within(0.5, 2);
 * Unknown glass = Unknown.of(Kind.MODULUS, "glass").withPrior(new Measured(40e9, 4e9));
 * }</pre>
 */
public final class Unknown implements Serializable {
  private static final long serialVersionUID = 1L;

  /** What is unknown. Later releases may add kinds. */
  public enum Kind {
    /** A material's modulus along its fibres, Pa. The one across them changes in proportion. */
    MODULUS("Pa"),
    /** A material's shear modulus, Pa. */
    SHEAR_MODULUS("Pa"),
    /** A material's density, kg/m³. */
    DENSITY("kg/m^3"),
    /** A factor on mass per length. It leaves the inertias about the mass centre alone. */
    MASS(""),
    /** A factor on both bending stiffnesses. */
    EI(""),
    /** A factor on the stiffness in bending normal to the chord. */
    EI_FLAP(""),
    /** A factor on the stiffness in bending along the chord. */
    EI_EDGE(""),
    /** A factor on torsional stiffness. */
    GJ(""),
    /** A factor on the sections' inertias about their mass centres. */
    INERTIA(""),
    /** A shift of the shear centre toward the trailing edge, m. */
    SHEAR_CENTRE("m"),
    /** The root's flapwise spring, N·m/rad. */
    ROOT_FLAP("N*m/rad"),
    /** The root's edgewise spring, N·m/rad. */
    ROOT_EDGE("N*m/rad"),
    /** The root's torsional spring, N·m/rad. */
    ROOT_TORSION("N*m/rad"),
    /** The mass of the body at a span, kg. A plain mass is added if the blade has none there. */
    POINT_MASS("kg");

    private final String unit;

    Kind(String unit) {
      this.unit = unit;
    }

    /** The SI unit; empty for a factor. */
    public String unit() {
      return unit;
    }

    /** Whether it belongs to a material, and so needs a layup. */
    public boolean isOfMaterial() {
      return this == MODULUS || this == SHEAR_MODULUS || this == DENSITY;
    }

    /** Whether it changes the properties of sections directly, over a zone of the span. */
    public boolean isOfSections() {
      return unit.isEmpty() || this == SHEAR_CENTRE;
    }

    /** The name in lower case, as in files. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private record Target(Kind kind, String material, double from, double to)
      implements Serializable {}

  private record Values(
      Target target,
      String name,
      double least,
      double greatest,
      @Nullable Double start,
      @Nullable Measured prior)
      implements Serializable {}

  private final Values values;

  private Unknown(
      Target target,
      String name,
      double least,
      double greatest,
      @Nullable Double start,
      @Nullable Measured prior) {
    values = new Values(target, name, least, greatest, start, prior);
    double floor = floor(target.kind);
    Require.check(least >= floor, "lower bound of " + name(), least, "zero or more");
    Require.check(
        greatest > least,
        "upper bound of " + name(),
        greatest,
        "above the lower bound, " + Decimals.brief(least));
    if (start != null) {
      Require.between(
          "start of " + name(), Require.finite("start of " + name(), start), least, greatest);
      Require.check(
          start > floor || target.kind == Kind.POINT_MASS, "start of " + name(), start, "positive");
    }
  }

  private static double floor(Kind kind) {
    return kind == Kind.SHEAR_CENTRE ? Double.NEGATIVE_INFINITY : 0;
  }

  private static Unknown of(Kind kind, String material, double from, double to) {
    return new Unknown(
        new Target(kind, material, from, to),
        "",
        floor(kind),
        Double.POSITIVE_INFINITY,
        null,
        null);
  }

  /** A root spring, or a factor or shift along the whole blade. */
  public static Unknown of(Kind kind) {
    if (kind.isOfMaterial() || kind == Kind.POINT_MASS) {
      throw new InvalidInputException(
          kind.toString(), kind.isOfMaterial() ? "needs a material" : "needs a span");
    }
    return of(kind, "", 0, Double.POSITIVE_INFINITY);
  }

  /** A property of the layup's material of some name. */
  public static Unknown of(Kind kind, String material) {
    if (!kind.isOfMaterial()) {
      throw new InvalidInputException(kind.toString(), "is not a property of a material");
    }
    return of(kind, Objects.requireNonNull(material, "material"), 0, Double.POSITIVE_INFINITY);
  }

  /** The mass of the body at a span, m. */
  public static Unknown pointMassAt(double span) {
    return of(Kind.POINT_MASS, "", Require.nonNegative("span of a point mass", span), span);
  }

  /** This factor or shift between two spans (m) only. Where zones overlap, both apply. */
  public Unknown over(double from, double to) {
    if (!kind().isOfSections()) {
      throw new InvalidInputException(name(), "cannot be limited to a zone of the span");
    }
    Spans.requireRange("zone", from, to);
    return new Unknown(
        new Target(kind(), "", from, to),
        values.name,
        least(),
        greatest(),
        values.start,
        values.prior);
  }

  /** This unknown under another name. */
  public Unknown withName(String name) {
    return new Unknown(
        values.target, name.strip(), least(), greatest(), values.start, values.prior);
  }

  /** This unknown between two bounds, either of which may be infinite. */
  public Unknown within(double least, double greatest) {
    return new Unknown(values.target, values.name, least, greatest, values.start, values.prior);
  }

  /** This unknown with the fit starting from a value, and not from the blade's own. */
  public Unknown startingAt(double value) {
    return new Unknown(values.target, values.name, least(), greatest(), value, values.prior);
  }

  /** This unknown with what was known before the test, which counts as one more measurement. */
  public Unknown withPrior(Measured prior) {
    return new Unknown(
        values.target,
        values.name,
        least(),
        greatest(),
        values.start,
        Objects.requireNonNull(prior, "prior"));
  }

  /** What is unknown. */
  public Kind kind() {
    return values.target.kind;
  }

  /** The name that it was given, or one made from its kind and place. */
  public String name() {
    if (!values.name.isEmpty()) {
      return values.name;
    }
    if (kind().isOfMaterial()) {
      return kind() + " of " + material();
    }
    String from = Decimals.rounded(from(), 4);
    if (kind() == Kind.POINT_MASS) {
      return kind() + " at " + from + " m";
    }
    return Double.isFinite(to())
        ? kind() + " " + from + " to " + Decimals.rounded(to(), 4) + " m"
        : kind().toString();
  }

  /** The name of its material, or empty. */
  public String material() {
    return values.target.material;
  }

  /** The span (m) at which its zone starts, or of its point mass. */
  public double from() {
    return values.target.from;
  }

  /** The span (m) at which its zone ends; infinite if it has no zone. */
  public double to() {
    return values.target.to;
  }

  /** The lower bound. */
  public double least() {
    return values.least;
  }

  /** The upper bound, which may be infinite. */
  public double greatest() {
    return values.greatest;
  }

  /** The value from which the fit starts, if one was given. */
  public OptionalDouble start() {
    return Optionals.of(values.start);
  }

  /** The prior, if there is one. */
  public Optional<Measured> prior() {
    return Optional.ofNullable(values.prior);
  }

  boolean repeats(Unknown other) {
    return values.target.equals(other.values.target) || name().equals(other.name());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Unknown that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return values.toString().replaceFirst("Values", "Unknown");
  }
}
