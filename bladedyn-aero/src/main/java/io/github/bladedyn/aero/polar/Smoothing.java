package io.github.bladedyn.aero.polar;

import io.github.bladedyn.airfoil.Airfoil;
import io.github.bladedyn.airfoil.Coefficients;
import io.github.bladedyn.airfoil.Polar;
import io.github.bladedyn.internal.Curve;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.rotor.internal.PolarTables;
import java.io.Serializable;
import java.util.Arrays;

/**
 * A moving average over the angle of attack, for a noisy polar. It lowers a peak of lift and fills
 * a bucket of drag, so nothing applies it unasked.
 */
public final class Smoothing implements Serializable {
  private static final long serialVersionUID = 1L;

  private final double width;

  private Smoothing(double width) {
    this.width = width;
  }

  /** The mean over a window of some width (rad), which narrows toward the ends of the table. */
  public static Smoothing over(double width) {
    return new Smoothing(Require.angle("width", Require.positive("width", width), 30));
  }

  /** An airfoil with each of its polars smoothed. */
  public Airfoil apply(Airfoil airfoil) {
    return PolarTables.changed(airfoil, this::apply);
  }

  /** A polar with the same angles, and the mean of the old one about each. */
  public Polar apply(Polar polar) {
    double[] angles = PolarTables.angles(polar).toArray();
    return PolarTables.at(polar, Arrays.stream(angles), angle -> mean(polar, angles, angle));
  }

  private Coefficients mean(Polar polar, double[] angles, double middle) {
    double half =
        Math.min(width / 2, Math.min(middle - angles[0], angles[angles.length - 1] - middle));
    if (half == 0) {
      return polar.at(middle);
    }
    Coefficients sum = Coefficients.ZERO;
    for (int i = Curve.intervalOf(angles, middle - half);
        i + 1 < angles.length && angles[i] < middle + half;
        i++) {
      double from = Math.max(angles[i], middle - half);
      double to = Math.min(angles[i + 1], middle + half);
      sum = sum.plus((to - from) / (2 * half), polar.at((from + to) / 2));
    }
    return sum;
  }
}
