package io.github.bladedyn.aero.performance;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.rotor.ElementFlow;
import io.github.bladedyn.rotor.ElementLoad;
import io.github.bladedyn.rotor.Induction;
import io.github.bladedyn.rotor.InflowModel;
import io.github.bladedyn.rotor.RotorLoads;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A wake that does not answer the loads.
 *
 * @param inductions by the span of each element
 */
record FrozenWake(Map<Double, Induction> inductions, boolean followsSweep) implements InflowModel {
  static FrozenWake of(RotorLoads loads, boolean followsSweep) {
    return new FrozenWake(
        loads.elements().stream()
            .collect(
                Collectors.toMap(
                    ElementLoad::span, ElementLoad::induction, (inner, outer) -> outer)),
        followsSweep);
  }

  @Override
  public Induction solve(ElementFlow flow) {
    Induction kept = inductions.get(flow.element().station().span());
    if (kept == null) {
      throw new InvalidInputException("frozen wake", "is that of a rotor with other nodes");
    }
    return kept;
  }
}
