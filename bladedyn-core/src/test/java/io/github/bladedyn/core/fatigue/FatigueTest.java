package io.github.bladedyn.core.fatigue;

import static io.github.bladedyn.validation.Topic.FATIGUE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.core.climate.WindClimate;
import io.github.bladedyn.validation.Claim;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class FatigueTest {
  private static final Claim RAINFLOW =
      Claim.of(FATIGUE, "equivalent load from a rainflow count", "the example of ASTM E1049")
          .within(1e-12, "units");
  private static final Claim LIFE =
      Claim.of(
              FATIGUE,
              "cycles to failure with a knee and mean corrections, damage, and a year's life",
              "closed forms and Miner's sum")
          .withinPercent(1e-9);

  private static final double[] ASTM = {-2, 1, -3, 5, -1, 3, -4, 4, -2};

  private static Map<Double, Double> byRange(double... values) {
    Map<Double, Double> counts = new TreeMap<>();
    Cycles.of(values, 1).forEach((range, mean, count) -> counts.merge(range, count, Double::sum));
    return counts;
  }

  /** A number of whole cycles between two values, in 600 s. */
  private static Cycles even(int count, double low, double high) {
    return Cycles.of(
        IntStream.rangeClosed(0, 2 * count).mapToDouble(i -> i % 2 == 0 ? low : high).toArray(),
        600);
  }

  @Test
  void theExampleOfAstmE1049KeepsItsHalfCycles() {
    assertThat(byRange(ASTM)).isEqualTo(Map.of(3.0, 0.5, 4.0, 1.5, 6.0, 0.5, 8.0, 1.0, 9.0, 0.5));
    RAINFLOW.check(
        Cycles.of(ASTM, 8).equivalentLoad(2, 4), Math.sqrt((4.5 + 24 + 18 + 64 + 40.5) / 4));
    List<List<Double>> whole = new ArrayList<>();
    Cycles.of(ASTM, 8).forEach((range, mean, count) -> whole.add(List.of(range, mean, count)));
    assertThat(whole).contains(List.of(4.0, 1.0, 1.0), List.of(9.0, 0.5, 0.5));
  }

  @Test
  void samplesOnASlopeOrAPlateauChangeNothing() {
    assertThat(byRange(-2, -2, 0, 1, 1, -3, 0, 0, 2, 5, -1, 3, 0, -4, 4, 4, -2))
        .isEqualTo(byRange(ASTM));
    assertThat(byRange(3, 3, 3)).isEmpty();
    assertThat(Cycles.of(new double[] {3, 3}, 1).equivalentLoad(10, 1)).isZero();
    assertThatThrownBy(() -> byRange(1, Double.NaN)).isInstanceOf(InvalidInputException.class);
  }

  /** The four-point rule, applied until nothing changes: another algorithm with the same counts. */
  private static Map<Double, Double> byFourPoints(double[] values) {
    List<Double> turns = new ArrayList<>();
    for (double value : values) {
      int size = turns.size();
      if (size > 1
          && (value - turns.get(size - 1)) * (turns.get(size - 1) - turns.get(size - 2)) >= 0) {
        turns.set(size - 1, value);
      } else if (size == 0 || value != turns.get(size - 1)) {
        turns.add(value);
      }
    }
    Map<Double, Double> counts = new TreeMap<>();
    int i = 0;
    while (i + 3 < turns.size()) {
      double inner = Math.abs(turns.get(i + 1) - turns.get(i + 2));
      if (inner <= Math.abs(turns.get(i) - turns.get(i + 1))
          && inner <= Math.abs(turns.get(i + 2) - turns.get(i + 3))) {
        counts.merge(inner, 1.0, Double::sum);
        turns.subList(i + 1, i + 3).clear();
        i = 0;
      } else {
        i++;
      }
    }
    for (int k = 1; k < turns.size(); k++) {
      counts.merge(Math.abs(turns.get(k) - turns.get(k - 1)), 0.5, Double::sum);
    }
    return counts;
  }

  @Property(seed = "7", tries = 200)
  void anySeriesHasTheCountsOfTheFourPointRule(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 300) int length) {
    double[] values = new Random(seed).ints(length, -12, 12).asDoubleStream().toArray();
    assertThat(byRange(values)).isEqualTo(byFourPoints(values));
  }

  @Test
  void aDyingVibrationIsAllHalfCyclesAndAHighPowerDoesNotOverflow() {
    Cycles dying =
        Cycles.of(
            IntStream.range(0, 1001)
                .mapToDouble(i -> (i % 2 == 0 ? 1 : -1) * (2000.0 - i))
                .toArray(),
            1);
    assertThat(dying.count()).isEqualTo(500);
    assertThat(even(8, 0, 1e12).equivalentLoad(50, 8)).isCloseTo(1e12, withinPercentage(1e-10));
  }

  @Test
  void bandsGiveCyclesPerHour() {
    assertThat(Cycles.of(ASTM, 1800).bands(3))
        .containsExactly(
            new Cycles.Band(0, 3, 0.5, 1, 8),
            new Cycles.Band(3, 6, 2, 4, 7),
            new Cycles.Band(6, 9, 1.5, 3, 3));
  }

  @Test
  void anSnCurveHasItsKneeItsMeanCorrectionAndItsFactor() {
    SnCurve curve = SnCurve.of(3, 100, 1e6);
    LIFE.check(curve.cyclesToFailure(50, 70), 8e6);
    LIFE.check(curve.withKnee(8e6, 5).cyclesToFailure(25, 0), 32 * 8e6);
    LIFE.check(curve.withKnee(8e6, 5).cyclesToFailure(200, 0), 1e6 / 8);
    LIFE.check(curve.withGoodman(400, 200).cyclesToFailure(50, 200), 1e6);
    LIFE.check(curve.withGoodman(400, 200).cyclesToFailure(50, -100), 1e6);
    LIFE.check(curve.withGerber(400, 200).cyclesToFailure(75, 200), 1e6);
    LIFE.check(curve.withGoodman(400, 200).withLoadFactor(2).cyclesToFailure(25, 100), 1e6);
    assertThatThrownBy(() -> curve.withGoodman(400, 200).cyclesToFailure(100, 380))
        .hasMessageContaining("from 330 to 430");
    LIFE.check(even(1000, -20, 80).damage(curve), 1e-3);
  }

  @Test
  void aYearWeightsEachWindByItsShareAndPoolsItsSeeds() {
    DoubleUnaryOperator above = speed -> Math.exp(-Math.PI / 4 * speed * speed / 64);
    double low = above.applyAsDouble(4) - above.applyAsDouble(8);
    double high = above.applyAsDouble(8) - above.applyAsDouble(12);
    AnnualCycles year =
        AnnualCycles.at(WindClimate.rayleigh(8))
            .plus(10, even(60, 0, 100))
            .plus(6, even(100, 0, 50))
            .plus(6, even(300, 0, 50));
    double damage = 8760 * 6 * (low * 200 / 8e9 + high * 60 / 1e9);
    assertThat(year.coverage()).isCloseTo(low + high, within(1e-12));
    LIFE.check(year.lifeYears(SnCurve.of(3, 100, 1e9)).orElseThrow(), 1 / damage);
    LIFE.check(year.equivalentLoad(3, 20, 1e7), 100 * Math.cbrt(20 * damage * 1e9 / 1e7));
    assertThat(
            AnnualCycles.at(WindClimate.rayleigh(8))
                .plus(5, even(5, 1, 1))
                .lifeYears(SnCurve.of(3, 1, 1)))
        .isEmpty();
  }

  @Test
  void equalCyclesScaleAsTheRootOfTheirNumber() {
    RAINFLOW.check(Cycles.ofRange(3, 16, 600).equivalentLoad(4, 1), 6);
    assertThat(Cycles.ofRange(0, 16, 600).bands(1)).isEmpty();
  }
}
