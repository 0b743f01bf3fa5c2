package io.github.bladedyn.design;

import io.github.bladedyn.internal.Optionals;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.internal.Spans;
import io.github.bladedyn.internal.Texts;
import io.github.bladedyn.load.LoadCase;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A load that a blade must bear: a table of bending moments, or a {@link LoadCase}. It may also
 * limit the deflection of the tip.
 */
public final class DesignLoad extends DesignValue<DesignLoad.Values> implements Serializable {
  private static final long serialVersionUID = 1L;

  /**
   * The bending moments at one span.
   *
   * @param span from the blade root, m
   * @param flap N·m, positive if it compresses the suction side
   * @param edge N·m, positive if it compresses the leading edge
   */
  public record Moment(double span, double flap, double edge) implements Serializable {
    /** Checks that the values are finite. */
    public Moment {
      span = Require.nonNegative("span", span);
      flap = Require.finite("flap moment", flap);
      edge = Require.finite("edge moment", edge);
    }
  }

  private record Source(List<Moment> moments, boolean bladeAxes, @Nullable LoadCase loadCase)
      implements Serializable {}

  record Values(String name, Source source, double factor, @Nullable Double tipLimit)
      implements Serializable {}

  private DesignLoad(String name, Source source, double factor, @Nullable Double tipLimit) {
    super(new Values(Objects.requireNonNull(name, "name"), source, factor, tipLimit));
  }

  /**
   * Moments about each section's own chord and its normal, as in Bir and Migliore's equation 1.
   *
   * @param moments from the root to the tip, at rising spans; they are linear between those
   */
  public static DesignLoad ofMoments(String name, List<Moment> moments) {
    Spans.requireBlade(moments.stream().map(Moment::span).toList());
    for (int i = 1; i < moments.size(); i++) {
      double span = moments.get(i).span();
      Require.check(
          span > moments.get(i - 1).span(),
          "span of moment " + (i + 1),
          span,
          "beyond the one before");
    }
    return new DesignLoad(name, new Source(List.copyOf(moments), false, null), 1, null);
  }

  /** A load case, which acts on the undeflected blade. Its weight is that of the sized blade. */
  public static DesignLoad of(LoadCase loads) {
    return new DesignLoad(loads.name(), new Source(List.of(), true, loads), 1, null);
  }

  /** This table of moments taken in the blade's axes, which do not turn with twist. */
  public DesignLoad inBladeAxes() {
    return new DesignLoad(
        name(), new Source(moments(), true, values.source.loadCase), factor(), values.tipLimit);
  }

  /** This load with a safety factor, in place of any that it had. */
  public DesignLoad withFactor(double factor) {
    return new DesignLoad(
        name(), values.source, Require.positive("load factor", factor), values.tipLimit);
  }

  /**
   * This load with a limit (m) on the tip's flapwise deflection, either way. It holds for the load
   * with its factor, on a clamped blade, by linear theory.
   */
  public DesignLoad withTipLimit(double limit) {
    return new DesignLoad(
        name(), values.source, factor(), Require.positive("limit on tip deflection", limit));
  }

  /** The name. */
  public String name() {
    return values.name;
  }

  /** The table of moments; empty for a load case. */
  public List<Moment> moments() {
    return values.source.moments;
  }

  /** Whether the load is stated in the blade's axes, and not in each section's own. */
  public boolean isInBladeAxes() {
    return values.source.bladeAxes;
  }

  /** The load case, if this is one. */
  public Optional<LoadCase> loadCase() {
    return Optional.ofNullable(values.source.loadCase);
  }

  /** The safety factor on the load; 1 by default. */
  public double factor() {
    return values.factor;
  }

  /** The limit on the tip's deflection, m, if there is one. */
  public OptionalDouble tipLimit() {
    return Optionals.of(values.tipLimit);
  }

  @Override
  public String toString() {
    return "load " + Texts.quoted(name());
  }
}
