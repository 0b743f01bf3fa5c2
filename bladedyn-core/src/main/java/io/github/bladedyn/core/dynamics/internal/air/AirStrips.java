package io.github.bladedyn.core.dynamics.internal.air;

import io.github.bladedyn.core.dynamics.internal.motion.BodyMotion;
import io.github.bladedyn.core.dynamics.internal.motion.HubMotion;
import io.github.bladedyn.core.dynamics.internal.motion.Joint;
import io.github.bladedyn.core.dynamics.internal.motion.JointMotions;
import io.github.bladedyn.core.dynamics.internal.motion.PieceChain;
import io.github.bladedyn.core.dynamics.internal.motion.PieceLoads;
import io.github.bladedyn.core.dynamics.internal.motion.RigidPiece;
import io.github.bladedyn.core.dynamics.internal.system.AirUpdate;
import io.github.bladedyn.core.dynamics.internal.system.Bearing;
import io.github.bladedyn.core.dynamics.internal.system.Lags;
import io.github.bladedyn.core.dynamics.internal.system.State;
import io.github.bladedyn.core.internal.HubAxes;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.internal.Spans;
import io.github.bladedyn.internal.math.MutableVector;
import io.github.bladedyn.internal.math.MutableWrench;
import io.github.bladedyn.internal.math.Wrench;
import io.github.bladedyn.rotor.BladeElement;
import io.github.bladedyn.rotor.DynamicInflow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The air loads at all the nodes of one moving blade. */
public final class AirStrips implements PieceLoads {
  private final RotorWind wind;
  private final AirStrip[] strips;
  private final double[] spans;
  private final JointMotions seats;

  /** One for each node; empty if the wake has no lag. */
  private final List<LaggingWake> wakes = new ArrayList<>();

  /** For each node that has any, those of its wake and then those of its airfoil. */
  public final List<List<Lags>> lags = new ArrayList<>();

  private final MutableVector lee = new MutableVector();
  private final MutableVector lever = new MutableVector();

  public AirStrips(PieceChain chain, RotorWind wind) {
    this.wind = wind;
    spans = chain.nodes.stream().mapToDouble(node -> node.station().span()).toArray();
    strips = new AirStrip[spans.length];
    Arrays.setAll(strips, node -> new AirStrip(chain, node, wind));
    seats =
        new JointMotions(
            chain.size(), Stream.of(chain.seats).map(PieceChain.Seat::joint).toArray(Joint[]::new));
    for (AirStrip strip : strips) {
      List<Lags> own = new ArrayList<>();
      DynamicInflow delay = wind.problem.dynamicInflow().orElse(null);
      if (delay != null && wind.problem.hasAir()) {
        LaggingWake wake = new LaggingWake(delay, strip.air, strip.element, wind.problem.rotor());
        wakes.add(wake);
        own.add(wake.lags);
      }
      if (strip.unsteady != null) {
        own.add(strip.unsteady.lags);
      }
      own.removeIf(group -> group.values.length == 0);
      if (!own.isEmpty()) {
        lags.add(own);
      }
    }
  }

  /**
   * Takes up another blade's lags, and its wake, so that a polar with several solutions stays on
   * the same one.
   */
  public void continueFrom(AirStrips other) {
    for (int node = 0; node < strips.length; node++) {
      strips[node].air.continueFrom(other.strips[node].air);
    }
    for (int i = 0; i < lags.size(); i++) {
      for (int j = 0; j < lags.get(i).size(); j++) {
        lags.get(i).get(j).continueFrom(other.lags.get(i).get(j));
      }
    }
  }

  /** Takes the airfoils of other elements at the same nodes, from the next wake on. */
  void takeAirfoils(List<BladeElement> others) {
    for (int node = 0; node < strips.length; node++) {
      strips[node].takeAirfoils(others.get(node));
    }
  }

  /** Each stage has a loop of its own, so that the processor works on several nodes at once. */
  public void update(HubMotion hub, BodyMotion[] movements, State state, AirUpdate update) {
    if (update == AirUpdate.VACUUM || !wind.problem.hasAir()) {
      for (AirStrip strip : strips) {
        strip.wrench.clear();
      }
      return;
    }
    if (wind.unsteady().isEmpty()) {
      seats.place(state.amounts());
    } else {
      seats.move(state);
    }
    for (int node = 0; node < strips.length; node++) {
      strips[node].move(movements[strips[node].piece], seats, node, hub);
    }
    if (update != AirUpdate.LOADS) {
      RotorWind.Disc disc = wind.disc(hub);
      lee.set(disc.lee()).turnBack(hub.toGround);
      for (AirStrip strip : strips) {
        strip.meetWind(wind, hub, disc.skew(), lee);
      }
    }
    HubAxes axes = flowAxes(hub);
    for (AirStrip strip : strips) {
      strip.findFlow(axes);
    }
    if (update == AirUpdate.WAKE) {
      for (AirStrip strip : strips) {
        strip.findWake(!wakes.isEmpty());
      }
      if (!wakes.isEmpty()) {
        LaggingWake.drive(wakes, wind.disc(hub).axial());
      }
    }
    for (LaggingWake wake : wakes) {
      wake.act();
    }
    for (AirStrip strip : strips) {
      strip.findLoad(hub);
    }
  }

  /**
   * The wake lies along the shaft, but AeroDyn's axes tilt with a teetering hub. With δ3, a part of
   * the blade's own speed then counts as wind through the rotor.
   */
  private HubAxes flowAxes(HubMotion hub) {
    DynamicProblem problem = wind.problem;
    return problem.inflow().followsSweep() || problem.support().teeter().isEmpty()
        ? hub.axes
        : HubAxes.of(problem.rotor().cone(), hub.mount.at(Bearing.Role.PITCH).angle().value());
  }

  /** Refuses a state that is kept, if it is outside a polar. */
  public void requireWithinPolars(Supplier<String> when) {
    for (AirStrip strip : strips) {
      strip.requireWithinPolars(when);
    }
  }

  @Override
  public void addLoad(RigidPiece piece, BodyMotion movement, MutableWrench sum) {
    for (RigidPiece.Share share : piece.shares) {
      MutableWrench load = strips[share.node()].wrench;
      sum.force.add(share.length(), load.force);
      sum.moment
          .add(share.length(), load.moment)
          .addCross(1, movement.turn(lever.set(share.lever())), load.force);
    }
  }

  /** The load per length at a node, about the reference axis. */
  public Wrench loadAt(int node) {
    return strips[node].wrench.get();
  }

  /** The force per length at a span that is normal to the swept surface. */
  public double normalForce(double span) {
    return along(span, strip -> strip.air.normalPart(strip.wrench.force));
  }

  /** The force per length at a span that drives the rotor. */
  public double drivingForce(double span) {
    return along(span, strip -> strip.air.drivingPart(strip.wrench.force));
  }

  private double along(double span, ToDoubleFunction<AirStrip> value) {
    return Spans.amongNodes(spans, span, node -> value.applyAsDouble(strips[node]));
  }

  /** The angle of attack at the loaded node that is nearest to a span; 0 if there is none. */
  public double angleNear(double span) {
    return Stream.of(strips)
        .filter(AirStrip::isLoaded)
        .min(Comparator.comparingDouble(strip -> Math.abs(strip.element.station().span() - span)))
        .map(strip -> strip.air.trialLoad().angleOfAttack())
        .orElse(0.0);
  }
}
