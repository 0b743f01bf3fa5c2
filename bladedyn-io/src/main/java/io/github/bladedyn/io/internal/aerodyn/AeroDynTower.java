package io.github.bladedyn.io.internal.aerodyn;

import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.io.internal.ledger.ReadingLog;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.Deck;
import io.github.bladedyn.io.internal.text.Limits;
import io.github.bladedyn.io.internal.text.Line;
import io.github.bladedyn.io.internal.text.Numbers;
import io.github.bladedyn.io.internal.text.TextFile;
import io.github.bladedyn.support.Tower;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads the tower's outline from AeroDyn's main file. */
final class AeroDynTower {
  private AeroDynTower() {}

  /**
   * A description with the tower, if the file has one. AeroDyn often does not use it, so a fault is
   * a warning.
   */
  static BladeDescription addTo(BladeDescription description, TextFile main) {
    ReadingLog log = new ReadingLog();
    Optional<Tower> tower =
        log.part(
            "the tower",
            false,
            Topic.MOTION,
            () ->
                Deck.find(main, "NumTwrNds")
                    .filter(count -> count.number() > 0)
                    .map(
                        count ->
                            read(main, count).withPotentialFlow(flows(description, main, log))));
    return log.addTo(
        tower
            .map(description.support()::withTower)
            .map(description::withSupport)
            .orElse(description));
  }

  /** The flow can be placed only if it is known where the rotor is. */
  private static boolean flows(BladeDescription rotor, TextFile main, ReadingLog log) {
    Optional<Cell> asked =
        Deck.find(main, "TwrPotent")
            .filter(cell -> Numbers.isNumber(cell.text()) && cell.number() > 0);
    boolean placed = rotor.hubHeight().isPresent() && rotor.support().overhang() != 0;
    if (asked.isPresent() && !placed) {
      log.warn(
          asked.get(),
          "the hub's height or overhang is not known, so no wind flows around the tower"
              + " (--potential-flow)",
          Topic.MOTION);
    }
    return asked.isPresent() && placed;
  }

  private static Tower read(TextFile main, Cell count) {
    Deck deck = new Deck(main, count.line());
    List<Tower.Level> levels = new ArrayList<>();
    for (int i = 0, size = count.integer(1, Limits.ROWS); i < size; i++) {
      Line row = deck.nextRow(i, count);
      levels.add(
          new Tower.Level(row.cell(0, "TwrElev").number(), row.cell(1, "TwrDiam").nonNegative()));
    }
    return count.blame(() -> Tower.of(levels));
  }
}
