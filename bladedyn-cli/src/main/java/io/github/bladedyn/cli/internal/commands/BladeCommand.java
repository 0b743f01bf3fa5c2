package io.github.bladedyn.cli.internal.commands;

import static io.github.bladedyn.cli.internal.options.OptionChecks.blaming;
import static io.github.bladedyn.cli.internal.options.OptionChecks.spelled;

import io.github.bladedyn.InvalidFileException;
import io.github.bladedyn.Units;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.cli.internal.output.table.Unit;
import io.github.bladedyn.core.section.AreaWeightedIntegrator;
import io.github.bladedyn.core.section.ThinWalledIntegrator;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.internal.UnequalBlades;
import io.github.bladedyn.io.BladeFiles;
import io.github.bladedyn.io.ReadOptions;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.section.SectionIntegrator;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the commands on a blade share: its file, and how to read it. */
abstract class BladeCommand extends Subcommand {
  enum Integrator {
    THIN_WALLED,
    AEI,
    BIR;

    @Override
    public String toString() {
      return spelled(this);
    }
  }

  @Parameters(
      paramLabel = "FILE",
      description =
          "bladedyn YAML, a blade table in CSV or .xlsx, or a windIO, PreComp, BModes, ElastoDyn,"
              + " BeamDyn, OpenFAST or HAWC2 file.")
  Path file = Path.of("");

  @Option(
      names = "--from-layup",
      description = "Use the layup even if the file has a table of properties.")
  boolean fromLayup;

  @Option(
      names = "--integrator",
      paramLabel = "NAME",
      description = "For a layup: thin-walled (the default), or the papers' aei or bir.")
  Integrator integrator = Integrator.THIN_WALLED;

  @Option(
      names = "--length",
      paramLabel = "M",
      description =
          "Blade length, for an ElastoDyn or BeamDyn blade file on its own, or a table whose"
              + " stations are fractions or radii.")
  @Nullable Double length;

  @Option(
      names = "--radii-about-mass-centre",
      description =
          "In a HAWC2 file, read or written, take the radii of gyration about the mass centre and"
              + " not the elastic centre.")
  boolean radiiAboutMassCentre;

  /** Adds what a command wants of the reader. */
  ReadOptions reading(ReadOptions options) {
    return options;
  }

  ReadOptions readOptions() {
    ReadOptions options = reading(ReadOptions.defaults());
    if (length != null) {
      options = options.withLength(Require.positive("--length", length));
    }
    CommandLine.Model.OptionSpec hub = line().getCommandSpec().findOption("--hub-radius");
    Double radius = hub == null ? null : hub.getValue();
    if (radius != null) {
      options = options.withHubRadius(Require.nonNegative("--hub-radius", radius));
    }
    options = fromLayup ? options.forLayup() : options;
    return radiiAboutMassCentre ? options.withRadiiAboutMassCentre() : options;
  }

  /** A pipe can be read only once, so it is taken to hold a blade. */
  boolean hasOnlyTower() {
    return Files.isRegularFile(file) && BladeFiles.hasOnlyTower(file);
  }

  BladeDescription read() {
    BladeDescription description = BladeFiles.read(file, readOptions());
    if (fromLayup && description.layup().isEmpty()) {
      throw new InvalidFileException(
          file, 0, "--from-layup", "this file has only a table of properties");
    }
    return description;
  }

  SectionIntegrator sectionIntegrator() {
    return switch (integrator) {
      case THIN_WALLED -> new ThinWalledIntegrator();
      case AEI -> AreaWeightedIntegrator.aei();
      case BIR -> AreaWeightedIntegrator.bir();
    };
  }

  Blade toBlade(BladeDescription description) {
    SectionIntegrator method = sectionIntegrator();
    Blade blade =
        blaming(
            file,
            () -> fromLayup ? description.toBladeFromLayup(method) : description.toBlade(method));
    warnOfFile(bearing(blade.warnings()));
    if (description.table().isPresent() && !fromLayup) {
      if (description.layup().isPresent()) {
        note("note: --from-layup computes the properties from the layup");
      } else if (integrator != Integrator.THIN_WALLED) {
        warn("--integrator has no effect, as the file has no layup");
      }
    }

    return blade;
  }

  /** Whether all its results follow blades that differ. */
  boolean followsEachBlade() {
    return false;
  }

  /** Those of a file's warnings that are true of this command. */
  List<String> bearing(List<String> warnings) {
    return warnings.stream()
        .filter(text -> !(followsEachBlade() && text.equals(UnequalBlades.LEFT_OUT)))
        .toList();
  }

  /** A line that says which blade this is. */
  String summary(Blade blade) {
    return titled(blade.name(), file)
        + ": "
        + units.show(blade.length(), Unit.METRE, 5)
        + " long, "
        + units.show(blade.mass(), Unit.KILOGRAM, 5)
        + ", centre of mass "
        + units.show(blade.massCentreSpan(), Unit.METRE, 4)
        + " from the root";
  }

  /** That line, and one on how the blade turns. */
  List<String> title(ModalProblem problem) {
    return List.of(
        summary(problem.blade()),
        Decimals.brief(problem.rotorSpeed() / Units.RPM) + " rpm, " + mounting(problem));
  }

  String mounting(ModalProblem problem) {
    return String.format(
        Locale.ROOT,
        "pitch %s deg, cone %s deg, hub radius %s",
        Decimals.brief(problem.pitch() / Units.DEGREE),
        Decimals.brief(problem.blade().fittings().cone() / Units.DEGREE),
        units.show(problem.blade().fittings().hubRadius(), Unit.METRE, 6));
  }
}
