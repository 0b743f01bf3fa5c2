package io.github.bladedyn.aero.stability;

import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.control.Control;
import io.github.bladedyn.control.LookupTable;
import io.github.bladedyn.control.TorqueLaw;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.support.Driveline;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * How the generator answers small changes of its speed, in the stability of a whole rotor. No
 * controller's loop is closed.
 *
 * @param slope how its torque rises with its speed, both referred to the rotor's shaft, N·m·s/rad.
 *     An induction generator has a steep one.
 */
public record Generator(double slope) implements Serializable {
  /** It keeps its speed, or is braked, and the shaft twists against it. */
  public static final Generator HELD = new Generator(Double.POSITIVE_INFINITY);

  /** It keeps its torque, and its speed is free. */
  public static final Generator FREE = new Generator(0);

  /** A table of torque is an induction generator's if its speeds are within this ratio. */
  private static final double SLIPPING = 1.25;

  /** Checks the slope. */
  public Generator {
    Require.check(slope >= 0, "slope of the generator's torque", slope, "zero or more");
  }

  /**
   * The generator of the turbine in a file. An induction generator has the slope of the steepest
   * part of its curve. One with a controller or a variable speed is free, as is one that its
   * {@linkplain Driveline#hasFreeGenerator() driveline frees}. Any other is held.
   */
  public static Generator of(BladeDescription turbine) {
    Optional<TorqueLaw.Curve> law = turbine.controller().map(own -> own.torque().curve());
    if (law.isPresent()) {
      return law.get() instanceof TorqueLaw.Slip slip ? steepest(slip.torques()) : FREE;
    }
    Optional<Control> varying =
        turbine.control().filter(own -> own.leastSpeed() < own.greatestSpeed());
    boolean free =
        varying.isPresent()
            || turbine.unreadControl().isPresent()
            || turbine.support().driveline().filter(Driveline::hasFreeGenerator).isPresent();
    return varying
        .filter(own -> own.greatestSpeed() < SLIPPING * own.leastSpeed())
        .flatMap(Control::torqueTable)
        .map(Generator::steepest)
        .orElse(free ? FREE : HELD);
  }

  private static Generator steepest(LookupTable torques) {
    List<Double> speeds = torques.inputs();
    List<Double> values = torques.outputs();
    return new Generator(
        IntStream.range(1, speeds.size())
            .mapToDouble(
                i -> (values.get(i) - values.get(i - 1)) / (speeds.get(i) - speeds.get(i - 1)))
            .reduce(0, Math::max));
  }

  /** Such as "held at its speed". */
  @Override
  public String toString() {
    return equals(HELD)
        ? "held at its speed"
        : slope == 0
            ? "free, with a constant torque"
            : "slipping, with " + Decimals.rounded(slope, 3) + " N m s/rad at the rotor's shaft";
  }
}
