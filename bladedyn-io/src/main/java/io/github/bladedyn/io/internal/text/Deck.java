package io.github.bladedyn.io.internal.text;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Reads a Fortran input deck: in order, passing over blank lines, or by the labels of its values.
 */
public final class Deck {

  /** Labelled values stand near the top of a deck. */
  private static final int LABELLED_LINES = 1000;

  /** Free text, whatever it looks like. */
  private static final int TITLE_LINE = 2;

  private final TextFile file;
  private int last;

  /** Starts after the given number of lines. */
  public Deck(TextFile file, int skipped) {
    this.file = file;
    this.last = skipped;
  }

  /**
   * Whether a file starts as a deck does. Its second line is then free text, which may look like
   * YAML.
   */
  public static boolean hasBanner(TextFile file) {
    return file.line(1).matches("\\s*[-=*]{4}.*");
  }

  /**
   * The value that a label follows or, as OpenFAST allows, comes before. The label may be in any
   * letter case, and with or without brackets.
   */
  public static Optional<Cell> find(TextFile file, String label) {
    List<Line> lines =
        IntStream.rangeClosed(1, Math.min(file.lineCount(), LABELLED_LINES))
            .filter(number -> number != TITLE_LINE && containsStart(file.line(number), label))
            .mapToObj(number -> Line.of(file, number))
            .toList();
    List<Cell> found =
        lines.stream().flatMap(line -> Labels.valueOf(line, label).stream()).limit(2).toList();
    for (Line line : lines) {
      if (found.isEmpty() && Labels.lacksValue(line, label)) {
        throw file.error(line.number(), label, "has no value");
      }
    }
    if (found.size() > 1 && contradict(found.get(0), found.get(1))) {
      throw found
          .get(1)
          .error("is given twice; line " + found.get(0).line() + " has " + found.get(0).shown());
    }
    return found.stream().findFirst();
  }

  /** Whether a flag is there, and false. */
  public static boolean isOff(TextFile file, String label) {
    return find(file, label).filter(cell -> !cell.truth()).isPresent();
  }

  /** The number that a label follows, or 0 if there is none. */
  public static double orZero(TextFile file, String label) {
    return find(file, label).map(Cell::number).orElse(0.0);
  }

  /** The value of the next line that has a label. */
  public Cell nextLabelled(String label) {
    return Labels.valueOf(next(label, line -> Labels.valueOf(line, label).isPresent()), label)
        .orElseThrow();
  }

  /** The first value with a label on the lines between two values. */
  public static Optional<Cell> between(Cell first, Cell last, String label) {
    return IntStream.range(first.line() + 1, last.line())
        .filter(number -> containsStart(first.file().line(number), label))
        .mapToObj(number -> Line.of(first.file(), number))
        .filter(Line::isContent)
        .flatMap(line -> Labels.valueOf(line, label).stream())
        .findFirst();
  }

  /** A label may come again in another section, which is then about another thing. */
  private static boolean contradict(Cell first, Cell second) {
    return !first.text().equals(second.text())
        && IntStream.range(first.line(), second.line())
            .noneMatch(number -> isRule(first.file().line(number)));
  }

  private static boolean isRule(String line) {
    return line.matches("[\\s!]*[-=*]{4}.*");
  }

  private static boolean containsStart(String line, String label) {
    return line.toLowerCase(Locale.ROOT)
        .contains(
            label
                .substring(0, Character.isLetter(label.charAt(1)) ? 2 : 1)
                .toLowerCase(Locale.ROOT));
  }

  /** The value that a label follows, which must be there. */
  public static Cell value(TextFile file, String label) {
    return find(file, label).orElseThrow(() -> file.error(0, label, "is missing"));
  }

  /** The next line that is not blank. */
  public Line next(String wanted) {
    return next(wanted, line -> !line.words().isEmpty());
  }

  /** The next line that is neither blank nor a comment. */
  public Line nextContent(String wanted) {
    return next(wanted, Line::isContent);
  }

  /** The next line of numbers, after any headings. */
  public Line nextData(String wanted) {
    return next(wanted, Line::isData);
  }

  /** The next line that passes a test. */
  public Line next(String wanted, Predicate<Line> test) {
    while (last < file.lineCount()) {
      Line line = Line.of(file, ++last);
      if (test.test(line)) {
        return line;
      }
    }
    throw file.error(file.lineCount(), wanted, "is missing: the file ends before it");
  }

  /** Whether any line still to come passes a test. */
  public boolean hasMore(Predicate<Line> test) {
    return Line.from(file, last + 1).anyMatch(test);
  }

  /** The first value of the next line that is neither blank nor a comment. */
  public Cell nextValue(String field) {
    return nextContent(field).cell(0, field);
  }

  /** The first value of the next line of numbers. */
  public Cell nextNumber(String field) {
    return nextData(field).cell(0, field);
  }

  /** A row of a table whose length was declared, which must follow with no heading between. */
  public Line nextRow(int index, Cell count) {
    String wanted =
        "row " + (index + 1) + " of the " + count.text() + " that " + count.field() + " declares";
    Line line = index == 0 ? nextData(wanted) : nextContent(wanted);
    if (!line.isData()) {
      throw file.error(line.number(), wanted, "is missing: the table ends before it");
    }
    if (index == 0 && line.number() > 1) {
      requireOwnUnits(Line.of(file, line.number() - 1));
    }
    return line;
  }

  /**
   * The codes ignore a row of units, so with other units than theirs it is not known what is meant.
   */
  private void requireOwnUnits(Line above) {
    for (String word : above.words()) {
      if (word.matches("[(\\[].+[)\\]]") && UnitParser.isForeignToDecks(Heading.bareUnit(word))) {
        throw file.error(
            above.number(),
            word,
            "is not a unit of this format, which is in SI and degrees whatever its headings say;"
                + " convert the column");
      }
    }
  }

  /** Warns if a table of numbers that has been read to its declared length goes straight on. */
  public void warnOfMoreRows(Cell count, Collection<String> warnings) {
    int width = Line.of(file, last).numbers();
    warnOfMoreRows(count, next -> width > 1 && next.numbers() == width, warnings);
  }

  /** The same for a table whose rows pass a test. */
  public void warnOfMoreRows(Cell count, Predicate<Line> isRow, Collection<String> warnings) {
    if (isRow.test(Line.of(file, last + 1))) {
      warnings.add(
          file.place(last + 1)
              + ": this row is past the "
              + count.text()
              + " that "
              + count.field()
              + " declares, and is not read");
    }
  }
}
