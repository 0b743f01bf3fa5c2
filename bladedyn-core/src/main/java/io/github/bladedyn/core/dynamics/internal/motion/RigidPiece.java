package io.github.bladedyn.core.dynamics.internal.motion;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.internal.math.Matrix3;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.rotor.BladeElement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A length of blade, or the point masses at one span, taken as a rigid body with its air loads. */
public final class RigidPiece {
  /**
   * The part of one aerodynamic node's load that falls on a piece.
   *
   * @param length that the load per length acts over
   * @param lever the integral of the position over that length
   */
  public record Share(int node, double length, Vector3 lever) {}

  /**
   * The sine whose arc the pieces divide evenly, so that those at the tip are about half as long.
   */
  private static final double GRADING = 0.9;

  public final double from;
  public final double to;
  public final List<MassPoint> points;
  public final double mass;

  /** The undeflected point that the vectors start from. */
  public final Vector3 origin;

  public final Vector3 centre;

  /** About the centre. */
  public final Matrix3 inertia;

  public final Share[] shares;
  private boolean section;

  private RigidPiece(
      double from, double to, Vector3 origin, List<MassPoint> points, List<Share> shares) {
    this.from = from;
    this.to = to;
    this.origin = origin;
    this.points = points;
    this.shares = shares.toArray(Share[]::new);
    mass = points.stream().mapToDouble(MassPoint::mass).sum();
    Vector3 moment = Vector3.ZERO;
    for (MassPoint point : points) {
      moment = moment.plus(point.mass(), point.centre().minus(origin));
    }
    centre = mass > 0 ? moment.times(1 / mass) : Vector3.ZERO;
    Matrix3 sum = Matrix3.ZERO;
    for (MassPoint point : points) {
      sum =
          sum.plus(1, point.inertia())
              .plus(point.mass(), Matrix3.inertiaOf(point.centre().minus(origin).minus(centre)));
    }
    inertia = sum;
  }

  /**
   * A blade in about a given number of lengths, and its point masses, from the root outward.
   *
   * @param loaded spans that each get a piece of no length, on which a load can act
   */
  public static List<RigidPiece> of(
      Blade blade, List<BladeElement> nodes, int count, double... loaded) {
    Map<Double, List<MassPoint>> lumps = new TreeMap<>(Map.of(blade.length(), new ArrayList<>()));
    Arrays.stream(loaded).forEach(span -> lumps.putIfAbsent(span, new ArrayList<>()));
    for (PointMass body : blade.fittings().pointMasses()) {
      lumps.computeIfAbsent(body.span(), span -> new ArrayList<>()).add(MassPoint.of(blade, body));
    }
    List<RigidPiece> pieces = new ArrayList<>();
    double from = 0;
    for (Map.Entry<Double, List<MassPoint>> lump : lumps.entrySet()) {
      double end = lump.getKey();
      double last = evenly(end / blade.length());
      for (int left = (int) Math.ceil((last - evenly(from / blade.length())) * count * (1 - 1e-9));
          left > 0;
          left--) {
        double first = evenly(from / blade.length());
        double to =
            left == 1
                ? end
                : blade.length()
                    * Math.sin((first + (last - first) / left) * Math.asin(GRADING))
                    / GRADING;
        pieces.add(between(blade, nodes, from, to, MassPoint.axisAt(blade, from)));
        from = to;
      }
      if (!lump.getValue().isEmpty() || Arrays.stream(loaded).anyMatch(span -> span == end)) {
        RigidPiece one =
            new RigidPiece(end, end, MassPoint.axisAt(blade, end), lump.getValue(), List.of());
        one.section = true;
        pieces.add(one);
      }
    }
    return pieces;
  }

  /** A ring at the root, between two of its springs. No span is on it. */
  static RigidPiece gimbal(Blade blade) {
    return new RigidPiece(-1, -1, MassPoint.axisAt(blade, 0), List.of(), List.of());
  }

  /** The place, from 0 to 1, on the scale on which the pieces are equal. */
  private static double evenly(double fraction) {
    return Math.asin(GRADING * fraction) / Math.asin(GRADING);
  }

  /** The air loads are linear between the nodes. */
  private static RigidPiece between(
      Blade blade, List<BladeElement> nodes, double from, double to, Vector3 origin) {
    Map<Integer, Share> shares = new TreeMap<>();
    for (int node = 1; node < nodes.size(); node++) {
      BladeElement inner = nodes.get(node - 1);
      BladeElement outer = nodes.get(node);
      double start = Math.max(from, inner.station().span());
      double end = Math.min(to, outer.station().span());
      double width = outer.station().span() - inner.station().span();
      for (int j = 0; j < MassPoint.RULE.size && end > start; j++) {
        double span = start + (end - start) * MassPoint.RULE.points[j];
        double length =
            MassPoint.RULE.weights[j]
                * (end - start)
                / width
                * (outer.distanceFromRoot() - inner.distanceFromRoot());
        double outboard = length * (span - inner.station().span()) / width;
        Vector3 arm = MassPoint.axisAt(blade, span).minus(origin);
        add(shares, new Share(node - 1, length - outboard, arm.times(length - outboard)));
        add(shares, new Share(node, outboard, arm.times(outboard)));
      }
    }
    return new RigidPiece(
        from, to, origin, MassPoint.between(blade, from, to), List.copyOf(shares.values()));
  }

  private static void add(Map<Integer, Share> shares, Share share) {
    shares.merge(
        share.node, share, (a, b) -> new Share(a.node, a.length + b.length, a.lever.plus(b.lever)));
  }

  /** Whether it is one whole section, with no length, and not the end of a piece that has some. */
  public boolean isSection() {
    return section;
  }

  /** The part of this piece that is outboard of a span, with the same origin. */
  public RigidPiece outboardOf(double span, Blade blade, List<BladeElement> nodes) {
    return span <= from ? this : between(blade, nodes, span, to, origin);
  }
}
