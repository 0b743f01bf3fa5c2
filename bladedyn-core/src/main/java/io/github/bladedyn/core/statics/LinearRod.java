package io.github.bladedyn.core.statics;

import io.github.bladedyn.core.internal.AppliedLoad;
import io.github.bladedyn.core.internal.SectionFrame;
import io.github.bladedyn.internal.math.Quaternion;
import io.github.bladedyn.internal.math.SmallMatrices;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.internal.math.Wrench;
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
  private record Angles(VectorField field, VectorField prestress) implements SectionRotations {
    @Override
    public Quaternion turnAt(double span) {
      return Quaternion.ofRodrigues(field.at(span));
    }

    @Override
    public Quaternion turnAtNode(int node) {
      return Quaternion.ofRodrigues(field.atNode(node));
    }

    @Override
    public Vector3 anglesAt(double span) {
      return field.at(span);
    }

    @Override
    public Vector3 swing(double span, Vector3 arm) {
      return field.at(span).cross(arm);
    }

    @Override
    public Wrench feltBy(SectionFrame frame, Wrench loads) {
      double span = frame.station().span();
      return felt(frame, loads, field.at(span), prestress.at(span));
    }
  }

  private final VectorField prestress;

  LinearRod(Loading loading, CollocationMesh mesh) {
    super(loading, mesh);
    prestress =
        VectorField.inward(
            mesh,
            Arrays.stream(alongSpan).map(AppliedLoad::prestress).toArray(Vector3[]::new),
            node -> atNodes[node].prestress());
  }

  /**
   * The tension, which acts at the tension centre, has turned with the section and so strains it no
   * differently.
   */
  private static Wrench felt(SectionFrame frame, Wrench loads, Vector3 angle, Vector3 prestress) {
    Wrench tension =
        Wrench.through(
            frame.arm(frame.station().properties().tensionCentre()),
            frame.tangent().times(frame.tangent().dot(prestress)));
    return loads.plus(new Wrench(tension.force().cross(angle), tension.moment().cross(angle)));
  }

  @Override
  Rod on(CollocationMesh other) {
    return new LinearRod(loading, other);
  }

  @Override
  double probe(double[] value) {
    double size = SmallMatrices.norm(value);
    // Air loads are linear only in small motions.
    return loading.hasAir() ? 1e-6 : size > 0 ? size : 1;
  }

  @Override
  Vector3 rateFrom(DeflectedShape shape, int element, double span) {
    return shape.curvatureAt(span);
  }

  @Override
  DeflectedShape shape(double[] unknowns, double share, @Nullable DeflectedShape near) {
    Vector3 angles = rootAngles(unknowns);
    Vector3 atRoot = root.smallTurn(angles);
    VectorField angle = VectorField.outward(mesh, rates(unknowns), atRoot);
    Vector3[] slopes = new Vector3[frames.length];
    Arrays.setAll(
        slopes, i -> stretch(unknowns, i).plus(angle.atPoint(i).cross(frames[i].tangent())));
    VectorField shift = VectorField.outward(mesh, slopes, Vector3.ZERO);

    Angles rotations = new Angles(angle, prestress);
    InternalLoads balance =
        InternalLoads.of(
            mesh,
            share,
            loading.withAir(
                i -> alongSpan[i].linearly(shift.atPoint(i), angle.atPoint(i)),
                mesh,
                n -> new SectionMotion(shift.atNode(n), rotations.turnAtNode(n)),
                near),
            n -> atNodes[n].linearly(shift.atNode(n), angle.atNode(n)),
            (i, force) ->
                frames[i]
                    .tangent()
                    .cross(force)
                    .plus(share, slopes[i].cross(prestress.atPoint(i))));

    Vector3[] stretches = new Vector3[frames.length];
    Vector3[] curvatures = new Vector3[frames.length];
    for (int i = 0; i < frames.length; i++) {
      Wrench loads =
          felt(
              frames[i],
              new Wrench(balance.force().atPoint(i), balance.moment().atPoint(i)),
              angle.atPoint(i),
              prestress.atPoint(i).times(share));
      stretches[i] = compliances[i].stretch(loads.force(), loads.moment());
      curvatures[i] = compliances[i].curvature(loads.force(), loads.moment());
    }
    return new DeflectedShape(
        mesh,
        shift,
        rotations,
        balance,
        stretches,
        curvatures,
        pack(stretches, curvatures, root.next(angles, Vector3.ZERO, balance.reaction().moment())));
  }
}
