package io.github.bladedyn.io.internal.text;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The heading of a column, as a name and a unit.
 *
 * @param unit empty if none is given
 */
public record Heading(String name, String unit) {
  private static final Pattern BRACKETED = Pattern.compile("([^(\\[]*+)[(\\[](.*)[)\\]]");

  private static final Pattern ENDS = Pattern.compile("^[(\\[]|[)\\]]$");
  private static final Pattern PUNCTUATION = Pattern.compile("[^a-z0-9]");

  /** Splits a heading such as {@code EI flap [lb-in^2]} at its brackets, if it has any. */
  public static Heading of(String text) {
    Matcher parts = BRACKETED.matcher(text.strip());
    return parts.matches()
        ? new Heading(parts.group(1).strip(), parts.group(2).strip())
        : new Heading(text.strip(), "");
  }

  /** A unit that stands alone, as in a row of units, without any brackets around it. */
  public static String bareUnit(String text) {
    return ENDS.matcher(text).replaceAll("");
  }

  /** A name without its letter case, spaces and punctuation, for comparing. */
  public static String key(String name) {
    return PUNCTUATION
        .matcher(name.toLowerCase(Locale.ROOT))
        .replaceAll("")
        .replace("center", "centre");
  }
}
