package io.github.bladedyn.aero.wind;

import static io.github.bladedyn.Units.DEGREE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.bladedyn.airfoil.Airfoil;
import io.github.bladedyn.airfoil.Polar;
import io.github.bladedyn.blade.AeroStation;
import io.github.bladedyn.core.series.PowerSpectrum;
import io.github.bladedyn.core.series.Statistics;
import io.github.bladedyn.load.Atmosphere;
import io.github.bladedyn.rotor.OperatingPoint;
import io.github.bladedyn.rotor.Rotor;
import io.github.bladedyn.series.TimeSeries;
import io.github.bladedyn.wind.WindField;
import io.github.bladedyn.wind.WindSite;
import io.github.bladedyn.wind.WindVelocity;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RandomWindsTest {
  private static final Map<Airfoil, Double> FOIL =
      Map.of(Airfoil.of("round", List.of(Polar.of(1e6, List.of(new Polar.Row(0, 0, 1, 0))))), 1.0);

  /** Its grid of five points has them 11 m apart. */
  private static final Rotor ROTOR =
      Rotor.of(List.of(AeroStation.of(0, 1, FOIL), AeroStation.of(20, 1, FOIL)), 3)
          .withHubHeight(70);

  private static final WindSite SITE =
      WindSite.of(
          ROTOR,
          OperatingPoint.inWind(10)
              .atRotorSpeed(Math.PI)
              .withAtmosphere(Atmosphere.standard().withShear(0.2)),
          600);
  private static final KaimalTurbulence KAIMAL = KaimalTurbulence.normal(0.14).withGrid(5);
  private static final double SIGMA = 0.14 * (7.5 + 5.6);

  private static TimeSeries record(WindField field, double from, double y, double z) {
    double[] times = IntStream.range(0, 8192).mapToDouble(i -> from + i * 600.0 / 8192).toArray();
    List<WindVelocity> all =
        Arrays.stream(times).mapToObj(time -> field.at(time, 0, y, z)).toList();
    return TimeSeries.at(times)
        .with("u", all.stream().mapToDouble(WindVelocity::downwind).toArray())
        .with("v", all.stream().mapToDouble(WindVelocity::left).toArray())
        .with("w", all.stream().mapToDouble(WindVelocity::up).toArray());
  }

  private static double kaimal(double frequency, double length) {
    return Math.pow(1 + 6 * frequency * length / 10, -5.0 / 3);
  }

  private static double power(TimeSeries series, String name, double from, double to) {
    PowerSpectrum spectrum = PowerSpectrum.of(series, name, 100);
    double[] frequencies = spectrum.frequenciesHz();
    double[] densities = spectrum.densities();
    return IntStream.range(0, densities.length)
        .filter(k -> frequencies[k] > from && frequencies[k] < to)
        .mapToDouble(k -> densities[k])
        .sum();
  }

  @Test
  void theHubHasTheStandardsMeanDeviationsAndSpectra() {
    WindField field = KAIMAL.on(SITE);
    TimeSeries hub = record(field, 0, 0, 0);
    assertThat(Statistics.of(hub.values("u")).mean()).isCloseTo(10, within(1e-6));
    assertThat(Statistics.of(record(field, 0, 11, 22).values("u")).mean())
        .isCloseTo(10 * Math.pow(92.0 / 70, 0.2), within(1e-6));
    Map.of("u", List.of(1.0, 8.1), "v", List.of(0.8, 2.7), "w", List.of(0.5, 0.66))
        .forEach(
            (name, factors) -> {
              assertThat(Statistics.of(hub.values(name)).standardDeviation())
                  .isCloseTo(factors.get(0) * SIGMA, withinPercentage(1e-3));
              DoubleUnaryOperator above =
                  frequency -> Math.pow(kaimal(frequency, 42 * factors.get(1)), 0.4);
              double expected =
                  (above.applyAsDouble(1) - above.applyAsDouble(5))
                      / (above.applyAsDouble(0.1) - above.applyAsDouble(1));
              assertThat(power(hub, name, 1, 5) / power(hub, name, 0.1, 1))
                  .isCloseTo(expected, withinPercentage(10));
            });
  }

  @Test
  void twoPointsDifferAsMuchAsTheirCoherenceAllows() {
    double expected = 0;
    double total = 0;
    for (int k = 1; k < 4096; k++) {
      total += kaimal(k / 600.0, 340.2);
      expected +=
          kaimal(k / 600.0, 340.2)
              * 2
              * (1 - Math.exp(-12 * Math.hypot(k / 600.0 * 22 / 10, 0.12 * 22 / 340.2)));
    }
    double found = 0;
    for (int seed = 1; seed <= 8; seed++) {
      WindField field = KAIMAL.withSeed(seed).on(SITE);
      double[] left = record(field, 0, 11, -22).values("u");
      double[] right = record(field, 0, -11, -22).values("u");
      found +=
          IntStream.range(0, left.length)
                  .mapToDouble(i -> Math.pow(left[i] - right[i], 2))
                  .average()
                  .orElseThrow()
              / 8;
    }
    assertThat(found).isCloseTo(SIGMA * SIGMA * expected / total, withinPercentage(8));
  }

  @Test
  void aSeedGivesOneWindInAnyOrderAndALongRunNeitherJumpsNorRepeats() {
    WindField field = KAIMAL.withSeed(3).on(SITE);
    WindVelocity early = field.at(100, 1, 2, 3);
    assertThat(field.at(600 - 1e-9, 0, 0, 0).downwind())
        .isCloseTo(field.at(600 + 1e-9, 0, 0, 0).downwind(), within(1e-6));
    assertThat(field.at(1300, 1, 2, 3))
        .isNotEqualTo(early)
        .isEqualTo(KAIMAL.withSeed(3).on(SITE).at(1300, 1, 2, 3));
    assertThat(Statistics.of(record(field, 1230, 0, 0).values("u")).standardDeviation())
        .isCloseTo(SIGMA, withinPercentage(10));
    assertThat(field.at(100, 1, 2, 3))
        .isEqualTo(early)
        .isNotEqualTo(KAIMAL.withSeed(4).on(SITE).at(100, 1, 2, 3));
    assertThat(field.at(101, 11, 2, 3).downwind()).isCloseTo(early.downwind(), within(1e-9));
  }

  @Test
  void flexdynesStepsHoldFor45DegreesAndFillTheirLimits() {
    WindField field = RandomSteps.flexdyne().withSeed(5).on(SITE);
    assertThat(field.at(0.26, 0, 0, 0))
        .isEqualTo(field.at(0.49, 3, 4, 0))
        .isNotEqualTo(field.at(0.51, 0, 0, 0));
    List<WindVelocity> all =
        IntStream.range(0, 100_000).mapToObj(i -> field.at(i / 4.0 + 0.1, 0, 0, 0)).toList();
    Statistics speeds =
        Statistics.of(
            all.stream().mapToDouble(wind -> Math.hypot(wind.downwind(), wind.left())).toArray());
    Statistics angles =
        Statistics.of(
            all.stream()
                .mapToDouble(wind -> Math.atan2(wind.left(), wind.downwind()) / DEGREE)
                .toArray());
    assertThat(speeds.standardDeviation())
        .isCloseTo(Math.hypot(0.7, 4.3) / Math.sqrt(3), withinPercentage(3));
    assertThat(speeds.max()).isBetween(14.9, 15.0);
    assertThat(angles.min()).isBetween(-60.0, -59.0);
  }

  @Test
  void gustsAddToTheMeanWindWithItsShear() {
    BiFunction<Gust, Double, Double> speed =
        (gust, time) -> gust.startingAt(2).on(SITE).at(time, 0, 0, 0).downwind();
    assertThat(Stream.of(1.0, 3.0, 9.0).map(time -> speed.apply(Gust.ramp(4, 2), time)))
        .containsExactly(10.0, 12.0, 14.0);
    assertThat(Stream.of(1.0, 3.0, 9.0).map(time -> speed.apply(Gust.sine(3, 4), time)))
        .containsExactly(10.0, 13.0, 7.0);
    assertThat(Stream.of(1.0, 4.0, 9.0).map(time -> speed.apply(Gust.pulse(3, 4), time)))
        .containsExactly(10.0, 13.0, 10.0);
    assertThat(Gust.ramp(4, 2).on(SITE).at(5, 0, 0, 70).downwind())
        .isCloseTo(14 * Math.pow(2, 0.2), within(1e-12));
  }
}
