package io.github.bladedyn.examples.spark;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the CSV files. Numbers have all their digits, and one that is unknown is left blank. */
final class Tables {
  private final Path cases;
  private final Path winds;
  private final Path lifetime;

  /** Makes the folder and removes older tables, so that none outlives a job that fails. */
  Tables(Path folder) throws IOException {
    Files.createDirectories(folder);
    cases = folder.resolve("cases.csv");
    winds = folder.resolve("winds.csv");
    lifetime = folder.resolve("lifetime.csv");
    for (Path table : List.of(cases, winds, lifetime)) {
      Files.deleteIfExists(table);
    }
  }

  void writeCases(List<CaseResult> results, List<String> channels) throws IOException {
    try (CsvWriter csv = open(cases)) {
      row(csv, "wind_m_s", "seed", "channel", "range_1hz", "process", "failure", "warnings");
      for (CaseResult result : results) {
        for (String channel : channels) {
          row(
              csv,
              result.input().wind(),
              result.input().seed(),
              channel,
              result.failed() ? "" : Objects.requireNonNull(result.loads().get(channel)),
              result.process(),
              Objects.toString(result.failure(), ""),
              String.join(" | ", result.warnings()));
        }
      }
    }
  }

  void writeWinds(List<CaseResult> results, List<String> channels, Reduction reduction)
      throws IOException {
    Map<Double, List<CaseResult>> byWind =
        results.stream()
            .collect(
                Collectors.groupingBy(
                    result -> result.input().wind(), TreeMap::new, Collectors.toList()));
    try (CsvWriter csv = open(winds)) {
      row(csv, "wind_m_s", "channel", "range_1hz", "cases", "failed");
      byWind.forEach(
          (wind, seeds) -> {
            for (String channel : channels) {
              row(
                  csv,
                  wind,
                  channel,
                  cell(reduction.pooled(seeds, channel)),
                  seeds.size(),
                  failed(seeds));
            }
          });
    }
  }

  void writeLifetime(List<CaseResult> results, List<String> channels, Reduction reduction)
      throws IOException {
    try (CsvWriter csv = open(lifetime)) {
      row(csv, "channel", "range", "exponent", "years", "cycles", "coverage", "cases", "failed");
      for (String channel : channels) {
        row(
            csv,
            channel,
            cell(reduction.lifetime(results, channel)),
            reduction.exponent(),
            reduction.years(),
            reduction.lifeCycles(),
            cell(reduction.coverage(results, channel)),
            results.size(),
            failed(results));
      }
    }
  }

  private static long failed(List<CaseResult> results) {
    return results.stream().filter(CaseResult::failed).count();
  }

  private static String cell(OptionalDouble value) {
    return value.isPresent() ? Double.toString(value.getAsDouble()) : "";
  }

  private static CsvWriter open(Path file) throws IOException {
    return CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(file);
  }

  private static void row(CsvWriter csv, Object... cells) {
    csv.writeRecord(Stream.of(cells).map(Object::toString).toList());
  }
}
