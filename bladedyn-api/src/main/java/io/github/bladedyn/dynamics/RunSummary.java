package io.github.bladedyn.dynamics;

import io.github.bladedyn.internal.Require;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What is known of a run beside its samples. */
public final class RunSummary implements Serializable {
  private static final long serialVersionUID = 1L;

  private record Values(double interval, @Nullable Clearance clearance, List<String> warnings)
      implements Serializable {}

  private final Values values;

  private RunSummary(double interval, @Nullable Clearance clearance, List<String> warnings) {
    values = new Values(interval, clearance, List.copyOf(warnings));
  }

  /** A run with samples an interval apart, s. */
  public static RunSummary of(double interval) {
    return new RunSummary(Require.positive("interval", interval), null, List.of());
  }

  /** This summary with the least clearance. */
  public RunSummary withClearance(Clearance least) {
    return new RunSummary(interval(), Objects.requireNonNull(least, "least"), warnings());
  }

  /** This summary with the given warnings and no others. */
  public RunSummary withWarnings(List<String> warnings) {
    return new RunSummary(interval(), values.clearance, warnings);
  }

  /** The time between samples, s. */
  public double interval() {
    return values.interval;
  }

  /**
   * The least clearance between a tip and the tower, if there is a tower and a tip came below the
   * hub.
   */
  public Optional<Clearance> leastClearance() {
    return Optional.ofNullable(values.clearance);
  }

  /** What the integrator ignored or assumed, and what is doubtful in the result. */
  public List<String> warnings() {
    return values.warnings;
  }

  @Override
  public String toString() {
    return values.toString().replaceFirst("Values", "RunSummary");
  }
}
