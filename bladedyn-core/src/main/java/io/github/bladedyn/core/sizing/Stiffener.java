package io.github.bladedyn.core.sizing;

import io.github.bladedyn.design.InfeasibleException;
import io.github.bladedyn.internal.Decimals;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Adds plies until the whole blade keeps some limits. Each step lays the plies of skin or spar that
 * do the most for their mass, and any that prove needless are taken off at the end. No station gets
 * fewer plies than it has in the base.
 */
record Stiffener(Schedule base, Function<Schedule, List<Goal>> goalsAt) {
  /** How much the mass may grow before the goals are found afresh. */
  private static final double TRUST = 1.05;

  /** The largest step, as a share of the plies that a station has. */
  private static final double LARGEST_STEP = 0.25;

  /**
   * A schedule that keeps every limit.
   *
   * @throws InfeasibleException if no ply that fits brings it nearer, or it passes a mass (kg) on
   *     the way
   */
  Schedule from(Schedule start, double mostMass) {
    Schedule schedule = start;
    List<Goal> goals = goalsAt.apply(schedule);
    while (Goal.violation(goals, schedule) > 0) {
      if (schedule.mass() > mostMass) {
        throw stuck(schedule, goals, "a heavier blade was not tried");
      }
      Schedule next = advanced(schedule, goals);
      if (next.equals(schedule)) {
        throw stuck(next, goals, "no more plies both fit and help");
      }
      schedule = next;
      goals = goalsAt.apply(schedule);
    }
    return pruned(pruned(schedule, LARGEST_STEP / 4), 0);
  }

  /**
   * A schedule that keeps its limits, less the plies that it can spare, in steps of a share of
   * them.
   */
  private Schedule pruned(Schedule start, double share) {
    Schedule schedule = start;
    for (List<Schedule> path = lighterAndLighter(schedule, share); !path.isEmpty(); ) {
      Schedule end = path.get(path.size() - 1);
      if (Goal.violation(goalsAt.apply(end), end) > 0) {
        path = path.subList(0, path.size() / 2);
      } else {
        schedule = end;
        path = lighterAndLighter(schedule, share);
      }
    }
    return schedule;
  }

  private List<Schedule> lighterAndLighter(Schedule start, double share) {
    List<Goal> goals = goalsAt.apply(start);
    return Stream.iterate(
            lightened(start, goals, share),
            Optional::isPresent,
            lighter ->
                lighter
                    .filter(schedule -> schedule.mass() * TRUST > start.mass())
                    .flatMap(schedule -> lightened(schedule, goals, share)))
        .map(Optional::orElseThrow)
        .toList();
  }

  private static InfeasibleException stuck(Schedule schedule, List<Goal> goals, String why) {
    Goal worst =
        Collections.max(
            goals, Comparator.comparingDouble(goal -> goal.excess().applyAsDouble(schedule)));
    return new InfeasibleException(
        worst.name(),
        "at "
            + Decimals.rounded(schedule.mass(), 4)
            + " kg "
            + worst.state().apply(schedule)
            + ", and "
            + why);
  }

  /** Takes steps for as long as the goals can be trusted. */
  private static Schedule advanced(Schedule start, List<Goal> goals) {
    Schedule schedule = start;
    double trusted = TRUST * start.mass();
    for (double left = Goal.violation(goals, start);
        left > 0 && schedule.mass() < trusted;
        left = Goal.violation(goals, schedule)) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("sizing was interrupted");
      }
      Schedule from = schedule;
      Optional<Schedule> next =
          new PlyAdditions(from, goals, Math.min(LARGEST_STEP, left / 2))
              .best()
              .or(() -> new PlyAdditions(from, goals, 0).best());
      if (next.isEmpty()) {
        break;
      }
      schedule = next.get();
    }
    return schedule;
  }

  /** The schedule of one step fewer that saves the most mass for the slack that it uses. */
  private Optional<Schedule> lightened(Schedule from, List<Goal> goals, double share) {
    ToDoubleFunction<Schedule> tightness =
        schedule ->
            goals.stream()
                .mapToDouble(goal -> goal.excess().applyAsDouble(schedule))
                .max()
                .orElse(0);
    double before = tightness.applyAsDouble(from);
    Schedule lightest = null;
    double most = 0;
    for (int i = 0; i < from.trials().size(); i++) {
      for (Cloth cloth : Cloth.values()) {
        int count = cloth.count(from.trials().get(i).plies);
        int least =
            Math.max(
                cloth.count(base.trials().get(i).plies),
                cloth.count(
                    i + 1 < from.trials().size() ? from.trials().get(i + 1).plies : Plies.LEAST));
        List<Plies> floors = from.floors();
        floors.set(
            i,
            cloth.set(floors.get(i), Math.max(least, count - Math.max(1, (int) (share * count)))));
        Schedule other = count > least ? from.with(floors).orElse(from) : from;
        double saved = from.mass() - other.mass();
        double after = saved > 0 ? tightness.applyAsDouble(other) : 1;
        double merit = after > 0 ? 0 : saved / Math.max(after - before, 1e-9);
        if (merit > most) {
          most = merit;
          lightest = other;
        }
      }
    }
    return Optional.ofNullable(lightest);
  }
}
