package io.github.bladedyn.core.statics;

import io.github.bladedyn.core.internal.AppliedLoad;
import io.github.bladedyn.core.internal.GaussRule;
import io.github.bladedyn.core.internal.SectionFrame;
import io.github.bladedyn.internal.math.Quaternion;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.internal.math.Wrench;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A loaded blade on a mesh. A cantilever is statically determinate, so its strains x give its
 * shape, the shape gives its loads, and the loads give strains G(x) again. Equilibrium is x = G(x).
 *
 * <p>The unknowns are the stretch and the rate of rotation at each Gauss point and then the root's
 * three angles, scaled so that their length is in radians.
 */
abstract class Rod {
  final Loading loading;
  final CollocationMesh mesh;
  final SectionFrame[] frames;
  final Compliance[] compliances;
  final AppliedLoad[] alongSpan;
  final AppliedLoad[] atNodes;
  final RootJoint root;
  private final double[] scales;

  Rod(Loading loading, CollocationMesh mesh) {
    this.loading = loading;
    this.mesh = mesh;
    frames = mesh.frames(loading.blade);
    compliances = new Compliance[frames.length];
    alongSpan = new AppliedLoad[frames.length];
    scales = new double[frames.length];
    atNodes = loading.atNodes(mesh);
    double length = mesh.length();
    double moments = Arrays.stream(atNodes).mapToDouble(applied -> moment(applied, length)).sum();
    for (int e = 0; e < mesh.size(); e++) {
      CollocationMesh.Element element = mesh.element(e);
      GaussRule rule = mesh.rule(e);
      for (int j = 0, i = mesh.firstPoint(e); j < rule.size; j++, i++) {
        compliances[i] = Compliance.of(frames[i]);
        alongSpan[i] = loading.applied.along(frames[i]);
        scales[i] = Math.sqrt(rule.weights[j] * element.length() / length);
        moments += rule.weights[j] * element.length() * moment(alongSpan[i], length);
      }
    }
    root = new RootJoint(loading.blade.fittings().root(), loading.loads.pitch(), moments);
  }

  private static double moment(AppliedLoad applied, double lever) {
    Wrench load = applied.on(Vector3.ZERO, Quaternion.NONE);
    return lever * load.force().size() + load.moment().size();
  }

  /** The same theory on another mesh. */
  abstract Rod on(CollocationMesh other);

  /**
   * The shape that some unknowns give, with its internal loads under a share of the load case.
   *
   * @param near a shape from which this one differs by a probe, if it is wanted for a derivative
   */
  abstract DeflectedShape shape(double[] unknowns, double share, @Nullable DeflectedShape near);

  /** The step by which to difference G, given its value. */
  abstract double probe(double[] value);

  /** The rate of rotation at a span of one of this rod's elements, from a shape on another mesh. */
  abstract Vector3 rateFrom(DeflectedShape shape, int element, double span);

  final int size() {
    return 6 * frames.length + 3;
  }

  /** The unknowns that come nearest to a shape on another mesh. */
  final double[] unknownsOf(DeflectedShape shape) {
    Vector3[] stretches = new Vector3[frames.length];
    Vector3[] rates = new Vector3[frames.length];
    for (int e = 0; e < mesh.size(); e++) {
      for (int i = mesh.firstPoint(e); i < mesh.firstPoint(e + 1); i++) {
        stretches[i] = shape.stretchAt(frames[i].station().span());
        rates[i] = rateFrom(shape, e, frames[i].station().span());
      }
    }
    return pack(stretches, rates, rootAngles(shape.image()));
  }

  final double[] pack(Vector3[] stretches, Vector3[] rates, Vector3 angles) {
    double[] unknowns = new double[size()];
    for (int i = 0; i < frames.length; i++) {
      stretches[i].times(scales[i]).into(unknowns, 6 * i);
      rates[i].times(scales[i] * mesh.length()).into(unknowns, 6 * i + 3);
    }
    angles.into(unknowns, size() - 3);
    return unknowns;
  }

  private static Vector3 get(double[] unknowns, int index, double scale) {
    return Vector3.of(unknowns, index).times(1 / scale);
  }

  final Vector3 stretch(double[] unknowns, int point) {
    return get(unknowns, 6 * point, scales[point]);
  }

  final Vector3[] rates(double[] unknowns) {
    Vector3[] rates = new Vector3[frames.length];
    for (int i = 0; i < rates.length; i++) {
      rates[i] = get(unknowns, 6 * i + 3, scales[i] * mesh.length());
    }
    return rates;
  }

  static Vector3 rootAngles(double[] unknowns) {
    return get(unknowns, unknowns.length - 3, 1);
  }

  /** A bound on the rotation of any section from the root's. */
  final double bending(double[] unknowns) {
    double sum = 0;
    for (int i = 0; i < frames.length; i++) {
      sum += scales[i] * get(unknowns, 6 * i + 3, 1).size();
    }
    return sum;
  }

  /** A bound on the rotation of any section. */
  final double rotation(double[] unknowns) {
    return bending(unknowns) + rootAngles(unknowns).size();
  }

  /** Unknowns that are smooth, and have a part in every way of buckling. */
  final double[] disturbance() {
    Vector3[] rates = new Vector3[frames.length];
    for (int i = 0; i < rates.length; i++) {
      double x = frames[i].station().span() / mesh.length();
      rates[i] =
          new Vector3(1 + 0.9 * x * x, 0.8 + x * x * x, 1.3 - 0.7 * x).times(1 / mesh.length());
    }
    Vector3[] none = new Vector3[frames.length];
    Arrays.fill(none, Vector3.ZERO);
    return pack(none, rates, new Vector3(0.7, 0.6, 0.5));
  }
}
