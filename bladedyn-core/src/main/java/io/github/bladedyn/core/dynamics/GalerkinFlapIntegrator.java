package io.github.bladedyn.core.dynamics;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.core.dynamics.internal.flap.FlapBasis;
import io.github.bladedyn.core.dynamics.internal.flap.PredictorCorrector;
import io.github.bladedyn.core.dynamics.internal.run.DynamicRun;
import io.github.bladedyn.core.dynamics.internal.turbine.BladeModel;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.dynamics.FlapIntegrator;
import io.github.bladedyn.dynamics.RunSummary;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.rotor.InflowModel;
import io.github.bladedyn.series.SampleSink;
import io.github.bladedyn.support.Support;
import io.github.bladedyn.support.TowerStructure;
import java.util.ArrayList;
import java.util.List;

/**
 * The model of the FLAP code: a blade that bends in one plane alone, in up to four polynomial
 * shapes, by Galerkin's method on its linearised equation (eq. 31). A hinge or spring in flap at
 * its root adds one rigid shape. Steps are by the modified Euler predictor-corrector, with
 * automatic control. The loads are found by summing the forces on the blade. It takes any {@link
 * InflowModel}; FLAP's own is {@code LinearMomentum}.
 */
public final class GalerkinFlapIntegrator implements FlapIntegrator {
  private static final long serialVersionUID = 1L;
  private static final int MOST_SHAPES = 4;

  private final int shapes;
  private final double step;

  /** The model with all four shapes. */
  public GalerkinFlapIntegrator() {
    this(MOST_SHAPES, 0);
  }

  private GalerkinFlapIntegrator(int shapes, double step) {
    this.shapes = shapes;
    this.step = step;
  }

  /** This model with a number of bending shapes, from 1 to 4. */
  public GalerkinFlapIntegrator withShapes(int count) {
    return new GalerkinFlapIntegrator(
        (int) Require.between("number of shapes", count, 1, MOST_SHAPES), step);
  }

  /** This model with a longest time step, s, and no control of its error. */
  public GalerkinFlapIntegrator withStep(double seconds) {
    return new GalerkinFlapIntegrator(shapes, Require.positive("time step", seconds));
  }

  @Override
  public RunSummary run(DynamicProblem problem, SampleSink sink) {

    if (problem.yawMotion().isFree()) {
      throw new InvalidInputException(
          "yaw motion", "must be prescribed in FLAP's model; the coupled model has free yaw");
    }
    if (problem.controller().isPresent() && problem.duration().isPresent()) {
      throw new InvalidInputException(
          "controller",
          "cannot be run in FLAP's model, whose speed is fixed; the coupled model runs it");
    }
    Support support = problem.support().withoutTeeter();
    Support rigid =
        support
            .towerStructure()
            .map(tower -> support.withTowerStructure(tower.withMotion(TowerStructure.Motion.RIGID)))
            .orElse(support);
    RunSummary summary =
        new DynamicRun(
                problem.recording(problem.channels()).withSupport(rigid),
                wind -> FlapBasis.model(wind, shapes),
                (system, precise) ->
                    new PredictorCorrector(system, BladeModel.highestFollowed(problem), step == 0),
                step)
            .to(sink);
    List<String> warnings = new ArrayList<>(summary.warnings());
    if (problem.features().contains(DynamicProblem.Feature.TEETER)) {
      warnings.add(
          "FLAP's model has a rigid hub, which does not teeter, so the flap moments can vary"
              + " several times too much; the coupled model teeters");
    }
    if (problem.features().contains(DynamicProblem.Feature.FLEXIBLE_TOWER)) {
      warnings.add("FLAP's model has a rigid tower; the coupled model lets it bend");
    }
    return summary.withWarnings(warnings);
  }

  @Override
  public String toString() {
    return "GalerkinFlapIntegrator[" + shapes + " shapes]";
  }
}
