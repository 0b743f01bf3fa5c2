package io.github.bladedyn.core.internal;

import io.github.bladedyn.internal.math.Quaternion;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.internal.math.Wrench;

/** Two loads together. */
record LoadSum(AppliedLoad a, AppliedLoad b) implements AppliedLoad {
  @Override
  public Wrench on(Vector3 shift, Quaternion turn) {
    return a.on(shift, turn).plus(b.on(shift, turn));
  }

  @Override
  public Wrench linearly(Vector3 shift, Vector3 angle) {
    return a.linearly(shift, angle).plus(b.linearly(shift, angle));
  }

  @Override
  public Vector3 prestress() {
    return a.prestress().plus(b.prestress());
  }
}
