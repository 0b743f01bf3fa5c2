package io.github.bladedyn.aero.stability;

import io.github.bladedyn.Units;
import io.github.bladedyn.blade.BeamState;
import io.github.bladedyn.core.dynamics.internal.stability.ComplexShape;
import io.github.bladedyn.core.dynamics.internal.stability.NamedRoot;
import io.github.bladedyn.core.dynamics.internal.stability.RootNaming;
import io.github.bladedyn.core.dynamics.internal.whirl.RotorRoot;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.modal.ModeType;
import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * One mode of a blade about its steady state, as seen from the turning hub. With the eigenvalue s =
 * σ + i ω, the blade moves as e<sup>σt</sup> (real cos ωt − imaginary sin ωt).
 *
 * <p>A mode of a {@linkplain StabilitySolver#forRotor whole rotor} is seen from the ground instead,
 * and {@linkplain #hasShape() has no shape} along one span.
 */
public final class OperatingMode implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A natural mode with under this share takes no part worth naming. */
  private static final double NOTABLE = 0.02;

  private final String label;
  private final ModeType type;
  private final int order;
  private final double growthRate;
  private final double angularFrequency;
  private final LinkedHashMap<String, Double> parts = new LinkedHashMap<>();
  private final @Nullable ComplexShape shape;

  OperatingMode(NamedRoot named, ComplexShape shape) {
    this(
        named.type() + " " + named.order(),
        named.type(),
        named.order(),
        named.root(),
        named.shares(),
        shape);
  }

  OperatingMode(RotorRoot named) {
    this(named.label(), named.type(), named.order(), named.root(), named.shares(), null);
  }

  private OperatingMode(
      String label,
      ModeType type,
      int order,
      Complex root,
      Map<String, Double> shares,
      @Nullable ComplexShape shape) {
    this.label = label;
    this.type = type;
    this.order = order;
    growthRate = root.getReal();
    angularFrequency = root.getImaginary();
    parts.putAll(shares);
    parts.values().removeIf(share -> share < NOTABLE);
    this.shape = shape;
  }

  /**
   * The type of the natural mode that it is named for. A tower's fore-aft modes and the teeter are
   * flap, its side modes are edge, and the drivetrain is torsion.
   */
  public ModeType type() {
    return type;
  }

  /** That mode's rank among those of its type, from 1. */
  public int order() {
    return order;
  }

  /** Such as "edge 1", or for a whole rotor "edge 1 backward", "drivetrain" or "tower side 1". */
  public String label() {
    return label;
  }

  /**
   * Whether it has a shape along the span, as a mode of one blade has. If not, {@link #share},
   * {@link #realAt}, {@link #imaginaryAt} and {@link #airDampingAt} throw an {@link
   * IllegalStateException}.
   */
  public boolean hasShape() {
    return shape != null;
  }

  private ComplexShape shape() {
    if (shape == null) {
      throw new IllegalStateException(
          label + " is a mode of the whole rotor, and has no shape along one blade");
    }
    return shape;
  }

  /** The eigenvalue's real part σ, 1/s. The mode grows if it is positive. */
  public double growthRate() {
    return growthRate;
  }

  /** The eigenvalue's imaginary part ω, rad/s. It is 0 if the motion is no vibration. */
  public double angularFrequency() {
    return angularFrequency;
  }

  /** The damped frequency ω / 2π, Hz, at which the blade is seen to vibrate. */
  public double frequencyHz() {
    return angularFrequency / Units.HERTZ;
  }

  /** The undamped frequency |s| / 2π, Hz. */
  public double undampedFrequencyHz() {
    return Math.hypot(growthRate, angularFrequency) / Units.HERTZ;
  }

  /**
   * The fraction of critical damping, −σ / |s|. It is 1 for an overdamped mode, which is given by
   * its slower root, and −1 for divergence.
   */
  public double dampingRatio() {
    return growthRate == 0 ? 0 : -growthRate / Math.hypot(growthRate, angularFrequency);
  }

  /** Whether it grows, by more than the solver's error of 1e-5 in the damping ratio. */
  public boolean grows() {
    return dampingRatio() < -RootNaming.NEUTRAL;
  }

  /** The share of its kinetic energy, 0 to 1, that is in one kind of motion. */
  public double share(ModeType motion) {
    return shape().shares().getOrDefault(motion, 0.0);
  }

  /**
   * The natural modes that couple in it, by label, each with its share of the participation
   * factors. With no air that is its share of the kinetic energy. The greatest is first, and those
   * under 2 % are left out.
   */
  public Map<String, Double> coupledModes() {
    return Collections.unmodifiableMap(parts);
  }

  /**
   * The real part of its shape at a span, m. The shape has a modal mass of 1 kg·m², and its main
   * motion is real and positive at the tip. It is linear between 41 or more spans.
   */
  public BeamState realAt(double span) {
    return shape().real().at(span);
  }

  /** The imaginary part of that shape. */
  public BeamState imaginaryAt(double span) {
    return shape().imaginary().at(span);
  }

  /**
   * The damping ratio that the air gives it at a span, per metre of blade. Where that is negative,
   * as it can be in stall, the air feeds the mode. For a vibration, its integral is the air's part
   * of {@link #dampingRatio()}.
   */
  public double airDampingAt(double span) {
    return shape().airDampingAt(span);
  }

  @Override
  public String toString() {
    return label()
        + ": "
        + Decimals.rounded(frequencyHz(), 5)
        + " Hz, damped "
        + Decimals.rounded(100 * dampingRatio(), 4)
        + " %";
  }
}
