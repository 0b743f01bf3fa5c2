package io.github.bladedyn.io.internal.csv;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.Fittings;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.blade.Root;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.io.export.ExportResult;
import io.github.bladedyn.io.internal.table.BladeTable;
import io.github.bladedyn.io.internal.text.Limits;
import io.github.bladedyn.io.internal.text.Output;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes the blade table as CSV. Its cells are fixed names and numbers, so none needs quotes. */
public final class CsvTableWriter {
  private CsvTableWriter() {}

  /** Writes a blade. */
  public static ExportResult write(Blade blade, Path file) {
    BladeTable table = BladeTable.of(blade);
    Require.between("number of stations in a file", table.rows().size(), 2, Limits.ROWS);
    StringBuilder text = new StringBuilder(String.join(",", table.headings())).append('\n');
    table.textRows().forEach(row -> text.append(String.join(",", row)).append('\n'));
    Output.write(file, text.toString());

    Fittings fittings = blade.fittings();
    Map<String, Boolean> lost = new LinkedHashMap<>();
    lost.put("hub radius", fittings.hubRadius() != 0);
    lost.put("cone", fittings.cone() != 0);
    lost.put("root hinge or springs", !fittings.root().equals(Root.clamped()));
    lost.put("damping", fittings.damping().isPresent());
    lost.put(
        "offsets and inertias of point masses",
        fittings.pointMasses().stream()
            .anyMatch(body -> !body.equals(PointMass.at(body.span(), body.mass()))));
    lost.values().removeIf(isLost -> !isLost);
    return ExportResult.of(
        List.of(file),
        lost.isEmpty()
            ? List.of()
            : List.of(
                "a CSV table cannot hold the " + String.join(", ", lost.keySet()) + "; YAML can"));
  }
}
