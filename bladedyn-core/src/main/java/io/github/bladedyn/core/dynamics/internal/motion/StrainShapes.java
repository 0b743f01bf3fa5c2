package io.github.bladedyn.core.dynamics.internal.motion;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.core.internal.Axes;
import io.github.bladedyn.core.internal.GaussRule;
import io.github.bladedyn.core.internal.RootSprings;
import io.github.bladedyn.internal.math.Matrix3;
import io.github.bladedyn.internal.math.SmallMatrices;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.internal.math.Wrench;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;

/**
 * Shapes that are each the deflection under given internal loads. The strain is the section's
 * compliance times the loads, so it follows every step and coupling of the blade, while the loads
 * are smooth enough to be parabolas on each piece.
 */
public final class StrainShapes implements ShapeFunctions {
  /**
   * A cell is halved until its flap stiffness changes by no more than this share up to its middle.
   */
  private static final double STEEPEST = 0.25;

  private static final GaussRule RULE = MassPoint.RULE;

  /**
   * What one shape is made from.
   *
   * @param loads the internal force and moment at a span
   * @param rootTurn the rotation in the root's springs
   */
  public record Cause(DoubleFunction<Wrench> loads, Vector3 rootTurn) {}

  /** The rates of each shape along a straight cell, at its Gauss points, per span. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Cell(
      double from, double to, ShapeMotions start, Vector3[][] shiftRates, Vector3[][] turnRates) {
    ShapeMotions at(double span) {
      double[] weights = RULE.weightsUpTo((span - from) / (to - from));
      ShapeMotions there = new ShapeMotions(start.shifts().clone(), start.turns().clone());
      Arrays.setAll(
          there.shifts(), i -> there.shifts()[i].plusSum(to - from, weights, shiftRates[i], 0));
      Arrays.setAll(
          there.turns(), i -> there.turns()[i].plusSum(to - from, weights, turnRates[i], 0));
      return there;
    }
  }

  private final Blade blade;
  private final int count;
  private final NavigableMap<Double, Cell> cells = new TreeMap<>();

  /** The work of each shape's strains against each one's loads, as it is summed. */
  private final double[][] work;

  /** The elastic stiffness between each two shapes. */
  public final SimpleMatrix stiffness;

  public StrainShapes(Blade blade, double pitch, List<RigidPiece> pieces, List<Cause> causes) {
    this.blade = blade;
    count = causes.size();
    work = new double[count][count];
    ShapeMotions motion =
        new ShapeMotions(
            ShapeMotions.none(count).shifts(),
            causes.stream().map(Cause::rootTurn).toArray(Vector3[]::new));
    addSprings(pitch, motion.turns());
    for (RigidPiece piece : pieces) {
      if (piece.to > piece.from) {
        Wrench[][] samples =
            causes.stream().map(cause -> sample(cause, piece)).toArray(Wrench[][]::new);
        double[] breaks = MassPoint.breaks(blade, piece.from, piece.to);
        for (int i = 1; i < breaks.length; i++) {
          motion = cross(piece, samples, breaks[i - 1], breaks[i], motion);
        }
      }
    }
    stiffness = new SimpleMatrix(work);
  }

  private void addSprings(double pitch, Vector3[] turns) {
    for (RootSprings.Spring spring : RootSprings.flexible(blade.fittings().root(), pitch)) {
      double[] angles = Stream.of(turns).mapToDouble(spring.axis()::dot).toArray();
      for (int i = 0; i < count; i++) {
        SmallMatrices.add(work[i], spring.stiffness() * angles[i], angles);
      }
    }
  }

  /**
   * Just inside the inboard end, which is past any point mass, at the middle and at the other end.
   */
  private static Wrench[] sample(Cause cause, RigidPiece piece) {
    return new Wrench[] {
      cause.loads.apply(Math.nextUp(piece.from + 1e-9 * (piece.to - piece.from))),
      cause.loads.apply((piece.from + piece.to) / 2),
      cause.loads.apply(piece.to)
    };
  }

  private ShapeMotions cross(
      RigidPiece piece, Wrench[][] samples, double from, double to, ShapeMotions start) {
    double middle = (from + to) / 2;
    double ratio =
        blade.at(middle).properties().flapStiffness() / blade.at(from).properties().flapStiffness();
    if (Math.abs(ratio - 1) > STEEPEST && to - from > 1e-4 * blade.length()) {
      return cross(piece, samples, middle, to, cross(piece, samples, from, middle, start));
    }
    Cell cell =
        new Cell(from, to, start, new Vector3[count][RULE.size], new Vector3[count][RULE.size]);
    for (int j = 0; j < RULE.size; j++) {
      double span = from + (to - from) * RULE.points[j];
      double t = (span - piece.from) / (piece.to - piece.from);
      strain(
          cell,
          j,
          span,
          Stream.of(samples).map(three -> parabola(three, t)).toArray(Wrench[]::new));
    }
    Matrix3 axes = Axes.ofSection(blade, middle);
    Vector3 run = axes.times(Vector3.SPANWISE).times(1 / axes.zz());
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < RULE.size; j++) {
        Vector3 turn = start.turns()[i].plusSum(to - from, RULE.fromStart[j], cell.turnRates[i], 0);
        cell.shiftRates[i][j] = cell.shiftRates[i][j].plus(turn.cross(run));
      }
    }
    cells.put(from, cell);
    return cell.at(to);
  }

  private static Wrench parabola(Wrench[] three, double t) {
    return Wrench.blend((1 - t) * (1 - 2 * t), three[0], 4 * t * (1 - t), three[1])
        .plus(t * (2 * t - 1), three[2]);
  }

  private void strain(Cell cell, int point, double span, Wrench[] loads) {
    Matrix3 axes = Axes.ofSection(blade, span);
    double[][] compliance = blade.at(span).properties().complianceMatrix().toArray();
    double weight = (cell.to - cell.from) * RULE.weights[point];
    double[][] components = new double[6][count];
    for (int k = 0; k < count; k++) {
      double[] own = loads[k].force().followedBy(loads[k].moment());
      for (int row = 0; row < 6; row++) {
        components[row][k] = own[row];
      }
    }
    for (int i = 0; i < count; i++) {
      double[] e =
          SmallMatrices.times(
              compliance, axes.back(loads[i].force()).followedBy(axes.back(loads[i].moment())));
      Vector3 stretch = axes.times(Vector3.of(e)).times(1 / axes.zz());
      Vector3 curvature = axes.times(new Vector3(e[3], e[4], e[5])).times(1 / axes.zz());
      cell.shiftRates[i][point] = stretch;
      cell.turnRates[i][point] = curvature;
      SmallMatrices.addAll(work[i], weight, stretch.followedBy(curvature), components);
    }
  }

  @Override
  public ShapeMotions at(double span) {
    return Objects.requireNonNull(cells.floorEntry(span)).getValue().at(span);
  }
}
