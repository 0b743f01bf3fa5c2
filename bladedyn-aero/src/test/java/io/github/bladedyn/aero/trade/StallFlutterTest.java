package io.github.bladedyn.aero.trade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.bladedyn.aero.Rotors;
import io.github.bladedyn.blade.AeroStation;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.Station;
import io.github.bladedyn.section.SectionProperties;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StallFlutterTest {
  private static final SectionProperties BENDING =
      SectionProperties.builder().massPerLength(20).flapStiffness(1e5).edgeStiffness(2e6).build();

  private static Blade shaft(double torsion) {
    SectionProperties section =
        BENDING.toBuilder().torsionStiffness(torsion).polarInertia(1.5).build();
    return Blade.of(
            List.of(Station.of(0, section).withChord(1), Station.of(10, section).withChord(0.5)))
        .withHubRadius(2);
  }

  @ParameterizedTest
  @ValueSource(doubles = {5e4, 5e8})
  void followsTheFrequencyOfAUniformShaft(double torsion) {
    double frequency = Math.PI / 20 * Math.sqrt(torsion / 1.5);
    StallFlutter flutter = StallFlutter.of(shaft(torsion));
    // Three quarters of the radius is 7 m from the root.
    assertThat(flutter.chord()).isCloseTo(0.65, within(1e-12));
    assertThat(flutter.reducedVelocity(5))
        .isCloseTo(0.75 * 60 / (frequency * 0.325), withinPercentage(1e-3));
    assertThat(flutter.greatestSpeed(1.5))
        .isCloseTo(1.5 * frequency * 0.325 / 9, withinPercentage(1e-3));
    assertThat(flutter.warnings()).isEmpty();
  }

  @Test
  void takesItsChordFromAPlanform() {
    assertThat(
            StallFlutter.of(
                    shaft(5e4),
                    Stream.of(0.0, 10.0)
                        .map(
                            span ->
                                AeroStation.of(span, 2 - span / 10, Map.of(Rotors.CAMBERED, 1.0)))
                        .toList())
                .chord())
        .isCloseTo(1.3, within(1e-12));
  }

  @Test
  void namesWhatABladeLacks() {
    assertThatThrownBy(() -> StallFlutter.of(Blade.uniform(10, BENDING)))
        .hasMessageContaining("chord");
    assertThatThrownBy(() -> StallFlutter.of(Blade.uniform(10, BENDING), 1))
        .hasMessageContaining("torsional stiffness");
  }
}
