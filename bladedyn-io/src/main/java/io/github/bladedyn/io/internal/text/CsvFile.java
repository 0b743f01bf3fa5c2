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
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * A table in CSV as spreadsheets save it: with commas, semicolons or tabs, under a title, and with
 * either decimal mark.
 */
public final class CsvFile {
  private static final int LAST_HEADER_LINE = 50;

  /** What follows the # of #DIV/0!, #NAME? or #N/A, which would otherwise pass for a comment. */
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("(?:[A-Z/0]+[!?]|N/[AD]|NV)\\s*[,;\t|]");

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
  private boolean decimalComma;
  private boolean decimalPoint;

  private CsvFile(TextFile file, int headerLine, char separator) {
    this.file = file;
    this.headerLine = headerLine;
    this.separator = separator;
  }

  /** The table under the first line near the top whose headings pass a test. */
  public static Optional<CsvFile> find(TextFile file, Predicate<List<String>> isHeader) {
    for (int line = 1; line <= Math.min(file.lineCount(), LAST_HEADER_LINE); line++) {
      for (char separator : new char[] {',', ';', '\t', '|'}) {
        String text = file.line(line).replace("\"", "");
        if (isHeader.test(List.of(text.split(Pattern.quote(String.valueOf(separator)), 1000)))) {
          return Optional.of(new CsvFile(file, line, separator));
        }
      }
    }
    return Optional.empty();
  }

  /**
   * The table whose headings are on a given line. With a space for a separator, a run of them is
   * one.
   */
  public static CsvFile at(TextFile file, int headerLine, char separator) {
    return new CsvFile(file, headerLine, separator);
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
        .map(String::strip)
        .filter(field -> separator != ' ' || !field.isEmpty())
        .toList();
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
    try (BufferedReader in = file.reader();
        CsvReader<CsvRecord> csv = parser().ofCsvRecord(table(in))) {
      for (CsvRecord parsed : csv) {
        line = headerLine - 1 + (int) parsed.getStartingLineNumber();
        Row row = new Row(line, fields(parsed));
        if (parsed.isComment()) {
          if (SPREADSHEET_ERROR.matcher(row.field(0)).lookingAt()) {
            throw file.error(
                line, header.field(0), "holds a spreadsheet's error value, not a number");
          }
        } else if (header.fields.isEmpty()) {
          header = row;
          ofHeader.accept(row);
        } else if (!row.fields.stream().allMatch(String::isEmpty)) {
          requireHeadings(row);
          ofRow.accept(row);
        }
      }
    } catch (CsvParseException | IOException e) {
      throw invalid(line, e);
    }
  }

  private void requireHeadings(Row row) {
    for (int i = 1; i < row.fields.size(); i++) {
      if (header.field(i).isEmpty() && Cell.isNumber(row.field(i))) {
        throw file.error(
            row.line,
            "column " + (i + 1),
            "has a number but no heading; is a comma used inside a number?");
      }
    }
  }

  /** A value of a row. It may have a decimal comma, unless that could as well group thousands. */
  public Cell cell(Row row, int index, String unit) {
    String text = row.field(index);
    decimalComma |= text.contains(",");
    decimalPoint |= text.contains(".");
    boolean couldGroup =
        separator != ';'
            && text.contains(",")
            && text.matches("[-+]?[1-9][0-9]{0,2}(,[0-9]{3})+")
            && !hasPlainDecimalComma();
    if (couldGroup || (decimalComma && decimalPoint)) {
      Cell cell = new Cell(file, row.line, header.field(index), text);
      throw cell.error(
          cell.shown()
              + " is ambiguous: use one decimal mark in the table, and no thousands separator");
    }
    return new Cell(file, row.line, header.field(index), text.replace(',', '.'), unit);
  }

  private boolean hasPlainDecimalComma() {
    return separator != ','
        && Pattern.compile("[0-9],(?:[0-9]{1,2}|[0-9]{4,})(?![0-9])")
            .matcher(file.content())
            .find();
  }
}
