package io.github.bladedyn.discon;

import io.github.bladedyn.internal.Texts;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

/** The temporary folder in which one copy of a library runs, and which holds what it prints. */
record LibraryFolder(Path path) {
  private static final int MOST_WARNINGS = 10;
  private static final int LAST_LINES = 2;

  static LibraryFolder create() throws IOException {
    return new LibraryFolder(Files.createTempDirectory("bladedyn").toAbsolutePath());
  }

  Path printed() {
    return path.resolve(".printed");
  }

  /** The printed lines that call themselves warnings, and the files that will be lost. */
  List<String> warnings() {
    List<String> warnings =
        new ArrayList<>(
            read(
                lines ->
                    lines
                        .filter(line -> line.toLowerCase(Locale.ROOT).contains("warning"))
                        .distinct()
                        .limit(MOST_WARNINGS + 1)
                        .map(line -> "the controller library printed: " + line)
                        .toList()));
    if (warnings.size() > MOST_WARNINGS) {
      warnings.set(MOST_WARNINGS, "the controller library printed more warnings than these");
    }
    try (Stream<Path> files = Files.list(path)) {
      List<String> written =
          files
              .filter(file -> !file.equals(printed()))
              .map(file -> String.valueOf(file.getFileName()))
              .sorted()
              .toList();
      if (!written.isEmpty()) {
        warnings.add(
            Texts.oneLine(
                "the files that the controller library writes are not kept: "
                    + String.join(", ", written)));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(path + ": cannot be read", e);
    }
    return warnings;
  }

  /** The last lines that were printed, on one line. */
  String lastWords() {
    Deque<String> last = new ArrayDeque<>();
    return read(
        lines -> {
          lines.forEach(
              line -> {
                last.addLast(line);
                if (last.size() > LAST_LINES) {
                  last.removeFirst();
                }
              });
          return String.join(" / ", last);
        });
  }

  private <T> T read(Function<Stream<String>, T> use) {
    try (BufferedReader reader =
        new BufferedReader(
            new InputStreamReader(Files.newInputStream(printed()), LibraryHost.TEXT))) {
      return use.apply(
          reader
              .lines()
              .map(line -> Texts.oneLine(line.strip().replaceAll("\\s+", " ")))
              .filter(line -> !line.isEmpty())
              // Fortran's list of addresses says nothing to a user.
              .takeWhile(line -> !line.startsWith("Error termination. Backtrace")));
    } catch (IOException e) {
      throw new UncheckedIOException(printed() + ": cannot be read", e);
    }
  }

  /** Removes the folder. Whatever stays behind is only litter. */
  void delete() {
    try (Stream<Path> files = Files.walk(path)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException | UncheckedIOException gone) {
      path.toFile().deleteOnExit();
    }
  }
}
