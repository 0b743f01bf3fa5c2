package io.github.bladedyn.aero.stability;

import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Require;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** What a search over a range of speed found. */
public final class StabilityLimits implements Serializable {
  private static final long serialVersionUID = 1L;

  private record Values(
      List<Instability> all, double from, double searchedTo, List<String> warnings)
      implements Serializable {}

  private final Values values;

  StabilityLimits(List<Instability> all, double from, double searchedTo, List<String> warnings) {
    values = new Values(List.copyOf(all), from, searchedTo, List.copyOf(warnings));
  }

  /** Where each mode first flutters or diverges, lowest first. */
  public List<Instability> all() {
    return values.all;
  }

  /** The first of them; empty if the blade is stable up to {@link #searchedTo()}. */
  public Optional<Instability> lowest() {
    return all().stream().findFirst();
  }

  /**
   * The end of the range, or the last speed at which the blade had a steady state within its
   * polars.
   */
  public double searchedTo() {
    return values.searchedTo;
  }

  /**
   * How far the lowest instability lies above an operating speed, as a share of that speed. With no
   * instability it is that of {@link #searchedTo()}, and the true margin is greater. It is empty if
   * the blade is unstable where the search starts, as the limit is then not known.
   */
  public OptionalDouble marginOver(double speed) {
    Require.positive("operating speed", speed);
    double limit = lowest().map(Instability::speed).orElse(searchedTo());
    return !all().isEmpty() && limit == values.from
        ? OptionalDouble.empty()
        : OptionalDouble.of(limit / speed - 1);
  }

  /** What the solver left out or assumed, and what is doubtful. */
  public List<String> warnings() {
    return values.warnings;
  }

  @Override
  public String toString() {
    return all().isEmpty() ? "stable up to " + Decimals.brief(searchedTo()) : all().toString();
  }
}
