package io.github.bladedyn.airfoil;

import io.github.bladedyn.internal.Curve;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/**
 * Looks up a polar in constant time. Equal cells of angle, no wider than the closest two rows, each
 * name the row at which they start.
 */
final class PolarIndex implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Enough for rows a tenth of a degree apart. Closer ones share a cell. */
  private static final int MOST_CELLS = 4096;

  private final double[] angles;

  /** For each row: lift, drag and moment, and then their slopes up to the next. */
  private final double[] values;

  private final int[] firstRows;
  private final double cellsPerRadian;

  PolarIndex(List<Polar.Row> rows) {
    angles = rows.stream().mapToDouble(Polar.Row::angle).toArray();
    values = new double[6 * angles.length];
    double closest = 1;
    for (int i = 0; i < angles.length; i++) {
      values[6 * i] = rows.get(i).lift();
      values[6 * i + 1] = rows.get(i).drag();
      values[6 * i + 2] = rows.get(i).moment();
      for (int k = 6 * i; i > 0 && k < 6 * i + 3; k++) {
        values[k - 3] = (values[k] - values[k - 6]) / (angles[i] - angles[i - 1]);
      }
      closest = i == 0 ? closest : Math.min(closest, angles[i] - angles[i - 1]);
    }
    double range = angles[angles.length - 1] - angles[0];
    cellsPerRadian = Math.min(1 / closest, MOST_CELLS / range);
    firstRows = new int[(int) (range * cellsPerRadian) + 1];
    Arrays.setAll(firstRows, cell -> Curve.intervalOf(angles, angles[0] + cell / cellsPerRadian));
  }

  /** Linear between the rows, and beyond them the value at the nearer end. */
  Coefficients nearest(double angle) {
    int last = angles.length - 1;
    int row = 0;
    double beyond = 0;
    if (angle >= angles[last]) {
      row = last;
    } else if (angle > angles[0]) {
      row = firstRows[(int) ((angle - angles[0]) * cellsPerRadian)];
      while (angles[row + 1] <= angle) {
        row++;
      }
      beyond = angle - angles[row];
    }
    int at = 6 * row;
    return new Coefficients(
        values[at] + beyond * values[at + 3],
        values[at + 1] + beyond * values[at + 4],
        values[at + 2] + beyond * values[at + 5]);
  }
}
