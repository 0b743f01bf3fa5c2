package io.github.bladedyn.rotor;

import io.github.bladedyn.airfoil.PolarBlend;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.load.Atmosphere;
import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The air as it would meet one blade element if there were no wake. Its two directions are across
 * the blade: normal to the surface that the element sweeps, and tangential to it.
 */
public final class ElementFlow implements Serializable {
  private static final long serialVersionUID = 1L;

  private final BladeElement element;
  private final double normalSpeed;
  private final double tangentialSpeed;
  private final double speed;
  private final double setting;
  private final double radius;
  private final double skewAngle;
  private final double leeward;
  private final Atmosphere atmosphere;
  private final PolarBlend polars;
  private final @Nullable Induction estimate;

  private ElementFlow(Builder given) {
    element = given.element;
    normalSpeed = Require.finite("normal speed", given.normalSpeed);
    tangentialSpeed = Require.finite("tangential speed", given.tangentialSpeed);
    speed = Math.sqrt(normalSpeed * normalSpeed + tangentialSpeed * tangentialSpeed);
    setting = Require.finite("setting angle", given.setting);
    radius = Require.nonNegative("radius", given.radius);
    skewAngle = Require.angle("skew angle", given.skewAngle, 90);
    leeward = Require.finite("leeward position", given.leeward);
    atmosphere = given.atmosphere;
    estimate = given.estimate;
    polars = element.polarsAt(reynolds());
  }

  /** Starts the flow at an element: no wind or motion, standard air, and no cone or pitch. */
  public static Builder at(BladeElement element) {
    return new Builder(element);
  }

  /** The element. */
  public BladeElement element() {
    return element;
  }

  /** The speed of the air through the swept surface, in m/s downwind. */
  public double normalSpeed() {
    return normalSpeed;
  }

  /** Its speed along that surface, in m/s toward the trailing edge: Ω r in axial wind. */
  public double tangentialSpeed() {
    return tangentialSpeed;
  }

  /** The angle from the swept surface to the chord, in rad: twist, pitch and elastic twist. */
  public double setting() {
    return setting;
  }

  /** The distance from the shaft's axis, m. */
  public double radius() {
    return radius;
  }

  /** The angle between the wind and the line of the shaft, from 0 to π/2. */
  public double skewAngle() {
    return skewAngle;
  }

  /** How far the element is toward the side to which the wake leans, in rotor radii. */
  public double leeward() {
    return leeward;
  }

  /** The air. */
  public Atmosphere atmosphere() {
    return atmosphere;
  }

  /**
   * The answer for a flow much like this one, as a moment before, from which a search may start.
   */
  public Optional<Induction> estimate() {
    return Optional.ofNullable(estimate);
  }

  /** The speed of the air across the element, m/s. */
  public double speed() {
    return speed;
  }

  /** The Reynolds number of that speed and the chord. */
  public double reynolds() {
    return speed() * element.station().chord() / atmosphere.kinematicViscosity();
  }

  /** The element's coefficients at that Reynolds number. */
  public PolarBlend polars() {
    return polars;
  }

  /** The share of the annulus that the blades fill, B c / 2π r. It is infinite on the axis. */
  public double solidity() {
    return element.bladeCount() * element.station().chord() / (2 * Math.PI * radius);
  }

  @Override
  public String toString() {
    return "ElementFlow[" + normalSpeed + " and " + tangentialSpeed + " m/s, " + element + "]";
  }

  /** Collects the values of a flow. It may be changed and built again. */
  public static final class Builder {
    private final BladeElement element;
    private double normalSpeed;
    private double tangentialSpeed;
    private double setting;
    private double radius;
    private double skewAngle;
    private double leeward;
    private Atmosphere atmosphere = Atmosphere.standard();
    private @Nullable Induction estimate;

    private Builder(BladeElement element) {
      this.element = element;
      setting = element.station().twist();
      radius = element.hubRadius() + element.station().span();
    }

    /** Sets {@link ElementFlow#normalSpeed()}. */
    public Builder normalSpeed(double speed) {
      normalSpeed = speed;
      return this;
    }

    /** Sets {@link ElementFlow#tangentialSpeed()}. */
    public Builder tangentialSpeed(double speed) {
      tangentialSpeed = speed;
      return this;
    }

    /** Sets {@link ElementFlow#setting()}. */
    public Builder setting(double angle) {
      setting = angle;
      return this;
    }

    /** Sets {@link ElementFlow#radius()}. */
    public Builder radius(double distance) {
      radius = distance;
      return this;
    }

    /** Sets {@link ElementFlow#skewAngle()}. */
    public Builder skewAngle(double angle) {
      skewAngle = angle;
      return this;
    }

    /** Sets {@link ElementFlow#leeward()}. */
    public Builder leeward(double radii) {
      leeward = radii;
      return this;
    }

    /** Sets {@link ElementFlow#atmosphere()}. */
    public Builder atmosphere(Atmosphere air) {
      atmosphere = Objects.requireNonNull(air, "atmosphere");
      return this;
    }

    /** Sets {@link ElementFlow#estimate()}. */
    public Builder estimate(Induction induction) {
      estimate = Objects.requireNonNull(induction, "induction");
      return this;
    }

    /** The flow. */
    public ElementFlow build() {
      return new ElementFlow(this);
    }
  }
}
