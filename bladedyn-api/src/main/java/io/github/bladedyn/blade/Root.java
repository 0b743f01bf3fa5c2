package io.github.bladedyn.blade;

import io.github.bladedyn.internal.Require;
import java.io.Serializable;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * How the hub holds a blade: by three rotational springs on the reference axis, each of which may
 * be rigid or free. The springs are fixed in the hub, so flap means out of the rotor's plane at any
 * pitch.
 */
public final class Root implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final double RIGID = Double.POSITIVE_INFINITY;

  private final double flap;
  private final double edge;
  private final double torsion;

  private Root(double flap, double edge, double torsion) {
    this.flap = flap;
    this.edge = edge;
    this.torsion = torsion;
  }

  /** A root that is rigid in every direction. */
  public static Root clamped() {
    return new Root(RIGID, RIGID, RIGID);
  }

  /** A root that is free to flap, and rigid in edge and torsion. */
  public static Root hinged() {
    return clamped().withFlapSpring(0);
  }

  /** This root with a flapwise spring, in N·m/rad. Zero is a hinge. */
  public Root withFlapSpring(double stiffness) {
    return new Root(Require.nonNegative("root flap stiffness", stiffness), edge, torsion);
  }

  /** This root with an edgewise spring, in N·m/rad. Zero is a hinge. */
  public Root withEdgeSpring(double stiffness) {
    return new Root(flap, Require.nonNegative("root edge stiffness", stiffness), torsion);
  }

  /** This root with a spring about the reference axis, in N·m/rad. Zero is a free bearing. */
  public Root withTorsionSpring(double stiffness) {
    return new Root(flap, edge, Require.nonNegative("root torsion stiffness", stiffness));
  }

  /** The flapwise spring, in N·m/rad; empty if rigid. */
  public OptionalDouble flapSpring() {
    return spring(flap);
  }

  /** The edgewise spring, in N·m/rad; empty if rigid. */
  public OptionalDouble edgeSpring() {
    return spring(edge);
  }

  /** The spring about the reference axis, in N·m/rad; empty if rigid. */
  public OptionalDouble torsionSpring() {
    return spring(torsion);
  }

  private static OptionalDouble spring(double stiffness) {
    return stiffness == RIGID ? OptionalDouble.empty() : OptionalDouble.of(stiffness);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Root that
        && flap == that.flap
        && edge == that.edge
        && torsion == that.torsion;
  }

  @Override
  public int hashCode() {
    return Objects.hash(flap, edge, torsion);
  }

  @Override
  public String toString() {
    return "Root[flap " + flap + ", edge " + edge + ", torsion " + torsion + " N m/rad]";
  }
}
