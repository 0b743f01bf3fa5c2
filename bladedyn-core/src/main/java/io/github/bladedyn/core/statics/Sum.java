package io.github.bladedyn.core.statics;

import io.github.bladedyn.core.internal.Vec;
import io.github.bladedyn.core.internal.Wrench;

/** Two loads together. */
record Sum(Action a, Action b) implements Action {
  @Override
  public Wrench on(Vec shift, Turn turn) {
    return a.on(shift, turn).plus(b.on(shift, turn));
  }

  @Override
  public Wrench linearly(Vec shift, Vec angle) {
    return a.linearly(shift, angle).plus(b.linearly(shift, angle));
  }

  @Override
  public Vec prestress() {
    return a.prestress().plus(b.prestress());
  }
}
