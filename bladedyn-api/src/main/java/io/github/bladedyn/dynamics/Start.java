package io.github.bladedyn.dynamics;

import io.github.bladedyn.internal.Lists;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.modal.ModeType;
import io.github.bladedyn.rotor.OperatingPoint;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The state of the blades at time 0. */
public final class Start implements Serializable {
  private static final long serialVersionUID = 1L;

  /**
   * A natural mode's shape, added to the state.
   *
   * @param order among the modes of its type, from 1
   * @param amount the motion of its type at the tip: m, or rad of twist
   */
  public record Pluck(ModeType type, int order, double amount) implements Serializable {
    /** Checks the values. */
    public Pluck {
      Objects.requireNonNull(type, "type");
      Require.between("order of the mode", order, 1, 20);
      amount = Require.finite("amount", amount);
    }
  }

  private record Values(
      boolean trimmed, List<Pluck> plucks, @Nullable Double azimuth, boolean given)
      implements Serializable {}

  private final Values values;

  private Start(boolean trimmed, List<Pluck> plucks, @Nullable Double azimuth, boolean given) {
    values = new Values(trimmed, plucks, azimuth, given);
  }

  /** The periodic motion in the wind of time 0, so that a run has no start-up to discard. */
  public static Start trimmed() {
    return new Start(true, List.of(), null, false);
  }

  /** Undeflected, and at rest in the hub. */
  public static Start undeflected() {
    return new Start(false, List.of(), null, false);
  }

  /** This start with every blade also displaced in a mode, by an amount at the tip (m or rad). */
  public Start plucked(ModeType type, int order, double amount) {
    return new Start(
        isTrimmed(),
        Lists.plus(plucks(), new Pluck(type, order, amount)),
        values.azimuth,
        values.given);
  }

  /** This start with blade 1 at an azimuth, rad. A parked rotor stays there. */
  public Start atAzimuth(double angle) {
    return new Start(isTrimmed(), plucks(), Require.angle("azimuth", angle, 360), values.given);
  }

  /**
   * This start at the speed and pitch of the operating point. Otherwise a controlled rotor that is
   * turning starts at those which its controller holds in the wind of time 0.
   */
  public Start atGivenSpeed() {
    return new Start(isTrimmed(), plucks(), values.azimuth, true);
  }

  /** Whether a controlled rotor starts at the speed and pitch of its operating point. */
  public boolean isAtGivenSpeed() {
    return values.given;
  }

  /** Whether the blades start in their periodic motion. */
  public boolean isTrimmed() {
    return values.trimmed;
  }

  /** The modes that are added. */
  public List<Pluck> plucks() {
    return values.plucks;
  }

  /** The azimuth of blade 1 that this start was given, rad, or 0. */
  public double azimuth() {
    return Objects.requireNonNullElse(values.azimuth, 0.0);
  }

  /** The azimuth at which blade 1 starts, rad: this start's if it was given one, or the point's. */
  public double azimuthAt(OperatingPoint point) {
    return Objects.requireNonNullElse(values.azimuth, point.azimuth());
  }

  @Override
  public String toString() {
    return values.toString().replaceFirst("Values", "Start");
  }
}
