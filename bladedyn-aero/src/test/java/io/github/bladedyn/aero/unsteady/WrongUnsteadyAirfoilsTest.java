package io.github.bladedyn.aero.unsteady;

import static io.github.bladedyn.aero.Contracts.failures;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.bladedyn.airfoil.AirfoilFlow;
import io.github.bladedyn.airfoil.Coefficients;
import io.github.bladedyn.airfoil.PolarBlend;
import io.github.bladedyn.airfoil.UnsteadyAirfoil;
import io.github.bladedyn.testkit.UnsteadyAirfoilContract;
import org.junit.jupiter.api.Test;

/**
 * The contract can fail: each fault is caught by the properties that concern it. The nested classes
 * are meant to fail, and Surefire does not run them by itself.
 */
class WrongUnsteadyAirfoilsTest {
  enum Fault implements UnsteadyAirfoil {
    SHIFTED_LIFT,
    GROWING,
    NO_FADE,
    ROOT_OF_THE_STATE,
    OVER_THE_SPEED;

    @Override
    public Equations on(PolarBlend polars, double chord) {
      Equations right = new OyeStall().on(polars, chord);
      return right.stateCount() == 0 ? right : new Spoilt(right, this);
    }
  }

  private record Spoilt(UnsteadyAirfoil.Equations right, Fault fault)
      implements UnsteadyAirfoil.Equations {
    @Override
    public int stateCount() {
      return 1;
    }

    @Override
    public void steady(AirfoilFlow flow, double[] states) {
      right.steady(flow, states);
    }

    @Override
    public void rates(AirfoilFlow flow, double[] states, double[] rates) {
      right.rates(flow, states, rates);
      rates[0] *= fault == Fault.GROWING ? -0.01 : 1;
    }

    @Override
    public Coefficients coefficients(AirfoilFlow flow, double[] states) {
      double[] steady = new double[1];
      right.steady(flow, steady);
      double lift =
          switch (fault) {
            case SHIFTED_LIFT -> 1e-4;
            case GROWING -> 0;
            case NO_FADE -> Math.abs(flow.angle()) < 0.7 ? 0.01 * (states[0] - steady[0]) : 0;
            case ROOT_OF_THE_STATE -> Math.sqrt(Math.max(0, states[0])) - Math.sqrt(steady[0]);
            case OVER_THE_SPEED -> flow.pitchRate() / flow.speed();
          };
      return right.coefficients(flow, states).plus(lift, new Coefficients(1, 0, 0));
    }
  }

  static class ShiftsTheLift extends UnsteadyAirfoilContract {
    @Override
    protected UnsteadyAirfoil model() {
      return Fault.SHIFTED_LIFT;
    }
  }

  static class Grows extends UnsteadyAirfoilContract {
    @Override
    protected UnsteadyAirfoil model() {
      return Fault.GROWING;
    }
  }

  static class CutsOutAtOnce extends UnsteadyAirfoilContract {
    @Override
    protected UnsteadyAirfoil model() {
      return Fault.NO_FADE;
    }
  }

  static class TakesARoot extends UnsteadyAirfoilContract {
    @Override
    protected UnsteadyAirfoil model() {
      return Fault.ROOT_OF_THE_STATE;
    }
  }

  static class DividesByTheSpeed extends UnsteadyAirfoilContract {
    @Override
    protected UnsteadyAirfoil model() {
      return Fault.OVER_THE_SPEED;
    }
  }

  @Test
  void eachFaultIsCaught() {
    assertThat(failures(ShiftsTheLift.class)).containsExactly("aHeldAngleHasTheStaticPolar");
    assertThat(failures(Grows.class)).containsExactly("afterAStepTheStatesSettle");
    assertThat(failures(CutsOutAtOnce.class)).containsExactly("nothingJumpsWithTheAngle");
    assertThat(failures(TakesARoot.class)).containsExactly("nothingJumpsWithAState");
    assertThat(failures(DividesByTheSpeed.class)).containsExactly("anyFlowHasFiniteValues");
  }
}
