package io.github.bladedyn.core.modal;

import io.github.bladedyn.ConvergenceException;
import io.github.bladedyn.core.internal.Diagnoses;
import io.github.bladedyn.core.internal.RootSprings;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.modal.ModalSolver;
import io.github.bladedyn.modal.Modes;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The default {@link ModalSolver}: finite elements for the coupled flap, edge, torsion and
 * extension of a rotating, twisted blade, along its curved axis if it has prebend or sweep. It
 * solves
 *
 * <pre>
 * (K + K_Ω) x = ω² M x
 * </pre>
 *
 * <p>where K comes from each section's 6×6 compliance, M from its 6×6 mass, and K_Ω holds
 * centrifugal stiffening and softening and the propeller moment, after Houbolt and Brooks (NACA
 * Report 1346). The modes are undamped. Coriolis forces, gravity, warping restraint and the
 * stiffening of torsion by tension are left out.
 *
 * <p>Rotation puts steady bending moments and torque on a curved blade. Its modes hold their
 * stiffness, and the bending that relieves them. A straight blade is taken undeflected, and no root
 * turns on its hinge or springs. The result warns if that moves a frequency by more than about 2 %.
 *
 * <p>An element interpolates its internal loads, which stay smooth where the properties do not, so
 * a few elements serve a blade of any number of stations. The solver chooses them from the shortest
 * wave that is asked for, and divides them until its error estimate meets the tolerance.
 */
public final class FiniteElementModalSolver implements ModalSolver {
  private static final long serialVersionUID = 1L;

  private static final Logger LOG = LoggerFactory.getLogger(FiniteElementModalSolver.class);
  private static final int MOST_REFINEMENTS = 30;

  /** The shift, beside the highest ω². It admits a hinge, and bounds the range of the spectrum. */
  private static final double SHIFT = 1e-6;

  private final double tolerance;

  /** A solver with a tolerance of 1e-5. */
  public FiniteElementModalSolver() {
    this(1e-5);
  }

  private FiniteElementModalSolver(double tolerance) {
    this.tolerance = tolerance;
  }

  /**
   * A solver with another tolerance, from 1e-9 to 1e-2, on the estimated relative error of each
   * frequency. The estimate comes from the energy in the elements' highest terms. The true error is
   * as a rule far smaller, but can reach a few times the tolerance on a very irregular blade.
   */
  public FiniteElementModalSolver withTolerance(double relativeError) {
    return new FiniteElementModalSolver(Require.between("tolerance", relativeError, 1e-9, 1e-2));
  }

  @Override
  public Modes solve(ModalProblem problem) {
    CentrifugalField spin = CentrifugalField.of(problem);
    return solve(problem, mesh -> new SteadyEffects(problem.blade(), spin, mesh, tolerance));
  }

  /** Divides the problem's beam until the modes of a model of it have converged. */
  Modes solve(ModalProblem problem, Function<ModalMesh, MeshedBeam> model) {
    Diagnoses.requireSeparableBending(problem.blade());
    WaveProfile profile = new WaveProfile(problem.blade());
    double estimate = profile.estimateFrequency(problem.count());
    double speed = problem.rotorSpeed();
    double shift = SHIFT * (estimate * estimate + speed * speed);

    ModalMesh mesh = ModalMesh.coarsest(profile, tolerance).resolving(estimate);
    for (int pass = 0; pass < MOST_REFINEMENTS; pass++) {
      MeshedBeam beam = model.apply(mesh);
      Spectrum spectrum = beam.lowest(shift, problem.count());
      double highest = spectrum.highestFrequency();
      LOG.debug("pass {}: {} elements reach {} rad/s", pass, mesh.size(), highest);
      boolean[] coarse = spectrum.coarseElements(tolerance);
      double suitedShift = SHIFT * (highest * highest + speed * speed);
      if (suitedShift > 0 && shift > 1000 * suitedShift) {
        // Heavy bodies or soft springs have put the modes far below the estimate.
        shift = suitedShift;
      } else if (suitedShift == 0
          && problem.count() > RootSprings.hinges(problem.blade().fittings().root())) {
        // So far below it that they were lost in rounding.
        shift *= SHIFT;
      } else if (!mesh.resolves(highest)) {
        mesh = mesh.resolving(highest);
      } else if (IntStream.range(0, coarse.length).anyMatch(element -> coarse[element])) {
        mesh = mesh.halving(coarse);
      } else {
        return beam.modes(spectrum, shift, problem.count());
      }
    }
    throw new ConvergenceException(
        "the frequencies did not converge to "
            + Decimals.brief(tolerance)
            + " on "
            + mesh.size()
            + " elements");
  }
}
