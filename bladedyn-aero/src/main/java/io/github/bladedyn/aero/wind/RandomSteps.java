package io.github.bladedyn.aero.wind;

import static io.github.bladedyn.Units.DEGREE;

import io.github.bladedyn.internal.Require;
import io.github.bladedyn.wind.Wind;
import io.github.bladedyn.wind.WindField;
import io.github.bladedyn.wind.WindSite;
import io.github.bladedyn.wind.WindVelocity;
import java.io.Serializable;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Flexdyne's random wind (PSE §6.7.3.2). The speed and direction over the whole rotor are the sums
 * of layers, each of which jumps to new, uniformly random values at equal angles of the rotor.
 */
public final class RandomSteps implements Wind {
  private static final long serialVersionUID = 1L;
  private static final int STEPS = 12;

  /**
   * One layer.
   *
   * @param speed its greatest change either way, as a share of the mean wind
   * @param direction its greatest turn either way, rad
   * @param azimuth how far the rotor turns between jumps, rad
   */
  public record Layer(double speed, double direction, double azimuth) implements Serializable {
    /** Checks the values. */
    public Layer {
      speed = Require.between("share of the wind speed", speed, 0, 1);
      direction = Require.angle("turn of the wind", direction, 180);
      azimuth = Require.positive("azimuth between jumps", azimuth);
    }
  }

  private final List<Layer> layers;
  private final long seed;

  private RandomSteps(List<Layer> layers, long seed) {
    this.layers = List.copyOf(layers);
    this.seed = seed;
  }

  /** Given layers, with the seed 1. */
  public static RandomSteps of(List<Layer> layers) {
    return new RandomSteps(layers, 1);
  }

  /**
   * The report's layers: 7 % and 20° at every 45° of azimuth, and 43 % and 40° at every third
   * revolution.
   */
  public static RandomSteps flexdyne() {
    return of(
        List.of(
            new Layer(0.07, 20 * DEGREE, 45 * DEGREE),
            new Layer(0.43, 40 * DEGREE, 1080 * DEGREE)));
  }

  /** This wind with other random numbers. */
  public RandomSteps withSeed(long newSeed) {
    return new RandomSteps(layers, newSeed);
  }

  @Override
  public WindField on(WindSite site) {
    double speed =
        Require.check(
            site.point().rotorSpeed() > 0,
            "rotor speed",
            site.point().rotorSpeed(),
            "positive for a wind that steps with the azimuth");
    return new WindField() {
      private double when = Double.NaN;
      private WindVelocity atHub = WindVelocity.toward(0, 0);

      @Override
      public WindVelocity at(double time, double x, double y, double z) {
        if (time != when) {
          when = time;
          atHub = after(speed * time, site.point().windSpeed());
        }
        double share = site.profile(z);
        return new WindVelocity(share * atHub.downwind(), share * atHub.left(), 0);
      }

      @Override
      public double longestStep() {
        return layers.stream().mapToDouble(Layer::azimuth).min().orElse(Double.POSITIVE_INFINITY)
            / speed
            / STEPS;
      }
    };
  }

  private WindVelocity after(double azimuth, double mean) {
    double share = 1;
    double direction = 0;
    for (int i = 0; i < layers.size(); i++) {
      Layer layer = layers.get(i);
      SplittableRandom random =
          Seeds.stream(seed, i, (long) Math.floor(azimuth / layer.azimuth + 1e-9));
      share += layer.speed * random.nextDouble(-1, 1);
      direction += layer.direction * random.nextDouble(-1, 1);
    }
    return WindVelocity.toward(direction, share * mean);
  }

  @Override
  public String toString() {
    return "RandomSteps[" + layers + ", seed " + seed + "]";
  }
}
