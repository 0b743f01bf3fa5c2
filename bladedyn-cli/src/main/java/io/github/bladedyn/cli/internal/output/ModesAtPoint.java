package io.github.bladedyn.cli.internal.output;

import io.github.bladedyn.aero.stability.OperatingModes;
import io.github.bladedyn.rotor.OperatingPoint;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The modes of a blade at one operating point. */
public record ModesAtPoint(OperatingPoint point, OperatingModes modes) {
  /** The first of some points at which a mode is least damped. */
  public static ModesAtPoint leastDamped(List<ModesAtPoint> points) {
    return Collections.min(
        points, Comparator.comparingDouble(at -> at.modes.leastDamped().dampingRatio()));
  }

  /** Whether a mode with a label was found here. */
  public boolean has(String label) {
    return modes.all().stream().anyMatch(mode -> mode.label().equals(label));
  }
}
