package io.github.bladedyn.airfoil;

import static io.github.bladedyn.Units.DEGREE;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.internal.Texts;
import io.github.bladedyn.internal.math.Angles;
import java.io.Serializable;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An airfoil's coefficients against angle of attack at one Reynolds number, as a table. They are
 * linear between its rows, and are never smoothed. A table of one row holds at every angle.
 */
public final class Polar implements Serializable {
  private static final long serialVersionUID = 1L;

  /**
   * The Reynolds number of a polar that states none. On an airfoil's only polar it has no effect.
   */
  public static final double NOMINAL_REYNOLDS = 1e6;

  /** A table that ends this near to 180° is taken to reach it. */
  private static final double BACKWARD = 179 * DEGREE;

  /**
   * One row of the table.
   *
   * @param angle of attack, rad
   * @param lift the coefficient Cl
   * @param drag the coefficient Cd
   * @param moment the coefficient Cm, positive nose up
   */
  public record Row(double angle, double lift, double drag, double moment) implements Serializable {
    /** Checks the values. An angle may pass 180° by a degree, as rounded tables do. */
    public Row {
      angle = Require.angle("angle of attack", angle, 181);
      lift = Require.finite("lift coefficient", lift);
      drag = Require.finite("drag coefficient", drag);
      moment = Require.finite("moment coefficient", moment);
    }

    /** The row with given coefficients at an angle, rad. */
    public static Row of(double angle, Coefficients values) {
      return new Row(angle, values.lift(), values.drag(), values.moment());
    }

    /** The three coefficients. */
    public Coefficients coefficients() {
      return new Coefficients(lift, drag, moment);
    }
  }

  /** The constants are null if there are none, as in a polar that release 1.0.0 serialized. */
  private record Values(
      double reynolds, List<Row> rows, @Nullable Map<UnsteadyConstant, Double> constants)
      implements Serializable {}

  private final Values values;
  private final PolarIndex index;
  private final LiftLine liftLine;

  private Polar(Values values) {
    this.values = values;
    index = new PolarIndex(values.rows);
    liftLine = fitLift(values.rows, index);
  }

  private static LiftLine fitLift(List<Row> rows, PolarIndex index) {
    double from = Math.max(-5 * DEGREE, rows.get(0).angle);
    double to = Math.min(5 * DEGREE, rows.get(rows.size() - 1).angle);
    double middle = (from + to) / 2;
    double step = to > from ? (to - from) / 10 : DEGREE;
    double mean = 0;
    double moment = 0;
    double spread = 0;
    for (int i = -5; i <= 5; i++) {
      double lift = index.nearest(middle + i * step).lift();
      mean += lift / 11;
      moment += i * lift;
      spread += i * i * step;
    }
    return new LiftLine(mean - middle * moment / spread, moment / spread);
  }

  /** A polar from one or more rows of rising angle. */
  public static Polar of(double reynolds, List<Row> rows) {
    Require.positive("number of rows in a polar", rows.size());
    for (int i = 1; i < rows.size(); i++) {
      if (rows.get(i).angle <= rows.get(i - 1).angle) {
        throw new InvalidInputException(
            "angle of attack in row " + (i + 1), "must be greater than that of the row before");
      }
    }
    return new Polar(
        new Values(Require.positive("Reynolds number", reynolds), List.copyOf(rows), null));
  }

  /**
   * This polar with these constants for unsteady flow, in place of any that it had. Those that are
   * left out are derived from its rows, or have their defaults.
   */
  public Polar withUnsteadyConstants(Map<UnsteadyConstant, Double> constants) {
    Map<UnsteadyConstant, Double> checked = new EnumMap<>(UnsteadyConstant.class);
    checked.putAll(constants);
    checked.replaceAll(UnsteadyConstant::checked);
    return new Polar(
        new Values(
            reynolds(), rows(), checked.isEmpty() ? null : Collections.unmodifiableMap(checked)));
  }

  /** The constants that it was given. {@link PolarBlend#unsteadyConstants} has the others too. */
  public Map<UnsteadyConstant, Double> unsteadyConstants() {
    return values.constants == null ? Map.of() : values.constants;
  }

  /** The Reynolds number. */
  public double reynolds() {
    return values.reynolds;
  }

  /** The rows, by rising angle. */
  public List<Row> rows() {
    return values.rows;
  }

  /** Whether the table reaches an angle of attack in rad, of any size. */
  public boolean covers(double angle) {
    double within = Angles.wrapped(angle);
    double first = rows().get(0).angle;
    double last = rows().get(rows().size() - 1).angle;
    return first == last
        || ((within >= first || first <= -BACKWARD) && (within <= last || last >= BACKWARD));
  }

  /** Whether the table covers every angle. */
  public boolean isComplete() {
    return covers(-Math.PI) && covers(Math.PI);
  }

  /**
   * The coefficients at an angle of attack in rad, found in constant time.
   *
   * @throws InvalidInputException if the table does not reach that angle
   */
  public Coefficients at(double angle) {
    requireAngle(angle, "");
    return nearest(angle);
  }

  Coefficients nearest(double angle) {
    return index.nearest(Angles.wrapped(angle));
  }

  void requireAngle(double angle, String airfoil) {
    if (!covers(Require.finite("angle of attack", angle))) {
      throw new InvalidInputException(
          "angle of attack",
          Decimals.rounded(Angles.wrapped(angle) / DEGREE, 4)
              + " degrees is outside the polar"
              + (airfoil.isEmpty() ? "" : " of " + Texts.quoted(airfoil))
              + ", which runs from "
              + Decimals.rounded(rows().get(0).angle / DEGREE, 4)
              + " to "
              + Decimals.rounded(rows().get(rows().size() - 1).angle / DEGREE, 4)
              + ". Add rows, or extend it to 180 degrees ('extend' in YAML, --extend, or"
              + " PolarExtension)");
    }
  }

  /** The least-squares line through the lift between −5° and 5°, or as much of that as there is. */
  public LiftLine liftLine() {
    return liftLine;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Polar that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    // An enum's hash differs from run to run.
    return 31 * Double.hashCode(reynolds()) + rows().hashCode();
  }

  @Override
  public String toString() {
    return "Polar[Re " + Decimals.brief(reynolds()) + ", " + rows().size() + " rows]";
  }
}
