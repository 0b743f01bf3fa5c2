package io.github.bladedyn.internal;

import java.io.Serializable;

/**
 * Wind velocities at even times on an even grid, and linear between them. Beyond the grid the
 * values at its edge hold, and after the last time the first follows.
 */
public final class Lattice implements Serializable {
  private static final long serialVersionUID = 1L;

  private final int columns;
  private final int rows;
  private final int steps;
  private final float[] values;

  /** Takes over three components for each column of each row of each time. */
  public Lattice(int columns, int rows, float[] values) {
    this.columns = columns;
    this.rows = rows;
    this.values = values;
    steps = values.length / (3 * columns * rows);
  }

  /** The number of times. */
  public int steps() {
    return steps;
  }

  /** The values of two times that are each the mean of all. */
  public float[] meanTwice() {
    int size = 3 * columns * rows;
    double[] sums = new double[size];
    for (int step = 0; step < steps; step++) {
      for (int i = 0; i < size; i++) {
        sums[i] += values[step * size + i];
      }
    }
    float[] means = new float[2 * size];
    for (int i = 0; i < means.length; i++) {
      means[i] = (float) (sums[i % size] / steps);
    }
    return means;
  }

  /** Adds a multiple of the velocity, at fractional indices, to a sum of three. */
  public void addTo(double[] sum, double factor, double step, double column, double row) {
    double whole = Math.floor(step);
    int first = (int) (whole - steps * Math.floor(whole / steps));
    double across = Math.max(0, Math.min(columns - 1, column));
    double up = Math.max(0, Math.min(rows - 1, row));
    int left = Math.min((int) across, columns - 2);
    int low = Math.min((int) up, rows - 2);
    int corner = 3 * (low * columns + left);
    int size = 3 * columns * rows;
    add(sum, factor * (1 - (step - whole)), first * size + corner, across - left, up - low);
    add(
        sum,
        factor * (step - whole),
        (first + 1 == steps ? 0 : first + 1) * size + corner,
        across - left,
        up - low);
  }

  private void add(double[] sum, double factor, int corner, double across, double up) {
    for (int i = 0; i < 3; i++) {
      int below = corner + i;
      int above = below + 3 * columns;
      sum[i] +=
          factor
              * ((1 - up) * ((1 - across) * values[below] + across * values[below + 3])
                  + up * ((1 - across) * values[above] + across * values[above + 3]));
    }
  }
}
