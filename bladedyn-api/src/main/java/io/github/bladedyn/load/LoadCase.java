package io.github.bladedyn.load;

import io.github.bladedyn.Units;
import io.github.bladedyn.internal.Lists;
import io.github.bladedyn.internal.Require;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Steady loads that act together. A case is at rest and weightless unless it says otherwise.
 *
 * <pre>{@code
 * LoadCase pull =
 *     LoadCase.named("pull")
 *         .plus(new PointLoad(blade.length(), Load.none().withFlapForce(500)))
 *         .withGravity(BladeVector.flapwise(Units.STANDARD_GRAVITY));
 * }</pre>
 */
public final class LoadCase implements Serializable {
  private static final long serialVersionUID = 1L;

  private record Applied(
      List<PointLoad> points, List<LineLoad> lines, List<Cable> cables, @Nullable ParkedWind wind)
      implements Serializable {}

  private record Values(
      String name, Applied applied, BladeVector gravity, double speed, double pitch)
      implements Serializable {}

  private final Values values;

  private LoadCase(String name, Applied applied, BladeVector gravity, double speed, double pitch) {
    values =
        new Values(
            Objects.requireNonNull(name, "name"),
            applied,
            Objects.requireNonNull(gravity, "gravity"),
            Require.nonNegative("rotor speed", speed),
            Require.angle("pitch", pitch, 180));
  }

  /** A case with no loads. */
  public static LoadCase named(String name) {
    return new LoadCase(
        name, new Applied(List.of(), List.of(), List.of(), null), BladeVector.ZERO, 0, 0);
  }

  private LoadCase applying(Applied applied) {
    return new LoadCase(name(), applied, gravity(), rotorSpeed(), pitch());
  }

  /** This case with one more point load. */
  public LoadCase plus(PointLoad load) {
    return applying(
        new Applied(Lists.plus(pointLoads(), load), lineLoads(), cables(), values.applied.wind));
  }

  /** This case with one more distributed load. */
  public LoadCase plus(LineLoad load) {
    return applying(
        new Applied(pointLoads(), Lists.plus(lineLoads(), load), cables(), values.applied.wind));
  }

  /** This case with one more cable. */
  public LoadCase plus(Cable cable) {
    return applying(
        new Applied(pointLoads(), lineLoads(), Lists.plus(cables(), cable), values.applied.wind));
  }

  /** This case with a wind on the parked blade. */
  public LoadCase withWind(ParkedWind wind) {
    return applying(
        new Applied(pointLoads(), lineLoads(), cables(), Objects.requireNonNull(wind, "wind")));
  }

  /** This case with the weight of the blade and its point masses, under an acceleration in m/s². */
  public LoadCase withGravity(BladeVector gravity) {
    return new LoadCase(name(), values.applied, gravity, rotorSpeed(), pitch());
  }

  /** This case with the centrifugal loads of a rotor speed in rad/s. */
  public LoadCase atRotorSpeed(double speed) {
    return new LoadCase(name(), values.applied, gravity(), speed, pitch());
  }

  /** This case with the centrifugal loads of a rotor speed in revolutions per minute. */
  public LoadCase atRpm(double rpm) {
    return atRotorSpeed(Require.nonNegative("rpm", rpm) * Units.RPM);
  }

  /**
   * This case at a pitch in rad toward feather. The loads turn with the blade, but the shaft and
   * the root's springs do not.
   */
  public LoadCase atPitch(double angle) {
    return new LoadCase(name(), values.applied, gravity(), rotorSpeed(), angle);
  }

  /** As {@link #atPitch}, in degrees. */
  public LoadCase atPitchDegrees(double degrees) {
    return atPitch(degrees * Units.DEGREE);
  }

  /** The name. */
  public String name() {
    return values.name;
  }

  /** The point loads. */
  public List<PointLoad> pointLoads() {
    return values.applied.points;
  }

  /** The distributed loads. */
  public List<LineLoad> lineLoads() {
    return values.applied.lines;
  }

  /** The cables. */
  public List<Cable> cables() {
    return values.applied.cables;
  }

  /** The wind, if there is one. */
  public Optional<ParkedWind> wind() {
    return Optional.ofNullable(values.applied.wind);
  }

  /** The acceleration of gravity, m/s²; zero if weight is left out. */
  public BladeVector gravity() {
    return values.gravity;
  }

  /** The rotor speed, rad/s. */
  public double rotorSpeed() {
    return values.speed;
  }

  /** The pitch, in rad toward feather. */
  public double pitch() {
    return values.pitch;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LoadCase that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return values.toString().replaceFirst("Values", "LoadCase");
  }
}
