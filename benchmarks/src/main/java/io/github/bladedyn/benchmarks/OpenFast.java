package io.github.bladedyn.benchmarks;

import io.github.bladedyn.SolutionException;
import io.github.bladedyn.io.SeriesFiles;
import io.github.bladedyn.io.SeriesSelection;
import io.github.bladedyn.series.TimeSeries;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs OpenFAST on a copy of a deck, whose files are in or under its folder and some others. */
final class OpenFast implements AutoCloseable {
  private static final String DECK = "timed.fst";

  private final Path program;
  private final DeckCopy copy;

  OpenFast(Path program, Path original, Path... others) throws IOException {
    this.program = program.toAbsolutePath();
    String text = Files.readString(original);
    copy = new DeckCopy(original, others);
    Files.writeString(copy.folder.resolve(DECK), text);
  }

  /** The copy's {@code .fst}. */
  Path deck() {
    return copy.folder.resolve(DECK);
  }

  /** Changes fields of the {@code .fst} for all later runs. */
  void set(Map<String, ?> fields) throws IOException {
    set(DECK, fields);
  }

  /** Changes fields of a file in the deck's folder for all later runs. */
  void set(String file, Map<String, ?> fields) throws IOException {
    Path path = copy.folder.resolve(file);
    String text = Files.readString(path);
    for (Map.Entry<String, ?> field : fields.entrySet()) {
      Matcher value =
          Pattern.compile("(?m)^ *(\\S+, +)*\\S+(?= +" + Pattern.quote(field.getKey()) + " )")
              .matcher(text);
      if (!value.find()) {
        throw new IOException(file + " has no field " + field.getKey());
      }
      text = value.replaceFirst(Matcher.quoteReplacement(String.valueOf(field.getValue())));
    }
    Files.writeString(path, text);
  }

  /**
   * Runs for a time at a step, writes its output from a later time, and gives the milliseconds that
   * it took.
   */
  double run(double duration, double step, double outputFrom) throws IOException {
    set(Map.of("TMax", duration, "DT", step, "TStart", outputFrom));
    return timedRun();
  }

  /**
   * Runs for a time at the deck's step, writes the state matrix at its end and no series, and gives
   * the milliseconds that it took.
   *
   * @throws SolutionException if no state matrix was written
   */
  double linearise(double time) throws IOException {
    set(Map.of("TMax", time, "TStart", time));
    set(Map.of("Linearize", true, "NLinTimes", 1, "LinTimes", time));
    set(Map.of("LinInputs", 0, "LinOutputs", 0));
    Path matrices = copy.folder.resolve("timed.1.lin");
    Files.deleteIfExists(matrices);
    double taken = timedRun();
    if (!Files.exists(matrices) || !Files.readString(matrices).contains("\nA: ")) {
      throw new SolutionException(program + " wrote no .lin file with a state matrix");
    }
    return taken;
  }

  private double timedRun() {
    long start = System.nanoTime();
    copy.run(List.of(program.toString(), copy.folder.resolve(DECK).toString()));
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
