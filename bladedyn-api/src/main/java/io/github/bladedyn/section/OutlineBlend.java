package io.github.bladedyn.section;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The outline between two others, whose surfaces are linear between theirs at each chord fraction.
 */
final class OutlineBlend {
  private static final int INTERVALS = 80;

  private OutlineBlend() {}

  /** The points of the blend, once around. */
  static List<ChordPoint> points(Outline from, Outline to, double fraction) {
    List<ChordPoint> loop = surface(from.suction(), to.suction(), fraction);
    List<ChordPoint> pressure = surface(from.pressure(), to.pressure(), fraction);
    Collections.reverse(pressure);
    loop.addAll(pressure);
    return loop;
  }

  private static List<ChordPoint> surface(
      List<ChordPoint> from, List<ChordPoint> to, double fraction) {
    List<ChordPoint> points = new ArrayList<>();
    points.add(between(from.get(0), to.get(0), fraction));
    for (int i = 0; i <= INTERVALS; i++) {
      // The points crowd toward the edges, where a surface turns fastest.
      double share = (1 - Math.cos(Math.PI * i / INTERVALS)) / 2;
      points.add(between(at(from, share), at(to, share), fraction));
    }
    points.add(between(from.get(from.size() - 1), to.get(to.size() - 1), fraction));
    return points;
  }

  /** A published surface need not run exactly from 0 to 1, so a share is of its own extent. */
  private static ChordPoint at(List<ChordPoint> surface, double share) {
    double along =
        (1 - share) * surface.get(0).along() + share * surface.get(surface.size() - 1).along();
    return new ChordPoint(along, Surfaces.height(surface, along));
  }

  private static ChordPoint between(ChordPoint a, ChordPoint b, double fraction) {
    return new ChordPoint(
        a.along() + fraction * (b.along() - a.along()),
        a.above() + fraction * (b.above() - a.above()));
  }
}
