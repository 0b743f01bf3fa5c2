package io.github.bladedyn.io.internal.series;

import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Watches the last column of a table for a file that was cut inside its last number. Such a file
 * has no final line ending, and that number has a shorter tail than any before it.
 */
final class LastValue {
  private static final int ENOUGH = 10;

  private @Nullable Cell last;
  private int shortest = Integer.MAX_VALUE;
  private long seen;

  void see(Cell cell) {
    shortest = last == null ? shortest : Math.min(shortest, tail(last));
    last = cell;
    seen++;
  }

  /** The length from the decimal point on. */
  private static int tail(Cell cell) {
    int point = cell.text().indexOf('.');
    return point < 0 ? 0 : cell.text().length() - point;
  }

  void requireWhole(TextFile file) {
    if (last != null && seen > ENOUGH && tail(last) < shortest && !endsLine(file.path())) {
      throw last.error(
          last.shown()
              + " looks cut short, and the file has no last line ending. Is it truncated? If not,"
              + " add one");
    }
  }

  /** Two bytes hold a line ending in any encoding. */
  private static boolean endsLine(Path path) {
    try (InputStream in = Files.newInputStream(path)) {
      in.skipNBytes(Files.size(path) - 2);
      return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1)
          .matches("(?s).[\r\n]|[\r\n]\0");
    } catch (IOException e) {
      throw TextFile.unreadable(path, e);
    }
  }
}
