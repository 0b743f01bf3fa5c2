package io.github.bladedyn.rotor;

import java.io.Serializable;

/**
 * What drives a {@link DynamicInflow} at one blade element, at one instant.
 *
 * @param balanced the induction that would balance the element's present load, with no skew
 * @param radius of the element, as a share of the rotor's
 * @param rotorRadius m
 * @param wind the mean free wind along the shaft, m/s; it may be 0 or negative
 * @param axialFactor the balanced axial induction factor, as a mean around 70 % of the radius
 */
public record WakeFlow(
    Induction balanced, double radius, double rotorRadius, double wind, double axialFactor)
    implements Serializable {}
