package io.github.bladedyn.core.climate;

import io.github.bladedyn.internal.Require;
import java.io.Serializable;
import org.hipparchus.special.Gamma;

/** How often each wind speed blows at hub height: a Weibull distribution. */
public final class WindClimate implements Serializable {
  private static final long serialVersionUID = 1L;

  private final double mean;
  private final double shape;
  private final double scale;

  private WindClimate(double mean, double shape) {
    this.mean = Require.positive("mean wind speed", mean);
    this.shape = Require.between("Weibull shape", shape, 0.5, 20);
    scale = mean / Gamma.gamma(1 + 1 / shape);
  }

  /** A Rayleigh site with a mean wind, m/s: a Weibull one of shape 2. */
  public static WindClimate rayleigh(double mean) {
    return new WindClimate(mean, 2);
  }

  /** A Weibull site with a mean wind, m/s, which is not the scale, and a shape k. */
  public static WindClimate weibull(double mean, double shape) {
    return new WindClimate(mean, shape);
  }

  /** The mean wind speed, m/s. */
  public double mean() {
    return mean;
  }

  /** The shape, k. */
  public double shape() {
    return shape;
  }

  /** The share of the time for which the wind is above a speed, m/s. */
  public double shareAbove(double speed) {
    return Math.exp(-Math.pow(Require.nonNegative("wind speed", speed) / scale, shape));
  }

  /** The density of the probability at a speed above zero, per m/s. */
  public double density(double speed) {
    return shape
        / Require.positive("wind speed", speed)
        * Math.pow(speed / scale, shape)
        * shareAbove(speed);
  }

  @Override
  public String toString() {
    return "WindClimate[mean " + mean + " m/s, shape " + shape + "]";
  }
}
