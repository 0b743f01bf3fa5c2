package io.github.bladedyn.core.statics;

import io.github.bladedyn.blade.BeamState;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.Layup;
import io.github.bladedyn.blade.LayupStation;
import io.github.bladedyn.blade.Station;
import io.github.bladedyn.core.internal.Axes;
import io.github.bladedyn.core.internal.SectionFrame;
import io.github.bladedyn.core.internal.Strains;
import io.github.bladedyn.internal.Spans;
import io.github.bladedyn.internal.math.SmallMatrices;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.internal.math.Wrench;
import io.github.bladedyn.load.BladeVector;
import io.github.bladedyn.load.SectionPoint;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.section.SectionLoads;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** A blade in equilibrium under steady loads. Spans are those of the undeflected blade. */
public final class Deflection implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Blade blade;
  private final DeflectedShape shape;
  private final List<String> warnings;

  Deflection(Blade blade, DeflectedShape shape, List<String> warnings) {
    this.blade = blade;
    this.shape = shape;
    this.warnings = warnings;
  }

  private double onBlade(double span) {
    return Spans.onBlade("span", span, blade.length());
  }

  /**
   * The deflection and internal loads at a span (m), in the axes of the undeflected blade. At a
   * point load they are those just outboard of it, but at the tip those just inboard. A large
   * rotation is stated as a tilt, and then a twist about the tilted z, each within 180°.
   */
  public BeamState at(double span) {
    return state(onBlade(span), shape.balance().at(onBlade(span)));
  }

  /**
   * The state at the root, with all that the blade puts on the hub, including any load at span 0.
   */
  public BeamState atRoot() {
    return state(0, shape.balance().reaction());
  }

  private BeamState state(double span, Wrench loads) {
    return BeamState.of(
        shape.shift().at(span).followedBy(shape.rotations().anglesAt(span)),
        loads.force().followedBy(loads.moment()));
  }

  /** How far a point of the section at a span has moved, m. */
  public BladeVector displacementAt(double span, SectionPoint point) {
    double on = onBlade(span);
    Vector3 moved =
        shape
            .shift()
            .at(on)
            .plus(shape.rotations().swing(on, SectionFrame.at(blade, on).arm(point)));
    return Axes.bladeVector(moved);
  }

  /**
   * The internal loads at a span in that section's own twisted and deflected axes, from which
   * {@code StressRecovery} gives the ply strains.
   */
  public SectionLoads sectionLoadsAt(double span) {
    SectionFrame frame = SectionFrame.at(blade, onBlade(span));
    Wrench felt = shape.rotations().feltBy(frame, shape.balance().at(onBlade(span)));
    Vector3 force = frame.axes().back(felt.force());
    Vector3 moment = frame.axes().back(felt.moment());
    return SectionLoads.none()
        .withFlapShear(force.x())
        .withEdgeShear(force.y())
        .withAxialForce(force.z())
        .withEdgeMoment(moment.x())
        .withFlapMoment(moment.y())
        .withTorque(-moment.z());
  }

  /**
   * The same at each station of the blade's layup. Of two stations at one span, the first is the
   * inboard side of a step: it has its own twist, and carries any load that acts there.
   */
  public List<SectionLoads> sectionLoadsAtStations(Layup layup) {
    List<LayupStation> stations = layup.stations();
    List<SectionLoads> loads = new ArrayList<>();
    for (int i = 0; i < stations.size(); i++) {
      double span = stations.get(i).span();
      boolean inboard = i + 1 < stations.size() && stations.get(i + 1).span() == span;
      loads.add(sectionLoadsAt(inboard ? span * (1 - 1e-7) : span));
    }
    return List.copyOf(loads);
  }

  /**
   * The spanwise strain at a point of the section at a span, as a gauge would read it.
   *
   * @throws io.github.bladedyn.InvalidInputException if the blade's chord shows that the point is
   *     outside the section
   */
  public double strainAt(double span, SectionPoint point) {
    Station station = blade.at(onBlade(span));
    Offset offset = station.offsetOf(point);
    Strains.requireInSection("point of a strain", station, offset, OptionalDouble.empty());
    return SmallMatrices.dot(
        Strains.perLoad(station.properties(), offset), sectionLoadsAt(span).toArray());
  }

  /** What is doubtful in this result. */
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public String toString() {
    return "Deflection[tip " + at(blade.length()) + "]";
  }
}
