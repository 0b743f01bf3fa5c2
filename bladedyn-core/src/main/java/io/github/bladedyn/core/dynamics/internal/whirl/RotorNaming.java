package io.github.bladedyn.core.dynamics.internal.whirl;

import io.github.bladedyn.core.dynamics.internal.linear.ComplexMatrix;
import io.github.bladedyn.core.dynamics.internal.linear.Eigensystem;
import io.github.bladedyn.core.dynamics.internal.stability.Pairing;
import io.github.bladedyn.core.dynamics.internal.stability.RootNaming;
import io.github.bladedyn.core.dynamics.internal.system.AirUpdate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.hipparchus.complex.Complex;

/**
 * Finds the roots of a whole turbine, and gives each name the one in which its pattern takes most
 * part. A root counts for less the more it belongs to the air's lags, and the less it vibrates in
 * its part's own frame. The name at one speed therefore depends on no other speed.
 */
public final class RotorNaming {
  /** A damping below this fraction is rounding. */
  private static final double ROUNDING = 1e-8;

  /** A root below this share of the lowest natural frequency is a free swing. */
  private static final double ZERO = 1e-4;

  /**
   * Roots are found up to this multiple of the parts' highest frequency, since a shaft that gives
   * way raises a collective mode far above the blade's own.
   */
  private static final double REACH = 5;

  /** They are watched for growth up to this multiple. */
  private static final double WATCHED = 1.3;

  /** The merit of a root that is no vibration, beside that of an undamped one. */
  private static final double CREEPING = 0.05;

  /**
   * In ground resonance two roots have the same shares, and the blades' name takes the growing one.
   */
  private static final double BLADES_GROW = 1.1;

  /**
   * The shaft's twist is shared among several collective modes, and by custom the lowest is the
   * drivetrain's. So a root counts for more the lower it is, up to this factor.
   */
  private static final double SHAFT_IS_LOW = 1.5;

  private static final double LEAST_MERIT = 0.005;

  /**
   * A vibration with less of any name is a higher one, which the static shapes only roughly hold.
   */
  private static final double LEAST_SHARE = 0.2;

  /** With this share of the turning of a free rotor, a root is that rotor's own. */
  private static final double OF_SPEED = 0.75;

  /** Hill's series is too short for a root with this share in its last harmonics. */
  private static final double CUT_OFF = 0.1;

  /** How far the copies of a root may be from their places, in harmonics. */
  private static final double SLACK = 0.2;

  /** The roots of the wanted modes, and any other that grows, from the lowest frequency. */
  public final List<RotorRoot> roots = new ArrayList<>();

  public final List<String> warnings = new ArrayList<>();
  private final Patterns patterns;
  private final List<Patterns.Name> names;
  private final List<SharedRoot> candidates = new ArrayList<>();
  private final double speed;
  private final double usual;
  private final double watched;

  /** With a wake that is frozen, or else as its problem has it. */
  public RotorNaming(SteadyRotor rotor, boolean frozen) {
    FixedFrame frame = new FixedFrame(rotor, frozen ? AirUpdate.WIND : AirUpdate.WAKE);
    patterns = new Patterns(rotor, frame);
    names = patterns.names;
    speed = rotor.problem.point().rotorSpeed();
    usual = rotor.usualFrequency();
    double top =
        names.stream()
            .mapToDouble(Patterns.Name::frequency)
            .filter(own -> own < patterns.greatest)
            .max()
            .orElse(usual);
    double whirling = (rotor.symmetry.highest() + 1) * speed;
    watched = WATCHED * top + whirling;
    int size = frame.waves.size();
    Function<Eigensystem.Root, SharedRoot> shared =
        root -> new SharedRoot(root, patterns, size, speed);
    new Eigensystem(frame.model, usual, Math.min(REACH * top, patterns.greatest) + whirling)
            .roots(mixed -> inStates(shared.apply(mixed).first, mixed.right().real().getNumRows()))
            .stream()
            .map(shared)
            .filter(
                root ->
                    names.get(root.greatest()).kind() != Patterns.Kind.SPEED
                        || root.shares[root.greatest()] < OF_SPEED)
            .sorted(Comparator.comparingDouble(root -> Math.abs(root.centre)))
            .forEachOrdered(root -> admit(root, rotor.symmetry));
    collect(Pairing.of(names.size(), candidates.size(), this::merit));
    roots.sort(
        Comparator.comparingDouble((RotorRoot one) -> one.root().getImaginary())
            .thenComparing(RotorRoot::label));
  }

  private static ComplexMatrix inStates(Patterns.Motion motion, int count) {
    ComplexMatrix states =
        new ComplexMatrix(new SimpleMatrix(count, 1), new SimpleMatrix(count, 1));
    motion
        .vector()
        .forEach(
            (index, amount) -> {
              states.real().set(index, amount.getReal());
              states.imaginary().set(index, amount.getImaginary());
            });
    return states;
  }

  /**
   * Hill's series has each motion many times, at steps of the frequency with which the equations
   * repeat. The copy that is nearest to the middle of the series is the truest.
   */
  private void admit(SharedRoot root, Symmetry symmetry) {
    int step = symmetry.repeats();
    if (!symmetry.isCutOff()
        || (Math.abs(root.centre) < step / 2.0 + SLACK
            && candidates.stream()
                .noneMatch(
                    known -> isCopy(root, known, 1, step) || isCopy(root, known, -1, step)))) {
      candidates.add(root);
    }
  }

  /** Whether a root is a copy of another, or with a sign of −1 of its conjugate. */
  private boolean isCopy(SharedRoot root, SharedRoot known, int sign, int step) {
    double apart = root.centre - sign * known.centre;
    int harmonics = step * (int) Math.round(apart / step);
    Complex original = sign > 0 ? known.value : known.value.conjugate();
    double unlike =
        IntStream.range(0, names.size())
            .mapToDouble(name -> Math.abs(root.shares[name] - known.shares[name]))
            .sum();
    return harmonics != 0
        && Math.abs(apart - harmonics) < SLACK
        && unlike < SLACK
        && grows(root, root.greatest()) == grows(known, known.greatest())
        && root.shifted(harmonics).subtract(original).norm() < SLACK * SLACK * speed;
  }

  /** How much a root is a name's own. Of two alike, the one that dies more slowly matters more. */
  private double merit(int name, int candidate) {
    Patterns.Kind kind = names.get(name).kind();
    if (candidate == Pairing.NONE || kind == Patterns.Kind.SPEED) {
      return 0;
    }
    SharedRoot root = candidates.get(candidate);
    Complex own = root.ownTo(name);
    double lasting = own.norm() < ZERO * usual ? 1 : Math.abs(own.getImaginary()) / own.norm();
    double slow = 1 + Math.atan(own.getReal() / usual) / 20;
    return root.shares[name]
        * root.structural
        * (CREEPING * slow + lasting)
        * switch (kind) {
          case BLADES, DIFFERENTIAL -> grows(root, name) ? BLADES_GROW : 1;
          case SHAFT -> Math.min(SHAFT_IS_LOW, names.get(name).frequency() / own.norm());
          case SUPPORT, SPEED -> 1;
        };
  }

  private boolean grows(SharedRoot root, int name) {
    Complex seen = cleaned(root, name, root.seenIn(name));
    return seen.getReal() > RootNaming.NEUTRAL * seen.norm();
  }

  /**
   * A root as it is listed for a name: with a positive frequency, and without what is only
   * rounding.
   */
  private Complex cleaned(SharedRoot root, int name, Complex seen) {
    double size = seen.norm();
    boolean neutral =
        root.ownTo(name).norm() < ZERO * usual
            || Math.abs(seen.getReal()) < ROUNDING * Math.max(size, usual);
    return size < ZERO * usual
        ? Complex.ZERO
        : new Complex(
            neutral ? 0 : seen.getReal(),
            Math.abs(seen.getImaginary()) < ZERO * size ? 0 : Math.abs(seen.getImaginary()));
  }

  private void collect(int[] chosen) {
    BitSet taken = new BitSet();
    for (int name = 0; name < chosen.length; name++) {
      boolean wanted = names.get(name).wanted();
      if (merit(name, chosen[name]) >= LEAST_MERIT) {
        taken.set(chosen[name]);
        if (wanted || grows(candidates.get(chosen[name]), name)) {
          list(name, candidates.get(chosen[name]));
        }
      } else if (wanted) {
        warnings.add(
            names.get(name).label() + " cannot be told from other motions, so it is not listed");
      }
    }
    for (int i = taken.nextClearBit(0); i < candidates.size(); i = taken.nextClearBit(i + 1)) {
      SharedRoot other = candidates.get(i);
      int most = other.greatest();
      if (grows(other, most) && other.value.norm() < watched) {
        if (other.shares[most] > LEAST_SHARE || other.value.getImaginary() == 0) {
          list(most, other);
        } else {
          warnings.add(RootNaming.HIGHER);
        }
      }
    }
  }

  private void list(int index, SharedRoot root) {
    Patterns.Name name = names.get(index);
    Map<String, Double> shares = new LinkedHashMap<>();
    IntStream.range(0, names.size())
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -root.shares[i]))
        .forEachOrdered(i -> shares.put(names.get(i).label(), root.shares[i]));
    Complex seen = root.seenIn(index);
    BiConsumer<String, Complex> add =
        (label, value) ->
            roots.add(
                new RotorRoot(
                    label, name.type(), name.order(), cleaned(root, index, value), shares));
    if (name.kind() == Patterns.Kind.DIFFERENTIAL) {
      double own = Math.abs(seen.getImaginary());
      String mode = name.type() + " " + name.order();
      add.accept(mode + " backward", new Complex(seen.getReal(), own - speed));
      add.accept(mode + " forward", new Complex(seen.getReal(), own + speed));
    } else {
      add.accept(name.label(), seen);
    }
    if (root.outermost > CUT_OFF) {
      warnings.add(
          name.label()
              + " has much of its motion in the highest harmonics that are kept, so it is only"
              + " rough");
    }
  }
}
