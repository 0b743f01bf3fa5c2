package org.example.blades;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.github.bladedyn.modal.BladeFeature;
import io.github.bladedyn.modal.ModalSolver;
import io.github.bladedyn.testkit.ModalSolverContract;
import io.github.bladedyn.testkit.SeriesBeam;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class LegendreSolverTest extends ModalSolverContract {
  @Override
  protected ModalSolver solver() {
    return new LegendreSolver();
  }

  @Override
  protected Set<BladeFeature> features() {
    return Set.of(BladeFeature.ROTATION);
  }

  @Test
  void theProgramPrintsThePowerSeriesFrequencies() throws Exception {
    Map<String, double[]> rows = Launch.rows(LegendreSolver.class, 6);
    SeriesBeam exact = SeriesBeam.uniform().withEdgeStiffness(4).atRotorSpeed(6);
    for (int mode = 1; mode <= 3; mode++) {
      assertArrayEquals(
          new double[] {exact.flap(mode) / (2 * Math.PI)}, rows.get("flap " + mode), 1e-7);
      assertArrayEquals(
          new double[] {exact.edge(mode) / (2 * Math.PI)}, rows.get("edge " + mode), 1e-7);
    }
  }
}
