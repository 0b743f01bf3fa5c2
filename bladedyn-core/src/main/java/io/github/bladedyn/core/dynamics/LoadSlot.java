package io.github.bladedyn.core.dynamics;

import io.github.bladedyn.core.internal.Slot;
import io.github.bladedyn.core.internal.Wrench;

/** A force and a moment that each step overwrites. */
final class LoadSlot {
  final Slot force = new Slot();
  final Slot moment = new Slot();

  Wrench get() {
    return new Wrench(force.get(), moment.get());
  }

  void clear() {
    force.set(0, 0, 0);
    moment.set(0, 0, 0);
  }
}
