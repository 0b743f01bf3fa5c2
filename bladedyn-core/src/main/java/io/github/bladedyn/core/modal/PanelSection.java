package io.github.bladedyn.core.modal;

import io.github.bladedyn.blade.Station;
import io.github.bladedyn.core.internal.RigidBody;
import io.github.bladedyn.internal.math.Matrix3;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.section.SectionProperties;
import org.jspecify.annotations.Nullable;

/** The properties of one section, in the untwisted axes of its piece of the blade. */
final class PanelSection {
  final double span;
  final double twist;
  final double massPerLength;
  final double polarInertiaAboutShearCentre;
  final boolean hasRotaryInertia;
  final Offset tensionCentre;
  final Offset shearCentre;
  final double[][] compliance;
  final double[][] mass;

  private final SectionProperties untwisted;
  private @Nullable RigidBody body;

  private PanelSection(double span, double twist, SectionProperties untwisted) {
    SectionProperties section = untwisted.turned(twist);
    this.span = span;
    this.twist = twist;
    this.untwisted = untwisted;
    massPerLength = section.massPerLength();
    hasRotaryInertia = untwisted.hasRotaryInertia();
    tensionCentre = section.tensionCentre();
    shearCentre = section.shearCentre();
    Offset arm = section.massCentre().minus(shearCentre);
    polarInertiaAboutShearCentre =
        section.polarInertia() + massPerLength * (arm.x() * arm.x() + arm.y() * arm.y());
    compliance = section.complianceMatrix().toArray();
    mass = section.massMatrix().toArray();
  }

  /** The section at a span between two neighbouring stations. */
  static PanelSection at(double span, Station inner, Station outer) {
    double fraction = Math.min(1, (span - inner.span()) / (outer.span() - inner.span()));
    return new PanelSection(
        span,
        inner.twist() + fraction * (outer.twist() - inner.twist()),
        inner.properties().interpolate(outer.properties(), fraction));
  }

  /** A unit length as a rigid body, which only a turning blade needs. */
  RigidBody body() {
    if (body == null) {
      body = RigidBody.of(untwisted, Matrix3.ofTwist(twist));
    }
    return body;
  }
}
