package io.github.bladedyn.io.internal.yaml;

import static io.github.bladedyn.Units.RPM;

import io.github.bladedyn.control.LookupTable;
import io.github.bladedyn.io.internal.text.Quantity;
import io.github.bladedyn.io.internal.tree.FlowMapping;
import io.github.bladedyn.io.internal.tree.Node;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A column of a {@link LookupTable}: its key, how a value is read, and its unit and size when
 * written.
 */
record TableColumn(String key, Function<Node, Double> reader, String unit, double size) {
  static final TableColumn WIND =
      new TableColumn("wind", node -> node.nonNegative(Quantity.SPEED), "m/s", 1);
  static final TableColumn SPEED =
      new TableColumn("speed", node -> node.nonNegative(Quantity.ROTOR_SPEED), "rpm", RPM);
  static final TableColumn PITCH = new TableColumn("pitch", node -> node.angle(180), "deg", 1);
  static final TableColumn TORQUE =
      new TableColumn("torque", node -> node.in(Quantity.MOMENT), "N*m", 1);

  /** This column, with each value that is read multiplied by a factor. */
  TableColumn times(double factor) {
    return new TableColumn(key, node -> factor * reader.apply(node), unit, size);
  }

  /** Reads the table of one column against another. Its rows may have some other keys. */
  static LookupTable table(Node node, TableColumn input, TableColumn output, String... others) {
    List<String> keys = List.of(input.key, output.key);
    List<Node> rows = node.rows().stream().map(row -> row.allowing(keys, others)).toList();
    return node.blame(() -> new LookupTable(input.of(rows), output.of(rows)));
  }

  private List<Double> of(List<Node> rows) {
    return rows.stream().map(row -> row.get(key)).map(reader).toList();
  }

  FlowMapping put(FlowMapping row, double value) {
    return row.put(key, value / size, unit);
  }

  /** The rows of a table, as they are written. */
  static Stream<FlowMapping> rows(LookupTable table, TableColumn input, TableColumn output) {
    return IntStream.range(0, table.inputs().size())
        .mapToObj(
            i ->
                output.put(
                    input.put(new FlowMapping(), table.inputs().get(i)), table.outputs().get(i)));
  }
}
