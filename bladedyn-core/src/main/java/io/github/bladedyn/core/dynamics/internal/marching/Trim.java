package io.github.bladedyn.core.dynamics.internal.marching;

import io.github.bladedyn.core.dynamics.internal.linear.FrancisQr;
import io.github.bladedyn.core.dynamics.internal.linear.Matrices;
import io.github.bladedyn.core.dynamics.internal.system.AeroelasticSystem;
import io.github.bladedyn.core.dynamics.internal.system.AirUpdate;
import io.github.bladedyn.core.dynamics.internal.system.Coordinate;
import io.github.bladedyn.core.dynamics.internal.system.Lineariser;
import io.github.bladedyn.core.dynamics.internal.system.State;
import io.github.bladedyn.core.internal.Arnoldi;
import io.github.bladedyn.dynamics.ResponseException;
import io.github.bladedyn.internal.math.SmallMatrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;

/**
 * Finds the steady state of a system, and its periodic motion: the state x that a revolution F
 * brings back.
 *
 * <p>Most of a start-up dies within a revolution or two, but an edgewise mode can ring for
 * hundreds. Arnoldi's method finds the few slow motions, and their Floquet multipliers. Newton's
 * method then removes them, and the multipliers tell whether the system would really settle on that
 * solution.
 */
public final class Trim {
  private static final int MOST_STEADY_STEPS = 60;

  /** The longest step toward a steady state, in rad or blade lengths. */
  private static final double LONGEST = 0.15;

  /** A step of this share of the state leaves the stiffness as it was. */
  private static final double NEAR = 1e-3;

  private static final int MOST_ROUNDS = 4;
  private static final int STEPS_PER_ROUND = 6;
  private static final int MOST_REVOLUTIONS = 100;

  /** The step of a derivative, and the nudge off an unstable solution, as a share of the state. */
  private static final double PROBE = 2e-3;

  /** The greatest multiplier that is stable within the error of those derivatives. */
  private static final double NEUTRAL = 1.002;

  /** The search for slow motions ends when so little of its first vector is unexplained. */
  private static final double EXPLAINED = 1e-3;

  private final Marcher marcher;
  private final AeroelasticSystem system;
  private final double[] masses;
  private final SimpleMatrix steady;

  /** The length that a unit of each lag state counts for. */
  private final double lagWeight;

  private final double period;
  private final double step;
  private final double tolerance;

  /** Slow motions, as orthonormal columns, and what a revolution does to them. */
  private record Slow(SimpleMatrix columns, SimpleMatrix map) {
    SimpleMatrix correction(SimpleMatrix change) {
      SimpleMatrix parts = columns.transpose().mult(change);
      SimpleMatrix total =
          Matrices.solve(SimpleMatrix.identity(map.getNumRows()).minus(map), parts);
      return change.plus(columns.mult(total.minus(parts)));
    }

    boolean isStable() {
      return FrancisQr.eigenvalues(map).stream()
          .allMatch(multiplier -> multiplier.norm() <= NEUTRAL);
    }
  }

  /** A search for a motion of some period, s, with steps of at most some length. */
  public Trim(Marcher marcher, double period, double step, double tolerance) {
    this.marcher = marcher;
    this.period = period;
    this.step = step;
    this.tolerance = tolerance;
    system = marcher.system;
    masses = system.each(Coordinate::mass);
    State rest = State.atRest(system.each(Coordinate::steady));
    if (system.hasLags()) {
      var unused = system.settle(rest, AirUpdate.WAKE);
    }
    lagWeight = system.scale() / Math.sqrt(Math.max(1, system.lagStates().length));
    steady = flatten(rest);
  }

  /** The amounts at which there is no mean residual, if Newton's method finds them from a guess. */
  public static Optional<double[]> steady(Lineariser mean, double[] guess) {
    double[] amounts = guess.clone();
    SimpleMatrix stiffness = null;
    boolean isNear = false;
    for (int iteration = 0; iteration < MOST_STEADY_STEPS; iteration++) {
      // After a very short step the last stiffness will do.
      if (stiffness == null || !isNear) {
        stiffness = mean.stiffness(amounts, AirUpdate.WAKE);
      }
      SimpleMatrix residual = mean.residual(amounts);
      // A blade with no load is at rest, even on a free hinge.
      double[] change =
          (residual.normF() == 0 ? residual : Matrices.solve(stiffness, residual)).getDDRM().data;
      double length = size(mean, change);
      SmallMatrices.add(amounts, Math.min(1, LONGEST / length), change);
      isNear = !isNear && length < NEAR * size(mean, amounts);
      if (!Double.isFinite(length) || size(mean, amounts) > Math.PI) {
        break;
      }
      if (length <= 1e-6 * size(mean, amounts) + 1e-15) {
        return Optional.of(amounts);
      }
    }
    return Optional.empty();
  }

  private static double size(Lineariser mean, double[] amounts) {
    return IntStream.range(0, amounts.length)
        .mapToDouble(i -> Math.abs(amounts[i]) * mean.coordinates().get(i).size())
        .sum();
  }

  /**
   * The state at time 0, if Newton's method finds one and it is stable. The system keeps its lags.
   */
  public Optional<State> search() {
    // Steps that vary from one revolution to the next spoil the derivatives.
    return newton().or(() -> marcher.holdShortestStep() ? newton() : Optional.empty());
  }

  private Optional<State> newton() {
    try {
      SimpleMatrix state = revolve(steady, 0);
      for (int round = 0; round < MOST_ROUNDS; round++) {
        SimpleMatrix start = state;
        SimpleMatrix image = revolve(state, 0);
        Slow slow = slowMotions(state, image);
        for (int i = 0; i < STEPS_PER_ROUND; i++) {
          SimpleMatrix correction =
              slow.correction((i == 0 ? image : revolve(state, 0)).minus(state));
          if (!Double.isFinite(correction.normF())) {
            return Optional.empty();
          }
          state = state.plus(correction);
          if (correction.normF() <= tolerance * scale(state)) {
            boolean hasMoved = state.minus(start).normF() > 0.05 * scale(state);
            boolean stable = (hasMoved ? slowMotions(state, revolve(state, 0)) : slow).isStable();
            return stable ? Optional.of(unflatten(state)) : Optional.empty();
          }
        }
      }
      return Optional.empty();
    } catch (ResponseException wildIterate) {
      return Optional.empty();
    }
  }

  /**
   * The same for several parts with many slow motions, from the system's present state and lags,
   * which should be near. Anderson's mixing makes up for the motions that Arnoldi's method has not
   * found.
   *
   * @param mayGrow is run if one of those that it has found grows
   */
  public Optional<State> refine(Runnable mayGrow) {
    try {
      State first = State.zero(masses.length);
      system.readState(first);
      SimpleMatrix state = flatten(first);
      SimpleMatrix image = revolve(state, 0);
      Slow slow = slowMotions(state, image);
      SimpleMatrix correction = slow.correction(image.minus(state));
      List<SimpleMatrix> moves = new ArrayList<>();
      List<SimpleMatrix> changes = new ArrayList<>();
      for (int i = 0; i < MOST_REVOLUTIONS && Double.isFinite(correction.normF()); i++) {
        if (correction.normF() <= tolerance * scale(state)) {
          if (!slow.isStable()) {
            mayGrow.run();
          }
          return Optional.of(unflatten(state.plus(correction)));
        }
        SimpleMatrix move = correction;
        for (int j = 0; j < changes.size(); j++) {
          move = move.plus(-changes.get(j).dot(correction), moves.get(j));
        }
        state = state.plus(move);
        SimpleMatrix next = slow.correction(revolve(state, 0).minus(state));
        learn(move, next.minus(correction), moves, changes);
        correction = next;
      }
      return Optional.empty();
    } catch (ResponseException wildIterate) {
      return Optional.empty();
    }
  }

  /**
   * Adds the change of correction that a move made, kept orthonormal, and where the two lead
   * together.
   */
  private static void learn(
      SimpleMatrix move,
      SimpleMatrix change,
      List<SimpleMatrix> moves,
      List<SimpleMatrix> changes) {
    SimpleMatrix whole = move.plus(change);
    SimpleMatrix rest = change;
    for (int j = 0; j < changes.size(); j++) {
      double share = changes.get(j).dot(rest);
      rest = rest.plus(-share, changes.get(j));
      whole = whole.plus(-share, moves.get(j));
    }
    if (rest.normF() > EXPLAINED * change.normF()) {
      moves.add(whole.divide(rest.normF()));
      changes.add(rest.divide(rest.normF()));
    }
  }

  /** The steady state, nudged so that an unstable system does not stay balanced on it. */
  public State nudged() {
    double nudge = PROBE * scale(steady);
    return State.atRest(system.each(coordinate -> coordinate.steady() + nudge));
  }

  /**
   * The state at time 0, by running the system until it repeats itself.
   *
   * @throws ResponseException if it diverges, or never does
   */
  public State settle() {
    var unused = unflatten(steady);
    SimpleMatrix state = flatten(nudged());
    SimpleMatrix change = state;
    for (int revolution = 0; revolution < MOST_REVOLUTIONS; revolution++) {
      change = revolve(state, revolution).minus(state);
      state = state.plus(change);
      if (change.normF() <= tolerance * scale(state)) {
        return unflatten(state);
      }
    }
    throw new ResponseException(
        "is still not periodic",
        MOST_REVOLUTIONS * period,
        system.labelOf(unflatten(change)),
        "it may be unstable, in stall or for want of damping. A time series shows what it does");
  }

  private double scale(SimpleMatrix state) {
    system.setState(unflatten(state));
    return system.scale();
  }

  private SimpleMatrix revolve(SimpleMatrix state, int revolution) {
    State at = unflatten(state);
    system.setState(at);
    marcher.startAt(revolution * period);
    marcher.advance((revolution + 1) * period, step);
    system.readState(at);
    return flatten(at);
  }

  private Slow slowMotions(SimpleMatrix state, SimpleMatrix image) {
    int size = masses.length;
    double probe = PROBE * Math.max(scale(state), scale(image));
    // The first vector has some of every mode, so that none can grow unseen.
    double[] seed = new double[state.getNumRows()];
    Arrays.fill(seed, 0, size, 1);
    Arrays.fill(seed, 2 * size, 3 * size, -1);
    Arnoldi arnoldi =
        new Arnoldi(
            unit ->
                revolve(state.plus(probe, new SimpleMatrix(unit)), 0)
                    .minus(image)
                    .divide(probe)
                    .getDDRM()
                    .data,
            seed);
    for (double unexplained = 1; unexplained >= EXPLAINED && arnoldi.size() < seed.length; ) {
      var unused = arnoldi.extend();
      unexplained *= Math.min(1, arnoldi.remainder());
    }
    return new Slow(
        new SimpleMatrix(arnoldi.basis()).transpose(), SimpleMatrix.wrap(arnoldi.hessenberg()));
  }

  /** A state and the system's lags as one vector, whose length is the root of twice an energy. */
  private SimpleMatrix flatten(State at) {
    int size = masses.length;
    double[] lags = system.lagStates();
    SimpleMatrix vector = new SimpleMatrix(3 * size + lags.length, 1);
    for (int i = 0; i < lags.length; i++) {
      vector.set(3 * size + i, lags[i] * lagWeight);
    }
    for (int i = 0; i < size; i++) {
      vector.set(i, at.amounts()[i]);
      vector.set(size + i, at.rates()[i] * Math.sqrt(masses[i]));
      vector.set(2 * size + i, at.accelerations()[i] * masses[i]);
    }
    return vector;
  }

  /** Gives the system the lags of such a vector, and returns the rest. */
  private State unflatten(SimpleMatrix vector) {
    int size = masses.length;
    system.setLags(vector.rows(3 * size, vector.getNumRows()).divide(lagWeight).getDDRM().data);
    State at = State.zero(size);
    Arrays.setAll(at.amounts(), vector::get);
    Arrays.setAll(at.rates(), i -> vector.get(size + i) / Math.sqrt(masses[i]));
    Arrays.setAll(at.accelerations(), i -> vector.get(2 * size + i) / masses[i]);
    return at;
  }
}
