package io.github.bladedyn.aero.polar;

import static io.github.bladedyn.Units.DEGREE;

import io.github.bladedyn.airfoil.Coefficients;
import io.github.bladedyn.airfoil.Polar;
import io.github.bladedyn.blade.AeroStation;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.rotor.BladeElement;
import io.github.bladedyn.rotor.NodeSpacing;
import io.github.bladedyn.rotor.Rotor;
import io.github.bladedyn.rotor.internal.PolarTables;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The extra lift that rotation gives a stalled section near the hub. Apply it only to
 * two-dimensional polars: those of most aeroelastic decks have it already.
 *
 * <p>A share f, from 0 to 1, of what the lift falls short of its {@link Polar#liftLine() straight
 * line} is given back, from zero lift to 30° and fading to nothing at 50°. The drag rises with it
 * as Eggers proposed, by ΔCl (sin α − 0.12 cos α) / (cos α + 0.12 sin α) where that is positive.
 */
public final class StallDelay implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int FULL_DEGREES = 30;
  private static final int GONE_DEGREES = 50;
  private static final double EGGERS = 0.12;

  private interface Share extends Serializable {
    double of(double chordOverRadius, double radiusFraction);
  }

  private final Share share;

  private StallDelay(Share share) {
    this.share = share;
  }

  /** Snel's model, f = 3 (c/r)². */
  public static StallDelay snel() {
    return new StallDelay((slenderness, fraction) -> 3 * slenderness * slenderness);
  }

  /**
   * The model of Du and Selig at a tip-speed ratio λ: f = [1.6 (c/r) / 0.1267 · (1 − p) / (1 + p) −
   * 1] / 2π, where p is c/r to the power R / Λr, and Λ = λ / √(1 + λ²).
   */
  public static StallDelay duSelig(double tipSpeedRatio) {
    double modified =
        Require.positive("tip-speed ratio", tipSpeedRatio) / Math.hypot(1, tipSpeedRatio);
    return new StallDelay(
        (slenderness, fraction) -> {
          double power = Math.pow(slenderness, 1 / (modified * fraction));
          return (1.6 * slenderness / 0.1267 * (2 / (1 + power) - 1) - 1) / (2 * Math.PI);
        });
  }

  /** A rotor with a station at each node, and its own corrected airfoils at each. */
  public Rotor apply(Rotor rotor) {
    List<AeroStation> stations = new ArrayList<>();
    for (BladeElement element : rotor.elements()) {
      AeroStation station = element.station();
      double radius = rotor.hubRadius() + station.span();
      double given =
          radius == 0
              ? 0
              : share.of(
                  station.chord() / radius, radius / (rotor.hubRadius() + rotor.bladeLength()));
      stations.add(
          given <= 0
              ? station
              : station.withAirfoils(
                  airfoil ->
                      PolarTables.changed(airfoil, polar -> delayed(polar, Math.min(1, given)))));
    }
    return rotor.withStations(stations).withNodeSpacing(NodeSpacing.STATIONS);
  }

  private static Polar delayed(Polar polar, double share) {
    return PolarTables.remade(
        polar,
        IntStream.rangeClosed(0, GONE_DEGREES).mapToDouble(degrees -> degrees * DEGREE),
        angle -> {
          Coefficients plain = polar.at(angle);
          double straight = polar.liftLine().at(angle);
          double fade = (GONE_DEGREES - angle / DEGREE) / (GONE_DEGREES - FULL_DEGREES);
          if (straight <= 0 || fade <= 0 || polar.liftLine().slope() <= 0) {
            return plain;
          }
          double sin = Math.sin(angle);
          double cos = Math.cos(angle);
          return plain.plus(
              share * Math.min(1, fade) * Math.max(0, straight - plain.lift()),
              new Coefficients(1, Math.max(0, (sin - EGGERS * cos) / (cos + EGGERS * sin)), 0));
        });
  }
}
