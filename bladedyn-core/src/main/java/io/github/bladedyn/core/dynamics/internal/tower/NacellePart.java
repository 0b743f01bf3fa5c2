package io.github.bladedyn.core.dynamics.internal.tower;

import io.github.bladedyn.core.dynamics.internal.motion.MassPoint;
import io.github.bladedyn.core.dynamics.internal.system.AirUpdate;
import io.github.bladedyn.core.dynamics.internal.system.Mount;
import io.github.bladedyn.core.dynamics.internal.system.MovingFrame;
import io.github.bladedyn.core.dynamics.internal.system.Part;
import io.github.bladedyn.internal.math.Matrix3;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.internal.math.Wrench;
import io.github.bladedyn.support.TowerStructure;
import java.util.List;

/** The bodies on a tower's top, which move with the yaw bearing and carry the shaft. */
public final class NacellePart extends Part {
  private final List<MassPoint> bodies;

  /** From the yaw bearing's origin, at the height of the hub, to the tower's top. */
  private final Vector3 down;

  private MovingFrame frame;

  public NacellePart(TowerModel model) {
    super(List.of());
    TowerStructure tower = model.shapes().tower;
    bodies = tower.top().stream().map(TowerShapes::onTop).toList();
    down = Vector3.SPANWISE.times(tower.topHeight() - model.hubHeight());
    frame = MovingFrame.ground(model.gravity());
  }

  /** Their inertia about the yaw axis, kg·m². */
  public double yawInertia() {
    return bodies.stream()
        .mapToDouble(body -> body.inertia().zz() + body.mass() * Matrix3.inertiaOf(body.arm()).zz())
        .sum();
  }

  @Override
  public Mount move(Mount base, double time, AirUpdate air) {
    frame = base.frame();
    return base;
  }

  @Override
  public Wrench balance(Wrench carried) {
    return carried.plus(loadOn(frame));
  }

  /** Their weight and inertia, if the yaw bearing's frame moves so. */
  public Wrench loadOn(MovingFrame yawed) {
    Wrench sum = Wrench.ZERO;
    Matrix3 attitude = yawed.attitude();
    Vector3 spin = attitude.back(yawed.spin());
    Vector3 spinRate = attitude.back(yawed.spinRate());
    for (MassPoint body : bodies) {
      MovingFrame centre = yawed.carrying(down.plus(body.arm()), Matrix3.UNIT);
      Vector3 euler = body.inertia().times(spinRate).plus(spin.cross(body.inertia().times(spin)));
      sum =
          sum.plus(Wrench.through(centre.position(), centre.acceleration().times(-body.mass())))
              .plusMoment(attitude.times(euler).times(-1));
    }
    return sum;
  }
}
