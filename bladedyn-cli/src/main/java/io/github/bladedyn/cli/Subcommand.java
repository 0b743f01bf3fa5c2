package io.github.bladedyn.cli;

import io.github.bladedyn.InvalidFileException;
import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.internal.Texts;
import io.github.bladedyn.io.BladeFiles;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What every command shares: how to print its result and its warnings. */
abstract class ReportCommand implements Runnable {
  @Spec @Nullable CommandSpec spec;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "table (the default), csv or json.")
  Report.Format format = Report.Format.TABLE;

  /** A choice as it is typed. */
  static String spelled(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Refuses an option that was given without the one that it serves. */
  static void refuseWithout(String option, boolean given, String other, boolean otherGiven) {
    if (given && !otherGiven) {
      throw new InvalidInputException(option, "has no effect without " + other);
    }
  }

  /**
   * Refuses more than one of some options, of which those that were not given are null or false.
   */
  static void refuseTogether(String options, @Nullable Object... values) {
    if (Stream.of(values).filter(value -> value != null && !value.equals(false)).count() > 1) {
      throw new InvalidInputException(options, "give only one of these");
    }
  }

  void warn(List<String> warnings) {
    warnings.forEach(warning -> note("warning: " + warning));
  }

  void note(String text) {
    Objects.requireNonNull(spec).commandLine().getErr().println(Texts.oneLine(text));
  }

  PrintWriter out() {
    return Objects.requireNonNull(spec).commandLine().getOut();
  }

  void print(Report report) {
    out().print(report.toText(format));
  }

  /** Refuses an output file, if there is one, that is an input. */
  static void refuseToOverwrite(Path input, @Nullable Path output) {
    try {
      if (output != null
          && Files.exists(input)
          && Files.exists(output)
          && Files.isSameFile(input, output)) {
        throw new InvalidInputException(
            "--output", output + " is the input file; choose another name");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(output + ": cannot be checked: " + e.getMessage(), e);
    }
  }

  /** Writes a blade as bladedyn YAML, and says so. */
  void write(BladeDescription description, Path output) {
    BladeFiles.writeYaml(description, output).files().forEach(written -> note("wrote " + written));
  }

  /** A name for a title, or else that of the file. */
  static String titled(String name, Path source) {
    return Texts.oneLine(name.isEmpty() ? String.valueOf(source.getFileName()) : name);
  }

  /** Does some work, and names a file if the model refuses what came from it. */
  static <T> T blaming(Path source, Supplier<T> work) {
    try {
      return work.get();
    } catch (InvalidInputException e) {
      throw new InvalidFileException(source, 0, e.field(), e.reason());
    }
  }
}
