package io.github.bladedyn.design;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.material.Laminate;
import io.github.bladedyn.material.Material;
import java.io.Serializable;

/**
 * A material that comes in plies or sheets of one thickness, and is laid along the span.
 *
 * @param material what it is made of
 * @param plyThickness in m
 */
public record Fabric(Material material, double plyThickness) implements Serializable {
  /** Checks that the material has stiffness, and that a ply is at least a micrometre thick. */
  public Fabric {
    plyThickness =
        Require.between("ply thickness of " + material + ", in m", plyThickness, 1e-6, 1);
    if (!material.isStructural()) {
      throw new InvalidInputException("material " + material, "needs a modulus to be sized");
    }
  }

  /** A layer of a number of plies, which need not be whole; empty for none. */
  public Laminate plies(double count) {
    return count == 0 ? Laminate.of() : Laminate.of(material, count * plyThickness);
  }

  /** The fewest whole plies that make up a thickness, m. */
  public int pliesFor(double thickness) {
    return (int) Math.max(0, Math.ceil(thickness / plyThickness - 1e-9));
  }
}
