package io.github.bladedyn.aero.inflow;

import io.github.bladedyn.rotor.ElementFlow;
import io.github.bladedyn.rotor.Induction;
import io.github.bladedyn.rotor.InflowModel;
import java.util.EnumSet;
import java.util.List;

/**
 * Blade-element momentum theory, solved for the inflow angle inside a bracket, so that it answers
 * for any wind and rotor speed. By default it has Prandtl's tip and hub losses, Buhl's high-thrust
 * correction, tangential induction, drag in both inductions, and a skewed wake.
 *
 * <p>The skewed wake is that of Pitt and Peters. The axial induction a is multiplied by 1 +
 * (15π/32) tan(χ/2) x, where χ = (1 + 0.6 a) times the wind's angle to the shaft, up to 90°, and x
 * is how far the element is to leeward, in rotor radii. No more than a = 1 is multiplied, so that
 * the loads stay continuous as the wind comes edge on.
 */
public final class BladeElementMomentum implements InflowModel {
  private static final long serialVersionUID = 1L;
  private static final double PITT_PETERS = 15 * Math.PI / 32;

  /** A part of the theory that can be left out. */
  public enum Effect {
    /** Prandtl's loss toward the tip, where it takes the load to zero. */
    TIP_LOSS,

    /** The same toward the root. */
    HUB_LOSS,

    /** The tangential induction. */
    SWIRL,

    /** The part that drag has in the induction. It is always in the loads. */
    DRAG,

    /** The skewed wake, in yaw or with a tilted shaft. */
    SKEW
  }

  private final EnumSet<Effect> effects;
  private final boolean loadedEnds;
  private final boolean unswept;
  private final boolean madsen;

  /** The theory with all of its effects. */
  public BladeElementMomentum() {
    this(EnumSet.allOf(Effect.class), false, false, false);
  }

  private BladeElementMomentum(
      EnumSet<Effect> effects, boolean loadedEnds, boolean unswept, boolean madsen) {
    this.effects = effects;
    this.loadedEnds = loadedEnds;
    this.unswept = unswept;
    this.madsen = madsen;
  }

  /** This theory without some effects. */
  public BladeElementMomentum without(Effect... omitted) {
    EnumSet<Effect> left = EnumSet.copyOf(effects);
    List.of(omitted).forEach(left::remove);
    return new BladeElementMomentum(left, loadedEnds, unswept, madsen);
  }

  /**
   * This theory with AeroDyn's rule for the nodes at the very root and tip, where the loss is
   * total. The air there stops but does not turn with the blade, so that it makes a load at an
   * inflow angle of zero. That gives OpenFAST's numbers on a deck's own nodes, but is further from
   * converged when the blade is pitched.
   */
  public BladeElementMomentum withAeroDynEnds() {
    return new BladeElementMomentum(effects, true, unswept, madsen);
  }

  /**
   * This theory in the axes of AeroDyn's {@code BEM_Mod} 1, which leave out an element's lean
   * within the rotor's plane. On a blade that is bent both ways, that changes the angle of attack
   * by the product of the two slopes. The axes also tilt with a teetering hub. It gives OpenFAST's
   * numbers, but is not strip theory on the bent blade.
   */
  public BladeElementMomentum withAeroDynAxes() {
    return new BladeElementMomentum(effects, loadedEnds, true, madsen);
  }

  /**
   * This theory with HAWC2's cubic for the axial induction (Madsen and others, 2020), in place of
   * plain momentum and Buhl's correction. It gives less induction at a thrust coefficient near 1.
   */
  public BladeElementMomentum withMadsenInduction() {
    return new BladeElementMomentum(effects, loadedEnds, unswept, true);
  }

  @Override
  public boolean followsSweep() {
    return !unswept;
  }

  @Override
  public Induction solve(ElementFlow flow) {
    if (flow.speed() == 0) {
      return Induction.NONE;
    }
    PrandtlLoss loss =
        new PrandtlLoss(
            flow.element(), effects.contains(Effect.TIP_LOSS), effects.contains(Effect.HUB_LOSS));
    if (loss.isTotal() || flow.radius() == 0) {
      // The limit of the theory where no air passes: it moves with the blade, and makes no load.
      return new Induction(flow.normalSpeed(), loadedEnds ? 0 : -flow.tangentialSpeed());
    }
    Annulus annulus =
        new Annulus(
            flow, loss, effects.contains(Effect.SWIRL), effects.contains(Effect.DRAG), madsen);
    boolean skewed = effects.contains(Effect.SKEW) && flow.skewAngle() > 0;
    Induction estimate = flow.estimate().orElse(null);
    Induction even =
        estimate == null
            ? annulus.solve()
            : annulus.solveFrom(
                estimate.axial() - (skewed ? unskew(estimate, flow) : 0), estimate.tangential());
    return withSkew(flow, even);
  }

  @Override
  public Induction withSkew(ElementFlow flow, Induction even) {
    return effects.contains(Effect.SKEW)
            && flow.skewAngle() > 0
            && even.axial() != flow.normalSpeed()
        ? new Induction(even.axial() + skew(even, flow), even.tangential())
        : even;
  }

  /** What the skewed wake adds to the axial induction. */
  private static double skew(Induction even, ElementFlow flow) {
    double most = Math.abs(flow.normalSpeed());
    return gain(even, flow) * Math.max(-most, Math.min(most, even.axial()));
  }

  /** About the same, from an induction that already has it. */
  private static double unskew(Induction whole, ElementFlow flow) {
    double gain = gain(whole, flow);
    return whole.axial() * gain / Math.max(0.1, 1 + gain);
  }

  private static double gain(Induction even, ElementFlow flow) {
    double factor = flow.normalSpeed() == 0 ? 0 : even.axial() / flow.normalSpeed();
    double wake = Math.max(0, Math.min(Math.PI / 2, (1 + 0.6 * factor) * flow.skewAngle()));
    return PITT_PETERS * tangent(wake / 2) * flow.leeward();
  }

  /**
   * Lambert's continued fraction, which is good to 1e-12 up to 45° and quicker than {@link
   * Math#tan}.
   */
  private static double tangent(double angle) {
    double square = angle * angle;
    return angle
        * (135135 - square * (17325 - square * (378 - square)))
        / (135135 - square * (62370 - square * (3150 - square * 28)));
  }

  @Override
  public String toString() {
    return "BladeElementMomentum"
        + effects
        + (loadedEnds ? " with AeroDyn's ends" : "")
        + (unswept ? " in AeroDyn's axes" : "")
        + (madsen ? " with Madsen's induction" : "");
  }
}
