package io.github.bladedyn.core.sizing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The ways to add plies to one schedule, best first. A move adds plies at a station, and at those
 * inboard of it that would else have fewer. Its effect is estimated from that of each station
 * alone.
 */
final class Moves {
  /** Moves within this share of the best one's merit are made together. */
  private static final double NEARLY_BEST = 0.7;

  private record Move(Lever lever, int station, int count, double gain, double merit) {}

  private final Schedule from;
  private final List<Goal> goals;
  private final double[] excesses;
  private final List<Move> moves = new ArrayList<>();

  /** A move adds a share of the plies that its station has, and at least one. */
  Moves(Schedule from, List<Goal> goals, double share) {
    this.from = from;
    this.goals = goals;
    excesses = goals.stream().mapToDouble(goal -> goal.excess().applyAsDouble(from)).toArray();
    for (Lever lever : Lever.values()) {
      List<double[]> rates = new ArrayList<>();
      for (int station = 0; station < from.trials().size(); station++) {
        int step = Math.max(1, (int) (share * count(lever, station)));
        rates.add(rates(lever, station, step));
        add(lever, station, count(lever, station) + step, rates);
      }
    }
    moves.sort(Comparator.comparingDouble(Move::merit).reversed());
  }

  private int count(Lever lever, int station) {
    return lever.count(from.trials().get(station).plies);
  }

  /** What a ply at one station does to each goal, and last to the mass; NaN if it does not fit. */
  private double[] rates(Lever lever, int station, int step) {
    Optional<Schedule> more =
        from.withOnly(
            station, lever.set(from.trials().get(station).plies, count(lever, station) + step));
    double[] rates = new double[goals.size() + 1];
    Arrays.setAll(
        rates,
        k ->
            more.map(
                        other ->
                            k < goals.size()
                                ? goals.get(k).excess().applyAsDouble(other) - excesses[k]
                                : other.mass() - from.mass())
                    .orElse(Double.NaN)
                / step);
    return rates;
  }

  private void add(Lever lever, int station, int count, List<double[]> rates) {
    double[] change = new double[goals.size() + 1];
    for (int i = station; i >= 0 && count(lever, i) < count; i--) {
      for (int k = 0; k < change.length; k++) {
        change[k] += (count - count(lever, i)) * rates.get(i)[k];
      }
    }
    double gain =
        IntStream.range(0, goals.size())
            .mapToDouble(k -> Math.max(0, excesses[k]) - Math.max(0, excesses[k] + change[k]))
            .sum();
    if (gain > 0) {
      moves.add(
          new Move(
              lever,
              station,
              count,
              gain,
              gain / Math.max(change[goals.size()], 1e-9 * from.mass())));
    }
  }

  /** The schedule after the best moves that truly help; empty if none does. */
  Optional<Schedule> best() {
    double left = Goal.violation(goals, from);
    List<Move> together = new ArrayList<>();
    double gain = 0;
    for (Move move : moves) {
      gain += move.gain;
      if (gain <= left / 2 && move.merit >= NEARLY_BEST * moves.get(0).merit) {
        together.add(move);
      }
    }
    return Stream.concat(
            Stream.of(together).filter(some -> some.size() > 1), moves.stream().map(List::of))
        .flatMap(some -> made(some).stream())
        .filter(after -> Goal.violation(goals, after) < left)
        .findFirst();
  }

  private Optional<Schedule> made(List<Move> some) {
    List<Plies> floors = from.floors();
    some.forEach(
        move -> floors.set(move.station, move.lever.set(floors.get(move.station), move.count)));
    return from.with(floors);
  }
}
