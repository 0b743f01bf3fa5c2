package io.github.bladedyn.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The whole {@code modes} process from a cold start, beside BModes' whole process. */
final class StartBenchmark {
  private static final int RUNS = 21;

  private StartBenchmark() {}

  /** Takes the launcher, BModes' program, a deck of BModes, and any other files to time. */
  static void measure(Path launcher, Path bmodes, Path deck, List<String> others)
      throws IOException {
    // BModes writes its results beside the deck.
    try (DeckCopy copy = new DeckCopy(deck)) {
      List<List<String>> commands = new ArrayList<>();
      commands.add(List.of(bmodes.toAbsolutePath().toString(), String.valueOf(deck.getFileName())));
      Stream.concat(Stream.of(deck), others.stream().map(Path::of))
          .forEach(
              file ->
                  commands.add(
                      List.of(
                          launcher.toAbsolutePath().toString(),
                          "modes",
                          file.toAbsolutePath().toString())));
      double[] times =
          Timer.alternately(
              RUNS,
              commands.stream()
                  .<Runnable>map(command -> () -> copy.run(command))
                  .toArray(Runnable[]::new));
      for (int i = 0; i < times.length; i++) {
        List<String> command = commands.get(i);
        System.out.printf(
            Locale.ROOT,
            "%-10s %-28s %6.0f ms%n",
            i == 0 ? "BModes" : "bladedyn",
            Path.of(command.get(command.size() - 1)).getFileName(),
            times[i]);
      }
    }
  }
}
