package io.github.bladedyn.aero.unsteady;

import io.github.bladedyn.airfoil.AirfoilFlow;
import io.github.bladedyn.airfoil.Coefficients;
import io.github.bladedyn.airfoil.PolarBlend;
import io.github.bladedyn.airfoil.UnsteadyAirfoil;
import io.github.bladedyn.airfoil.UnsteadyConstant;
import org.jspecify.annotations.Nullable;

/**
 * Øye's model of dynamic stall (Dynamic stall simulated as time lag of separation, 1991). Its one
 * state x is the attached share of the chord, which lags the steady share f:
 *
 * <pre>
 * Tf (c / 2U) ẋ = f(α) − x        Cl = x L(α) + (1 − x) Cs(α)
 * </pre>
 *
 * <p>L is the attached lift, Cs the separated lift, and α the angle of attack at three quarters of
 * the chord. The drag and moment are the polar's at α. Attached flow has no lag, so this model does
 * not serve for classical flutter. Each polar gives its {@link UnsteadyConstant constants}.
 */
public final class OyeStall implements UnsteadyAirfoil {
  private static final long serialVersionUID = 1L;

  /** The model. */
  public OyeStall() {}

  @Override
  public Equations on(PolarBlend polars, double chord) {
    return StallingSection.equations(polars, chord, OneState::new);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OyeStall;
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  @Override
  public String toString() {
    return "Øye's dynamic stall";
  }

  private static final class OneState implements Equations {
    private final StallingSection section;
    private final double separationLag;

    OneState(StallingSection section) {
      this.section = section;
      separationLag = section.constant(UnsteadyConstant.SEPARATION_LAG);
    }

    @Override
    public int stateCount() {
      return 1;
    }

    @Override
    public void steady(AirfoilFlow flow, double[] states) {
      states[0] = section.attachment(section.rearAngle(flow));
    }

    @Override
    public void rates(AirfoilFlow flow, double[] states, double[] rates) {
      double steady = section.attachment(section.rearAngle(flow));
      rates[0] = section.pace(flow) / separationLag * (steady - states[0]);
    }

    @Override
    public Coefficients coefficients(AirfoilFlow flow, double[] states) {
      double angle = section.rearAngle(flow);
      Coefficients polar = section.polar(angle);
      double excess = states[0] - section.attachment(angle, polar.lift());
      double lift = polar.lift() + excess * section.liftOfAttachment(angle, polar.lift());
      return section.faded(flow, new Coefficients(lift, polar.drag(), polar.moment()));
    }
  }
}
