package io.github.bladedyn.io;

import io.github.bladedyn.bench.BenchTest;
import io.github.bladedyn.blade.AeroStation;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.WakeTheory;
import io.github.bladedyn.io.export.ExportResult;
import io.github.bladedyn.io.export.Hawc2Options;
import io.github.bladedyn.io.internal.aerodyn.AeroDynWriter;
import io.github.bladedyn.io.internal.beamdyn.BeamDynWriter;
import io.github.bladedyn.io.internal.bmodes.BModesTowerWriter;
import io.github.bladedyn.io.internal.bmodes.BModesWriter;
import io.github.bladedyn.io.internal.csv.CsvTableWriter;
import io.github.bladedyn.io.internal.elastodyn.ElastoDynTowerWriter;
import io.github.bladedyn.io.internal.elastodyn.ElastoDynWriter;
import io.github.bladedyn.io.internal.hawc2.Hawc2Writer;
import io.github.bladedyn.io.internal.rosco.RoscoTableWriter;
import io.github.bladedyn.io.internal.text.TextFile;
import io.github.bladedyn.io.internal.windio.WindIoWriter;
import io.github.bladedyn.io.internal.yaml.BenchTestReader;
import io.github.bladedyn.io.internal.yaml.YamlWriter;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.modal.ModalSolver;
import io.github.bladedyn.rotor.Rotor;
import io.github.bladedyn.rotor.RotorLoads;
import io.github.bladedyn.support.TowerStructure;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Reads and writes blades.
 *
 * <pre>{@code
 * Blade blade = BladeFiles.read(Path.of("blade.yaml")).toBlade(new ThinWalledIntegrator());
 * BladeFiles.writeElastoDyn(
 *     ModalProblem.of(blade).atRpm(12), new FiniteElementModalSolver(), Path.of("blade.dat"));
 * }</pre>
 *
 * <p>A reader throws {@link io.github.bladedyn.InvalidFileException} for a file that is missing,
 * unreadable or wrong. A writer replaces its file whole, or throws {@link UncheckedIOException} and
 * leaves it as it was.
 */
public final class BladeFiles {
  private BladeFiles() {}

  /**
   * Reads a blade, in a format that is recognised by its content: bladedyn's YAML, a blade table in
   * CSV or .xlsx, a windIO turbine, a PreComp or BModes main file, an OpenFAST, ElastoDyn, BeamDyn
   * or FAST v7 file, or a HAWC2 htc or st file. A {@code .fst} gives its AeroDyn rotor too.
   */
  public static BladeDescription read(Path file) {
    return read(file, ReadOptions.defaults());
  }

  /** Reads a blade, with what its file cannot say. */
  public static BladeDescription read(Path file, ReadOptions options) {
    return BladeFormats.read(file, options);
  }

  /**
   * Reads just the tower of a file: a BModes tower deck, bladedyn's YAML with or without a blade,
   * or any turbine that has a tower. Its top holds the blades only in a file that has no others.
   * What the reader changed or left out is in the warnings of its beam.
   */
  public static TowerStructure readTower(Path file) {
    return readTower(file, ReadOptions.defaults());
  }

  /** The same with options, whose length is that of the tower in ElastoDyn's tower file alone. */
  public static TowerStructure readTower(Path file, ReadOptions options) {
    return TowerFormats.read(file, options);
  }

  /** Whether a file has a tower and no blade, so that only {@link #readTower} reads it. */
  public static boolean hasOnlyTower(Path file) {
    return TowerFormats.kindOf(TextFile.readAll(file).get(0)).isPresent();
  }

  /**
   * Reads a bench test of a blade. A span in percent is of that blade, and one off it is refused.
   */
  public static BenchTest readBenchTest(Path file, Blade blade) {
    return TextFile.read(file).readWith(text -> BenchTestReader.read(text, blade));
  }

  /** Writes bladedyn's YAML, which holds the whole turbine, with its layup, its table, or both. */
  public static ExportResult writeYaml(BladeDescription description, Path file) {
    YamlWriter.write(description, file);
    return ExportResult.of(
        List.of(file),
        description.wake().has(WakeTheory.Rule.AERODYN_ENDS)
            ? List.of(
                "the deck's own wind and AeroDyn's rules for its end nodes and axes are not saved,"
                    + " so loads in motion will differ a little from the deck's")
            : List.of());
  }

  /**
   * Writes the blade table as CSV. It holds all section properties, but not how the blade is
   * mounted.
   */
  public static ExportResult writeCsv(Blade blade, Path file) {
    return CsvTableWriter.write(blade, file);
  }

  /**
   * Writes the table of Cp, Ct and Cq that ROSCO reads. The result's warning says what to set in
   * ROSCO's parameter file.
   *
   * @param map the loads at each tip-speed ratio and pitch in one wind, such as {@code
   *     Performance.map} gives
   */
  public static ExportResult writeRoscoTable(List<RotorLoads> map, Path file) {
    return RoscoTableWriter.write(map, file);
  }

  /**
   * Writes a deck for BModes v3.00: the main file, and beside it a table of sections whose name
   * ends in {@code _sec_props.dat}.
   */
  public static ExportResult writeBModes(ModalProblem problem, Path mainFile) {
    return BModesWriter.write(problem, mainFile);
  }

  /**
   * Writes the same for a tower and the bodies on its top. To have a rotor among those, see {@code
   * TowerTop} in bladedyn-core.
   */
  public static ExportResult writeBModesTower(TowerStructure tower, Path mainFile) {
    return BModesTowerWriter.write(tower, mainFile);
  }

  /** Writes a tower alone as bladedyn's YAML, which {@link #readTower(Path)} reads. */
  public static ExportResult writeYamlTower(TowerStructure tower, Path file) {
    YamlWriter.write(tower, file);
    return ExportResult.of(List.of(file), List.of());
  }

  /**
   * Writes an ElastoDyn tower file for OpenFAST v1 to v5. Its four polynomials are fitted to the
   * uncoupled modes of the clamped tower under the bodies on its top, which should include the
   * rotor. They have no gravity, which ElastoDyn adds itself.
   *
   * @param solver finds those modes
   */
  public static ExportResult writeElastoDynTower(
      TowerStructure tower, ModalSolver solver, Path file) {
    return ElastoDynTowerWriter.write(tower, solver, file);
  }

  /**
   * Writes an ElastoDyn blade file for OpenFAST v1 to v5. ElastoDyn applies twist and pitch itself,
   * so the three polynomials are fitted to the uncoupled modes of the untwisted, clamped blade at
   * the problem's rotor speed.
   *
   * @param solver finds those modes
   */
  public static ExportResult writeElastoDyn(ModalProblem problem, ModalSolver solver, Path file) {
    return ElastoDynWriter.write(problem, solver, file);
  }

  /**
   * Writes BeamDyn's main file, and beside it a blade file whose name ends in {@code _blade.dat}.
   *
   * @param solver finds the frequencies with which a damping ratio is converted
   * @param openFastVersion the major version, from 3 to 5, whose layout the files have
   */
  public static ExportResult writeBeamDyn(
      Blade blade, ModalSolver solver, int openFastVersion, Path mainFile) {
    return BeamDynWriter.write(blade, solver, openFastVersion, mainFile);
  }

  /**
   * Writes a HAWC2 st file, and beside it an htc file of the same name with the blade's main body
   * and c2_def. Either may be named.
   *
   * @param solver finds the frequencies with which a damping ratio is converted
   */
  public static ExportResult writeHawc2(
      Blade blade, ModalSolver solver, Hawc2Options options, Path file) {
    return writeHawc2(blade, List.of(), solver, options, file);
  }

  /**
   * Writes the same with the twist and chords of a planform, such as {@link
   * BladeDescription#aeroStations()}. The sections are restated in the axes of its chords, so the
   * structure stays as it is. Its chords and polars go into files whose names end in {@code
   * _ae.dat} and {@code _pc.dat}.
   *
   * @param planform may be empty, to write the blade's own twist
   */
  public static ExportResult writeHawc2(
      Blade blade,
      List<AeroStation> planform,
      ModalSolver solver,
      Hawc2Options options,
      Path file) {
    return Hawc2Writer.write(blade, planform, solver, options, file);
  }

  /**
   * Writes the blade's axis and elastic properties in the layout of windIO 2.
   *
   * @param solver finds the frequencies with which a damping ratio is converted
   */
  public static ExportResult writeWindIo(Blade blade, ModalSolver solver, Path file) {
    return writeWindIo(blade, List.of(), solver, file);
  }

  /**
   * Writes the same with the twist and chords of a planform, such as {@link
   * BladeDescription#aeroStations()}. The sections are restated in the axes of its chords, so the
   * structure stays as it is.
   *
   * @param planform may be empty, to write the blade's own twist
   */
  public static ExportResult writeWindIo(
      Blade blade, List<AeroStation> planform, ModalSolver solver, Path file) {
    return WindIoWriter.write(blade, planform, solver, file);
  }

  /**
   * Writes the blade file of AeroDyn 15, with a node for each of the rotor's elements. Beside it go
   * a polar for each blend of airfoils, and a file whose name ends in {@code _airfoils.txt} with
   * the lines for AeroDyn's main file. The polars must cover every angle.
   */
  public static ExportResult writeAeroDyn(Rotor rotor, Path bladeFile) {
    return writeAeroDyn(rotor, rotor.bladeLength(), bladeFile);
  }

  /**
   * Writes the same for a structure of a known length, m. A planform may end up to 0.1 % beyond
   * that, and its last node is then moved in, as OpenFAST stops at a node beyond the tip.
   */
  public static ExportResult writeAeroDyn(Rotor rotor, double bladeLength, Path bladeFile) {
    return new AeroDynWriter(rotor, bladeLength, bladeFile).write();
  }
}
