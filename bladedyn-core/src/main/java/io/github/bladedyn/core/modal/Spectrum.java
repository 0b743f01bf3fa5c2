package io.github.bladedyn.core.modal;

import io.github.bladedyn.ConvergenceException;
import io.github.bladedyn.core.internal.Diagnoses;
import io.github.bladedyn.internal.math.SmallMatrices;
import java.util.ArrayList;
import java.util.List;

/**
 * The lowest eigenpairs of a chain of elements, with a Sturm count to prove that none is missed.
 */
final class Spectrum {
  /** Eigenvalues this close, relatively, are one repeated root. */
  static final double REPEATED = 1e-7;

  /** An eigenvalue this small beside the shift and the squared rotor speed is a free motion. */
  private static final double ZERO = 1e-10;

  /** ω², and the unknowns of every element at unit modal mass. */
  @SuppressWarnings("ArrayRecordComponent") // Internal, and never compared.
  record Eigenpair(double value, double[][] unknowns) {}

  private final ChainFactor factor;
  private final double noise;
  private final List<Eigenpair> pairs = new ArrayList<>();

  private Spectrum(ChainFactor factor, double noise) {
    this.factor = factor;
    this.noise = noise;
  }

  /** At least {@code count} pairs: more if the last is a repeated root. */
  static Spectrum lowest(BeamModel beam, double shift, int count) {
    List<BeamElement> elements = beam.elements();
    ChainFactor factor = new ChainFactor(elements, shift);
    if (factor.modesBelowShift() > 0) {
      throw Diagnoses.unstable();
    }
    Lanczos lanczos = new Lanczos(factor::flexibility, factor.size());
    List<Lanczos.Pair> found = lanczos.found();
    int missing = count;
    int below = 0;
    while (missing > 0) {
      if (!lanczos.findMore(missing)) {
        throw new ConvergenceException(
            "only "
                + found.size()
                + " modes could be told apart; the blade's frequencies span too wide a range");
      }
      missing = count - found.size();
      if (missing <= 0) {
        double bound = found.get(count - 1).value() * (1 - 10 * REPEATED);
        below = (int) found.stream().filter(pair -> pair.value() > bound).count();
        missing = new ChainFactor(elements, shift - 1 / bound).modesBelowShift() - below;
      }
    }
    Spectrum spectrum = new Spectrum(factor, ZERO * (shift + beam.layout().spin().speedSquared()));
    found.subList(0, below).forEach(pair -> spectrum.add(pair, shift));
    return spectrum;
  }

  private void add(Lanczos.Pair pair, double shift) {
    double value = 1 / pair.value() - shift;
    if (value < -noise) {
      throw Diagnoses.unstable();
    }
    double[] y = new double[pair.vector().length];
    SmallMatrices.add(y, 1 / Math.sqrt(pair.value()), pair.vector());
    pairs.add(new Eigenpair(value > noise ? value : 0, factor.unknowns(y)));
  }

  List<Eigenpair> pairs() {
    return pairs;
  }

  double frequency(int index) {
    return Math.sqrt(pairs.get(index).value);
  }

  double highestFrequency() {
    return frequency(pairs.size() - 1);
  }

  /** Marks the elements of the mesh that keep some frequency from meeting a tolerance. */
  boolean[] coarseElements(double tolerance) {
    int count = pairs.get(0).unknowns.length - 1;
    boolean[] coarse = new boolean[count];
    double[] errors = new double[count];
    for (Eigenpair pair : pairs) {
      double allowed = tolerance * pair.value;
      double total = 0;
      double worst = 0;
      for (int e = 0; e < count; e++) {
        errors[e] = factor.energyOfHighestTerms(e + 1, pair.unknowns[e + 1]);
        total += errors[e];
        worst = Math.max(worst, errors[e]);
      }
      for (int e = 0; pair.value > 0 && total > allowed && e < count; e++) {
        coarse[e] |= errors[e] >= Math.min(worst, allowed / (2 * count));
      }
    }
    return coarse;
  }
}
