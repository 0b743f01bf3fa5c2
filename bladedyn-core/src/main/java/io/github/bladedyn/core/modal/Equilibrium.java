package io.github.bladedyn.core.modal;

import io.github.bladedyn.core.internal.Diagnoses;
import io.github.bladedyn.core.modal.SteadyGrid.SteadyStrains;
import java.util.Optional;

/**
 * Finds the {@link SteadyState} in which nothing is out of balance.
 *
 * <p>A turbine's blade is stiff beside its centrifugal loads, and it is enough to repeat e = C L. A
 * soft or hinged blade needs Newton's method. Its matrix is the stiffness of the modes, which is
 * kept for as long as the steps shrink fast. Where that is not positive definite some mass is added
 * to it, so that the blade settles and does not climb to an unstable state. If that fails, the load
 * is raised in stages.
 */
final class Equilibrium {
  private static final int MOST_STEPS = 50;
  private static final int MOST_STAGES = 40;

  /** The least share of the load that a stage may add. */
  private static final double LEAST_STRIDE = 1e-4;

  /** The most that one step may turn a section, rad. */
  private static final double LONGEST_STEP = 0.3;

  /** A method or a matrix is kept while each step is under this share of the last. */
  private static final double FAST = 0.3;

  /** The least and the most mass to add, beside Ω². The least admits a hinge that nothing holds. */
  private static final double LEAST_SHIFT = 1e-5;

  private static final double MOST_SHIFT = 4;

  private Equilibrium() {}

  /** The equilibrium, near enough for a relative error in the frequencies. */
  static SteadyState of(SteadyGrid grid, double tolerance) {
    SteadyState undeflected = new SteadyState(grid, grid.none(), 1);
    // The frequencies of a soft blade are the more sensitive to its shape.
    return byRepetition(grid, undeflected, tolerance)
        .orElseGet(() -> byStages(grid, undeflected, tolerance / 10));
  }

  private static Optional<SteadyState> byRepetition(
      SteadyGrid grid, SteadyState start, double tolerance) {
    SteadyState state = start;
    double allowed = LONGEST_STEP;
    while (true) {
      SteadyStrains step = state.stepUnderFixedLoads();
      double size = grid.size(step);
      if (size <= tolerance) {
        return Optional.of(state);
      }
      if (!(size <= allowed)) {
        return Optional.empty();
      }
      state = state.plus(1, step);
      allowed = FAST * size;
    }
  }

  private static SteadyState byStages(SteadyGrid grid, SteadyState undeflected, double tolerance) {
    SteadyState state = undeflected;
    double reached = 0;
    double stride = 1;
    for (int stage = 0; stage < MOST_STAGES && stride > LEAST_STRIDE; stage++) {
      double share = Math.min(1, reached + stride);
      Optional<SteadyState> next = byNewton(grid, state.underShareOfLoad(share), tolerance);
      if (next.isEmpty()) {
        stride = (share - reached) / 4;
      } else if (share == 1) {
        return next.get();
      } else {
        state = next.get();
        reached = share;
        stride *= 2;
      }
    }
    throw Diagnoses.unstable();
  }

  private static Optional<SteadyState> byNewton(
      SteadyGrid grid, SteadyState start, double tolerance) {
    SteadyState state = start;
    Optional<ChainFactor> factor = factor(state);
    double last = Double.POSITIVE_INFINITY;
    for (int steps = 0; steps < MOST_STEPS && factor.isPresent(); steps++) {
      SteadyStrains step = state.step(factor.get());
      double size = grid.size(step);
      if (size <= tolerance) {
        return Optional.of(state);
      }
      if (size <= FAST * last) {
        state = state.plus(Math.min(1, LONGEST_STEP / size), step);
        last = Math.min(size, LONGEST_STEP);
      } else {
        factor = factor(state);
        last = Double.POSITIVE_INFINITY;
      }
    }
    return Optional.empty();
  }

  /** Empty if the state is far from stable. */
  private static Optional<ChainFactor> factor(SteadyState state) {
    BeamModel beam = state.whole();
    double speedSquared = beam.layout().spin().speedSquared();
    for (double shift = LEAST_SHIFT; shift < MOST_SHIFT; shift *= 4) {
      ChainFactor factor = new ChainFactor(beam.elements(), shift * speedSquared);
      if (factor.modesBelowShift() == 0) {
        // Only just definite, it would give a wild step.
        return Optional.of(
            shift == LEAST_SHIFT
                ? factor
                : new ChainFactor(beam.elements(), 2 * shift * speedSquared));
      }
    }
    return Optional.empty();
  }
}
