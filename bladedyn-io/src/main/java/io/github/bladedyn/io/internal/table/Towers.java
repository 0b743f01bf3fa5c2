package io.github.bladedyn.io.internal.table;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.internal.math.Matrix3;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.io.internal.ledger.ReadingLog;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.support.Support;
import io.github.bladedyn.support.TowerStructure;
import java.util.Arrays;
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

  /**
   * A body with a centre (m) and an inertia about that, which has only round-off to be put right.
   */
  public static PointMass body(double mass, Vector3 centre, Matrix3 inertia) {
    double[][] tensor = inertia.toArray();
    double noise = 1e-12 * inertia.trace();
    for (double[] row : tensor) {
      Arrays.setAll(row, i -> Math.abs(row[i]) <= noise ? 0 : row[i]);
    }
    return PointMass.at(0, mass)
        .withOffset(new Offset(centre.x(), centre.y()))
        .withAxialOffset(centre.z())
        .withInertia(tensor);
  }

  /** An inertia without its part about a shaft of some tilt (rad), which the driveline has. */
  public static Matrix3 acrossShaft(Matrix3 inertia, double tilt) {
    Matrix3 axes = Matrix3.about(new Vector3(0, 1, 0), tilt);
    Matrix3 own = axes.transposed().turn(inertia);
    double noise = 1e-12 * inertia.trace();
    return own.yy() + own.zz() <= noise
        ? Matrix3.ZERO
        : axes.turn(new Matrix3(0, 0, 0, 0, own.yy(), own.yz(), 0, own.zy(), own.zz()));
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
