package io.github.bladedyn.blade;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.section.SectionMatrix;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The structural damping of a blade, in one of two forms: a fraction of critical for each mode, as
 * in ElastoDyn, or in proportion to stiffness, as in BeamDyn and HAWC2. {@code Mode.dampingRatio}
 * gives a mode's fraction from either. Natural modes are undamped, and take no account of it.
 */
public final class Damping implements Serializable {
  private static final long serialVersionUID = 1L;

  private record Values(List<Double> flap, List<Double> edge, List<Double> coefficients)
      implements Serializable {}

  private final Values values;

  private Damping(List<Double> flap, List<Double> edge, List<Double> coefficients) {
    values = new Values(flap, edge, coefficients);
  }

  /** The same fraction of critical damping in every mode: 0.005 is 0.5 %. */
  public static Damping ofCritical(double ratio) {
    return ofCritical(List.of(ratio), List.of(ratio));
  }

  /**
   * Fractions of critical damping for the first mode of each kind, the second and so on. The last
   * value of a list holds for the rest, and torsion and extension take that of flap 1.
   */
  public static Damping ofCritical(List<Double> flap, List<Double> edge) {
    return new Damping(checked("flap damping", flap), checked("edge damping", edge), List.of());
  }

  private static List<Double> checked(String field, List<Double> ratios) {
    if (ratios.isEmpty()) {
      throw new InvalidInputException(field, "needs at least one value");
    }
    return ratios.stream()
        .map(
            ratio ->
                Require.check(
                    ratio >= 0 && ratio < 1,
                    field + ", as a fraction of critical",
                    ratio,
                    "from 0 to under 1 (1 % is 0.01)"))
        .toList();
  }

  /** The same logarithmic decrement in every mode: 0.03 is 0.477 % of critical. */
  public static Damping ofLogDecrement(double decrement) {
    Require.nonNegative("logarithmic decrement", decrement);
    return ofCritical(decrement / Math.hypot(2 * Math.PI, decrement));
  }

  /**
   * Damping in proportion to stiffness, which gives a mode of frequency ω the fraction μω/2.
   *
   * @param coefficients six values of μ in seconds, in the order of a {@link SectionMatrix}
   */
  public static Damping proportional(List<Double> coefficients) {
    Require.check(
        coefficients.size() == 6, "number of damping coefficients", coefficients.size(), "6");
    return new Damping(
        List.of(),
        List.of(),
        coefficients.stream().map(mu -> Require.nonNegative("damping coefficient", mu)).toList());
  }

  /** Whether this damping is in proportion to stiffness. */
  public boolean isProportional() {
    return !coefficients().isEmpty();
  }

  /** The fractions of the flapwise modes; empty if the damping is proportional. */
  public List<Double> flap() {
    return values.flap;
  }

  /** The fractions of the edgewise modes; empty if the damping is proportional. */
  public List<Double> edge() {
    return values.edge;
  }

  /** The six coefficients of proportional damping, s; otherwise empty. */
  public List<Double> coefficients() {
    return values.coefficients;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Damping that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return isProportional()
        ? "Damping[" + coefficients() + " s]"
        : "Damping[flap " + flap() + ", edge " + edge() + "]";
  }
}
