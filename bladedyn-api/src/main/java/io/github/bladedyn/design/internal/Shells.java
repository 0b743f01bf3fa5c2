package io.github.bladedyn.design.internal;

import io.github.bladedyn.blade.Layup;
import io.github.bladedyn.design.Construction;
import io.github.bladedyn.design.ShapeStation;
import io.github.bladedyn.section.Section;
import java.util.List;

/** The layups that stand for a blade's outer shape until it has been sized. */
public final class Shells {
  private Shells() {}

  /** A shape as a layup of one ply of skin. */
  public static Layup of(List<ShapeStation> stations, Construction construction) {
    return Layup.of(
        stations.stream()
            .map(
                station ->
                    station.holding(
                        Section.builder(station.outline(), station.chord())
                            .referenceAxis(station.referenceAxis())
                            .skin(construction.skin().plies(1))
                            .build()))
            .toList());
  }
}
