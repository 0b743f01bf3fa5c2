package io.github.bladedyn.support;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.internal.Require;
import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What carries the blades: a hub and its driveline, in a nacelle that can yaw about the axis of an
 * upright tower.
 */
public final class Support implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Support NONE = new Support(0, 0, 0, null, new Parts(null, null, null, null));

  private record Parts(
      @Nullable Driveline driveline,
      @Nullable Teeter teeter,
      @Nullable TowerStructure structure,
      @Nullable String unread)
      implements Serializable {}

  private record Values(
      double overhang, double yawInertia, double yawDamping, @Nullable Tower tower, Parts parts)
      implements Serializable {
    /** Release 1.0.0 serialized none of those. */
    Values {
      parts = Objects.requireNonNullElse(parts, new Parts(null, null, null, null));
    }
  }

  private final Values values;

  private Support(
      double overhang, double yawInertia, double yawDamping, @Nullable Tower tower, Parts parts) {
    values = new Values(overhang, yawInertia, yawDamping, tower, parts);
  }

  /** A rotor with its apex on the yaw axis, a weightless nacelle and no tower. */
  public static Support none() {
    return NONE;
  }

  /** This support with another {@link #overhang()}, m. */
  public Support withOverhang(double distance) {
    return new Support(
        Require.between("overhang", distance, -1e3, 1e3),
        yawInertia(),
        yawDamping(),
        values.tower,
        values.parts);
  }

  /** This support with another {@link #yawInertia()}, kg·m². */
  public Support withYawInertia(double inertia) {
    return new Support(
        overhang(),
        Require.nonNegative("yaw inertia", inertia),
        yawDamping(),
        values.tower,
        values.parts);
  }

  /** This support with another {@link #yawDamping()}, N·m·s/rad. */
  public Support withYawDamping(double damping) {
    return new Support(
        overhang(),
        yawInertia(),
        Require.nonNegative("yaw damping", damping),
        values.tower,
        values.parts);
  }

  /** This support with a tower, from which the tips' clearance is measured. */
  public Support withTower(Tower tower) {
    return new Support(
        overhang(),
        yawInertia(),
        yawDamping(),
        Objects.requireNonNull(tower, "tower"),
        values.parts);
  }

  /** This support with a driveline. */
  public Support withDriveline(Driveline driveline) {
    return with(
        new Parts(
            Objects.requireNonNull(driveline, "driveline"),
            values.parts.teeter,
            values.parts.structure,
            values.parts.unread));
  }

  /** This support with a hub that teeters. */
  public Support withTeeter(Teeter teeter) {
    return with(
        new Parts(
            values.parts.driveline,
            Objects.requireNonNull(teeter, "teeter"),
            values.parts.structure,
            values.parts.unread));
  }

  /** This support with a rigid hub. */
  public Support withoutTeeter() {
    return with(
        new Parts(values.parts.driveline, null, values.parts.structure, values.parts.unread));
  }

  /** This support with a tower that has a mass and a stiffness. */
  public Support withTowerStructure(TowerStructure structure) {
    return with(
        new Parts(
            values.parts.driveline,
            values.parts.teeter,
            Objects.requireNonNull(structure, "structure"),
            null));
  }

  /**
   * This support with no structure for its tower, as that could not be read.
   *
   * @param reason why not, which {@link #requireTowerStructure()} will say
   */
  public Support withUnreadTower(String reason) {
    return with(
        new Parts(
            values.parts.driveline,
            values.parts.teeter,
            null,
            Objects.requireNonNull(reason, "reason")));
  }

  private Support with(Parts parts) {
    return new Support(overhang(), yawInertia(), yawDamping(), values.tower, parts);
  }

  /** The driveline, if it is known. */
  public Optional<Driveline> driveline() {
    return Optional.ofNullable(values.parts.driveline);
  }

  /** The hub's hinge; empty if the hub is rigid. */
  public Optional<Teeter> teeter() {
    return Optional.ofNullable(values.parts.teeter);
  }

  /**
   * The level distance from the tower's axis to the rotor's apex, m: negative on an upwind rotor.
   */
  public double overhang() {
    return values.overhang;
  }

  /** The inertia of the nacelle and hub about the tower's axis, without the blades, kg·m². */
  public double yawInertia() {
    return values.yawInertia;
  }

  /** The viscous damping of the yaw bearing, N·m·s/rad. */
  public double yawDamping() {
    return values.yawDamping;
  }

  /** The tower as a beam, with the nacelle on its top, if that is known. */
  public Optional<TowerStructure> towerStructure() {
    return Optional.ofNullable(values.parts.structure);
  }

  /**
   * The {@link #towerStructure()}, for work that needs it.
   *
   * @throws InvalidInputException if there is none; it says why
   */
  public TowerStructure requireTowerStructure() {
    String unread = values.parts.unread;
    return towerStructure()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "tower",
                    "has no known mass or stiffness, so its modes, loads and motion cannot be found"
                        + (unread == null
                            ? "; give the turbine a tower's structure"
                            : ". It could not be read: " + unread)));
  }

  /** The tower's outline, if it is known. */
  public Optional<Tower> tower() {
    return Optional.ofNullable(values.tower);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Support that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return values.toString().replaceFirst("Values", "Support");
  }
}
