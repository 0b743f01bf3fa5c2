package io.github.bladedyn.io.internal.airfoil;

import io.github.bladedyn.airfoil.Airfoil;
import io.github.bladedyn.airfoil.Polar;
import io.github.bladedyn.internal.Texts;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.CsvFile;
import io.github.bladedyn.io.internal.text.Heading;
import io.github.bladedyn.io.internal.text.Line;
import io.github.bladedyn.io.internal.text.Numbers;
import io.github.bladedyn.io.internal.text.Output;
import io.github.bladedyn.io.internal.text.Quantity;
import io.github.bladedyn.io.internal.text.TextFile;
import io.github.bladedyn.io.internal.text.UnitParser;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads polars whose columns have headings: CSV, as from AirfoilTools or a spreadsheet, and tables
 * set out with blanks, as from XFOIL. Angles are in degrees unless their heading has a unit.
 */
final class HeadedPolars {
  private static final int LAST_HEADER_LINE = 50;

  private enum Column {
    ANGLE("(alpha|alfa|aoa|angle|angleofattack)(deg|rad)?"),
    LIFT("(d|delta)?cl|lift"),
    DRAG("(d|delta)?cd|drag"),
    MOMENT("(d|delta)?cm(025|25|c4)?|moment"),
    REYNOLDS("re|reynolds|reynoldsnumber");

    private final Pattern names;

    Column(String names) {
      this.names = Pattern.compile(names);
    }

    boolean heads(String text) {
      return names.matcher(Heading.key(Heading.of(text).name().replace("α", "alpha"))).matches();
    }
  }

  /** Gives the cell of a row in a column, with that column's unit. */
  private interface Cells {
    Cell at(int column, String unit);
  }

  private final TextFile file;
  private final Map<Column, Integer> columns = new EnumMap<>(Column.class);
  private final Map<Double, PolarTable> tables = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();
  private String angleUnit = "deg";
  private int headerLine;
  private String title = "";
  private double reynolds;
  private boolean isXfoil;

  private HeadedPolars(TextFile file) {
    this.file = file;
  }

  /** The airfoil; empty if no line near the top has the headings. */
  static Optional<Airfoil> read(TextFile file) {
    HeadedPolars reader = new HeadedPolars(file);
    Optional<CsvFile> csv = CsvFile.find(file, HeadedPolars::isHeader);
    if (csv.isPresent()) {
      csv.get()
          .read(
              header -> reader.readHeader(header.line(), header.fields()),
              row -> reader.readRow((column, unit) -> csv.get().cell(row, column, unit)));
      return Optional.of(reader.airfoil());
    }
    return IntStream.rangeClosed(1, Math.min(file.lineCount(), LAST_HEADER_LINE))
        .filter(
            line ->
                file.line(line).length() <= CsvFile.LONGEST_HEADER
                    && isHeader(headings(file.line(line))))
        .boxed()
        .findFirst()
        .map(reader::readSpaced);
  }

  private static List<String> headings(String line) {
    return List.of(
        line.replaceFirst("^[\\s#!%]*", "").split("\\s++(?![(\\[]|(?i:deg|rad)\\b)", 1000));
  }

  private static boolean isHeader(List<String> headings) {
    return Stream.of(Column.ANGLE, Column.LIFT)
        .allMatch(column -> headings.stream().anyMatch(column::heads));
  }

  private Airfoil readSpaced(int header) {
    List<String> headings = headings(file.line(header));
    readHeader(header, headings);
    for (int number = header + 1; number <= file.lineCount(); number++) {
      if (!file.line(number).matches("[-\\s]*|\\s*[#!%].*")) {
        Line line = Line.of(file, number);
        // With blanks between them, only their number shows that values are under their headings.
        if (!isXfoil
            && line.numbers() == line.words().size()
            && line.numbers() != headings.size()) {
          throw file.error(
              number,
              "",
              "has " + line.numbers() + " values under " + headings.size() + " headings");
        }
        readRow(
            (column, unit) -> {
              Cell cell = line.cell(column, headings.get(column));
              return new Cell(file, line.number(), cell.field(), cell.text(), unit);
            });
      }
    }
    return airfoil();
  }

  private void readHeader(int line, List<String> headings) {
    headerLine = line;
    title = PolarTable.title(file, line - 1);
    reynolds = PolarTable.reynoldsIn(title);
    isXfoil = title.toLowerCase(Locale.ROOT).matches("(?s).*(xfoil|xflr).*");
    for (int i = 0; i < headings.size(); i++) {
      for (Column column : Column.values()) {
        if (column.heads(headings.get(i)) && columns.put(column, i) != null) {
          throw file.error(line, headings.get(i), "repeats an earlier column");
        }
        if (column != Column.ANGLE
            && column.heads(headings.get(i))
            && !Heading.of(headings.get(i)).unit().matches("[-1]?|c/4")) {
          throw file.error(line, headings.get(i), "must be a plain number, with no unit or scale");
        }
      }
    }
    if (!columns.containsKey(Column.DRAG)) {
      throw file.error(
          line,
          "cd",
          "this column is required; the header has " + Texts.oneLine(headings.toString()));
    }
    Heading angle = Heading.of(headings.get(index(Column.ANGLE)));
    if (!angle.unit().isEmpty()) {
      angleUnit = angle.unit();
    } else if (Heading.key(angle.name()).endsWith("rad")) {
      angleUnit = "rad";
    }
  }

  private int index(Column column) {
    return Objects.requireNonNull(columns.get(column));
  }

  private void readRow(Cells cells) {
    Cell angle = cells.at(index(Column.ANGLE), angleUnit);
    if (tables.isEmpty() && readsUnits(angle, cells)) {
      return;
    }
    PolarTable table =
        tables.computeIfAbsent(
            columns.containsKey(Column.REYNOLDS)
                ? reynoldsOf(cells.at(index(Column.REYNOLDS), ""))
                : reynolds,
            key -> new PolarTable(true));
    // XFOIL appends each sweep, and may come to one angle from both sides.
    if (isXfoil && table.has(angle.in(Quantity.ANGLE) + 0.0)) {
      warnings.add("where its polar has an angle twice, the first row is used");
      return;
    }
    table.add(
        angle,
        cells.at(index(Column.LIFT), ""),
        cells.at(index(Column.DRAG), ""),
        columns.containsKey(Column.MOMENT) ? cells.at(index(Column.MOMENT), "") : null);
  }

  /** Takes a row that holds units and not values, and says whether it was one. */
  private boolean readsUnits(Cell angle, Cells cells) {
    String unit = Heading.bareUnit(angle.text());
    if (UnitParser.factor(unit, Quantity.ANGLE).isPresent()) {
      angleUnit = unit;
      return true;
    }
    return unit.equals("-") && !Numbers.isNumber(cells.at(index(Column.LIFT), "").text());
  }

  private static double reynoldsOf(Cell cell) {
    if (cell.number() < 1000) {
      throw cell.error(
          "must be the Reynolds number itself, and not in millions, but is " + cell.text());
    }
    return cell.number();
  }

  private Airfoil airfoil() {
    if (tables.isEmpty()) {
      throw file.error(headerLine, "", "the table has no rows");
    }
    if (title.contains("Reynolds number ~")) {
      warnings.add("XFOIL varied its Reynolds number with the lift; it is taken as fixed");
    }
    List<Polar> polars =
        tables.entrySet().stream().map(entry -> entry.getValue().toPolar(entry.getKey())).toList();
    if (isXfoil && polars.get(0).rows().size() == 1) {
      throw file.error(headerLine, "", "the table has one row, which would hold at every angle");
    }
    if (!columns.containsKey(Column.MOMENT)) {
      warnings.add(PolarTable.NO_MOMENT);
    }
    return Airfoil.of(Output.stem(file.path()), polars).plusWarnings(warnings);
  }
}
