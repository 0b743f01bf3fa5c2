package io.github.bladedyn.airfoil;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.internal.Require;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * The coefficients of a mix of airfoils at one Reynolds number. They are linear in the angle of
 * attack, in the weights of the airfoils, and in the logarithm of the Reynolds number. Beyond an
 * airfoil's range of Reynolds numbers, its nearest polar holds.
 */
public final class PolarBlend implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Airfoil[] airfoils;
  private final double[] shares;
  private final double reynolds;
  private final boolean dependsOnReynolds;

  /** Whether the first polar is the only one with a weight. */
  private final boolean single;

  /** Two for each airfoil. The second has no weight if the first will do. */
  private final Polar[] polars;

  private final double[] weights;

  private PolarBlend(Airfoil[] airfoils, double[] shares, double reynolds) {
    this.airfoils = airfoils;
    this.shares = shares;
    this.reynolds = reynolds;
    polars = new Polar[2 * airfoils.length];
    weights = new double[polars.length];
    boolean several = false;
    for (int i = 0; i < airfoils.length; i++) {
      List<Polar> all = airfoils[i].polars();
      int below = 0;
      while (below + 1 < all.size() && all.get(below + 1).reynolds() <= reynolds) {
        below++;
      }
      Polar low = all.get(below);
      Polar high = all.get(Math.min(below + 1, all.size() - 1));
      double upper =
          reynolds > low.reynolds() && reynolds < high.reynolds()
              ? Math.log(reynolds / low.reynolds()) / Math.log(high.reynolds() / low.reynolds())
              : 0;
      polars[2 * i] = low;
      polars[2 * i + 1] = high;
      weights[2 * i] = shares[i] * (1 - upper);
      weights[2 * i + 1] = shares[i] * upper;
      several |= all.size() > 1;
    }
    dependsOnReynolds = several;
    single = airfoils.length == 1 && weights[1] == 0;
  }

  /** A blend of airfoils by their weights, which sum to 1, at a Reynolds number. */
  public static PolarBlend of(Map<Airfoil, Double> airfoils, double reynolds) {
    double[] shares = airfoils.values().stream().mapToDouble(Double::doubleValue).toArray();
    double sum = Arrays.stream(shares).sum();
    Require.check(Math.abs(sum - 1) < 1e-6, "sum of the airfoils' weights", sum, "1");
    return new PolarBlend(
        airfoils.keySet().toArray(Airfoil[]::new),
        shares,
        Require.nonNegative("Reynolds number", reynolds));
  }

  /** The same airfoils at another Reynolds number. */
  public PolarBlend atReynolds(double number) {
    Require.nonNegative("Reynolds number", number);
    return dependsOnReynolds && number != reynolds
        ? new PolarBlend(airfoils, shares, number)
        : this;
  }

  /**
   * The coefficients at an angle of attack in rad, of any size.
   *
   * @throws InvalidInputException if a polar does not reach that angle
   */
  public Coefficients at(double angle) {
    for (int i = 0; i < polars.length; i++) {
      if (weights[i] != 0) {
        polars[i].requireAngle(angle, airfoils[i / 2].name());
      }
    }
    return nearest(angle);
  }

  /** As {@link #at}, but a polar that ends sooner gives its last row. It is for trial angles. */
  public Coefficients nearest(double angle) {
    Coefficients first = polars[0].nearest(angle);
    double lift = weights[0] * first.lift();
    double drag = weights[0] * first.drag();
    double moment = weights[0] * first.moment();
    for (int i = 1; !single && i < polars.length; i++) {
      if (weights[i] != 0) {
        Coefficients part = polars[i].nearest(angle);
        lift += weights[i] * part.lift();
        drag += weights[i] * part.drag();
        moment += weights[i] * part.moment();
      }
    }
    return new Coefficients(lift, drag, moment);
  }

  /** The blend of the polars' {@link Polar#liftLine() lift lines}. */
  public LiftLine liftLine() {
    double atZero = 0;
    double slope = 0;
    for (int i = 0; i < polars.length; i++) {
      atZero += weights[i] * polars[i].liftLine().atZero();
      slope += weights[i] * polars[i].liftLine().slope();
    }
    return new LiftLine(atZero, slope);
  }

  /**
   * Every constant for unsteady flow: those that the polars give, and the rest by default. The lift
   * slope is 0 for a cylinder.
   */
  public Map<UnsteadyConstant, Double> unsteadyConstants() {
    return Collections.unmodifiableMap(DerivedConstants.of(polars, weights));
  }

  @Override
  public String toString() {
    return "PolarBlend" + Arrays.toString(airfoils);
  }
}
