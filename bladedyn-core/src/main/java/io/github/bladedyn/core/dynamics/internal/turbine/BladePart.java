package io.github.bladedyn.core.dynamics.internal.turbine;

import io.github.bladedyn.core.dynamics.internal.air.AirStrips;
import io.github.bladedyn.core.dynamics.internal.air.RotorWind;
import io.github.bladedyn.core.dynamics.internal.motion.BodyMotion;
import io.github.bladedyn.core.dynamics.internal.motion.HubMotion;
import io.github.bladedyn.core.dynamics.internal.motion.JointMotions;
import io.github.bladedyn.core.dynamics.internal.motion.PieceChain;
import io.github.bladedyn.core.dynamics.internal.motion.PieceLoads;
import io.github.bladedyn.core.dynamics.internal.motion.RigidPiece;
import io.github.bladedyn.core.dynamics.internal.system.AirUpdate;
import io.github.bladedyn.core.dynamics.internal.system.Lags;
import io.github.bladedyn.core.dynamics.internal.system.Mount;
import io.github.bladedyn.core.dynamics.internal.system.Part;
import io.github.bladedyn.core.dynamics.internal.tower.TowerPart;
import io.github.bladedyn.dynamics.RotorQuantity;
import io.github.bladedyn.internal.math.Matrix3;
import io.github.bladedyn.internal.math.MutableVector;
import io.github.bladedyn.internal.math.MutableWrench;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.internal.math.Wrench;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.ejml.simple.SimpleMatrix;
import org.jspecify.annotations.Nullable;

/**
 * One blade, as a part of the system. Its motion is traced from the root outward, and then its
 * loads are summed from the tip inward, which gives both the internal loads and the force on each
 * shape.
 */
public final class BladePart extends Part {
  /** A blade has diverged when its tip has turned further than this cosine, about 135°. */
  private static final double OVERTURNED = -0.7;

  public final PieceChain chain;
  public final RotorWind wind;
  public final AirStrips air;

  public final BodyMotion[] movements;

  /** The air loads, weight and inertia of each piece and all beyond it, about its origin. */
  private final MutableWrench[] loads;

  /** The work of those loads per amount of each shape. */
  final double[] forces;

  /** The angle by which it is ahead of its shaft's azimuth, rad. */
  public final double lead;

  private final JointMotions joints;
  private final MutableVector reach = new MutableVector();
  private final BladeEquation equation;

  private final double leastScale;
  private final boolean sways;
  private final DoubleFunction<Vector3> towerShift;
  private PieceLoads applied;
  private @Nullable HubMotion hub;

  BladePart(BladeStructure structure, RotorWind wind, double lead, @Nullable TowerPart tower) {
    super(structure.coordinates());
    this.wind = wind;
    this.lead = lead;
    towerShift = tower == null ? height -> Vector3.ZERO : tower::shiftAt;
    sways = tower != null && !tower.coordinates.isEmpty();
    chain = structure.chain();
    equation = structure.equation();
    air = new AirStrips(chain, wind);
    applied = air;
    movements = new BodyMotion[chain.pieces.length];
    Arrays.setAll(movements, k -> new BodyMotion());
    loads = new MutableWrench[chain.pieces.length];
    Arrays.setAll(loads, k -> new MutableWrench());
    joints = new JointMotions(chain.size(), chain.joints);
    forces = new double[chain.size()];
    // Round-off in the centrifugal force moves a blade that has no other load.
    leastScale =
        1e-100
            + 1e-6
                * Math.sqrt(coordinates.get(0).mass() * chain.pieces[chain.pieces.length / 2].mass)
                * Math.pow(wind.problem.point().rotorSpeed(), 2)
                * chain.blade.length();
  }

  /** Puts these loads on it, where it had the air's. */
  public void carry(PieceLoads loads) {
    applied = loads;
  }

  /** The hub, as the blade last saw it. */
  public HubMotion hub() {
    return Objects.requireNonNull(hub);
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // A bearing keeps its mount until it moves.
  public Mount move(Mount base, double time, AirUpdate update) {
    if (hub == null || base != hub.mount || time != hub.time) {
      hub = new HubMotion(base, time, lead, wind.problem.rotor().hubRadius(), towerShift);
    }
    joints.move(state);
    for (int k = 0; k < movements.length; k++) {
      movements[k].follow(before(k), chain.joints[k].reach(), joints, k);
    }
    air.update(hub(), movements, state, update);
    return base;
  }

  @Override
  public Wrench balance(Wrench carried) {
    for (int k = movements.length - 1; k >= 0; k--) {
      sumLoads(k, chain.pieces[k], loads[k]);
      joints.carry(k, before(k), loads[k]);
    }
    joints.work(forces);
    equation.residual(this, residual);
    return onGround();
  }

  @Override
  public List<List<Lags>> lags() {
    return air.lags;
  }

  @Override
  public double scale() {
    return super.scale() + leastScale;
  }

  /** On a tower that bends, a blade pulls each way in turn. */
  @Override
  public double phase() {
    return sways ? hub().azimuth : 0;
  }

  @Override
  public boolean hasDiverged() {
    Matrix3 tip = movements[movements.length - 1].attitude();
    return !((tip.xx() + tip.yy() + tip.zz() - 1) / 2 > OVERTURNED);
  }

  @Override
  public boolean outruns(double step) {
    return wind.outruns(step, hub(), movements);
  }

  /** The piece before one, or the hub. */
  BodyMotion before(int piece) {
    return piece == 0 ? hub().base : movements[piece - 1];
  }

  /** Writes the loads on a part of a piece and on all beyond it, about the piece's origin. */
  void sumLoads(int piece, RigidPiece part, MutableWrench sum) {
    BodyMotion movement = movements[piece];
    movement.inertiaOf(part, sum);
    applied.addLoad(part, movement, sum);
    if (piece + 1 < movements.length) {
      MutableWrench beyond = loads[piece + 1];
      reach.set(movements[piece + 1].position).add(-1, movement.position);
      sum.force.add(beyond.force);
      sum.moment.add(beyond.moment).addCross(1, reach, beyond.force);
    }
  }

  /** All that the blade puts on the hub, about its root. */
  public Wrench onHub() {
    return loads[0].get().movedBy(movements[0].position.get());
  }

  /** The same in the ground's axes, about their origin. */
  public Wrench onGround() {
    return hub().onGround(onHub());
  }

  /** The air's part of the load on the hub. */
  public Wrench airOnHub() {
    Wrench sum = Wrench.ZERO;
    MutableWrench own = new MutableWrench();
    for (int k = 0; k < movements.length; k++) {
      own.clear();
      air.addLoad(chain.pieces[k], movements[k], own);
      sum = sum.plus(own.get().movedBy(movements[k].position.get()));
    }
    return sum;
  }

  /** This blade's part of {@link RotorQuantity#ENERGY}. */
  public double energy() {
    HubMotion hub = hub();
    SimpleMatrix amounts = new SimpleMatrix(state.amounts());
    double twice = amounts.dot(chain.stiffness.mult(amounts));
    Vector3 spin = hub.axes.shaft().times(hub.rotorSpeed);
    for (int k = 0; k < movements.length; k++) {
      RigidPiece piece = chain.pieces[k];
      BodyMotion movement = movements[k];
      Vector3 arm = movement.attitude().times(piece.centre);
      Vector3 centre = movement.position.get().plus(arm);
      twice +=
          twiceKinetic(
                  piece,
                  movement.velocityAt(arm).minus(hub.base.velocityAt(centre)),
                  movement.attitude().back(movement.spin.get().minus(hub.base.spin.get())))
              - twiceKinetic(
                  piece, spin.cross(hub.root.plus(centre)), movement.attitude().back(spin))
              + twiceKinetic(
                  piece, spin.cross(hub.root.plus(piece.origin).plus(piece.centre)), spin);
    }
    return twice / 2;
  }

  private static double twiceKinetic(RigidPiece piece, Vector3 velocity, Vector3 ownSpin) {
    return piece.mass * velocity.dot(velocity) + ownSpin.dot(piece.inertia.times(ownSpin));
  }
}
