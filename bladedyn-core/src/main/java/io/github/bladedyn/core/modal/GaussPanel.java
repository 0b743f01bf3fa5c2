package io.github.bladedyn.core.modal;

import io.github.bladedyn.blade.BeamState;
import io.github.bladedyn.blade.Station;
import io.github.bladedyn.core.internal.Axes;
import io.github.bladedyn.core.internal.GaussRule;
import io.github.bladedyn.internal.math.Matrix3;
import io.github.bladedyn.internal.math.SmallMatrices;
import io.github.bladedyn.internal.math.Vector3;
import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A straight stretch of the axis between two neighbouring stations, integrated by one Gauss rule.
 *
 * @param bend what the steady loads do to it, if that counts
 */
record GaussPanel(
    double from, double to, Station inner, Station outer, int points, @Nullable Bend bend)
    implements Serializable {

  /**
   * The steady state of a whole panel, which starts at a span.
   *
   * @param share how much of the stiffness from its steady moments counts, from 0 to 1
   */
  record Bend(double from, PanelShape shape, PanelLoads loads, double share)
      implements Serializable {}

  /** The axes of its untwisted sections before it deflects. */
  Matrix3 frame() {
    return Axes.between(inner, outer);
  }

  /** The axes of the untwisted section at the inboard end of the whole panel, as it has turned. */
  Matrix3 innerAxes() {
    return bend == null ? frame() : frame().times(bend.shape.innerTurn());
  }

  /** The same at its outboard end. */
  Matrix3 outerAxes() {
    return bend == null ? frame() : frame().times(bend.shape.outerTurn());
  }

  double length() {
    return (to - from) * frame().stretch();
  }

  GaussRule rule() {
    return GaussRule.of(points);
  }

  /** The part outboard of a span. */
  GaussPanel outboardOf(double span) {
    return new GaussPanel(span, to, inner, outer, points, bend);
  }

  GaussPanel bent(PanelShape shape, PanelLoads loads, double share) {
    return new GaussPanel(from, to, inner, outer, points, new Bend(from, shape, loads, share));
  }

  /** The sections at the Gauss points. */
  PanelSection[] sections() {
    PanelSection[] sections = new PanelSection[points];
    GaussRule rule = rule();
    Arrays.setAll(
        sections, i -> PanelSection.at(from + (to - from) * rule.points[i], inner, outer));
    return sections;
  }

  /** Where the sections at the Gauss points have gone. */
  SteadyPose[] poses() {
    if (bend != null && bend.from == from) {
      return bend.shape.poses;
    }
    SteadyPose[] poses = new SteadyPose[points];
    Arrays.setAll(poses, i -> bend == null ? SteadyPose.UNMOVED : bend.shape.at(fraction(bend, i)));
    return poses;
  }

  private double fraction(Bend whole, int point) {
    return (from - whole.from + (to - from) * rule().points[point]) / (to - whole.from);
  }

  /**
   * Its {@link #sections} under the rotation of the rotor.
   *
   * @param steadyLoad the centrifugal force and moment of all that is outboard of the panel, in the
   *     blade's axes; on return they include the panel
   */
  SectionSlice[] slices(PanelSection[] sections, CentrifugalField rotor, double[] steadyLoad) {
    Matrix3 frame = frame();
    CentrifugalField spin = rotor.seenFrom(frame, inner);
    SteadyPose[] poses = poses();
    SectionSlice[] slices = new SectionSlice[points];
    Arrays.setAll(slices, i -> new SectionSlice(sections[i], poses[i], spin));
    if (spin.loads()) {
      double[][] applied = new double[points][];
      Arrays.setAll(applied, i -> slices[i].steadyLoad);
      PanelLoads loads = new PanelLoads(length(), frame.back(steadyLoad), poses, applied);
      for (int i = 0; i < points; i++) {
        slices[i].carry(poses[i].toSection(loads.atPoint(i)));
        if (bend != null) {
          double[] steady =
              bend.from == from ? bend.loads.atPoint(i) : bend.loads.at(fraction(bend, i));
          slices[i].bend(Vector3.of(poses[i].toSection(steady), 3), bend.share);
        }
      }
      System.arraycopy(frame.times(loads.inboard()), 0, steadyLoad, 0, 6);
    }
    return slices;
  }

  /**
   * The motion and the loads of a mode at the inboard end, as that section sees them. The moments
   * are then those that strain it. Each is given and returned in the blade's axes.
   */
  BeamState seenByInnerSection(double[] motion, double[] loads, double[] steadyLoad) {
    if (bend == null) {
      return BeamState.of(motion, loads);
    }
    double fraction = (from - bend.from) / (to - bend.from);
    SteadyPose pose = bend.shape.at(fraction);
    Matrix3 frame = frame();
    Matrix3 axes = frame.times(pose.turn());
    double[] ownMotion = axes.back(motion);
    double[] ownLoads = axes.back(loads);
    double[][] coupling =
        SectionSlice.momentCoupling(
            PanelSection.at(from, inner, outer),
            Vector3.of(axes.back(steadyLoad)),
            Vector3.of(pose.toSection(bend.loads.at(fraction)), 3));
    SmallMatrices.addAll(ownLoads, -bend.share, Arrays.copyOfRange(ownMotion, 3, 6), coupling);
    return BeamState.of(frame.times(ownMotion), frame.times(ownLoads));
  }
}
