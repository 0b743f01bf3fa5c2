package io.github.bladedyn.core.dynamics.internal.stability;

import io.github.bladedyn.core.dynamics.internal.linear.ComplexMatrix;
import io.github.bladedyn.core.dynamics.internal.linear.Eigenmode;
import io.github.bladedyn.core.dynamics.internal.linear.LinearModel;
import io.github.bladedyn.modal.Mode;
import io.github.bladedyn.modal.ModeType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.hipparchus.complex.Complex;

/**
 * Finds the root of each of a blade's modes, among all those of its equations. A root is given to
 * the natural mode that takes most part in its shape, and counts for less the more it belongs to
 * the air's lags. The name at one speed therefore depends on no other speed.
 */
public final class RootNaming {
  /** A slower growth, as a fraction of critical damping, is within the error of the derivatives. */
  public static final double NEUTRAL = 1e-5;

  /** A damping below this fraction is rounding. */
  private static final double ROUNDING = 1e-8;

  /** A root below this share of the first natural frequency is a free swing. */
  private static final double ZERO = 1e-4;

  /** Roots are looked for up to this multiple of the highest natural frequency. */
  private static final double REACH = 1.3;

  /** The error in the damping ratio of a root before it is refined. */
  private static final double ROUGH = 1e-3;

  /** Roots that differ by under this share are the same. */
  private static final double SAME = 1e-6;

  /**
   * How much it counts that the air damps flap most. Near classical flutter two roots have almost
   * the same shape, and the well damped one continues the flap mode.
   */
  private static final double FLAP_IS_DAMPED = 1.5;

  /** What any name is worth, so that no chosen root is left without one. */
  private static final double NAMED = 10;

  /** A root with less merit is not a mode's own. */
  private static final double LEAST_MERIT = 0.01;

  /** If a mode has no vibration with this merit, it may be overdamped. */
  private static final double DOUBTFUL = 0.05;

  /**
   * A vibration with less of any natural mode is a higher one, which the static shapes only roughly
   * hold.
   */
  private static final double LEAST_SHARE = 0.25;

  private static final String HIGHER =
      "a mode above those that are listed may grow; ask for more modes";

  /** A root, with the share that each natural mode has in it. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Candidate(Complex root, Eigenmode eigenmode, double[] shares) {

    boolean grows() {
      return root.getReal() > NEUTRAL * root.norm();
    }
  }

  private final OperatingBlade blade;
  private final LinearModel model;
  private final List<Mode> modes;
  private final double least;
  private final List<Candidate> candidates = new ArrayList<>();

  /** The roots of the wanted modes, and any other that grows, from the lowest frequency. */
  public final List<NamedRoot> roots = new ArrayList<>();

  public final List<String> warnings = new ArrayList<>();

  public RootNaming(OperatingBlade blade) {
    this.blade = blade;
    model = blade.model;
    modes = blade.shapes.modes;
    least = ZERO * blade.shapes.firstFrequency;
    double top =
        REACH * blade.wanted.stream().mapToDouble(Mode::angularFrequency).max().orElseThrow();
    List<Complex> guesses = model.roots(REACH * highest());
    // The lags' many real roots and the higher vibrations are refined only if they are needed.
    Predicate<Complex> likely =
        root ->
            root.getReal() > ROUGH * root.norm()
                || root.norm() < least
                || (root.getImaginary() > 0 && root.getImaginary() <= top);
    refine(guesses.stream().filter(likely).toList());
    int[] chosen = assign(candidate -> candidate.root.getImaginary() > 0);
    if (isDoubtful(chosen)) {
      refine(guesses.stream().filter(likely.negate()).toList());
      chosen = assign(candidate -> true);
    }
    collect(chosen);
    roots.sort(
        Comparator.comparingDouble((NamedRoot one) -> one.root().getImaginary())
            .thenComparingInt(one -> modes.indexOf(one.name())));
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

  private void add(Eigenmode found) {
    Complex root = found.root();
    double size = root.norm();
    Candidate candidate =
        new Candidate(
            size < least
                ? Complex.ZERO
                : new Complex(
                    Math.abs(root.getReal()) < ROUNDING * size ? 0 : root.getReal(),
                    Math.abs(root.getImaginary()) < SAME * size ? 0 : root.getImaginary()),
            found,
            shares(found));
    boolean known =
        candidates.stream()
            .anyMatch(
                other ->
                    other.root.subtract(candidate.root).norm() <= 100 * SAME * size
                        && greatest(other) == greatest(candidate));
    if (!known && candidate.root.getImaginary() >= 0) {
      candidates.add(candidate);
    }
  }

  /**
   * The participation factors yᵢ (M x)ᵢ, as shares. With no air they are those of the kinetic
   * energy. In flutter they also count a twist that has little energy but makes the lift.
   * Divergence has its energy in strain, so there each mode counts by its stiffness.
   */
  private double[] shares(Eigenmode found) {
    Complex root = found.root();
    boolean diverges = root.getReal() > least && Math.abs(root.getImaginary()) < SAME * root.norm();
    ComplexMatrix momenta = found.amounts().after(model.mass());
    double[] parts = new double[diverges ? modes.size() : model.mass().getNumRows()];
    for (int i = 0; i < parts.length; i++) {
      double load =
          diverges
              ? found.amounts().get(i, 0).norm()
                  * Math.abs(model.mass().get(i, i))
                  * (Math.pow(modes.get(i).angularFrequency(), 2) + Math.pow(root.norm(), 2))
              : momenta.get(i, 0).norm();
      parts[i] = found.left().get(i, 0).norm() * load;
    }
    double total = Arrays.stream(parts).sum() + Double.MIN_NORMAL;
    return Arrays.stream(parts).limit(modes.size()).map(part -> part / total).toArray();
  }

  private int greatest(Candidate candidate) {
    return IntStream.range(0, modes.size())
        .reduce((a, b) -> candidate.shares[b] > candidate.shares[a] ? b : a)
        .orElseThrow();
  }

  /** How much a root is a mode's own. Of two alike, the one that dies more slowly matters more. */
  private double merit(int mode, int candidate) {
    if (candidate == Pairing.NONE) {
      return 0;
    }
    Candidate own = candidates.get(candidate);
    Complex root = own.root;
    double lasting =
        root.getImaginary() > 0
            ? root.getImaginary() / root.norm()
            : Math.atan(root.getReal() / blade.shapes.firstFrequency) / 20;
    return own.shares[mode] * Math.min(1, own.eigenmode.structural()) * (0.3 + 0.7 * lasting);
  }

  /** The candidate of each mode. The roots are chosen first, and their names after that. */
  private int[] assign(Predicate<Candidate> admitted) {
    int[] chosen =
        Pairing.of(
            modes.size(),
            candidates.size(),
            (mode, root) -> admitted.test(candidates.get(root)) ? merit(mode, root) : 0);
    int[] names =
        Pairing.of(
            modes.size(),
            modes.size(),
            (mode, other) ->
                merit(mode, chosen[other]) < LEAST_MERIT
                    ? 0
                    : NAMED + fit(mode, candidates.get(chosen[other])));
    return Arrays.stream(names)
        .map(other -> other == Pairing.NONE ? other : chosen[other])
        .toArray();
  }

  /** How well a mode's name fits a root. */
  private double fit(int mode, Candidate root) {
    double damping = root.root.getReal() == 0 ? 0 : -root.root.getReal() / root.root.norm();
    return root.shares[mode] + FLAP_IS_DAMPED * damping * modes.get(mode).share(ModeType.FLAP);
  }

  private boolean isDoubtful(int[] chosen) {
    return IntStream.range(0, chosen.length)
        .anyMatch(
            mode -> blade.wanted.contains(modes.get(mode)) && merit(mode, chosen[mode]) < DOUBTFUL);
  }

  private void collect(int[] chosen) {
    BitSet listed = new BitSet();
    for (int mode = 0; mode < chosen.length; mode++) {
      Mode name = modes.get(mode);
      boolean wanted = blade.wanted.contains(name);
      if (chosen[mode] >= 0 && merit(mode, chosen[mode]) >= LEAST_MERIT) {
        listed.set(chosen[mode]);
        Candidate own = candidates.get(chosen[mode]);
        if (wanted) {
          roots.add(named(name, own));
        } else if (own.grows()) {
          warnings.add(HIGHER);
        }
      } else if (wanted) {
        warnings.add(name.label() + " cannot be told from other motions, so it is not listed");
      }
    }
    // What grows among the wanted frequencies is listed, whatever its origin.
    double top = roots.stream().mapToDouble(one -> one.root().getImaginary()).max().orElse(0);
    for (int i = listed.nextClearBit(0); i < candidates.size(); i = listed.nextClearBit(i + 1)) {
      Candidate other = candidates.get(i);
      int most = greatest(other);
      if (other.grows()
          && (other.root.getImaginary() == 0
              || (other.root.getImaginary() < top && other.shares[most] > LEAST_SHARE))) {
        roots.add(named(modes.get(most), other));
      } else if (other.grows()) {
        warnings.add(HIGHER);
      }
    }
  }

  private NamedRoot named(Mode name, Candidate candidate) {
    Map<String, Double> shares = new LinkedHashMap<>();
    IntStream.range(0, modes.size())
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -candidate.shares[i]))
        .forEachOrdered(i -> shares.put(modes.get(i).label(), candidate.shares[i]));
    return new NamedRoot(name, candidate.root, shares, candidate.eigenmode);
  }
}
