package io.github.bladedyn.core.dynamics.internal.marching;

import io.github.bladedyn.internal.math.Angles;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * The inverse of a step's matrix, as it is known so far. If that matrix turns with the system's
 * phase, one is kept for each sector of a revolution, and it is linear between them.
 */
final class KnownInverses {
  private static final int SECTORS = 24;

  private final @Nullable DMatrixRMaj[] inverses = new DMatrixRMaj[SECTORS];
  private final double[] phases = new double[SECTORS];
  private final DMatrixRMaj blend = new DMatrixRMaj(0, 0);

  private static int sectorOf(double phase) {
    return Math.floorMod(Math.round(phase / (2 * Math.PI) * SECTORS), SECTORS);
  }

  /** The inverse at a phase, rad. If the phase never changes, what is learnt in it is kept. */
  @Nullable DMatrixRMaj at(double phase) {
    int sector = sectorOf(phase);
    DMatrixRMaj own = inverses[sector];
    double ahead = Angles.wrapped(phase - phases[sector]);
    int next = Math.floorMod(sector + (ahead > 0 ? 1 : -1), SECTORS);
    DMatrixRMaj other = inverses[next];
    double gap = Angles.wrapped(phases[next] - phases[sector]);
    if (own == null || other == null || ahead == 0 || !(Math.abs(ahead) <= Math.abs(gap))) {
      return own;
    }
    CommonOps_DDRM.add(1 - ahead / gap, own, ahead / gap, other, blend);
    return blend;
  }

  /** Keeps the inverse at a phase, or forgets the one there. */
  void put(double phase, @Nullable DMatrixRMaj inverse) {
    inverses[sectorOf(phase)] = inverse;
    phases[sectorOf(phase)] = phase;
  }
}
