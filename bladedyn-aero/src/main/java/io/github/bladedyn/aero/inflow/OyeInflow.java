package io.github.bladedyn.aero.inflow;

import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.rotor.DynamicInflow;
import io.github.bladedyn.rotor.Induction;
import io.github.bladedyn.rotor.WakeFlow;

/**
 * Øye's dynamic inflow (Snel and Schepers, ECN-C-94-107, 1995), as in AeroDyn. Two lags lead from
 * each part Wq of the balanced induced velocity to the true one, W:
 *
 * <pre>
 * τ₁ ẏ + y = 0.4 Wq          τ₁ = 1.1 R / ((1 − 1.3 a) V)
 * τ₂ Ẇ + W = y + 0.6 Wq      τ₂ = (0.39 − 0.26 (r / R)²) τ₁
 * </pre>
 *
 * <p>R is the rotor's radius, V the wind and a the axial induction factor, up to 0.5. The time
 * constant τ₁ is at most 100 s.
 */
public final class OyeInflow implements DynamicInflow {
  private static final long serialVersionUID = 1L;
  private static final double AT_ONCE = 0.6;
  private static final double LONGEST = 100;

  // Each part of the velocity has y, and then W.
  private static final int AXIAL = 0;
  private static final int TANGENTIAL = 2;

  /** τ₁, or 0 if it follows the flow. */
  private final double constant;

  /** The model with a time constant that follows the wind and the induction. */
  public OyeInflow() {
    this(0);
  }

  private OyeInflow(double constant) {
    this.constant = constant;
  }

  /** This model with a fixed τ₁, s. */
  public OyeInflow withTimeConstant(double seconds) {
    return new OyeInflow(Require.positive("time constant of the wake", seconds));
  }

  @Override
  public int stateCount() {
    return 4;
  }

  @Override
  public void steady(WakeFlow flow, double[] states) {
    states[AXIAL] = (1 - AT_ONCE) * flow.balanced().axial();
    states[AXIAL + 1] = flow.balanced().axial();
    states[TANGENTIAL] = (1 - AT_ONCE) * flow.balanced().tangential();
    states[TANGENTIAL + 1] = flow.balanced().tangential();
  }

  @Override
  public void rates(WakeFlow flow, double[] states, double[] rates) {
    double slow = constant > 0 ? 1 / constant : pace(flow);
    double share = Math.min(1, flow.radius());
    double quick = slow / (0.39 - 0.26 * share * share);
    for (int part = AXIAL; part <= TANGENTIAL; part += 2) {
      double balanced = part == AXIAL ? flow.balanced().axial() : flow.balanced().tangential();
      rates[part] = ((1 - AT_ONCE) * balanced - states[part]) * slow;
      rates[part + 1] = (states[part] + AT_ONCE * balanced - states[part + 1]) * quick;
    }
  }

  /** 1 / τ₁. */
  private static double pace(WakeFlow flow) {
    double factor = Math.max(-1, Math.min(0.5, flow.axialFactor()));
    return Math.max(
        1 / LONGEST, (1 - 1.3 * factor) * Math.abs(flow.wind()) / (1.1 * flow.rotorRadius()));
  }

  @Override
  public Induction induction(WakeFlow flow, double[] states) {
    return new Induction(states[AXIAL + 1], states[TANGENTIAL + 1]);
  }

  @Override
  public String toString() {
    return "OyeInflow" + (constant > 0 ? "[" + Decimals.brief(constant) + " s]" : "");
  }
}
