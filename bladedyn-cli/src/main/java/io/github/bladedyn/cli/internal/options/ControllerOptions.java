package io.github.bladedyn.cli.internal.options;

import io.github.bladedyn.aero.control.ControllerTuning;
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

  @Option(
      names = "--controller-frequency",
      paramLabel = "RAD/S",
      description =
          "Of the speed's error, for --controller auto. Default: half of the rated speed, or less"
              + " for a soft blade.")
  @Nullable Double frequency;

  @Option(
      names = "--controller-damping",
      paramLabel = "RATIO",
      description = "Its damping ratio. Default: 0.9.")
  @Nullable Double damping;

  /** The controller of a tuning, at the frequency and damping that were given. */
  public BaselineController tuned(ControllerTuning usual) {
    ControllerTuning tuning = frequency == null ? usual : usual.withFrequency(frequency);
    return (damping == null ? tuning : tuning.withDamping(damping)).controller();
  }

  /** Refuses the options of a tuning that is not asked for. */
  public void check() {
    OptionChecks.refuseWithout(
        "--controller-frequency or -damping",
        frequency != null || damping != null,
        "--controller auto",
        isAuto());
  }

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
