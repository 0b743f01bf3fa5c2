package io.github.bladedyn.io.internal.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The columns of a table that its own program reads by position, whatever the headings say. If they
 * say something else, it is not known which the author meant, so the table is refused.
 */
public final class FixedColumns {
  private static final Pattern BRACKETED = Pattern.compile("[(\\[]([^()\\[\\]]{1,40}+)[)\\]]");
  private static final Pattern THOUSANDS = Pattern.compile("[-+]?[0-9]{1,3} [0-9]{3}([.eE].*)?");
  private static final Pattern THOUSANDTHS = Pattern.compile(".*\\.([0-9]{3})+ [0-9]+([eE].*)?");

  /** Headings stand within so many lines of the first row. */
  private static final int HEADING_LINES = 12;

  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> places = new HashMap<>();
  private final List<String> ownUnits;

  /** Columns in SI and degrees. Each is its name and then any others, as in {@code I_p|J}. */
  public FixedColumns(List<String> columns) {
    this(columns, List.of());
  }

  /** The same for a format that has some other units too, given in lower case. */
  public FixedColumns(List<String> columns, List<String> ownUnits) {
    this.ownUnits = ownUnits;
    for (String column : columns) {
      List<String> spellings = List.of(column.split("\\|", -1));
      spellings.forEach(name -> places.put(Heading.key(name), names.size()));
      names.add(spellings.get(0));
    }
  }

  /** The value of a row in a column. */
  public Cell cell(Line row, String name) {
    return row.cell(names.indexOf(name), name);
  }

  /** The values of a row, each under the name of its column. */
  public List<Cell> cells(Line row) {
    return IntStream.range(0, Math.min(names.size(), row.words().size()))
        .mapToObj(i -> new Cell(row.file(), row.number(), names.get(i), row.words().get(i)))
        .toList();
  }

  /** The rows of a table whose length was declared, with its headings and widths checked. */
  public List<Line> rows(Deck deck, Cell count, int size, Collection<String> warnings) {
    List<Line> rows = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      rows.add(deck.nextRow(i, count));
      if (i == 0) {
        requireHeadingsAbove(rows.get(0));
      }
    }
    checkWidths(rows, warnings);
    return rows;
  }

  /** Refuses a row that is too long because a space splits a number, and warns of any other. */
  public void checkWidths(List<Line> rows, Collection<String> warnings) {
    List<Line> wide = rows.stream().filter(row -> row.numbers() > names.size()).toList();
    wide.forEach(this::requireUnsplit);
    if (!wide.isEmpty()) {
      warnings.add(
          wide.get(0).file().place(wide.get(0).number())
              + ": the numbers after "
              + names.get(names.size() - 1)
              + " are not read");
    }
  }

  private void requireUnsplit(Line row) {
    for (int i = 0; i < names.size(); i++) {
      String pair = row.words().get(i) + " " + row.words().get(i + 1);
      if (THOUSANDS.matcher(pair).matches() || THOUSANDTHS.matcher(pair).matches()) {
        throw row.file()
            .error(
                row.number(),
                names.get(i),
                "the row has "
                    + row.numbers()
                    + " numbers for "
                    + names.size()
                    + " columns; if '"
                    + pair
                    + "' is one number, write it with no space");
      }
    }
  }

  /** Checks the lines of text that stand just above a table. */
  public void requireHeadingsAbove(Line firstRow) {
    int top = Math.max(1, firstRow.number() - HEADING_LINES);
    for (int number = firstRow.number() - 1;
        number >= top && Line.of(firstRow.file(), number).numbers() == 0;
        number--) {
      requireHeadings(firstRow.file(), number);
    }
  }

  /** Checks a line, if it names the columns or gives their units. */
  public void requireHeadings(TextFile file, int number) {
    requireUnits(file, number);
    if (isHeading(file.line(number))) {
      requireOrder(file, number);
    }
  }

  /** Checks that any names of columns in a line are in their order. */
  public void requireOrder(TextFile file, int number) {
    Optional<String> disorder = disorder(file.line(number));
    if (disorder.isPresent()) {
      throw file.error(
          number,
          disorder.get(),
          "this heading is out of order. The format has the columns "
              + String.join(", ", names)
              + ", whatever its headings say; put the columns in that order");
    }
  }

  /** Whether a line names the columns, and in their order. */
  public boolean areNamedBy(String line) {
    return isHeading(line) && disorder(line).isEmpty();
  }

  /** Checks the units of a line, if it names the columns or gives their units. */
  public void requireUnits(TextFile file, int number) {
    String line = file.line(number);
    List<String> bracketed = bracketed(line).filter(UnitParser::isUnit).toList();
    List<String> words = words(line);
    if (isHeading(line)) {
      bracketed.forEach(unit -> requireOwn(file, number, unit));
      words.forEach(word -> requireOwn(file, number, suffix(word)));
    } else if (bracketed.size() > 1) {
      bracketed.forEach(unit -> requireOwn(file, number, unit));
    } else if (words.size() >= names.size() - 1
        && 4 * words.stream().filter(UnitParser::isUnit).count() >= 3L * words.size()) {
      words.forEach(unit -> requireOwn(file, number, unit));
    }
  }

  /**
   * Checks a line of one value and its label: the label is no other column's, the value is not
   * split by a space, and the remark gives no foreign unit.
   */
  public Cell labelled(Line line, String name) {
    Cell value = line.cell(0, name);
    String label = line.words().size() > 1 ? line.words().get(1) : "";
    Integer place = places.get(Heading.key(label));
    if (place != null && !names.get(place).equals(name)) {
      throw value.error(
          "is read from this line, whose label is "
              + names.get(place)
              + ". The format takes values by their position, so a line is missing or out of"
              + " order");
    }
    if (line.numbers() > 1) {
      throw value.error(
          "has two numbers; if '"
              + value.text()
              + " "
              + label
              + "' is one, write it with no space");
    }
    if (line.numbers() == 1) {
      bracketed(line.file().line(line.number()))
          .forEach(unit -> requireOwn(line.file(), line.number(), unit));
    }
    return value;
  }

  private void requireOwn(TextFile file, int number, String unit) {
    if (UnitParser.isForeignToDecks(unit) && !ownUnits.contains(unit.toLowerCase(Locale.ROOT))) {
      throw file.error(
          number,
          "(" + unit + ")",
          "is not a unit of this format, which is in SI and degrees whatever its headings say;"
              + " convert the values");
    }
  }

  private boolean isHeading(String line) {
    long known = words(line).stream().map(this::place).filter(i -> i >= 0).distinct().count();
    return known >= 2 && 2 * known >= names.size() && 2 * known >= words(line).size();
  }

  /** The first heading that stands after one that it should precede. */
  private Optional<String> disorder(String line) {
    int last = -1;
    for (String word : headings(line)) {
      int place = place(word);
      if (place >= 0 && place < last) {
        return Optional.of(word);
      }
      last = Math.max(last, place);
    }
    return Optional.empty();
  }

  /** The words of a line, with any name that a space splits, such as "x e", made whole. */
  private List<String> headings(String line) {
    List<String> headings = new ArrayList<>();
    for (String word : words(line)) {
      int last = headings.size() - 1;
      if (last >= 0 && place(headings.get(last)) < 0 && place(headings.get(last) + word) >= 0) {
        headings.set(last, headings.get(last) + "_" + word);
      } else {
        headings.add(word);
      }
    }
    return headings;
  }

  private int place(String word) {
    String name = word.substring(0, word.length() - suffix(word).length());
    return places.getOrDefault(Heading.key(name), -1);
  }

  /** The unit in a heading such as {@code m_lb/ft}, or nothing. */
  private String suffix(String word) {
    if (!places.containsKey(Heading.key(word))) {
      for (int at = word.lastIndexOf('_'); at > 0; at = word.lastIndexOf('_', at - 1)) {
        if (places.containsKey(Heading.key(word.substring(0, at)))
            && UnitParser.isUnit(word.substring(at + 1))) {
          return word.substring(at + 1);
        }
      }
    }
    return "";
  }

  private static Stream<String> bracketed(String line) {
    return BRACKETED.matcher(line).results().map(found -> found.group(1).strip());
  }

  private static List<String> words(String line) {
    return Stream.of(BRACKETED.matcher(line).replaceAll(" ").split("[\\s,;]+", 200))
        .filter(word -> !word.isEmpty() && word.length() < 60 && !Numbers.isNumber(word))
        .toList();
  }
}
