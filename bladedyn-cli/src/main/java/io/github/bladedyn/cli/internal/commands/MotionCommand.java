package io.github.bladedyn.cli.internal.commands;

import io.github.bladedyn.aero.performance.Performance;
import io.github.bladedyn.aero.performance.PowerCurve;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.BladeVariant;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.cli.internal.options.MotionModelOptions;
import io.github.bladedyn.cli.internal.options.NumberList;
import io.github.bladedyn.cli.internal.options.TowerOptions;
import io.github.bladedyn.cli.internal.output.table.Unit;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.dynamics.RunSummary;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.rotor.InflowModel;
import io.github.bladedyn.rotor.Rotor;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the commands on a rotor in motion share. */
abstract class MotionCommand extends RotorCommand {
  @Mixin MotionModelOptions modelOptions = new MotionModelOptions();
  @Mixin TowerOptions towerOptions = new TowerOptions();

  @Option(
      names = "--spoiler-blades",
      paramLabel = "LIST",
      description = "The blades that have the --spoiler, such as 1,2,4. Default: all.")
  @Nullable String spoilerBlades;

  @Override
  Set<Topic> topics() {
    return EnumSet.of(Topic.AIR_LOADS, Topic.CONTROL, Topic.MOTION);
  }

  /** The problem in each mean wind, at the speed and pitch that its control has there. */
  DoubleFunction<DynamicProblem> problems(BladeDescription description) {
    DynamicProblem still = inStillAir(description, toBlade(description));
    if (isParked(description)) {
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
    boolean byBlade = spoilerBlades != null || (stowsSpoilers() && spoilerOptions.isGiven());
    Rotor rotor = byBlade ? rotor(description) : spoilerOptions.applyTo(rotor(description));
    Blade blade = modelOptions.applyTo(mountingOptions.applyTo(given));
    InflowModel inflow = inflow(description, description.wake());
    BladeDescription turbine = controlOptions.withLosses(description);
    for (Map.Entry<Integer, BladeVariant> own : description.variants().entrySet()) {
      turbine =
          turbine.withVariant(own.getKey(), withOptions(own.getValue(), description, byBlade));
    }
    DynamicProblem problem =
        towerOptions.applyTo(
            DynamicProblem.of(blade, rotor, still(description), inflow).on(turbine));
    return byBlade ? withSpoilers(problem) : problem;
  }

  /** Whether a controller is to deploy the spoilers, so that they start stowed. */
  boolean stowsSpoilers() {
    return false;
  }

  /** A blade's own structure and planform take the options that the common ones take. */
  private BladeVariant withOptions(
      BladeVariant given, BladeDescription description, boolean byBlade) {
    BladeVariant own =
        given
            .structure()
            .map(blade -> given.withStructure(modelOptions.applyTo(mountingOptions.applyTo(blade))))
            .orElse(given);
    if (own.planform().isEmpty()) {
      return own;
    }
    Rotor shaped =
        rotorOptions.rotor(file, description.withAeroStations(own.planform()), mountingOptions);
    return own.withPlanform((byBlade ? shaped : spoilerOptions.applyTo(shaped)).stations());
  }

  private DynamicProblem withSpoilers(DynamicProblem plain) {
    int count = plain.rotor().bladeCount();
    BladeVariant.TipSpoiler spoiler = spoilerOptions.onOneBlade(!stowsSpoilers());
    DynamicProblem problem = plain;
    for (int number :
        NumberList.wholeNumbers(
            "--spoiler-blades", Objects.requireNonNullElse(spoilerBlades, "1:" + count + ":1"))) {
      Require.between("--spoiler-blades", number, 1, count);
      problem =
          problem.withVariant(
              number,
              plain.variants().getOrDefault(number, BladeVariant.none()).withSpoiler(spoiler));
    }
    return problem;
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
}
