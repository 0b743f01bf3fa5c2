package io.github.bladedyn.io.internal.text;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.github.bladedyn.InvalidFileException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table in CSV as spreadsheets save it: with commas, semicolons or tabs, under a title, and with
 * either decimal mark.
 */
public final class CsvFile {
  private static final int LAST_HEADER_LINE = 50;

  /** A longer line is not sought for headings. */
  public static final int LONGEST_HEADER = 10_000;

  /** What follows the # of #DIV/0!, #NAME? or #N/A, which would otherwise pass for a comment. */
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("(?:[A-Z/0]+[!?]|N/[AD]|NV)\\s*[,;\t|]");

  private static final Pattern STARTS_NUMBER = Pattern.compile("(?:^|[,;\t|])[ \"]*+[0-9]");

  /** The trimmed fields of one row. */
  public record Row(int line, List<String> fields) {
    /** A field by its position, from 0; empty past the end. */
    public String field(int index) {
      return index < fields.size() ? fields.get(index) : "";
    }
  }

  private final TextFile file;
  private final int headerLine;
  private final char separator;
  private Row header = new Row(0, List.of());
  private final LastValue ending;

  private final DecimalMarks marks;

  private CsvFile(TextFile file, int headerLine, char separator, int longAbove) {
    ending = new LastValue(longAbove);
    this.file = file;
    this.headerLine = headerLine;
    this.separator = separator;
    marks = new DecimalMarks(file, separator);
  }

  /**
   * The table under the first line near the top whose headings pass a test. A comment is tried
   * last.
   */
  public static Optional<CsvFile> find(TextFile file, Predicate<List<String>> isHeader) {
    for (int line :
        IntStream.rangeClosed(1, Math.min(file.lineCount(), LAST_HEADER_LINE))
            .boxed()
            .sorted(Comparator.comparing(number -> file.line(number).matches("[\\s\"]*+[#!].*")))
            .toList()) {
      for (char separator : new char[] {',', ';', '\t', '|'}) {
        if (file.line(line).length() <= LONGEST_HEADER
            && isHeader.test(split(file.line(line), separator))) {
          return Optional.of(new CsvFile(file, line, separator, LastValue.LONG_TABLE));
        }
      }
    }
    return Optional.empty();
  }

  /**
   * The fields of a line, roughly, for finding where a table starts. They are without quotes, and
   * without empty ones at the end.
   */
  public static List<String> split(String line, char separator) {
    List<String> fields = new ArrayList<>();
    StringBuilder field = new StringBuilder();
    boolean quoted = false;
    String text = uncommented(line);
    for (int at = 0; at <= text.length(); at++) {
      char character = at < text.length() ? text.charAt(at) : separator;
      if (character == '"') {
        quoted = !quoted;
      } else if ((quoted && at < text.length())
          || !(character == separator || (separator == ' ' && character == '\t'))) {
        field.append(character);
      } else if (separator != ' ' || !field.isEmpty()) {
        fields.add(field.toString().strip());
        field.setLength(0);
      }
    }
    while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
      fields.remove(fields.size() - 1);
    }
    return fields;
  }

  /**
   * The series whose headings are on a given line. With a space for a separator, a run of them is
   * one.
   */
  public static CsvFile at(TextFile file, int headerLine, char separator) {
    return new CsvFile(file, headerLine, separator, LastValue.LONG_SERIES);
  }

  /** The headings. */
  public List<String> headings() {
    try (CsvReader<CsvRecord> csv = parser().ofCsvRecord(uncommented(file.line(headerLine)))) {
      return csv.stream().findFirst().map(this::fields).orElse(List.of());
    } catch (CsvParseException | IOException e) {
      throw invalid(headerLine, e);
    }
  }

  private static String uncommented(String headings) {
    return headings.replaceFirst("^[\\s#]*#", "");
  }

  private CsvReader.CsvReaderBuilder parser() {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .commentStrategy(CommentStrategy.READ)
        .allowExtraFields(true)
        .allowMissingFields(true)
        .trimWhitespacesAroundQuotes(separator != ' ');
  }

  private List<String> fields(CsvRecord parsed) {
    return parsed.getFields().stream()
        .flatMap(field -> separator == ' ' ? Stream.of(field.split("\t", -1)) : Stream.of(field))
        .map(field -> withoutComment(field).strip())
        .filter(field -> separator != ' ' || !field.isEmpty())
        .toList();
  }

  /** A comment may follow the last value of a row. */
  private static String withoutComment(String field) {
    int start = Math.max(field.indexOf(" #"), field.indexOf(" !"));
    return start > 0 && Numbers.isLocalNumber(field.substring(0, start))
        ? field.substring(0, start)
        : field;
  }

  private InvalidFileException invalid(int line, Exception cause) {
    return file.error(line, "", "is not valid CSV from here on: " + cause.getMessage());
  }

  /** The file from its headings on. */
  private Reader table(BufferedReader in) throws IOException {
    for (int line = 1; line <= headerLine; line++) {
      var unused = in.readLine();
    }
    char[] headings = (uncommented(file.line(headerLine)) + "\n").toCharArray();
    PushbackReader rest = new PushbackReader(in, headings.length);
    rest.unread(headings);
    return rest;
  }

  /** Hands over the header, and then each row that is neither empty nor a comment. */
  public void read(Consumer<Row> ofHeader, Consumer<Row> ofRow) {
    int line = headerLine;
    long rows = 0;
    try (BufferedReader in = file.reader();
        CsvReader<CsvRecord> csv = parser().ofCsvRecord(table(in))) {
      for (CsvRecord parsed : csv) {
        line = headerLine - 1 + (int) parsed.getStartingLineNumber();
        Row row = new Row(line, fields(parsed));
        if (parsed.isComment() || (!header.fields.isEmpty() && isComment(row))) {
          if (SPREADSHEET_ERROR.matcher(parsed.isComment() ? row.field(0) : "").lookingAt()) {
            throw file.error(
                line, header.field(0), "holds a spreadsheet's error value, not a number");
          }
        } else if (header.fields.isEmpty()) {
          header = row;
          ofHeader.accept(row);
        } else if (!row.fields.stream().allMatch(String::isEmpty) && !(rows++ > 0 && isNote(row))) {
          requireHeadings(row);
          ofRow.accept(row);
        }
      }
    } catch (CsvParseException | IOException e) {
      throw invalid(line, e);
    }
    ending.requireWhole(line);
  }

  /** A few cells of prose, as under a table. */
  private boolean isNote(Row row) {
    if (!row.field(0).isEmpty() && !Character.isLetter(row.field(0).charAt(0))) {
      return false;
    }
    List<String> cells = row.fields.stream().filter(field -> !field.isEmpty()).toList();
    return 2L * cells.size() <= header.fields.stream().filter(field -> !field.isEmpty()).count()
        && cells.get(0).contains(" ")
        && cells.stream().allMatch(field -> Character.isLetter(field.charAt(0)));
  }

  /** The parser knows only the comments that start a line with #. */
  private static boolean isComment(Row row) {
    String first = row.field(0);
    return first.startsWith("# ")
        || first.startsWith("!")
        || first.startsWith("//")
        || first.startsWith("% ");
  }

  private void requireHeadings(Row row) {
    for (int i = 1; i < row.fields.size(); i++) {
      if (header.field(i).isEmpty() && Numbers.isNumber(row.field(i))) {
        throw file.error(
            row.line,
            "column " + (i + 1),
            "has a number but no heading; is a comma used inside a number?");
      }
    }
  }

  /**
   * A value of a row. It may have a decimal comma, unless that could as well separate thousands.
   */
  public Cell cell(Row row, int index, String unit) {
    Cell cell = marks.plain(new Cell(file, row.line, header.field(index), row.field(index), unit));
    if (index == row.fields.size() - 1) {
      ending.see(cell);
    }
    return cell;
  }

  /** Requires that a table is within the limit on rows, before any of them is read. */
  public void requireFewRows(String things) {
    int rows = 0;
    for (int line = headerLine + 1; line <= file.lineCount(); line++) {
      String text = file.line(line);
      if (!text.startsWith("#") && STARTS_NUMBER.matcher(text).find() && ++rows > Limits.ROWS) {
        throw file.error(line, "", "the table " + Limits.over(Limits.ROWS, things));
      }
    }
  }
}
