package io.github.bladedyn.benchmarks;

import io.github.bladedyn.SolutionException;
import io.github.bladedyn.io.SeriesFiles;
import io.github.bladedyn.io.SeriesSelection;
import io.github.bladedyn.series.TimeSeries;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Runs OpenFAST on a copy of a deck, whose files must all be in or under its folder. */
final class OpenFast implements AutoCloseable {
  private final Path program;
  private final Path folder;
  private final Path deck;
  private final String text;

  OpenFast(Path program, Path original) throws IOException {
    this.program = program.toAbsolutePath();
    folder = Files.createTempDirectory("openfast");
    Path source = Objects.requireNonNull(original.toAbsolutePath().getParent());
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = folder.resolve(source.relativize(file));
        Files.createDirectories(Objects.requireNonNull(copy.getParent()));
        Files.write(copy, Files.readAllBytes(file));
      }
    }
    deck = folder.resolve("timed.fst");
    text = Files.readString(original);
  }

  /**
   * Runs for a time at a step, writes its output from a later time, and gives the milliseconds that
   * it took.
   */
  double run(double duration, double step, double outputFrom)
      throws IOException, InterruptedException {
    String changed = text;
    for (Map.Entry<String, Double> value :
        Map.of("TMax", duration, "DT", step, "TStart", outputFrom).entrySet()) {
      changed =
          changed.replaceFirst(
              "(?m)^ *\\S+(?= +" + value.getKey() + " )", value.getValue().toString());
    }
    Files.writeString(deck, changed);
    long start = System.nanoTime();
    int status =
        new ProcessBuilder(program.toString(), deck.toString())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start()
            .waitFor();
    if (status != 0) {
      throw new SolutionException("OpenFAST failed at a step of " + step + " s");
    }
    return (System.nanoTime() - start) / 1e6;
  }

  /** Some channels of the last run. */
  TimeSeries output(List<String> channels) {
    return SeriesFiles.read(folder.resolve("timed.out"), SeriesSelection.of(channels));
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
