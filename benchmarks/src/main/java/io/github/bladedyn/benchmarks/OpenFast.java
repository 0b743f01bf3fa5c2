package io.github.bladedyn.benchmarks;

import io.github.bladedyn.io.SeriesFiles;
import io.github.bladedyn.io.SeriesSelection;
import io.github.bladedyn.series.TimeSeries;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Runs OpenFAST on a copy of a deck, whose files must all be in or under its folder. */
final class OpenFast implements AutoCloseable {
  private final Path program;
  private final DeckCopy copy;
  private final Path deck;
  private final String text;

  OpenFast(Path program, Path original) throws IOException {
    this.program = program.toAbsolutePath();
    copy = new DeckCopy(original);
    deck = copy.folder.resolve("timed.fst");
    text = Files.readString(original);
  }

  /**
   * Runs for a time at a step, writes its output from a later time, and gives the milliseconds that
   * it took.
   */
  double run(double duration, double step, double outputFrom) throws IOException {
    String changed = text;
    for (Map.Entry<String, Double> value :
        Map.of("TMax", duration, "DT", step, "TStart", outputFrom).entrySet()) {
      changed =
          changed.replaceFirst(
              "(?m)^ *\\S+(?= +" + value.getKey() + " )", value.getValue().toString());
    }
    Files.writeString(deck, changed);
    long start = System.nanoTime();
    copy.run(List.of(program.toString(), deck.toString()));
    return (System.nanoTime() - start) / 1e6;
  }

  /** Some channels of the last run. */
  TimeSeries output(List<String> channels) {
    return SeriesFiles.read(copy.folder.resolve("timed.out"), SeriesSelection.of(channels));
  }

  @Override
  public void close() throws IOException {
    copy.close();
  }
}
