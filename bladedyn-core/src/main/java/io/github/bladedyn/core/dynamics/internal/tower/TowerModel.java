package io.github.bladedyn.core.dynamics.internal.tower;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.Damping;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.core.dynamics.internal.linear.ModalBasis;
import io.github.bladedyn.core.dynamics.internal.system.Coordinate;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Lists;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.modal.Mode;
import io.github.bladedyn.support.TowerStructure;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;

/**
 * A tower's equations in the few modes that a run takes. A rigid tower has none.
 *
 * @param modes each of those, in the order of the coordinates
 * @param damping of each coordinate
 * @param hubHeight above the ground, where the system has its origin
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record TowerModel(
    TowerShapes shapes,
    List<Mode> modes,
    List<Coordinate> coordinates,
    double[] damping,
    double hubHeight,
    double gravity,
    List<String> warnings) {
  /** The beam's modes from which these are made, and how many of them are kept each way. */
  private static final int SHAPES = 14;

  private static final int SHAPES_WITH_GUYS = 30;
  private static final int EACH_WAY = 3;
  private static final double NOTABLE = 0.02;

  /** Whether a problem's tower bends in a run. */
  public static boolean moves(DynamicProblem problem) {
    return problem.features().contains(DynamicProblem.Feature.FLEXIBLE_TOWER);
  }

  /**
   * The model of a problem's tower.
   *
   * @throws InvalidInputException if it has no structure, or the hub's height is not known
   * @throws SolutionException if it buckles
   */
  public static TowerModel of(DynamicProblem problem) {
    TowerStructure tower = problem.support().requireTowerStructure();
    double hubHeight =
        problem
            .rotor()
            .hubHeight()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "hub height", "is required, to place the rotor on its tower"));
    List<Blade> blades =
        IntStream.rangeClosed(1, problem.rotor().bladeCount())
            .mapToObj(number -> problem.withAllBladesAs(number).blade())
            .toList();
    PointMass rotor =
        RigidRotor.of(
            blades,
            problem.point().pitch(),
            new Vector3(problem.support().overhang(), 0, hubHeight - tower.topHeight()),
            problem.rotor().tilt());
    List<PointMass> top =
        Lists.plus(tower.top(), rotor).stream()
            .map(body -> RigidRotor.yawed(body, problem.point().yaw()))
            .toList();
    TowerShapes all =
        TowerShapes.of(
            tower,
            top,
            !moves(problem) ? 1 : tower.guyWires().isEmpty() ? SHAPES : SHAPES_WITH_GUYS);
    List<String> warnings = new ArrayList<>(RigidRotor.doubts(tower, hubHeight));
    if (!moves(problem)) {
      return new TowerModel(
          all, List.of(), List.of(), new double[0], hubHeight, problem.gravity(), warnings);
    }
    ModalBasis basis = all.modesUnder(top, problem.gravity());
    List<Mode> found = all.in(basis.columns()).asModes(basis, top).build().all();
    if (!tower.assumedShapes().isEmpty()) {
      List<Mode> exact = found;
      all = TowerShapes.assumed(tower);
      if (ModalBasis.of(all.stiffness, all.mass, 0).isEmpty()) {
        throw new InvalidInputException(
            "assumed shapes of the tower",
            "must differ from each other, but one is a sum of the others");
      }
      basis = all.modesUnder(top, problem.gravity());
      found = all.in(basis.columns()).asModes(basis, top).build().all();
      warnings.addAll(stiffening(found, exact));
    }
    List<Mode> candidates = found;
    int[] kept =
        IntStream.range(0, found.size())
            .filter(i -> isKept(candidates.get(i), tower.motion()))
            .toArray();
    SimpleMatrix columns = new SimpleMatrix(found.size(), kept.length);
    for (int i = 0; i < kept.length; i++) {
      columns.setColumn(i, basis.columns().getColumn(kept[i]));
    }
    TowerShapes shapes = all.in(columns);
    List<Mode> modes = IntStream.of(kept).mapToObj(candidates::get).toList();
    double length = tower.beam().length();
    SimpleMatrix atTop = shapes.motionAt(length);
    Damping given = tower.beam().fittings().damping().orElse(Damping.ofCritical(0));
    List<Coordinate> coordinates = new ArrayList<>();
    double[] damping = new double[kept.length];
    for (int i = 0; i < kept.length; i++) {
      Mode mode = modes.get(i);
      double[] motion = atTop.getColumn(i).getDDRM().data;
      double size = Vector3.of(motion).size() / length + Vector3.of(motion, 3).size();
      coordinates.add(
          new Coordinate(label(mode), mode.angularFrequency(), basis.masses()[kept[i]], size, 0));
      double elastic = shapes.stiffness.get(i, i);
      damping[i] =
          2
              * mode.dampingRatio(given)
              * (given.isProportional()
                  ? elastic / mode.angularFrequency()
                  : Math.sqrt(elastic * shapes.mass.get(i, i)));
    }
    return new TowerModel(
        shapes, modes, coordinates, damping, hubHeight, problem.gravity(), warnings);
  }

  /** A warning if assumed shapes have raised a first frequency notably. */
  private static List<String> stiffening(List<Mode> assumed, List<Mode> exact) {
    double most = 0;
    String label = "";
    for (Mode own : assumed) {
      for (Mode other : exact) {
        if (own.order() == 1
            && own.label().equals(other.label())
            && own.frequencyHz() / other.frequencyHz() - 1 > most) {
          most = own.frequencyHz() / other.frequencyHz() - 1;
          label = own.label();
        }
      }
    }
    return most < NOTABLE
        ? List.of()
        : List.of(
            "the tower bends in its file's polynomials, to give OpenFAST's numbers; they put "
                + label
                + " "
                + Decimals.rounded(100 * most, 2)
                + " % above its true frequency (--tower)");
  }

  private static boolean isKept(Mode mode, TowerStructure.Motion motion) {
    return switch (mode.type()) {
      case FLAP -> motion != TowerStructure.Motion.SIDEWAYS && mode.order() <= EACH_WAY;
      case EDGE -> motion != TowerStructure.Motion.FORE_AFT && mode.order() <= EACH_WAY;
      case TORSION -> motion == TowerStructure.Motion.FLEXIBLE && mode.order() == 1;
      case AXIAL -> false;
    };
  }

  /** Such as "tower fore-aft 1". */
  public static String label(Mode mode) {
    return "tower " + mode.label();
  }
}
