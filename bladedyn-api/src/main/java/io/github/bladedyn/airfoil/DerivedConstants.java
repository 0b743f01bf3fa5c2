package io.github.bladedyn.airfoil;

import static io.github.bladedyn.Units.DEGREE;
import static io.github.bladedyn.airfoil.UnsteadyConstant.A1;
import static io.github.bladedyn.airfoil.UnsteadyConstant.A2;
import static io.github.bladedyn.airfoil.UnsteadyConstant.B1;
import static io.github.bladedyn.airfoil.UnsteadyConstant.B2;
import static io.github.bladedyn.airfoil.UnsteadyConstant.CUTOUT;
import static io.github.bladedyn.airfoil.UnsteadyConstant.LIFT_SLOPE;
import static io.github.bladedyn.airfoil.UnsteadyConstant.PRESSURE_LAG;
import static io.github.bladedyn.airfoil.UnsteadyConstant.SEPARATION_LAG;
import static io.github.bladedyn.airfoil.UnsteadyConstant.ZERO_LIFT_ANGLE;
import static io.github.bladedyn.airfoil.UnsteadyConstant.ZERO_LIFT_DRAG;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Fills in each {@link UnsteadyConstant} that a polar does not give, and blends them. */
final class DerivedConstants {
  /** A lift slope per radian below this is the noise in a cylinder's table. */
  private static final double LEAST_SLOPE = 0.01;

  /** Nearer to zero lift than this, the ratio of lift to angle is mostly rounding. */
  private static final double CLEAR = 2 * DEGREE;

  /** No airfoil has its zero lift further from the chord. */
  private static final double FURTHEST = 20 * DEGREE;

  private DerivedConstants() {}

  /**
   * The constants of a blend. The lines of attached lift and the drags add up by the weights. The
   * others count by each polar's share of the lift slope, so that a cylinder's do not count at all.
   */
  static Map<UnsteadyConstant, Double> of(Polar[] polars, double[] weights) {
    Map<UnsteadyConstant, Double> blend = of(polars[0]);
    double slope = weights[0] * blend.getOrDefault(LIFT_SLOPE, 0.0);
    double drag = weights[0] * blend.getOrDefault(ZERO_LIFT_DRAG, 0.0);
    for (int i = 1; i < polars.length; i++) {
      if (weights[i] != 0) {
        Map<UnsteadyConstant, Double> part = of(polars[i]);
        double more = weights[i] * part.getOrDefault(LIFT_SLOPE, 0.0);
        slope += more;
        drag += weights[i] * part.getOrDefault(ZERO_LIFT_DRAG, 0.0);
        double share = more > 0 ? more / slope : 0;
        part.forEach((name, value) -> blend.merge(name, value, (a, b) -> a + share * (b - a)));
      }
    }
    blend.put(LIFT_SLOPE, slope < LEAST_SLOPE ? 0 : slope);
    blend.put(ZERO_LIFT_DRAG, drag);
    return blend;
  }

  /** The lags are those of Hansen, Gaunaa and Madsen (2004), and so is the rule for the slope. */
  private static Map<UnsteadyConstant, Double> of(Polar polar) {
    boolean lifts = polar.liftLine().slope() >= LEAST_SLOPE;
    double zeroLift = lifts ? zeroLiftAngle(polar) : 0;
    Map<UnsteadyConstant, Double> all = new EnumMap<>(UnsteadyConstant.class);
    all.put(A1, 0.165);
    all.put(A2, 0.335);
    all.put(B1, 0.0455);
    all.put(B2, 0.3);
    all.put(PRESSURE_LAG, 1.5);
    all.put(SEPARATION_LAG, 6.0);
    all.put(LIFT_SLOPE, lifts ? steepest(polar, zeroLift) : 0);
    all.put(ZERO_LIFT_ANGLE, zeroLift);
    all.put(ZERO_LIFT_DRAG, polar.nearest(zeroLift).drag());
    all.put(CUTOUT, 45 * DEGREE);
    all.putAll(polar.unsteadyConstants());
    return all;
  }

  /** Where the lift rises through zero nearest to where its line does, or else the line's zero. */
  private static double zeroLiftAngle(Polar polar) {
    double ofLine = -polar.liftLine().atZero() / polar.liftLine().slope();
    double guess = Math.max(-FURTHEST, Math.min(FURTHEST, ofLine));
    double best = guess;
    double distance = FURTHEST;
    List<Polar.Row> rows = polar.rows();
    for (int i = 1; i < rows.size(); i++) {
      Polar.Row low = rows.get(i - 1);
      Polar.Row high = rows.get(i);
      if (low.lift() <= 0 && high.lift() > 0) {
        double angle =
            low.angle() - low.lift() * (high.angle() - low.angle()) / (high.lift() - low.lift());
        if (Math.abs(angle - guess) < distance) {
          best = angle;
          distance = Math.abs(angle - guess);
        }
      }
    }
    return best;
  }

  private static double steepest(Polar polar, double zeroLift) {
    double most = 0;
    for (Polar.Row row : polar.rows()) {
      if (row.angle() >= zeroLift + CLEAR) {
        most = Math.max(most, row.lift() / (row.angle() - zeroLift));
      }
    }
    return most > 0 ? most : polar.liftLine().slope();
  }
}
