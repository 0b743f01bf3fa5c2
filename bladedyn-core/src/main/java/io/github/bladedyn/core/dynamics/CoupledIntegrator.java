package io.github.bladedyn.core.dynamics;

import io.github.bladedyn.core.dynamics.internal.coupled.CoupledBasis;
import io.github.bladedyn.core.dynamics.internal.marching.NewmarkScheme;
import io.github.bladedyn.core.dynamics.internal.run.DynamicRun;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.dynamics.FlapIntegrator;
import io.github.bladedyn.dynamics.RunSummary;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.series.SampleSink;

/**
 * The default {@link FlapIntegrator}, after Flexdyne (PSE §6.7.3): coupled flap, edge and torsion
 * modes of each blade, with large deflection, Coriolis and centrifugal forces, and a nacelle that
 * is fixed, driven or free. It honours every feature of a problem, and solves
 *
 * <pre>  K q + C q̇ = Q(q, q̇, q̈, t)</pre>
 *
 * <p>where q are the amounts of the modes' strains, and Q is the work on each of them of the air,
 * the weight and the inertia of the deflected blade. Steps are implicit and of the second order.
 * Modes that are too high for the step are in static balance with their loads.
 *
 * <pre>{@code
 * PeriodicLoads loads = new CoupledIntegrator().periodic(DynamicProblem.of(blade, rotor, point, inflow));
 * double range = loads.range(Channel.root(BladeQuantity.FLAP_MOMENT));
 * }</pre>
 */
public final class CoupledIntegrator implements FlapIntegrator {
  private static final long serialVersionUID = 1L;
  private static final int MOST_MODES = 40;
  private static final double TOLERANCE = 2e-4;
  private static final double PRECISE = 1e-6;

  private final int modes;
  private final double step;

  /**
   * The model with the five lowest modes, and flap 2, edge 1 and torsion 1 if they are not far
   * above.
   */
  public CoupledIntegrator() {
    this(0, 0);
  }

  private CoupledIntegrator(int modes, double step) {
    this.modes = modes;
    this.step = step;
  }

  /**
   * This model with a number of the lowest modes, from 1 to 40. What they miss of the steady shape
   * is added.
   */
  public CoupledIntegrator withModes(int count) {
    return new CoupledIntegrator(
        (int) Require.between("number of modes", count, 1, MOST_MODES), step);
  }

  /** This model with a longest time step, s, in place of its own choice. */
  public CoupledIntegrator withStep(double seconds) {
    return new CoupledIntegrator(modes, Require.positive("time step", seconds));
  }

  @Override
  public RunSummary run(DynamicProblem problem, SampleSink sink) {

    DynamicRun.Method method =
        (system, precise) -> {
          NewmarkScheme scheme = new NewmarkScheme(system, precise ? PRECISE : TOLERANCE);
          // A run with no controller keeps the numbers of release 1.0.0.
          return precise || problem.controller().isEmpty() ? scheme : scheme.foreseeing();
        };
    return new DynamicRun(problem, wind -> new CoupledBasis(wind, modes).model(), method, step)
        .to(sink);
  }

  @Override
  public String toString() {
    return "CoupledIntegrator[" + (modes == 0 ? "the usual" : modes) + " modes]";
  }
}
