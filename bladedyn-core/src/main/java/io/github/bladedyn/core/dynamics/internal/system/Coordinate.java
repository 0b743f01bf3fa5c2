package io.github.bladedyn.core.dynamics.internal.system;

/**
 * One unknown of a {@link Part}. Its unit is such that its stiffness is about 1. An amount is then
 * the root of twice an energy, and amounts of all kinds can be compared.
 *
 * @param label its name in messages
 * @param frequency at which it vibrates on its own, rad/s
 * @param mass minus the derivative of its residual by its acceleration
 * @param size how far a unit amount moves the part, in rad or blade lengths
 * @param steady its amount in the mean wind, or 0 if that is not known
 */
public record Coordinate(String label, double frequency, double mass, double size, double steady) {
  /** The step of a derivative, in rad or blade lengths. */
  private static final double PROBE = 1e-5;

  /** The change of amount with which derivatives are found. Any will do if it moves nothing. */
  double probe() {
    return size == 0 ? 1 : PROBE / size;
  }
}
