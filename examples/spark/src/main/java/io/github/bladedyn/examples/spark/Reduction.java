package io.github.bladedyn.examples.spark;

import io.github.bladedyn.core.climate.WindClimate;
import io.github.bladedyn.core.fatigue.AnnualCycles;
import io.github.bladedyn.core.fatigue.Cycles;
import io.github.bladedyn.core.fatigue.EquivalentLoad;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Reduces cases of equal length to equivalent loads. A figure is empty if any case that it rests on
 * has failed: the rest would give one that looks sound, and is likely too low.
 *
 * @param exponent that of the S-N curve, with which the cases' own loads were found
 * @param years the length of the life
 * @param lifeCycles the number of cycles of the lifetime load
 */
record Reduction(double exponent, WindClimate climate, double years, double lifeCycles) {
  Reduction {
    // The library checks these too, but not until the cases have been run.
    if (!(exponent >= 1 && exponent <= 50)) {
      throw new IllegalArgumentException("exponent: must be from 1 to 50, but is " + exponent);
    }
    if (!(years > 0 && lifeCycles > 0 && Double.isFinite(years + lifeCycles))) {
      throw new IllegalArgumentException("years and cycles: must be above zero");
    }
  }

  /** The 1 Hz equivalent range of the seeds at one wind. */
  OptionalDouble pooled(List<CaseResult> seeds, String channel) {
    if (seeds.stream().anyMatch(CaseResult::failed)) {
      return OptionalDouble.empty();
    }
    EquivalentLoad sum = new EquivalentLoad(exponent);
    inOrder(seeds).forEach(result -> oneSecond(result, channel).forEach(sum));
    return OptionalDouble.of(sum.rangeFor(seeds.size()));
  }

  /** The equivalent range of the whole life, with each wind weighted by the climate. */
  OptionalDouble lifetime(List<CaseResult> results, String channel) {
    return year(results, channel).stream()
        .mapToDouble(year -> year.equivalentLoad(exponent, years, lifeCycles))
        .findFirst();
  }

  /** The share of the year that the winds stand for. */
  OptionalDouble coverage(List<CaseResult> results, String channel) {
    return year(results, channel).stream().mapToDouble(AnnualCycles::coverage).findFirst();
  }

  private Optional<AnnualCycles> year(List<CaseResult> results, String channel) {
    if (results.stream().anyMatch(CaseResult::failed)) {
      return Optional.empty();
    }
    AnnualCycles year = AnnualCycles.at(climate);
    for (CaseResult result : inOrder(results)) {
      year = year.plus(result.input().wind(), oneSecond(result, channel));
    }
    return Optional.of(year);
  }

  /** One cycle in one second, which at this exponent does damage as fast as the case did. */
  private static Cycles oneSecond(CaseResult result, String channel) {
    double range = Objects.requireNonNull(result.loads().get(channel), channel);
    return Cycles.ofRange(range, 1, 1);
  }

  /** The last bits of a sum depend on the order of its terms. */
  private static List<CaseResult> inOrder(List<CaseResult> results) {
    Comparator<WindCase> order =
        Comparator.comparingDouble(WindCase::wind).thenComparingInt(WindCase::seed);
    return results.stream().sorted(Comparator.comparing(CaseResult::input, order)).toList();
  }
}
