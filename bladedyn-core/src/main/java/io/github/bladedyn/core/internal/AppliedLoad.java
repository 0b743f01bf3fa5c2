package io.github.bladedyn.core.internal;

import io.github.bladedyn.internal.math.Quaternion;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.internal.math.Wrench;
import java.util.List;

/** A load on one section, as it depends on how that section has moved. */
@FunctionalInterface
public interface AppliedLoad {
  AppliedLoad NONE = (shift, turn) -> Wrench.ZERO;

  Wrench on(Vector3 shift, Quaternion turn);

  /**
   * The part of the load that linear theory keeps. By default that is the load on the undeflected
   * blade.
   */
  default Wrench linearly(Vector3 shift, Vector3 angle) {
    return on(Vector3.ZERO, Quaternion.NONE);
  }

  /** The force that stiffens the blade in linear theory. */
  default Vector3 prestress() {
    return Vector3.ZERO;
  }

  static AppliedLoad sum(List<AppliedLoad> parts) {
    return parts.stream().reduce(LoadSum::new).orElse(NONE);
  }
}
