package io.github.bladedyn.core.dynamics.internal.stability;

import io.github.bladedyn.ConvergenceException;
import io.github.bladedyn.SolutionException;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.core.dynamics.internal.air.RotorWind;
import io.github.bladedyn.core.dynamics.internal.coupled.CoupledShapes;
import io.github.bladedyn.core.dynamics.internal.motion.PieceLoads;
import io.github.bladedyn.core.dynamics.internal.motion.RigidPiece;
import io.github.bladedyn.core.dynamics.internal.turbine.BladeEquation;
import io.github.bladedyn.core.dynamics.internal.turbine.BladePart;
import io.github.bladedyn.core.dynamics.internal.turbine.BladeStructure;
import io.github.bladedyn.core.dynamics.internal.turbine.Turbine;
import io.github.bladedyn.core.internal.Diagnoses;
import io.github.bladedyn.core.modal.FiniteElementModalSolver;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.internal.ModeSearch;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.modal.ModalSolver;
import io.github.bladedyn.modal.Mode;
import io.github.bladedyn.modal.ModeType;
import io.github.bladedyn.modal.Modes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The shapes in which a blade's small motions are found, and its steady state on a rigid hub. */
public final class SteadyBlade {
  /** The modes above those wanted that are kept, because they couple with them. */
  private static final int SPARE_MODES = 2;

  /** However few are wanted, so many are kept and watched for growth. */
  private static final int FEWEST_MODES = 4;

  /** Flutter needs torsion 1, which is looked for among so many modes. */
  private static final int FOR_TORSION = 64;

  /** The shapes are made from the modes' loads, which are far more accurate than this. */
  private static final ModalSolver ROUGHLY = new FiniteElementModalSolver().withTolerance(1e-3);

  private static final int PIECES_PER_ORDER = 10;
  private static final int PIECES_PER_PARABOLA = 3;

  public final CoupledShapes shapes;

  /** In those shapes, with its structural damping. */
  public final BladeStructure structure;

  /** Of the shapes, in the steady state. */
  public final double[] amounts;

  /** The natural modes that are wanted, which are among those of the shapes. */
  public final List<Mode> wanted;

  /** What is doubtful in the natural modes. */
  public final List<String> warnings = new ArrayList<>();

  private final @Nullable PieceLoads loads;

  /**
   * The blade at an azimuth, in a wind that does not change as it turns.
   *
   * @param count how many of the lowest modes are wanted. In air, torsion 1 is wanted too.
   * @param leastPieces into which it is divided
   * @throws ConvergenceException if there is no steady state
   */
  public static SteadyBlade of(RotorWind wind, double azimuth, int count, int leastPieces) {
    return new SteadyBlade(wind, azimuth, null, count, leastPieces, "at " + wind.problem.point());
  }

  SteadyBlade(
      RotorWind wind,
      double azimuth,
      @Nullable AppliedLoads loads,
      int count,
      int leastPieces,
      String where) {
    this.loads = loads;
    DynamicProblem problem = wind.problem;
    int kept = Math.max(count, FEWEST_MODES) + SPARE_MODES;
    Modes found = naturalModes(problem, kept);
    Optional<Mode> torsion = found.find(ModeType.TORSION, 1).filter(mode -> problem.hasAir());
    wanted = lowest(found, count, torsion);
    int order = wanted.stream().mapToInt(Mode::order).max().orElseThrow();
    int pieces = Math.max(leastPieces, PIECES_PER_ORDER * order);
    double[] breaks = loads == null ? new double[0] : loads.breaks();
    shapes =
        CoupledShapes.forEigenvalues(
            problem,
            lowest(found, kept, torsion),
            RigidPiece.of(problem.blade(), problem.rotor().elements(), pieces, breaks),
            RigidPiece.of(problem.blade(), List.of(), pieces / PIECES_PER_PARABOLA, breaks),
            own -> {
              Turbine one = Turbine.oneBlade(own, wind, azimuth);
              load(one.blades().get(0));
              return List.of(one);
            });
    amounts =
        shapes
            .steady()
            .orElseThrow(() -> new ConvergenceException("the blade has no steady state " + where));
    structure =
        BladeStructure.inShapes(shapes.chain, BladeEquation.of(shapes.chain, shapes.damping()));
  }

  private void load(BladePart part) {
    part.carry(SlenderSections.around(loads == null ? part.air : loads, part));
  }

  /** Gives a part of this structure its loads, and the wake of the steady state. */
  public void prepare(BladePart part) {
    load(part);
    // In stall the wake can have several solutions, and this is the one that balances the loads.
    part.air.continueFrom(shapes.first.air);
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
}
