package io.github.bladedyn.core.dynamics.internal.system;

import io.github.bladedyn.internal.math.Wrench;
import java.util.List;

/**
 * One part of an {@link AeroelasticSystem}, with its slice of the state and of the residual. It
 * takes the motion of whatever carries it, and hands back a load. A part serves one run, on one
 * thread.
 */
public abstract class Part {
  public final List<Coordinate> coordinates;
  public final State state;

  /** The force that is left over on each coordinate, which {@link #balance} writes. */
  public final double[] residual;

  protected Part(List<Coordinate> coordinates) {
    this.coordinates = coordinates;
    state = State.zero(coordinates.size());
    residual = new double[coordinates.size()];
  }

  /** Moves with a base, in its present state, and gives the mount of the parts that it carries. */
  public abstract Mount move(Mount base, double time, AirUpdate air);

  /**
   * After {@link #move}, takes the load of those parts and gives its own on its base. Both are in
   * the ground's axes, and about their origin.
   */
  public abstract Wrench balance(Wrench carried);

  /**
   * Its first-order states, which {@link #move} solves. They are the same at each call. Each inner
   * list is a chain, in which a group's rates may depend on the groups before it, but on no other
   * chain.
   */
  public List<List<Lags>> lags() {
    return List.of();
  }

  /** The size that errors in its state are measured against: the root of twice an energy. */
  public double scale() {
    double sum = 0;
    for (int i = 0; i < residual.length; i++) {
      Coordinate own = coordinates.get(i);
      double amount = Math.max(Math.abs(own.steady()), Math.abs(state.amounts()[i]));
      sum += amount * amount + own.mass() * state.rates()[i] * state.rates()[i];
    }
    return Math.sqrt(sum);
  }

  /**
   * The azimuth at which it was last moved, rad, if the way that it couples with other parts turns
   * with that; otherwise 0.
   */
  public double phase() {
    return 0;
  }

  /** Whether a trial state is small enough to be solved at all. */
  public boolean isSolvable() {
    for (int i = 0; i < residual.length; i++) {
      double size = coordinates.get(i).size();
      if (!(Math.abs(state.amounts()[i]) * size < 100 && Math.abs(state.rates()[i]) * size < 1e9)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the state that was last solved is past all meaning. */
  public boolean hasDiverged() {
    return false;
  }

  /** Whether a step from that state would pass over something that it must meet. */
  public boolean outruns(double step) {
    return false;
  }
}
