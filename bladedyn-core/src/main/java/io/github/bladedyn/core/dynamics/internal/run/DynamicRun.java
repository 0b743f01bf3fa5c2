package io.github.bladedyn.core.dynamics.internal.run;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.core.dynamics.internal.air.RotorWind;
import io.github.bladedyn.core.dynamics.internal.marching.Marcher;
import io.github.bladedyn.core.dynamics.internal.marching.TimeScheme;
import io.github.bladedyn.core.dynamics.internal.system.AeroelasticSystem;
import io.github.bladedyn.core.dynamics.internal.tower.TowerModel;
import io.github.bladedyn.core.dynamics.internal.turbine.BladeModel;
import io.github.bladedyn.core.dynamics.internal.turbine.BladePart;
import io.github.bladedyn.core.dynamics.internal.turbine.BladeSetup;
import io.github.bladedyn.core.dynamics.internal.turbine.Turbine;
import io.github.bladedyn.dynamics.Clearance;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.dynamics.RunSummary;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.UnequalBlades;
import io.github.bladedyn.internal.math.SmallMatrices;
import io.github.bladedyn.rotor.OperatingPoint;
import io.github.bladedyn.series.SampleSink;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One run of either model: it chooses the step, finds the start, and marches the turbine from
 * sample to sample.
 */
public final class DynamicRun {
  /** A rotor that turns more slowly has no periodic motion, rad/s. */
  static final double PARKED = 1e-3;

  /** Makes the scheme of a model's steps. */
  @FunctionalInterface
  public interface Method {
    /**
     * A scheme for a system.
     *
     * @param precise whether one revolution must be a smooth function of the state it starts from
     */
    TimeScheme scheme(AeroelasticSystem system, boolean precise);
  }

  private final RotorWind wind;
  private final DynamicProblem problem;
  private final Function<RotorWind, BladeModel> modeller;
  private final Method method;
  private final double givenStep;
  private final boolean periodic;
  private final double azimuth;
  private final @Nullable TowerModel tower;
  private final List<String> warnings = new ArrayList<>();

  /**
   * A run with a given longest step, or one of its own if that is 0.
   *
   * @param modeller gives the equations of a blade, in the wind of a rotor whose blades are all
   *     alike
   * @throws InvalidInputException if the problem asks for a strain off a blade, or for a periodic
   *     response that it cannot have
   */
  public DynamicRun(
      DynamicProblem problem,
      Function<RotorWind, BladeModel> modeller,
      Method method,
      double givenStep) {
    this.problem = problem;
    this.modeller = modeller;
    this.method = method;
    this.givenStep = givenStep;
    periodic = problem.duration().isEmpty();
    requireSolvable();
    azimuth = periodic ? 0 : problem.start().azimuthAt(problem.point());
    wind = RotorWind.of(problem);
    tower =
        TowerModel.moves(problem) || ChannelRecorder.needsTower(problem)
            ? TowerModel.of(problem)
            : null;
  }

  private void requireSolvable() {
    StrainChannels.requireInSections(problem);
    if (periodic && problem.point().rotorSpeed() < PARKED) {
      throw new InvalidInputException(
          "rotor speed",
          "must be at least 0.01 rpm for periodic loads; simulate a parked rotor in time");
    }
    if (periodic && (problem.yawMotion().isFree() || problem.yawMotion().angularFrequency() > 0)) {
      throw new InvalidInputException(
          "yaw motion", "must be fixed or steady for periodic loads; simulate any other in time");
    }
  }

  public RunSummary to(SampleSink sink) {
    OperatingPoint point = problem.point();
    List<Double> pitches = Collections.nCopies(problem.rotor().bladeCount(), point.pitch());
    List<BladeSetup> given = BladeSetup.of(wind, point.rotorSpeed(), pitches, modeller);
    StepChoice steps = StepChoice.of(given, tower, givenStep);
    if (periodic || problem.controller().isEmpty()) {
      return march(Turbine.held(given, tower, azimuth, steps.step()), given, steps, null, sink);
    }
    BalancedStart start = BalancedStart.of(wind, given, steps.step());
    List<BladeSetup> blades =
        start.speed() == point.rotorSpeed() && start.pitches().equals(pitches)
            ? given
            : BladeSetup.of(wind, start.speed(), start.pitches(), modeller);
    steps = StepChoice.of(blades, tower, givenStep);
    try (ControlLoop control =
        new ControlLoop(problem, blades, tower, start, azimuth, steps.step())) {
      return march(control.turbine, blades, steps, control, sink);
    }
  }

  private RunSummary march(
      Turbine turbine,
      List<BladeSetup> setups,
      StepChoice steps,
      @Nullable ControlLoop control,
      SampleSink sink) {
    steps.doubt(problem).ifPresent(warnings::add);
    place(turbine, setups, steps);
    List<BladePart> blades = turbine.blades();
    List<TipMonitor> tips =
        IntStream.range(0, blades.size())
            .mapToObj(b -> new TipMonitor(blades.get(b), b + 1))
            .toList();
    List<Marcher> marchers =
        turbine.independent().stream()
            .map(system -> start(system, tips, steps.step(), control))
            .toList();

    ChannelRecorder recorder =
        new ChannelRecorder(problem, turbine, control == null ? null : control.shaft);
    double interval = steps.interval();
    long last =
        periodic
            ? Math.round(2 * Math.PI / problem.point().rotorSpeed() / interval)
            : (long) (problem.duration().orElseThrow() / interval * (1 + 1e-9));
    for (long sample = 0; sample <= last; sample++) {
      for (Marcher marcher : marchers) {
        marcher.advance(sample * interval, steps.step());
      }
      if (sample < last || !periodic) {
        recorder.record(sample * interval, sink);
      }
    }
    if (control != null) {
      warnings.addAll(control.warnings());
    }
    return summary(setups, tips, interval);
  }

  private Marcher start(
      AeroelasticSystem system, List<TipMonitor> tips, double step, @Nullable ControlLoop control) {
    Marcher marcher = new Marcher(system, method.scheme(system, periodic));
    marcher.startAt(0);
    if (control != null) {
      control.begin();
      marcher.startAt(0);
      marcher.beforeEachStep(control::step);
    }
    if (!periodic) {
      marcher.balance(step);
    }
    List<TipMonitor> own = tips.stream().filter(tip -> system.has(tip.blade)).toList();
    marcher.observe(
        time -> {
          for (TipMonitor tip : own) {
            tip.blade.air.requireWithinPolars(() -> Decimals.rounded(time, 5) + " s");
            tip.look();
          }
        });
    return marcher;
  }

  /** Gives the blades, the hub and the tower their states at time 0. */
  private void place(Turbine turbine, List<BladeSetup> setups, StepChoice steps) {
    boolean parked = setups.get(0).wind().problem.point().rotorSpeed() < PARKED;
    if (parked) {
      warnings.addAll(ParkedStart.place(turbine.blades(), azimuth, setups));
    } else if (periodic || problem.start().isTrimmed()) {
      warnings.addAll(PeriodicStart.place(turbine, setups, azimuth, method, steps));
    }
    if (!periodic && (parked || !problem.start().isTrimmed())) {
      ParkedStart.placeTower(turbine, problem);
    }
    for (int b = 0; b < setups.size() && !periodic; b++) {
      SmallMatrices.add(turbine.blades().get(b).state.amounts(), 1, setups.get(b).model().pluck());
    }
  }

  private RunSummary summary(List<BladeSetup> setups, List<TipMonitor> tips, double interval) {
    Optional<Clearance> least =
        tips.stream()
            .flatMap(tip -> tip.leastClearance().stream())
            .min(Comparator.comparingDouble(Clearance::distance));
    RunSummary summary = RunSummary.of(interval);
    List<String> all = new ArrayList<>();
    setups.forEach(setup -> all.addAll(setup.model().warnings()));
    if (!problem.variants().isEmpty()) {
      all.removeIf(UnequalBlades.LEFT_OUT::equals);
    }
    all.addAll(
        RunWarnings.of(
            problem,
            setups.stream().distinct().map(BladeSetup::wind).toList(),
            least,
            tips.stream().mapToDouble(TipMonitor::mostTwist).max().orElse(0)));
    all.addAll(tower == null ? List.of() : tower.warnings());
    all.addAll(wind.field.warnings());
    all.addAll(warnings);
    return least
        .map(summary::withClearance)
        .orElse(summary)
        .withWarnings(all.stream().distinct().toList());
  }
}
