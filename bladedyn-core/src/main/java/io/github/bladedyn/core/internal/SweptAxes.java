package io.github.bladedyn.core.internal;

import io.github.bladedyn.internal.Angles;
import io.github.bladedyn.rotor.ElementLoad;

/**
 * The directions across a blade element in which the air meets it.
 *
 * <p>An element at r from the apex, with its span along t, moves at Ω s × r about the shaft s. It
 * sweeps a surface whose normal is t × (s × r), and the length of that vector is the radius of its
 * annulus. The wind along the span makes no load.
 *
 * @param aft along that surface, toward the trailing edge
 * @param setting the angle from that surface to the chord, rad
 */
public record SweptAxes(Vec normal, Vec aft, double radius, double setting) {
  /** The axes of an element at a position from the apex. */
  public static SweptAxes of(Vec shaft, Vec position, Vec spanwise, Vec chordwise) {
    Vec square = shaft.plus(-shaft.dot(spanwise), spanwise);
    Vec swept = spanwise.cross(shaft.cross(position));
    // An element on the axis, or beside it and not ahead, sweeps no annulus of its own.
    boolean sweeps = swept.dot(square) > 0;
    double own = sweeps ? 1 : 0;
    // A choice between two vectors would keep the compiler from leaving out their allocation.
    Vec across = swept.times(own).plus(1 - own, square);
    double size = across.size();
    Vec normal = across.times(1 / size);
    Vec aft = spanwise.cross(normal);
    return new SweptAxes(
        normal, aft, sweeps ? size : 0, Angles.atan2(chordwise.dot(normal), chordwise.dot(aft)));
  }

  /** A load's force per length, as a vector. */
  public Vec force(ElementLoad load) {
    return force(normal, aft, load);
  }

  /** The same, from the two axes. */
  public static Vec force(Vec normal, Vec aft, ElementLoad load) {
    return normal.times(load.normalForce()).plus(-load.tangentialForce(), aft);
  }
}
