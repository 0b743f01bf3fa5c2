package io.github.bladedyn.core.dynamics;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.core.internal.Matrix3;
import io.github.bladedyn.core.internal.Pose;
import io.github.bladedyn.core.internal.SweptAxes;
import io.github.bladedyn.core.internal.Vec;
import io.github.bladedyn.core.internal.Wrench;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.load.Atmosphere;
import io.github.bladedyn.rotor.BladeElement;
import io.github.bladedyn.rotor.ElementFlow;
import io.github.bladedyn.rotor.ElementLoad;
import io.github.bladedyn.rotor.Induction;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The air loads at the nodes of one moving blade, from its static polars. They also have
 * thin-airfoil theory's damping of elastic twist, a moment of −(π/8) ρ W c³ times its rate.
 */
final class AirStrips {
  /** How much of the air's side is found anew. */
  enum Update {
    /** The wind, the wake and the loads. */
    WAKE,
    /** The loads, in the wind and wake that were last found. */
    LOADS,
    /** Nothing: there are no air loads. */
    VACUUM
  }

  /** One node, with what was last found there. */
  private static final class Strip {
    final BladeElement element;
    final Chain.Seat seat;
    final Pose pose;
    final Vec lever;
    final ElementFlow.Builder builder;
    final boolean hasShortPolar;
    Vec wind = Vec.ZERO;
    @Nullable Induction induction;
    @Nullable ElementFlow flow;

    /** None where the air moves with the blade, as it does at the tip. */
    @Nullable ElementLoad load;

    Strip(Chain chain, int node, Atmosphere air) {
      element = chain.nodes.get(node);
      seat = chain.seats[node];
      pose = Pose.of(element);
      lever = pose.centre().minus(chain.pieces[seat.piece()].origin).minus(seat.joint().reach);
      builder = ElementFlow.at(element).atmosphere(air);
      hasShortPolar =
          element.station().airfoils().keySet().stream()
              .flatMap(airfoil -> airfoil.polars().stream())
              .anyMatch(polar -> !polar.isComplete());
    }
  }

  private final Surroundings around;
  private final Strip[] strips;

  /** Per length, about the reference axis. */
  private final Wrench[] loads;

  AirStrips(Chain chain, Surroundings around) {
    this.around = around;
    strips = new Strip[chain.nodes.size()];
    Arrays.setAll(strips, node -> new Strip(chain, node, around.problem.point().atmosphere()));
    loads = new Wrench[strips.length];
    Arrays.fill(loads, Wrench.ZERO);
  }

  /**
   * Takes up another blade's wake, so that a polar with several solutions stays on the same one.
   */
  void continueFrom(AirStrips other) {
    for (int node = 0; node < strips.length; node++) {
      strips[node].induction = other.strips[node].induction;
    }
  }

  void update(Carrier carrier, Movement[] movements, double[] amounts, Update update) {
    if (update == Update.VACUUM || !around.problem.hasAir()) {
      Arrays.fill(loads, Wrench.ZERO);
      return;
    }
    Surroundings.Disc disc = update == Update.WAKE ? around.disc(carrier) : null;
    for (int node = 0; node < strips.length; node++) {
      Strip strip = strips[node];
      loads[node] =
          disc == null && strip.load == null
              ? Wrench.ZERO
              : load(strip, carrier, movements[strip.seat.piece()], amounts, disc);
    }
  }

  private Wrench load(
      Strip strip,
      Carrier carrier,
      Movement piece,
      double[] amounts,
      Surroundings.@Nullable Disc disc) {
    Vec rest = strip.seat.joint().turn(amounts);
    Vec spanwise = turned(piece, rest, strip.pose.spanwise());
    Vec arm = piece.attitude().times(strip.seat.joint().reach.plus(strip.lever));
    Vec position = piece.position().plus(arm);
    SweptAxes axes =
        SweptAxes.of(
            carrier.hub.shaft(),
            carrier.root.plus(position),
            spanwise,
            turned(piece, rest, strip.pose.chordwise()));
    if (disc != null) {
      strip.wind = around.wind(carrier, position);
      strip
          .builder
          .skewAngle(disc.skew())
          .leeward(carrier.toGround.back(disc.lee()).dot(carrier.root.plus(position)));
    }
    ElementLoad load = solve(strip, axes, strip.wind.minus(piece.velocityAt(arm)), disc != null);
    if (load == null) {
      return Wrench.ZERO;
    }
    double chord = strip.element.station().chord();
    double damping =
        Math.PI
            / 8
            * around.problem.point().atmosphere().density()
            * load.relativeSpeed()
            * chord
            * chord
            * chord;
    double moment =
        load.pitchingMoment() - damping * piece.spin().minus(carrier.base.spin()).dot(spanwise);
    Vec force = axes.force(load);
    return new Wrench(force, turned(piece, rest, strip.lever).cross(force).plus(moment, spanwise));
  }

  private static Vec turned(Movement piece, Vec rest, Vec vector) {
    return piece.attitude().times(vector.plus(rest.cross(vector)));
  }

  private @Nullable ElementLoad solve(Strip strip, SweptAxes axes, Vec air, boolean anew) {
    if (anew && strip.induction != null) {
      strip.builder.estimate(strip.induction);
    }
    ElementFlow flow =
        strip
            .builder
            .radius(axes.radius())
            .setting(axes.setting())
            .normalSpeed(air.dot(axes.normal()))
            .tangentialSpeed(air.dot(axes.aft()))
            .build();
    Induction induction =
        anew || strip.induction == null ? around.problem.inflow().solve(flow) : strip.induction;
    boolean still =
        anew
            && induction.axial() == flow.normalSpeed()
            && induction.tangential() == -flow.tangentialSpeed()
            && flow.speed() > 0;
    strip.flow = flow;
    strip.induction = induction;
    strip.load = still ? null : ElementLoad.trial(flow, induction);
    return strip.load;
  }

  /** Refuses a state that is kept, if it is outside a polar. */
  void requireWithinPolars(double time) {
    for (Strip strip : strips) {
      if (strip.hasShortPolar && strip.load != null && strip.flow != null) {
        try {
          var unused = ElementLoad.of(strip.flow, strip.load.induction());
        } catch (InvalidInputException e) {
          throw new InvalidInputException(
              e.field()
                  + " at "
                  + Decimals.rounded(strip.element.station().span(), 4)
                  + " m, at "
                  + Decimals.rounded(time, 5)
                  + " s",
              e.reason());
        }
      }
    }
  }

  /** The air load on a piece, about its origin. */
  Wrench on(Piece piece, Matrix3 attitude) {
    double[] sum = new double[6];
    for (Piece.Share share : piece.shares) {
      Wrench load = loads[share.node()];
      add(sum, 0, load.force().times(share.length()));
      add(
          sum,
          3,
          attitude.times(share.lever()).cross(load.force()).plus(share.length(), load.moment()));
    }
    return new Wrench(new Vec(sum[0], sum[1], sum[2]), new Vec(sum[3], sum[4], sum[5]));
  }

  private static void add(double[] sum, int first, Vec part) {
    sum[first] += part.x();
    sum[first + 1] += part.y();
    sum[first + 2] += part.z();
  }

  /** The force per length at a node. */
  Vec forceAt(int node) {
    return loads[node].force();
  }

  /** A value of the load at a span: linear between the nodes, and zero off the planform. */
  double along(double span, ToDoubleFunction<ElementLoad> value) {
    for (int node = 1; node < strips.length; node++) {
      double inner = strips[node - 1].element.station().span();
      double outer = strips[node].element.station().span();
      if (span >= inner && span <= outer && outer > inner) {
        double t = (span - inner) / (outer - inner);
        return (1 - t) * valueAt(node - 1, value) + t * valueAt(node, value);
      }
    }
    return 0;
  }

  private double valueAt(int node, ToDoubleFunction<ElementLoad> value) {
    ElementLoad load = strips[node].load;
    return load == null ? 0 : value.applyAsDouble(load);
  }

  /** The angle of attack at the loaded node that is nearest to a span; 0 if there is none. */
  double angleNear(double span) {
    return Stream.of(strips)
        .flatMap(strip -> Stream.ofNullable(strip.load))
        .min(Comparator.comparingDouble(load -> Math.abs(load.span() - span)))
        .map(ElementLoad::angleOfAttack)
        .orElse(0.0);
  }
}
