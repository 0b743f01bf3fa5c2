package io.github.bladedyn.aero.control;

import static io.github.bladedyn.aero.Contracts.failures;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.bladedyn.control.Controller;
import io.github.bladedyn.control.Demands;
import io.github.bladedyn.control.Measurements;
import io.github.bladedyn.testkit.ControllerContract;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * The contract can fail. The nested classes are meant to, and Surefire does not run them by itself.
 */
class WrongControllersTest {
  abstract static class Wrong extends ControllerContract {
    @Override
    protected double ratedSpeed() {
      return 1;
    }

    static Demands integrating(double[] integral, Measurements now, double step) {
      integral[0] = Math.max(0, Math.min(1.5, integral[0] + (now.rotorSpeed() - 1) * step));
      return Demands.ofTorque(1000).withPitch(integral[0]);
    }
  }

  static class SharesItsIntegral extends Wrong {
    @Override
    protected Controller controller() {
      double[] integral = new double[1];
      return first -> {
        integral[0] = first.pitch();
        return now -> integrating(integral, now, now.step());
      };
    }
  }

  static class StartsFromNoPitch extends Wrong {
    @Override
    protected Controller controller() {
      return first -> {
        double[] integral = {0};
        return now -> integrating(integral, now, now.step());
      };
    }
  }

  static class AssumesItsStep extends Wrong {
    @Override
    protected Controller controller() {
      return first -> {
        double[] integral = {first.pitch()};
        return now -> integrating(integral, now, 0.05);
      };
    }
  }

  static class DividesByTheSpeed extends Wrong {
    @Override
    protected Controller controller() {
      return first -> now -> Demands.ofTorque(1000 / now.generatorSpeed());
    }
  }

  static class AssumesThreeBlades extends Wrong {
    @Override
    protected Controller controller() {
      return first -> now -> Demands.ofTorque(0).withPitches(List.of(0.0, 0.0, 0.0));
    }
  }

  static class ShakesBeforeTheStart extends Wrong {
    @Override
    protected Controller controller() {
      return first -> now -> Demands.ofTorque(1000 + Math.sin(now.time()));
    }
  }

  @Test
  void stateThatIsSharedBetweenRuns() {
    assertThat(failures(SharesItsIntegral.class))
        .contains("aRunIsNotChangedByAnotherThatGoesOnOrIsClosed");
  }

  @Test
  void anIntegralThatIgnoresTheFirstPitch() {
    assertThat(failures(StartsFromNoPitch.class))
        .containsExactly("aNewRunTakesOverABalancedStateWithNoJump");
  }

  @Test
  void anIntegralThatIgnoresTheStep() {
    assertThat(failures(AssumesItsStep.class))
        .containsExactly("halfTheStepGivesMuchTheSameDemands");
  }

  @Test
  void demandsThatCannotBeMet() {
    assertThat(failures(DividesByTheSpeed.class)).containsExactly("anySpeedHasFiniteDemands");
    assertThat(failures(AssumesThreeBlades.class)).containsExactly("anySpeedHasFiniteDemands");
  }

  @Test
  void anExcitationAtNegativeTimes() {
    assertThat(failures(ShakesBeforeTheStart.class))
        .containsExactly("beforeTimeZeroTheClockPlaysNoPart");
  }
}
