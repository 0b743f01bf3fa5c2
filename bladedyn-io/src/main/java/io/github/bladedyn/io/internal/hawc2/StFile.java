package io.github.bladedyn.io.internal.hawc2;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.Station;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.Deck;
import io.github.bladedyn.io.internal.text.Limits;
import io.github.bladedyn.io.internal.text.Line;
import io.github.bladedyn.io.internal.text.SpanColumn;
import io.github.bladedyn.io.internal.text.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one set of an st file, in either form. */
final class StFile {
  private static final Pattern SET = Pattern.compile("\\s*+#\\s*+([0-9]{1,6}+).*+");
  private static final Pattern SUBSET =
      Pattern.compile("\\s*+[$@]\\s*+([0-9]{1,6}+)\\s++([0-9][^\\s;]*+).*+");

  /** The sections, each at its distance along the curve from the first. */
  final List<Station> sections = new ArrayList<>();

  final boolean full;

  StFile(TextFile file, int set, int subset, boolean radiiAboutMassCentre, List<String> warnings) {
    Cell count = find(file, set, subset);
    Deck deck = new Deck(file, count.line());
    SpanColumn spans = new SpanColumn();
    List<String> columns = List.of();
    double first = 0;
    for (int i = 0, size = count.integer(2, Limits.ROWS); i < size; i++) {
      int number = deck.nextRow(i, count).number();
      Line line = Line.beforeSemicolon(file, number);
      if (i == 0) {
        columns = line.words().size() < StRow.FULL.size() ? StRow.CLASSIC : StRow.FULL;
        first = line.cell(0, "r").number();
      }
      if (line.words().size() != columns.size()) {
        throw file.error(
            number,
            "row " + (i + 1),
            "has "
                + line.words().size()
                + " values; each row needs 19, or each 30 if fully populated");
      }
      double distance = spans.next(line.cell(0, "r"), line.cell(0, "r").number() - first);
      List<String> form = columns;
      sections.add(
          line.blame(() -> Station.of(distance, StRow.read(line, form, radiiAboutMassCentre))));
    }
    deck.warnOfMoreRows(count, warnings);
    full = columns.size() == StRow.FULL.size();
    file.at(count.line(), () -> Blade.of(sections));
  }

  static boolean recognises(TextFile file) {
    return subsets(file) > 0 && file.linesStarting(SET).findAny().isPresent();
  }

  static long subsets(TextFile file) {
    return file.linesStarting(SUBSET).count();
  }

  private static Cell find(TextFile file, int set, int subset) {
    int current = -1;
    for (int number = 1; number <= file.lineCount(); number++) {
      Matcher opens = SET.matcher(file.line(number));
      Matcher rows = SUBSET.matcher(file.line(number));
      if (opens.matches()) {
        current = Integer.parseInt(opens.group(1));
      } else if (current == set && rows.matches() && Integer.parseInt(rows.group(1)) == subset) {
        return new Cell(file, number, "$" + subset, rows.group(2));
      }
    }
    throw file.error(
        0,
        "set " + set + " " + subset,
        "is missing: no line '$" + subset + " rows' follows a line '#" + set + "'");
  }

  double length() {
    return sections.get(sections.size() - 1).span();
  }
}
