package io.github.bladedyn.aero.control;

import io.github.bladedyn.control.Control;
import io.github.bladedyn.control.LookupTable;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hipparchus.analysis.solvers.BrentSolver;

/** Tables of a generator's torque against its speed, both at the rotor's shaft. */
final class GeneratorTables {
  /** The slip at which a generator that is to hold a speed has the rotor's greatest torque. */
  private static final double STIFF_SLIP = 0.002;

  /** A table that rises from no torque to its peak within this slip is an induction generator's. */
  private static final double WIDEST_SLIP = 0.3;

  /** A table is joined to the end of its range of speeds within this share of that speed. */
  private static final double JOIN = 0.01;

  private GeneratorTables() {}

  /** An induction generator that holds a speed against a torque, and does not pull out. */
  static LookupTable holding(double speed, double torque) {
    double most = torque * WIDEST_SLIP / STIFF_SLIP;
    return new LookupTable(
        List.of(speed * (1 - WIDEST_SLIP), speed, speed * (1 + WIDEST_SLIP)),
        List.of(-most, 0.0, most));
  }

  /**
   * A control's table within its range of speeds. Below that an induction generator is a motor, and
   * any other has no torque. If the table is short of a rated power, it rises to it.
   */
  static LookupTable of(Control control, OptionalDouble shaftPower) {
    LookupTable given = control.torqueTable().orElseThrow();
    double least = control.leastSpeed();
    double greatest = control.greatestSpeed();
    TreeMap<Double, Double> rows = new TreeMap<>();
    Stream.concat(Stream.of(least, greatest), given.inputs().stream())
        .filter(speed -> speed >= least && speed <= greatest)
        .forEach(speed -> rows.put(speed + 0.0, given.at(speed)));
    double peak = Collections.max(rows.entrySet(), Map.Entry.comparingByValue()).getKey();
    if (given.at(least) > 0 && least > 0) {
      rows.put(least * (1 - JOIN), 0.0);
    } else if (given.at(least) == 0 && peak < least * (1 + WIDEST_SLIP)) {
      new TreeMap<>(rows.subMap(least, false, peak, true))
          .forEach((speed, torque) -> rows.put(2 * least - speed, -torque));
    }
    if (shaftPower.orElse(0) > greatest * given.at(greatest)) {
      double end = greatest * (1 + JOIN);
      rows.put(end, shaftPower.getAsDouble() / end);
    }
    return SteadySchedule.table(rows);
  }

  /** The least speed at which a table takes a power, which it reaches by its last row. */
  static double speedAt(LookupTable torques, double power) {
    List<Double> speeds = torques.inputs();
    for (int i = 1; i < speeds.size(); i++) {
      if (speeds.get(i) * torques.outputs().get(i) > power) {
        return new BrentSolver(1e-12, 1e-12, 0)
            .solve(200, speed -> speed * torques.at(speed) - power, 0, speeds.get(i));
      }
    }
    return speeds.get(speeds.size() - 1);
  }

  /** The lesser of the slopes on each side of a speed, N·m·s/rad. */
  static double slopeAt(LookupTable torques, double speed) {
    double step = STIFF_SLIP * speed;
    double here = torques.at(speed);
    return Math.min(torques.at(speed + step) - here, here - torques.at(speed - step)) / step;
  }
}
