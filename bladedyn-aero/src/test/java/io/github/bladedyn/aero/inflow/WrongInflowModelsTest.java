package io.github.bladedyn.aero.inflow;

import static io.github.bladedyn.aero.Contracts.failures;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.bladedyn.rotor.ElementFlow;
import io.github.bladedyn.rotor.Induction;
import io.github.bladedyn.rotor.InflowModel;
import io.github.bladedyn.testkit.InflowFeature;
import io.github.bladedyn.testkit.InflowModelContract;
import java.util.EnumSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

/**
 * The contract can fail: each fault is caught by the properties that concern it, and no others. The
 * nested classes are meant to fail, and Surefire does not run them by itself.
 */
class WrongInflowModelsTest {
  private static final String AXIAL = "aFastElementHasTheInductionOfAxialMomentum";
  private static final String DESIGNED = "anElementHasTheInductionThatItWasDesignedFor";

  abstract static class Wrong extends InflowModelContract {
    abstract Induction spoil(Induction right, ElementFlow flow);

    @Override
    protected InflowModel model() {
      InflowModel right = new BladeElementMomentum();
      return flow -> spoil(right.solve(flow), flow);
    }

    @Override
    protected Set<InflowFeature> features() {
      return EnumSet.allOf(InflowFeature.class);
    }
  }

  static class SlowsTheWindTooMuch extends Wrong {
    @Override
    Induction spoil(Induction right, ElementFlow flow) {
      return new Induction(1.002 * right.axial(), right.tangential());
    }
  }

  /** It takes a′ (1 + a′) for a′, which is right only where the element is fast. */
  static class LinearisesTheSwirl extends Wrong {
    @Override
    Induction spoil(Induction right, ElementFlow flow) {
      double factor = flow.tangentialSpeed() > 1 ? right.tangential() / flow.tangentialSpeed() : 0;
      return new Induction(right.axial(), right.tangential() * (1 + factor));
    }
  }

  /** It stops its search 0.01 mm/s short. */
  static class StopsEarly extends Wrong {
    @Override
    Induction spoil(Induction right, ElementFlow flow) {
      return new Induction(right.axial() + 1e-5, right.tangential());
    }
  }

  @Test
  void anInductionTwoInAThousandHigh() {
    assertThat(failures(SlowsTheWindTooMuch.class)).containsExactlyInAnyOrder(AXIAL, DESIGNED);
  }

  @Test
  void aLinearisedSwirl() {
    assertThat(failures(LinearisesTheSwirl.class)).containsExactly(DESIGNED);
  }

  @Test
  void aLooseTolerance() {
    assertThat(failures(StopsEarly.class))
        .containsExactlyInAnyOrder(
            "anElementWithNoLoadHasNoWake", "theWakeScalesWithTheFlowAndDoesNotSpeedUpTheWind");
  }
}
