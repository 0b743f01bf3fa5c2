package io.github.bladedyn.io.internal.table;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.io.internal.ledger.ReadingLog;
import io.github.bladedyn.support.Support;
import io.github.bladedyn.support.TowerStructure;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** What the readers of towers share. */
public final class Towers {
  private Towers() {}

  /**
   * A description with the tower that a reading gives. Most results need no tower, so a fault is a
   * warning, and is kept for those that do.
   *
   * @param bends whether the file asks that its tower bend in a run
   */
  public static BladeDescription addTo(
      BladeDescription turbine,
      ReadingLog log,
      BooleanSupplier bends,
      Supplier<Optional<TowerStructure>> reading) {
    Support support = turbine.support();
    try {
      return turbine.withSupport(reading.get().map(support::withTowerStructure).orElse(support));
    } catch (InvalidInputException fault) {
      String reason = String.valueOf(fault.getMessage());
      String text = "the tower's structure has a fault, so the tower is rigid: " + reason;
      log.warn(text, Topic.TOWER, bends.getAsBoolean() ? Topic.MOTION : Topic.DETAIL);
      return turbine.withSupport(support.withUnreadTower(reason));
    }
  }

  /** A tower whose beam carries some warnings. */
  public static TowerStructure warned(TowerStructure tower, List<String> warnings) {
    return tower.withBeam(tower.beam().withWarningsBefore(warnings));
  }

  /** A description whose tower carries the warnings on it, and so gives them to its results. */
  public static BladeDescription warned(BladeDescription turbine) {
    return turbine
        .support()
        .towerStructure()
        .map(tower -> warned(tower, turbine.warnings(Set.of(Topic.TOWER))))
        .map(tower -> turbine.withSupport(turbine.support().withTowerStructure(tower)))
        .orElse(turbine);
  }
}
