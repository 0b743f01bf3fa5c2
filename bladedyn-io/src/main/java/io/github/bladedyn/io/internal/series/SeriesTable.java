package io.github.bladedyn.io.internal.series;

import io.github.bladedyn.InvalidFileException;
import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.internal.SampleStore;
import io.github.bladedyn.internal.Samples;
import io.github.bladedyn.internal.Texts;
import io.github.bladedyn.io.internal.text.Heading;
import io.github.bladedyn.io.internal.text.TextFile;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The chosen columns of a series as they are read, and the line of each row.
 *
 * <p>A heading is matched as it stands, or else without its unit, letter case and punctuation.
 */
public final class SeriesTable {
  /** A row is skipped only if it is outside the chosen times by more than this share of them. */
  private static final double SLACK = 1e-9;

  private static final int NAMES_SHOWN = 40;

  /**
   * What to read.
   *
   * @param columns picks, from the headings, the name and position of each channel
   * @param step between the rows of a file with no times, s; 0 to refuse such a file
   */
  public record Request(
      Function<List<Heading>, Map<String, Integer>> columns, double from, double to, double step) {}

  private final Path path;
  private final Request request;
  private final List<Heading> headings;
  private final Map<String, Integer> columns;
  private final SampleStore store;
  private final double[] row;
  private final int[] chosen;

  SeriesTable(Path path, Request request, List<Heading> headings) {
    this.path = path;
    this.request = request;
    this.headings = headings;
    columns = request.columns.apply(headings);
    chosen = columns.values().stream().mapToInt(Integer::intValue).toArray();
    row = new double[chosen.length + 1];
    store = new SampleStore(row.length);
  }

  /** Reads a file in any of the formats. */
  public static SeriesTable read(Path path, Request request) {
    return OutbReader.recognises(path)
        ? OutbReader.read(path, request)
        : TextSeriesReader.read(TextFile.startOf(path), request);
  }

  /** Whether a file is OpenFAST's binary output. */
  public static boolean isBinary(Path path) {
    return OutbReader.recognises(path);
  }

  private static String written(Heading heading) {
    return heading.unit().isEmpty() ? heading.name() : heading.name() + " (" + heading.unit() + ")";
  }

  /** The position of the one heading that a name stands for. */
  public static int find(List<Heading> headings, String name) {
    List<Predicate<Heading>> tests =
        List.of(
            heading -> heading.equals(Heading.of(name)) || heading.name().equals(name.strip()),
            heading -> heading.name().equalsIgnoreCase(name.strip()),
            heading ->
                Heading.key(written(heading)).equals(Heading.key(name))
                    || Heading.key(heading.name()).equals(Heading.key(name)));
    for (Predicate<Heading> test : tests) {
      int[] found =
          IntStream.range(0, headings.size())
              .filter(i -> !headings.get(i).name().isEmpty() && test.test(headings.get(i)))
              .toArray();
      if (found.length == 1) {
        return found[0];
      }
      if (found.length > 1) {
        throw new InvalidInputException(
            "channel " + Texts.quoted(name),
            "is ambiguous: it fits the columns " + (found[0] + 1) + " and " + (found[1] + 1));
      }
    }
    throw new InvalidInputException(
        "channel " + Texts.quoted(name),
        "is not among the columns "
            + headings.stream()
                .limit(NAMES_SHOWN)
                .map(Heading::name)
                .collect(Collectors.joining(", "))
            + (headings.size() > NAMES_SHOWN ? " and more" : ""));
  }

  /**
   * Keeps a row if it is within the chosen times. Only then are its values asked for, by column.
   */
  void offer(int line, double time, IntToDoubleFunction values) {
    if (time >= request.from - SLACK * Math.abs(time)
        && time <= request.to + SLACK * Math.abs(time)) {
      Arrays.setAll(row, i -> i < chosen.length ? values.applyAsDouble(chosen[i]) : line);
      store.add(time, row);
    }
  }

  /** The times, s, which must rise. */
  public double[] times() {
    double[] times = store.times();
    Samples.firstNotRising(times)
        .ifPresent(
            i -> {
              throw error(i, "time", Samples.notRising(times, i));
            });
    if (times.length < 2) {
      boolean bounded = Double.isFinite(request.from) || Double.isFinite(request.to);
      throw new InvalidFileException(
          path, 0, "", "has under two samples" + (bounded ? " within the chosen times" : ""));
    }
    return times;
  }

  /** Requires that no samples are missing. */
  public void requireNoGap(double[] times) {
    OptionalInt gap = Samples.firstGap(times);
    if (gap.isPresent()) {
      throw error(gap.getAsInt(), "time", Samples.gap(times, gap.getAsInt()));
    }
  }

  /** An error in a row, by its position among those kept. */
  public InvalidFileException error(int index, String field, String reason) {
    return new InvalidFileException(path, (int) store.column(chosen.length)[index], field, reason);
  }

  /** The names of the chosen channels. */
  public List<String> names() {
    return List.copyOf(columns.keySet());
  }

  /** The heading of a chosen channel. */
  public Heading heading(String name) {
    return headings.get(chosen[names().indexOf(name)]);
  }

  /** The values of a chosen channel. */
  public double[] values(String name) {
    return store.column(names().indexOf(name));
  }
}
