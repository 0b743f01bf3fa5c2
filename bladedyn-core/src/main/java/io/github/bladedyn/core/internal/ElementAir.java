package io.github.bladedyn.core.internal;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.airfoil.Coefficients;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.math.MutableVector;
import io.github.bladedyn.load.Atmosphere;
import io.github.bladedyn.rotor.BladeElement;
import io.github.bladedyn.rotor.ElementFlow;
import io.github.bladedyn.rotor.ElementLoad;
import io.github.bladedyn.rotor.Induction;
import io.github.bladedyn.rotor.InflowModel;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The air at one blade element: its flow, its wake and its load. Steady and moving blades both find
 * their air loads here, by these stages in turn. Each stage keeps what it found, so that later ones
 * can be repeated alone.
 */
public final class ElementAir {
  private final Atmosphere air;
  private BladeElement element;
  private final InflowModel inflow;
  private final SweptAxes axes;
  private ElementFlow.Builder builder;
  private @Nullable ElementFlow flow;
  private @Nullable Induction induction;
  private @Nullable Induction even;

  /** The wake that the loads take, which may lag behind the balanced one. */
  private Induction acting = Induction.NONE;

  private boolean stopped;

  public ElementAir(BladeElement element, Atmosphere air, InflowModel inflow) {
    this.element = element;
    this.air = air;
    this.inflow = inflow;
    axes = new SweptAxes(inflow);
    builder = ElementFlow.at(element).atmosphere(air);
  }

  /** Stands for another element from now on, whose place and flow are yet to be found. */
  public void become(BladeElement other) {
    element = other;
    builder = ElementFlow.at(other).atmosphere(air);
  }

  /** Puts the element at a position from the apex. All vectors are in the blade's axes. */
  public void place(
      HubAxes hub, MutableVector position, MutableVector spanwise, MutableVector chordwise) {
    axes.place(hub, position, spanwise, chordwise);
    builder.radius(axes.radius()).setting(axes.setting());
  }

  /** Puts it in a wake that is skewed by an angle, some rotor radii to leeward of the shaft. */
  public void skew(double angle, double leeward) {
    builder.skewAngle(angle).leeward(leeward);
  }

  /**
   * Has the next wake continue from that of an element, so that a polar with several solutions
   * stays on one.
   */
  public void continueFrom(ElementAir other) {
    induction = other.induction;
    even = other.even;
    if (induction != null) {
      acting = induction;
      builder.estimate(induction);
    }
  }

  /**
   * Finds the flow from the air's velocity past the element, and any rotor speed that this leaves
   * out.
   */
  public void meet(MutableVector past, double rotorSpeed) {
    flow =
        builder
            .normalSpeed(past.dot(axes.normal))
            .tangentialSpeed(past.dot(axes.aft) + rotorSpeed * axes.radius())
            .build();
  }

  /** Finds the wake of that flow, and tells whether any air is left to pass the element. */
  public boolean findWake() {
    return take(inflow.solve(Objects.requireNonNull(flow)));
  }

  /** The same, by way of the wake with no skew, which is kept too. */
  public boolean findWakeWithoutSkewFirst() {
    ElementFlow met = Objects.requireNonNull(flow);
    double skew = met.skewAngle();
    if (even != null) {
      builder.estimate(even);
    }
    even = inflow.solve(builder.skewAngle(0).build());
    builder.skewAngle(skew);
    return take(skew == 0 ? even : inflow.withSkew(met, even));
  }

  private boolean take(Induction found) {
    ElementFlow met = Objects.requireNonNull(flow);
    induction = found;
    acting = found;
    stopped = found.axial() == met.normalSpeed();
    return found.axial() != met.normalSpeed()
        || found.tangential() != -met.tangentialSpeed()
        || met.speed() == 0;
  }

  /** The wake that was last found, which is in balance with the load. */
  public Induction wake() {
    return Objects.requireNonNull(induction);
  }

  /** Whether that wake lets no air through. */
  public boolean stopsTheAir() {
    return stopped;
  }

  /** What that wake would be with no skew, if it was found that way. */
  public Induction wakeWithoutSkew() {
    return Objects.requireNonNull(even);
  }

  /** The free air's speed through the swept surface in the last flow, m/s. */
  public double normalSpeed() {
    return Objects.requireNonNull(flow).normalSpeed();
  }

  /** Has the loads take another wake, until the next is found. */
  public void actIn(Induction other) {
    acting = other;
  }

  /** The load in the last flow and wake, which may be outside the polars. */
  public ElementLoad trialLoad() {
    return ElementLoad.trial(Objects.requireNonNull(flow), acting);
  }

  /**
   * The same load in a state that is kept.
   *
   * @param when the time or operating point, for a message
   * @throws InvalidInputException if the angle of attack is outside a polar
   */
  public ElementLoad load(Supplier<String> when) {
    try {
      return ElementLoad.of(Objects.requireNonNull(flow), acting);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          e.field()
              + " at "
              + Decimals.rounded(element.station().span(), 4)
              + " m, at "
              + when.get(),
          e.reason());
    }
  }

  /** Writes a load's force per length as a vector. */
  public MutableVector force(ElementLoad load, MutableVector force) {
    return force.set(axes.normal).scale(load.normalForce()).add(-load.tangentialForce(), axes.aft);
  }

  /**
   * Adds the force per length of more lift and drag in the last flow and wake, and gives their
   * moment.
   */
  public double add(Coefficients more, MutableVector force) {
    ElementFlow met = Objects.requireNonNull(flow);
    double through = met.normalSpeed() - acting.axial();
    double along = met.tangentialSpeed() + acting.tangential();
    double speed = Math.sqrt(through * through + along * along);
    double chord = element.station().chord();
    double scale = met.atmosphere().density() / 2 * speed * chord;
    force
        .add(scale * (more.lift() * along + more.drag() * through), axes.normal)
        .add(scale * (more.drag() * along - more.lift() * through), axes.aft);
    return scale * speed * chord * more.moment();
  }

  /** The part of a force that is normal to the swept surface. */
  public double normalPart(MutableVector force) {
    return force.dot(axes.normal) / axes.normal.dot(axes.normal);
  }

  /** The part that drives the rotor. */
  public double drivingPart(MutableVector force) {
    return -force.dot(axes.aft) / axes.aft.dot(axes.aft);
  }
}
