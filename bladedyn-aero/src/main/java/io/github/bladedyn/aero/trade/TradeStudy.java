package io.github.bladedyn.aero.trade;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.SolutionException;
import io.github.bladedyn.core.batch.Batch;
import io.github.bladedyn.core.batch.Outcome;
import io.github.bladedyn.design.InfeasibleException;
import io.github.bladedyn.design.TradeBrief;
import io.github.bladedyn.internal.Decimals;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The trade study of §3 of the PSE report: every candidate of a {@link TradeBrief} gets the
 * diameter at which stall holds it to the rated power, and a {@link PultrudedBlade} to match.
 *
 * <pre>{@code
 * TradeStudy study = TradeStudy.of(brief);
 * Candidate best = study.best();
 * }</pre>
 *
 * <p>Power is by blade-element momentum on rigid blades. The result does not depend on the threads.
 */
public final class TradeStudy implements Serializable {
  private static final long serialVersionUID = 1L;

  private final TradeBrief brief;
  private final List<Candidate> candidates;

  private TradeStudy(TradeBrief brief, List<Candidate> candidates) {
    this.brief = brief;
    this.candidates = List.copyOf(candidates);
  }

  /** Runs a study on all cores. */
  public static TradeStudy of(TradeBrief brief) {
    return of(brief, Batch.onAllCores());
  }

  /**
   * Runs a study as one batch, whose cases are its different rotors and its different blades.
   *
   * @throws InvalidInputException if an angle of attack is outside the airfoil's polars
   * @throws CancellationException if the thread is interrupted
   */
  public static TradeStudy of(TradeBrief brief, Batch batch) {
    List<Planforms.Choice> choices = choices(brief);
    Map<Object, Supplier<Object>> work = new LinkedHashMap<>();
    for (Planforms.Choice choice : choices) {
      work.put(choice, () -> Planforms.rate(brief, choice));
      for (double skin : brief.skins()) {
        UnitBlade.Proportions size = new UnitBlade.Proportions(choice.chordOverRadius(), skin);
        work.putIfAbsent(size, () -> UnitBlade.of(brief, size));
      }
    }
    Map<Object, Outcome<?, Object>> outcomes = new HashMap<>();
    batch
        .run(List.copyOf(work.entrySet()), entry -> entry.getValue().get())
        .forEach(outcome -> outcomes.put(outcome.input().getKey(), outcome));
    List<Candidate> candidates = new ArrayList<>();
    for (Planforms.Choice choice : choices) {
      for (double skin : brief.skins()) {
        List<String> failures = new ArrayList<>();
        candidates.add(
            new Candidate(
                brief,
                choice,
                skin,
                (Planforms.Rating) result(outcomes, choice, failures),
                (UnitBlade)
                    result(
                        outcomes,
                        new UnitBlade.Proportions(choice.chordOverRadius(), skin),
                        failures),
                List.copyOf(failures)));
      }
    }
    return new TradeStudy(brief, candidates);
  }

  private static List<Planforms.Choice> choices(TradeBrief brief) {
    List<Planforms.Choice> choices = new ArrayList<>();
    for (int blades : brief.bladeCounts()) {
      for (double solidity : brief.solidities()) {
        for (double tipSpeed : brief.tipSpeeds()) {
          brief
              .pitches()
              .forEach(
                  pitch -> choices.add(new Planforms.Choice(blades, solidity, tipSpeed, pitch)));
        }
      }
    }
    return choices;
  }

  /**
   * A case with no solution rules out its candidates. Any other failure is one of the whole study.
   */
  private static @Nullable Object result(
      Map<Object, Outcome<?, Object>> outcomes, Object key, List<String> failures) {
    Outcome<?, Object> outcome = Objects.requireNonNull(outcomes.get(key));
    if (outcome.isCancelled()) {
      throw new CancellationException("the trade study was interrupted");
    }
    Throwable failure = outcome.failure().orElse(null);
    if (failure instanceof SolutionException) {
      failures.add(String.valueOf(failure.getMessage()));
      return null;
    }
    return outcome.orThrow();
  }

  /**
   * Every candidate, by blades, solidity, tip speed, pitch and skin, of which the last runs
   * fastest.
   */
  public List<Candidate> candidates() {
    return candidates;
  }

  /** The feasible candidates, best first. */
  public List<Candidate> ranked() {
    return candidates.stream()
        .filter(Candidate::isFeasible)
        .sorted(
            Comparator.comparingDouble(
                candidate ->
                    (brief.objective() == TradeBrief.Objective.COST
                            ? candidate.costPerKwh()
                            : candidate.massPerKwh())
                        .orElseThrow()))
        .toList();
  }

  /**
   * The feasible candidate with the least mass or cost per annual kWh.
   *
   * @throws InfeasibleException if none is feasible; it names the constraints in the way
   */
  public Candidate best() {
    return ranked().stream().findFirst().orElseThrow(this::infeasible);
  }

  private InfeasibleException infeasible() {
    List<Candidate.Constraint> broken =
        candidates.stream()
            .flatMap(candidate -> candidate.broken().stream())
            .distinct()
            .sorted()
            .toList();
    List<Candidate.Constraint> byAll =
        broken.stream()
            .filter(constraint -> breaking(constraint).count() == candidates.size())
            .toList();
    List<Candidate.Constraint> named = byAll.isEmpty() ? broken : byAll;
    return new InfeasibleException(
        named.stream().map(Candidate.Constraint::toString).collect(Collectors.joining(" and ")),
        "none of the "
            + candidates.size()
            + " candidates keeps every limit: "
            + named.stream().map(this::shortfall).collect(Collectors.joining("; ")));
  }

  private Stream<Candidate> breaking(Candidate.Constraint constraint) {
    return candidates.stream().filter(candidate -> candidate.broken().contains(constraint));
  }

  private String shortfall(Candidate.Constraint constraint) {
    ToDoubleFunction<Function<Candidate, OptionalDouble>> least =
        value ->
            breaking(constraint)
                .mapToDouble(candidate -> value.apply(candidate).orElseThrow())
                .min()
                .orElseThrow();
    return breaking(constraint).count()
        + switch (constraint) {
          case FLUTTER ->
              " have a reduced velocity of "
                  + Decimals.rounded(least.applyAsDouble(Candidate::reducedVelocity), 4)
                  + " or more, against "
                  + Decimals.brief(brief.flutterLimit());
          case STRESS ->
              " have a parked stress of "
                  + Decimals.rounded(least.applyAsDouble(Candidate::parkedStress) / 1e6, 4)
                  + " MPa or more, against "
                  + Decimals.rounded(brief.stressLimit() / 1e6, 4);
          case DOUBLER_STRESS ->
              " have doublers at "
                  + Decimals.rounded(least.applyAsDouble(Candidate::doublerStress) / 1e6, 4)
                  + " MPa or more, against "
                  + Decimals.rounded(brief.doublerStressLimit().orElseThrow() / 1e6, 4);
          case STRUCTURE, POWER ->
              " have no solution, such as: "
                  + String.join("; ", breaking(constraint).findFirst().orElseThrow().failures());
        };
  }

  @Override
  public String toString() {
    return "TradeStudy[" + candidates.size() + " candidates]";
  }
}
