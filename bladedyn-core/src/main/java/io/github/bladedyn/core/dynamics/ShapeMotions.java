package io.github.bladedyn.core.dynamics;

import io.github.bladedyn.core.internal.Vec;
import java.util.Arrays;
import java.util.stream.Stream;

/** For each shape, the small displacement and rotation of one section or body. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record ShapeMotions(Vec[] shifts, Vec[] turns) {
  static ShapeMotions none(int count) {
    Vec[] zeros = new Vec[count];
    Arrays.fill(zeros, Vec.ZERO);
    return new ShapeMotions(zeros, zeros);
  }

  /** This motion less that of a rigid body, whose origin is an arm short of this one's. */
  ShapeMotions relativeTo(ShapeMotions body, Vec arm) {
    ShapeMotions rest = new ShapeMotions(new Vec[shifts.length], new Vec[shifts.length]);
    Arrays.setAll(
        rest.shifts, i -> shifts[i].minus(body.shifts[i]).minus(body.turns[i].cross(arm)));
    Arrays.setAll(rest.turns, i -> turns[i].minus(body.turns[i]));
    return rest;
  }

  /** The motions of other shapes, each of which is a row of amounts of the present ones. */
  ShapeMotions combined(double[][] recipes) {
    return new ShapeMotions(combined(shifts, recipes), combined(turns, recipes));
  }

  private static Vec[] combined(Vec[] vectors, double[][] recipes) {
    return Stream.of(recipes)
        .map(amounts -> Vec.ZERO.plusSum(1, amounts, vectors, 0))
        .toArray(Vec[]::new);
  }
}
