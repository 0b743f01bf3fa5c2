package io.github.bladedyn.io;

import io.github.bladedyn.InvalidFileException;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.control.BaselineController;
import io.github.bladedyn.io.internal.text.TextFile;
import io.github.bladedyn.io.internal.yaml.ControllerReader;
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

  /** Reads the controller of a turbine, and checks that the two suit each other. */
  public static BaselineController read(Path file, BladeDescription turbine) {
    return TextFile.read(file).readWith(text -> ControllerReader.read(text, Optional.of(turbine)));
  }
}
