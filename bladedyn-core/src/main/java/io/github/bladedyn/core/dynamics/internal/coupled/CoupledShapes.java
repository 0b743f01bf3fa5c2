package io.github.bladedyn.core.dynamics.internal.coupled;

import io.github.bladedyn.blade.Damping;
import io.github.bladedyn.core.dynamics.internal.linear.Matrices;
import io.github.bladedyn.core.dynamics.internal.marching.Trim;
import io.github.bladedyn.core.dynamics.internal.motion.PieceChain;
import io.github.bladedyn.core.dynamics.internal.motion.RigidPiece;
import io.github.bladedyn.core.dynamics.internal.motion.StrainShapes;
import io.github.bladedyn.core.dynamics.internal.system.Lineariser;
import io.github.bladedyn.core.dynamics.internal.turbine.BladeEquation;
import io.github.bladedyn.core.dynamics.internal.turbine.BladeModel;
import io.github.bladedyn.core.dynamics.internal.turbine.BladePart;
import io.github.bladedyn.core.dynamics.internal.turbine.BladeStructure;
import io.github.bladedyn.core.dynamics.internal.turbine.Turbine;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.modal.Mode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ejml.simple.SimpleMatrix;

/**
 * The shapes of the coupled model, and its steady state in them. They are natural modes of the
 * turning blade, followed by static shapes that hold what those miss.
 */
public final class CoupledShapes {
  /**
   * A static shape is dropped if it adds under this share to the energy of the steady loads, or of
   * any others.
   */
  private static final double NEGLIGIBLE_IF_STEADY = 1e-10;

  private static final double NEGLIGIBLE = 1e-4;

  public final List<Mode> modes;
  public final PieceChain chain;

  /** The lowest angular frequency of the modes that is not zero. */
  public final double firstFrequency;

  /** The equations, with no structural damping. */
  public final Lineariser mean;

  /** The blade at the first azimuth of those equations. */
  public final BladePart first;

  private final DynamicProblem problem;
  private final List<RigidPiece> pieces;
  private final List<RigidPiece> lengths;
  private final Function<BladeStructure, List<Turbine>> copies;
  private final double[] guess;

  /**
   * Shapes that will do for loads.
   *
   * @param copies makes one blade of a structure at each azimuth over which means are taken
   */
  static CoupledShapes forLoads(
      DynamicProblem problem,
      List<Mode> modes,
      List<RigidPiece> pieces,
      Function<BladeStructure, List<Turbine>> copies) {
    return new CoupledShapes(problem, modes, pieces, pieces, copies, List.of());
  }

  /**
   * Those and some more, which eigenvalues need.
   *
   * @param lengths on each of which the shapes' internal loads are parabolas. They may be longer
   *     than the pieces.
   */
  public static CoupledShapes forEigenvalues(
      DynamicProblem problem,
      List<Mode> modes,
      List<RigidPiece> pieces,
      List<RigidPiece> lengths,
      Function<BladeStructure, List<Turbine>> copies) {
    return new CoupledShapes(problem, modes, pieces, lengths, copies, ShapeLoads.smooth(problem));
  }

  private CoupledShapes(
      DynamicProblem problem,
      List<Mode> modes,
      List<RigidPiece> pieces,
      List<RigidPiece> lengths,
      Function<BladeStructure, List<Turbine>> copies,
      List<StrainShapes.Cause> more) {
    this.lengths = lengths;
    this.problem = problem;
    this.modes = modes;
    this.pieces = pieces;
    this.copies = copies;
    firstFrequency =
        modes.stream()
            .mapToDouble(Mode::angularFrequency)
            .filter(frequency -> frequency > 0)
            .findFirst()
            .orElse(1);
    List<StrainShapes.Cause> causes = new ArrayList<>(modes.stream().map(ShapeLoads::of).toList());
    PieceChain modal = chain(causes);
    guess =
        Trim.steady(Turbine.mean(undamped(modal)), new double[modes.size()])
            .orElse(new double[modes.size()]);
    // Smooth loads hold what the swinging modes would add, except the steps at a point mass.
    boolean swings = more.isEmpty() || !problem.blade().fittings().pointMasses().isEmpty();
    causes.addAll(ShapeLoads.missedBy(modes, () -> undamped(modal), guess, swings));
    int paired = causes.size();
    causes.addAll(more);
    PieceChain all = chain(causes);
    // If a static shape is empty, as the torque's is on a straight blade with no GJ, a run keeps
    // the
    // numbers of release 1.0.0 by taking none. They would move its loads by about 1e-4.
    boolean modesAlone = more.isEmpty() && Arrays.stream(all.sizes).anyMatch(size -> size == 0);
    chain = modesAlone ? modal : all.in(apart(all, paired));
    List<Turbine> azimuths = undamped(chain);
    mean = Turbine.mean(azimuths);
    first = azimuths.get(0).blades().get(0);
  }

  /** The amounts in the steady state, if it has one. */
  public Optional<double[]> steady() {
    return Trim.steady(mean, Arrays.copyOf(guess, chain.size()));
  }

  private PieceChain chain(List<StrainShapes.Cause> causes) {
    StrainShapes shapes =
        new StrainShapes(problem.blade(), problem.point().pitch(), lengths, causes);
    return PieceChain.of(problem, pieces, shapes, shapes.stiffness);
  }

  private List<Turbine> undamped(PieceChain own) {
    return copies.apply(
        BladeStructure.inShapes(
            own, BladeEquation.of(own, new SimpleMatrix(own.size(), own.size()))));
  }

  /**
   * Columns that keep the modes, and take out of each static shape what those before it hold.
   *
   * @param paired the end of the static shapes that are each a half of some loads
   */
  private SimpleMatrix apart(PieceChain all, int paired) {
    SimpleMatrix mass = Turbine.mean(undamped(all)).mass(new double[all.size()]);
    SimpleMatrix metric = all.stiffness.plus(BladeModel.shift(firstFrequency), mass);
    SimpleMatrix columns = new SimpleMatrix(all.size(), modes.size());
    columns.insertIntoThis(0, 0, SimpleMatrix.identity(modes.size()));
    for (int i = modes.size(); i < all.size(); i++) {
      SimpleMatrix column = SimpleMatrix.identity(all.size()).getColumn(i);
      SimpleMatrix weighted = columns.transpose().mult(metric);
      column =
          column.minus(columns.mult(Matrices.solve(weighted.mult(columns), weighted.mult(column))));
      double energy = column.dot(metric.mult(column));
      int pair = i - (i - modes.size()) % 2;
      double whole =
          i < paired ? metric.get(pair, pair) + metric.get(pair + 1, pair + 1) : metric.get(i, i);
      if (energy > (pair == modes.size() ? NEGLIGIBLE_IF_STEADY : NEGLIGIBLE) * whole) {
        columns = columns.concatColumns(column.scale(firstFrequency / Math.sqrt(energy)));
      }
    }
    return columns;
  }

  /**
   * The structural damping. The static shapes take the fraction of critical of the highest mode.
   */
  public SimpleMatrix damping() {
    Damping given = problem.blade().fittings().damping().orElse(Damping.ofCritical(0));
    SimpleMatrix mass = mean.mass(new double[chain.size()]);
    double[] values = new double[chain.size()];
    for (int i = 0; i < values.length; i++) {
      Mode mode = modes.get(Math.min(i, modes.size() - 1));
      double own = Math.max(0, mass.get(i, i));
      values[i] =
          2
              * mode.dampingRatio(given)
              * (i < modes.size()
                  ? mode.angularFrequency() * own
                  : Math.sqrt(chain.stiffness.get(i, i) * own));
    }
    return SimpleMatrix.diag(values);
  }
}
