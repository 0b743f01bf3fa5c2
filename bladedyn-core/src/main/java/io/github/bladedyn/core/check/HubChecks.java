package io.github.bladedyn.core.check;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.support.Driveline;
import io.github.bladedyn.support.Support;

/** Checks what a file says of the drivetrain and the teeter. */
final class HubChecks {
  private HubChecks() {}

  static void check(Support support, double radius, DoubtCollector doubts) {
    support
        .driveline()
        .ifPresent(driveline -> TurbineChecks.efficiency(driveline.losses(), doubts));
    support
        .teeter()
        .ifPresent(
            hinge -> {
              double most = radius / 5;
              doubts.outside(
                  0, Math.abs(hinge.undersling()), most, "undersling", "is {} m", "Is it in mm?");
              doubts.outside(
                  0, Math.abs(hinge.hubOffset()), most, "hub_offset", "is {} m", "Is it in mm?");
            });
  }

  /** A geared generator has a small share of its rotor's inertia, or at most a like one. */
  static void compare(Driveline driveline, Blade blade, DoubtCollector doubts) {
    doubts.outside(
        0,
        driveline.generatorInertia()
            * Math.pow(driveline.gearRatio(), 2)
            / blade.secondMassMoment(),
        30,
        "generator_inertia",
        "comes, through the gearbox, to {} times the inertia of one blade",
        "Is it given about the rotor's shaft, and not its own?");
  }
}
