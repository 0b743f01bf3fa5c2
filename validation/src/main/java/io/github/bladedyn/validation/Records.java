package io.github.bladedyn.validation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The errors that one JVM measures. Each JVM has a file of its own, named after the build, and adds
 * a line whenever a claim's error grows. So forks share nothing, and nothing waits for an exit.
 */
final class Records implements Consumer<Measurement> {
  /** Outside Maven, which sets both properties, claims are checked but not recorded. */
  static final Consumer<Measurement> OF_THIS_JVM =
      of(System.getProperty("bladedyn.claims", ""), System.getProperty("bladedyn.build", ""));

  private static final String EXTENSION = ".tsv";

  private final Path folder;
  private final String prefix;
  private final Map<Statement, Measurement> worst = new HashMap<>();
  private @Nullable Path file;

  Records(Path folder, String build) {
    this.folder = folder;
    this.prefix = prefix(build);
  }

  private static Consumer<Measurement> of(String folder, String build) {
    return folder.isBlank() || build.isBlank() ? unused -> {} : new Records(Path.of(folder), build);
  }

  private static String prefix(String build) {
    return build.replaceAll("[^A-Za-z0-9]", "") + "-";
  }

  @Override
  public synchronized void accept(Measurement measured) {
    Measurement before = worst.get(measured.statement());
    if (before != null && !measured.isWorseThan(before)) {
      return;
    }
    try {
      if (file == null) {
        Files.createDirectories(folder);
        for (Path old : filesIn(folder)) {
          if (!old.getFileName().toString().startsWith(prefix)) {
            Files.deleteIfExists(old);
          }
        }
        file = Files.createTempFile(folder, prefix, EXTENSION);
      }
      Files.writeString(file, measured.toLine() + "\n", StandardOpenOption.APPEND);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    worst.put(measured.statement(), measured);
  }

  /** The worst error of each claim that one build recorded in the modules under a folder. */
  static List<Measurement> read(Path root, String build) throws IOException {
    Map<Statement, Measurement> worst = new HashMap<>();
    List<Path> files = new ArrayList<>();
    try (Stream<Path> modules = Files.list(root)) {
      for (Path module : modules.toList()) {
        files.addAll(filesIn(module.resolve("target").resolve("claims")));
      }
    }
    for (Path file : files) {
      if (file.getFileName().toString().startsWith(prefix(build))) {
        for (String line : Files.readAllLines(file)) {
          Measurement measured = Measurement.ofLine(line);
          worst.merge(measured.statement(), measured, (a, b) -> b.isWorseThan(a) ? b : a);
        }
      }
    }
    return List.copyOf(worst.values());
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(EXTENSION)).toList();
    }
  }
}
