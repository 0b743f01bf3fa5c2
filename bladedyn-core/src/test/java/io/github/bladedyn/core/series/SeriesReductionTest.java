package io.github.bladedyn.core.series;

import static io.github.bladedyn.Units.DEGREE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.series.TimeSeries;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SeriesReductionTest {
  private static TimeSeries series(int count, double step, DoubleUnaryOperator value) {
    double[] times = IntStream.range(0, count).mapToDouble(i -> i * step).toArray();
    return TimeSeries.at(times).with("x", Arrays.stream(times).map(value).toArray());
  }

  @Test
  void statisticsAreThoseOfThePopulationAndSurviveALargeMean() {
    Statistics found =
        Statistics.of(DoubleStream.of(2, 4, 4, 4, 5, 5, 7, 9).map(value -> value + 1e9).toArray());
    assertThat(found.mean()).isEqualTo(1e9 + 5);
    assertThat(found.standardDeviation()).isCloseTo(2, within(1e-6));
    assertThat(List.of(found.min(), found.max(), found.count()))
        .containsExactly(1e9 + 2, 1e9 + 9, 8L);
    assertThatThrownBy(() -> Statistics.of(new double[0]))
        .isInstanceOf(InvalidInputException.class);
  }

  @Test
  void anAzimuthAverageKeepsWhatRepeatsEachRevolution() {
    Random noise = new Random(1);
    double[] azimuths = IntStream.range(0, 200_000).mapToDouble(i -> 7.31 * i - 500).toArray();
    List<Bin> bins =
        Bins.byAzimuth(
            Arrays.stream(azimuths)
                .map(angle -> Math.cos(angle * DEGREE) + noise.nextGaussian() / 5)
                .toArray(),
            azimuths,
            36);
    assertThat(bins).hasSize(36);
    for (Bin bin : bins) {
      assertThat(bin.mean()).isCloseTo(bin.centre(), within(0.05));
      assertThat(bin.values().mean()).isCloseTo(Math.cos(bin.centre() * DEGREE), within(0.012));
    }
  }

  @Test
  void binsAreCentredOnMultiplesOfTheirWidth() {
    List<Bin> bins = Bins.of(new double[] {10, 20, 60, 7}, new double[] {4.8, 5.2, 5.3, 9}, 0.5);
    assertThat(bins.stream().map(Bin::centre)).containsExactly(5.0, 5.5, 9.0);
    assertThat(bins.stream().map(bin -> bin.values().mean())).containsExactly(15.0, 60.0, 7.0);
  }

  @Test
  void preAveragingTakesWholeWindows() {
    TimeSeries averaged =
        Bins.preAveraged(series(35, 0.1, time -> 3 * time + Math.sin(2 * Math.PI * time)), 1);
    assertThat(averaged.times()).containsExactly(new double[] {0.45, 1.45, 2.45}, within(1e-12));
    assertThat(averaged.values("x"))
        .containsExactly(new double[] {1.35, 4.35, 7.35}, within(1e-12));
    assertThatThrownBy(() -> Bins.preAveraged(averaged, 60)).hasMessageContaining("averaging time");
  }

  @Test
  void aSpectrumPutsASinesVarianceAtItsFrequencyAndWhiteNoiseAtItsLevel() {
    PowerSpectrum sine =
        PowerSpectrum.of(
            series(6000, 0.05, time -> 100 + 3 * Math.sin(2 * Math.PI * 1.3 * time)), "x");
    double[] densities = sine.densities();
    int peak =
        IntStream.range(0, densities.length)
            .boxed()
            .max(Comparator.comparingDouble(k -> densities[k]))
            .orElseThrow();
    assertThat(sine.frequenciesHz()[peak]).isCloseTo(1.3, within(0.005));
    assertThat(Arrays.stream(densities).sum() * sine.frequenciesHz()[1])
        .isCloseTo(4.5, withinPercentage(0.01));
    assertThat(sine.segments()).isEqualTo(7);
    Random noise = new Random(2);
    PowerSpectrum white =
        PowerSpectrum.of(series(100_000, 0.05, time -> noise.nextGaussian()), "x", 5);
    assertThat(Arrays.copyOfRange(white.densities(), 1, 64))
        .satisfies(
            all ->
                Arrays.stream(all)
                    .forEach(level -> assertThat(level).isCloseTo(0.1, withinPercentage(10))));
  }

  @Test
  void aSpectrumRefusesUnevenTimes() {
    double[] times = IntStream.range(0, 100).mapToDouble(i -> i + i * i / 300.0).toArray();
    assertThatThrownBy(() -> PowerSpectrum.of(TimeSeries.at(times).with("x", times), "x"))
        .hasMessageContaining("evenly spaced");
  }
}
