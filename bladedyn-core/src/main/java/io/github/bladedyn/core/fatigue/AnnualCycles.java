package io.github.bladedyn.core.fatigue;

import static io.github.bladedyn.Units.YEAR;

import io.github.bladedyn.core.climate.WindClimate;
import io.github.bladedyn.internal.Lists;
import io.github.bladedyn.internal.Require;
import java.io.Serializable;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;

/**
 * The cycles of a year at a site, from series at several mean winds. Each wind stands for those up
 * to halfway to its neighbours, and the two ends reach as far outward. Series at one wind, as from
 * several seeds, are pooled. The rest of the year does no damage, and nor do the slow cycles from
 * one wind to another.
 */
public final class AnnualCycles implements Serializable {
  private static final long serialVersionUID = 1L;

  private record Part(double wind, Cycles cycles) implements Serializable {}

  private final WindClimate climate;
  private final List<Part> parts;

  private AnnualCycles(WindClimate climate, List<Part> parts) {
    this.climate = climate;
    this.parts = parts;
  }

  /** A site with no series yet. With series at one wind alone, that wind blows all year. */
  public static AnnualCycles at(WindClimate climate) {
    return new AnnualCycles(Objects.requireNonNull(climate, "climate"), List.of());
  }

  /** This year with the cycles of one more series, at a mean wind in m/s. */
  public AnnualCycles plus(double wind, Cycles cycles) {
    return new AnnualCycles(
        climate,
        Lists.plus(
            parts,
            new Part(
                Require.nonNegative("wind speed", wind),
                Objects.requireNonNull(cycles, "cycles"))));
  }

  private NavigableMap<Double, Double> durations() {
    Require.positive("number of series", parts.size());
    NavigableMap<Double, Double> durations = new TreeMap<>();
    parts.forEach(part -> durations.merge(part.wind, part.cycles.duration(), Double::sum));
    return durations;
  }

  private double share(NavigableMap<Double, Double> durations, double wind) {
    Double below = durations.lowerKey(wind);
    Double above = durations.higherKey(wind);
    if (below == null && above == null) {
      return 1;
    }
    double down = below != null ? wind - below : Objects.requireNonNull(above) - wind;
    double up = above != null ? above - wind : down;
    return climate.shareAbove(Math.max(0, wind - down / 2)) - climate.shareAbove(wind + up / 2);
  }

  /** The share of the year that the series stand for. */
  public double coverage() {
    NavigableMap<Double, Double> durations = durations();
    return durations.keySet().stream().mapToDouble(wind -> share(durations, wind)).sum();
  }

  /** Hands over each cycle, with its number in a year as its count. */
  public void forEach(CycleSink sink) {
    NavigableMap<Double, Double> durations = durations();
    for (Part part : parts) {
      double repeats =
          YEAR * share(durations, part.wind) / Objects.requireNonNull(durations.get(part.wind));
      part.cycles.forEach((range, mean, count) -> sink.accept(range, mean, repeats * count));
    }
  }

  /** The {@linkplain EquivalentLoad equivalent range} of some years, in a number of cycles. */
  public double equivalentLoad(double exponent, double years, double equivalentCycles) {
    EquivalentLoad load = new EquivalentLoad(exponent);
    forEach(load);
    return load.rangeFor(equivalentCycles / Require.positive("years", years));
  }

  /** Miner's sum over a year. */
  public double damage(SnCurve curve) {
    return Cycles.damage(this::forEach, curve);
  }

  /** The years until Miner's sum is 1; empty if nothing does damage. */
  public OptionalDouble lifeYears(SnCurve curve) {
    double life = 1 / damage(curve);
    return Double.isFinite(life) ? OptionalDouble.of(life) : OptionalDouble.empty();
  }

  @Override
  public String toString() {
    return "AnnualCycles[" + parts.size() + " series, " + climate + "]";
  }
}
