package io.github.bladedyn.core.dynamics.internal.stability;

import io.github.bladedyn.ConvergenceException;
import io.github.bladedyn.SolutionException;
import io.github.bladedyn.airfoil.Airfoil;
import io.github.bladedyn.airfoil.Coefficients;
import io.github.bladedyn.airfoil.Polar;
import io.github.bladedyn.blade.AeroStation;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.Damping;
import io.github.bladedyn.core.dynamics.internal.air.RotorWind;
import io.github.bladedyn.core.dynamics.internal.coupled.CoupledShapes;
import io.github.bladedyn.core.dynamics.internal.linear.LinearModel;
import io.github.bladedyn.core.dynamics.internal.motion.RigidPiece;
import io.github.bladedyn.core.dynamics.internal.system.AirUpdate;
import io.github.bladedyn.core.dynamics.internal.system.State;
import io.github.bladedyn.core.dynamics.internal.turbine.BladeEquation;
import io.github.bladedyn.core.dynamics.internal.turbine.BladeModel;
import io.github.bladedyn.core.dynamics.internal.turbine.BladePart;
import io.github.bladedyn.core.dynamics.internal.turbine.BladeStructure;
import io.github.bladedyn.core.dynamics.internal.turbine.Turbine;
import io.github.bladedyn.core.internal.Diagnoses;
import io.github.bladedyn.core.modal.FiniteElementModalSolver;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.internal.ModeSearch;
import io.github.bladedyn.load.LoadCase;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.modal.ModalSolver;
import io.github.bladedyn.modal.Mode;
import io.github.bladedyn.modal.ModeType;
import io.github.bladedyn.modal.Modes;
import io.github.bladedyn.rotor.Induction;
import io.github.bladedyn.rotor.NodeSpacing;
import io.github.bladedyn.rotor.OperatingPoint;
import io.github.bladedyn.rotor.Rotor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One blade on a rigid hub, in its steady state, and the equations of its small motions there. */
public final class OperatingBlade {
  /** The modes above those wanted that are kept, because they couple with them. */
  private static final int SPARE_MODES = 2;

  /** However few are wanted, so many are kept and watched for growth. */
  private static final int FEWEST_MODES = 4;

  /** Flutter needs torsion 1, which is looked for among so many modes. */
  private static final int FOR_TORSION = 64;

  /** The shapes are made from the modes' loads, which are far more accurate than this. */
  private static final ModalSolver ROUGHLY = new FiniteElementModalSolver().withTolerance(1e-3);

  private static final int PIECES = 48;
  private static final int PIECES_PER_ORDER = 10;
  private static final int PIECES_PER_PARABOLA = 3;

  /**
   * With no air, more pieces cost little, and the frequencies are known well enough to need them.
   */
  private static final int PIECES_WITHOUT_AIR = 128;

  final Turbine turbine;
  final CoupledShapes shapes;
  final double[] steady;
  final AirUpdate air;

  /** The equations, in coordinates of which a unit is these amounts of the shapes. */
  final LinearModel model;

  final double[] units;

  /** The natural modes that are wanted, which are among those of the shapes. */
  final List<Mode> wanted;

  /** What is doubtful in the natural modes. */
  public final List<String> warnings = new ArrayList<>();

  /**
   * The blade of a problem whose flow does not change as it turns.
   *
   * @param count how many of the lowest modes are wanted. In air, torsion 1 is wanted too.
   * @param frozen whether the wake stays as it is while the blade vibrates
   * @throws ConvergenceException if there is no steady state
   */
  public static OperatingBlade of(DynamicProblem problem, int count, boolean frozen) {
    return new OperatingBlade(
        problem, null, count, frozen ? AirUpdate.LOADS : AirUpdate.WAKE, "at " + problem.point());
  }

  /** A blade under a static case, with no air and no damping. */
  public static OperatingBlade of(Blade blade, LoadCase loads, int count) {
    Airfoil none =
        Airfoil.of("none", List.of(Polar.of(1, List.of(Polar.Row.of(0, Coefficients.ZERO)))));
    AeroStation root = AeroStation.of(0, blade.length(), Map.of(none, 1.0));
    Rotor bare =
        Rotor.of(List.of(root, root.withSpan(blade.length())), 1)
            .withNodeSpacing(NodeSpacing.STATIONS)
            .withHubRadius(blade.fittings().hubRadius())
            .withCone(blade.fittings().cone());
    DynamicProblem problem =
        DynamicProblem.of(
                blade.withFittings(blade.fittings().withDamping(Damping.ofCritical(0))),
                bare,
                OperatingPoint.inWind(0).atRotorSpeed(loads.rotorSpeed()).atPitch(loads.pitch()),
                flow -> Induction.NONE)
            .withoutAir()
            .withGravity(0);
    return new OperatingBlade(
        problem, new AppliedLoads(blade, loads), count, AirUpdate.VACUUM, "under these loads");
  }

  private OperatingBlade(
      DynamicProblem problem,
      @Nullable AppliedLoads loads,
      int count,
      AirUpdate air,
      String where) {
    this.air = air;
    int kept = Math.max(count, FEWEST_MODES) + SPARE_MODES;
    Modes found = naturalModes(problem, kept);
    Optional<Mode> torsion = found.find(ModeType.TORSION, 1).filter(mode -> problem.hasAir());
    wanted = lowest(found, count, torsion);
    List<Mode> modes = lowest(found, kept, torsion);

    int pieces =
        Math.max(problem.hasAir() ? PIECES : PIECES_WITHOUT_AIR, PIECES_PER_ORDER * highestOrder());
    double[] breaks = loads == null ? new double[0] : loads.breaks();
    RotorWind wind = RotorWind.of(problem);
    Function<BladeStructure, Turbine> one =
        structure -> {
          Turbine own = Turbine.oneBlade(structure, wind, problem.point().azimuth());
          BladePart part = own.blades().get(0);
          part.carry(SlenderSections.around(loads == null ? part.air : loads, part));
          return own;
        };
    shapes =
        CoupledShapes.forEigenvalues(
            problem,
            modes,
            RigidPiece.of(problem.blade(), problem.rotor().elements(), pieces, breaks),
            RigidPiece.of(problem.blade(), List.of(), pieces / PIECES_PER_PARABOLA, breaks),
            one.andThen(List::of));
    steady =
        shapes
            .steady()
            .orElseThrow(() -> new ConvergenceException("the blade has no steady state " + where));
    turbine =
        one.apply(
            BladeStructure.inShapes(
                shapes.chain, BladeEquation.of(shapes.chain, shapes.damping())));
    // In stall the wake can have several solutions, and this is the one that balances the loads.
    blade().air.continueFrom(shapes.first.air);
    var unused = turbine.system().settle(State.atRest(steady), AirUpdate.WAKE);
    blade().air.requireWithinPolars(problem.point()::toString);
    LinearModel plain = Turbine.mean(List.of(turbine)).model(steady, air, shapes.firstFrequency);
    double shift = BladeModel.shift(shapes.firstFrequency);
    units = new double[steady.length];
    Arrays.setAll(
        units,
        i ->
            1
                / Math.sqrt(
                    Math.abs(plain.stiffness().get(i, i))
                        + shift * Math.abs(plain.mass().get(i, i))));
    model = plain.scaled(units);
  }

  /** They only span the motion and name it, so those at rest will do if there are no others. */
  private Modes naturalModes(DynamicProblem problem, int count) {
    Blade blade = problem.blade();
    ModalProblem atRest = ModalProblem.of(blade).atPitch(problem.point().pitch());
    boolean flutters =
        problem.hasAir()
            && blade.at(0).properties().torsionStiffness().isPresent()
            && blade.stations().stream()
                .anyMatch(station -> station.properties().polarInertia() > 0);
    ModeSearch search = ModeSearch.doubling(flutters ? Math.max(count, FOR_TORSION) : count);
    Function<ModalProblem, Modes> solve =
        own ->
            search.find(
                count,
                number -> ROUGHLY.solve(own.lowest(number)),
                modes -> modes.find(ModeType.TORSION, 1).isPresent());
    Modes found;
    try {
      found = solve.apply(atRest.atRotorSpeed(problem.point().rotorSpeed()));
    } catch (SolutionException undeflected) {
      found = solve.apply(atRest);
    }
    warnings.addAll(Diagnoses.warnings(blade, 1));
    if (flutters && found.find(ModeType.TORSION, 1).isEmpty()) {
      warnings.add(
          "torsion 1 is not among the lowest "
              + found.all().size()
              + " modes, so the blade's twist is taken as static");
    }
    return found;
  }

  private static List<Mode> lowest(Modes found, int count, Optional<Mode> also) {
    return Stream.concat(found.all().stream().limit(count), also.stream()).distinct().toList();
  }

  /** The steady angle of attack near a span, rad. */
  public double angleNear(double span) {
    var unused = turbine.system().settle(State.atRest(steady), AirUpdate.WAKE);
    return blade().air.angleNear(span);
  }

  /** Of the wanted modes, which says how finely the blade must be divided. */
  int highestOrder() {
    return wanted.stream().mapToInt(Mode::order).max().orElseThrow();
  }

  BladePart blade() {
    return turbine.blades().get(0);
  }
}
