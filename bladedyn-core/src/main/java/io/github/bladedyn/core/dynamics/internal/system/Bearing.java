package io.github.bladedyn.core.dynamics.internal.system;

import io.github.bladedyn.internal.math.Matrix3;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.internal.math.Wrench;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** A part that turns what it carries about one axis: as an input tells it, or freely. */
public abstract class Bearing extends Part {
  /** What a bearing is for. */
  public enum Role {
    YAW,
    SHAFT,
    TEETER,
    PITCH
  }

  /**
   * Where a bearing is.
   *
   * @param offset of its seat, in its base's axes
   * @param alignment of that seat, in the same axes
   * @param axis about which it turns, in the seat's axes
   */
  public record Place(Role role, Vector3 offset, Matrix3 alignment, Vector3 axis) {}

  private final Place place;
  private @Nullable Mount lastBase;
  private @Nullable Mount lastMount;

  protected Bearing(Place place, List<Coordinate> coordinates) {
    super(coordinates);
    this.place = place;
  }

  /** A bearing whose angle is given against time. */
  public static Bearing driven(Place place, DoubleFunction<Angle> input) {
    return new Bearing(place, List.of()) {
      @Override
      protected Angle angle(double time) {
        return input.apply(time);
      }

      @Override
      public Wrench balance(Wrench carried) {
        return carried;
      }
    };
  }

  /**
   * A bearing whose angle is a coordinate, from its steady amount, with an inertia (kg·m²) and a
   * damper (N·m·s/rad) of its own.
   */
  public static Bearing free(Place place, Coordinate coordinate, double inertia, double damping) {
    return new Free(place, coordinate, inertia, damping);
  }

  protected abstract Angle angle(double time);

  /** The angle that one of its coordinates stands for. */
  protected final Angle angleOf(int coordinate) {
    double unit = coordinates.get(coordinate).size();
    return new Angle(
        unit * state.amounts()[coordinate],
        unit * state.rates()[coordinate],
        unit * state.accelerations()[coordinate]);
  }

  /** The frame that turns with it, as it last moved. */
  protected final MovingFrame frame() {
    return Objects.requireNonNull(lastMount).frame();
  }

  /** The frame of its seat, likewise. */
  protected final MovingFrame seat() {
    return Objects.requireNonNull(lastMount).at(place.role).seat();
  }

  /** Its axis, in the ground's axes. */
  protected final Vector3 axis() {
    return frame().attitude().times(place.axis);
  }

  /** The moment about that axis of a load that is given about the ground's origin. */
  protected final double momentOf(Wrench load) {
    return axis().dot(load.movedBy(frame().position().times(-1)).moment());
  }

  /** A mount that has not changed is handed on as the same object, which spares its users work. */
  @Override
  @SuppressWarnings("ReferenceEquality")
  public Mount move(Mount base, double time, AirUpdate air) {
    Angle angle = angle(time);
    Mount mount = lastMount;
    if (mount == null || base != lastBase || !angle.equals(mount.at(place.role).angle())) {
      MovingFrame seat =
          mount != null && base == lastBase
              ? mount.at(place.role).seat()
              : base.frame().carrying(place.offset, place.alignment);
      mount =
          new Mount(
              seat.turned(place.axis, angle), new Mount.Turn(place.role, angle, seat, base.last()));
      lastBase = base;
      lastMount = mount;
    }
    return mount;
  }

  private static final class Free extends Bearing {
    /** No state is solved that turns faster, rad/s. */
    private static final double FASTEST = 1e3;

    private final double inertia;
    private final double damping;

    Free(Place place, Coordinate coordinate, double inertia, double damping) {
      super(place, List.of(coordinate));
      this.inertia = inertia;
      this.damping = damping;
      state.amounts()[0] = coordinate.steady();
    }

    @Override
    protected Angle angle(double time) {
      return angleOf(0);
    }

    @Override
    public Wrench balance(Wrench carried) {
      Vector3 axis = axis();
      Wrench load = carried.plusMoment(axis.times(-inertia * frame().spinRate().dot(axis)));
      residual[0] = coordinates.get(0).size() * (momentOf(load) - damping * angleOf(0).rate());
      return load;
    }

    /** Any angle is as usual as any other. */
    @Override
    public double scale() {
      return 0;
    }

    @Override
    public boolean isSolvable() {
      return Math.abs(angleOf(0).rate()) < FASTEST;
    }
  }
}
