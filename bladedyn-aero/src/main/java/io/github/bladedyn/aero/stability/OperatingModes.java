package io.github.bladedyn.aero.stability;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.blade.BeamState;
import io.github.bladedyn.core.dynamics.internal.stability.SampledShape;
import io.github.bladedyn.internal.Texts;
import java.io.Serializable;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;

/** The modes of a blade or a whole rotor about one steady state, in order of damped frequency. */
public final class OperatingModes implements Iterable<OperatingMode>, Serializable {
  private static final long serialVersionUID = 1L;

  private record Values(List<OperatingMode> modes, SampledShape steady, List<String> warnings)
      implements Serializable {}

  private final Values values;

  OperatingModes(List<OperatingMode> modes, SampledShape steady, List<String> warnings) {
    values = new Values(modes, steady, warnings);
  }

  /**
   * The modes that were asked for, and any other motion that grows. Divergence may therefore repeat
   * the label of a vibration.
   */
  public List<OperatingMode> all() {
    return values.modes;
  }

  @Override
  public Iterator<OperatingMode> iterator() {
    return all().iterator();
  }

  /**
   * The least damped mode with a label, such as "edge 1".
   *
   * @throws InvalidInputException if there is none
   */
  public OperatingMode get(String label) {
    return all().stream()
        .filter(mode -> mode.label().equals(label))
        .min(Comparator.comparingDouble(OperatingMode::dampingRatio))
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "mode " + Texts.quoted(label),
                    "is not among those found, "
                        + all().stream().map(OperatingMode::label).toList()));
  }

  /** The mode with the least damping ratio. */
  public OperatingMode leastDamped() {
    return Collections.min(all(), Comparator.comparingDouble(OperatingMode::dampingRatio));
  }

  /** Whether no mode {@link OperatingMode#grows() grows}. */
  public boolean isStable() {
    return all().stream().noneMatch(OperatingMode::grows);
  }

  /**
   * The steady deflection and internal loads at a span (m) of blade 1, about which the modes are
   * taken.
   */
  public BeamState steadyAt(double span) {
    return values.steady.at(span);
  }

  /** What the solver left out or assumed, and what is doubtful. */
  public List<String> warnings() {
    return values.warnings;
  }

  @Override
  public String toString() {
    return all().toString();
  }
}
