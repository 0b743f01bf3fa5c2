package io.github.bladedyn.aero.wind;

import io.github.bladedyn.ConvergenceException;
import io.github.bladedyn.internal.Lattice;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;

/**
 * Makes one period of turbulence on a square grid. At each frequency, the Cholesky factor of the
 * coherence mixes one random phase for each point, and a Fourier transform then gives the series.
 *
 * @param deviation of the downwind component, m/s
 * @param scale the length Λ, m
 */
record Veers(double mean, double deviation, double scale, int points, double spacing) {
  static final double PERIOD = 600;
  private static final int SAMPLES = 8192;
  static final double STEP = PERIOD / SAMPLES;

  private static final double[] LENGTHS = {8.1, 2.7, 0.66};
  private static final double[] DEVIATIONS = {1, 0.8, 0.5};

  /** One factor serves a band of frequencies, over which the coherence changes by under 0.01. */
  private static final double BAND = 1.05;

  /** Below this coherence, even neighbouring points are independent. */
  private static final double INCOHERENT = 1e-3;

  Lattice field(long seed, long block) {
    int count = points * points;
    float[] values = new float[3 * count * SAMPLES];
    for (int component = 0; component < 3; component++) {
      double[][][] spectra = phases(Seeds.stream(seed, component, block));
      if (component == 0) {
        cohere(spectra);
      }
      double[] amplitudes = amplitudes(component);
      for (int point = 0; point < count; point += 2) {
        int other = Math.min(point + 1, count - 1);
        double[][] series = transform(spectra, amplitudes, point, other);
        for (int step = 0; step < SAMPLES; step++) {
          values[3 * (step * count + place(other)) + component] = (float) series[1][step];
          values[3 * (step * count + place(point)) + component] = (float) series[0][step];
        }
      }
    }
    return new Lattice(points, points, values);
  }

  /** The real series of two points, as the real and imaginary parts of one transform. */
  private static double[][] transform(double[][][] spectra, double[] amplitudes, int a, int b) {
    double[][] series = new double[2][SAMPLES];
    for (int k = 1; k < amplitudes.length; k++) {
      double[] cos = spectra[0][k];
      double[] sin = spectra[1][k];
      double half = amplitudes[k] / 2;
      series[0][k] = half * (cos[a] - sin[b]);
      series[1][k] = half * (sin[a] + cos[b]);
      series[0][SAMPLES - k] = half * (cos[a] + sin[b]);
      series[1][SAMPLES - k] = half * (cos[b] - sin[a]);
    }
    FastFourierTransformer.transformInPlace(
        series, DftNormalization.STANDARD, TransformType.FORWARD);
    return series;
  }

  /**
   * The hub comes first, so that it takes nothing from other points and has its spectrum exactly.
   */
  private int place(int point) {
    int hub = points * points / 2;
    return point == 0 ? hub : point == hub ? 0 : point;
  }

  private double[] amplitudes(int component) {
    double time = LENGTHS[component] * scale / mean;
    double[] powers = new double[SAMPLES / 2];
    Arrays.setAll(powers, k -> k == 0 ? 0 : Math.pow(1 + 6 * time * k / PERIOD, -5.0 / 3));
    double total = Arrays.stream(powers).sum();
    return Arrays.stream(powers)
        .map(power -> DEVIATIONS[component] * deviation * Math.sqrt(2 * power / total))
        .toArray();
  }

  /** The cosines and the sines, for each frequency and point. */
  private double[][][] phases(SplittableRandom random) {
    double[][][] phases = new double[2][SAMPLES / 2][points * points];
    for (int k = 1; k < SAMPLES / 2; k++) {
      for (int point = 0; point < points * points; point++) {
        double phase = 2 * Math.PI * random.nextDouble();
        phases[0][k][point] = Math.cos(phase);
        phases[1][k][point] = Math.sin(phase);
      }
    }
    return phases;
  }

  private double decay(double harmonic) {
    return 12 * Math.hypot(harmonic / PERIOD / mean, 0.12 / (LENGTHS[0] * scale));
  }

  private void cohere(double[][][] spectra) {
    for (int first = 1; first < SAMPLES / 2 && Math.exp(-decay(first) * spacing) > INCOHERENT; ) {
      int end = Math.min(SAMPLES / 2, (int) (first * BAND) + 1);
      DMatrixRMaj factor = factor(decay((first + end - 1) / 2.0));
      for (double[][] part : spectra) {
        for (int k = first; k < end; k++) {
          part[k] = CommonOps_DDRM.mult(factor, new DMatrixRMaj(part[k]), null).data;
        }
      }
      first = end;
    }
  }

  private DMatrixRMaj factor(double decay) {
    int count = points * points;
    double[] byOffset = new double[count];
    Arrays.setAll(
        byOffset,
        offset ->
            Math.exp(
                -decay * spacing * Math.hypot(offset % points, Math.floorDiv(offset, points))));
    DMatrixRMaj coherence = new DMatrixRMaj(count, count);
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < count; j++) {
        int a = place(i);
        int b = place(j);
        coherence.set(
            i,
            j,
            byOffset[
                Math.abs(a % points - b % points) + points * Math.abs(a / points - b / points)]);
      }
    }
    CholeskyDecomposition_F64<DMatrixRMaj> cholesky = DecompositionFactory_DDRM.chol(count, true);
    if (!cholesky.decompose(coherence)) {
      throw new ConvergenceException("the coherence of the turbulence could not be factored");
    }
    return cholesky.getT(null);
  }
}
