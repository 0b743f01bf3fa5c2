package io.github.bladedyn.io.internal.text;

import java.util.HashSet;
import java.util.Set;

/**
 * Reads the numbers of one table with either decimal mark, and refuses one such as 1,234 if the
 * table does not show which it is.
 */
final class DecimalMarks {
  private final TextFile file;
  private final char separator;

  /**
   * The decimal marks that have been seen or implied, and the marks that may separate thousands.
   */
  private final Set<Character> decimal = new HashSet<>();

  private final Set<Character> doubtful = new HashSet<>();

  DecimalMarks(TextFile file, char separator) {
    this.file = file;
    this.separator = separator;
  }

  /** A value with a decimal point, and no thousands separator. */
  Cell plain(Cell cell) {
    String text = cell.text();
    if (text.isEmpty() || Character.isLetter(text.charAt(0))) {
      return cell;
    }
    String grouping = Numbers.groupMark(text).orElse("");
    String digits = grouping.isEmpty() ? text : text.replace(grouping, "");
    char mark = digits.contains(",") || grouping.equals(".") ? ',' : '.';
    boolean firstDoubt =
        grouping.isEmpty() && !doubtful.contains(mark) && Numbers.couldGroup(digits);
    if (grouping.equals(".") || grouping.equals(",")) {
      decimal.add(mark);
      doubtful.add(grouping.charAt(0));
    } else if (digits.indexOf(mark) >= 0) {
      decimal.add(mark);
    }
    if (firstDoubt) {
      doubtful.add(mark);
    }
    if ((decimal.size() > 1 && !doubtful.isEmpty()) || (firstDoubt && !isSurelyDecimal(mark))) {
      throw cell.error(
          cell.shown()
              + " is ambiguous: use one decimal mark in the table, and no thousands separator");
    }
    return new Cell(file, cell.line(), cell.field(), digits.replace(',', '.'), cell.unit());
  }

  /**
   * Semicolons go with decimal commas, and other separators with points. The other mark needs
   * evidence.
   */
  private boolean isSurelyDecimal(char mark) {
    return mark == ','
        ? separator == ';' || (separator != ',' && file.hasDecimalCommas())
        : separator != ';' || Numbers.showsDecimalPoint(file.content());
  }
}
