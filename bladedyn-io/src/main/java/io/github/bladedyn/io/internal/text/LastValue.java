package io.github.bladedyn.io.internal.text;

import org.jspecify.annotations.Nullable;

/**
 * Watches the last column of a table for a file that was cut inside its last number. Such a file
 * has no final line ending, and that number has a shorter tail than any before it. As people also
 * type files so, the table must besides be long, or of one fixed format, or the number far too
 * small.
 */
final class LastValue {
  /** A series is written by a program, so a few rows show its form. */
  static final int LONG_SERIES = 10;

  static final int LONG_TABLE = 100;

  private static final int ENOUGH_ALIKE = 5;
  private static final double FAR_SMALLER = 0.03;

  private final int longAbove;
  private @Nullable Cell last;
  private String before = "";
  private int shortest = Integer.MAX_VALUE;
  private int longest;
  private long seen;

  LastValue(int longAbove) {
    this.longAbove = longAbove;
  }

  void see(Cell cell) {
    if (last != null) {
      before = last.text();
      shortest = Math.min(shortest, tail(before));
      longest = Math.max(longest, tail(before));
    }
    last = cell;
    seen++;
  }

  /** The length of what follows a number's whole part. */
  private static int tail(String text) {
    int start = Math.min(1, text.length());
    while (start < text.length() && Character.isDigit(text.charAt(start))) {
      start++;
    }
    return text.length() - start;
  }

  /** Checks the last value that was seen, if it is on a given last line. */
  void requireWhole(int lastLine) {
    if (last == null
        || last.line() != lastLine
        || tail(last.text()) >= shortest
        || !Numbers.isNumber(last.text())
        || !Numbers.isNumber(before)) {
      return;
    }
    double size = Math.abs(Numbers.parse(last.text()));
    boolean odd =
        (seen > ENOUGH_ALIKE && shortest == longest)
            || size < FAR_SMALLER * Math.abs(Numbers.parse(before));
    if ((seen > longAbove || (odd && size > 0)) && !last.file().endsLine()) {
      throw last.error(
          last.shown()
              + " looks cut short, and the file has no last line ending. Is it truncated? If not,"
              + " add one");
    }
  }
}
