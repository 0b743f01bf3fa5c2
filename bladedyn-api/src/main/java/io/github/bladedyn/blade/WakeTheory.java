package io.github.bladedyn.blade;

import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Require;
import java.io.Serializable;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The parts of blade-element momentum theory that a turbine's file asks for, as AeroDyn's switches
 * do. {@code DefaultInflow} in {@code bladedyn-aero} makes an inflow model of them.
 */
public final class WakeTheory implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final WakeTheory WHOLE =
      new WakeTheory(EnumSet.noneOf(Part.class), EnumSet.noneOf(Rule.class), false, 0);

  /** A part of the theory that a file can switch off. */
  public enum Part {
    /** All induction, so that the blades meet the free wind. */
    INDUCTION,
    /** Prandtl's loss toward the tip. */
    TIP_LOSS,
    /** The same toward the root. */
    HUB_LOSS,
    /** The tangential induction. */
    SWIRL,
    /** The part that drag has in the induction. */
    DRAG,
    /** The skewed wake, in yaw or with a tilted shaft. */
    SKEW
  }

  /** A way in which another code departs from the usual theory. */
  public enum Rule {
    /** In motion, the root and tip nodes keep a load, as in AeroDyn. */
    AERODYN_ENDS,
    /** In motion, an element's lean within the rotor's plane is left out, as with BEM_Mod 1. */
    AERODYN_AXES,
    /** The axial induction is HAWC2's cubic in the thrust, in place of Buhl's correction. */
    MADSEN_INDUCTION
  }

  private final EnumSet<Part> omitted;
  private final EnumSet<Rule> rules;

  private final boolean dynamic;

  /** 0 if it follows the flow. */
  private final double timeConstant;

  private WakeTheory(
      EnumSet<Part> omitted, EnumSet<Rule> rules, boolean dynamic, double timeConstant) {
    this.dynamic = dynamic;
    this.timeConstant = timeConstant;
    this.omitted = omitted;
    this.rules = rules;
  }

  /** Every part, with no other code's rules. */
  public static WakeTheory whole() {
    return WHOLE;
  }

  /** This theory without some more parts. */
  public WakeTheory without(Part... parts) {
    EnumSet<Part> more = EnumSet.copyOf(omitted);
    more.addAll(List.of(parts));
    return new WakeTheory(more, rules, dynamic, timeConstant);
  }

  /** This theory with one more rule. */
  public WakeTheory with(Rule rule) {
    EnumSet<Rule> more = EnumSet.of(rule);
    more.addAll(rules);
    return new WakeTheory(omitted, more, dynamic, timeConstant);
  }

  /**
   * This theory with a wake that lags behind the loads, by a time that follows the flow, or with
   * one that does not lag.
   */
  public WakeTheory withDynamicInflow(boolean lags) {
    return new WakeTheory(omitted, rules, lags, 0);
  }

  /** This theory with a wake that lags, with a fixed time constant, s. */
  public WakeTheory withTimeConstant(double seconds) {
    return new WakeTheory(
        omitted, rules, true, Require.positive("time constant of the wake", seconds));
  }

  /** Whether the wake lags behind the loads in motion. */
  public boolean hasDynamicInflow() {
    return dynamic;
  }

  /** The time constant of that lag, s, if it is fixed. */
  public OptionalDouble timeConstant() {
    return timeConstant > 0 ? OptionalDouble.of(timeConstant) : OptionalDouble.empty();
  }

  /** This theory without the lag and the rules that hold only in motion, as steady loads use it. */
  public WakeTheory steady() {
    EnumSet<Rule> fewer = EnumSet.copyOf(rules);
    fewer.removeAll(EnumSet.of(Rule.AERODYN_ENDS, Rule.AERODYN_AXES));
    return new WakeTheory(omitted, fewer, false, 0);
  }

  /** The parts that are left out. */
  public Set<Part> omitted() {
    return Collections.unmodifiableSet(omitted);
  }

  /** Whether a rule is followed. */
  public boolean has(Rule rule) {
    return rules.contains(rule);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WakeTheory that
        && omitted.equals(that.omitted)
        && rules.equals(that.rules)
        && dynamic == that.dynamic
        && timeConstant == that.timeConstant;
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  @Override
  public String toString() {
    return "WakeTheory[without "
        + omitted
        + ", with "
        + rules
        + (dynamic ? ", dynamic" : "")
        + (timeConstant > 0 ? " " + Decimals.brief(timeConstant) + " s" : "")
        + "]";
  }
}
