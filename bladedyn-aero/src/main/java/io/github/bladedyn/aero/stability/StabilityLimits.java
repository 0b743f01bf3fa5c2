package io.github.bladedyn.aero.stability;

import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Require;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;

/** What a search over a range of speed found. */
public final class StabilityLimits implements Serializable {
  private static final long serialVersionUID = 1L;

  private record Values(List<Instability> all, double searchedTo, List<String> warnings)
      implements Serializable {}

  private final Values values;

  StabilityLimits(List<Instability> all, double searchedTo, List<String> warnings) {
    values = new Values(List.copyOf(all), searchedTo, List.copyOf(warnings));
  }

  /** Where each mode first flutters or diverges, lowest first. */
  public List<Instability> all() {
    return values.all;
  }

  /** The first of them; empty if the blade is stable up to {@link #searchedTo()}. */
  public Optional<Instability> lowest() {
    return all().stream().findFirst();
  }

  /** The end of the range, or the last speed at which the blade had a steady state. */
  public double searchedTo() {
    return values.searchedTo;
  }

  /**
   * How far the lowest instability lies above an operating speed, as a share of that speed. With no
   * instability it is that of {@link #searchedTo()}, and the true margin is greater.
   */
  public double marginOver(double speed) {
    return lowest().map(Instability::speed).orElse(searchedTo())
            / Require.positive("operating speed", speed)
        - 1;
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
