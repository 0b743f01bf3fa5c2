package io.github.bladedyn.core.dynamics.internal.stability;

import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;

/** Pairs the rows of a table of merits with its columns. */
public final class Pairing {
  public static final int NONE = -1;

  private Pairing() {}

  /**
   * The column of each row, or {@link #NONE}. Rows trade columns, or take a free one, for as long
   * as that raises the sum of the merits.
   */
  public static int[] of(int rows, int columns, ToDoubleBiFunction<Integer, Integer> merits) {
    // The first row and column stand for no partner.
    double[][] table = new double[rows + 1][columns + 1];
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        table[row + 1][column + 1] = merits.applyAsDouble(row, column);
      }
    }
    int[] chosen = new int[rows + 1];
    int[] owners = new int[columns + 1];
    while (true) {
      double best = 1e-12;
      int taker = 0;
      int taken = 0;
      for (int row = 1; row <= rows; row++) {
        for (int column = 1; column <= columns; column++) {
          double[] owner = table[owners[column]];
          double gain =
              table[row][column] - table[row][chosen[row]] + owner[chosen[row]] - owner[column];
          if (gain > best) {
            best = gain;
            taker = row;
            taken = column;
          }
        }
      }
      if (taker == 0) {
        return Arrays.stream(chosen).skip(1).map(column -> column - 1).toArray();
      }
      int loser = owners[taken];
      chosen[loser] = chosen[taker];
      owners[chosen[taker]] = loser;
      chosen[taker] = taken;
      owners[taken] = taker;
    }
  }
}
