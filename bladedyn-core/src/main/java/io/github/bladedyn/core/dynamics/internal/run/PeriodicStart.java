package io.github.bladedyn.core.dynamics.internal.run;

import io.github.bladedyn.core.dynamics.internal.marching.Marcher;
import io.github.bladedyn.core.dynamics.internal.marching.Trim;
import io.github.bladedyn.core.dynamics.internal.system.AeroelasticSystem;
import io.github.bladedyn.core.dynamics.internal.system.AirUpdate;
import io.github.bladedyn.core.dynamics.internal.system.State;
import io.github.bladedyn.core.dynamics.internal.tower.TowerPart;
import io.github.bladedyn.core.dynamics.internal.turbine.BladePart;
import io.github.bladedyn.core.dynamics.internal.turbine.BladeSetup;
import io.github.bladedyn.core.dynamics.internal.turbine.Turbine;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.dynamics.ResponseException;
import io.github.bladedyn.internal.math.Wrench;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Puts a turning rotor in its periodic motion at a fixed speed and pitch, in the wind of time 0. A
 * time series only starts its tower at rest under the mean of that motion's loads, which takes a
 * fraction of the time.
 */
final class PeriodicStart {
  private static final double PERIODIC_TOLERANCE = 2e-5;
  private static final double START_TOLERANCE = 3e-4;
  private static final double SWAYING_TOLERANCE = 1e-4;

  /** The samples of a revolution that give its mean load. */
  private static final int MEAN_SAMPLES = 12;

  private final DynamicRun.Method method;
  private final List<BladeSetup> setups;
  private final double speed;
  private final boolean periodic;
  private final StepChoice steps;
  private final double step;
  private Wrench meanLoad = Wrench.ZERO;
  private final List<String> warnings = new ArrayList<>();

  private PeriodicStart(List<BladeSetup> setups, DynamicRun.Method method, StepChoice steps) {
    this.method = method;
    this.setups = setups;
    this.steps = steps;
    DynamicProblem problem = setups.get(0).wind().problem;
    speed = problem.point().rotorSpeed();
    periodic = problem.duration().isEmpty();
    // A short step that was asked for need not slow the search for a state to start from.
    step =
        periodic
            ? steps.step()
            : Math.max(
                steps.step(), Math.min(steps.usual(), 2 * Math.PI / speed / StepChoice.SAMPLES));
  }

  /** Gives a turbine its state with blade 1 at an azimuth, and returns the warnings. */
  static List<String> place(
      Turbine turbine,
      List<BladeSetup> setups,
      double azimuth,
      DynamicRun.Method method,
      StepChoice steps) {
    PeriodicStart start = new PeriodicStart(setups, method, steps);
    if (turbine.teeter() != null) {
      start.together(turbine, azimuth);
    } else {
      setups.stream().distinct().forEach(setup -> start.alone(setup, turbine, azimuth));
    }
    turbine.bendTower(start.meanLoad);
    TowerPart tower = turbine.tower();
    if (start.periodic && tower != null && !tower.coordinates.isEmpty()) {
      start.swaying(turbine.system());
    }
    return start.warnings;
  }

  /** On a rigid hub, one blade finds the motion of all that are like it. */
  @SuppressWarnings("ReferenceEquality") // Blades that are alike share one setup.
  private void alone(BladeSetup setup, Turbine turbine, double azimuth) {
    Turbine scout = Turbine.oneBlade(setup.model().structure(), setup.wind(), 0);
    Optional<Marcher> marcher = settle(scout.system());
    Wrench mean = turbine.tower() == null ? Wrench.ZERO : meanLoad(scout, marcher);
    double turn =
        setup.wind().problem.start().azimuthAt(setup.wind().problem.point()) < 0 ? 2 * Math.PI : 0;
    for (int b = 0; b < setups.size(); b++) {
      if (setups.get(b) == setup) {
        BladePart blade = turbine.blades().get(b);
        meanLoad = meanLoad.plus(mean);
        marcher.ifPresent(own -> own.advance((azimuth + blade.lead + turn) / speed, step));
        copy(scout.blades().get(0), blade, marcher.isPresent());
      }
    }
  }

  private void together(Turbine turbine, double azimuth) {
    Turbine scout =
        Turbine.held(setups.stream().map(BladeSetup::frozen).toList(), null, azimuth, steps.step());
    Optional<Marcher> marcher = settle(scout.system());
    meanLoad = turbine.tower() == null ? Wrench.ZERO : meanLoad(scout, marcher);
    for (int b = 0; b < setups.size(); b++) {
      copy(scout.blades().get(b), turbine.blades().get(b), marcher.isPresent());
    }
    Objects.requireNonNull(turbine.teeter())
        .state
        .set(Objects.requireNonNull(scout.teeter()).state);
  }

  /** Goes from the motion on a rigid tower to that on one which bends. */
  private void swaying(AeroelasticSystem system) {
    Marcher marcher = new Marcher(system, method.scheme(system, true));
    marcher.startAt(0);
    State first = State.zero(system.coordinates().size());
    system.readState(first);
    double[] lags = system.lagStates();
    Trim trim = new Trim(marcher, 2 * Math.PI / speed, step, SWAYING_TOLERANCE);
    system.setState(first);
    system.setLags(lags);
    system.setState(
        trim.refine(
                () ->
                    warnings.add(
                        "the periodic motion on the flexible tower may be unstable; 'stability"
                            + " --rotor' or a time series shows whether it is"))
            .orElseThrow(
                () ->
                    new ResponseException(
                        "has no periodic motion",
                        0,
                        "the rotor on its tower",
                        "'stability --rotor' or a time series shows what it does, and a rigid tower"
                            + " (--tower rigid) may have one")));
  }

  /** The mean load of its blades over a revolution, after which it is at time 0 again. */
  private Wrench meanLoad(Turbine scout, Optional<Marcher> marcher) {
    Wrench sum = Wrench.ZERO;
    for (int i = 1; i <= MEAN_SAMPLES; i++) {
      double time = 2 * Math.PI / speed * i / MEAN_SAMPLES;
      marcher.ifPresentOrElse(
          own -> own.advance(time, step),
          () ->
              scout
                  .system()
                  .solve(time, AirUpdate.WAKE, new double[scout.system().coordinates().size()]));
      for (BladePart blade : scout.blades()) {
        sum = sum.plus(1.0 / MEAN_SAMPLES, blade.onGround());
      }
    }
    marcher.ifPresent(own -> own.startAt(0));
    return sum;
  }

  private static void copy(BladePart from, BladePart to, boolean withAir) {
    to.state.set(from.state);
    if (withAir) {
      to.air.continueFrom(from.air);
    }
  }

  /** Puts a system at time 0 of its periodic motion, or near its mean shape if it has none. */
  private Optional<Marcher> settle(AeroelasticSystem system) {
    Marcher marcher = new Marcher(system, method.scheme(system, true));
    Trim trim =
        new Trim(
            marcher, 2 * Math.PI / speed, step, periodic ? PERIODIC_TOLERANCE : START_TOLERANCE);
    Optional<State> found = trim.search();
    if (found.isEmpty() && !periodic) {
      warnings.add(
          "the start is unstable: the blades have no stable periodic motion in the wind of time 0,"
              + " so they start from their mean shape, and a short run may not show how far they"
              + " swing");
      system.setState(trim.nudged());
      return Optional.empty();
    }
    system.setState(found.orElseGet(trim::settle));
    marcher.startAt(0);
    return Optional.of(marcher);
  }
}
