package io.github.bladedyn.core.dynamics.internal.whirl;

import io.github.bladedyn.ConvergenceException;
import io.github.bladedyn.blade.BladeVariant;
import io.github.bladedyn.control.Demands;
import io.github.bladedyn.core.dynamics.internal.air.RotorWind;
import io.github.bladedyn.core.dynamics.internal.hub.Shaft;
import io.github.bladedyn.core.dynamics.internal.marching.Trim;
import io.github.bladedyn.core.dynamics.internal.stability.SteadyBlade;
import io.github.bladedyn.core.dynamics.internal.system.AirUpdate;
import io.github.bladedyn.core.dynamics.internal.system.Angle;
import io.github.bladedyn.core.dynamics.internal.system.Bearing;
import io.github.bladedyn.core.dynamics.internal.system.Coordinate;
import io.github.bladedyn.core.dynamics.internal.system.Lineariser;
import io.github.bladedyn.core.dynamics.internal.system.State;
import io.github.bladedyn.core.dynamics.internal.tower.TowerModel;
import io.github.bladedyn.core.dynamics.internal.turbine.BladeModel;
import io.github.bladedyn.core.dynamics.internal.turbine.BladePart;
import io.github.bladedyn.core.dynamics.internal.turbine.BladeSetup;
import io.github.bladedyn.core.dynamics.internal.turbine.Turbine;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.support.Driveline;
import io.github.bladedyn.support.Support;
import io.github.bladedyn.support.Teeter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A whole turbine in its steady state, at each of the azimuths that its equations need. */
public final class SteadyRotor {
  private static final int PIECES = 24;

  /**
   * The springs on a free generator, in the unit of its azimuth. A stiff one holds it while the
   * steady state is found, and a faint one then parts the two roots that it would have at zero.
   */
  private static final double FIRM = 1e3;

  private static final double FAINT = 1e-7;

  /**
   * The square of the angular frequency that keeps a parked hub level if nothing loads its hinge.
   */
  private static final double LEVELLING = 1e-8;

  /** The turbine at one azimuth, with its even loading if it turns. */
  record Copy(double azimuth, Turbine turbine, Shaft shaft, @Nullable EvenLoading loading) {}

  final DynamicProblem problem;
  final Symmetry symmetry;

  /** One for each blade. Equal blades that turn share one. */
  final List<SteadyBlade> blades = new ArrayList<>();

  final @Nullable TowerModel tower;
  final List<Copy> copies;
  final boolean isFree;

  /**
   * Of the system's coordinates: each blade's, and then the teeter's, the shaft's and the tower's.
   */
  final double[] amounts;

  private final List<BladeSetup> setups = new ArrayList<>();
  private final double slope;

  /**
   * The turbine of a problem with a steady wind. If its rotor turns, that wind is taken along the
   * shaft.
   *
   * @param count how many of each blade's lowest modes are wanted
   * @param slope of the generator's torque against its speed, at the rotor's shaft; infinite if
   *     that speed is held
   * @throws ConvergenceException if there is no steady state
   */
  public SteadyRotor(DynamicProblem problem, int count, double slope) {
    this.problem = problem;
    this.slope = slope;
    isFree = Double.isFinite(slope);
    symmetry = Symmetry.of(problem);
    tower = TowerModel.moves(problem) ? TowerModel.of(problem) : null;
    findBlades(count);
    copies =
        Arrays.stream(symmetry.azimuths(problem.point().azimuth())).mapToObj(this::copyAt).toList();
    Lineariser mean = Turbine.mean(copies.stream().map(Copy::turbine).toList());
    double[] ofBlades =
        blades.stream().flatMapToDouble(blade -> Arrays.stream(blade.amounts)).toArray();
    amounts =
        Trim.steady(mean, Arrays.copyOf(ofBlades, mean.coordinates().size()))
            .orElseThrow(
                () ->
                    new ConvergenceException(
                        "the rotor has no steady state on its support at " + problem.point()));
    for (Copy copy : copies) {
      settle(copy);
      copy.turbine
          .blades()
          .forEach(blade -> blade.air.requireWithinPolars(problem.point()::toString));
      if (copy.loading != null) {
        copy.loading.hold();
      }
      if (isFree) {
        copy.shaft.tie(FAINT);
      }
    }
  }

  /** Each blade is first solved on a rigid hub, which gives its shapes. */
  private void findBlades(int count) {
    Map<Object, Integer> firstOfKind = new HashMap<>();
    for (int b = 0; b < symmetry.blades(); b++) {
      Object kind =
          symmetry.turning() ? problem.variants().getOrDefault(b + 1, BladeVariant.none()) : b;
      Integer like = firstOfKind.putIfAbsent(kind, b);
      if (like != null) {
        blades.add(blades.get(like));
        setups.add(setups.get(like));
        continue;
      }
      DynamicProblem own = problem.withAllBladesAs(b + 1);
      RotorWind wind = RotorWind.of(own);
      SteadyBlade blade =
          SteadyBlade.of(
              symmetry.turning() ? wind.heldIn(own.withGravity(0), new EvenLoading(own)) : wind,
              problem.point().azimuth() + symmetry.lead(b),
              count,
              PIECES);
      blades.add(blade);
      setups.add(
          new BladeSetup(wind, new BladeModel(blade.structure, new double[0], 1, 0, List.of())));
    }
  }

  private Copy copyAt(double azimuth) {
    EvenLoading loading = symmetry.turning() ? new EvenLoading(problem) : null;
    double inertia = BladeSetup.inertiaOf(setups);
    Support support =
        problem
            .support()
            .teeter()
            .filter(hinge -> !symmetry.turning())
            .map(
                hinge ->
                    problem
                        .support()
                        .withTeeter(hinge.plus(new Teeter.Stop(0, LEVELLING * inertia))))
            .orElse(problem.support());
    List<BladeSetup> placed =
        setups.stream()
            .map(
                one ->
                    new BladeSetup(
                        one.wind()
                            .heldIn(
                                one.wind().problem.withSupport(support),
                                loading == null ? one.wind().field : loading),
                        one.model()))
            .toList();
    Shaft shaft = shaft(new Angle(azimuth, problem.point().rotorSpeed(), 0), inertia);
    Turbine turbine =
        Turbine.of(
            placed,
            tower,
            loading,
            shaft,
            b -> Angle.steady(placed.get(b).wind().problem.point().pitch(), 0),
            1);
    for (int b = 0; b < blades.size(); b++) {
      blades.get(b).prepare(turbine.blades().get(b));
    }
    if (loading != null) {
      loading.weigh(turbine.blades());
    }
    return new Copy(azimuth, turbine, shaft, loading);
  }

  /**
   * A gearbox's loss has a corner where its torque changes sign. Small motions stay on one side of
   * it, which is taken as the generating side for a rotor that turns in a wind.
   */
  private Shaft shaft(Angle start, double inertia) {
    Driveline line = Turbine.driveline(problem);
    Bearing.Place place = Turbine.shaftPlace(problem);
    if (!isFree) {
      return Shaft.held(place, line, inertia, start);
    }
    boolean generates = symmetry.turning() && problem.hasAir() && problem.point().windSpeed() > 0;
    double passed = generates ? line.gearboxEfficiency() : 1;
    double ratio = line.gearRatio();
    Driveline lossless =
        line.withGearbox(ratio, 1).withGeneratorInertia(line.generatorInertia() / passed);
    double usual =
        Math.min(
            lowestOfBladesAndTower(),
            Shaft.frequency(lossless, inertia).orElse(Double.POSITIVE_INFINITY));
    Shaft shaft =
        new Shaft(place, lossless, inertia, Math.min(usual, Math.max(1, start.rate())), start, 1);
    shaft.demand(Demands.ofTorque(0).withTorqueSlope(slope / (passed * ratio * ratio)), 0);
    shaft.tie(FIRM);
    return shaft;
  }

  private double lowestOfBladesAndTower() {
    return Math.min(
        blades.get(0).shapes.firstFrequency,
        lowest(tower == null ? List.of() : tower.coordinates()));
  }

  private static double lowest(List<Coordinate> coordinates) {
    return coordinates.stream()
        .mapToDouble(Coordinate::frequency)
        .filter(own -> own > 0)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** The lowest angular frequency that any part has on its own. */
  double usualFrequency() {
    return Math.min(lowestOfBladesAndTower(), lowest(first().turbine.system().coordinates()));
  }

  Copy first() {
    return copies.get(0);
  }

  private void settle(Copy copy) {
    var unused = copy.turbine.system().settle(State.atRest(amounts), AirUpdate.WAKE);
  }

  /** Blade 1, solved in the steady state. */
  public BladePart firstBlade() {
    settle(first());
    return first().turbine.blades().get(0);
  }

  /** What is doubtful in the natural modes of the blades and the tower. */
  public List<String> warnings() {
    return Stream.concat(
            blades.stream().flatMap(blade -> blade.warnings.stream()),
            Stream.ofNullable(tower).flatMap(own -> own.warnings().stream()))
        .distinct()
        .toList();
  }
}
