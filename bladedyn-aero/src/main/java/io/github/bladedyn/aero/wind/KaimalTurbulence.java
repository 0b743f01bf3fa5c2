package io.github.bladedyn.aero.wind;

import io.github.bladedyn.internal.Lattice;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.wind.Wind;
import io.github.bladedyn.wind.WindField;
import io.github.bladedyn.wind.WindSite;
import io.github.bladedyn.wind.WindVelocity;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The turbulence of IEC 61400-1 about the operating point's mean wind U and its shear, by Veers'
 * method. Each component has Kaimal's spectrum, and the downwind one is coherent over a distance r:
 *
 * <pre>
 * S(f) ∝ (1 + 6 f L / U)^(−5/3)      coherence = exp(−12 √((f r / U)² + (0.12 r / 8.1 Λ)²))
 * </pre>
 *
 * <p>Λ is 0.7 times the hub height, up to 42 m. Downwind, sideways and upward, L is 8.1, 2.7 and
 * 0.66 times Λ, and the standard deviation is 1, 0.8 and 0.5 times the given one. At the hub, the
 * first ten minutes have exactly that mean and standard deviation. A longer run fades into new
 * ten-minute fields, so that it neither repeats nor needs more memory.
 */
public final class KaimalTurbulence implements Wind {
  private static final long serialVersionUID = 1L;

  /** The time over which one field fades into the next, s. */
  private static final double FADE = 30;

  /** The standard deviation is perSpeed × U + constant. */
  private record Values(double perSpeed, double constant, long seed, int points)
      implements Serializable {}

  private final Values values;

  private KaimalTurbulence(double perSpeed, double constant, long seed, int points) {
    values = new Values(perSpeed, constant, seed, points);
  }

  /**
   * Turbulence whose standard deviation is a share of the mean wind, with the seed 1 on 11 × 11
   * points.
   */
  public static KaimalTurbulence ofIntensity(double intensity) {
    return new KaimalTurbulence(Require.between("turbulence intensity", intensity, 0, 1), 0, 1, 11);
  }

  /**
   * The normal turbulence model, whose standard deviation is I (0.75 U + 5.6 m/s).
   *
   * @param reference I: 0.16, 0.14 and 0.12 for the classes A, B and C
   */
  public static KaimalTurbulence normal(double reference) {
    Require.between("reference turbulence intensity", reference, 0, 1);
    return new KaimalTurbulence(0.75 * reference, 5.6 * reference, 1, 11);
  }

  /** This turbulence with other random numbers. */
  public KaimalTurbulence withSeed(long seed) {
    return new KaimalTurbulence(values.perSpeed, values.constant, seed, values.points);
  }

  /** This turbulence on a square grid with an odd number of points each way, from 3 to 31. */
  public KaimalTurbulence withGrid(int points) {
    Require.check(
        points >= 3 && points <= 31 && points % 2 == 1,
        "number of grid points",
        points,
        "odd, from 3 to 31");
    return new KaimalTurbulence(values.perSpeed, values.constant, values.seed, points);
  }

  @Override
  public WindField on(WindSite site) {
    double mean = Require.positive("mean wind speed of turbulence", site.point().windSpeed());
    // The margin is for a yawed rotor's overhang, and for deflection.
    double spacing = 2.2 * site.rotor().sweptRadius() / (values.points - 1);
    double scale = 0.7 * Math.min(60, site.requireHubHeight("turbulence"));
    return new Field(
        site,
        new Veers(mean, values.perSpeed * mean + values.constant, scale, values.points, spacing));
  }

  private final class Field implements WindField {
    private final WindSite site;
    private final Veers veers;

    /** The last even and the last odd field, and their numbers. */
    private final @Nullable Lattice[] fields = new Lattice[2];

    private final long[] numbers = new long[2];

    Field(WindSite site, Veers veers) {
      this.site = site;
      this.veers = veers;
    }

    @Override
    public WindVelocity at(double time, double x, double y, double z) {
      double mean = site.point().windSpeed();
      double drifted = time - x / mean;
      long block = Math.max(0, (long) (drifted / Veers.PERIOD));
      double since = block == 0 ? FADE : drifted - block * Veers.PERIOD;
      double[] sum = {mean * site.profile(z), 0, 0};
      if (since < FADE) {
        // The squares of the two weights sum to 1, which keeps the variance.
        add(sum, Math.cos(Math.PI / 2 * since / FADE), block - 1, drifted, y, z);
      }
      add(sum, since < FADE ? Math.sin(Math.PI / 2 * since / FADE) : 1, block, drifted, y, z);
      return new WindVelocity(sum[0], sum[1], sum[2]);
    }

    private void add(double[] sum, double weight, long block, double time, double y, double z) {
      int slot = (int) (block & 1);
      Lattice lattice = fields[slot];
      if (lattice == null || numbers[slot] != block) {
        lattice = veers.field(values.seed, block);
        fields[slot] = lattice;
        numbers[slot] = block;
      }
      double middle = (veers.points() - 1) / 2.0;
      lattice.addTo(
          sum,
          weight,
          time / Veers.STEP,
          middle + y / veers.spacing(),
          middle + z / veers.spacing());
    }

    @Override
    public double longestStep() {
      return Veers.STEP;
    }
  }

  @Override
  public String toString() {
    return values.toString().replaceFirst("Values", "KaimalTurbulence");
  }
}
