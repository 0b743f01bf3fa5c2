package io.github.bladedyn.io.internal.openfast;

import io.github.bladedyn.InvalidFileException;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.io.internal.ledger.Audit;
import io.github.bladedyn.io.internal.servodyn.ServoDriveline;
import io.github.bladedyn.io.internal.servodyn.ServoDynReader;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.Deck;
import io.github.bladedyn.io.internal.text.TextFile;
import io.github.bladedyn.support.Driveline;
import java.util.List;
import java.util.Optional;

/** Says how a deck's rotor turns: under a control, at a held speed, or not at all. */
final class DeckControl {
  private DeckControl() {}

  /** A fault in the controller's files is never an error here, as the user may give a speed. */
  static BladeDescription addTo(BladeDescription rotor, DeckFiles files) {
    if (files.isElastoDynAlone()) {
      return rotor;
    }
    BladeDescription turbine = rotor;
    try {
      Optional<TextFile> servoDyn = files.servoDyn();
      if (servoDyn.isPresent()) {
        turbine = ServoDriveline.addTo(rotor, servoDyn.get(), files.elastoDyn());
        turbine = ServoDynReader.addTo(turbine, servoDyn.get(), files.elastoDyn());
      } else if (Deck.find(files.elastoDyn(), "GenDOF").filter(Cell::truth).isPresent()) {
        Driveline line = rotor.support().driveline().orElse(Driveline.none());
        turbine = rotor.withSupport(rotor.support().withDriveline(line.withFreeGenerator(true)));
      }
    } catch (InvalidFileException fault) {
      turbine =
          Deck.isOff(files.elastoDyn(), "GenDOF")
              ? turbine.plusWarnings(
                  Topic.CONTROL,
                  List.of(
                      "ServoDyn's files have a fault, so the drivetrain's losses are not read: "
                          + fault.getMessage()))
              : turbine.withUnreadControl(fault.getMessage());
    }
    if (turbine.rotorSpeed() > 0
        || turbine.control().isPresent()
        || turbine.unreadControl().isPresent()) {
      return turbine;
    }
    return turbine
        .parked()
        .plusWarnings(
            Topic.CONTROL,
            List.of(
                Audit.named(Deck.value(files.elastoDyn(), "RotSpeed"))
                    + ": the rotor is parked (--rpm)"));
  }
}
