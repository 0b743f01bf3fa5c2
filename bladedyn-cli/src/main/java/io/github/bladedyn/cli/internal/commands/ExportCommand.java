package io.github.bladedyn.cli.internal.commands;

import static io.github.bladedyn.cli.internal.options.OptionChecks.refuseToOverwrite;
import static io.github.bladedyn.cli.internal.options.OptionChecks.refuseWith;
import static io.github.bladedyn.cli.internal.options.OptionChecks.refuseWithout;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.Units;
import io.github.bladedyn.aero.performance.Performance;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.Damping;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.blade.UnsteadyTheory;
import io.github.bladedyn.cli.internal.options.MotionModelOptions;
import io.github.bladedyn.cli.internal.options.MountingOptions;
import io.github.bladedyn.cli.internal.options.OptionChecks;
import io.github.bladedyn.cli.internal.options.RoscoTableOptions;
import io.github.bladedyn.cli.internal.options.RotorOptions;
import io.github.bladedyn.cli.internal.options.SpeedOptions;
import io.github.bladedyn.cli.internal.options.TowerChoice;
import io.github.bladedyn.cli.internal.output.table.Table;
import io.github.bladedyn.core.modal.FiniteElementModalSolver;
import io.github.bladedyn.core.modal.TowerModalSolver;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.io.BladeFiles;
import io.github.bladedyn.io.ReadOptions;
import io.github.bladedyn.io.export.ExportResult;
import io.github.bladedyn.io.export.Hawc2Options;
import io.github.bladedyn.io.export.ShapeFit;
import io.github.bladedyn.io.internal.aerodyn.AeroDynWriter;
import io.github.bladedyn.io.internal.beamdyn.BeamDynWriter;
import io.github.bladedyn.io.internal.bmodes.BModesWriter;
import io.github.bladedyn.io.internal.hawc2.Hawc2Writer;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.modal.ModalSolver;
import io.github.bladedyn.rotor.Rotor;
import io.github.bladedyn.rotor.RotorLoads;
import io.github.bladedyn.support.TowerStructure;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

@Command(
    name = "export",
    description =
        "Write a blade or a tower in another format. For ElastoDyn, print how well its polynomials"
            + " fit.",
    footer =
        "%nExample:%n  bladedyn export examples/bir-b2.yaml --to elastodyn --rpm 30 -o"
            + " b2_blade.dat")
public final class ExportCommand extends BladeCommand {
  enum Target {
    ELASTODYN,
    ELASTODYN_TOWER,
    BEAMDYN,
    AERODYN,
    HAWC2,
    WINDIO,
    BMODES,
    ROSCO,
    CSV,
    YAML;

    @Override
    public String toString() {
      return OptionChecks.spelled(this);
    }
  }

  @Option(
      names = "--to",
      required = true,
      paramLabel = "FORMAT",
      description =
          "elastodyn, elastodyn-tower, beamdyn, aerodyn, hawc2, windio, bmodes, rosco, csv or"
              + " yaml.")
  Target target = Target.YAML;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "PATH",
      description = "The file to write. BeamDyn, AeroDyn, HAWC2 and BModes get more beside it.")
  Path output = Path.of("");

  @Mixin SpeedOptions point = new SpeedOptions();

  @Option(
      names = "--damping",
      paramLabel = "PERCENT",
      description = "Structural damping of every mode, in percent of critical.")
  @Nullable Double damping;

  @Option(
      names = "--log-decrement",
      paramLabel = "PERCENT",
      description = "The same as a logarithmic decrement.")
  @Nullable Double decrement;

  @Option(
      names = "--openfast",
      paramLabel = "VERSION",
      description = "For BeamDyn: the major version of OpenFAST, 3, 4 or 5 (the default).")
  int openFast = 5;

  @Option(
      names = "--classic",
      description = "For HAWC2: the st form with 19 columns, and not the fully populated one.")
  boolean classic;

  @Mixin RotorOptions rotorOptions = new RotorOptions();
  @Mixin TowerChoice choice = new TowerChoice();

  @Mixin(name = "table")
  RoscoTableOptions table = new RoscoTableOptions();

  @Override
  ReadOptions reading(ReadOptions options) {
    return rotorOptions.reading(
        switch (target) {
          case AERODYN -> options.forAerodynamics();
          case ROSCO -> (table.flexible ? options : options.forRigidRotor()).forAerodynamics();
          default -> options;
        });
  }

  @Override
  boolean followsEachBlade() {
    return target == Target.YAML;
  }

  @Override
  void execute() {
    refuseToOverwriteInput();
    refuseWithout(
        "an option for the polars or nodes",
        rotorOptions.changesRotor(),
        "--to aerodyn or rosco",
        target == Target.AERODYN || target == Target.ROSCO);
    for (OptionSpec option :
        Objects.requireNonNull(line().getCommandSpec().mixins().get("table")).options()) {
      String name = option.longestName();
      refuseWithout(name, isGiven(name), "--to rosco", target == Target.ROSCO);
    }
    boolean ofTower = choice.tower || target == Target.ELASTODYN_TOWER || hasOnlyTower();
    refuseWithout("--free-shaft", choice.freeShaft, "--tower", ofTower);
    if (ofTower) {
      writeTower();
    } else if (target == Target.ROSCO) {
      writeTable();
    } else {
      writeBlade();
    }
  }

  private void writeTable() {
    for (String option :
        List.of(
            "--rpm",
            "--pitch",
            "--azimuth",
            "--damping",
            "--log-decrement",
            "--openfast",
            "--classic")) {
      refuseWith(option, isGiven(option) ? option : null, "--to rosco", target);
    }
    MountingOptions mounting = point.mountingOptions;
    refuseWithout("--tip-mass", mounting.tipMass != null, "--flexible", table.flexible);
    BladeDescription description = read();
    Rotor rotor = table.windOptions.applyTo(rotorOptions.rotor(file, description, mounting));
    warnOfFile(description.warnings(topics()));
    warnOfFile(rotor.warnings());
    Performance rigid =
        Performance.of(rotor)
            .withInflow(table.windOptions.model(description.wake().steady(), false));
    Performance performance =
        table.flexible ? rigid.flexible(mounting.applyTo(toBlade(description))) : rigid;
    List<RotorLoads> map = table.map(performance, table.windOptions.site(description));
    warn(performance.warnings(map));
    warn(BladeFiles.writeRoscoTable(map, output).warnings());
    note("wrote " + output);
  }

  private void writeTower() {
    if (!EnumSet.of(Target.ELASTODYN, Target.ELASTODYN_TOWER, Target.BMODES, Target.YAML)
        .contains(target)) {
      throw new InvalidInputException(
          "--to", "must be elastodyn-tower, bmodes or yaml for a tower");
    }
    refuse(List.of("--rpm"), "has no effect on a tower's file");
    FiledTower filed = FiledTower.read(this, point, choice);
    TowerStructure tower = filed.tower().withBeam(damped(filed.tower().beam()));
    // A tower that buckles is refused here, as no writer has gravity.
    var unused = new TowerModalSolver().withGravity(filed.gravity()).withModes(1).solve(tower);
    if (target == Target.YAML && filed.gravity() != Units.STANDARD_GRAVITY) {
      warn(
          "a tower's YAML has standard gravity; --gravity "
              + Decimals.brief(filed.gravity())
              + " gives the modes of this file");
    }
    report(
        switch (target) {
          case BMODES -> BladeFiles.writeBModesTower(tower, output);
          case YAML -> BladeFiles.writeYamlTower(tower, output);
          default -> BladeFiles.writeElastoDynTower(tower, new FiniteElementModalSolver(), output);
        },
        filed.summary(),
        "of the clamped tower, with no gravity");
  }

  private void writeBlade() {
    BladeDescription description = read();
    ModalProblem problem = point.problem(description, damped(toBlade(description)));
    warnOfFile(bearing(description.warnings(topics())));
    ModalSolver solver = new FiniteElementModalSolver();
    Hawc2Options form = classic ? Hawc2Options.classic() : Hawc2Options.fullyPopulated();
    ExportResult result =
        switch (target) {
          case ELASTODYN -> BladeFiles.writeElastoDyn(problem, solver, output);
          case BEAMDYN -> BladeFiles.writeBeamDyn(problem.blade(), solver, openFast, output);
          case AERODYN ->
              writeAeroDyn(
                  rotorOptions.rotor(file, description, point.mountingOptions),
                  description.length());
          case HAWC2 ->
              BladeFiles.writeHawc2(
                  problem.blade(),
                  description.aeroStations(),
                  solver,
                  radiiAboutMassCentre ? form.withRadiiAboutMassCentre() : form,
                  output);
          case WINDIO ->
              BladeFiles.writeWindIo(problem.blade(), description.aeroStations(), solver, output);
          case BMODES -> BladeFiles.writeBModes(problem, output);
          case ROSCO, ELASTODYN_TOWER -> throw new IllegalStateException(target + " is no blade");
          case CSV -> BladeFiles.writeCsv(problem.blade(), output);
          case YAML -> BladeFiles.writeYaml(overridden(description, problem), output);
        };
    if (target == Target.HAWC2 && description.unsteady() != UnsteadyTheory.NONE) {
      warn(
          "the choice of dynamic stall is not written; put dynstall_method "
              + (description.unsteady() == UnsteadyTheory.OYE ? 1 : 2)
              + " in the model's aero block");
    }
    warnOfUnwritten(description);
    report(
        result,
        summary(problem.blade()),
        "at " + Decimals.brief(problem.rotorSpeed() / Units.RPM) + " rpm");
  }

  /** Prints the warnings, the files, and how well any polynomials fit their modes. */
  private void report(ExportResult result, String summary, String modes) {
    warn(result.warnings());
    result.files().forEach(written -> note("wrote " + written));
    if (!result.fits().isEmpty()) {
      print(fits(result.fits(), summary, modes));
    }
  }

  /** Names the parts that the format could hold, but of which only the blade is written. */
  private void warnOfUnwritten(BladeDescription description) {
    boolean ofTurbine = target == Target.HAWC2 || target == Target.WINDIO;
    List<String> parts = new ArrayList<>();
    if (ofTurbine) {
      description.support().driveline().ifPresent(driveline -> parts.add("the drivetrain"));
      description.support().teeter().ifPresent(hinge -> parts.add("the teeter"));
    }
    if ((ofTurbine || target == Target.AERODYN)
        && description.variants().values().stream().anyMatch(own -> own.spoiler().isPresent())) {
      parts.add("the spoilers");
    }
    if (!parts.isEmpty()) {
      warn("only the blade is written, without " + String.join(" or ", parts));
    }
  }

  /** What the written file holds besides the structure, and so what it may have lost. */
  private Set<Topic> topics() {
    return switch (target) {
      case YAML ->
          EnumSet.of(Topic.LAYUP, Topic.AIR_LOADS, Topic.CONTROL, Topic.MOTION, Topic.TOWER);
      case AERODYN, HAWC2, WINDIO, ROSCO -> EnumSet.of(Topic.AIR_LOADS);
      default -> EnumSet.noneOf(Topic.class);
    };
  }

  private ExportResult writeAeroDyn(Rotor rotor, double length) {
    AeroDynWriter writer = new AeroDynWriter(rotor, length, output);
    writer.files().forEach(path -> refuseToOverwrite(file, path));
    return writer.write();
  }

  private Blade damped(Blade blade) {
    refuseWith("--log-decrement", decrement, "--damping", damping);
    if (damping != null) {
      return MotionModelOptions.damped(blade, damping);
    }
    return decrement == null
        ? blade
        : blade.withDamping(
            Damping.ofLogDecrement(Require.nonNegative("--log-decrement", decrement) / 100));
  }

  private void refuseToOverwriteInput() {
    List<Path> written =
        switch (target) {
          case BEAMDYN -> List.of(output, BeamDynWriter.bladeFile(output));
          case BMODES -> List.of(output, BModesWriter.tableFile(output));
          case HAWC2 ->
              Stream.concat(
                      Hawc2Writer.files(output).stream(),
                      Hawc2Writer.planformFiles(output).stream())
                  .toList();
          default -> List.of(output);
        };
    written.forEach(path -> refuseToOverwrite(file, path));
  }

  /** A layup stays a layup, and gains a table only if one was asked for or was there already. */
  private BladeDescription overridden(BladeDescription description, ModalProblem problem) {
    BladeDescription result =
        description.atRotorSpeed(problem.rotorSpeed()).atPitch(problem.pitch());
    BladeDescription relaid =
        description
            .layup()
            .map(layup -> layup.withFittings(problem.blade().fittings()))
            .map(result::withLayup)
            .orElse(result);
    return description.table().isPresent() || fromLayup || integrator != Integrator.THIN_WALLED
        ? relaid.withTable(problem.blade())
        : relaid;
  }

  private static Table fits(List<ShapeFit> fits, String summary, String modes) {
    return Table.of(fits)
        .column("label", ShapeFit::label)
        .column("frequency_hz", ShapeFit::frequencyHz)
        .column("shape_error_percent", fit -> 100 * fit.shapeError())
        .column("frequency_error_percent", fit -> 100 * fit.frequencyError())
        .build(summary, "Polynomials for the uncoupled modes " + modes);
  }
}
