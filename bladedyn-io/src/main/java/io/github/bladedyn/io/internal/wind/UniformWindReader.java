package io.github.bladedyn.io.internal.wind;

import static io.github.bladedyn.Units.DEGREE;

import io.github.bladedyn.internal.SampleStore;
import io.github.bladedyn.internal.Samples;
import io.github.bladedyn.io.internal.text.Line;
import io.github.bladedyn.io.internal.text.TextFile;
import io.github.bladedyn.wind.WindHistory;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads InflowWind's uniform wind file, whose direction is clockwise seen from above. */
public final class UniformWindReader {
  private static final int LEAST_COLUMNS = 8;

  private record Column(String name, WindHistory.Part part, double unit) {}

  private static final List<Column> COLUMNS =
      List.of(
          new Column("wind speed", WindHistory.Part.SPEED, 1),
          new Column("direction", WindHistory.Part.DIRECTION, -DEGREE),
          new Column("vertical speed", WindHistory.Part.VERTICAL, 1),
          new Column("horizontal shear", WindHistory.Part.LATERAL_SHEAR, 1),
          new Column("power-law shear", WindHistory.Part.SHEAR, 1),
          new Column("linear vertical shear", WindHistory.Part.VERTICAL_SHEAR, 1),
          new Column("gust speed", WindHistory.Part.GUST, 1),
          new Column("upflow angle", WindHistory.Part.UPFLOW, DEGREE));

  private UniformWindReader() {}

  private static Stream<Line> rows(TextFile file) {
    return IntStream.rangeClosed(1, file.lineCount())
        .mapToObj(number -> Line.of(file, number))
        .filter(Line::isContent);
  }

  /** Whether the first line that is no comment holds numbers, where a table would have headings. */
  public static boolean recognises(TextFile file) {
    return rows(file)
        .findFirst()
        .filter(
            line ->
                line.isData()
                    && (line.words().size() >= LEAST_COLUMNS || file.content().contains("!")))
        .isPresent();
  }

  /** Reads the file. */
  public static WindHistory read(TextFile file) {
    int width =
        Math.max(
            LEAST_COLUMNS,
            Math.min(rows(file).findFirst().orElseThrow().numbers(), COLUMNS.size() + 1));
    SampleStore store = new SampleStore(width);
    double[] values = new double[width];
    rows(file)
        .forEach(
            row -> {
              Arrays.setAll(
                  values,
                  i ->
                      i == 0
                          ? row.number()
                          : COLUMNS.get(i - 1).unit
                              * row.cell(i, COLUMNS.get(i - 1).name).number());
              store.add(row.cell(0, "time").number(), values);
            });
    double[] times = store.times();
    Samples.firstNotRising(times)
        .ifPresent(
            i -> {
              throw file.error((int) store.column(0)[i], "time", Samples.notRising(times, i));
            });
    WindHistory history =
        WindHistory.of(times, new double[times.length]).withName(file.path().toString());
    for (int i = 1; i < width; i++) {
      history = history.with(COLUMNS.get(i - 1).part, store.column(i));
    }
    return history;
  }
}
