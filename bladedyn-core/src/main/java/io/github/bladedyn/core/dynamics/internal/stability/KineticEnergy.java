package io.github.bladedyn.core.dynamics.internal.stability;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.core.internal.Axes;
import io.github.bladedyn.internal.math.Matrix3;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.modal.ModeType;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.section.SectionProperties;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Splits the energy of a motion by {@link ModeType}, in the axes of the deflected sections. */
final class KineticEnergy {
  /**
   * What one sample of the span stands for.
   *
   * @param centre its shear centre, in its axes
   * @param polar its inertia about that centre
   */
  private record Body(Matrix3 axes, Vector3 centre, double mass, double polar) {}

  private final List<Body> bodies = new ArrayList<>();

  /** For motions at some spans, which include those of the point masses. */
  KineticEnergy(Blade blade, double[] spans, List<Matrix3> attitudes) {
    for (int i = 0; i < spans.length; i++) {
      SectionProperties section = blade.at(spans[i]).properties();
      Matrix3 axes = Axes.ofSection(blade, spans[i]);
      Vector3 centre = Axes.vector(section.shearCentre());
      double length =
          (spans[Math.min(i + 1, spans.length - 1)] - spans[Math.max(i - 1, 0)]) / 2 / axes.zz();
      double mass = length * section.massPerLength();
      double polar = length * section.polarInertia() + mass * square(section.massCentre(), centre);
      for (PointMass body : blade.fittings().pointMasses()) {
        if (body.span() == spans[i]) {
          mass += body.mass();
          polar += body.inertia()[2][2] + body.mass() * square(body.offset(), centre);
        }
      }
      bodies.add(new Body(attitudes.get(i).times(axes), centre, mass, polar));
    }
  }

  private static double square(Offset point, Vector3 from) {
    Vector3 arm = Axes.vector(point).minus(from);
    return arm.dot(arm);
  }

  /** The share of each kind in the sum of some motions' energies. */
  Map<ModeType, Double> shares(SampledShape... motions) {
    double[] sums = new double[ModeType.values().length];
    for (SampledShape shape : motions) {
      for (int i = 0; i < bodies.size(); i++) {
        Body body = bodies.get(i);
        double[] own = body.axes.back(shape.states().get(i).motion());
        Vector3 turn = Vector3.of(own, 3);
        Vector3 shift = Vector3.of(own).plus(turn.cross(body.centre));
        // In the order of ModeType.
        sums[0] += body.mass * shift.x() * shift.x();
        sums[1] += body.mass * shift.y() * shift.y();
        sums[2] += body.polar * turn.z() * turn.z();
        sums[3] += body.mass * shift.z() * shift.z();
      }
    }
    double total = Arrays.stream(sums).sum() + Double.MIN_NORMAL;
    Map<ModeType, Double> shares = new EnumMap<>(ModeType.class);
    List<ModeType> types = List.of(ModeType.values());
    for (int i = 0; i < sums.length; i++) {
      shares.put(types.get(i), sums[i] / total);
    }
    return shares;
  }
}
