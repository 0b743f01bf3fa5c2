package io.github.bladedyn.support;

import io.github.bladedyn.internal.Require;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The outline of a round tower. Its diameter is linear between levels. */
public final class Tower implements Serializable {
  private static final long serialVersionUID = 1L;

  /**
   * One level of a tower.
   *
   * @param height above the ground, m
   * @param diameter m
   */
  public record Level(double height, double diameter) implements Serializable {
    /** Checks the values. */
    public Level {
      height = Require.finite("tower height", height);
      diameter = Require.nonNegative("tower diameter", diameter);
    }
  }

  private final List<Level> levels;

  private final boolean potentialFlow;

  private Tower(List<Level> levels, boolean potentialFlow) {
    this.levels = levels;
    this.potentialFlow = potentialFlow;
  }

  /** A tower from one or more levels, from the ground up. Beyond them it keeps its diameter. */
  public static Tower of(List<Level> levels) {
    Require.positive("number of tower levels", levels.size());
    for (int i = 1; i < levels.size(); i++) {
      double height = levels.get(i).height;
      Require.check(
          height >= levels.get(i - 1).height,
          "height of tower level " + (i + 1),
          height,
          "no lower than the one before");
    }
    return new Tower(List.copyOf(levels), false);
  }

  /** A tower of one diameter, m. */
  public static Tower cylinder(double diameter) {
    return of(List.of(new Level(0, diameter)));
  }

  /** This tower with or without its {@linkplain #hasPotentialFlow() potential flow}. */
  public Tower withPotentialFlow(boolean flows) {
    return new Tower(levels, flows);
  }

  /**
   * Whether the wind flows around it in loads and simulations, and so slows ahead of it. By default
   * it does not.
   */
  public boolean hasPotentialFlow() {
    return potentialFlow;
  }

  /** The levels, from the ground up. */
  public List<Level> levels() {
    return levels;
  }

  /** The diameter at a height above the ground, m. */
  public double diameterAt(double height) {
    Level below = levels.get(0);
    for (Level above : levels) {
      if (height < above.height) {
        return height <= below.height
            ? below.diameter
            : below.diameter
                + (above.diameter - below.diameter)
                    * (height - below.height)
                    / (above.height - below.height);
      }
      below = above;
    }
    return below.diameter;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Tower that
        && levels.equals(that.levels)
        && potentialFlow == that.potentialFlow;
  }

  @Override
  public int hashCode() {
    return levels.hashCode();
  }

  @Override
  public String toString() {
    return "Tower" + levels + (potentialFlow ? " with potential flow" : "");
  }
}
