package io.github.bladedyn.io.internal.servodyn;

import io.github.bladedyn.InvalidFileException;
import io.github.bladedyn.io.internal.ledger.Audit;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.Deck;
import io.github.bladedyn.io.internal.text.TextFile;

/** The files are sound, but do not say how the turbine runs. Its message is a clause. */
final class UnknownSchedule extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final InvalidFileException error;

  UnknownSchedule(Cell setting, String consequence) {
    super(Audit.named(setting) + " " + consequence);
    error = setting.error(setting.shown() + " " + consequence);
  }

  UnknownSchedule(TextFile file, String missing) {
    super(file.path().getFileName() + " has no " + missing);
    error = file.error(0, missing, "is missing");
  }

  /** The same as an error, for a caller who has asked for the controller. */
  InvalidFileException asError() {
    return error;
  }

  /** A labelled value without which the schedule is not known. */
  static Cell needed(TextFile file, String label) {
    return Deck.find(file, label).orElseThrow(() -> new UnknownSchedule(file, label));
  }
}
