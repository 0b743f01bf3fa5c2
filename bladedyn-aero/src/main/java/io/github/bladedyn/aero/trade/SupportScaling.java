package io.github.bladedyn.aero.trade;

import io.github.bladedyn.control.Drivetrain;
import io.github.bladedyn.support.Driveline;
import io.github.bladedyn.support.Support;
import io.github.bladedyn.support.Teeter;
import io.github.bladedyn.support.Tower;

/**
 * Scales what carries the blades. Time goes with the size, so a moment or a spring goes with its
 * cube, a damper with its fourth power and an inertia with its fifth. The gear ratio stays.
 */
record SupportScaling(double factor) {
  Support of(Support given) {
    Support scaled =
        given
            .withOverhang(factor * given.overhang())
            .withYawInertia(inertia(given.yawInertia()))
            .withYawDamping(damper(given.yawDamping()));
    scaled = given.tower().map(this::tower).map(scaled::withTower).orElse(scaled);
    scaled =
        given
            .towerStructure()
            .map(new TowerScaling(factor)::of)
            .map(scaled::withTowerStructure)
            .orElse(scaled);
    scaled = given.driveline().map(this::driveline).map(scaled::withDriveline).orElse(scaled);
    return given.teeter().map(this::teeter).map(scaled::withTeeter).orElse(scaled);
  }

  Drivetrain of(Drivetrain losses) {
    return new Drivetrain(losses.efficiency(), factor * factor * losses.fixedLoss());
  }

  private Tower tower(Tower given) {
    return Tower.of(
            given.levels().stream()
                .map(level -> new Tower.Level(factor * level.height(), factor * level.diameter()))
                .toList())
        .withPotentialFlow(given.hasPotentialFlow());
  }

  private Driveline driveline(Driveline given) {
    Driveline scaled =
        given
            .withHubInertia(inertia(given.hubInertia()))
            .withGeneratorInertia(inertia(given.generatorInertia()))
            .withGeneratorLosses(of(given.generatorLosses()))
            .withBrake(moment(given.brakeTorque()));
    return given.shaftStiffness().isPresent()
        ? scaled.withShaft(
            moment(given.shaftStiffness().getAsDouble()), damper(given.shaftDamping()))
        : scaled;
  }

  private Teeter teeter(Teeter given) {
    Teeter scaled =
        Teeter.free()
            .withDelta3(given.delta3())
            .withUndersling(factor * given.undersling())
            .withHub(
                Math.pow(factor, 3) * given.hubMass(),
                factor * given.hubOffset(),
                inertia(given.hubInertia()))
            .withDamper(damper(given.damping()), given.damperAngle())
            .withFriction(moment(given.friction()));
    for (Teeter.Stop stop : given.stops()) {
      scaled = scaled.plus(new Teeter.Stop(stop.angle(), moment(stop.stiffness())));
    }
    return scaled;
  }

  private double moment(double given) {
    return Math.pow(factor, 3) * given;
  }

  private double damper(double given) {
    return Math.pow(factor, 4) * given;
  }

  private double inertia(double given) {
    return Math.pow(factor, 5) * given;
  }
}
