package io.github.bladedyn.core.dynamics.internal.marching;

import io.github.bladedyn.core.dynamics.internal.system.AeroelasticSystem;
import io.github.bladedyn.core.dynamics.internal.system.AirUpdate;
import io.github.bladedyn.core.dynamics.internal.system.Coordinate;
import io.github.bladedyn.core.dynamics.internal.system.State;
import io.github.bladedyn.internal.math.SmallMatrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.simple.SimpleMatrix;
import org.jspecify.annotations.Nullable;

/**
 * Implicit steps by {@link NewmarkRule}. The wind and wake are found once, at a predicted state,
 * and Broyden's method then solves for the accelerations.
 */
public final class NewmarkScheme implements TimeScheme {
  private static final int ITERATIONS_BEFORE_RENEWAL = 4;
  private static final int MOST_ITERATIONS = 12;
  private static final int MOST_RULES = 16;

  /** A correction of this share of the state is too large for the predicted wake to stand. */
  private static final double SURPRISE = 0.05;

  /** A last correction may be this many tolerances, if the next would be within one. */
  private static final double FORESEEN = 10;

  /** The most radians of a mode's cycle in a step for its acceleration to be extrapolated. */
  private static final double SMOOTH = 0.7;

  private final AeroelasticSystem system;
  private final double tolerance;
  private boolean foresees;
  private final int size;
  private final double[] frequencies;
  private final List<NewmarkRule> rules = new ArrayList<>();
  private final State now;

  /** The accelerations at the end of the step, and their rates over the last one. */
  private final double[] unknowns;

  private final double[] jerks;
  private final DMatrixRMaj residual;
  private final DMatrixRMaj correction;
  private final DMatrixRMaj previous;
  private final DMatrixRMaj row;
  private double lastStep;

  /** The phase of this step, and the inverse that it uses. */
  private double phase;

  private @Nullable DMatrixRMaj working;

  /** A scheme that iterates until a correction is below a share of the state. */
  public NewmarkScheme(AeroelasticSystem system, double tolerance) {
    this.system = system;
    this.tolerance = tolerance;
    size = system.coordinates().size();
    frequencies = system.each(Coordinate::frequency);
    now = State.zero(size);
    unknowns = new double[size];
    jerks = new double[size];
    residual = new DMatrixRMaj(size, 1);
    correction = new DMatrixRMaj(size, 1);
    previous = new DMatrixRMaj(size, 1);
    row = new DMatrixRMaj(1, size);
  }

  /**
   * This scheme, which also stops if the rate at which its corrections shrink shows that the next
   * would be negligible. That saves a third of the solutions in turbulence.
   */
  public NewmarkScheme foreseeing() {
    foresees = true;
    return this;
  }

  @Override
  public void begin(double time) {
    Arrays.fill(jerks, 0);
    system.solve(time, AirUpdate.WAKE, residual.data);
  }

  @Override
  public void balance(double time, double step) {
    NewmarkRule rule = new NewmarkRule(step, system.coordinates(), false);
    DMatrixRMaj slopes = slopes(rule, 0, time);
    for (int i = 0; i < size; i++) {
      if (!rule.followed[i]) {
        for (int j = 0; j < size; j++) {
          slopes.set(i, j, i == j ? 1 : 0);
        }
        residual.set(i, 0);
      }
    }
    CommonOps_DDRM.solve(slopes, residual, correction);
    system.readState(now);
    SmallMatrices.add(now.accelerations(), 1, correction.data);
    system.setState(now);
  }

  @Override
  public void accept(State old) {
    for (int i = 0; i < size; i++) {
      jerks[i] = (unknowns[i] - old.accelerations()[i]) / lastStep;
    }
  }

  @Override
  public double attempt(State old, double end, double step) {
    NewmarkRule rule = ruleFor(step);
    lastStep = step;
    for (int i = 0; i < size; i++) {
      unknowns[i] =
          !rule.followed[i]
              ? 0
              : old.accelerations()[i] + (frequencies[i] * step < SMOOTH ? step * jerks[i] : 0);
    }
    double last = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      place(old, rule, step);
      if (system.anyPart(part -> !part.isSolvable())) {
        break;
      }
      boolean anew = last > (foresees ? 3 : 1) * SURPRISE && iteration < MOST_WAKES;
      system.solve(end, anew ? AirUpdate.WAKE : AirUpdate.LOADS, residual.data);
      if (iteration == 0) {
        phase = system.phase();
        working = rule.inverses.at(phase);
      }
      correct(
          rule, end, iteration % ITERATIONS_BEFORE_RENEWAL == ITERATIONS_BEFORE_RENEWAL - 1, !anew);
      double before = last;
      last = length(rule) / system.scale();
      for (int i = 0; i < size; i++) {
        unknowns[i] += correction.get(i);
      }
      boolean foreseen =
          foresees
              && iteration > 0
              && last <= FORESEEN * tolerance
              && last * last <= tolerance * before;
      if (last <= tolerance || foreseen) {
        place(old, rule, step);
        return 0;
      }
    }
    rule.inverses.put(phase, null);
    return Double.POSITIVE_INFINITY;
  }

  private NewmarkRule ruleFor(double step) {
    for (NewmarkRule rule : rules) {
      if (Math.abs(rule.step - step) < 1e-6 * step) {
        return rule;
      }
    }
    if (rules.size() == MOST_RULES) {
      rules.clear();
    }
    // A support that gives way raises a part's frequencies, beyond what a fitted rule is stable
    // for.
    rules.add(new NewmarkRule(step, system.coordinates(), system.isOnePart()));
    return rules.get(rules.size() - 1);
  }

  private void place(State old, NewmarkRule rule, double step) {
    for (int i = 0; i < size; i++) {
      now.follow(old, i, step, rule.beta[i], rule.gamma[i], unknowns[i]);
    }
    system.setState(now);
  }

  /** Finds the correction for the present residual, and learns from how the last one turned out. */
  private void correct(NewmarkRule rule, double when, boolean renew, boolean learn) {
    DMatrixRMaj inverse = working;
    boolean stale = inverse == null || renew;
    if (inverse == null || renew) {
      inverse = slopes(rule, rule.step, when);
      CommonOps_DDRM.invert(inverse);
      rule.inverses.put(phase, inverse);
      working = inverse;
    }
    previous.setTo(correction);
    CommonOps_DDRM.mult(inverse, residual, correction);
    if (learn && !stale) {
      double square = 0;
      double overlap = 0;
      for (int i = 0; i < size; i++) {
        double weighted = previous.get(i) * rule.weights[i] * rule.weights[i];
        square += weighted * previous.get(i);
        overlap += weighted * correction.get(i);
        previous.set(i, weighted);
      }
      if (overlap < square / 2) {
        CommonOps_DDRM.multTransA(1 / (square - overlap), previous, inverse, row);
        CommonOps_DDRM.multAdd(correction, row, inverse);
        CommonOps_DDRM.scale(square / (square - overlap), correction);
      }
    }
  }

  /** Minus the derivatives by the accelerations, at the end of a step that may have no length. */
  private DMatrixRMaj slopes(NewmarkRule rule, double step, double when) {
    State direction = State.zero(size);
    Arrays.setAll(direction.amounts(), i -> rule.beta[i] * step * step);
    Arrays.setAll(direction.rates(), i -> rule.gamma[i] * step);
    Arrays.fill(direction.accelerations(), 1);
    SimpleMatrix slopes =
        system.slopes(when, AirUpdate.LOADS, direction, 1 / (rule.step * rule.step));
    system.solve(when, AirUpdate.LOADS, residual.data);
    return slopes.getDDRM();
  }

  private double length(NewmarkRule rule) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      double part = correction.get(i) * rule.weights[i];
      sum += part * part;
    }
    return Math.sqrt(sum);
  }
}
