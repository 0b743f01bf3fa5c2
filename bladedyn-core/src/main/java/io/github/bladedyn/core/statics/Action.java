package io.github.bladedyn.core.statics;

import io.github.bladedyn.core.internal.Vec;
import io.github.bladedyn.core.internal.Wrench;
import java.util.List;

/** A load on one section, as it depends on how that section has moved. */
@FunctionalInterface
interface Action {
  Action NONE = (shift, turn) -> Wrench.ZERO;

  Wrench on(Vec shift, Turn turn);

  /**
   * The part of the load that linear theory keeps. By default that is the load on the undeflected
   * blade.
   */
  default Wrench linearly(Vec shift, Vec angle) {
    return on(Vec.ZERO, Turn.NONE);
  }

  /** The force that stiffens the blade in linear theory. */
  default Vec prestress() {
    return Vec.ZERO;
  }

  static Action sum(List<Action> actions) {
    return actions.stream().reduce(Sum::new).orElse(NONE);
  }
}
