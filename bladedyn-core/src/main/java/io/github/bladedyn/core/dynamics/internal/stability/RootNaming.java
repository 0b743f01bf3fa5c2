package io.github.bladedyn.core.dynamics.internal.stability;

import io.github.bladedyn.core.dynamics.internal.stability.CandidateRoots.Candidate;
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
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/**
 * Chooses the root of each of a blade's modes, among the {@link CandidateRoots}. A root is given to
 * the natural mode that takes most part in its shape, and counts for less the more it belongs to
 * the air's lags. The name at one speed therefore depends on no other speed.
 */
public final class RootNaming {
  /** A slower growth, as a fraction of critical damping, is within the error of the derivatives. */
  public static final double NEUTRAL = 1e-5;

  /**
   * How much it counts that the air damps flap most. Near classical flutter two roots have almost
   * the same shape, and the well damped one continues the flap mode.
   */
  private static final double FLAP_IS_DAMPED = 1.5;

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

  public static final String HIGHER =
      "a mode above those that are listed may grow; ask for more modes";

  private final OperatingBlade blade;
  private final List<Mode> modes;
  private final List<Candidate> candidates;

  /** The roots of the wanted modes, and any other that grows, from the lowest frequency. */
  public final List<NamedRoot> roots = new ArrayList<>();

  public final List<String> warnings = new ArrayList<>();

  public RootNaming(OperatingBlade blade) {
    this.blade = blade;
    modes = blade.shapes.modes;
    CandidateRoots search = new CandidateRoots(blade);
    candidates = search.found;
    int[] chosen = assign(candidate -> candidate.root().getImaginary() > 0);
    if (isDoubtful(chosen)) {
      search.findTheRest();
      chosen = assign(candidate -> true);
    }
    collect(chosen);
    roots.sort(
        Comparator.comparingDouble((NamedRoot one) -> one.root().getImaginary())
            .thenComparing(NamedRoot::type)
            .thenComparingInt(NamedRoot::order));
  }

  /** How much a root is a mode's own. Of two alike, the one that dies more slowly matters more. */
  private double merit(int mode, int candidate) {
    if (candidate == Pairing.NONE) {
      return 0;
    }
    Candidate own = candidates.get(candidate);
    Complex root = own.root();
    double lasting =
        root.getImaginary() > 0
            ? root.getImaginary() / root.norm()
            : Math.atan(root.getReal() / blade.shapes.firstFrequency) / 20;
    return own.shares()[mode] * Math.min(1, own.eigenmode().structural()) * (0.3 + 0.7 * lasting);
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
        && fit(a, second) + fit(b, first) > fit(a, first) + fit(b, second) + 1e-6;
  }

  /** How well a mode's name fits a root. */
  private double fit(int mode, Candidate root) {
    double damping = root.root().getReal() == 0 ? 0 : -root.root().getReal() / root.root().norm();
    return root.shares()[mode] + FLAP_IS_DAMPED * damping * modes.get(mode).share(ModeType.FLAP);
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
      int most = other.greatest();
      boolean light =
          other.isStructural()
              && blade.wanted.contains(modes.get(most))
              && -other.root().getReal() < LIGHT * other.root().norm();
      if (other.grows() && other.root().getImaginary() == 0) {
        roots.add(divergence(other));
      } else if ((other.grows() || light)
          && other.root().getImaginary() < top
          && other.shares()[most] > LEAST_SHARE) {
        roots.add(named(modes.get(most), other));
      } else if (other.grows()) {
        warnings.add(HIGHER);
      }
    }
  }

  /** A blade with no polar inertia has no torsion mode, and its twist is in the static shapes. */
  private NamedRoot divergence(Candidate root) {
    double rest = 1 - Arrays.stream(root.shares()).sum();
    boolean twists =
        !Diagnoses.isRigidInTorsion(blade.shapes.chain.blade)
            && modes.stream().noneMatch(mode -> mode.type() == ModeType.TORSION);
    return twists && rest > 0.5
        ? new NamedRoot(
            ModeType.TORSION,
            1,
            root.root(),
            Map.of(ModeType.TORSION + " 1", rest),
            root.eigenmode())
        : named(modes.get(root.greatest()), root);
  }

  private NamedRoot named(Mode name, Candidate candidate) {
    Map<String, Double> shares = new LinkedHashMap<>();
    IntStream.range(0, modes.size())
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -candidate.shares()[i]))
        .forEachOrdered(i -> shares.put(modes.get(i).label(), candidate.shares()[i]));
    return new NamedRoot(
        name.type(), name.order(), candidate.root(), shares, candidate.eigenmode());
  }
}
