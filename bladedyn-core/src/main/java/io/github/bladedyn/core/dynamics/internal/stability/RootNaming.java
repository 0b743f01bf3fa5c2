package io.github.bladedyn.core.dynamics.internal.stability;

import io.github.bladedyn.core.dynamics.internal.linear.ComplexMatrix;
import io.github.bladedyn.core.dynamics.internal.linear.Eigenmode;
import io.github.bladedyn.core.dynamics.internal.linear.LinearModel;
import io.github.bladedyn.core.internal.Diagnoses;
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

  /** The most error in the damping ratio of a root before it is refined. */
  private static final double ROUGH = 0.01;

  /** A root whose frequency is under this share of its size is most likely a lag's. */
  private static final double BARELY = 0.25;

  /** Roots that differ by under this share are the same. */
  private static final double SAME = 1e-6;

  /**
   * How much it counts that the air damps flap most. Near classical flutter two roots have almost
   * the same shape, and the well damped one continues the flap mode.
   */
  private static final double FLAP_IS_DAMPED = 1.5;

  /** A root is mainly of the structure, and not of the lags, if it has this share. */
  private static final double STRUCTURAL = 0.6;

  /** Such a vibration is always listed if it is damped by less than this. */
  private static final double LIGHT = 0.3;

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

    boolean isStructural() {
      return eigenmode.structural() > STRUCTURAL;
    }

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
    double watched = REACH * modes.stream().mapToDouble(Mode::angularFrequency).max().orElseThrow();
    List<Complex> guesses = model.roots(REACH * highest());
    // The lags' many real roots and the higher vibrations are refined only if they are needed.
    Predicate<Complex> likely =
        root ->
            root.getReal() > (root.norm() < watched ? -ROUGH : 0) * root.norm()
                || root.norm() < least
                || (root.getImaginary() > BARELY * root.norm() && root.getImaginary() <= top);
    refine(guesses.stream().filter(likely).toList());
    int[] chosen = assign(candidate -> candidate.root.getImaginary() > 0);
    if (isDoubtful(chosen)) {
      refine(guesses.stream().filter(likely.negate()).toList());
      chosen = assign(candidate -> true);
    }
    collect(chosen);
    roots.sort(
        Comparator.comparingDouble((NamedRoot one) -> one.root().getImaginary())
            .thenComparing(NamedRoot::type)
            .thenComparingInt(NamedRoot::order));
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
    double[] parts = new double[model.mass().getNumRows()];
    for (int i = 0; i < parts.length; i++) {
      double load =
          diverges
              ? found.amounts().get(i, 0).norm()
                  * (blade.shapes.chain.stiffness.get(i, i) * blade.units[i] * blade.units[i]
                      + Math.abs(model.mass().get(i, i)) * root.norm() * root.norm())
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
    for (boolean traded = true; traded; ) {
      traded = false;
      for (int a = 0; a < chosen.length; a++) {
        for (int b = 0; b < a; b++) {
          if (shouldTrade(a, chosen[a], b, chosen[b])) {
            int first = chosen[a];
            chosen[a] = chosen[b];
            chosen[b] = first;
            traded = true;
          }
        }
      }
    }
    return chosen;
  }

  /**
   * Whether two modes' roots, both of the structure and each with a part of the other mode, fit
   * better exchanged.
   */
  private boolean shouldTrade(int a, int ofA, int b, int ofB) {
    if (merit(a, ofB) < LEAST_MERIT || merit(b, ofA) < LEAST_MERIT) {
      return false;
    }
    Candidate first = candidates.get(ofA);
    Candidate second = candidates.get(ofB);
    return first.isStructural()
        && second.isStructural()
        && fit(a, second) + fit(b, first) > fit(a, first) + fit(b, second) + SAME;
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
        if (wanted || own.grows()) {
          roots.add(named(name, own));
        }
      } else if (wanted) {
        warnings.add(name.label() + " cannot be told from other motions, so it is not listed");
      }
    }
    // Among the wanted frequencies, no root is left out that grows or that is near to it.
    double top = roots.stream().mapToDouble(one -> one.root().getImaginary()).max().orElse(0);
    for (int i = listed.nextClearBit(0); i < candidates.size(); i = listed.nextClearBit(i + 1)) {
      Candidate other = candidates.get(i);
      int most = greatest(other);
      boolean light =
          other.isStructural()
              && blade.wanted.contains(modes.get(most))
              && -other.root.getReal() < LIGHT * other.root.norm();
      if (other.grows() && other.root.getImaginary() == 0) {
        roots.add(divergence(other));
      } else if ((other.grows() || light)
          && other.root.getImaginary() < top
          && other.shares[most] > LEAST_SHARE) {
        roots.add(named(modes.get(most), other));
      } else if (other.grows()) {
        warnings.add(HIGHER);
      }
    }
  }

  /** A blade with no polar inertia has no torsion mode, and its twist is in the static shapes. */
  private NamedRoot divergence(Candidate root) {
    double rest = 1 - Arrays.stream(root.shares).sum();
    boolean twists =
        !Diagnoses.isRigidInTorsion(blade.shapes.chain.blade)
            && modes.stream().noneMatch(mode -> mode.type() == ModeType.TORSION);
    return twists && rest > 0.5
        ? new NamedRoot(
            ModeType.TORSION, 1, root.root, Map.of(ModeType.TORSION + " 1", rest), root.eigenmode)
        : named(modes.get(greatest(root)), root);
  }

  private NamedRoot named(Mode name, Candidate candidate) {
    Map<String, Double> shares = new LinkedHashMap<>();
    IntStream.range(0, modes.size())
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -candidate.shares[i]))
        .forEachOrdered(i -> shares.put(modes.get(i).label(), candidate.shares[i]));
    return new NamedRoot(name.type(), name.order(), candidate.root, shares, candidate.eigenmode);
  }
}
