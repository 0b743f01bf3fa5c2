package io.github.bladedyn.rotor.internal;

import io.github.bladedyn.airfoil.Airfoil;
import io.github.bladedyn.airfoil.Coefficients;
import io.github.bladedyn.airfoil.Polar;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;

/** Makes a new table from an old one. */
public final class PolarTables {
  private static final double SAME = 1e-9;

  private PolarTables() {}

  /** The angles of a polar's rows. One that holds everywhere has the two ends. */
  public static DoubleStream angles(Polar polar) {
    return polar.rows().size() == 1
        ? DoubleStream.of(-Math.PI, Math.PI)
        : polar.rows().stream().mapToDouble(Polar.Row::angle);
  }

  /** A polar with new values, at the angles of an old one and at more, as far as it reaches. */
  public static Polar remade(Polar polar, DoubleStream more, DoubleFunction<Coefficients> values) {
    return at(polar, DoubleStream.concat(angles(polar), more).filter(polar::covers), values);
  }

  /** A polar like an old one, with new values at some angles. */
  public static Polar at(Polar polar, DoubleStream angles, DoubleFunction<Coefficients> values) {
    List<Polar.Row> rows = new ArrayList<>();
    for (double angle : angles.sorted().toArray()) {
      if (rows.isEmpty() || angle > rows.get(rows.size() - 1).angle() + SAME) {
        rows.add(Polar.Row.of(angle, values.apply(angle)));
      }
    }
    return Polar.of(polar.reynolds(), rows).withUnsteadyConstants(polar.unsteadyConstants());
  }

  /** An airfoil with each of its polars changed. */
  public static Airfoil changed(Airfoil airfoil, UnaryOperator<Polar> change) {
    return airfoil.withPolars(airfoil.polars().stream().map(change).toList());
  }
}
