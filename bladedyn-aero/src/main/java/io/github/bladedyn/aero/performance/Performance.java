package io.github.bladedyn.aero.performance;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.SolutionException;
import io.github.bladedyn.aero.inflow.DefaultInflow;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.core.internal.Airflow;
import io.github.bladedyn.core.internal.CoarseNodes;
import io.github.bladedyn.core.statics.LargeDeflectionTwistSolver;
import io.github.bladedyn.internal.LikeWarnings;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.rotor.InflowModel;
import io.github.bladedyn.rotor.OperatingPoint;
import io.github.bladedyn.rotor.Rotor;
import io.github.bladedyn.rotor.RotorLoads;
import io.github.bladedyn.twist.TwistProblem;
import io.github.bladedyn.twist.TwistSolver;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The steady air loads of one rotor, at any operating point. It is immutable and thread-safe.
 *
 * <pre>{@code
 * Performance performance = Performance.of(Rotor.of(description));
 * double watts = performance.at(OperatingPoint.inWind(8).atRpm(9.2)).power();
 * }</pre>
 */
public final class Performance implements Serializable {
  private static final long serialVersionUID = 1L;

  /**
   * The most points in a map of a rigid rotor, and of a flexible one. Either is a minute or more of
   * work.
   */
  private static final int MOST_POINTS = 100_000;

  private static final int MOST_FLEXIBLE_POINTS = 10_000;

  /** At how many points of a list the nodes are judged, likewise. */
  private static final int JUDGED = 6;

  private static final int JUDGED_IF_FLEXIBLE = 3;

  private record Structure(Blade blade, TwistSolver solver) implements Serializable {}

  private final Rotor rotor;
  private final InflowModel inflow;
  private final @Nullable Structure structure;

  private Performance(Rotor rotor, InflowModel inflow, @Nullable Structure structure) {
    this.rotor = Objects.requireNonNull(rotor, "rotor");
    this.inflow = Objects.requireNonNull(inflow, "inflow");
    this.structure = structure;
  }

  /** A rotor with rigid blades, by the parts of momentum theory that {@link Rotor#wake()} has. */
  public static Performance of(Rotor rotor) {
    return new Performance(rotor, DefaultInflow.steady(rotor.wake()), null);
  }

  /** The same rotor with another model of its wake. */
  public Performance withInflow(InflowModel model) {
    return new Performance(rotor, model, structure);
  }

  /**
   * The same rotor with its wake frozen: at any point, each element keeps the induced velocity that
   * it has in some loads of this rotor. That gives the first response to a quick change.
   */
  public Performance withWakeOf(RotorLoads loads) {
    return withInflow(FrozenWake.of(loads, inflow.followsSweep()));
  }

  /** The same rotor with blades that bend and twist under their loads. */
  public Performance flexible(Blade blade) {
    return flexible(blade, new LargeDeflectionTwistSolver());
  }

  /** The same, with their shape found by a given solver. */
  public Performance flexible(Blade blade, TwistSolver solver) {
    return new Performance(
        rotor,
        inflow,
        new Structure(
            Objects.requireNonNull(blade, "blade"), Objects.requireNonNull(solver, "solver")));
  }

  /** Another rotor, with the same wake model and structure. */
  public Performance withRotor(Rotor other) {
    return new Performance(other, inflow, structure);
  }

  boolean isFlexible() {
    return structure != null;
  }

  /** The rotor. */
  public Rotor rotor() {
    return rotor;
  }

  /**
   * The loads at one point. Those of a parked rotor are the sum over its blades where they stand.
   *
   * @throws InvalidInputException if an angle of attack is outside a polar
   * @throws SolutionException if a flexible blade has no stable shape
   */
  public RotorLoads at(OperatingPoint point) {
    if (structure != null) {
      return structure
          .solver
          .solve(TwistProblem.of(structure.blade, rotor, point, inflow))
          .airLoads();
    }
    Airflow flow = new Airflow(rotor, point, inflow);
    return flow.onAllBlades(rigid(flow), other -> rigid(new Airflow(rotor, other, inflow)));
  }

  private static RotorLoads rigid(Airflow flow) {
    return flow.total(flow.onRigidBlade());
  }

  /** The loads in the wind of a point, with the rotor turning at a tip-speed ratio. */
  public RotorLoads atTipSpeedRatio(OperatingPoint point, double ratio) {
    double wind = Require.positive("wind speed", point.windSpeed());
    return at(
        point.atRotorSpeed(Require.finite("tip-speed ratio", ratio) * wind / rotor.sweptRadius()));
  }

  /**
   * The map of Cp, Ct and Cq in the wind of a point: for each pitch (rad) in turn, the loads at
   * each tip-speed ratio.
   *
   * @throws InvalidInputException if that is over 100,000 points, or 10,000 with flexible blades
   */
  public List<RotorLoads> map(OperatingPoint point, List<Double> ratios, List<Double> pitches) {
    return map(List.of(point), ratios, pitches);
  }

  /** The maps in the winds of several points, one after another, within the same limit in all. */
  public List<RotorLoads> map(
      List<OperatingPoint> points, List<Double> ratios, List<Double> pitches) {
    double count = (double) points.size() * ratios.size() * pitches.size();
    int most = structure == null ? MOST_POINTS : MOST_FLEXIBLE_POINTS;
    Require.check(
        count <= most,
        "number of points in the map",
        count,
        "at most " + most + ", as the product of the winds, tip-speed ratios and pitches");
    return points.stream().flatMap(point -> oneMap(point, ratios, pitches)).toList();
  }

  private Stream<RotorLoads> oneMap(
      OperatingPoint point, List<Double> ratios, List<Double> pitches) {
    return pitches.stream()
        .flatMap(
            pitch -> ratios.stream().map(ratio -> atTipSpeedRatio(point.atPitch(pitch), ratio)));
  }

  /**
   * What is doubtful in some results of this rotor, with one line for warnings that are alike.
   *
   * <p>Beside their own warnings, it says if the planform has too few nodes for them. That is
   * judged by solving a few of them again on fine nodes, evenly spread from the first to the last.
   */
  public List<String> warnings(List<RotorLoads> results) {
    return LikeWarnings.gathered(
        Stream.concat(
            results.stream().flatMap(loads -> loads.warnings().stream()),
            CoarseNodes.refined(rotor)
                .flatMap(fine -> withRotor(fine).disputes(results))
                .stream()));
  }

  /** The last points are tried first, as a pitched blade in a high wind needs most nodes. */
  private Optional<String> disputes(List<RotorLoads> results) {
    int count = Math.min(results.size(), structure == null ? JUDGED : JUDGED_IF_FLEXIBLE);
    return IntStream.range(0, count)
        .mapToObj(i -> results.get((results.size() - 1) * (count - 1 - i) / Math.max(1, count - 1)))
        .flatMap(coarse -> CoarseNodes.ofTotals(coarse, () -> at(coarse.point())).stream())
        .findFirst();
  }
}
