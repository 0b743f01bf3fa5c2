package io.github.bladedyn.core.statics;

import io.github.bladedyn.core.internal.SectionFrame;
import io.github.bladedyn.internal.math.Quaternion;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.internal.math.Wrench;
import org.jspecify.annotations.Nullable;

/**
 * The geometrically exact rod of Simo (1985), "A finite strain beam formulation. The
 * three-dimensional dynamic problem. Part I", Computer Methods in Applied Mechanics and Engineering
 * 49, 55–70, at rest. With the undeflected tangent t, the rotation Q of a section, and loads f and
 * m per length,
 *
 * <pre>
 * Q' = Q [κ×]      r' = Q (t + γ)      (γ, κ) = C (Qᵀ F, Qᵀ M)
 * F' = −f          M' = −m − r' × F
 * </pre>
 *
 * <p>Within an element, Q is carried by Rodrigues' parameters from the element's inboard end.
 */
final class ExactRod extends Rod {
  @SuppressWarnings("ArrayRecordComponent") // Internal, and never compared.
  private record Turns(CollocationMesh mesh, VectorField field, Quaternion[] nodes)
      implements SectionRotations {
    @Override
    public Quaternion turnAt(double span) {
      return nodes[mesh.elementAt(span)].then(Quaternion.ofRodrigues(field.at(span)));
    }

    @Override
    public Quaternion turnAtNode(int node) {
      return nodes[node];
    }

    @Override
    public Vector3 anglesAt(double span) {
      return turnAt(span).tiltAndTwist();
    }

    @Override
    public Vector3 swing(double span, Vector3 arm) {
      return turnAt(span).change(arm);
    }

    @Override
    public Wrench feltBy(SectionFrame frame, Wrench loads) {
      return turnAt(frame.station().span()).inverse().apply(loads);
    }
  }

  ExactRod(Loading loading, CollocationMesh mesh) {
    super(loading, mesh);
  }

  @Override
  Rod on(CollocationMesh other) {
    return new ExactRod(loading, other);
  }

  @Override
  double probe(double[] value) {
    return 1e-7;
  }

  @Override
  Vector3 rateFrom(DeflectedShape shape, int element, double span) {
    Quaternion start = shape.rotations().turnAt(mesh.element(element).from());
    return Quaternion.rodriguesRate(
        start.inverse().then(shape.rotations().turnAt(span)).rodrigues(), shape.curvatureAt(span));
  }

  @Override
  DeflectedShape shape(double[] unknowns, double share, @Nullable DeflectedShape near) {
    int points = frames.length;
    VectorField local = VectorField.withinElements(mesh, rates(unknowns));
    Vector3 angles = rootAngles(unknowns);
    Quaternion[] nodes = new Quaternion[mesh.size() + 1];
    Quaternion[] turns = new Quaternion[points];
    Vector3[] slopes = new Vector3[points];
    nodes[0] = root.turn(angles);
    for (int e = 0; e < mesh.size(); e++) {
      for (int i = mesh.firstPoint(e); i < mesh.firstPoint(e + 1); i++) {
        Vector3 stretch = stretch(unknowns, i);
        turns[i] = nodes[e].then(Quaternion.ofRodrigues(local.atPoint(i)));
        slopes[i] = stretch.plus(turns[i].change(frames[i].tangent().plus(stretch)));
      }
      nodes[e + 1] = nodes[e].then(Quaternion.ofRodrigues(local.atEnd(e)));
    }
    VectorField shift = VectorField.outward(mesh, slopes, Vector3.ZERO);

    InternalLoads balance =
        InternalLoads.of(
            mesh,
            share,
            loading.withAir(
                i -> alongSpan[i].on(shift.atPoint(i), turns[i]),
                mesh,
                n -> new SectionMotion(shift.atNode(n), nodes[n]),
                near),
            n -> atNodes[n].on(shift.atNode(n), nodes[n]),
            (i, force) -> frames[i].tangent().plus(slopes[i]).cross(force));

    Vector3[] stretches = new Vector3[points];
    Vector3[] curvatures = new Vector3[points];
    Vector3[] rates = new Vector3[points];
    for (int i = 0; i < points; i++) {
      Quaternion back = turns[i].inverse();
      Vector3 force = back.apply(balance.force().atPoint(i));
      Vector3 moment = back.apply(balance.moment().atPoint(i));
      stretches[i] = compliances[i].stretch(force, moment);
      curvatures[i] = compliances[i].curvature(force, moment);
      rates[i] = Quaternion.rodriguesRate(local.atPoint(i), curvatures[i]);
    }
    return new DeflectedShape(
        mesh,
        shift,
        new Turns(mesh, local, nodes),
        balance,
        stretches,
        curvatures,
        pack(stretches, rates, root.next(angles, angles, balance.reaction().moment())));
  }
}
