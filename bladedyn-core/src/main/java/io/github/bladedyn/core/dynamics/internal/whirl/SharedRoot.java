package io.github.bladedyn.core.dynamics.internal.whirl;

import io.github.bladedyn.core.dynamics.internal.linear.Eigensystem;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/**
 * A root of a turbine's equations, with the share that each of its {@link Patterns} has in it.
 * Those are shares of the participation factors, as for one blade.
 */
final class SharedRoot {
  /** A whirl has no clear direction if the blades' frequency is under this share of their root. */
  private static final double UNCLEAR = 0.02;

  private static final double NOTABLE = 0.01;

  final Complex value;

  /** By the index of each name. */
  final double[] shares;

  /** The share of the structure, against the air's lags. */
  final double structural;

  /** The mean of the harmonics at which it is seen from the ground. */
  final double centre;

  /** The share of the harmonics with which Hill's series ends. */
  final double outermost;

  /** The motion with the greatest share. */
  private final Patterns.Motion main;

  /**
   * The first with any share to speak of. It is the same in whatever mix of a repeated root's
   * shapes.
   */
  final Patterns.Motion first;

  /** That with the greatest among those of each name. */
  private final Map<Integer, Patterns.Motion> mains = new HashMap<>();

  private final double speed;

  /** For equations in some number of coordinates, at a rotor speed. */
  SharedRoot(Eigensystem.Root root, Patterns patterns, int size, double speed) {
    this.speed = speed;
    value = root.value();
    shares = new double[patterns.names.size()];
    double[] most = new double[shares.length];
    BitSet named = new BitSet();
    double[] parts =
        patterns.motions.stream()
            .mapToDouble(
                motion ->
                    participation(root, motion, 0).add(participation(root, motion, size)).norm())
            .toArray();
    double moment = 0;
    double outer = 0;
    for (int i = 0; i < parts.length; i++) {
      Patterns.Motion motion = patterns.motions.get(i);
      motion.vector().keySet().forEach(named::set);
      double part = parts[i];
      Complex own = shifted(motion.harmonic());
      double turn = own.getImaginary() / (UNCLEAR * own.norm() + Double.MIN_NORMAL);
      double positive = (1 + Math.max(-1, Math.min(1, turn))) / 2;
      count(motion.name(), motion, positive * part, most);
      count(motion.reversed(), motion, (1 - positive) * part, most);
      moment += part * motion.seen();
      outer += motion.outermost() ? part : 0;
    }
    double ofNames = Arrays.stream(shares).sum() + Double.MIN_NORMAL;
    double total = ofNames;
    Complex ofStructure = Complex.ZERO;
    for (int i = 0; i < size; i++) {
      Complex part = root.participation(i).add(root.participation(size + i));
      ofStructure = ofStructure.add(part);
      total += named.get(i) ? 0 : part.norm();
    }
    for (int name = 0; name < shares.length; name++) {
      shares[name] /= total;
    }
    structural =
        Math.min(
            1, ofStructure.norm() / (root.left().dot(root.right()).norm() + Double.MIN_NORMAL));
    centre = moment / ofNames;
    outermost = outer / ofNames;
    main = patterns.motions.get(firstWith(1, parts));
    first = patterns.motions.get(firstWith(NOTABLE, parts));
  }

  /** The first of some parts that has a share of the greatest. */
  private static int firstWith(double share, double[] parts) {
    double least = share * Arrays.stream(parts).max().orElse(0);
    return IntStream.range(0, parts.length).filter(i -> parts[i] >= least).findFirst().orElse(0);
  }

  private void count(int name, Patterns.Motion motion, double part, double[] most) {
    shares[name] += part;
    if (part > most[name]) {
      most[name] = part;
      mains.put(name, motion);
    }
  }

  /** That of a motion, in the amounts or in the rates, which start at an index. */
  private static Complex participation(Eigensystem.Root root, Patterns.Motion motion, int first) {
    Complex left = Complex.ZERO;
    Complex right = Complex.ZERO;
    for (Map.Entry<Integer, Complex> entry : motion.vector().entrySet()) {
      left = left.add(root.left().get(first + entry.getKey(), 0).multiply(entry.getValue()));
      right =
          right.add(
              root.right().get(first + entry.getKey(), 0).multiply(entry.getValue().conjugate()));
    }
    return left.multiply(right);
  }

  /** The root as one of its harmonics has it. */
  Complex shifted(int harmonic) {
    return new Complex(value.getReal(), value.getImaginary() + harmonic * speed);
  }

  /** As the part that a name is for has it. A blade has it in the turning frame. */
  Complex ownTo(int name) {
    return shifted(mains.getOrDefault(name, main).harmonic());
  }

  /** As that part's motion is seen from the ground. */
  Complex seenIn(int name) {
    return shifted(mains.getOrDefault(name, main).seen());
  }

  /** The name with the greatest share. */
  int greatest() {
    return IntStream.range(0, shares.length)
        .reduce((a, b) -> shares[b] > shares[a] ? b : a)
        .orElseThrow();
  }
}
