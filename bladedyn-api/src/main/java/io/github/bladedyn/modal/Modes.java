package io.github.bladedyn.modal;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.internal.Require;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The lowest natural modes of a blade or a tower, in order of frequency. */
public final class Modes implements Iterable<Mode>, Serializable {
  private static final long serialVersionUID = 1L;

  private record Values(List<Mode> modes, List<String> warnings) implements Serializable {}

  private final Values values;

  private Modes(Values values) {
    this.values = values;
  }

  /** Starts a result. Solvers use it, so that all of them label modes in one way. */
  public static Builder builder() {
    return new Builder(false);
  }

  /** The same for a tower, whose flap modes are labelled "fore-aft", and its edge modes "side". */
  public static Builder towerBuilder() {
    return new Builder(true);
  }

  /** All the modes. */
  public List<Mode> all() {
    return values.modes;
  }

  @Override
  public Iterator<Mode> iterator() {
    return all().iterator();
  }

  /** The mode of a type and order (from 1), if it is among those found. */
  public Optional<Mode> find(ModeType type, int order) {
    return all().stream().filter(mode -> mode.type() == type && mode.order() == order).findFirst();
  }

  /** A flapwise mode, counted from 1. It must be among those found. */
  public Mode flap(int order) {
    return get(ModeType.FLAP, order);
  }

  /** An edgewise mode, counted from 1. It must be among those found. */
  public Mode edge(int order) {
    return get(ModeType.EDGE, order);
  }

  /** A torsional mode, counted from 1. It must be among those found. */
  public Mode torsion(int order) {
    return get(ModeType.TORSION, order);
  }

  /** An axial mode, counted from 1. It must be among those found. */
  public Mode axial(int order) {
    return get(ModeType.AXIAL, order);
  }

  private Mode get(ModeType type, int order) {
    return find(type, order)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    type + " " + order,
                    "is not among the modes found, "
                        + all().stream().map(Mode::label).toList()
                        + "; ask for more, and check that the blade is flexible in that way"));
  }

  /** What the solver ignored or assumed, and anything unusual in the modes. */
  public List<String> warnings() {
    return values.warnings;
  }

  @Override
  public String toString() {
    return all().toString();
  }

  /**
   * Collects modes in order of frequency, and labels each by the motion that has most of its
   * kinetic energy. Where two families mix, so that no motion has two thirds, the share that one
   * mode's label leaves over counts toward the next. Such a pair gets one label of each family, and
   * the modes above it keep their numbers.
   */
  public static final class Builder {
    private static final double CLEAR_SHARE = 2.0 / 3;

    private final List<Mode> modes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final Map<ModeType, Integer> counts = new EnumMap<>(ModeType.class);
    private final Map<ModeType, Double> leftOver = new EnumMap<>(ModeType.class);

    private final boolean ofTower;

    private Builder(boolean ofTower) {
      this.ofTower = ofTower;
    }

    /**
     * Adds the next mode.
     *
     * @param angularFrequency in rad/s, and no lower than the last one added
     * @param energies the kinetic energy of each kind of motion, to any scale
     * @param shape the mode shape
     */
    public Builder add(double angularFrequency, Map<ModeType, Double> energies, ModeShape shape) {
      double last = modes.isEmpty() ? 0 : modes.get(modes.size() - 1).angularFrequency();
      Require.nonNegative("angular frequency", angularFrequency);
      Require.check(
          angularFrequency >= last, "angular frequency", angularFrequency, "in rising order");
      double total = 0;
      for (double energy : energies.values()) {
        total += Require.nonNegative("kinetic energy", energy);
      }
      Require.positive("kinetic energy", total);
      EnumMap<ModeType, Double> shares = new EnumMap<>(ModeType.class);
      for (ModeType motion : ModeType.values()) {
        shares.put(motion, energies.getOrDefault(motion, 0.0) / total);
      }
      ModeType type = classify(shares);
      int order = counts.merge(type, 1, Integer::sum);
      modes.add(
          new Mode(type, order, angularFrequency, shares, Objects.requireNonNull(shape), ofTower));
      return this;
    }

    private ModeType classify(Map<ModeType, Double> shares) {
      ModeType main = largest(shares);
      if (shares.getOrDefault(main, 0.0) >= CLEAR_SHARE) {
        leftOver.clear();
        return main;
      }
      shares.forEach((motion, share) -> leftOver.merge(motion, share, Double::sum));
      ModeType type = largest(leftOver);
      leftOver.merge(type, -1.0, Double::sum);
      return type;
    }

    /** A plain loop: the JIT of JDK 17 stalls for seconds on Collections.max over an EnumMap. */
    private static ModeType largest(Map<ModeType, Double> values) {
      ModeType largest = ModeType.FLAP;
      for (ModeType motion : ModeType.values()) {
        if (values.getOrDefault(motion, 0.0) > values.getOrDefault(largest, 0.0)) {
          largest = motion;
        }
      }
      return largest;
    }

    /** Adds a warning: a sentence for the user. */
    public Builder warn(String warning) {
      warnings.add(warning);
      return this;
    }

    /** The result. */
    public Modes build() {
      return new Modes(new Values(List.copyOf(modes), List.copyOf(warnings)));
    }
  }
}
