package io.github.bladedyn.core.dynamics.internal.tower;

import io.github.bladedyn.core.dynamics.internal.motion.MassPoint;
import io.github.bladedyn.core.dynamics.internal.system.AirUpdate;
import io.github.bladedyn.core.dynamics.internal.system.Mount;
import io.github.bladedyn.core.dynamics.internal.system.MovingFrame;
import io.github.bladedyn.core.dynamics.internal.system.Part;
import io.github.bladedyn.core.dynamics.internal.system.State;
import io.github.bladedyn.internal.math.Matrix3;
import io.github.bladedyn.internal.math.SmallMatrices;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.internal.math.Wrench;
import io.github.bladedyn.modal.Mode;
import io.github.bladedyn.modal.ModeType;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.support.TowerStructure;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.jspecify.annotations.Nullable;

/**
 * The tower, as the part on the ground. Its top moves and turns in proportion to the amounts of its
 * modes, and sinks with their square, through which the weight that it carries softens it.
 */
public final class TowerPart extends Part {
  /** The tower's axis is straight between so many levels. */
  private static final int LEVELS = 32;

  public final TowerModel model;
  private final int size;

  /** Where the undeflected base and top are. */
  private final Vector3 base;

  private final Vector3 top;
  private final Vector3[] shifts;
  private final Vector3[] turns;
  private final Vector3[][] axis = new Vector3[LEVELS + 1][];
  private final double[][] mass;
  private final double[][] stiffness;
  private final double[][] sinking;

  /** The moment on the base of the tower's weight, and what a unit amount and acceleration add. */
  private Vector3 weightMoment = Vector3.ZERO;

  private final Vector3[] byAmount;
  private final Vector3[] byAcceleration;

  private final State moved;
  private @Nullable Mount mount;
  private MovingFrame topFrame;
  private Wrench carried = Wrench.ZERO;

  public TowerPart(TowerModel model) {
    super(model.coordinates());
    this.model = model;
    TowerShapes shapes = model.shapes();
    TowerStructure tower = shapes.tower;
    size = coordinates.size();
    base = Vector3.SPANWISE.times(tower.baseHeight() - model.hubHeight());
    top = base.plus(tower.beam().length(), Vector3.SPANWISE);
    SimpleMatrix atTop = shapes.motionAt(tower.beam().length());
    shifts = vectors(atTop, 0);
    turns = vectors(atTop, 3);
    Arrays.setAll(
        axis,
        level -> vectors(shapes.motionAt(tower.beam().length() * ((double) level / LEVELS)), 0));
    mass = shapes.mass.toArray2();
    stiffness = shapes.stiffness.plus(-model.gravity(), shapes.softening).toArray2();
    sinking = shapes.sinking.toArray2();
    byAmount = new Vector3[size];
    byAcceleration = new Vector3[size];
    sumOwnLoads(shapes, Vector3.SPANWISE.times(-model.gravity()));
    moved = State.zero(size);
    topFrame = MovingFrame.ground(model.gravity());
  }

  private Vector3[] vectors(SimpleMatrix motions, int row) {
    return IntStream.range(0, size)
        .mapToObj(i -> Vector3.of(motions.getColumn(i).getDDRM().data, row))
        .toArray(Vector3[]::new);
  }

  private void sumOwnLoads(TowerShapes shapes, Vector3 gravity) {
    Arrays.fill(byAmount, Vector3.ZERO);
    Arrays.fill(byAcceleration, Vector3.ZERO);
    for (int p = 0; p < shapes.points.size(); p++) {
      MassPoint point = shapes.points.get(p);
      Vector3[] sways = vectors(shapes.motions.get(p), 0);
      Vector3[] tilts = vectors(shapes.motions.get(p), 3);
      weightMoment = weightMoment.plus(point.mass(), point.centre().cross(gravity));
      for (int i = 0; i < size; i++) {
        Vector3 shift = sways[i].plus(tilts[i].cross(point.arm()));
        byAmount[i] = byAmount[i].plus(point.mass(), shift.cross(gravity));
        byAcceleration[i] =
            byAcceleration[i]
                .plus(-point.mass(), point.centre().cross(shift))
                .minus(point.inertia().times(tilts[i]));
      }
    }
    for (TowerStructure.GuyWires wires : shapes.tower.guyWires()) {
      Vector3[] sways =
          vectors(shapes.motionAt(Math.min(wires.span(), shapes.tower.beam().length())), 0);
      for (int i = 0; i < size; i++) {
        byAmount[i] =
            byAmount[i].plus(
                -wires.sidewaysStiffness() * wires.span(), Vector3.SPANWISE.cross(sways[i]));
      }
    }
  }

  /** A mount that has not changed is handed on as the same object, which spares its users work. */
  @Override
  public Mount move(Mount ground, double time, AirUpdate air) {
    if (mount == null || !state.isSameAs(moved)) {
      moved.set(state);
      double[] amounts = state.amounts();
      double[] rates = state.rates();
      Vector3 turn = sum(amounts, turns);
      double angle = turn.size();
      topFrame =
          new MovingFrame(
              angle == 0 ? Matrix3.UNIT : Matrix3.about(turn.times(1 / angle), angle),
              top.plus(sum(amounts, shifts)).plus(-sunk(amounts, amounts) / 2, Vector3.SPANWISE),
              sum(rates, shifts).plus(-sunk(amounts, rates), Vector3.SPANWISE),
              ground
                  .frame()
                  .acceleration()
                  .plus(sum(state.accelerations(), shifts))
                  .plus(
                      -sunk(rates, rates) - sunk(amounts, state.accelerations()), Vector3.SPANWISE),
              sum(rates, turns),
              sum(state.accelerations(), turns));
      mount = new Mount(topFrame.carrying(top.times(-1), Matrix3.UNIT), ground.last());
    }
    return mount;
  }

  private static Vector3 sum(double[] amounts, Vector3[] vectors) {
    return Vector3.ZERO.plusSum(1, amounts, vectors, 0);
  }

  private double sunk(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += first[i] * SmallMatrices.dot(sinking[i], second);
    }
    return sum;
  }

  @Override
  public Wrench balance(Wrench load) {
    carried = load;
    Wrench onTop = load.movedBy(topFrame.position().times(-1));
    for (int i = 0; i < size; i++) {
      residual[i] =
          work(onTop, i)
              - onTop.force().z() * SmallMatrices.dot(sinking[i], state.amounts())
              - SmallMatrices.dot(stiffness[i], state.amounts())
              - model.damping()[i] * state.rates()[i]
              - SmallMatrices.dot(mass[i], state.accelerations());
    }
    return load;
  }

  private double work(Wrench onTop, int mode) {
    return onTop.force().dot(shifts[mode]) + onTop.moment().dot(turns[mode]);
  }

  /** Comes to rest under a load that is given on the upright tower, about the ground's origin. */
  public void bendUnder(Wrench load) {
    Wrench onTop = load.movedBy(top.times(-1));
    // Each mode has a stiffness of 1, with the softening of that load's weight in it.
    Arrays.setAll(state.amounts(), i -> work(onTop, i));
  }

  /** Comes to rest with its top at a place, as far as its first two modes can take it there. */
  public void releaseFrom(Offset place) {
    for (int i = 0; i < size; i++) {
      Mode mode = model.modes().get(i);
      state.amounts()[i] =
          mode.order() != 1
              ? 0
              : mode.type() == ModeType.FLAP
                  ? place.x() / shifts[i].x()
                  : mode.type() == ModeType.EDGE ? place.y() / shifts[i].y() : 0;
    }
  }

  /**
   * The moment in the tower at its base, in the ground's axes, of the state that was last solved.
   */
  public Vector3 baseMoment() {
    Vector3 foot = base.plus(sum(state.amounts(), axis[0]));
    double weight = model.gravity() * model.shapes().tower.beam().mass();
    return carried
        .movedBy(foot.times(-1))
        .moment()
        .plus(weightMoment)
        .plus(weight, foot.minus(base).cross(Vector3.SPANWISE))
        .plus(sum(state.amounts(), byAmount))
        .plus(sum(state.accelerations(), byAcceleration));
  }

  /** How far its top has moved. */
  public Vector3 topShift() {
    return sum(state.amounts(), shifts);
  }

  /** The acceleration of its top, without gravity's. */
  public Vector3 topAcceleration() {
    return sum(state.accelerations(), shifts);
  }

  /** How far its axis has moved at a height above the hub's, which is mostly negative. */
  public Vector3 shiftAt(double aboveHub) {
    double place = LEVELS * Math.max(0, Math.min(1, (aboveHub - base.z()) / (top.z() - base.z())));
    int level = Math.min(LEVELS - 1, (int) place);
    return Vector3.ZERO
        .plusSum(level + 1 - place, state.amounts(), axis[level], 0)
        .plusSum(place - level, state.amounts(), axis[level + 1], 0);
  }

  /** Its modes hold only for small deflections. */
  @Override
  public boolean hasDiverged() {
    return !(topShift().size() < 0.3 * (top.z() - base.z()));
  }
}
