package io.github.bladedyn.cli.internal.commands;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.cli.internal.options.ReportOption;
import io.github.bladedyn.cli.internal.output.ProgressBar;
import io.github.bladedyn.cli.internal.output.Version;
import io.github.bladedyn.cli.internal.output.WarningLines;
import io.github.bladedyn.cli.internal.output.html.Page;
import io.github.bladedyn.cli.internal.output.table.Format;
import io.github.bladedyn.cli.internal.output.table.Table;
import io.github.bladedyn.cli.internal.output.table.UnitSystem;
import io.github.bladedyn.internal.Texts;
import io.github.bladedyn.io.BladeFiles;
import io.github.bladedyn.io.internal.text.Output;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What every command shares: how to print its result and its warnings. */
@Command(sortOptions = false)
public abstract class Subcommand implements Runnable {
  /** What is said when Java runs out of memory. */
  public static final String NO_MEMORY =
      "there is too little memory; give Java more, as with JAVA_OPTS=-Xmx4g, or use fewer threads"
          + " or channels";

  @Spec private @Nullable CommandSpec spec;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "table (the default), csv or json.")
  Format format = Format.TABLE;

  @Option(
      names = "--units",
      paramLabel = "SYSTEM",
      description =
          "Of tables and pages: si (the default) or us. Options, CSV and JSON stay in SI.")
  UnitSystem units = UnitSystem.SI;

  private final WarningLines warnings = new WarningLines(this::note, this::isGiven);
  private ProgressBar.Screen screen = ProgressBar.Screen.NONE;
  private @Nullable ProgressBar progress;

  /** Does the command's work. */
  abstract void execute();

  /** Says which streams are terminals, for the progress bar. */
  public void showOn(ProgressBar.Screen terminals) {
    screen = terminals;
  }

  @Override
  public final void run() {
    try (ProgressBar bar = new ProgressBar(line().getErr(), screen, line().getCommandName())) {
      progress = bar;
      bar.start();
      if (units != UnitSystem.SI && format != Format.TABLE) {
        note("note: CSV and JSON stay in SI, as their headings say");
      }
      try {
        execute();
      } finally {
        warnings.finish();
      }
    }
  }

  CommandLine line() {
    return Objects.requireNonNull(spec).commandLine();
  }

  ProgressBar progress() {
    return Objects.requireNonNull(progress);
  }

  /** Prints each warning that has not been printed yet. */
  void warn(List<String> more) {
    warnings.add(more);
  }

  void warn(String warning) {
    warn(List.of(warning));
  }

  /** The same for warnings about a file, of which only the first few are printed in full. */
  void warnOfFile(List<String> more) {
    warnings.addOfFile(more);
  }

  /** Whether an option was given, so that a warning which it settles is not needed. */
  boolean isGiven(String option) {
    return line().getParseResult().hasMatchedOption(option);
  }

  /** Refuses the first of some options that was given. */
  void refuse(List<String> options, String reason) {
    for (String option : options) {
      if (isGiven(option)) {
        throw new InvalidInputException(option, reason);
      }
    }
  }

  void note(String text) {
    progress().print(line().getErr(), Texts.oneLine(text) + System.lineSeparator());
  }

  void print(Table table) {
    String text =
        switch (format) {
          case TABLE -> table.toText(units);
          case CSV -> table.toCsv();
          case JSON -> table.toJson();
        };
    progress().print(line().getOut(), text);
  }

  /** Ends a table for people with a line of text. CSV and JSON leave it out. */
  void conclude(String text) {
    if (format == Format.TABLE) {
      progress().print(line().getOut(), "\n" + text + "\n");
    }
  }

  /** Writes a blade as bladedyn YAML and says so, if a file is given. */
  void write(BladeDescription description, @Nullable Path output) {
    if (output != null) {
      BladeFiles.writeYaml(description, output)
          .files()
          .forEach(written -> note("wrote " + written));
    }
  }

  /** An empty page about what came from a file. */
  Page page(String name, Path source) {
    // The page is for others too, so it says how it was made but not in which folders.
    return new Page(
        titled(name, source),
        line().getParent().getParseResult().originalArgs().stream()
            .map(word -> word.replaceFirst("^(-[-\\w]+=)?.*[/\\\\](?=.)", "$1"))
            .collect(Collectors.joining(" ", "bladedyn ", "")),
        units);
  }

  /** Writes a page with every warning so far, and says so. */
  void write(Page page, Path output) {
    Output.write(output, page.toHtml(warnings.all(), Version.text()));
    note("wrote " + output);
  }

  /** Has a page filled and writes it, if one was asked for. */
  void write(ReportOption report, String name, Path source, Consumer<Page> filling) {
    Path path = report.path;
    if (path != null) {
      Page page = page(name, source);
      filling.accept(page);
      write(page, path);
    }
  }

  /** A name for a title, or else that of the file. */
  static String titled(String name, Path source) {
    return Texts.oneLine(name.isEmpty() ? String.valueOf(source.getFileName()) : name);
  }
}
