package io.github.bladedyn.core.dynamics.internal.stability;

import io.github.bladedyn.core.dynamics.internal.linear.ComplexMatrix;
import io.github.bladedyn.core.dynamics.internal.linear.Eigenmode;
import io.github.bladedyn.core.dynamics.internal.linear.LinearModel;
import io.github.bladedyn.modal.Mode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.hipparchus.complex.Complex;

/** The roots of a blade's equations that may be its modes', each refined and with its shape. */
final class CandidateRoots {
  /** A damping below this fraction is rounding. */
  private static final double ROUNDING = 1e-8;

  /** A root below this share of the first natural frequency is a free swing. */
  private static final double ZERO = 1e-4;

  /** Roots are looked for up to this multiple of the highest natural frequency. */
  private static final double REACH = 1.3;

  /** The most error in the damping ratio of a root before it is refined. */
  private static final double ROUGH = 0.01;

  /** A root whose frequency is under this share of its size is most likely a lag's. */
  private static final double BARELY = 0.25;

  /** Roots that differ by under this share are the same. */
  private static final double SAME = 1e-6;

  /** A root is mainly of the structure, and not of the lags, if it has this share. */
  private static final double STRUCTURAL = 0.6;

  /** A root, with the share that each natural mode has in it. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Candidate(Complex root, Eigenmode eigenmode, double[] shares) {

    boolean isStructural() {
      return eigenmode.structural() > STRUCTURAL;
    }

    /** The natural mode with the greatest share. */
    int greatest() {
      return IntStream.range(0, shares.length)
          .reduce((a, b) -> shares[b] > shares[a] ? b : a)
          .orElseThrow();
    }

    boolean grows() {
      return root.getReal() > RootNaming.NEUTRAL * root.norm();
    }
  }

  final List<Candidate> found = new ArrayList<>();

  private final OperatingBlade blade;
  private final LinearModel model;
  private final List<Mode> modes;
  private final double least;

  /** The rough roots that have not been refined. */
  private final List<Complex> rest;

  /** Finds those that may grow, and the vibrations up to the wanted frequencies. */
  CandidateRoots(OperatingBlade blade) {
    this.blade = blade;
    model = blade.model;
    modes = blade.shapes.modes;
    least = ZERO * blade.shapes.firstFrequency;
    double top =
        REACH * blade.wanted.stream().mapToDouble(Mode::angularFrequency).max().orElseThrow();
    double watched = REACH * modes.stream().mapToDouble(Mode::angularFrequency).max().orElseThrow();
    List<Complex> guesses = model.roots(REACH * highest());
    // The lags' many real roots and the higher vibrations are refined only if they are needed.
    Predicate<Complex> likely =
        root ->
            root.getReal() > (root.norm() < watched ? -ROUGH : 0) * root.norm()
                || root.norm() < least
                || (root.getImaginary() > BARELY * root.norm() && root.getImaginary() <= top);
    refine(guesses.stream().filter(likely).toList());
    rest = guesses.stream().filter(likely.negate()).toList();
  }

  /** Finds the others too. */
  void findTheRest() {
    refine(rest);
  }

  /** Loads may have stiffened a mode far beyond its natural frequency. */
  private double highest() {
    return IntStream.range(0, modes.size())
        .mapToDouble(
            i ->
                Math.max(
                    modes.get(i).angularFrequency(),
                    Math.sqrt(Math.abs(model.stiffness().get(i, i) / model.mass().get(i, i)))))
        .max()
        .orElseThrow();
  }

  private void refine(List<Complex> guesses) {
    int size = model.mass().getNumRows();
    for (int first = 0, end; first < guesses.size(); first = end) {
      Complex guess = guesses.get(first);
      for (end = first + 1; end < guesses.size() && isSame(guess, guesses.get(end)); ) {
        end++;
      }
      Optional<Eigenmode> mixed = Eigenmode.near(model, guess, least, SimpleMatrix.ones(size, 1));
      if (end == first + 1 || mixed.isEmpty()) {
        mixed.ifPresent(this::add);
        continue;
      }
      // A repeated root may have any mix of its shapes. These are the purest.
      double[] shares = shares(mixed.get());
      IntStream.range(0, modes.size())
          .boxed()
          .sorted(Comparator.comparingDouble(i -> -shares[i]))
          .limit(end - first)
          .map(SimpleMatrix.identity(size)::getColumn)
          .forEachOrdered(pure -> Eigenmode.near(model, guess, least, pure).ifPresent(this::add));
    }
  }

  private boolean isSame(Complex a, Complex b) {
    return a.subtract(b).norm() <= SAME * a.norm() || Math.max(a.norm(), b.norm()) < least;
  }

  private void add(Eigenmode refined) {
    Complex root = refined.root();
    double size = root.norm();
    Candidate candidate =
        new Candidate(
            size < least
                ? Complex.ZERO
                : new Complex(
                    Math.abs(root.getReal()) < ROUNDING * size ? 0 : root.getReal(),
                    Math.abs(root.getImaginary()) < SAME * size ? 0 : root.getImaginary()),
            refined,
            shares(refined));
    boolean known =
        found.stream()
            .anyMatch(
                other ->
                    other.root.subtract(candidate.root).norm() <= 100 * SAME * size
                        && other.greatest() == candidate.greatest());
    if (!known && candidate.root.getImaginary() >= 0) {
      found.add(candidate);
    }
  }

  /**
   * The participation factors yᵢ (M x)ᵢ, as shares. With no air they are those of the kinetic
   * energy. In flutter they also count a twist that has little energy but makes the lift.
   * Divergence has its energy in strain, so there each mode counts by its stiffness.
   */
  private double[] shares(Eigenmode refined) {
    Complex root = refined.root();
    boolean diverges = root.getReal() > least && Math.abs(root.getImaginary()) < SAME * root.norm();
    ComplexMatrix momenta = refined.amounts().after(model.mass());
    double[] parts = new double[model.mass().getNumRows()];
    for (int i = 0; i < parts.length; i++) {
      double load =
          diverges
              ? refined.amounts().get(i, 0).norm()
                  * (blade.shapes.chain.stiffness.get(i, i) * blade.units[i] * blade.units[i]
                      + Math.abs(model.mass().get(i, i)) * root.norm() * root.norm())
              : momenta.get(i, 0).norm();
      parts[i] = refined.left().get(i, 0).norm() * load;
    }
    double total = Arrays.stream(parts).sum() + Double.MIN_NORMAL;
    return Arrays.stream(parts).limit(modes.size()).map(part -> part / total).toArray();
  }
}
