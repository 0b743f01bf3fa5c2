package io.github.bladedyn.cli.internal.commands;

import static io.github.bladedyn.cli.internal.options.OptionChecks.blaming;

import io.github.bladedyn.Units;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.cli.internal.options.SpeedOptions;
import io.github.bladedyn.cli.internal.options.TowerChoice;
import io.github.bladedyn.cli.internal.output.table.Unit;
import io.github.bladedyn.core.dynamics.TowerTop;
import io.github.bladedyn.io.BladeFiles;
import io.github.bladedyn.io.internal.bmodes.BModesReader;
import io.github.bladedyn.io.internal.text.TextFile;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.support.TowerStructure;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The tower of a command's file, with any rotor on its top.
 *
 * @param turbine null if the file has only a tower
 * @param gravity the file's, m/s²
 * @param summary a line that says which tower this is
 */
record FiledTower(
    TowerStructure tower, @Nullable BladeDescription turbine, double gravity, String summary) {
  private static final List<String> OF_A_ROTOR =
      List.of(
          "--pitch",
          "--cone",
          "--hub-radius",
          "--tip-mass",
          "--from-layup",
          "--integrator",
          "--free-shaft");

  /** Reads it, and prints the file's warnings. */
  static FiledTower read(BladeCommand command, SpeedOptions point, TowerChoice choice) {
    Path file = command.file;
    BladeDescription turbine = null;
    TowerStructure tower;
    double gravity;
    if (command.hasOnlyTower()) {
      command.refuse(OF_A_ROTOR, "has no effect, as this file has a tower and no blade");
      tower = BladeFiles.readTower(file, command.readOptions());
      gravity = BModesReader.recognises(TextFile.readAll(file).get(0)) ? 0 : Units.STANDARD_GRAVITY;
    } else {
      BladeDescription given = command.read();
      var unused = blaming(file, given.support()::requireTowerStructure);
      ModalProblem problem = point.problem(given, command.toBlade(given));
      BladeDescription pitched = given.atPitch(problem.pitch());
      tower =
          blaming(
              file,
              () ->
                  choice.freeShaft
                      ? TowerTop.withFreeRotor(pitched, problem.blade())
                      : TowerTop.withRotor(pitched, problem.blade()));
      turbine = given;
      gravity = given.gravity();
      if (given.bladeCount().orElseThrow() < 3) {
        command.warn(
            "the inertia of fewer than three blades changes with azimuth; the tower has its mean");
      }
    }
    if (tower.motion() == TowerStructure.Motion.RIGID) {
      command.warn("this file holds its tower rigid, so check that its properties are real ones");
    }
    Blade beam = tower.beam();
    command.warnOfFile(beam.warnings());
    return new FiledTower(
        tower,
        turbine,
        gravity,
        Subcommand.titled(beam.name(), file)
            + ": a tower of "
            + command.units.show(beam.length(), Unit.METRE, 5)
            + " and "
            + command.units.show(beam.mass(), Unit.KILOGRAM, 5)
            + ", under "
            + command.units.show(
                tower.top().stream().mapToDouble(PointMass::mass).sum(), Unit.KILOGRAM, 5));
  }
}
