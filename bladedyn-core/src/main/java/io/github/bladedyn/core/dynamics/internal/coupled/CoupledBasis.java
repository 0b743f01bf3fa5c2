package io.github.bladedyn.core.dynamics.internal.coupled;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.core.dynamics.internal.air.RotorWind;
import io.github.bladedyn.core.dynamics.internal.linear.Matrices;
import io.github.bladedyn.core.dynamics.internal.linear.ModalBasis;
import io.github.bladedyn.core.dynamics.internal.motion.PieceChain;
import io.github.bladedyn.core.dynamics.internal.motion.RigidPiece;
import io.github.bladedyn.core.dynamics.internal.system.AirUpdate;
import io.github.bladedyn.core.dynamics.internal.system.Lineariser;
import io.github.bladedyn.core.dynamics.internal.turbine.BladeEquation;
import io.github.bladedyn.core.dynamics.internal.turbine.BladeModel;
import io.github.bladedyn.core.dynamics.internal.turbine.BladeStructure;
import io.github.bladedyn.core.dynamics.internal.turbine.GrowingModes;
import io.github.bladedyn.core.dynamics.internal.turbine.Turbine;
import io.github.bladedyn.core.internal.Diagnoses;
import io.github.bladedyn.core.modal.FiniteElementModalSolver;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.dynamics.Start;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.modal.Mode;
import io.github.bladedyn.modal.ModeType;
import io.github.bladedyn.modal.Modes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;

/**
 * Builds the coupled model for a run. Its {@link CoupledShapes} are mixed into the modes of the
 * deflected blade, whose edgewise and torsional motions are no longer apart.
 */
public final class CoupledBasis {
  private static final int PIECES = 20;
  private static final int PIECES_WITH_TORSION = 32;
  private static final int PIECES_PER_ORDER = 6;
  private static final int USUAL_MODES = 5;
  private static final int SEARCHED = 12;

  private final DynamicProblem problem;
  private final RotorWind wind;
  private final Blade blade;
  private final List<Mode> modes;
  private final List<RigidPiece> pieces;
  private final List<String> warnings = new ArrayList<>();

  /** Chooses the given number of the lowest modes, or the usual ones if that is 0. */
  public CoupledBasis(RotorWind wind, int count) {
    this.wind = wind;
    problem = wind.problem;
    blade = problem.blade();
    int plucked = problem.start().plucks().stream().mapToInt(Start.Pluck::order).max().orElse(0);
    Modes found =
        new FiniteElementModalSolver()
            .solve(
                ModalProblem.of(blade)
                    .atRotorSpeed(problem.point().rotorSpeed())
                    .atPitch(problem.point().pitch())
                    .lowest(Math.max(count, SEARCHED) + 3 * plucked));
    warnings.addAll(found.warnings());
    warnings.remove(Diagnoses.DEFLECTION_LEFT_OUT);
    List<Mode> lowest = found.all().subList(0, count > 0 ? count : USUAL_MODES);
    modes =
        found.all().stream()
            .filter(
                mode -> lowest.contains(mode) || (count == 0 && isUsual(mode)) || isPlucked(mode))
            .toList();

    int order = modes.stream().mapToInt(Mode::order).max().orElseThrow();
    pieces =
        RigidPiece.of(
            blade,
            problem.rotor().elements(),
            Math.max(
                ShapeLoads.twists(blade) ? PIECES_WITH_TORSION : PIECES, PIECES_PER_ORDER * order));
  }

  private static boolean isUsual(Mode mode) {
    return mode.type() != ModeType.AXIAL && mode.order() <= (mode.type() == ModeType.FLAP ? 2 : 1);
  }

  private boolean isPlucked(Mode mode) {
    return problem.start().plucks().stream()
        .anyMatch(pluck -> pluck.type() == mode.type() && pluck.order() == mode.order());
  }

  public BladeModel model() {
    CoupledShapes shapes =
        CoupledShapes.forLoads(problem, modes, pieces, own -> Turbine.aroundRevolution(own, wind));
    PieceChain plain = shapes.chain;
    double[] steady = shapes.steady().orElse(new double[plain.size()]);
    ModalBasis basis = basis(shapes, steady);
    PieceChain chain = plain.in(basis.columns());
    BladeStructure structure =
        BladeStructure.inShapes(
            chain, BladeEquation.of(chain, Matrices.projected(shapes.damping(), basis.columns())));
    double[] amounts = basis.inverse().mult(new SimpleMatrix(steady)).getDDRM().data;
    // Static polars say nothing true of whether a higher mode grows.
    double highest =
        1.5
            * modes.stream()
                .filter(CoupledBasis::isUsual)
                .mapToDouble(Mode::angularFrequency)
                .max()
                .orElse(0);
    double step =
        Math.min(
            longestStep(), GrowingModes.stepFor(Turbine.mean(structure, wind), amounts, highest));
    return new BladeModel(
        structure.asModes(basis, labelsOf(basis), amounts),
        basis.inverse().mult(pluck(plain.size())).getDDRM().data,
        step,
        highest,
        warnings);
  }

  /**
   * A bent blade with its air loads taken off can be unstable; its elastic stiffness then will do.
   */
  private ModalBasis basis(CoupledShapes shapes, double[] steady) {
    Lineariser mean = shapes.mean;
    SimpleMatrix mass = mean.mass(steady);
    double shift = BladeModel.shift(shapes.firstFrequency);
    return ModalBasis.of(mean.stiffness(steady, AirUpdate.VACUUM), mass, shift)
        .or(() -> ModalBasis.of(shapes.chain.stiffness, mass, shift))
        .orElseThrow(Diagnoses::unstable);
  }

  /** Each mixed mode is named for the shape with most of its energy. */
  private List<String> labelsOf(ModalBasis basis) {
    int size = basis.masses().length;
    return IntStream.range(0, size)
        .map(
            mixed ->
                IntStream.range(0, size)
                    .boxed()
                    .max(
                        Comparator.comparingDouble(
                            i -> basis.columns().get(i, mixed) * basis.inverse().get(mixed, i)))
                    .orElseThrow())
        .mapToObj(
            i ->
                i < modes.size()
                    ? modes.get(i).label()
                    : "a mode above " + modes.get(modes.size() - 1).label())
        .toList();
  }

  private SimpleMatrix pluck(int size) {
    SimpleMatrix amounts = new SimpleMatrix(size, 1);
    for (Start.Pluck pluck : problem.start().plucks()) {
      int index =
          modes.stream().map(Mode::label).toList().indexOf(pluck.type() + " " + pluck.order());
      if (index < 0) {
        throw new InvalidInputException(
            "plucked mode",
            pluck.type() + " " + pluck.order() + " is not among the blade's lowest modes");
      }
      double unit = pluck.type().of(modes.get(index).at(blade.length()));
      amounts.set(index, amounts.get(index) + pluck.amount() / unit);
    }
    return amounts;
  }

  private double longestStep() {
    double step = Double.POSITIVE_INFINITY;
    for (Mode mode : modes) {
      if (isPlucked(mode)) {
        step = Math.min(step, 1 / mode.frequencyHz() / BladeModel.STEPS_WHEN_WATCHED);
      } else if (mode.order() == 1
          && (mode.type() == ModeType.FLAP || mode.type() == ModeType.EDGE)) {
        step = Math.min(step, BladeModel.stepFor(mode.angularFrequency(), problem));
      }
    }
    return step;
  }
}
