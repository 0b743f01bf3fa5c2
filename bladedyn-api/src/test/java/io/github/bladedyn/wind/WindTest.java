package io.github.bladedyn.wind;

import static io.github.bladedyn.Units.DEGREE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.bladedyn.airfoil.Airfoil;
import io.github.bladedyn.airfoil.Polar;
import io.github.bladedyn.blade.AeroStation;
import io.github.bladedyn.load.Atmosphere;
import io.github.bladedyn.rotor.OperatingPoint;
import io.github.bladedyn.rotor.Rotor;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WindTest {
  private static final Map<Airfoil, Double> FOIL =
      Map.of(Airfoil.of("round", List.of(Polar.of(1e6, List.of(new Polar.Row(0, 0, 1, 0))))), 1.0);
  private static final Rotor ROTOR =
      Rotor.of(List.of(AeroStation.of(0, 1, FOIL), AeroStation.of(10, 1, FOIL)), 3)
          .withHubHeight(20);
  private static final OperatingPoint POINT =
      OperatingPoint.inWind(8).withAtmosphere(Atmosphere.standard().withShear(0.5));

  private static WindSite site(double duration) {
    return WindSite.of(ROTOR, POINT, duration);
  }

  @Test
  void theSteadyWindFollowsThePowerLaw() {
    assertThat(Wind.steady().on(site(0)).at(3, 1, 2, -15)).isEqualTo(new WindVelocity(4, 0, 0));
    assertThatThrownBy(() -> WindSite.of(ROTOR.withHubHeight(9), POINT, 0))
        .hasMessageContaining("hub height");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aPieIsFlapsEquation11(int legs) {
    TowerShadow pie = TowerShadow.pie(0.3, 30 * DEGREE).withLegs(legs);
    for (double off = -20; off <= 20; off += 0.7) {
      double expected = Math.abs(off) < 15 ? 0.15 + 0.15 * Math.cos(Math.PI * legs / 15 * off) : 0;
      assertThat(pie.deficitAt((540 + off) * DEGREE, 5, -3)).isCloseTo(expected, within(1e-12));
    }
  }

  @Test
  void aStripHasOneWidthAtEveryHeightBelowTheHub() {
    TowerShadow strip = TowerShadow.strip(0.4, 2);
    assertThat(
            new double[] {
              strip.deficitAt(3, 0, -9),
              strip.deficitAt(3, -0.5, -9),
              strip.deficitAt(2, 0.5, -1),
              strip.deficitAt(3, 1, -9),
              strip.deficitAt(0, 0, 9)
            })
        .containsExactly(new double[] {0.4, 0.2, 0.2, 0, 0}, within(1e-12));
  }

  @Test
  void aHistoryIsLinearTurnsTheShortWayAndScalesToAnotherMean() {
    WindHistory history =
        WindHistory.of(new double[] {0, 1, 4}, new double[] {4, 8, 8})
            .with(WindHistory.Part.DIRECTION, new double[] {170 * DEGREE, -170 * DEGREE, 0});
    assertThat(history.meanSpeed()).isEqualTo(7.5);
    assertThat(history.on(site(4)).warnings()).singleElement().asString().contains("compass");
    assertThat(history.on(site(4)).at(0.5, 0, 0, 0).downwind()).isCloseTo(-6, within(1e-12));
    assertThat(history.scaledTo(15).on(site(4)).at(4, 0, 0, -15).downwind())
        .isCloseTo(8, within(1e-12));
    assertThatThrownBy(() -> history.withName("mast.csv").on(site(5)))
        .hasMessageContaining("mast.csv, which ends at 4 s");
  }

  /** Its speed is 10 + t + y / 10 + z / 100, at ten times a second apart. */
  private static WindGrid grid(double width, boolean periodic) {
    float[] values = new float[3 * 4 * 10];
    for (int step = 0, i = 0; step < 10; step++) {
      for (int point = 0; point < 4; point++, i += 3) {
        values[i] =
            (float) (10 + step + (point % 2 - 0.5) * width / 10 + (point < 2 ? 0.05 : 0.35));
      }
    }
    return WindGrid.builder(new WindGrid.Points(2, width), new WindGrid.Points(2, 30))
        .name("field.bts")
        .bottom(5)
        .hubHeight(20)
        .timeStep(1)
        .meanSpeed(10)
        .periodic(periodic)
        .build(values);
  }

  @Test
  void aGridDriftsDownwindAndOneThatDoesNotRepeatStartsHalfAWidthOn() {
    WindField repeating = grid(20, true).on(site(30));
    assertThat(repeating.at(22, -5, 4, 10).downwind())
        .isCloseTo(10 + 2.5 + 0.4 + 0.3, within(1e-5));
    assertThat(repeating.warnings()).containsExactly("field.bts repeats after 10 s");
    WindField once = grid(20, false).on(site(7));
    assertThat(once.at(2, 0, 0, 0).downwind()).isCloseTo(13.2, within(1e-5));
    assertThat(once.at(2, 0, 12, 0).downwind()).isCloseTo(14.2, within(1e-5));
    assertThat(once.warnings()).singleElement().asString().contains("2 m outside");
  }

  @Test
  void aGridThatIsTooSmallOrTooShortIsNamed() {
    assertThatThrownBy(() -> grid(18, true).on(site(1)))
        .hasMessageContainingAll(
            "smaller than the rotor", "field.bts is 18 m wide", "rotor is 20 m wide");
    assertThatThrownBy(() -> grid(20, true).on(WindSite.of(ROTOR.withHubHeight(30), POINT, 1)))
        .hasMessageContaining("from 20 to 40 m high");
    assertThatThrownBy(() -> grid(20, false).on(site(9)))
        .hasMessageContaining("longer than field.bts");
  }
}
