package io.github.bladedyn.core.dynamics.internal.air;

import io.github.bladedyn.core.dynamics.internal.system.Lags;
import io.github.bladedyn.core.internal.ElementAir;
import io.github.bladedyn.rotor.BladeElement;
import io.github.bladedyn.rotor.DynamicInflow;
import io.github.bladedyn.rotor.Induction;
import io.github.bladedyn.rotor.Rotor;
import io.github.bladedyn.rotor.WakeFlow;
import java.util.List;

/** The wake at one node, as a {@link DynamicInflow} delays it. */
final class LaggingWake implements Lags.Law {
  /** The induction factor is a mean within this share of the radius around the ring. */
  private static final double BAND = 0.1;

  final Lags lags;
  private final DynamicInflow model;
  private final ElementAir air;
  private final double rotorRadius;
  private final double radius;

  /** The node's weight in the mean induction factor. */
  private final double weight;

  private Induction whole = Induction.NONE;
  private Induction even = Induction.NONE;
  private WakeFlow flow;

  /** Whether that flow has changed since the states were last solved. */
  private boolean isNew;

  LaggingWake(DynamicInflow model, ElementAir air, BladeElement element, Rotor rotor) {
    this.model = model;
    this.air = air;
    rotorRadius = rotor.sweptRadius();
    radius =
        (rotor.hubRadius() + element.station().span()) / (rotor.hubRadius() + rotor.bladeLength());
    double off = (radius - RotorWind.RING_RADIUS) / BAND;
    weight = element.width() * Math.pow(Math.max(0, 1 - off * off), 3);
    flow = new WakeFlow(even, radius, rotorRadius, 0, 0);
    lags = new Lags(model.stateCount(), this);
  }

  /**
   * Takes the balanced wakes that a blade's nodes have just found, in a mean wind along the shaft.
   */
  static void drive(List<LaggingWake> nodes, double wind) {
    double induced = 0;
    double free = 0;
    for (LaggingWake node : nodes) {
      node.whole = node.air.wake();
      node.even = node.air.wakeWithoutSkew();
      induced += node.weight * node.even.axial();
      free += node.weight * node.air.normalSpeed();
    }
    for (LaggingWake node : nodes) {
      node.flow =
          new WakeFlow(
              node.even, node.radius, node.rotorRadius, wind, free == 0 ? 0 : induced / free);
      node.isNew = true;
    }
  }

  /** Solves the states, and has the loads take their wake. */
  void act() {
    if (isNew || !lags.isSolvedAhead()) {
      lags.solve();
    }
    isNew = false;
    // Where the loss is total, at the very root and tip, there is no wake to lag.
    if (!air.stopsTheAir()) {
      Induction lagged = model.induction(flow, lags.values);
      air.actIn(
          new Induction(
              lagged.axial() + whole.axial() - even.axial(),
              lagged.tangential() + whole.tangential() - even.tangential()));
    }
  }

  @Override
  public void steady(double[] states) {
    model.steady(flow, states);
  }

  @Override
  public void rates(double[] states, double[] rates) {
    model.rates(flow, states, rates);
  }
}
