package io.github.bladedyn.cli;

import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A result as rows under headings. Its cells are numbers or text, which stays text in every format.
 *
 * @param title lines above the table for people; CSV and JSON leave them out
 * @param keys how many of the first columns say what a row is
 */
record Report(List<String> title, List<String> headings, List<? extends List<?>> rows, int keys) {
  enum Format {
    TABLE,
    CSV,
    JSON
  }

  /** A cell with no value: empty in a table or CSV, and null in JSON. */
  static final Object BLANK =
      new Object() {
        @Override
        public String toString() {
          return "";
        }
      };

  private static final int TABLE_WIDTH = 110;
  private static final Map<String, String> UNITS =
      Map.ofEntries(
          Map.entry("_kg_m", "kg/m"),
          Map.entry("_nm2", "N m^2"),
          Map.entry("_nm", "N m"),
          Map.entry("_kgm", "kg m"),
          Map.entry("_kgm2", "kg m^2"),
          Map.entry("_kg", "kg"),
          Map.entry("_deg", "deg"),
          Map.entry("_hz", "Hz"),
          Map.entry("_pa", "Pa"),
          Map.entry("_n", "N"),
          Map.entry("_m", "m"),
          Map.entry("_m_s", "m/s"),
          Map.entry("_n_m", "N/m"),
          Map.entry("_nm_m", "N m/m"),
          Map.entry("_w", "W"),
          Map.entry("_j", "J"),
          Map.entry("_deg_s", "deg/s"),
          Map.entry("_nm_rad", "N m/rad"),
          Map.entry("_nms_rad", "N m s/rad"),
          Map.entry("_kwh", "kWh"),
          Map.entry("_kg_kwh", "kg/kWh"),
          Map.entry("_1_kwh", "1/kWh"),
          Map.entry("_mm", "mm"),
          Map.entry("_percent", "%"));

  Report(List<String> title, List<String> headings, List<? extends List<?>> rows) {
    this(title, headings, rows, 1);
  }

  static Object cell(OptionalDouble value) {
    return value.isPresent() ? value.getAsDouble() : BLANK;
  }

  String toText(Format format) {
    return switch (format) {
      case TABLE -> table();
      case CSV ->
          Stream.concat(Stream.of(headings), rows.stream())
              .map(
                  row ->
                      row.stream()
                          .map(
                              cell ->
                                  cell instanceof String words
                                      ? Texts.csvField(words)
                                      : text(cell, 15))
                          .collect(Collectors.joining(",", "", "\n")))
              .collect(Collectors.joining());
      case JSON -> rows.stream().map(this::object).collect(Collectors.joining(",", "[", "\n]\n"));
    };
  }

  private static String text(Object cell, int digits) {
    return cell instanceof Double number ? Decimals.rounded(number, digits) : cell.toString();
  }

  private String object(List<?> row) {
    StringJoiner members = new StringJoiner(", ", "\n  {", "}");
    for (int i = 0; i < row.size(); i++) {
      Object cell = row.get(i);
      members.add(
          Texts.quoted(headings.get(i))
              + ": "
              + (cell instanceof Number
                  ? text(cell, 15)
                  : cell.equals(BLANK) ? "null" : Texts.quoted(cell.toString())));
    }
    return members.toString();
  }

  /** A wide table is cut into blocks, each of which repeats the key columns. */
  private String table() {
    StringBuilder text = new StringBuilder();
    title.forEach(line -> text.append(line).append('\n'));
    for (int next = keys; !rows.isEmpty() && next < headings.size(); ) {
      List<String> lines =
          IntStream.range(0, keys).mapToObj(this::column).reduce(Report::beside).orElseThrow();
      do {
        lines = beside(lines, column(next++));
      } while (next < headings.size()
          && lines.get(0).length() + 2 + column(next).get(0).length() <= TABLE_WIDTH);
      text.append('\n');
      lines.stream()
          .filter(line -> !line.isBlank())
          .forEach(line -> text.append(line.stripTrailing()).append('\n'));
    }
    return text.toString();
  }

  private static List<String> beside(List<String> left, List<String> right) {
    return IntStream.range(0, left.size())
        .mapToObj(i -> left.get(i) + "  " + right.get(i))
        .toList();
  }

  /** The name, the unit and the cells of one column, all of one width. */
  private List<String> column(int index) {
    String heading = headings.get(index);
    String suffix =
        UNITS.keySet().stream()
            .filter(heading::endsWith)
            .max(Comparator.comparingInt(String::length))
            .orElse("");
    List<String> cells = new ArrayList<>();
    cells.add(heading.substring(0, heading.length() - suffix.length()).replace('_', ' '));
    cells.add(UNITS.getOrDefault(suffix, ""));
    List<Double> numbers =
        rows.stream()
            .map(row -> row.get(index))
            .filter(Double.class::isInstance)
            .map(Double.class::cast)
            .toList();
    String pattern =
        pattern(
            numbers.stream().mapToDouble(Math::abs).max().orElse(0),
            numbers.stream().mapToDouble(Math::abs).min().orElse(0));
    rows.forEach(
        row ->
            cells.add(
                row.get(index) instanceof Double
                    ? (isMixed()
                        ? text(row.get(index), 5)
                        : String.format(Locale.ROOT, pattern, row.get(index))
                            .replaceFirst("^-(?=[0.]+$)", ""))
                    : Texts.oneLine(row.get(index).toString())));
    int width = cells.stream().mapToInt(String::length).max().orElse(0);
    return cells.stream().map(cell -> " ".repeat(width - cell.length()) + cell).toList();
  }

  /** Whether its rows are of different things, so that a column has no one scale. */
  private boolean isMixed() {
    return headings.contains("channel") || headings.contains("quantity");
  }

  /** One format for a column, so that its decimal points line up. */
  private static String pattern(double largest, double smallest) {
    if (largest == 0) {
      return "%.0f";
    }
    if (largest >= 1e6 || largest < 1e-3) {
      return "%.3e";
    }
    int decimals = 3 - (int) Math.floor(Math.log10(Math.max(smallest, largest / 100)));
    return "%."
        + Math.max(0, Math.min(smallest < largest / 1e4 && largest > 0.1 ? 4 : 6, decimals))
        + "f";
  }
}
