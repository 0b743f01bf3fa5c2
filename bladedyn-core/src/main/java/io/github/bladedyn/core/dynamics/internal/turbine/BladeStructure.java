package io.github.bladedyn.core.dynamics.internal.turbine;

import io.github.bladedyn.core.dynamics.internal.linear.ModalBasis;
import io.github.bladedyn.core.dynamics.internal.motion.PieceChain;
import io.github.bladedyn.core.dynamics.internal.system.Coordinate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A blade's pieces and its equation, in some coordinates. All the blades of a rotor share one. */
public record BladeStructure(
    PieceChain chain, BladeEquation equation, List<Coordinate> coordinates) {
  /** In shapes that are not yet modes, which will do for a steady state but not for marching. */
  public static BladeStructure inShapes(PieceChain chain, BladeEquation equation) {
    return new BladeStructure(
        chain,
        equation,
        Arrays.stream(chain.sizes)
            .mapToObj(size -> new Coordinate("a shape", 0, 0, size, 0))
            .toList());
  }

  /** The same structure, whose shapes are known to be some modes, with their steady amounts. */
  public BladeStructure asModes(ModalBasis modes, List<String> labels, double[] steady) {
    return new BladeStructure(
        chain,
        equation,
        IntStream.range(0, steady.length)
            .mapToObj(
                i ->
                    new Coordinate(
                        labels.get(i),
                        modes.frequencies()[i],
                        modes.masses()[i],
                        chain.sizes[i],
                        steady[i]))
            .toList());
  }
}
