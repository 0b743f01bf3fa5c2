package io.github.bladedyn.core.dynamics.internal.motion;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.core.dynamics.internal.linear.Matrices;
import io.github.bladedyn.core.internal.RootSprings;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.internal.math.Matrix3;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.rotor.BladeElement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;

/**
 * A blade as a chain of rigid pieces. The displacement and rotation of each piece on the one before
 * are linear in the amounts of some shapes, and the pieces follow from them exactly. So the strain
 * energy is quadratic, while large deflection, centrifugal stiffening, Coriolis forces and the
 * coupling of bending with twist all come from the geometry.
 *
 * <p>In each shape a piece has the momentum and angular momentum of the length that it stands for.
 * That makes the modal masses exact to the fourth order in the pieces' length.
 */
public final class PieceChain {
  /** A rotary inertia, as a share of a rod's, that lets a piece with none follow the twist. */
  private static final double TRACE_OF_INERTIA = 1e-5;

  /** A section, as it moves on the piece that carries it. */
  public record Seat(int piece, Joint joint) {}

  public final Blade blade;
  public final List<BladeElement> nodes;
  public final RigidPiece[] pieces;
  public final ShapeFunctions shapes;

  /** Each piece on the one before. */
  public final Joint[] joints;

  /** How far a unit amount of each shape turns and stretches the chain, in rad or blade lengths. */
  public final double[] sizes;

  /** Those of the aerodynamic nodes. */
  public final Seat[] seats;

  public final SimpleMatrix stiffness;
  private final ShapeMotions[] fits;

  /**
   * The chain of some pieces, after a massless one for each of the root's springs, which turn in
   * order.
   */
  public static PieceChain of(
      DynamicProblem problem,
      List<RigidPiece> pieces,
      ShapeFunctions shapes,
      SimpleMatrix stiffness) {
    Blade blade = problem.blade();
    List<RigidPiece> all = new ArrayList<>();
    List<ShapeMotions> fits = new ArrayList<>();
    ShapeMotions root = shapes.at(0);
    Vector3[] turns = ShapeMotions.none(stiffness.getNumRows()).turns();
    for (RootSprings.Spring spring :
        RootSprings.flexible(blade.fittings().root(), problem.point().pitch())) {
      Vector3[] before = turns;
      turns =
          IntStream.range(0, before.length)
              .mapToObj(i -> before[i].plus(spring.axis().dot(root.turns()[i]), spring.axis()))
              .toArray(Vector3[]::new);
      all.add(RigidPiece.gimbal(blade));
      fits.add(new ShapeMotions(root.shifts(), turns));
    }
    all.addAll(pieces);
    pieces.forEach(piece -> fits.add(fit(piece, shapes)));
    return new PieceChain(
        blade,
        problem.rotor().elements(),
        all,
        shapes,
        stiffness,
        fits.toArray(ShapeMotions[]::new));
  }

  private PieceChain(
      Blade blade,
      List<BladeElement> nodes,
      List<RigidPiece> pieces,
      ShapeFunctions shapes,
      SimpleMatrix stiffness,
      ShapeMotions[] fits) {
    this.blade = blade;
    this.nodes = nodes;
    this.pieces = pieces.toArray(RigidPiece[]::new);
    this.shapes = shapes;
    this.stiffness = stiffness;
    this.fits = fits;
    joints = new Joint[fits.length];
    joints[0] = new Joint(pieces.get(0).origin, fits[0]);
    for (int k = 1; k < fits.length; k++) {
      Vector3 reach = pieces.get(k).origin.minus(pieces.get(k - 1).origin);
      joints[k] = new Joint(reach, fits[k].relativeTo(fits[k - 1], reach));
    }
    sizes = new double[stiffness.getNumRows()];
    Arrays.setAll(
        sizes, i -> Stream.of(joints).mapToDouble(joint -> joint.size(i, blade.length())).sum());
    seats =
        nodes.stream()
            .map(node -> seatAt(Math.min(node.station().span(), blade.length())))
            .toArray(Seat[]::new);
  }

  private static ShapeMotions fit(RigidPiece piece, ShapeFunctions shapes) {
    if (piece.to == piece.from) {
      return shapes.at(piece.from);
    }
    double trace = TRACE_OF_INERTIA * (piece.to - piece.from) * (piece.to - piece.from) / 12;
    List<ShapeMotions> motions =
        piece.points.stream().map(point -> shapes.at(point.span())).toList();
    int count = motions.get(0).shifts().length;
    ShapeMotions fit = new ShapeMotions(new Vector3[count], new Vector3[count]);
    for (int i = 0; i < count; i++) {
      Vector3 momentum = Vector3.ZERO;
      Vector3 angular = Vector3.ZERO;
      for (int p = 0; p < motions.size(); p++) {
        MassPoint point = piece.points.get(p);
        Vector3 turn = motions.get(p).turns()[i];
        Vector3 own = motions.get(p).shifts()[i].plus(turn.cross(point.arm())).times(point.mass());
        Vector3 arm = point.centre().minus(piece.origin).minus(piece.centre);
        momentum = momentum.plus(own);
        angular =
            angular
                .plus(arm.cross(own))
                .plus(point.inertia().times(turn))
                .plus(trace * point.mass(), turn);
      }
      fit.turns()[i] = piece.inertia.plus(trace * piece.mass, Matrix3.UNIT).solve(angular);
      fit.shifts()[i] = momentum.times(1 / piece.mass).minus(fit.turns()[i].cross(piece.centre));
    }
    return fit;
  }

  /** The same chain in other shapes, each of which is a column of amounts of the present ones. */
  public PieceChain in(SimpleMatrix columns) {
    double[][] recipes = columns.transpose().toArray2();
    return new PieceChain(
        blade,
        nodes,
        List.of(pieces),
        span -> shapes.at(span).combined(recipes),
        Matrices.symmetric(Matrices.projected(stiffness, columns)),
        Stream.of(fits).map(fit -> fit.combined(recipes)).toArray(ShapeMotions[]::new));
  }

  /** The number of shapes. */
  public int size() {
    return stiffness.getNumRows();
  }

  /** The seat of a section on the first piece that reaches it. */
  public Seat seatAt(double span) {
    int piece = 0;
    while (pieces[piece].to < span) {
      piece++;
    }
    Vector3 arm = MassPoint.axisAt(blade, span).minus(pieces[piece].origin);
    return new Seat(piece, new Joint(arm, shapes.at(span).relativeTo(fits[piece], arm)));
  }
}
