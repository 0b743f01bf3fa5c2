package io.github.bladedyn.examples.spark;

import io.github.bladedyn.SolutionException;
import io.github.bladedyn.aero.performance.PowerCurve;
import io.github.bladedyn.aero.wind.KaimalTurbulence;
import io.github.bladedyn.core.dynamics.CoupledIntegrator;
import io.github.bladedyn.core.fatigue.Cycles;
import io.github.bladedyn.dynamics.Channel;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.dynamics.Simulation;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The work of an executor, and all that it needs for any case.
 *
 * @param turbine the problem that the cases share, with its duration and channels
 * @param schedule gives the rotor speed and pitch in each mean wind
 * @param exponent that of the S-N curve
 */
record Simulator(
    DynamicProblem turbine, PowerCurve schedule, KaimalTurbulence turbulence, double exponent)
    implements Serializable {

  /**
   * Simulates a case and counts its cycles. Having no solution is a result, since another try would
   * end the same way. Any other fault is thrown, for Spark to try again and then fail the job.
   */
  CaseResult run(WindCase input) {
    long process = ProcessHandle.current().pid();
    try {
      DynamicProblem problem =
          turbine.at(schedule.pointAt(input.wind())).withWind(turbulence.withSeed(input.seed()));
      Simulation run = new CoupledIntegrator().simulate(problem);
      Map<String, Double> loads = new HashMap<>();
      for (Channel channel : problem.channels()) {
        Cycles cycles = Cycles.of(run.series(), channel.name());
        loads.put(channel.name(), cycles.equivalentLoad(exponent, cycles.duration()));
      }
      return new CaseResult(input, loads, run.warnings(), null, process);
    } catch (SolutionException e) {
      return new CaseResult(input, Map.of(), List.of(), e.toString(), process);
    }
  }
}
