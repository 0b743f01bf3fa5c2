package io.github.bladedyn.aero.inflow;

import io.github.bladedyn.blade.WakeTheory;
import io.github.bladedyn.rotor.DynamicInflow;
import io.github.bladedyn.rotor.InflowModel;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The inflow model that a turbine's file asks for, which the command line uses too.
 *
 * <pre>{@code
 * DynamicProblem.of(turbine, blade, point, DefaultInflow.inMotion(turbine.wake()))
 * }</pre>
 */
public final class DefaultInflow {
  private DefaultInflow() {}

  /** The model for power and the steady shape, which have no load at the very root and tip. */
  public static InflowModel steady(WakeTheory theory) {
    return inMotion(theory.steady());
  }

  /**
   * The model of the wake's lag, for {@code DynamicProblem.withDynamicInflow}, if the theory has
   * one.
   */
  public static Optional<DynamicInflow> dynamic(WakeTheory theory) {
    OptionalDouble fixed = theory.timeConstant();
    return !theory.hasDynamicInflow()
        ? Optional.empty()
        : Optional.of(
            fixed.isPresent()
                ? new OyeInflow().withTimeConstant(fixed.getAsDouble())
                : new OyeInflow());
  }

  /** The model for loads that vary with azimuth or time. AeroDyn's ends come with its axes. */
  public static InflowModel inMotion(WakeTheory theory) {
    if (theory.omitted().contains(WakeTheory.Part.INDUCTION)) {
      return new NoInduction();
    }
    BladeElementMomentum momentum =
        new BladeElementMomentum()
            .without(
                theory.omitted().stream()
                    .map(part -> BladeElementMomentum.Effect.valueOf(part.name()))
                    .toArray(BladeElementMomentum.Effect[]::new));
    momentum =
        theory.has(WakeTheory.Rule.MADSEN_INDUCTION) ? momentum.withMadsenInduction() : momentum;
    momentum = theory.has(WakeTheory.Rule.AERODYN_ENDS) ? momentum.withAeroDynEnds() : momentum;
    return theory.has(WakeTheory.Rule.AERODYN_AXES) ? momentum.withAeroDynAxes() : momentum;
  }
}
