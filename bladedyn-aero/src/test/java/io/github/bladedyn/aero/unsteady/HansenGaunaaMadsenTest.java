package io.github.bladedyn.aero.unsteady;

import static io.github.bladedyn.Units.DEGREE;
import static io.github.bladedyn.validation.Topic.UNSTEADY_AIRFOILS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.bladedyn.aero.Rotors;
import io.github.bladedyn.airfoil.Airfoil;
import io.github.bladedyn.airfoil.AirfoilFlow;
import io.github.bladedyn.airfoil.Coefficients;
import io.github.bladedyn.airfoil.PolarBlend;
import io.github.bladedyn.airfoil.UnsteadyAirfoil;
import io.github.bladedyn.airfoil.UnsteadyAirfoil.Equations;
import io.github.bladedyn.airfoil.UnsteadyConstant;
import io.github.bladedyn.testkit.UnsteadyAirfoilContract;
import io.github.bladedyn.validation.Claim;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HansenGaunaaMadsenTest extends UnsteadyAirfoilContract {
  private static final Claim JONES =
      Claim.of(
              UNSTEADY_AIRFOILS,
              "flat plate in pitch and plunge at k from 0.02 to 1: lift and moment, less the terms"
                  + " in acceleration",
              "Theodorsen's theory with Jones' function")
          .withinFraction(1e-4);
  private static final Claim ROUNDED =
      Claim.of(
              UNSTEADY_AIRFOILS,
              "the same with a table of four digits",
              "Theodorsen's theory with Jones' function")
          .withinFraction(1e-3);

  private static final double CHORD = 3;
  private static final double SPEED = 40;
  private static final double AMPLITUDE = 1e-6;

  @Override
  protected UnsteadyAirfoil model() {
    return new HansenGaunaaMadsen();
  }

  private static Airfoil plate(DoubleUnaryOperator rounding, double... degrees) {
    return Rotors.airfoil(
        Arrays.stream(degrees)
            .flatMap(
                at -> DoubleStream.of(at, rounding.applyAsDouble(2 * Math.PI * at * DEGREE), 0))
            .toArray());
  }

  private Equations on(Airfoil airfoil) {
    return model().on(PolarBlend.of(Map.of(airfoil, 1.0), 1e6), CHORD);
  }

  /** The lift and moment per unit of angle in the last cycle, by Heun's method. */
  private static Complex[] response(Equations section, double k, boolean pitching) {
    double frequency = k * SPEED / (CHORD / 2);
    DoubleFunction<AirfoilFlow> flow =
        phase ->
            new AirfoilFlow(
                AMPLITUDE * Math.cos(phase),
                SPEED,
                pitching ? -AMPLITUDE * frequency * Math.sin(phase) : 0);
    int steps = 2000;
    int cycles = 2 + (int) (60 * k);
    double turn = 2 * Math.PI / steps;
    double[] states = new double[4];
    double[] first = new double[4];
    double[] second = new double[4];
    double[] trial = new double[4];
    section.steady(flow.apply(0), states);
    Complex[] sums = {Complex.ZERO, Complex.ZERO};
    for (int i = 0; i < cycles * steps; i++) {
      if (i >= (cycles - 1) * steps) {
        Coefficients found = section.coefficients(flow.apply(i * turn), states);
        Complex weight = new Complex(0, -i * turn).exp().multiply(2 / (steps * AMPLITUDE));
        sums[0] = sums[0].add(weight.multiply(found.lift()));
        sums[1] = sums[1].add(weight.multiply(found.moment()));
      }
      section.rates(flow.apply(i * turn), states, first);
      Arrays.setAll(trial, n -> states[n] + turn / frequency * first[n]);
      section.rates(flow.apply((i + 1) * turn), trial, second);
      Arrays.setAll(states, n -> states[n] + turn / frequency * (first[n] + second[n]) / 2);
    }
    return sums;
  }

  private void assertTheodorsen(Airfoil plate, double k, Claim claim) {
    Complex p = new Complex(0, k);
    Complex jones =
        Complex.ONE
            .subtract(p.multiply(0.165).divide(p.add(0.0455)))
            .subtract(p.multiply(0.335).divide(p.add(0.3)));
    for (boolean pitching : List.of(false, true)) {
      Complex rate = pitching ? p : Complex.ZERO;
      Complex lift = jones.multiply(rate.add(1)).multiply(2).add(rate).multiply(Math.PI);
      Complex[] found = response(on(plate), k, pitching);
      claim.checkError(found[0].subtract(lift).norm() / lift.norm());
      claim.checkError(found[1].add(rate.multiply(Math.PI / 2)).norm() / lift.norm());
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.1, 0.4, 1})
  void aFlatPlateHasJonesFunction(double k) {
    assertTheodorsen(plate(lift -> lift, -180, 180), k, JONES);
    assertTheodorsen(plate(lift -> lift, -1, 1), k, JONES);
    assertTheodorsen(plate(lift -> lift, -3, 0, 3), k, JONES);
    assertTheodorsen(
        plate(lift -> Math.rint(1e4 * lift) / 1e4, -8, -4, -2, -1, 0, 1, 2, 3, 5, 8), k, ROUNDED);
  }

  @Test
  void withNoSharesTheLiftHasNoLag() {
    Airfoil plate = plate(lift -> lift, -10, 10);
    Airfoil prompt =
        plate.withPolars(
            List.of(
                plate
                    .polars()
                    .get(0)
                    .withUnsteadyConstants(
                        Map.of(UnsteadyConstant.A1, 0.0, UnsteadyConstant.A2, 0.0))));
    assertThat(response(on(prompt), 0.3, false)[0].subtract(2 * Math.PI).norm()).isLessThan(1e-6);
  }

  /** A plate on a circular path sheds no wake, so the air can take no work from it. */
  @Test
  void aSteadyPitchRateGivesLiftButNoDrag() {
    Equations section = on(plate(lift -> lift, -20, 20));
    AirfoilFlow flow = new AirfoilFlow(0, SPEED, 0.001 * SPEED / (CHORD / 2));
    double[] states = new double[4];
    section.steady(flow, states);
    Coefficients found = section.coefficients(flow, states);
    assertThat(found.lift()).isCloseTo(3 * Math.PI * 0.001, within(1e-8));
    assertThat(found.drag()).isCloseTo(0, within(1e-15));
  }

  /** Wagner's lift starts at a half, and the starting vortex tilts it back by half the angle. */
  @Test
  void justAfterAStepTheLiftIsHalfAndLeansBack() {
    Equations section = on(plate(lift -> lift, -20, 20));
    double[] states = new double[4];
    section.steady(new AirfoilFlow(0, SPEED, 0), states);
    Coefficients found = section.coefficients(new AirfoilFlow(0.1, SPEED, 0), states);
    assertThat(found.lift()).isCloseTo(Math.PI * 0.1, within(1e-12));
    assertThat(found.drag()).isCloseTo(Math.PI * 0.1 * 0.05, within(1e-12));
  }

  @Test
  void anAirfoilWithNoLiftSlopeHasNoStates() {
    assertThat(on(Rotors.airfoil(0, 0, 0.5)).stateCount()).isZero();
    assertThat(on(Rotors.airfoil(-180, 0.3, 0.5, 180, 0.3, 0.5)).stateCount()).isZero();
    assertThat(on(Rotors.airfoil(-10, 0.1, 0.5, 10, -0.1, 0.5)).stateCount()).isZero();
  }

  @Test
  void beyondTheCutoutOnlyThePitchRateIsDamped() {
    Equations section = on(Rotors.CAMBERED);
    double[] states = new double[4];
    section.steady(new AirfoilFlow(0, SPEED, 0), states);
    for (double angle : new double[] {-3, -46 * DEGREE, 45.01 * DEGREE, 2}) {
      Coefficients polar = Rotors.CAMBERED.polars().get(0).at(angle);
      Coefficients found = section.coefficients(new AirfoilFlow(angle, SPEED, 1), states);
      assertThat(found.lift()).isEqualTo(polar.lift());
      assertThat(found.drag()).isEqualTo(polar.drag());
      assertThat(found.moment())
          .isCloseTo(polar.moment() - Math.PI / 4 * CHORD / SPEED, within(1e-12));
    }
  }
}
