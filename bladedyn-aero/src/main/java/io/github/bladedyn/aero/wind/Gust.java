package io.github.bladedyn.aero.wind;

import io.github.bladedyn.internal.Require;
import io.github.bladedyn.wind.Wind;
import io.github.bladedyn.wind.WindField;
import io.github.bladedyn.wind.WindSite;
import io.github.bladedyn.wind.WindVelocity;
import java.io.Serializable;

/**
 * A change in the operating point's wind speed, over the whole rotor at once and with its shear.
 */
public final class Gust implements Wind {
  private static final long serialVersionUID = 1L;
  private static final int STEPS = 40;

  private enum Form {
    RAMP,
    SINE,
    PULSE
  }

  private record Values(Form form, double change, double length, double start)
      implements Serializable {}

  private final Values values;

  private Gust(Form form, double change, double length, double start) {
    values =
        new Values(
            form,
            Require.between("gust speed", change, -1e3, 1e3),
            Require.positive("gust time", length),
            Require.nonNegative("gust start", start));
  }

  /** A steady rise by a speed (m/s) over a time (s), after which the wind holds. */
  public static Gust ramp(double change, double duration) {
    return new Gust(Form.RAMP, change, duration, 0);
  }

  /** A sine wave of an amplitude (m/s) and a period (s), which goes on. */
  public static Gust sine(double amplitude, double period) {
    return new Gust(Form.SINE, amplitude, period, 0);
  }

  /** One wave of 1 − cos, which rises by a speed (m/s) and falls back within a time (s). */
  public static Gust pulse(double peak, double duration) {
    return new Gust(Form.PULSE, peak, duration, 0);
  }

  /** This gust from a time other than 0, s. */
  public Gust startingAt(double time) {
    return new Gust(values.form, values.change, values.length, time);
  }

  private double changeAt(double time) {
    double share = Math.max(0, (time - values.start) / values.length);
    return values.change
        * switch (values.form) {
          case RAMP -> Math.min(1, share);
          case SINE -> Math.sin(2 * Math.PI * share);
          case PULSE -> (1 - Math.cos(2 * Math.PI * Math.min(1, share))) / 2;
        };
  }

  @Override
  public WindField on(WindSite site) {
    return new WindField() {
      @Override
      public WindVelocity at(double time, double x, double y, double z) {
        return new WindVelocity(
            (site.point().windSpeed() + changeAt(time)) * site.profile(z), 0, 0);
      }

      @Override
      public double longestStep() {
        return values.length / STEPS;
      }
    };
  }

  @Override
  public String toString() {
    return values.toString().replaceFirst("Values", "Gust");
  }
}
