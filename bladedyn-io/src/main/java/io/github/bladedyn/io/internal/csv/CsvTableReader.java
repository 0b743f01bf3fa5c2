package io.github.bladedyn.io.internal.csv;

import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.internal.Texts;
import io.github.bladedyn.io.internal.table.Column;
import io.github.bladedyn.io.internal.table.TableParser;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.CsvFile;
import io.github.bladedyn.io.internal.text.Heading;
import io.github.bladedyn.io.internal.text.Quantity;
import io.github.bladedyn.io.internal.text.TextFile;
import io.github.bladedyn.io.internal.text.UnitParser;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * Reads the blade table from CSV as spreadsheets save it: with commas, semicolons or tabs, under a
 * title, and with units in the headings or in a row beneath them.
 */
public final class CsvTableReader {
  private final TextFile file;
  private final CsvFile csv;
  private final TableParser table;
  private final List<String> warnings = new ArrayList<>();
  private final Map<Integer, Column.Match> columns = new TreeMap<>();
  private CsvFile.Row header = new CsvFile.Row(0, List.of());
  private boolean unitsMayFollow = true;

  private CsvTableReader(TextFile file, CsvFile csv) {
    this.file = file;
    this.csv = csv;
    table = new TableParser(file);
  }

  /** Whether a line near the top names two of the required columns. */
  public static boolean recognises(TextFile file) {
    return CsvFile.find(file, CsvTableReader::isHeader).isPresent();
  }

  private static boolean isHeader(List<String> headings) {
    return headings.stream()
            .flatMap(text -> Column.match(Heading.of(text)).stream())
            .filter(match -> Column.REQUIRED.contains(match.column()))
            .count()
        >= 2;
  }

  /** Reads a file that {@link #recognises} accepts. */
  public static BladeDescription read(TextFile file) {
    CsvTableReader reader =
        new CsvTableReader(file, CsvFile.find(file, CsvTableReader::isHeader).orElseThrow());
    reader.csv.requireFewRows("stations");
    reader.csv.read(reader::readHeader, reader::readRow);
    return BladeDescription.of(reader.table.blade()).withWarnings(reader.warnings);
  }

  /** The first of a workbook's sheets that holds a blade table, or else its first. */
  public static TextFile choose(List<TextFile> sheets, List<String> warnings) {
    List<TextFile> tables =
        sheets.size() == 1 ? sheets : sheets.stream().filter(CsvTableReader::recognises).toList();
    if (tables.size() > 1) {
      warnings.add(
          "the sheets "
              + tables.stream().map(TextFile::sheet).toList()
              + " each hold a blade table, and the first is read; hide it to read the next");
    }
    return (tables.isEmpty() ? sheets : tables).get(0);
  }

  private void readHeader(CsvFile.Row row) {
    header = row;
    List<String> fields = row.fields();
    Set<Column> seen = EnumSet.noneOf(Column.class);
    for (int i = 0; i < fields.size(); i++) {
      Optional<Column.Match> match = Column.match(Heading.of(fields.get(i)));
      if (match.isPresent()) {
        if (!seen.add(match.get().column())) {
          throw file.error(header.line(), fields.get(i), "repeats an earlier column");
        }
        columns.put(i, match.get());
      } else if (!fields.get(i).isEmpty()) {
        warnings.add(
            "column '"
                + Texts.oneLine(fields.get(i))
                + "' is not part of the blade table and is ignored"
                + Column.hint(fields.get(i)));
      }
    }
    for (Column column : Column.REQUIRED) {
      if (!seen.contains(column)) {
        throw file.error(
            header.line(),
            column.heading(),
            "this column is required; the header has "
                + Texts.oneLine(fields.toString())
                + fields.stream()
                    .filter(
                        text ->
                            Column.match(Heading.of(text)).isEmpty()
                                && Column.meantBy(text).equals(Optional.of(column)))
                    .findFirst()
                    .map(text -> " (is '" + Texts.oneLine(text) + "' misspelt?)")
                    .orElse(""));
      }
    }
  }

  /** Takes a row that holds only units, and says whether it was one. */
  private boolean readUnits(CsvFile.Row row) {
    Map<Integer, Column.Match> withUnits = new TreeMap<>();
    for (Map.Entry<Integer, Column.Match> entry : columns.entrySet()) {
      Column.Match match = entry.getValue();
      String unit = Heading.bareUnit(row.field(entry.getKey())).strip();
      if (!UnitParser.isUnit(unit)) {
        return false;
      }
      Quantity quantity = match.column().quantity();
      if (!unit.isEmpty()
          && !match.unit().isEmpty()
          && !UnitParser.factor(unit, quantity).equals(UnitParser.factor(match.unit(), quantity))) {
        throw file.error(
            header.line(),
            header.field(entry.getKey()),
            "has another unit, '" + unit + "', in the row beneath");
      }
      withUnits.put(
          entry.getKey(), unit.isEmpty() ? match : new Column.Match(match.column(), unit));
    }
    columns.putAll(withUnits);
    return true;
  }

  private void readRow(CsvFile.Row row) {
    if (!(unitsMayFollow && readUnits(row))) {
      Map<Column, Cell> cells = new EnumMap<>(Column.class);
      columns.forEach(
          (index, match) -> {
            if (!row.field(index).isEmpty()) {
              cells.put(match.column(), csv.cell(row, index, match.unit()));
            }
          });
      table.add(row.line(), cells);
    }
    unitsMayFollow = false;
  }
}
