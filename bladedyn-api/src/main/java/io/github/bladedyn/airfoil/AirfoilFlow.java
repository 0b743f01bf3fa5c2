package io.github.bladedyn.airfoil;

import java.io.Serializable;

/**
 * The air at the aerodynamic centre of a moving section, at one instant.
 *
 * @param angle of attack, in rad from −π to π
 * @param speed of the air past the section, m/s; it may be 0
 * @param pitchRate at which the section turns, in rad/s nose up
 */
public record AirfoilFlow(double angle, double speed, double pitchRate) implements Serializable {}
