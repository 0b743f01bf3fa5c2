package io.github.bladedyn.cli.internal.commands;

import static io.github.bladedyn.cli.internal.options.OptionChecks.blaming;
import static io.github.bladedyn.cli.internal.options.OptionChecks.refuseWithout;

import io.github.bladedyn.InvalidFileException;
import io.github.bladedyn.SolutionException;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.cli.internal.output.table.Format;
import io.github.bladedyn.cli.internal.output.table.Table;
import io.github.bladedyn.core.check.Doubt;
import io.github.bladedyn.core.check.Plausibility;
import io.github.bladedyn.design.SizingBrief;
import io.github.bladedyn.internal.Texts;
import io.github.bladedyn.io.BladeFiles;
import io.github.bladedyn.io.ControllerFiles;
import io.github.bladedyn.io.DesignFiles;
import io.github.bladedyn.io.ReadOptions;
import io.github.bladedyn.io.internal.text.TextFile;
import io.github.bladedyn.io.internal.yaml.FileKind;
import io.github.bladedyn.rotor.Rotor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "check",
    description =
        "Read a blade or a design brief with every file that it names, and list what is"
            + " implausible, such as a chord in millimetres or twist in radians.",
    footer = "%nExample:%n  bladedyn check examples/bir-b2.yaml")
public final class CheckCommand extends BladeCommand {
  @Option(
      names = "--test",
      paramLabel = "FILE",
      description = "Read a bench test of this blade too.")
  @Nullable Path testFile;

  @Option(names = "--strict", description = "Exit with 1 if a value is implausible.")
  boolean strict;

  private record Checked(String summary, List<Doubt> doubts) {}

  @Override
  ReadOptions reading(ReadOptions options) {
    return options.forAerodynamics();
  }

  @Override
  void warnOfFile(List<String> more) {
    warn(more);
  }

  @Override
  void execute() {
    FileKind kind = FileKind.of(TextFile.readAll(file).get(0)).orElse(FileKind.BLADE);
    refuseWithout("--test", testFile != null, "a blade", kind == FileKind.BLADE);
    Checked checked =
        switch (kind) {
          case BLADE -> blade();
          case SIZING -> {
            SizingBrief brief = DesignFiles.readSizing(file);
            yield new Checked(
                titled("", file)
                    + ": a brief for 'size', with "
                    + brief.stations().size()
                    + " stations",
                Plausibility.of(brief));
          }
          case TRADE ->
              new Checked(
                  titled("", file) + ": a brief for 'trade'",
                  Plausibility.of(DesignFiles.readTrade(file)));
          case CONTROLLER -> {
            var unused = ControllerFiles.read(file);
            yield new Checked(titled("", file) + ": a controller", List.of());
          }
          case TEST ->
              throw new InvalidFileException(
                  file,
                  1,
                  "",
                  "is a bench test, which is read with its blade: check BLADE --test " + file);
        };
    List<Doubt> doubts = checked.doubts;
    if (format == Format.TABLE) {
      List<String> lines =
          new ArrayList<>(
              List.of(
                  checked.summary,
                  doubts.isEmpty()
                      ? "The file is valid, and nothing in it is implausible."
                      : "The file is valid, but this is implausible:"));
      doubts.forEach(doubt -> lines.add("- " + Texts.oneLine(doubt.toString())));
      print(new Table(lines, List.of(), List.of()));
    } else {
      print(Table.of(doubts).column("field", Doubt::field).column("reason", Doubt::reason).build());
    }
    if (!doubts.isEmpty()) {
      String said =
          doubts.stream().map(Doubt::field).collect(Collectors.joining(", ", "implausible: ", ""));
      if (strict) {
        throw new SolutionException(said);
      }
      warn(said);
    }
  }

  private Checked blade() {
    BladeDescription description = read();
    warn(description.warnings());
    Blade blade = toBlade(description);
    if (description.table().isPresent() && !fromLayup) {
      description
          .layup()
          .ifPresent(
              layup -> warn(blaming(file, () -> layup.toBlade(sectionIntegrator())).warnings()));
    }
    if (!description.aeroStations().isEmpty()) {
      warn(
          blaming(
                  file,
                  () -> Rotor.of(description.withBladeCount(description.bladeCount().orElse(3))))
              .warnings());
    }
    if (testFile != null) {
      var unused = BladeFiles.readBenchTest(testFile, blade);
    }
    return new Checked(summary(blade), Plausibility.of(description, blade));
  }
}
