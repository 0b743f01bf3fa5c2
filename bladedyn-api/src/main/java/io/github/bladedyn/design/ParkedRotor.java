package io.github.bladedyn.design;

import io.github.bladedyn.Units;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.load.BladeVector;
import io.github.bladedyn.load.LoadCase;
import io.github.bladedyn.load.ParkedWind;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * The extreme loads of a parked rotor, whose blades may meet the wind broadside from either face.
 *
 * <pre>{@code
 * List<DesignLoad> loads = ParkedRotor.in(WindClass.II).onTower(60, 21).loads("parked");
 * }</pre>
 *
 * <p>The wind acts as a {@link ParkedWind}. A level blade bears its weight edgewise too, toward
 * either edge. On a tower, an upright blade is in the wind of its tip's height.
 */
public final class ParkedRotor implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The exponent of the extreme wind's profile in IEC 61400-1. */
  private static final double SHEAR = 0.11;

  private final ParkedWind wind;
  private final double factor;
  private final double uprightGain;

  private ParkedRotor(ParkedWind wind, double factor, double uprightGain) {
    this.wind = wind;
    this.factor = factor;
    this.uprightGain = uprightGain;
  }

  /**
   * A rotor in the extreme wind of a class, with a drag coefficient of 1.5 and the standard's load
   * factor of 1.35.
   */
  public static ParkedRotor in(WindClass site) {
    return new ParkedRotor(ParkedWind.of(site.extremeWind(), 1.5), 1.35, 1);
  }

  /** This rotor with another drag coefficient of a chord that is square to the wind. */
  public ParkedRotor withDragCoefficient(double coefficient) {
    return new ParkedRotor(
        new ParkedWind(wind.velocity(), coefficient, wind.airDensity()), factor, uprightGain);
  }

  /** This rotor in air of another density, kg/m³. */
  public ParkedRotor withAirDensity(double density) {
    return new ParkedRotor(
        new ParkedWind(wind.velocity(), wind.dragCoefficient(), density), factor, uprightGain);
  }

  /** This rotor with another safety factor on its loads. */
  public ParkedRotor withFactor(double value) {
    return new ParkedRotor(wind, Require.positive("load factor", value), uprightGain);
  }

  /** This rotor, of a radius (m), with its hub at a height (m) above the ground. */
  public ParkedRotor onTower(double hubHeight, double radius) {
    Require.positive("rotor radius", radius);
    Require.check(
        hubHeight > radius,
        "hub height",
        hubHeight,
        "above the rotor's radius, " + Decimals.brief(radius) + " m");
    return new ParkedRotor(wind, factor, Math.pow(1 + radius / hubHeight, SHEAR));
  }

  /** Four loads, or six on a tower, whose names start with the given one. */
  public List<DesignLoad> loads(String name) {
    List<LoadCase> cases = new ArrayList<>();
    for (int sign : List.of(1, -1)) {
      String stem = name + (sign > 0 ? " downwind" : " upwind");
      double g = Units.STANDARD_GRAVITY;
      cases.add(blown(stem + " nose up", sign).withGravity(BladeVector.edgewise(g)));
      cases.add(blown(stem + " nose down", sign).withGravity(BladeVector.edgewise(-g)));
      if (uprightGain > 1) {
        cases.add(
            blown(stem + " upright", sign * uprightGain).withGravity(BladeVector.spanwise(-g)));
      }
    }
    return cases.stream().map(loads -> DesignLoad.of(loads).withFactor(factor)).toList();
  }

  private LoadCase blown(String name, double gain) {
    return LoadCase.named(name)
        .withWind(
            new ParkedWind(
                BladeVector.flapwise(gain * wind.velocity().flap()),
                wind.dragCoefficient(),
                wind.airDensity()));
  }
}
