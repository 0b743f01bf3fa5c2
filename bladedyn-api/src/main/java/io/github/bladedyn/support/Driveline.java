package io.github.bladedyn.support;

import io.github.bladedyn.control.Drivetrain;
import io.github.bladedyn.internal.Optionals;
import io.github.bladedyn.internal.Require;
import java.io.Serializable;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What turns with the blades: the hub, the shaft, the gearbox, the generator and the brake. All but
 * its losses matter only to a rotor under a controller, and to the stability of a whole rotor.
 */
public final class Driveline implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Driveline NONE =
      new Driveline(
          0,
          new Shaft(null, 0),
          new Gearbox(1, 1),
          new Generator(0, Drivetrain.LOSSLESS, false),
          0);

  private record Shaft(@Nullable Double stiffness, double damping) implements Serializable {}

  private record Gearbox(double ratio, double efficiency) implements Serializable {}

  private record Generator(double inertia, Drivetrain losses, boolean free)
      implements Serializable {}

  private record Values(double hub, Shaft shaft, Gearbox gearbox, Generator generator, double brake)
      implements Serializable {}

  private final Values values;

  private Driveline(double hub, Shaft shaft, Gearbox gearbox, Generator generator, double brake) {
    values = new Values(hub, shaft, gearbox, generator, brake);
  }

  /** A rigid, direct drive with no inertia, losses or brake. */
  public static Driveline none() {
    return NONE;
  }

  /** This driveline with another {@link #hubInertia()}. */
  public Driveline withHubInertia(double inertia) {
    double hub = Require.nonNegative("hub inertia", inertia);
    return new Driveline(hub, values.shaft, values.gearbox, values.generator, values.brake);
  }

  /** This driveline with a shaft that twists: a stiffness in N·m/rad, and a damper in N·m·s/rad. */
  public Driveline withShaft(double stiffness, double damping) {
    Shaft shaft =
        new Shaft(
            Require.positive("shaft stiffness", stiffness),
            Require.nonNegative("shaft damping", damping));
    return new Driveline(values.hub, shaft, values.gearbox, values.generator, values.brake);
  }

  /** This driveline with another {@link #gearRatio()} and {@link #gearboxEfficiency()}. */
  public Driveline withGearbox(double ratio, double efficiency) {
    Gearbox gearbox =
        new Gearbox(
            Require.positive("gear ratio", ratio), new Drivetrain(efficiency, 0).efficiency());
    return new Driveline(values.hub, values.shaft, gearbox, values.generator, values.brake);
  }

  /** This driveline with another {@link #generatorInertia()}. */
  public Driveline withGeneratorInertia(double inertia) {
    return with(
        new Generator(
            Require.nonNegative("generator inertia", inertia),
            generatorLosses(),
            hasFreeGenerator()));
  }

  /** This driveline with other {@link #generatorLosses()}. */
  public Driveline withGeneratorLosses(Drivetrain losses) {
    return with(
        new Generator(
            generatorInertia(), Objects.requireNonNull(losses, "losses"), hasFreeGenerator()));
  }

  /** This driveline with or without a {@linkplain #hasFreeGenerator() free generator}. */
  public Driveline withFreeGenerator(boolean free) {
    return with(new Generator(generatorInertia(), generatorLosses(), free));
  }

  private Driveline with(Generator generator) {
    return new Driveline(values.hub, values.shaft, values.gearbox, generator, values.brake);
  }

  /** This driveline with another {@link #brakeTorque()}. */
  public Driveline withBrake(double torque) {
    double brake = Require.nonNegative("brake torque", torque);
    return new Driveline(values.hub, values.shaft, values.gearbox, values.generator, brake);
  }

  /** The hub's inertia about the shaft, without the blades, kg·m². */
  public double hubInertia() {
    return values.hub;
  }

  /** The stiffness in torsion between hub and gearbox, N·m/rad; empty if the shaft is rigid. */
  public OptionalDouble shaftStiffness() {
    return Optionals.of(values.shaft.stiffness);
  }

  /** The damper beside that stiffness, N·m·s/rad. */
  public double shaftDamping() {
    return values.shaft.damping;
  }

  /** The generator's turns for each of the rotor's. */
  public double gearRatio() {
    return values.gearbox.ratio;
  }

  /** The share of the torque that the gearbox passes on, whichever side drives it. */
  public double gearboxEfficiency() {
    return values.gearbox.efficiency;
  }

  /** The generator's inertia about its own shaft, kg·m². */
  public double generatorInertia() {
    return values.generator.inertia;
  }

  /**
   * Whether nothing holds the generator's speed, though the turbine may have no control. Only the
   * stability of a whole rotor follows that. By default it is false.
   */
  public boolean hasFreeGenerator() {
    return values.generator.free;
  }

  /** The losses from the generator's shaft to the grid. */
  public Drivetrain generatorLosses() {
    return values.generator.losses;
  }

  /** The whole torque of the brake on the generator's shaft, N·m; 0 if there is none. */
  public double brakeTorque() {
    return values.brake;
  }

  /** The losses of gearbox and generator together. */
  public Drivetrain losses() {
    return new Drivetrain(
        gearboxEfficiency() * generatorLosses().efficiency(), generatorLosses().fixedLoss());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Driveline that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return values.toString().replaceFirst("Values", "Driveline");
  }
}
