package io.github.bladedyn.core.dynamics.internal.whirl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.hipparchus.complex.Complex;

/**
 * New coordinates z, in which those of a turning rotor are x = L(ψ) z. Each column of L is a cosine
 * or a sine of a harmonic of the azimuth ψ, on one coordinate or on the same one of every blade.
 * The columns are orthonormal in the mean over a revolution, and dL/dψ = L D for a constant D.
 */
final class Waves {
  /** On each of some rows, cos(harmonic ψ + phase). */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Wave(int[] rows, int harmonic, double[] phases) {
    double height() {
      return Math.sqrt((harmonic == 0 ? 1.0 : 2.0) / rows.length);
    }
  }

  private final Symmetry symmetry;
  private final List<Wave> waves = new ArrayList<>();
  private int rows;

  /** Those of the blades, which have some numbers of coordinates, and stand first. */
  Waves(Symmetry symmetry, int[] sizes) {
    this.symmetry = symmetry;
    rows = IntStream.of(sizes).sum();
    int together = symmetry.repeats();
    int each = rows / together;
    for (int i = 0; i < each; i++) {
      int[] own = IntStream.iterate(i, row -> row + each).limit(together).toArray();
      IntStream.rangeClosed(0, symmetry.highest()).forEach(harmonic -> add(own, harmonic));
      if (together > 2 && together % 2 == 0) {
        waves.add(
            new Wave(own, 0, IntStream.range(0, together).mapToDouble(b -> b * Math.PI).toArray()));
      }
    }
  }

  /** Adds a teeter. Between equal blades it changes its sign in half a revolution. */
  void addTeeter() {
    addNext(symmetry.repeats() - 1, symmetry.highest());
  }

  /** Adds a coordinate of the shaft or the tower. */
  void addSupport() {
    addNext(0, symmetry.highestOfSupport());
  }

  private void addNext(int lowest, int highest) {
    for (int harmonic = lowest; harmonic <= highest; harmonic += symmetry.repeats()) {
      add(new int[] {rows}, harmonic);
    }
    rows++;
  }

  private void add(int[] own, int harmonic) {
    double[] phases =
        IntStream.range(0, own.length).mapToDouble(b -> harmonic * symmetry.lead(b)).toArray();
    waves.add(new Wave(own, harmonic, phases));
    if (harmonic > 0) {
      waves.add(
          new Wave(
              own, harmonic, Arrays.stream(phases).map(phase -> phase - Math.PI / 2).toArray()));
    }
  }

  /** The number of new coordinates. */
  int size() {
    return waves.size();
  }

  /** L at an azimuth. */
  SimpleMatrix at(double azimuth) {
    SimpleMatrix matrix = new SimpleMatrix(rows, size());
    for (int column = 0; column < size(); column++) {
      Wave wave = waves.get(column);
      for (int b = 0; b < wave.rows.length; b++) {
        matrix.set(
            wave.rows[b],
            column,
            wave.height() * Math.cos(wave.harmonic * azimuth + wave.phases[b]));
      }
    }
    return matrix;
  }

  /** Ω D, for a rotor speed Ω. Each sine stands after its cosine. */
  SimpleMatrix rates(double speed) {
    SimpleMatrix matrix = new SimpleMatrix(size(), size());
    for (int cosine = 0; cosine < size(); ) {
      int harmonic = waves.get(cosine).harmonic;
      if (harmonic > 0) {
        matrix.set(cosine, cosine + 1, harmonic * speed);
        matrix.set(cosine + 1, cosine, -harmonic * speed);
      }
      cosine += harmonic > 0 ? 2 : 1;
    }
    return matrix;
  }

  /**
   * The new coordinates of the motion x = u exp(i k ψ), by their indices. There are none if the
   * waves cannot hold it.
   *
   * @param amounts u, by the rows of x
   */
  Map<Integer, Complex> holding(Map<Integer, Complex> amounts, int k) {
    Map<Integer, Complex> parts = new LinkedHashMap<>();
    for (int column = 0; column < size(); column++) {
      Wave wave = waves.get(column);
      Complex sum = Complex.ZERO;
      for (int b = 0; b < wave.rows.length && wave.harmonic == Math.abs(k); b++) {
        Complex amount = amounts.get(wave.rows[b]);
        if (amount != null) {
          Complex mean =
              k == 0
                  ? new Complex(Math.cos(wave.phases[b]))
                  : turn(-Integer.signum(k) * wave.phases[b]).divide(2);
          sum = sum.add(amount.multiply(mean).multiply(wave.height()));
        }
      }
      if (Math.abs(sum.getReal()) + Math.abs(sum.getImaginary()) > 1e-9) {
        parts.put(column, sum);
      }
    }
    return parts;
  }

  /** exp(i angle). */
  static Complex turn(double angle) {
    return new Complex(Math.cos(angle), Math.sin(angle));
  }
}
