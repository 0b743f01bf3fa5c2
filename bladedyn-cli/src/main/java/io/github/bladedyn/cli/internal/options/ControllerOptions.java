package io.github.bladedyn.cli.internal.options;

import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.control.BaselineController;
import io.github.bladedyn.control.ControllerTuner;
import io.github.bladedyn.io.ControllerFiles;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Options that put a rotor under a controller, and so free its speed. */
public final class ControllerOptions {
  private static final String AUTO = "auto";
  private static final String NONE = "none";

  @Option(
      names = "--controller",
      paramLabel = "FILE|auto|none",
      description =
          "Free the rotor's speed, under the controller of a YAML, windIO, DISCON.IN or .fst file,"
              + " or under one that is tuned for it. Default: the turbine's own, if it states the"
              + " whole of one and --rpm is not given.")
  @Nullable String choice;

  private boolean is(String word) {
    return choice != null && choice.strip().toLowerCase(Locale.ROOT).equals(word);
  }

  public boolean isAuto() {
    return is(AUTO);
  }

  /** The file that was named, if any. */
  public Optional<Path> file() {
    return choice == null || is(AUTO) || is(NONE) ? Optional.empty() : Optional.of(Path.of(choice));
  }

  /** The controller of that file, or else the turbine's own unless its speed is to be held. */
  public Optional<BaselineController> stated(
      BladeDescription turbine, boolean held, ControllerTuner tuner) {
    return choice == null && !held
        ? turbine.controller()
        : file().map(path -> ControllerFiles.read(path, turbine, tuner));
  }
}
