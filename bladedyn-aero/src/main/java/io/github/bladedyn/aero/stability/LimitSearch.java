package io.github.bladedyn.aero.stability;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.SolutionException;
import io.github.bladedyn.rotor.OperatingPoint;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/**
 * Steps through a range of speed and counts the roots that grow. Where that count rises, bisection
 * finds the speed. It relies on no label, so modes may cross or mix on the way.
 */
final class LimitSearch {
  private static final int STEPS = 32;

  /** Of the speed, at which bisection ends. */
  private static final double TOLERANCE = 2e-5;

  /** The end of the steady states is found only to this share of the range. */
  private static final double ROUGH = 4e-3;

  private record Trial(double speed, OperatingModes modes) {
    /** A vibration has two roots. */
    int growing() {
      return modes.all().stream()
          .filter(OperatingMode::grows)
          .mapToInt(mode -> mode.angularFrequency() > 0 ? 2 : 1)
          .sum();
    }
  }

  private final Function<OperatingPoint, OperatingModes> solver;
  private final DoubleFunction<OperatingPoint> path;

  /** A whirl can meet several of the tower's modes in turn, so then every onset is listed. */
  private final boolean ofRotor;

  private final List<Instability> found = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  LimitSearch(
      Function<OperatingPoint, OperatingModes> solver,
      DoubleFunction<OperatingPoint> path,
      boolean ofRotor) {
    this.solver = solver;
    this.ofRotor = ofRotor;
    this.path = path;
  }

  StabilityLimits run(double from, double to) {
    Trial last = at(from);
    warnings.addAll(last.modes.warnings());
    if (last.growing() > 0) {
      warnings.add(
          (ofRotor ? "the rotor" : "the blade")
              + " is already unstable where the search starts, at "
              + path.apply(from));
      for (OperatingMode mode : last.modes) {
        if (mode.grows()) {
          add(last, mode);
        }
      }
    }
    double step = (to - from) / STEPS;
    RuntimeException failure = null;
    while (last.speed < to && step > ROUGH * (to - from)) {
      try {
        Trial next = at(last.speed + 1.01 * step > to ? to : last.speed + step);
        while (next.growing() > last.growing()) {
          last = onset(last, next, to - from);
        }
        last = next;
        if (found.isEmpty()) {
          warnings.addAll(last.modes.warnings());
        }
      } catch (SolutionException | InvalidInputException e) {
        failure = e;
        step /= 2;
      }
    }
    if (last.speed < to) {
      warnings.add(
          "the search ended at "
              + path.apply(last.speed)
              + ", because "
              + Objects.requireNonNull(failure).getMessage()
              + (found.isEmpty() && failure instanceof SolutionException
                  ? ". It may be diverging there"
                  : ""));
    }
    return new StabilityLimits(found, from, last.speed, List.copyOf(warnings));
  }

  private Trial at(double speed) {
    return new Trial(speed, solver.apply(path.apply(speed)));
  }

  /** Records the first root that begins to grow between two trials, and gives the trial there. */
  private Trial onset(Trial stable, Trial unstable, double range) {
    Trial low = stable;
    Trial high = unstable;
    while (high.speed - low.speed > TOLERANCE * Math.max(Math.abs(high.speed), ROUGH * range)) {
      Trial middle = at((low.speed + high.speed) / 2);
      if (middle.growing() > stable.growing()) {
        high = middle;
      } else {
        low = middle;
      }
    }
    add(
        high,
        high.modes.all().stream()
            .filter(OperatingMode::grows)
            .min(Comparator.comparingDouble(OperatingMode::growthRate))
            .orElseThrow());
    return high;
  }

  private void add(Trial trial, OperatingMode mode) {
    Instability next = new Instability(trial.speed, path.apply(trial.speed), mode);
    if (found.stream()
        .noneMatch(
            known ->
                (!ofRotor || known.speed() == next.speed())
                    && known.isDivergence() == next.isDivergence()
                    && known.mode().label().equals(mode.label()))) {
      found.add(next);
    }
  }
}
