package io.github.bladedyn.core.statics;

import io.github.bladedyn.core.internal.Vec;
import io.github.bladedyn.core.internal.Wrench;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Small deflections u and rotations θ. Loads act on the undeflected blade, but the centrifugal ones
 * stiffen and soften it as they do its modes. With their internal force F₀,
 *
 * <pre>
 * θ' = κ      u' = θ × t + γ      F' = −f      M' = −m − t × F − u' × F₀
 * </pre>
 */
final class LinearRod extends Rod {
  private record Angles(Field field, Field prestress) implements Attitude {
    @Override
    public Turn turnAt(double span) {
      return Turn.ofRodrigues(field.at(span));
    }

    @Override
    public Turn turnAtNode(int node) {
      return Turn.ofRodrigues(field.atNode(node));
    }

    @Override
    public Vec anglesAt(double span) {
      return field.at(span);
    }

    @Override
    public Vec swing(double span, Vec arm) {
      return field.at(span).cross(arm);
    }

    @Override
    public Wrench feltBy(Site site, Wrench loads) {
      double span = site.station().span();
      return felt(site, loads, field.at(span), prestress.at(span));
    }
  }

  private final Field prestress;

  LinearRod(Loading loading, Mesh mesh) {
    super(loading, mesh);
    prestress =
        Field.inward(
            mesh,
            Arrays.stream(alongSpan).map(Action::prestress).toArray(Vec[]::new),
            node -> atNodes[node].prestress());
  }

  /**
   * The tension, which acts at the tension centre, has turned with the section and so strains it no
   * differently.
   */
  private static Wrench felt(Site site, Wrench loads, Vec angle, Vec prestress) {
    Wrench tension =
        Wrench.through(
            site.arm(site.station().properties().tensionCentre()),
            site.tangent().times(site.tangent().dot(prestress)));
    return loads.plus(new Wrench(tension.force().cross(angle), tension.moment().cross(angle)));
  }

  @Override
  Rod on(Mesh other) {
    return new LinearRod(loading, other);
  }

  @Override
  double probe(double[] value) {
    double size = Krylov.norm(value);
    // Air loads are linear only in small motions.
    return loading.hasAir() ? 1e-6 : size > 0 ? size : 1;
  }

  @Override
  Vec rateFrom(Shape shape, int element, double span) {
    return shape.curvatureAt(span);
  }

  @Override
  Shape shape(double[] unknowns, double share, @Nullable Shape near) {
    Vec angles = rootAngles(unknowns);
    Vec atRoot = root.smallTurn(angles);
    Field angle = Field.outward(mesh, rates(unknowns), atRoot);
    Vec[] slopes = new Vec[sites.length];
    Arrays.setAll(
        slopes, i -> stretch(unknowns, i).plus(angle.atPoint(i).cross(sites[i].tangent())));
    Field shift = Field.outward(mesh, slopes, Vec.ZERO);

    Angles attitude = new Angles(angle, prestress);
    Balance balance =
        Balance.of(
            mesh,
            share,
            loading.withAir(
                i -> alongSpan[i].linearly(shift.atPoint(i), angle.atPoint(i)),
                mesh,
                n -> new Motion(shift.atNode(n), attitude.turnAtNode(n)),
                near),
            n -> atNodes[n].linearly(shift.atNode(n), angle.atNode(n)),
            (i, force) ->
                sites[i].tangent().cross(force).plus(share, slopes[i].cross(prestress.atPoint(i))));

    Vec[] stretches = new Vec[sites.length];
    Vec[] curvatures = new Vec[sites.length];
    for (int i = 0; i < sites.length; i++) {
      Wrench loads =
          felt(
              sites[i],
              new Wrench(balance.force().atPoint(i), balance.moment().atPoint(i)),
              angle.atPoint(i),
              prestress.atPoint(i).times(share));
      stretches[i] = compliances[i].stretch(loads.force(), loads.moment());
      curvatures[i] = compliances[i].curvature(loads.force(), loads.moment());
    }
    return new Shape(
        mesh,
        shift,
        attitude,
        balance,
        stretches,
        curvatures,
        pack(stretches, curvatures, root.next(angles, Vec.ZERO, balance.reaction().moment())));
  }
}
