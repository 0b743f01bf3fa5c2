package io.github.bladedyn.core.dynamics.internal.stability;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.core.dynamics.internal.motion.BodyMotion;
import io.github.bladedyn.core.dynamics.internal.motion.MassPoint;
import io.github.bladedyn.core.dynamics.internal.motion.PieceLoads;
import io.github.bladedyn.core.dynamics.internal.motion.RigidPiece;
import io.github.bladedyn.core.internal.AppliedLoad;
import io.github.bladedyn.core.internal.CaseLoads;
import io.github.bladedyn.core.internal.SectionFrame;
import io.github.bladedyn.internal.math.MutableWrench;
import io.github.bladedyn.internal.math.Quaternion;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.internal.math.Wrench;
import io.github.bladedyn.load.LoadCase;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * The loads of a static case on a blade's pieces. Those of rotation come from the motion instead.
 */
final class AppliedLoads implements PieceLoads {
  /**
   * A load on a section that a piece carries.
   *
   * @param place of the undeflected section
   * @param length that the load acts over, or 1 if it is concentrated
   */
  private record Carried(Vector3 place, double length, AppliedLoad load) {}

  private final Blade blade;
  private final CaseLoads loads;
  private final List<CaseLoads.Concentrated> concentrated;
  private final IdentityHashMap<RigidPiece, List<Carried>> known = new IdentityHashMap<>();

  AppliedLoads(Blade blade, LoadCase given) {
    this.blade = blade;
    loads = new CaseLoads(blade, given.atRotorSpeed(0));
    concentrated = loads.concentrated();
  }

  /** The spans at which a piece must end. */
  double[] breaks() {
    return loads.breaks().toArray();
  }

  @Override
  public void addLoad(RigidPiece piece, BodyMotion movement, MutableWrench sum) {
    Quaternion turn = Quaternion.of(movement.attitude());
    Wrench total = sum.get();
    for (Carried one : known.computeIfAbsent(piece, this::on)) {
      Vector3 arm = turn.apply(one.place.minus(piece.origin));
      Vector3 shift = movement.position.get().plus(arm).minus(one.place);
      total = total.plus(one.length, one.load.on(shift, turn).movedBy(arm));
    }
    sum.force.set(total.force());
    sum.moment.set(total.moment());
  }

  private List<Carried> on(RigidPiece piece) {
    List<Carried> all = new ArrayList<>();
    for (CaseLoads.Concentrated one : concentrated) {
      if (piece.isSection() && one.span() == piece.to) {
        all.add(new Carried(piece.origin, 1, one.load()));
      }
    }
    double[] breaks = MassPoint.breaks(blade, piece.from, piece.to);
    for (int i = 1; i < breaks.length; i++) {
      double width = breaks[i] - breaks[i - 1];
      for (int j = 0; j < MassPoint.RULE.size; j++) {
        SectionFrame frame =
            SectionFrame.at(blade, breaks[i - 1] + width * MassPoint.RULE.points[j]);
        double length = width * MassPoint.RULE.weights[j] / frame.axes().zz();
        all.add(new Carried(frame.position(), length, loads.along(frame)));
      }
    }
    return all;
  }
}
