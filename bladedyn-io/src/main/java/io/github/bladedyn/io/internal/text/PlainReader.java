package io.github.bladedyn.io.internal.text;

import java.io.IOException;
import java.io.Reader;

/**
 * Text with line feeds for any line ending, plain spaces for non-breaking and thin ones, and
 * neither byte-order marks nor end-of-file marks.
 */
final class PlainReader extends Reader {
  private final Reader in;

  /** The carriage returns that have been read, and are not yet known to end a line each. */
  private int returns;

  private String pending = "";
  private int next;

  PlainReader(Reader in) {
    this.in = in;
  }

  static String plain(String text) {
    StringBuilder plain = new StringBuilder();
    int copied = 0;
    for (int at = 0; at < text.length(); at++) {
      char character = text.charAt(at);
      if (character == '\r' || character == '\u001A' || character >= '\u00A0') {
        plain.append(text, copied, at);
        copied = at + 1;
        switch (character) {
          case '\r' ->
              plain.append(
                  text.startsWith("\n", copied) || text.startsWith("\r\n", copied) ? "" : "\n");
          case '\u00A0', '\u2007', '\u2009', '\u202F' -> plain.append(' ');
          case '\uFEFF', '\u001A', '\u200B' -> {}
          default -> plain.append(character);
        }
      }
    }
    return copied == 0 ? text : plain.append(text, copied, text.length()).toString();
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    while (next == pending.length()) {
      char[] chunk = new char[8192];
      int count = in.read(chunk);
      if (count < 0 && returns == 0) {
        return -1;
      }
      String text = "\r".repeat(returns) + String.valueOf(chunk, 0, Math.max(0, count));
      returns = count < 0 ? 0 : text.endsWith("\r\r") ? 2 : text.endsWith("\r") ? 1 : 0;
      pending = plain(text.substring(0, text.length() - returns));
      next = 0;
    }
    int count = Math.min(length, pending.length() - next);
    pending.getChars(next, next + count, buffer, offset);
    next += count;
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
