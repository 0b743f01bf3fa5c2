package io.github.bladedyn.io.internal.text;

import io.github.bladedyn.InvalidFileException;
import io.github.bladedyn.InvalidInputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A text file in any usual encoding and with any line ending, and errors that point into it. */
public final class TextFile {
  private static final int MOST_MEGABYTES = 32;
  private static final int START_BYTES = 1 << 18;

  private final Path path;
  private final String content;
  private final List<String> lines;

  /** The encoding, if only the start of the file is held. */
  private final @Nullable Charset ofRest;

  private TextFile(Path path, byte[] bytes, boolean whole) {
    this.path = path;
    Charset charset = charset(bytes, whole);
    ofRest = whole ? null : charset;
    content = PlainReader.plain(new String(bytes, charset));
    if (content.indexOf('\0') >= 0) {
      throw error(0, "", "is not a text file");
    }
    lines = content.lines().toList();
  }

  /** Reads a file. */
  public static TextFile read(Path path) {
    byte[] bytes = bytes(path, (MOST_MEGABYTES << 20) + 1);
    if (bytes.length > MOST_MEGABYTES << 20) {
      throw new InvalidFileException(path, 0, "", "is over the limit of " + MOST_MEGABYTES + " MB");
    }
    return new TextFile(path, bytes, true);
  }

  /** Reads the start of a file of any size. Only {@link #reader()} gives the rest. */
  public static TextFile startOf(Path path) {
    byte[] bytes = bytes(path, START_BYTES);
    return new TextFile(path, bytes, bytes.length < START_BYTES);
  }

  private static byte[] bytes(Path path, int most) {
    try (InputStream in = Files.newInputStream(path)) {
      return in.readNBytes(most);
    } catch (IOException e) {
      throw unreadable(path, e);
    }
  }

  /** The error for a file that cannot be read. */
  public static InvalidFileException unreadable(Path path, IOException cause) {
    return new InvalidFileException(path, 0, "", "cannot be read: " + Output.cause(cause, path));
  }

  private static Charset charset(byte[] bytes, boolean whole) {
    if (bytes.length >= 2) {
      int first = bytes[0] & 0xff;
      int second = bytes[1] & 0xff;
      if ((first == 0xff && second == 0xfe) || (first != 0 && second == 0)) {
        return StandardCharsets.UTF_16LE;
      }
      if ((first == 0xfe && second == 0xff) || (first == 0 && second != 0)) {
        return StandardCharsets.UTF_16BE;
      }
    }
    CoderResult result =
        StandardCharsets.UTF_8
            .newDecoder()
            .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), whole);
    return result.isError() ? Charset.forName("windows-1252") : StandardCharsets.UTF_8;
  }

  /** The text of the whole file, in the form of {@link #content()}. */
  BufferedReader reader() throws IOException {
    return new BufferedReader(
        ofRest == null
            ? new StringReader(content)
            : new PlainReader(new InputStreamReader(Files.newInputStream(path), ofRest)));
  }

  /** Reads a file that this one names, allowing for backslashes and letter case from Windows. */
  public TextFile open(Cell reference) {
    try {
      Path found = resolve(reference.text());
      if (!Files.isRegularFile(found)) {
        throw reference.error("names the file " + found + ", which does not exist");
      }
      return read(found);
    } catch (InvalidPathException e) {
      throw reference.error(reference.shown() + " is not a file name");
    }
  }

  /** Whether {@link #open} would find a file by this name. */
  public boolean finds(String name) {
    try {
      return Files.isRegularFile(resolve(name));
    } catch (InvalidPathException notAName) {
      return false;
    }
  }

  private Path resolve(String given) {
    String name = given.replace('\\', '/');
    Path base = path.resolveSibling(name.startsWith("/") ? "/" : "");
    for (Path part : Path.of(name)) {
      base = child(base, part.toString());
    }
    return base;
  }

  private static Path child(Path folder, String name) {
    Path exact = folder.resolve(name);
    if (Files.exists(exact)) {
      return exact;
    }
    try (Stream<Path> entries = Files.list(folder.toAbsolutePath())) {
      List<String> matches =
          entries
              .map(entry -> String.valueOf(entry.getFileName()))
              .filter(name::equalsIgnoreCase)
              .toList();
      return matches.size() == 1 ? folder.resolve(matches.get(0)) : exact;
    } catch (IOException noSuchFolder) {
      return exact;
    }
  }

  /** The path by which the file was opened. */
  public Path path() {
    return path;
  }

  /** The whole text, with line feeds for line endings. */
  public String content() {
    return content;
  }

  /** The number of lines. */
  public int lineCount() {
    return lines.size();
  }

  /** A line, counted from 1; empty past the end. */
  public String line(int number) {
    return number <= lines.size() ? lines.get(number - 1) : "";
  }

  /** An error at a line, or in the whole file if the line is 0. */
  public InvalidFileException error(int line, String field, String reason) {
    return new InvalidFileException(path, line, field, reason);
  }

  /** Builds part of the model, and blames a line if the model refuses. */
  public <T> T at(int line, Supplier<T> construction) {
    try {
      return construction.get();
    } catch (InvalidFileException alreadyPlaced) {
      throw alreadyPlaced;
    } catch (InvalidInputException e) {
      throw error(line, e.field(), e.reason());
    }
  }
}
