package io.github.bladedyn.cli.internal.options;

import static io.github.bladedyn.cli.internal.options.OptionChecks.refuseWith;
import static io.github.bladedyn.cli.internal.options.OptionChecks.refuseWithout;

import io.github.bladedyn.InvalidFileException;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.control.Controller;
import io.github.bladedyn.discon.DisconController;
import io.github.bladedyn.io.internal.openfast.DeckLibrary;
import io.github.bladedyn.support.Driveline;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A controller in a Bladed-style library. Only this option loads one, and never a deck. */
public final class LibraryOptions {
  private static final int INDIVIDUAL_PITCH = 28;

  @Option(
      names = "--controller-library",
      paramLabel = "PATH",
      description =
          "A Bladed-style controller, such as ROSCO's libdiscon.so. Its parameter file is that of"
              + " --controller, or else the deck's DLL_InFile.")
  @Nullable
  public Path library;

  @Option(
      names = "--individual-pitch",
      description = "Take a pitch for each blade from that library, as Ptch_Cntrl 1 does.")
  boolean individualPitch;

  /**
   * The library's controller, if one is asked for.
   *
   * @param file the turbine's, which may be a deck with settings for the library
   */
  public Optional<Controller> controller(
      Path file, BladeDescription turbine, ControllerOptions choice, Consumer<String> warn) {
    refuseWithout("--individual-pitch", individualPitch, "--controller-library", library != null);
    if (library == null) {
      return Optional.empty();
    }
    Path given = choice.file().orElse(null);
    refuseWith(
        "--controller auto or none",
        given == null ? choice.choice : null,
        "--controller-library",
        library);
    if (given != null && !Files.isRegularFile(given)) {
      throw new InvalidFileException(
          given, 0, "--controller", "must be the library's parameter file, but is no file");
    }
    Optional<DeckLibrary> deck = DeckLibrary.of(file);
    Path parameters =
        given != null
            ? given
            : deck.flatMap(DeckLibrary::parameters).orElse(file.resolveSibling("DISCON.IN"));
    DisconController controller =
        DisconController.load(
                library, parameters, deck.flatMap(DeckLibrary::procedure).orElse("DISCON"))
            .plusRecords(deck.map(DeckLibrary::records).orElse(Map.of()))
            .plusRecords(individualPitch ? Map.of(INDIVIDUAL_PITCH, 1.0) : Map.of());
    if (!Files.isRegularFile(parameters)) {
      warn.accept(
          "the library's parameter file "
              + parameters
              + " does not exist; if it needs one, give that with --controller");
    }
    if (turbine.controller().filter(own -> !own.manoeuvres().isEmpty()).isPresent()) {
      warn.accept("the file's starts, stops and manoeuvres are not run under a library");
    }
    deck.ifPresent(settings -> settings.warnings().forEach(warn));
    controller =
        deck.flatMap(DeckLibrary::interval).map(controller::withInterval).orElse(controller);
    double brake = turbine.support().driveline().map(Driveline::brakeTorque).orElse(0.0);
    Optional<Double> rise = deck.isEmpty() ? Optional.of(0.0) : deck.get().brakeTime();
    return Optional.of(
        brake > 0 && rise.isPresent() ? controller.withBrake(brake, rise.get()) : controller);
  }
}
