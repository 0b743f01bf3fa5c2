package io.github.bladedyn.cli.internal.commands;

import io.github.bladedyn.ConvergenceException;
import io.github.bladedyn.SolutionException;
import io.github.bladedyn.aero.performance.PowerCurve;
import io.github.bladedyn.aero.stability.StabilityLimits;
import io.github.bladedyn.aero.stability.StabilitySolver;
import io.github.bladedyn.cli.internal.output.ModesAtPoint;
import io.github.bladedyn.cli.internal.output.PointSetting;
import io.github.bladedyn.cli.internal.output.ProgressBar;
import io.github.bladedyn.cli.internal.output.SpeedSearch;
import io.github.bladedyn.cli.internal.output.html.Chapter;
import io.github.bladedyn.cli.internal.output.table.UnitSystem;
import io.github.bladedyn.core.batch.Batch;
import io.github.bladedyn.core.batch.Outcome;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.internal.LikeWarnings;
import io.github.bladedyn.rotor.OperatingPoint;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Solves for stability at many points, and gathers the warnings, for a command or a report. */
record StabilityRuns(StabilitySolver solver, Consumer<List<String>> warn) {

  /**
   * A point that is still to be found.
   *
   * @param name says which it is, if it has no steady state
   */
  record Point(String name, Supplier<DynamicProblem> problem) {}

  /** Runs for a report. What the solver assumes bears on one chapter alone, so it is said there. */
  static StabilityRuns noting(StabilitySolver solver, Chapter chapter, DynamicProblem problem) {
    Set<String> said = new HashSet<>(problem.rotor().warnings());
    return new StabilityRuns(
        solver,
        notes ->
            notes.stream().filter(said::add).forEach(note -> chapter.say("Note: " + note + ".")));
  }

  /** Some points at even steps of the wind or rotor speed, with both ends. */
  static List<Point> between(
      double from,
      double to,
      int count,
      PointSetting along,
      DoubleFunction<DynamicProblem> problem) {
    return IntStream.range(0, count)
        .mapToObj(i -> i == count - 1 ? to : from + (to - from) * i / (count - 1))
        .map(
            speed ->
                new Point(UnitSystem.SI.show(speed, along.unit, 4), () -> problem.apply(speed)))
        .toList();
  }

  /** The modes at each point that has a steady state. A warning names each of the others. */
  List<ModesAtPoint> sweep(List<Point> points, ProgressBar progress) {
    List<Outcome<Point, ModesAtPoint>> outcomes =
        Batch.onAllCores()
            .withProgress(progress::report)
            .run(
                points,
                point -> {
                  DynamicProblem problem = point.problem.get();
                  return new ModesAtPoint(problem.point(), solver.solve(problem));
                });
    List<ModesAtPoint> solved = new ArrayList<>();
    List<String> failures = new ArrayList<>();
    for (Outcome<Point, ModesAtPoint> outcome : outcomes) {
      if (outcome.failure().orElse(null) instanceof SolutionException failure) {
        failures.add(
            "no modes were found at " + outcome.input().name + ": " + failure.getMessage());
      } else {
        solved.add(outcome.orThrow());
      }
    }
    // A cause that is the same at every point, such as a tower that buckles, is no point's fault.
    if (solved.isEmpty()
        && outcomes.get(0).failure().orElseThrow() instanceof SolutionException first
        && !(first instanceof ConvergenceException)
        && failures.stream().allMatch(text -> text.endsWith(": " + first.getMessage()))) {
      throw first;
    }
    warnOnce(solved.stream().flatMap(at -> at.modes().warnings().stream()).distinct().toList());
    warn.accept(failures);
    return solved;
  }

  /** Gathers warnings that are alike, and drops one that is only the start of another. */
  private void warnOnce(List<String> warnings) {
    warn.accept(
        LikeWarnings.gathered(
            warnings.stream()
                .filter(
                    one ->
                        warnings.stream()
                            .noneMatch(other -> other.startsWith(one) && !other.equals(one)))));
  }

  /** Searches a range of wind or rotor speed, each of which a path turns into a point. */
  SpeedSearch search(
      DynamicProblem problem,
      PointSetting along,
      DoubleFunction<OperatingPoint> path,
      double from,
      double to,
      OptionalDouble operating) {
    StabilityLimits limits = solver.search(problem, path, from, to);
    warnOnce(limits.warnings());
    return new SpeedSearch(along, path.apply(from), to, operating, limits);
  }

  /**
   * Searches from the greatest operating speed, rpm, to a multiple, in a problem's wind and pitch.
   */
  SpeedSearch overspeed(DynamicProblem problem, double greatest, double factor) {
    return search(
        problem,
        PointSetting.RPM,
        problem.point()::atRpm,
        greatest,
        factor * greatest,
        OptionalDouble.of(greatest));
  }

  /** The rated wind, or for a rotor with no rating that of its greatest power, m/s. */
  static double ratedWind(PowerCurve curve) {
    return curve.ratedWind().orElseGet(() -> curve.peak().point().windSpeed());
  }
}
