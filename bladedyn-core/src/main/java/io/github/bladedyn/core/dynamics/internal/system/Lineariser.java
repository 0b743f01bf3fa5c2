package io.github.bladedyn.core.dynamics.internal.system;

import io.github.bladedyn.core.dynamics.internal.linear.LagEquations;
import io.github.bladedyn.core.dynamics.internal.linear.LinearModel;
import io.github.bladedyn.core.dynamics.internal.linear.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.ejml.simple.SimpleMatrix;

/**
 * The equations of a system about a state of rest, at time 0, by differences of its residual.
 *
 * <p>They are the mean over some copies of the system, such as a blade at several azimuths.
 * Coefficients that change with azimuth, as those of a tilting support under flexible blades do,
 * are not transformed away.
 */
public final class Lineariser {
  /** The residual is linear in the accelerations, so a long step loses fewer digits. */
  private static final double LONG_STEP = 1e5;

  private final List<AeroelasticSystem> copies;
  private final int size;

  public Lineariser(List<AeroelasticSystem> copies) {
    this.copies = copies;
    size = coordinates().size();
  }

  public List<Coordinate> coordinates() {
    return copies.get(0).coordinates();
  }

  private SimpleMatrix mean(Function<AeroelasticSystem, SimpleMatrix> value) {
    return copies.stream()
        .map(value)
        .reduce(SimpleMatrix::plus)
        .orElseThrow()
        .divide(copies.size());
  }

  /** The force that is left over on each coordinate, with the lags and the wake in balance. */
  public SimpleMatrix residual(double[] amounts) {
    return mean(system -> new SimpleMatrix(system.settle(State.atRest(amounts), AirUpdate.WAKE)));
  }

  private State unit(Function<State, double[]> by) {
    State direction = State.zero(size);
    Arrays.fill(by.apply(direction), 1);
    return direction;
  }

  private SimpleMatrix slopes(double[] amounts, State direction, AirUpdate air, double stretch) {
    return mean(
        system -> {
          var unused = system.settle(State.atRest(amounts), air);
          return system.slopes(0, air, direction, stretch);
        });
  }

  /** The structure's own. */
  public SimpleMatrix mass(double[] amounts) {
    return Matrices.symmetric(
        slopes(amounts, unit(State::accelerations), AirUpdate.VACUUM, LONG_STEP));
  }

  /** The stiffness against a slow change, which the lags follow. */
  public SimpleMatrix stiffness(double[] amounts, AirUpdate air) {
    return slopes(amounts, unit(State::amounts), air, 1);
  }

  /**
   * The equations of small motions, by central differences.
   *
   * @param air {@link AirUpdate#WAKE} for a wake that follows the loads at once, or {@link
   *     AirUpdate#WIND} for a frozen one
   * @param frequency a usual one of the motions, rad/s, by which rates are probed
   */
  public LinearModel model(double[] amounts, AirUpdate air, double frequency) {
    SimpleMatrix byAmounts = central(amounts, unit(State::amounts), air, 1);
    SimpleMatrix byRates = central(amounts, unit(State::rates), air, frequency);
    SimpleMatrix mass =
        held(
            amounts,
            system ->
                system.slopes(
                    0,
                    AirUpdate.LOADS,
                    unit(State::accelerations),
                    LONG_STEP * frequency * frequency));
    int rows = byAmounts.getNumRows();
    return new LinearModel(
        mass,
        byRates.rows(0, size),
        byAmounts.rows(0, size),
        lags(amounts, byAmounts.rows(size, rows).negative(), byRates.rows(size, rows).negative()));
  }

  private SimpleMatrix central(double[] amounts, State direction, AirUpdate air, double stretch) {
    return held(amounts, system -> system.slopesWithLags(air, direction, stretch));
  }

  /** The mean of something about a state, with the lags held at their steady values. */
  private SimpleMatrix held(double[] amounts, Function<AeroelasticSystem, SimpleMatrix> value) {
    return mean(
        system -> {
          var unused = system.settle(State.atRest(amounts), AirUpdate.WAKE);
          system.keepLags();
          return value.apply(system);
        });
  }

  private LagEquations lags(double[] amounts, SimpleMatrix e, SimpleMatrix f) {
    SimpleMatrix slopes = held(amounts, AeroelasticSystem::slopesByLags);
    List<SimpleMatrix> blocks = new ArrayList<>();
    int first = 0;
    for (List<Lags> chain : copies.get(0).chains) {
      int count = AeroelasticSystem.statesOf(chain);
      blocks.add(slopes.extractMatrix(size, size + count, first, first + count));
      first += count;
    }
    return new LagEquations(blocks, e, f, slopes.rows(0, size));
  }
}
