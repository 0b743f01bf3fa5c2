package io.github.bladedyn.aero.stability;

import io.github.bladedyn.ConvergenceException;
import io.github.bladedyn.UnstableBladeException;
import io.github.bladedyn.aero.inflow.OyeInflow;
import io.github.bladedyn.aero.unsteady.HansenGaunaaMadsen;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.core.dynamics.internal.stability.OperatingBlade;
import io.github.bladedyn.core.dynamics.internal.stability.RootNaming;
import io.github.bladedyn.core.dynamics.internal.stability.SampledShape;
import io.github.bladedyn.core.dynamics.internal.stability.ShapeSampler;
import io.github.bladedyn.core.dynamics.internal.turbine.BladePart;
import io.github.bladedyn.core.dynamics.internal.whirl.RotorNaming;
import io.github.bladedyn.core.dynamics.internal.whirl.SteadyRotor;
import io.github.bladedyn.core.internal.RootSprings;
import io.github.bladedyn.core.statics.StaticSolver;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.internal.UnequalBlades;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.load.LoadCase;
import io.github.bladedyn.rotor.OperatingPoint;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the modes of one blade on a rigid hub about its steady state: their frequencies, damping
 * and shapes. {@link #forRotor} takes all the blades on their shaft and tower instead. It
 * linearises the equations that {@code CoupledIntegrator} marches, with large deflection and
 * Coriolis forces, so an eigenvalue predicts the decay of a simulation.
 *
 * <pre>{@code
 * StabilitySolver solver = new StabilitySolver();
 * double edge = solver.solve(problem).get("edge 1").dampingRatio();
 * StabilityLimits limits = solver.search(problem, problem.point()::atRpm, 10, 40);
 * }</pre>
 *
 * <p>A solver is stateless and thread-safe.
 */
public final class StabilitySolver implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int USUAL_MODES = 10;
  private static final int USUAL_MODES_IN_ROTOR = 4;
  private static final int MOST_MODES = 40;

  /** The steady tip may differ from the static solver's by this share of the blade's length. */
  private static final double SAME_SHAPE = 5e-3;

  /** How the wake answers a vibration. */
  public enum Wake {
    /** It stays as in the steady state. A real wake is too slow to follow a blade's modes. */
    FROZEN,
    /** It follows the loads with no delay, as it does in a simulation with no dynamic inflow. */
    EQUILIBRIUM,
    /** It lags as the problem's dynamic inflow has it, or else as {@link OyeInflow} does. */
    DYNAMIC
  }

  /** It is 0 for the usual number. */
  private final int modes;

  private final Wake wake;

  /** It is null for one blade. */
  private final @Nullable Generator generator;

  /** A solver for the ten lowest modes, with a frozen wake. */
  public StabilitySolver() {
    this(0, Wake.FROZEN, null);
  }

  private StabilitySolver(int modes, Wake wake, @Nullable Generator generator) {
    this.generator = generator;
    this.modes = modes;
    this.wake = wake;
  }

  /** This solver for a number of the lowest modes, from 1 to 40. In air it adds torsion 1. */
  public StabilitySolver withModes(int count) {
    return new StabilitySolver(
        (int) Require.between("number of modes", count, 1, MOST_MODES), wake, generator);
  }

  /** This solver with another wake. */
  public StabilitySolver withWake(Wake response) {
    return new StabilitySolver(modes, Objects.requireNonNull(response, "wake"), generator);
  }

  /**
   * This solver for all the blades, the teeter, the shaft and the tower together, as seen from the
   * ground. Its number of modes is that of each blade, and is four unless it is given. The tower
   * bends unless its motion is rigid.
   *
   * @param response of the generator, such as {@link Generator#of} a file's turbine
   */
  public StabilitySolver forRotor(Generator response) {
    return new StabilitySolver(modes, wake, Objects.requireNonNull(response, "generator"));
  }

  private int count(boolean ofRotor) {
    return modes > 0 ? modes : ofRotor ? USUAL_MODES_IN_ROTOR : USUAL_MODES;
  }

  /**
   * The modes at a problem's operating point. If the problem names no unsteady airfoil, it takes
   * {@link HansenGaunaaMadsen}.
   *
   * <p>A parked blade stands at the point's azimuth and yaw, under its weight. A turning one is
   * taken in a level, even wind along the shaft, with no weight, and the warnings name what that
   * leaves out. The tower of a whole rotor still carries that weight.
   *
   * @throws ConvergenceException if the blade has no steady state, which names the point
   */
  public OperatingModes solve(DynamicProblem problem) {
    return generator == null ? solveBlade(problem) : solveRotor(problem, generator);
  }

  private OperatingModes solveRotor(DynamicProblem problem, Generator response) {
    SteadyProblem steady = SteadyProblem.ofRotor(problem, wake, response);
    SteadyRotor rotor = new SteadyRotor(steady.problem(), count(true), response.slope());
    BladePart first = rotor.firstBlade();
    SampledShape shape = ShapeSampler.deflectionOf(first);
    double angle = first.air.angleNear(0.75 * problem.blade().length());
    RotorNaming naming = new RotorNaming(rotor, wake == Wake.FROZEN);
    if (naming.roots.isEmpty()) {
      throw new ConvergenceException("the rotor's modes could not be told from the air's lags");
    }
    return new OperatingModes(
        naming.roots.stream().map(OperatingMode::new).toList(),
        shape,
        Stream.of(
                StabilityDoubts.of(steady.problem(), shape, angle),
                steady.warnings(),
                rotor.warnings(),
                naming.warnings)
            .flatMap(List::stream)
            .filter(text -> problem.variants().isEmpty() || !text.equals(UnequalBlades.LEFT_OUT))
            .distinct()
            .toList());
  }

  private OperatingModes solveBlade(DynamicProblem problem) {
    SteadyProblem steady = SteadyProblem.of(problem, wake);
    OperatingBlade blade = OperatingBlade.of(steady.problem(), count(false), wake == Wake.FROZEN);
    double angle = blade.angleNear(0.75 * problem.blade().length());
    return modesOf(
        blade,
        shape -> {
          List<String> warnings =
              new ArrayList<>(StabilityDoubts.of(steady.problem(), shape, angle));
          warnings.addAll(steady.warnings());
          return warnings;
        });
  }

  /**
   * The natural modes of a blade that a static case has deflected, with the Coriolis forces of the
   * case's rotor speed. There is no air and no structural damping, so only a load that follows the
   * blade can make a mode grow.
   *
   * @throws UnstableBladeException if the blade buckles
   * @throws ConvergenceException if no equilibrium is found
   */
  public OperatingModes solve(Blade blade, LoadCase loads) {
    double tip = blade.length();
    // The static solver follows the loads as they rise, so it knows which equilibrium is reached.
    // It refuses a hinge at rest, whose modes are well defined all the same.
    Optional<Vector3> exact =
        loads.rotorSpeed() == 0 && RootSprings.hinges(blade.fittings().root()) > 0
            ? Optional.empty()
            : Optional.of(
                Vector3.of(StaticSolver.largeDeflection().solve(blade, loads).at(tip).motion()));
    return modesOf(
        OperatingBlade.of(blade, loads, count(false)),
        shape -> {
          Vector3 own = Vector3.of(shape.at(tip).motion());
          if (!(own.minus(exact.orElse(own)).size() < SAME_SHAPE * tip)) {
            throw new ConvergenceException(
                "the blade is bent too far, or is too near to buckling, for its modes to be found");
          }
          return loads.wind().isPresent()
              ? List.of("the case's wind is a steady load here, and gives the modes no damping")
              : List.of();
        });
  }

  private static OperatingModes modesOf(
      OperatingBlade blade, Function<SampledShape, List<String>> doubts) {
    ShapeSampler sampler = new ShapeSampler(blade);
    SampledShape steady = sampler.steady();
    List<String> warnings = new ArrayList<>(doubts.apply(steady));
    RootNaming naming = new RootNaming(blade);
    if (naming.roots.isEmpty()) {
      throw new ConvergenceException("the blade's modes could not be told from the air's lags");
    }
    warnings.addAll(blade.warnings);
    warnings.addAll(naming.warnings);
    return new OperatingModes(
        naming.roots.stream().map(root -> new OperatingMode(root, sampler.of(root))).toList(),
        steady,
        warnings.stream().distinct().toList());
  }

  /**
   * Looks for flutter and divergence over a range of some speed. It takes 32 steps, so it can miss
   * a mode that is unstable over less than one of them.
   *
   * @param path gives the operating point at each speed, such as {@code point::atRpm}, {@code
   *     point::withWindSpeed} or {@code powerCurve::pointAt}
   * @throws ConvergenceException if the blade has no steady state at the first speed
   */
  public StabilityLimits search(
      DynamicProblem problem, DoubleFunction<OperatingPoint> path, double from, double to) {
    Require.check(
        Require.finite("end of the search", to) > Require.finite("start of the search", from),
        "end of the search",
        to,
        "above its start, " + Decimals.brief(from));
    return new LimitSearch(point -> solve(problem.at(point)), path, generator != null)
        .run(from, to);
  }

  @Override
  public String toString() {
    return "StabilitySolver["
        + count(generator != null)
        + " modes, "
        + wake.name().toLowerCase(Locale.ROOT)
        + " wake"
        + (generator == null ? "" : ", whole rotor, generator " + generator)
        + "]";
  }
}
