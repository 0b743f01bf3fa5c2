package io.github.bladedyn.core.statics;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.core.internal.AppliedLoad;
import io.github.bladedyn.core.internal.SectionFrame;
import io.github.bladedyn.internal.math.Quaternion;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.internal.math.Wrench;
import io.github.bladedyn.twist.TwistSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntToDoubleFunction;

/**
 * Splits the torque and the twist of a deflected blade by source.
 *
 * <p>A source's torque T is the sum of what it makes on each section further out, and the curved
 * axis has the rest. The reported twist grows at the rate −h · κ, where κ is the curvature and h
 * depends on how the section has turned. A source adds (h · t) T / GJ to that rate. What else
 * twists the section about its own tangent t is the laminate's coupling, and what bending adds
 * belongs to the curved axis.
 */
final class TwistSplit {
  private static final Set<TwistSource> LOCAL =
      EnumSet.range(TwistSource.AIRFOIL_MOMENT, TwistSource.BALLAST);

  private final Blade blade;
  private final DeflectedShape shape;
  private final SectionFrame[] frames;
  private final Quaternion[] turns;

  /** Each holds its one value in z. */
  private final Map<TwistSource, VectorField> torques = new EnumMap<>(TwistSource.class);

  private final Map<TwistSource, VectorField> twists = new EnumMap<>(TwistSource.class);

  TwistSplit(SectionTorques local, DeflectedShape shape, Wrench[] airForces, Wrench[] airCouples) {
    blade = local.spinning.blade;
    this.shape = shape;
    CollocationMesh mesh = shape.mesh();
    frames = mesh.frames(blade);
    turns = new Quaternion[frames.length];
    List<Map<TwistSource, Double>> perLength = new ArrayList<>();
    for (int i = 0; i < frames.length; i++) {
      turns[i] = shape.rotations().turnAt(frames[i].station().span());
      SectionMotion motion = new SectionMotion(shape.shift().atPoint(i), turns[i]);
      perLength.add(local.perLength(frames[i], motion, airForces[i], airCouples[i]));
    }
    double[] bodies = bodyTorques(local.spinning);
    double spring = blade.fittings().root().torsionSpring().orElse(0);
    double unexplained = -shape.rotations().anglesAt(0).z();
    for (TwistSource source : LOCAL) {
      IntToDoubleFunction atNode = node -> source == TwistSource.BALLAST ? bodies[node] : 0;
      VectorField torque =
          VectorField.inward(
              mesh,
              scalars(i -> perLength.get(i).getOrDefault(source, 0.0)),
              node -> Vector3.SPANWISE.times(atNode.applyAsDouble(node)));
      double atRoot = spring == 0 ? 0 : (torque.atEnd(0).z() + atNode.applyAsDouble(0)) / spring;
      unexplained -= atRoot;
      torques.put(source, torque);
      twists.put(source, outward(atRoot, i -> rateFrom(torque.atPoint(i).z(), i)));
    }
    twists.put(
        TwistSource.LAMINATE_COUPLING, outward(0, i -> ownRate(i) - rateFrom(totalTorque(i), i)));
    twists.put(TwistSource.CURVED_AXIS, outward(unexplained, this::curvedRate));
  }

  private double[] bodyTorques(Loading spinning) {
    CollocationMesh mesh = shape.mesh();
    AppliedLoad[] atNodes = spinning.atNodes(mesh);
    double[] bodies = new double[atNodes.length];
    for (PointMass body : blade.fittings().pointMasses()) {
      int node = mesh.nodeNear(body.span());
      SectionMotion motion = shape.motionAt(node);
      bodies[node] =
          SectionTorques.of(
              atNodes[node].on(motion.shift(), motion.turn()),
              SectionFrame.at(blade, body.span()),
              motion.turn());
    }
    return bodies;
  }

  private Vector3[] scalars(IntToDoubleFunction atPoint) {
    Vector3[] values = new Vector3[frames.length];
    Arrays.setAll(values, i -> Vector3.SPANWISE.times(atPoint.applyAsDouble(i)));
    return values;
  }

  private VectorField outward(double atRoot, IntToDoubleFunction rate) {
    return VectorField.outward(shape.mesh(), scalars(rate), Vector3.SPANWISE.times(atRoot));
  }

  private double totalTorque(int point) {
    InternalLoads balance = shape.balance();
    return SectionTorques.of(
        new Wrench(balance.force().atPoint(point), balance.moment().atPoint(point)),
        frames[point],
        turns[point]);
  }

  private double rateFrom(double torque, int point) {
    double stiffness =
        frames[point].station().properties().torsionStiffness().orElse(Double.POSITIVE_INFINITY);
    return turns[point].twistRate(frames[point].tangent()) * torque / stiffness;
  }

  /** What the section's twisting about its own tangent adds. */
  private double ownRate(int point) {
    Vector3 tangent = frames[point].tangent();
    return -turns[point].twistRate(tangent) * tangent.dot(shape.curvatures()[point]);
  }

  private double curvedRate(int point) {
    double local = torques.values().stream().mapToDouble(field -> field.atPoint(point).z()).sum();
    double bending = -turns[point].twistRate(shape.curvatures()[point]) - ownRate(point);
    return rateFrom(totalTorque(point) - local, point) + bending;
  }

  double twist(TwistSource source, double span) {
    return Objects.requireNonNull(twists.get(source), "source").at(span).z() + 0.0;
  }

  double torque(TwistSource source, double span) {
    if (source != TwistSource.CURVED_AXIS) {
      VectorField field = torques.get(Objects.requireNonNull(source, "source"));
      return field == null ? 0 : field.at(span).z() + 0.0;
    }
    return SectionTorques.of(
            shape.balance().at(span), SectionFrame.at(blade, span), shape.rotations().turnAt(span))
        - torques.values().stream().mapToDouble(field -> field.at(span).z()).sum();
  }
}
