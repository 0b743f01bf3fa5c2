package io.github.bladedyn.aero.unsteady;

import io.github.bladedyn.airfoil.AirfoilFlow;
import io.github.bladedyn.airfoil.Coefficients;
import io.github.bladedyn.airfoil.PolarBlend;
import io.github.bladedyn.airfoil.UnsteadyAirfoil;
import io.github.bladedyn.airfoil.UnsteadyConstant;
import org.jspecify.annotations.Nullable;

/**
 * The four-state model of Hansen, Gaunaa and Madsen (A Beddoes-Leishman type dynamic stall model in
 * state-space and indicial formulations, Risø-R-1354, 2004). With α the angle of attack at three
 * quarters of the chord, w the pitch rate times c / 2U, and a prime for a rate per c / 2U:
 *
 * <pre>
 * x₁′ = b₁ (α − x₁)      x₂′ = b₂ (α − x₂)      αE = α + A₁ (x₁ − α) + A₂ (x₂ − α)
 * Tp x₃′ = αE + π w / slope − x₃                Tf x₄′ = f(x₃) − x₄
 *
 * Cc = x₄ L(αE) + (1 − x₄) Cs(αE)               Cl = Cc + π w        Cm = Cm(αE) − π w / 2
 * Cd = Cd(αE) + (α − αE) Cc + (Cd(αE) − Cd₀) ((√f(αE) − √x₄) / 2 − (f(αE) − x₄) / 4)
 * </pre>
 *
 * <p>L is the attached lift, Cs the separated lift, and f the attached share of the chord in steady
 * flow. On a straight lift curve this is Theodorsen's theory with two lags for his function. There
 * is no leading-edge vortex. Each polar gives its {@link UnsteadyConstant constants}.
 */
public final class HansenGaunaaMadsen implements UnsteadyAirfoil {
  private static final long serialVersionUID = 1L;

  /** The model. */
  public HansenGaunaaMadsen() {}

  @Override
  public Equations on(PolarBlend polars, double chord) {
    return StallingSection.equations(polars, chord, FourStates::new);
  }

  @Override
  public boolean hasAddedMass() {
    return true;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof HansenGaunaaMadsen;
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  @Override
  public String toString() {
    return "Hansen, Gaunaa and Madsen's dynamic stall";
  }

  private static final class FourStates implements Equations {
    private static final int FIRST_WAKE = 0;
    private static final int SECOND_WAKE = 1;
    private static final int PRESSURE = 2;
    private static final int ATTACHMENT = 3;

    /** Below the square of this, a square root goes on along its tangent, to bound its slope. */
    private static final double LEAST_ROOT = 0.03;

    private final StallingSection section;
    private final double a1;
    private final double a2;
    private final double b1;
    private final double b2;

    /** 1 / Tp and 1 / Tf. */
    private final double pressurePace;

    private final double separationPace;
    private final double slope;
    private final double zeroLiftDrag;

    FourStates(StallingSection section) {
      this.section = section;
      a1 = section.constant(UnsteadyConstant.A1);
      a2 = section.constant(UnsteadyConstant.A2);
      b1 = section.constant(UnsteadyConstant.B1);
      b2 = section.constant(UnsteadyConstant.B2);
      pressurePace = 1 / section.constant(UnsteadyConstant.PRESSURE_LAG);
      separationPace = 1 / section.constant(UnsteadyConstant.SEPARATION_LAG);
      slope = section.constant(UnsteadyConstant.LIFT_SLOPE);
      zeroLiftDrag = section.constant(UnsteadyConstant.ZERO_LIFT_DRAG);
    }

    @Override
    public int stateCount() {
      return 4;
    }

    @Override
    public void steady(AirfoilFlow flow, double[] states) {
      double angle = section.rearAngle(flow);
      states[FIRST_WAKE] = angle;
      states[SECOND_WAKE] = angle;
      states[PRESSURE] = angle + liftOfPitchRate(flow) / slope;
      states[ATTACHMENT] = section.attachment(states[PRESSURE]);
    }

    @Override
    public void rates(AirfoilFlow flow, double[] states, double[] rates) {
      double angle = section.rearAngle(flow);
      double pace = section.pace(flow);
      double pressure = effectiveAngle(angle, states) + liftOfPitchRate(flow) / slope;
      rates[FIRST_WAKE] = pace * b1 * (angle - states[FIRST_WAKE]);
      rates[SECOND_WAKE] = pace * b2 * (angle - states[SECOND_WAKE]);
      rates[PRESSURE] = pace * pressurePace * (pressure - states[PRESSURE]);
      rates[ATTACHMENT] =
          pace * separationPace * (section.attachment(states[PRESSURE]) - states[ATTACHMENT]);
    }

    @Override
    public Coefficients coefficients(AirfoilFlow flow, double[] states) {
      double angle = section.rearAngle(flow);
      double effective = effectiveAngle(angle, states);
      Coefficients polar = section.polar(effective);
      double steady = section.attachment(effective, polar.lift());
      double excess = states[ATTACHMENT] - steady;
      double circulatory =
          polar.lift() + excess * section.liftOfAttachment(effective, polar.lift());
      double separation = (root(steady) - root(states[ATTACHMENT])) / 2 + excess / 4;
      double drag =
          polar.drag()
              + (angle - effective) * circulatory
              + (polar.drag() - zeroLiftDrag) * separation;
      double pitching = liftOfPitchRate(flow);
      // A turning plate is damped at any angle of attack, so that moment does not fade.
      return section
          .faded(flow, new Coefficients(circulatory + pitching, drag, polar.moment()))
          .plus(1, new Coefficients(0, 0, -pitching / 2));
    }

    private double effectiveAngle(double angle, double[] states) {
      return angle + a1 * (states[FIRST_WAKE] - angle) + a2 * (states[SECOND_WAKE] - angle);
    }

    private double liftOfPitchRate(AirfoilFlow flow) {
      return Math.PI * section.reducedPitchRate(flow);
    }

    private static double root(double share) {
      return share > LEAST_ROOT * LEAST_ROOT
          ? Math.sqrt(share)
          : (LEAST_ROOT + share / LEAST_ROOT) / 2;
    }
  }
}
