package io.github.bladedyn.io.internal.series;

import io.github.bladedyn.internal.Texts;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.Heading;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.TemporalAccessor;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The column of a table that holds the times: numbers in a unit, or ISO 8601 stamps. */
public final class TimeColumn {
  private static final Pattern NAME =
      Pattern.compile(
          "(?i)(?:t|time|elapsed(?:.time)?|time.?stamp|date.?time)(?:[_"
              + " /](s|secs?|seconds|ms|msec|min|h|hr))?");
  private static final Map<String, Double> UNITS =
      Map.of(
          "s", 1.0, "sec", 1.0, "secs", 1.0, "seconds", 1.0, "ms", 1e-3, "msec", 1e-3, "min", 60.0,
          "h", 3600.0, "hr", 3600.0);

  private final int index;
  private final String unit;
  private @Nullable Instant first;

  private TimeColumn(int index, String unit) {
    this.index = index;
    this.unit = unit.toLowerCase(Locale.ROOT);
  }

  /** The position, from 0. */
  public int index() {
    return index;
  }

  /**
   * The first column that is named as one of times. A bare T, which may be a temperature, comes
   * last.
   */
  public static Optional<TimeColumn> find(List<Heading> headings) {
    return IntStream.range(0, headings.size())
        .filter(i -> NAME.matcher(headings.get(i).name()).matches())
        .boxed()
        .min(Comparator.comparing(i -> headings.get(i).name().length() == 1))
        .map(i -> new TimeColumn(i, unitOf(headings.get(i))));
  }

  /** A time is in s unless it says otherwise, but a stamp that is a number could be in anything. */
  private static String unitOf(Heading heading) {
    Matcher name = NAME.matcher(heading.name());
    String unit = name.matches() && name.group(1) != null ? name.group(1) : heading.unit();
    return unit.isEmpty() && !Heading.key(heading.name()).matches("timestamp|datetime")
        ? "s"
        : unit;
  }

  /** The time in s. Stamps count from the first one. */
  double seconds(Cell cell) {
    if (cell.text().indexOf(':') < 0) {
      Double factor = UNITS.get(unit);
      if (factor == null) {
        throw cell.error(
            (unit.isEmpty()
                    ? "needs a unit in its heading:"
                    : "its unit " + Texts.quoted(unit) + " is not")
                + " s, ms, min or h");
      }
      return factor * cell.number();
    }
    try {
      TemporalAccessor stamp =
          DateTimeFormatter.ISO_DATE_TIME.parseBest(
              cell.text().replace(' ', 'T'), Instant::from, LocalDateTime::from);
      Instant now =
          stamp instanceof LocalDateTime local
              ? local.toInstant(ZoneOffset.UTC)
              : Instant.from(stamp);
      first = first == null ? now : first;
      Duration since = Duration.between(first, now);
      return (double) since.toSeconds() + since.toNanosPart() / 1e9;
    } catch (DateTimeParseException e) {
      throw cell.error(
          cell.shown() + " is neither a number nor a time such as 2026-03-01 12:00:00.5");
    }
  }
}
