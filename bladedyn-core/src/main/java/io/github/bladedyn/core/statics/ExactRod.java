package io.github.bladedyn.core.statics;

import io.github.bladedyn.core.internal.Vec;
import io.github.bladedyn.core.internal.Wrench;
import org.jspecify.annotations.Nullable;

/**
 * The geometrically exact rod of Reissner and Simo. With the undeflected tangent t, the rotation Q
 * of a section, and loads f and m per length,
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
  private record Turns(Mesh mesh, Field field, Turn[] nodes) implements Attitude {
    @Override
    public Turn turnAt(double span) {
      return nodes[mesh.elementAt(span)].then(Turn.ofRodrigues(field.at(span)));
    }

    @Override
    public Turn turnAtNode(int node) {
      return nodes[node];
    }

    @Override
    public Vec anglesAt(double span) {
      return turnAt(span).tiltAndTwist();
    }

    @Override
    public Vec swing(double span, Vec arm) {
      return turnAt(span).change(arm);
    }

    @Override
    public Wrench feltBy(Site site, Wrench loads) {
      return turnAt(site.station().span()).inverse().apply(loads);
    }
  }

  ExactRod(Loading loading, Mesh mesh) {
    super(loading, mesh);
  }

  @Override
  Rod on(Mesh other) {
    return new ExactRod(loading, other);
  }

  @Override
  double probe(double[] value) {
    return 1e-7;
  }

  @Override
  Vec rateFrom(Shape shape, int element, double span) {
    Turn start = shape.attitude().turnAt(mesh.element(element).from());
    return Turn.rodriguesRate(
        start.inverse().then(shape.attitude().turnAt(span)).rodrigues(), shape.curvatureAt(span));
  }

  @Override
  Shape shape(double[] unknowns, double share, @Nullable Shape near) {
    int points = sites.length;
    Field local = Field.withinElements(mesh, rates(unknowns));
    Vec angles = rootAngles(unknowns);
    Turn[] nodes = new Turn[mesh.size() + 1];
    Turn[] turns = new Turn[points];
    Vec[] slopes = new Vec[points];
    nodes[0] = root.turn(angles);
    for (int e = 0; e < mesh.size(); e++) {
      for (int i = mesh.firstPoint(e); i < mesh.firstPoint(e + 1); i++) {
        Vec stretch = stretch(unknowns, i);
        turns[i] = nodes[e].then(Turn.ofRodrigues(local.atPoint(i)));
        slopes[i] = stretch.plus(turns[i].change(sites[i].tangent().plus(stretch)));
      }
      nodes[e + 1] = nodes[e].then(Turn.ofRodrigues(local.atEnd(e)));
    }
    Field shift = Field.outward(mesh, slopes, Vec.ZERO);

    Balance balance =
        Balance.of(
            mesh,
            share,
            loading.withAir(
                i -> alongSpan[i].on(shift.atPoint(i), turns[i]),
                mesh,
                n -> new Motion(shift.atNode(n), nodes[n]),
                near),
            n -> atNodes[n].on(shift.atNode(n), nodes[n]),
            (i, force) -> sites[i].tangent().plus(slopes[i]).cross(force));

    Vec[] stretches = new Vec[points];
    Vec[] curvatures = new Vec[points];
    Vec[] rates = new Vec[points];
    for (int i = 0; i < points; i++) {
      Turn back = turns[i].inverse();
      Vec force = back.apply(balance.force().atPoint(i));
      Vec moment = back.apply(balance.moment().atPoint(i));
      stretches[i] = compliances[i].stretch(force, moment);
      curvatures[i] = compliances[i].curvature(force, moment);
      rates[i] = Turn.rodriguesRate(local.atPoint(i), curvatures[i]);
    }
    return new Shape(
        mesh,
        shift,
        new Turns(mesh, local, nodes),
        balance,
        stretches,
        curvatures,
        pack(stretches, rates, root.next(angles, angles, balance.reaction().moment())));
  }
}
