package io.github.bladedyn.core.dynamics.internal.air;

import io.github.bladedyn.airfoil.UnsteadyAirfoil;
import io.github.bladedyn.core.dynamics.internal.motion.BodyMotion;
import io.github.bladedyn.core.dynamics.internal.motion.HubMotion;
import io.github.bladedyn.core.dynamics.internal.motion.JointMotions;
import io.github.bladedyn.core.dynamics.internal.motion.PieceChain;
import io.github.bladedyn.core.internal.ElementAir;
import io.github.bladedyn.core.internal.HubAxes;
import io.github.bladedyn.core.internal.Pose;
import io.github.bladedyn.internal.math.MutableVector;
import io.github.bladedyn.internal.math.MutableWrench;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.load.Atmosphere;
import io.github.bladedyn.rotor.BladeElement;
import io.github.bladedyn.rotor.ElementLoad;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The air at one node of a moving blade, with what was last found there. Beside its polars it has
 * thin-airfoil theory's damping of elastic twist, a moment of −(π/8) ρ W c³ times its rate, unless
 * its unsteady model holds that or is {@link UnsteadyAirfoil#none()}.
 */
final class AirStrip {
  /** A speed that is only rounding, m/s. */
  private static final double AT_REST = 1e-6;

  final BladeElement element;

  /** The piece that carries it. */
  final int piece;

  /** Per length, about the reference axis. */
  final MutableWrench wrench = new MutableWrench();

  /** From the origin of the piece to the aerodynamic centre, and from the reference axis to it. */
  private final Vector3 reach;

  private final Vector3 lever;

  /** From the origin of the piece to the reference axis. */
  private final Vector3 seat;

  private final Pose pose;
  private final double dampingPerSpeed;
  private boolean hasShortPolar;
  final ElementAir air;
  final @Nullable UnsteadyStrip unsteady;

  /** From the apex. */
  private final MutableVector position = new MutableVector();

  private final MutableVector velocity = new MutableVector();
  private final MutableVector spanwise = new MutableVector();
  private final MutableVector chordwise = new MutableVector();
  private final MutableVector arm = new MutableVector();

  private final MutableVector work = new MutableVector();
  private final MutableVector wind = new MutableVector();
  private double twistRate;

  /** False where the air moves with the blade, as it does at the tip. */
  private boolean loaded;

  AirStrip(PieceChain chain, int node, RotorWind around) {
    Atmosphere atmosphere = around.problem.point().atmosphere();
    element = chain.nodes.get(node);
    piece = chain.seats[node].piece();
    pose = Pose.of(element);
    reach = pose.centre().minus(chain.pieces[piece].origin);
    seat = chain.seats[node].joint().reach();
    lever = reach.minus(seat);
    unsteady =
        around.unsteady().isEmpty()
            ? null
            : new UnsteadyStrip(around.unsteady().get(node), element, atmosphere.density());
    dampingPerSpeed =
        around
                .problem
                .unsteadyAirfoil()
                .filter(model -> model.hasAddedMass() || model.equals(UnsteadyAirfoil.none()))
                .isPresent()
            ? 0
            : Math.PI / 8 * atmosphere.density() * Math.pow(element.station().chord(), 3);
    hasShortPolar = hasShortPolar(element);
    air = new ElementAir(element, atmosphere, around.problem.inflow());
  }

  private static boolean hasShortPolar(BladeElement element) {
    return element.station().airfoils().keySet().stream()
        .flatMap(airfoil -> airfoil.polars().stream())
        .anyMatch(polar -> !polar.isComplete());
  }

  /** Takes the airfoils of another element at its place. Its model of stall stays its own. */
  void takeAirfoils(BladeElement other) {
    hasShortPolar = hasShortPolar(other);
    air.become(other);
  }

  /** Moves with its piece, on which one of some joints turns it a little further. */
  void move(BodyMotion body, JointMotions seats, int node, HubMotion hub) {
    MutableVector rest = seats.turn(node, work);
    turn(body, rest, spanwise.set(pose.spanwise()));
    turn(body, rest, chordwise.set(pose.chordwise()));
    turn(body, rest, arm.set(lever));
    MutableVector offset = body.turn(work.set(reach));
    body.velocityAt(offset, velocity);
    position.set(hub.root).add(body.position).add(offset);
    twistRate = body.spin.dot(spanwise) - hub.base.spin.dot(spanwise);
    if (unsteady != null) {
      unsteady.section.follow(body, seat, seats, node);
    }
  }

  private static void turn(BodyMotion body, MutableVector rest, MutableVector vector) {
    body.turn(vector.addCross(1, rest, vector));
  }

  /** Takes the wind where it now is, and its place in a wake that leans toward a lee. */
  void meetWind(RotorWind around, HubMotion hub, double skew, MutableVector lee) {
    around.wind(hub, position, wind);
    air.skew(skew, lee.dot(position));
    air.continueFrom(air);
  }

  /** Finds the flow that the last wind and the present motion make. */
  void findFlow(HubAxes hub) {
    air.place(hub, position, spanwise, chordwise);
    air.meet(work.set(wind).add(-1, velocity), 0);
  }

  /** Finds the balanced wake. One that is to lag is needed with no skew too. */
  void findWake(boolean lags) {
    loaded = lags ? air.findWakeWithoutSkewFirst() : air.findWake();
  }

  void findLoad(HubMotion hub) {
    if (!loaded) {
      wrench.clear();
      if (unsteady != null) {
        unsteady.idle();
      }
      return;
    }
    ElementLoad load = air.trialLoad();
    double moment = load.pitchingMoment() - dampingPerSpeed * load.relativeSpeed() * twistRate;
    air.force(load, wrench.force);
    if (unsteady != null) {
      moment += air.add(unsteady.excess(load, spanwise), wrench.force);
    }
    wrench.moment.setCross(arm, wrench.force).add(moment, spanwise);
    if (unsteady != null && unsteady.model.hasAddedMass()) {
      unsteady.addInertia(hub.base, wrench);
    }
  }

  boolean isLoaded() {
    return loaded;
  }

  /** Refuses a state that is kept, if it is outside a polar. */
  void requireWithinPolars(Supplier<String> when) {
    // Air that all but rests on a node, as on the shaft in no wind, has no true angle.
    if (hasShortPolar && loaded && air.trialLoad().relativeSpeed() > AT_REST) {
      var unused = air.load(when);
    }
  }
}
