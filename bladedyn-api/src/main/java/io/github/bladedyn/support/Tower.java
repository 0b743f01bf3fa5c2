package io.github.bladedyn.support;

import io.github.bladedyn.internal.Require;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The outline of a round, rigid tower. Its diameter is linear between levels. */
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

  private Tower(List<Level> levels) {
    this.levels = levels;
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
    return new Tower(List.copyOf(levels));
  }

  /** A tower of one diameter, m. */
  public static Tower cylinder(double diameter) {
    return of(List.of(new Level(0, diameter)));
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
    return other instanceof Tower that && levels.equals(that.levels);
  }

  @Override
  public int hashCode() {
    return levels.hashCode();
  }

  @Override
  public String toString() {
    return "Tower" + levels;
  }
}
