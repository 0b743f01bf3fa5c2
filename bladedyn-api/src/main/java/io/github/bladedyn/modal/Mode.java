package io.github.bladedyn.modal;

import io.github.bladedyn.Units;
import io.github.bladedyn.blade.BeamState;
import io.github.bladedyn.blade.Damping;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.section.SectionMatrix;
import java.io.Serializable;
import java.util.EnumMap;
import java.util.List;

/** One natural mode of a blade or a tower. */
public final class Mode implements Serializable {
  private static final long serialVersionUID = 1L;

  private final ModeType type;
  private final int order;
  private final double angularFrequency;
  private final EnumMap<ModeType, Double> shares;
  private final ModeShape shape;
  private final boolean ofTower;

  Mode(
      ModeType type,
      int order,
      double angularFrequency,
      EnumMap<ModeType, Double> shares,
      ModeShape shape,
      boolean ofTower) {
    this.type = type;
    this.order = order;
    this.angularFrequency = angularFrequency;
    this.shares = shares;
    this.shape = shape;
    this.ofTower = ofTower;
  }

  /** The kind of motion that the mode is named for. */
  public ModeType type() {
    return type;
  }

  /** Its rank among the modes of its type, from 1. */
  public int order() {
    return order;
  }

  /** The type and order, such as "flap 2". A tower's flap is "fore-aft", and its edge "side". */
  public String label() {
    boolean renamed = ofTower && (type == ModeType.FLAP || type == ModeType.EDGE);
    return (renamed ? (type == ModeType.FLAP ? "fore-aft" : "side") : type.toString())
        + " "
        + order;
  }

  /** The natural frequency, rad/s. */
  public double angularFrequency() {
    return angularFrequency;
  }

  /** The natural frequency, Hz. */
  public double frequencyHz() {
    return angularFrequency / Units.HERTZ;
  }

  /** The share of the mode's kinetic energy, 0 to 1, that is in one kind of motion. */
  public double share(ModeType motion) {
    return shares.getOrDefault(motion, 0.0);
  }

  /** The shape at a distance (m) from the root, as {@link ModeShape} defines it. */
  public BeamState at(double span) {
    return shape.at(span);
  }

  /**
   * This mode's fraction of critical damping. Proportional damping takes the coefficient of each
   * motion by its share of the mode, and is true to the other codes' meaning for a mode at rest.
   */
  public double dampingRatio(Damping damping) {
    if (!damping.isProportional()) {
      List<Double> ratios = type() == ModeType.EDGE ? damping.edge() : damping.flap();
      boolean bends = type() == ModeType.EDGE || type() == ModeType.FLAP;
      return ratios.get(bends ? Math.min(order(), ratios.size()) - 1 : 0);
    }
    List<Double> mu = damping.coefficients();
    return angularFrequency()
        / 2
        * (share(ModeType.FLAP) * mu.get(SectionMatrix.ABOUT_Y)
            + share(ModeType.EDGE) * mu.get(SectionMatrix.ABOUT_X)
            + share(ModeType.TORSION) * mu.get(SectionMatrix.ABOUT_Z)
            + share(ModeType.AXIAL) * mu.get(SectionMatrix.ALONG_Z));
  }

  @Override
  public String toString() {
    return label() + ": " + Decimals.brief(frequencyHz()) + " Hz";
  }
}
