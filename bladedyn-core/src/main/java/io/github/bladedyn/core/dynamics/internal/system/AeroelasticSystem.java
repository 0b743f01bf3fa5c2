package io.github.bladedyn.core.dynamics.internal.system;

import io.github.bladedyn.internal.math.Wrench;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.jspecify.annotations.Nullable;

/**
 * A tree of {@link Part}s on the ground, as one residual over one state vector:
 *
 * <pre>  R(x, ẋ, ẍ, t) = 0</pre>
 *
 * <p>Motion is passed from the ground outward, and loads from the tips inward. The vector holds the
 * parts' coordinates in turn, with each part after those that it carries. States of the first order
 * are held beside it, as {@link Lags}.
 */
public final class AeroelasticSystem {
  /** A part with all that it carries. */
  public static final class Branch {
    private final Part part;
    private final List<Branch> carried;
    private final List<Part> parts;
    private Wrench load = Wrench.ZERO;

    public Branch(Part part, List<Branch> carried) {
      this.part = part;
      this.carried = carried;
      parts =
          Stream.concat(carried.stream().flatMap(next -> next.parts.stream()), Stream.of(part))
              .toList();
    }

    /** If only one part has changed, the branches that it does not move keep their loads. */
    private Wrench solve(Mount base, double time, AirUpdate air, @Nullable Part changed) {
      if (changed == null || parts.contains(changed)) {
        Mount mount = part.move(base, time, air);
        Wrench sum = Wrench.ZERO;
        for (int i = 0; i < carried.size(); i++) {
          Wrench own =
              carried.get(i).solve(mount, time, air, part.equals(changed) ? null : changed);
          sum = i == 0 ? own : sum.plus(own);
        }
        load = part.balance(sum);
      }
      return load;
    }

    private Stream<Branch> independent() {
      return part.coordinates.isEmpty()
          ? carried.stream().flatMap(Branch::independent).map(one -> new Branch(part, List.of(one)))
          : Stream.of(this);
    }
  }

  private final Mount ground;
  private final Branch root;

  /** Those that have coordinates. */
  private final Part[] moving;

  private final List<Coordinate> coordinates;
  final List<List<Lags>> chains;

  /** The part of each chain. */
  private final List<Part> owners;

  private final Lags[] lags;

  public AeroelasticSystem(MovingFrame ground, Branch root) {
    this(new Mount(ground, null), root);
  }

  private AeroelasticSystem(Mount ground, Branch root) {
    this.ground = ground;
    this.root = root;
    moving = root.parts.stream().filter(part -> !part.coordinates.isEmpty()).toArray(Part[]::new);
    coordinates = Stream.of(moving).flatMap(part -> part.coordinates.stream()).toList();
    chains = root.parts.stream().flatMap(part -> part.lags().stream()).toList();
    owners = root.parts.stream().flatMap(part -> part.lags().stream().map(chain -> part)).toList();
    lags = chains.stream().flatMap(List::stream).toArray(Lags[]::new);
  }

  /** The same parts, standing on one more. */
  public AeroelasticSystem on(Part support) {
    return new AeroelasticSystem(ground, new Branch(support, List.of(root)));
  }

  /**
   * The smallest systems that can be solved apart, as blades can if nothing that carries them gives
   * way. They share this one's parts.
   */
  public List<AeroelasticSystem> independent() {
    return root.independent().map(one -> new AeroelasticSystem(ground, one)).toList();
  }

  public List<Coordinate> coordinates() {
    return coordinates;
  }

  /** One value of each coordinate. */
  public double[] each(ToDoubleFunction<Coordinate> value) {
    return coordinates.stream().mapToDouble(value).toArray();
  }

  public boolean has(Part part) {
    return root.parts.contains(part);
  }

  /** Whether the coordinates are those of one part, so that their frequencies are the system's. */
  public boolean isOnePart() {
    return moving.length == 1;
  }

  /** Gives each part its slice of a state. */
  public void setState(State whole) {
    int offset = 0;
    for (Part part : moving) {
      State.copy(whole, offset, part.state, 0, part.state.size());
      offset += part.state.size();
    }
  }

  /** Writes the parts' states into a whole one. */
  public void readState(State whole) {
    int offset = 0;
    for (Part part : moving) {
      State.copy(part.state, 0, whole, offset, part.state.size());
      offset += part.state.size();
    }
  }

  /** The lag states that were last solved. */
  public double[] lagStates() {
    return Stream.of(lags).flatMapToDouble(group -> Arrays.stream(group.values)).toArray();
  }

  /** Holds the lags at some states. */
  public void setLags(double[] states) {
    int offset = 0;
    for (Lags group : lags) {
      group.hold(states, offset);
      offset += group.values.length;
    }
  }

  /** Has the next solutions take the lags a step on from their kept states, s. */
  public void advanceLags(double step) {
    for (Lags group : lags) {
      group.ahead(step);
    }
  }

  /** Keeps the lag states that were last solved, and holds them. */
  public void keepLags() {
    for (Lags group : lags) {
      group.keep();
    }
  }

  /** Solves a state at time 0 with the lags in balance, and gives the residual. */
  public double[] settle(State state, AirUpdate air) {
    double[] residual = new double[state.size()];
    setState(state);
    advanceLags(Lags.SETTLED);
    solve(0, air, residual);
    return residual;
  }

  public boolean hasLags() {
    return lags.length > 0;
  }

  /** Solves every part in the present state, and writes the residual. */
  public void solve(double time, AirUpdate air, double[] residual) {
    solve(time, air, null, residual);
  }

  private void solve(double time, AirUpdate air, @Nullable Part changed, double[] residual) {
    var unused = root.solve(ground, time, air, changed);
    int offset = 0;
    for (Part part : moving) {
      System.arraycopy(part.residual, 0, residual, offset, part.residual.length);
      offset += part.residual.length;
    }
    for (int i = 0; offset < residual.length; offset += lags[i++].rates.length) {
      System.arraycopy(lags[i].rates, 0, residual, offset, lags[i].rates.length);
    }
  }

  /**
   * Minus the derivatives of the residual, by forward differences from the state that was just
   * solved. The parts keep that state, but must be solved again before they are read.
   *
   * @param direction how the amount, rate and acceleration of each coordinate change with its
   *     unknown
   * @param stretch the step of each unknown, over its coordinate's {@link Coordinate#probe}
   */
  public SimpleMatrix slopes(double time, AirUpdate air, State direction, double stretch) {
    return slopes(
        time,
        air,
        direction,
        stretch,
        Stream.of(moving).flatMapToDouble(part -> Arrays.stream(part.residual)).toArray());
  }

  /**
   * The same at time 0 by central differences, with a further row for the rate of each lag state.
   * The lags must be held.
   */
  SimpleMatrix slopesWithLags(AirUpdate air, State direction, double stretch) {
    double[] base = new double[coordinates.size() + lagStates().length];
    solve(0, air, base);
    SimpleMatrix forward = slopes(0, air, direction, stretch, base);
    solve(0, air, base);
    return forward.plus(slopes(0, air, direction, -stretch, base)).divide(2);
  }

  /**
   * The derivatives by each lag state, which must be held: a row for each coordinate's residual,
   * and then one for each rate in the state's own chain.
   */
  SimpleMatrix slopesByLags() {
    int size = coordinates.size();
    double[] base = new double[size + lagStates().length];
    double[] moved = new double[base.length];
    int widest = chains.stream().mapToInt(AeroelasticSystem::statesOf).max().orElse(0);
    SimpleMatrix slopes = new SimpleMatrix(size + widest, base.length - size);
    int column = 0;
    Part last = null;
    for (int c = 0; c < chains.size(); c++) {
      List<Lags> chain = chains.get(c);
      Part owner = owners.get(c);
      if (!owner.equals(last)) {
        solve(0, AirUpdate.LOADS, last, base);
        last = owner;
      }
      int first = column;
      int rows = size + statesOf(chain);
      for (Lags group : chain) {
        for (int i = 0; i < group.kept.length; i++, column++) {
          double saved = group.kept[i];
          group.kept[i] += Lags.PROBE;
          solve(0, AirUpdate.LOADS, owner, moved);
          group.kept[i] = saved;
          for (int row = 0; row < rows; row++) {
            int own = row < size ? row : row + first;
            slopes.set(row, column, (moved[own] - base[own]) / Lags.PROBE);
          }
        }
      }
    }
    return slopes;
  }

  static int statesOf(List<Lags> chain) {
    return chain.stream().mapToInt(group -> group.values.length).sum();
  }

  private SimpleMatrix slopes(
      double time, AirUpdate air, State direction, double stretch, double[] base) {
    double[] moved = new double[base.length];
    SimpleMatrix slopes = new SimpleMatrix(base.length, coordinates.size());
    int column = 0;
    for (Part part : moving) {
      State saved = State.zero(part.state.size());
      saved.set(part.state);
      for (int i = 0; i < saved.size(); i++, column++) {
        double step = stretch * part.coordinates.get(i).probe();
        part.state.amounts()[i] += step * direction.amounts()[column];
        part.state.rates()[i] += step * direction.rates()[column];
        part.state.accelerations()[i] += step * direction.accelerations()[column];
        solve(time, air, part, moved);
        for (int row = 0; row < base.length; row++) {
          slopes.set(row, column, (base[row] - moved[row]) / step);
        }
        part.state.set(saved);
      }
      if (column < coordinates.size()) {
        solve(time, air, part, moved);
      }
    }
    return slopes;
  }

  /** The {@link Part#phase} of its first part. */
  public double phase() {
    return moving[0].phase();
  }

  /** The greatest {@link Part#scale}. */
  public double scale() {
    double most = 0;
    for (Part part : moving) {
      most = Math.max(most, part.scale());
    }
    return most;
  }

  /** Whether any part that has coordinates passes a test. */
  public boolean anyPart(Predicate<Part> test) {
    for (Part part : moving) {
      if (test.test(part)) {
        return true;
      }
    }
    return false;
  }

  /**
   * The label of the coordinate with the most energy in a motion, of the parts that have a scale.
   */
  public String labelOf(State motion) {
    List<Part> holders =
        Stream.of(moving).flatMap(part -> part.coordinates.stream().map(own -> part)).toList();
    return IntStream.range(0, motion.size())
        .filter(i -> holders.get(i).scale() != 0)
        .boxed()
        .max(
            Comparator.comparingDouble(
                i ->
                    Math.hypot(
                        motion.amounts()[i],
                        motion.rates()[i] * Math.sqrt(coordinates.get(i).mass()))))
        .map(coordinates::get)
        .orElse(coordinates.get(0))
        .label();
  }
}
