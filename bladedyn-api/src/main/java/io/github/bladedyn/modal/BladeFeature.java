package io.github.bladedyn.modal;

/**
 * Something that a blade may have, and a solver may model, beyond the flap and edge bending of a
 * uniform cantilever at rest. Later releases may add features, so name those that you mean.
 */
public enum BladeFeature {
  /** Properties that vary along the span. */
  TAPER,
  /** Two stations at one span. */
  STEPS,
  /** Twist, principal axes and pitch, which couple flap and edge. */
  TWIST,
  /** A rotor speed, and with it the hub radius. */
  ROTATION,
  /** A cone angle. */
  CONE,
  /** A hinge or springs at the root. */
  FLEXIBLE_ROOT,
  /** Bodies that the blade carries, with their moments of inertia. */
  POINT_MASSES,
  /** GJ and a polar inertia. */
  TORSION,
  /** EA. */
  EXTENSION,
  /** Shear stiffness and the sections' rotary inertia. */
  SHEAR,
  /** Centres and bodies off the reference axis, products of inertia, and elastic couplings. */
  ASYMMETRY,
  /** Prebend and sweep. */
  CURVED_AXIS
}
