package io.github.bladedyn.benchmarks;

import io.github.bladedyn.SolutionException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;

/** A copy of a deck's folder, in which another program may write. */
final class DeckCopy implements AutoCloseable {
  final Path folder;
  private final Path root;

  /** Other folders that the deck reads, under its folder's parent, keep their places beside it. */
  DeckCopy(Path deck, Path... others) throws IOException {
    root = Files.createTempDirectory("deck");
    Path source = Objects.requireNonNull(deck.toAbsolutePath().normalize().getParent());
    folder = root.resolve(source.getFileName());
    copy(source, folder);
    for (Path other : others) {
      copy(
          other, folder.resolve(source.relativize(other.toAbsolutePath().normalize())).normalize());
    }
  }

  private static void copy(Path source, Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = folder.resolve(source.relativize(file));
        Files.createDirectories(Objects.requireNonNull(copy.getParent()));
        Files.write(copy, Files.readAllBytes(file));
      }
    }
  }

  /** Runs a command there, and throws a {@link SolutionException} if it fails. */
  void run(List<String> command) {
    try {
      int status =
          new ProcessBuilder(command)
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start()
              .waitFor();
      if (status != 0) {
        throw new SolutionException(command + " ended with status " + status);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException(command + " was interrupted");
    }
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
