package io.github.bladedyn.aero.unsteady;

import static io.github.bladedyn.Units.DEGREE;
import static io.github.bladedyn.airfoil.UnsteadyConstant.A1;
import static io.github.bladedyn.airfoil.UnsteadyConstant.LIFT_SLOPE;
import static io.github.bladedyn.airfoil.UnsteadyConstant.SEPARATION_LAG;
import static io.github.bladedyn.airfoil.UnsteadyConstant.ZERO_LIFT_ANGLE;
import static io.github.bladedyn.airfoil.UnsteadyConstant.ZERO_LIFT_DRAG;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.aero.Rotors;
import io.github.bladedyn.aero.polar.Smoothing;
import io.github.bladedyn.aero.polar.Spoiler;
import io.github.bladedyn.aero.polar.StallDelay;
import io.github.bladedyn.airfoil.Airfoil;
import io.github.bladedyn.airfoil.Polar;
import io.github.bladedyn.airfoil.PolarBlend;
import io.github.bladedyn.airfoil.PolarExtension;
import io.github.bladedyn.airfoil.UnsteadyConstant;
import io.github.bladedyn.blade.UnsteadyTheory;
import io.github.bladedyn.rotor.Rotor;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class UnsteadyConstantsTest {
  /** No lift at −3°. The steepest line from there, 0.12 a degree, goes to the row at 7°. */
  private static final Airfoil BARE =
      Rotors.airfoil(-13, -1, 0.03, -4, -0.1, 0.01, 0, 0.3, 0.014, 7, 1.2, 0.02, 17, 1.3, 0.1);

  private static final Map<UnsteadyConstant, Double> GIVEN = Map.of(A1, 0.3, LIFT_SLOPE, 6.0);
  private static final Airfoil OWN = with(BARE, GIVEN);

  private static Airfoil with(Airfoil airfoil, Map<UnsteadyConstant, Double> constants) {
    return airfoil.withPolars(List.of(airfoil.polars().get(0).withUnsteadyConstants(constants)));
  }

  private static Map<UnsteadyConstant, Double> given(Airfoil airfoil) {
    return airfoil.polars().get(0).unsteadyConstants();
  }

  @Test
  void whatIsNotGivenIsDerived() {
    Map<UnsteadyConstant, Double> all = PolarBlend.of(Map.of(BARE, 1.0), 1e6).unsteadyConstants();

    assertThat(all).containsOnlyKeys(UnsteadyConstant.values()).containsEntry(A1, 0.165);
    assertThat(all.get(ZERO_LIFT_ANGLE)).isCloseTo(-3 * DEGREE, within(1e-12));
    assertThat(all.get(ZERO_LIFT_DRAG)).isCloseTo(0.011, within(1e-12));
    assertThat(all.get(LIFT_SLOPE)).isCloseTo(0.12 / DEGREE, within(1e-12));
  }

  @Test
  void aCylinderThinsTheSlopeButLeavesTheLags() {
    Airfoil cylinder = with(Rotors.airfoil(0, 0, 0.5), Map.of(A1, 0.9));
    Airfoil other = with(BARE, Map.of(A1, 0.1, LIFT_SLOPE, 2.0));
    Map<UnsteadyConstant, Double> all =
        PolarBlend.of(Map.of(cylinder, 0.5, OWN, 0.25, other, 0.25), 1e6).unsteadyConstants();

    assertThat(all.get(LIFT_SLOPE)).isCloseTo(2, within(1e-12));
    assertThat(all.get(A1)).isCloseTo(0.75 * 0.3 + 0.25 * 0.1, within(1e-12));
    assertThat(all.get(ZERO_LIFT_ANGLE)).isCloseTo(-3 * DEGREE, within(1e-12));
  }

  @Test
  void correctionsKeepTheConstantsAndTheChoiceOfModel() {
    Airfoil whole = Smoothing.over(DEGREE).apply(PolarExtension.viterna(17).apply(OWN));
    Rotor delayed = StallDelay.snel().apply(Rotors.tapered(whole).withUnsteady(UnsteadyTheory.OYE));
    Rotor spoilt =
        Spoiler.of(Polar.of(1e6, List.of(new Polar.Row(0, -0.5, 0.1, 0)))).atTip(delayed, 2);

    assertThat(spoilt.unsteady()).isEqualTo(UnsteadyTheory.OYE);
    assertThat(spoilt.at(5).airfoils().keySet()).allMatch(airfoil -> given(airfoil).equals(GIVEN));
    assertThat(spoilt.at(18).airfoils().keySet())
        .allMatch(airfoil -> given(airfoil).equals(Map.of(A1, 0.3)));
  }

  @Test
  void constantsArePartOfAPolarAndAreChecked() {
    assertThat(OWN).isNotEqualTo(BARE).isEqualTo(with(BARE, GIVEN));
    assertThat(with(OWN, Map.of())).isEqualTo(BARE);
    assertThatThrownBy(() -> with(BARE, Map.of(SEPARATION_LAG, 0.0)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("lag of the separation");
  }
}
