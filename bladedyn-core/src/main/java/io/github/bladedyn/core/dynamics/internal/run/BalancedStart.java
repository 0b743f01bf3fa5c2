package io.github.bladedyn.core.dynamics.internal.run;

import io.github.bladedyn.control.ControllerException;
import io.github.bladedyn.control.Demands;
import io.github.bladedyn.control.Measurements;
import io.github.bladedyn.core.dynamics.internal.air.RotorWind;
import io.github.bladedyn.core.dynamics.internal.hub.Shaft;
import io.github.bladedyn.core.dynamics.internal.marching.Marcher;
import io.github.bladedyn.core.dynamics.internal.turbine.BladeSetup;
import io.github.bladedyn.core.dynamics.internal.turbine.Turbine;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.support.Driveline;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The speed, pitch and generator's torque at which a controlled rotor starts.
 *
 * <p>To find those that its controller holds, a copy of the controller drives a rigid shaft under
 * the blades' mean torque, at negative times, until nothing changes.
 *
 * @param pitches of each blade, without its offset
 * @param torque of the generator, on its own side of the gearbox
 */
record BalancedStart(double speed, List<Double> pitches, double torque, List<String> warnings) {
  private static final double WINDOW = 10;
  private static final int MOST_WINDOWS = 60;

  /** Changes in a window, as shares of the speed or in rad, that are none, and that are small. */
  private static final double SETTLED = 1e-4;

  private static final double SMALL = 0.02;

  /** The start of a problem, from its blades at its own operating point. */
  static BalancedStart of(RotorWind whole, List<BladeSetup> blades, double step) {
    DynamicProblem problem = whole.problem;
    Search search = new Search(whole, blades, step);
    BalancedStart given = search.present();
    if (problem.start().isAtGivenSpeed() || given.speed < DynamicRun.PARKED) {
      return given;
    }
    String fault;
    try {
      if (search.settles()) {
        return search.present();
      }
      fault = "it holds no steady speed in the wind of time 0";
    } catch (ControllerException e) {
      fault = "it failed in the search for one, which is at negative times (" + e.reason() + ")";
    }
    return new BalancedStart(
        given.speed,
        given.pitches,
        given.torque,
        List.of(
            "the run does not start in balance with its controller, as "
                + fault
                + "; it starts at "
                + problem.point()));
  }

  private static final class Search {
    private final DynamicProblem problem;
    private final RotorWind calm;
    private final Driveline line;
    private final List<BladeSetup> blades;
    private final List<MeanTorque> torques = new ArrayList<>();
    private final double inertia;
    private final double step;
    private double speed;
    private List<Double> pitches;
    private double driving;
    private double generatorTorque;
    private double azimuth;

    Search(RotorWind whole, List<BladeSetup> blades, double step) {
      this.blades = blades;
      this.step = step;
      problem = whole.problem;
      calm = whole.atStart();
      line = Turbine.driveline(problem);
      inertia = Shaft.inertia(line, BladeSetup.inertiaOf(blades));
      speed = problem.point().rotorSpeed();
      pitches = Collections.nCopies(blades.size(), problem.point().pitch());
      for (BladeSetup blade : blades) {
        torques.add(new MeanTorque(blade.model().structure(), calm.on(blade.wind().problem)));
      }
      driving = speed < DynamicRun.PARKED ? 0 : bladesTorque(false);
      generatorTorque = Shaft.balancing(line, driving);
    }

    BalancedStart present() {
      return new BalancedStart(speed, pitches, generatorTorque, List.of());
    }

    @SuppressWarnings("ReferenceEquality") // Blades that are alike share one setup.
    private double bladesTorque(boolean bend) {
      double sum = 0;
      double own = 0;
      for (int b = 0; b < blades.size(); b++) {
        if (b == 0
            || blades.get(b) != blades.get(b - 1)
            || !pitches.get(b).equals(pitches.get(b - 1))) {
          double pitch = pitches.get(b) + ControlLoop.offsetOf(problem, b);
          if (bend) {
            torques.get(b).bend(speed, pitch);
          }
          own = torques.get(b).at(speed, pitch);
        }
        sum += own;
      }
      return sum;
    }

    boolean settles() {
      int count = (int) Math.ceil(WINDOW / step);
      long left = (long) count * MOST_WINDOWS;
      double change = Double.POSITIVE_INFINITY;
      double drift = 0;
      try (GuardedController controller =
          new GuardedController(problem.controller().orElseThrow())) {
        while (left > 0 && change > SETTLED && speed >= DynamicRun.PARKED) {
          Marcher.requireNotCancelled(0);
          driving = bladesTorque(true);
          double firstSpeed = speed;
          double firstPitch = meanPitch();
          change = 0;
          for (int i = 0; i < count && speed >= DynamicRun.PARKED; i++) {
            advance(controller.step(measured(-step * (1 + left--))));
            change =
                Math.max(
                    change,
                    Math.max(Math.abs(speed / firstSpeed - 1), Math.abs(meanPitch() - firstPitch)));
          }
          drift = Math.abs(speed / firstSpeed - 1);
        }
      }
      return change < SMALL && drift < SMALL / 10 && speed >= DynamicRun.PARKED;
    }

    private double meanPitch() {
      double sum = 0;
      for (double pitch : pitches) {
        sum += pitch;
      }
      return sum / pitches.size();
    }

    private Measurements measured(double time) {
      double fast = speed * line.gearRatio();
      return ControlLoop.inWind(
              Measurements.at(
                  time,
                  step,
                  pitches.stream().map(pitch -> new Measurements.OfBlade(pitch, 0, 0)).toList()),
              calm.hubWind(0),
              problem.point().yaw())
          .gearRatio(line.gearRatio())
          .rotor(speed, azimuth, driving)
          .generator(fast, generatorTorque, Shaft.electricalPower(line, generatorTorque, fast))
          .build();
    }

    /** One step, which is implicit in the generator's slope. */
    private void advance(Demands demands) {
      double ratio = line.gearRatio();
      pitches = ControlLoop.pitchesOf(demands, pitches);
      driving = bladesTorque(false);
      double resisting =
          Shaft.throughGearbox(
              line, ratio * (demands.torque() + demands.brake() * line.brakeTorque()));
      double slope = Math.max(0, demands.torqueSlope()) * ratio * ratio / line.gearboxEfficiency();
      double change = (driving - resisting) / (inertia / step + slope);
      speed += Math.min(change, SMALL * speed + step);
      azimuth += speed * step;
      generatorTorque = demands.torque();
    }
  }
}
