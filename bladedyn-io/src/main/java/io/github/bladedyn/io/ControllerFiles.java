package io.github.bladedyn.io;

import io.github.bladedyn.InvalidFileException;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.control.BaselineController;
import io.github.bladedyn.control.ControllerTuner;
import io.github.bladedyn.io.internal.hawc2.Hawc2Reader;
import io.github.bladedyn.io.internal.ledger.NeededParts;
import io.github.bladedyn.io.internal.openfast.OpenFastDeck;
import io.github.bladedyn.io.internal.servodyn.RoscoController;
import io.github.bladedyn.io.internal.text.TextFile;
import io.github.bladedyn.io.internal.windio.WindIoReader;
import io.github.bladedyn.io.internal.yaml.ControllerReader;
import io.github.bladedyn.io.internal.yaml.FileKind;
import io.github.bladedyn.io.internal.yaml.YamlReader;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Reads the constants of the built-in controller. Each method throws {@link InvalidFileException}
 * for a file that is missing, unreadable or wrong.
 */
public final class ControllerFiles {
  private ControllerFiles() {}

  /** Reads a file that starts with {@code bladedyn_controller: 1}. */
  public static BaselineController read(Path file) {
    return TextFile.read(file).readWith(text -> ControllerReader.read(text, Optional.empty()));
  }

  /**
   * Reads a controller for a turbine, from a file that is known by its content: a controller's or a
   * turbine's YAML, ROSCO's DISCON.IN, a {@code .fst}, a windIO file that has gains, or an htc file
   * with the DTU Wind Energy controller. Its warnings name what the file asks for and it leaves
   * out.
   */
  public static BaselineController read(Path file, BladeDescription turbine) {
    return TextFile.read(file).readWith(text -> read(text, turbine, Optional.empty()));
  }

  /** The same, with a tuner for a windIO file that gives limits, but no gains. */
  public static BaselineController read(
      Path file, BladeDescription turbine, ControllerTuner tuner) {
    return TextFile.read(file).readWith(text -> read(text, turbine, Optional.of(tuner)));
  }

  private static BaselineController read(
      TextFile text, BladeDescription turbine, Optional<ControllerTuner> tuner) {
    Optional<FileKind> kind = FileKind.of(text);
    if (kind.equals(Optional.of(FileKind.BLADE))) {
      return YamlReader.read(text, new NeededParts(false, false, false))
          .controller()
          .orElseThrow(() -> text.error(0, "controller", "is missing from this turbine"));
    }
    if (kind.isPresent()) {
      return ControllerReader.read(text, Optional.of(turbine));
    }
    if (WindIoReader.recognises(text)) {
      return WindIoReader.controller(text, turbine, tuner);
    }
    if (OpenFastDeck.recognises(text)) {
      return OpenFastDeck.controller(text, turbine);
    }
    if (Hawc2Reader.isHtc(text)) {
      return Hawc2Reader.controller(text, turbine);
    }
    if (RoscoController.recognises(text)) {
      return RoscoController.read(text, turbine);
    }
    throw WrongFormat.notAController(text);
  }
}
