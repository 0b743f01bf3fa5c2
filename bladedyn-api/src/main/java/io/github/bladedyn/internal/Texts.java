package io.github.bladedyn.internal;

import java.util.Locale;

/** Keeps text from a user as text in whatever it is written to. */
public final class Texts {
  private Texts() {}

  /** The text on one line, with a space for each run of control characters and line breaks. */
  public static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ").strip();
  }

  /** The text in double quotes, escaped so that both JSON and YAML read it back unchanged. */
  public static String quoted(String text) {
    StringBuilder out = new StringBuilder("\"");
    text.codePoints()
        .forEach(
            c -> {
              int type = Character.getType(c);
              if (c == '"' || c == '\\') {
                out.append('\\').append((char) c);
              } else if (type == Character.CONTROL
                  || type == Character.SURROGATE
                  || (c <= 0xffff && (c >= 0xfeff || (c > ' ' && Character.isSpaceChar(c))))) {
                out.append(String.format(Locale.ROOT, "\\u%04x", c));
              } else {
                out.appendCodePoint(c);
              }
            });
    return out.append('"').toString();
  }

  /**
   * A field of CSV. A spreadsheet would run one that starts like a formula, unless an apostrophe
   * comes first.
   */
  public static String csvField(String words) {
    String safe = oneLine(words).replaceFirst("^\\s*(?=[-+=@])", "'");
    return safe.matches("[^,;\"]*") ? safe : '"' + safe.replace("\"", "\"\"") + '"';
  }
}
