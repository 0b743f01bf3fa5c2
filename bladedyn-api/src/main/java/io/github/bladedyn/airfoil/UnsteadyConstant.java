package io.github.bladedyn.airfoil;

import io.github.bladedyn.internal.Require;

/**
 * A constant that a {@link Polar} may give to the models of an {@link UnsteadyAirfoil}. Times are
 * in units of c / 2U, in which the air passes half the chord.
 *
 * <p>In attached flow the lift follows a step in the angle of attack as 1 − A₁ exp(−b₁ t) − A₂
 * exp(−b₂ t). The defaults are those of R. T. Jones for a flat plate. With A₁ = A₂ = 0 it has no
 * lag.
 */
public enum UnsteadyConstant {
  /** The share of the lift that has the first lag; 0.165 by default. */
  A1,
  /** The share that has the second; 0.335 by default. */
  A2,
  /** The rate of the first lag; 0.0455 by default. */
  B1,
  /** The rate of the second; 0.3 by default. */
  B2,
  /** Tp, the time by which the pressure lags the lift; 1.5 by default. */
  PRESSURE_LAG,
  /** Tf, the time by which the point of separation lags; 6 by default. */
  SEPARATION_LAG,
  /**
   * The lift slope in attached flow, per radian. By default it is that of the steepest line from
   * zero lift to a row at least 2° above. At 0 the airfoil keeps its static polar.
   */
  LIFT_SLOPE,
  /** The angle of no lift in attached flow, rad. By default it is where the polar has none. */
  ZERO_LIFT_ANGLE,
  /** The drag coefficient without separation. By default it is the polar's at zero lift. */
  ZERO_LIFT_DRAG,
  /** The angle, rad, beyond which the static polar holds either way; 45° by default. */
  CUTOUT;

  /** Returns a value, if this constant may have it. */
  double checked(double value) {
    return switch (this) {
      case A1, A2 -> Require.between(name(), value, 0, 1);
      case B1 -> Require.positive("b1", value);
      case B2 -> Require.positive("b2", value);
      case PRESSURE_LAG -> Require.positive("lag of the pressure", value);
      case SEPARATION_LAG -> Require.positive("lag of the separation", value);
      case LIFT_SLOPE -> Require.between("lift slope, per radian", value, 0, 30);
      case ZERO_LIFT_ANGLE -> Require.angle("zero-lift angle", value, 45);
      case ZERO_LIFT_DRAG -> Require.finite("drag coefficient at zero lift", value);
      case CUTOUT -> Require.angle("cutout angle", Require.nonNegative("cutout angle", value), 90);
    };
  }
}
