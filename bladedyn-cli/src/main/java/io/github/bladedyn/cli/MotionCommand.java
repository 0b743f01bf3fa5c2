package io.github.bladedyn.cli;

import io.github.bladedyn.aero.inflow.BladeElementMomentum;
import io.github.bladedyn.aero.performance.Performance;
import io.github.bladedyn.aero.performance.PowerCurve;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.cli.internal.table.Unit;
import io.github.bladedyn.dynamics.Channel;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.dynamics.RunSummary;
import io.github.bladedyn.io.internal.aerodyn.AeroDynReader;
import io.github.bladedyn.io.internal.text.TextFile;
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
    DynamicProblem still = inStillAir(description, toBlade(description));
    if (controlOptions.isParked()) {
      return wind -> still.at(still.point().withWindSpeed(wind));
    }
    PowerCurve curve =
        curve(
            Performance.of(still.rotor()).withInflow(still.inflow()).flexible(still.blade()),
            description);
    Map<Double, DynamicProblem> known = new ConcurrentHashMap<>();
    return wind -> known.computeIfAbsent(wind, mean -> still.at(curve.pointAt(mean)));
  }

  /** The turbine on its tower, with no wind or rotation yet. */
  DynamicProblem inStillAir(BladeDescription description, Blade given) {
    Rotor rotor = spoilerOptions.applyTo(rotor(description));
    Blade blade = modelOptions.applyTo(overrides.applyTo(given));
    InflowModel inflow = inflow();
    if (windOptions.ends == null
        && inflow instanceof BladeElementMomentum momentum
        && !TextFile.isArchive(file)
        && AeroDynReader.isRunBy(TextFile.startOf(file))) {
      inflow = momentum.withAeroDynEnds();
      if (rotorOptions.nodes != NodeSpacing.FINE) {
        warn(
            List.of(
                "the root and tip nodes keep AeroDyn's load, to give OpenFAST's numbers; on a"
                    + " pitched blade those can be far from converged. --nodes fine converges, and"
                    + " --ends zero agrees with power and twist"));
      }
    }
    return towerOptions.applyTo(
        DynamicProblem.of(blade, rotor, still(description), inflow), description);
  }

  List<String> title(DynamicProblem problem) {
    return List.of(summary(problem.blade()), setting(problem.rotor(), problem.point()));
  }

  Optional<String> clearance(RunSummary summary) {
    return summary
        .leastClearance()
        .map(
            least ->
                "least clearance between tip and tower: "
                    + units.show(least.distance(), Unit.METRE, 4));
  }

  static List<Channel> channels(List<String> names) {
    return names.stream().map(Channel::named).toList();
  }
}
