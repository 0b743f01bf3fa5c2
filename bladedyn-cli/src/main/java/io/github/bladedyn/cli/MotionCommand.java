package io.github.bladedyn.cli;

import io.github.bladedyn.aero.performance.Performance;
import io.github.bladedyn.aero.performance.PowerCurve;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.dynamics.Channel;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.dynamics.RunSummary;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.io.BladeFiles;
import io.github.bladedyn.rotor.InflowModel;
import io.github.bladedyn.rotor.NodeSpacing;
import io.github.bladedyn.rotor.Rotor;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import picocli.CommandLine.Mixin;

/** What the commands on a rotor in motion share. */
abstract class MotionCommand extends RotorCommand {
  @Mixin ModelOptions modelOptions = new ModelOptions();
  @Mixin TowerOptions towerOptions = new TowerOptions();

  /**
   * Reads the file, and gives the problem in each mean wind, at the speed and pitch that its
   * control has there.
   */
  DoubleFunction<DynamicProblem> problems() {
    BladeDescription description = read();
    Rotor rotor = spoilerOptions.applyTo(rotor(description));
    Blade blade = modelOptions.applyTo(overrides.applyTo(toBlade(description)));
    if (windOptions.ends == null
        && windOptions.usesMomentum(controlOptions.isParked())
        && BladeFiles.runsAeroDyn(file)) {
      windOptions.ends = WindOptions.Ends.AERODYN;
      if (rotorOptions.nodes != NodeSpacing.FINE) {
        warn(
            List.of(
                "the root and tip nodes keep AeroDyn's load, to give OpenFAST's numbers; on a"
                    + " pitched blade those can be far from converged. --nodes fine converges, and"
                    + " --ends zero agrees with power and twist"));
      }
    }
    InflowModel inflow = inflow();
    DynamicProblem still =
        towerOptions.applyTo(
            DynamicProblem.of(blade, rotor, still(description), inflow), description);
    if (controlOptions.isParked()) {
      return wind -> still.at(still.point().withWind(wind));
    }
    PowerCurve curve = curve(Performance.of(rotor).withInflow(inflow).flexible(blade), description);
    Map<Double, DynamicProblem> known = new ConcurrentHashMap<>();
    return wind -> known.computeIfAbsent(wind, mean -> still.at(curve.pointAt(mean)));
  }

  List<String> title(DynamicProblem problem) {
    return List.of(summary(problem.blade()), setting(problem.rotor(), problem.point()));
  }

  static Optional<String> clearance(RunSummary summary) {
    return summary
        .leastClearance()
        .map(
            least ->
                "least clearance between tip and tower: "
                    + Decimals.rounded(least.distance(), 4)
                    + " m");
  }

  static List<Channel> channels(List<String> names) {
    return names.stream().map(Channel::named).toList();
  }
}
