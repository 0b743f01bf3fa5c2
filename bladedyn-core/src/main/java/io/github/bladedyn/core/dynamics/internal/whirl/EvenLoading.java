package io.github.bladedyn.core.dynamics.internal.whirl;

import io.github.bladedyn.core.dynamics.internal.motion.BodyMotion;
import io.github.bladedyn.core.dynamics.internal.motion.RigidPiece;
import io.github.bladedyn.core.dynamics.internal.system.AirUpdate;
import io.github.bladedyn.core.dynamics.internal.system.Mount;
import io.github.bladedyn.core.dynamics.internal.system.MovingFrame;
import io.github.bladedyn.core.dynamics.internal.system.Part;
import io.github.bladedyn.core.dynamics.internal.turbine.BladePart;
import io.github.bladedyn.core.dynamics.internal.turbine.Turbine;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.internal.math.Matrix3;
import io.github.bladedyn.internal.math.MutableVector;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.internal.math.Wrench;
import io.github.bladedyn.wind.WindField;
import io.github.bladedyn.wind.WindVelocity;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes a turning rotor's steady state the same at every azimuth. It stands between the nacelle and
 * the shaft, and is the rotor's wind, which blows along the shaft. It takes the steady gravity off
 * the blades, and puts their weight on the nacelle, through wherever their mass is.
 *
 * <p>Both follow the nacelle until they are {@linkplain #hold() held}. After that, a nacelle that
 * tilts changes the wind and the gravity that the blades feel, as it really does.
 */
final class EvenLoading extends Part implements WindField {
  private final Vector3 gravity;

  /** In the nacelle's axes. */
  private final Vector3 wind;

  private List<BladePart> blades = List.of();
  private Matrix3 steady = Matrix3.UNIT;
  private boolean held;

  /** The gravity that is taken off, in the ground's axes. */
  private Vector3 relief = Vector3.ZERO;

  private @Nullable Mount lastBase;
  private @Nullable Mount mount;

  EvenLoading(DynamicProblem problem) {
    super(List.of());
    gravity = Vector3.SPANWISE.times(-problem.gravity());
    wind =
        Turbine.shaftPlace(problem)
            .alignment()
            .times(Vector3.DOWNWIND)
            .times(problem.point().windSpeed());
  }

  /** Takes the blades whose weight it carries. */
  void weigh(List<BladePart> carried) {
    blades = carried;
  }

  /** Takes the attitude that the nacelle last had as the steady one. */
  void hold() {
    held = true;
  }

  @Override
  public WindVelocity at(double time, double x, double y, double z) {
    Vector3 own = steady.times(wind);
    return new WindVelocity(own.x(), own.y(), own.z());
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // A bearing keeps its mount until it moves.
  public Mount move(Mount base, double time, AirUpdate air) {
    if (mount == null || base != lastBase) {
      MovingFrame frame = base.frame();
      steady = held ? steady : frame.attitude();
      relief = frame.attitude().times(steady.back(gravity));
      lastBase = base;
      mount =
          new Mount(
              new MovingFrame(
                  frame.attitude(),
                  frame.position(),
                  frame.velocity(),
                  frame.acceleration().plus(relief),
                  frame.spin(),
                  frame.spinRate()),
              base.last());
    }
    return mount;
  }

  @Override
  public Wrench balance(Wrench carried) {
    Wrench sum = carried;
    MutableVector arm = new MutableVector();
    for (BladePart blade : blades) {
      double mass = 0;
      MutableVector moment = new MutableVector();
      for (int k = 0; k < blade.movements.length; k++) {
        RigidPiece piece = blade.chain.pieces[k];
        BodyMotion body = blade.movements[k];
        mass += piece.mass;
        moment.add(piece.mass, body.turn(arm.set(piece.centre)).add(body.position));
      }
      sum =
          sum.plus(
              Wrench.through(blade.hub().place(moment.get().times(1 / mass)), relief.times(mass)));
    }
    return sum;
  }
}
