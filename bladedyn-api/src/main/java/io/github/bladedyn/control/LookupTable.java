package io.github.bladedyn.control;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.internal.Bisection;
import io.github.bladedyn.internal.Require;
import java.io.Serializable;
import java.util.List;

/**
 * A controller's table of one quantity against another, such as pitch against wind. It is linear
 * between its rows, and beyond its ends it keeps their values.
 *
 * @param inputs at least one, each above the one before
 * @param outputs one for each input
 */
public record LookupTable(List<Double> inputs, List<Double> outputs) implements Serializable {
  /** Checks and copies the rows. */
  public LookupTable {
    inputs = List.copyOf(inputs);
    outputs = List.copyOf(outputs);
    if (inputs.isEmpty() || inputs.size() != outputs.size()) {
      throw new InvalidInputException(
          "table",
          "needs two columns of one length, with a row at least, but they have "
              + inputs.size()
              + " and "
              + outputs.size());
    }
    for (int i = 0; i < inputs.size(); i++) {
      Require.finite("row " + (i + 1) + " of the table", outputs.get(i));
      Require.finite("row " + (i + 1) + " of the table", inputs.get(i));
      if (i > 0 && inputs.get(i) <= inputs.get(i - 1)) {
        throw new InvalidInputException(
            "table", "must rise in its first column, but row " + (i + 1) + " does not");
      }
    }
  }

  /** A table of one row, whose output is the same for any input. */
  public static LookupTable constant(double output) {
    return new LookupTable(List.of(0.0), List.of(output));
  }

  /** The output for an input. */
  public double at(double input) {
    int row = rowAt(Require.finite("input", input));
    return row < 0
        ? outputs.get(0)
        : outputs.get(row) + slopeAfter(row) * (input - inputs.get(row));
  }

  /** How the output rises just above an input. */
  double slopeAt(double input) {
    return slopeAfter(rowAt(input));
  }

  /** The last row at or before an input, or −1. */
  private int rowAt(double input) {
    return Bisection.last(-1, inputs.size(), row -> inputs.get(row) <= input);
  }

  private double slopeAfter(int row) {
    return row < 0 || row + 1 == inputs.size()
        ? 0
        : (outputs.get(row + 1) - outputs.get(row)) / (inputs.get(row + 1) - inputs.get(row));
  }
}
