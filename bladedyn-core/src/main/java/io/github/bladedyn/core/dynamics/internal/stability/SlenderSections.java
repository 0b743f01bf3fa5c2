package io.github.bladedyn.core.dynamics.internal.stability;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.Station;
import io.github.bladedyn.core.dynamics.internal.motion.BodyMotion;
import io.github.bladedyn.core.dynamics.internal.motion.MassPoint;
import io.github.bladedyn.core.dynamics.internal.motion.PieceLoads;
import io.github.bladedyn.core.dynamics.internal.motion.RigidPiece;
import io.github.bladedyn.core.dynamics.internal.turbine.BladePart;
import io.github.bladedyn.core.internal.Axes;
import io.github.bladedyn.internal.math.Matrix3;
import io.github.bladedyn.internal.math.MutableWrench;
import io.github.bladedyn.internal.math.Vector3;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Takes back the rotary inertia in bending of sections that are said to have none, since a rigid
 * piece always has it. Loads hardly notice it, but a higher edgewise mode does, by some tenths of a
 * percent.
 */
final class SlenderSections implements PieceLoads {
  private final BladePart blade;
  private final PieceLoads others;
  private final IdentityHashMap<RigidPiece, Matrix3> known = new IdentityHashMap<>();

  private SlenderSections(BladePart blade, PieceLoads others) {
    this.blade = blade;
    this.others = others;
  }

  /** Some loads on a blade, with this correction if the blade needs it. */
  static PieceLoads around(PieceLoads others, BladePart blade) {
    return blade.chain.blade.stations().stream()
            .map(Station::properties)
            .allMatch(section -> section.hasRotaryInertia() || section.polarInertia() == 0)
        ? others
        : new SlenderSections(blade, others);
  }

  @Override
  public void addLoad(RigidPiece piece, BodyMotion movement, MutableWrench sum) {
    others.addLoad(piece, movement, sum);
    Matrix3 attitude = movement.attitude();
    Vector3 own = attitude.back(movement.spinRateOn(blade.hub().base));
    sum.moment.set(
        sum.moment
            .get()
            .plus(attitude.times(known.computeIfAbsent(piece, this::inBending).times(own))));
  }

  private Matrix3 inBending(RigidPiece piece) {
    Blade whole = blade.chain.blade;
    Matrix3 sum = Matrix3.ZERO;
    for (MassPoint slice : piece.isSection() ? List.<MassPoint>of() : piece.points) {
      if (!whole.at(slice.span()).properties().hasRotaryInertia()) {
        Vector3 along = Axes.ofSection(whole, slice.span()).tangent();
        sum =
            sum.plus(1, slice.inertia())
                .plus(-slice.inertia().trace() / 2, Matrix3.outer(along, along));
      }
    }
    return sum;
  }
}
