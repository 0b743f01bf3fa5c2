package io.github.bladedyn.core.dynamics.internal.hub;

/**
 * Dry friction that can hold a shaft still. Until it slips it is a spring and a damper, as stiff as
 * a step can follow, from an anchor that each step drags along.
 */
final class Brake {
  private final double stiffness;
  private final double damping;
  private double anchor;
  private double limit;

  /** A brake that is off, on an inertia (kg·m²) at an angle, for steps of some length. */
  Brake(double inertia, double step, double angle) {
    stiffness = inertia / (4 * step * step);
    damping = inertia / step;
    anchor = angle;
  }

  /** Sets the torque at which it slips, at the start of a step. */
  void apply(double torque, double angle) {
    limit = torque;
    anchor = angle - held(stiffness * (angle - anchor)) / stiffness;
  }

  /** Its torque against the motion. */
  double torque(double angle, double speed) {
    return held(stiffness * (angle - anchor) + damping * speed);
  }

  private double held(double torque) {
    return Math.max(-limit, Math.min(limit, torque));
  }
}
