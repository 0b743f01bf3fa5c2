package io.github.bladedyn.blade;

import io.github.bladedyn.internal.Require;
import io.github.bladedyn.section.SectionMatrix;
import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The deflection and internal loads of a blade at one span, on its reference axis and in the
 * blade's axes, which turn with pitch but not with twist. The loads are those that the outboard
 * part exerts on the inboard part, with OpenFAST's signs for the bending moments.
 */
public final class BeamState implements Serializable {
  private static final long serialVersionUID = 1L;

  private final double[] motion;
  private final double[] loads;

  private BeamState(double[] motion, double[] loads) {
    this.motion = motion;
    this.loads = loads;
  }

  /**
   * A state from two vectors of six, each ordered like a {@link SectionMatrix}, with rotations and
   * moments by the right-hand rule. So {@link #edgeSlope()} is minus the rotation about x, and
   * {@link #twist()} and {@link #torque()} are minus those about z.
   *
   * @param motion displacements (m) along x, y and z, and rotations (rad) about them
   * @param loads forces (N) along x, y and z, and moments (N·m) about them
   */
  public static BeamState of(double[] motion, double[] loads) {
    return new BeamState(checked("motion", motion), checked("loads", loads));
  }

  private static double[] checked(String field, double[] vector) {
    Require.check(vector.length == 6, "number of " + field + " components", vector.length, "6");
    return Arrays.stream(vector).map(value -> Require.finite(field, value)).toArray();
  }

  /** A copy of the six motions, as {@link #of} takes them. */
  public double[] motion() {
    return motion.clone();
  }

  /** A copy of the six loads, as {@link #of} takes them. */
  public double[] loads() {
    return loads.clone();
  }

  /** Displacement downwind, m. */
  public double flap() {
    return motion[SectionMatrix.ALONG_X];
  }

  /** Displacement toward the trailing edge, m. */
  public double edge() {
    return motion[SectionMatrix.ALONG_Y];
  }

  /** Displacement toward the tip, m. */
  public double axial() {
    return motion[SectionMatrix.ALONG_Z];
  }

  /** Elastic twist, in rad toward feather. */
  public double twist() {
    return 0 - motion[SectionMatrix.ABOUT_Z];
  }

  /** Flapwise tilt of the section, rad: the slope of {@link #flap()} less any shear strain. */
  public double flapSlope() {
    return motion[SectionMatrix.ABOUT_Y];
  }

  /** Edgewise tilt of the section, rad: the slope of {@link #edge()} less any shear strain. */
  public double edgeSlope() {
    return 0 - motion[SectionMatrix.ABOUT_X];
  }

  /** Shear force downwind, N. */
  public double flapShear() {
    return loads[SectionMatrix.ALONG_X];
  }

  /** Shear force toward the trailing edge, N. */
  public double edgeShear() {
    return loads[SectionMatrix.ALONG_Y];
  }

  /** Tension, N. */
  public double axialForce() {
    return loads[SectionMatrix.ALONG_Z];
  }

  /** Bending moment about y, N·m: positive when it bends the blade downwind. */
  public double flapMoment() {
    return loads[SectionMatrix.ABOUT_Y];
  }

  /** Bending moment about x, N·m: positive when it bends the blade toward its leading edge. */
  public double edgeMoment() {
    return loads[SectionMatrix.ABOUT_X];
  }

  /** Torque about the reference axis, in N·m toward feather. */
  public double torque() {
    return 0 - loads[SectionMatrix.ABOUT_Z];
  }

  /** This state with every value multiplied by a factor. */
  public BeamState times(double factor) {
    return of(
        Arrays.stream(motion).map(value -> factor * value).toArray(),
        Arrays.stream(loads).map(value -> factor * value).toArray());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BeamState that
        && Arrays.equals(motion, that.motion)
        && Arrays.equals(loads, that.loads);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(motion) + Arrays.hashCode(loads);
  }

  @Override
  public String toString() {
    return "BeamState[motion "
        + Arrays.toString(motion)
        + ", loads "
        + Arrays.toString(loads)
        + "]";
  }
}
