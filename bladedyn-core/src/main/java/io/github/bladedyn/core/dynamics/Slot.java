package io.github.bladedyn.core.dynamics;

import io.github.bladedyn.core.internal.Vec;

/**
 * A vector that each step overwrites. The values that go in and out of it never escape, so the
 * compiler allocates none of them.
 */
final class Slot {
  private double x;
  private double y;
  private double z;

  Vec get() {
    return new Vec(x, y, z);
  }

  void set(Vec value) {
    x = value.x();
    y = value.y();
    z = value.z();
  }

  void add(Vec value) {
    x += value.x();
    y += value.y();
    z += value.z();
  }
}
