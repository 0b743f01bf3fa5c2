package io.github.bladedyn.core.dynamics.internal.marching;

import io.github.bladedyn.core.dynamics.internal.system.AeroelasticSystem;
import io.github.bladedyn.core.dynamics.internal.system.Coordinate;
import io.github.bladedyn.core.dynamics.internal.system.Part;
import io.github.bladedyn.core.dynamics.internal.system.State;
import io.github.bladedyn.dynamics.ResponseException;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.math.SmallMatrices;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;

/** Takes a system through time, and halves its step where it must. */
public final class Marcher {
  private static final int MOST_HALVINGS = 12;

  private static final int MOST_HALVINGS_HELD = 4;

  /** The step is doubled again if its error is below this share of what is allowed. */
  private static final double AMPLE = 0.1;

  final AeroelasticSystem system;
  private final TimeScheme scheme;

  /** The state at the start of the step. */
  private final State old;

  private double time;
  private int halvings;
  private int fewestHalvings;
  private int mostHalvingsSoFar;
  private DoubleConsumer observer = when -> {};
  private DoubleConsumer sampler = when -> {};

  public Marcher(AeroelasticSystem system, TimeScheme scheme) {
    this.system = system;
    this.scheme = scheme;
    old = State.zero(system.coordinates().size());
  }

  /** Has something look at the system now, and after every step. It is told the time. */
  public void observe(DoubleConsumer look) {
    observer = look;
    look.accept(time);
  }

  /** Has something act before each of the equal steps, however those are divided. */
  public void beforeEachStep(DoubleConsumer act) {
    sampler = act;
  }

  /** Ends a run, which has reached a time, if its thread was interrupted. */
  public static void requireNotCancelled(double time) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException(
          "the run was cancelled at " + Decimals.rounded(time, 5) + " s");
    }
  }

  /**
   * Keeps from now on to the shortest step that has been needed, within reason, so that like starts
   * take like steps.
   *
   * @return whether that changes anything
   */
  boolean holdShortestStep() {
    fewestHalvings = Math.min(mostHalvingsSoFar, MOST_HALVINGS_HELD);
    return fewestHalvings > 0;
  }

  /** Starts from the system's present state. */
  public void startAt(double start) {
    time = start;
    halvings = fewestHalvings;
    scheme.begin(time);
    system.keepLags();
    system.readState(old);
  }

  /** Starts again, with the accelerations that go with the present amounts and rates. */
  public void balance(double step) {
    scheme.balance(time, step);
    startAt(time);
  }

  /** Goes to a later time, in equal steps of at most some length. */
  public void advance(double end, double longest) {
    double start = time;
    long count = (long) Math.ceil((end - start) / longest * (1 - 1e-6));
    for (long i = 1; i <= count; i++) {
      requireNotCancelled(time);
      sampler.accept(time);
      cover(i == count ? end : start + (end - start) * i / count);
    }
  }

  private void cover(double end) {
    double whole = end - time;
    for (int left = 1 << MOST_HALVINGS; left > 0; ) {
      while (halvings < MOST_HALVINGS && outruns(whole / (1 << halvings))) {
        halvings++;
      }
      int parts = 1 << (MOST_HALVINGS - halvings);
      double next = end - whole * (left - parts) / (1 << MOST_HALVINGS);
      system.advanceLags(whole / (1 << halvings));
      double error = scheme.attempt(old, next, whole / (1 << halvings));
      if (error <= 1) {
        time = next;
        left -= parts;
        mostHalvingsSoFar = Math.max(mostHalvingsSoFar, halvings);
        scheme.accept(old);
        system.keepLags();
        system.readState(old);
        if (system.anyPart(Part::hasDiverged)) {
          throw diverged();
        }
        observer.accept(time);
        while (error < AMPLE && halvings > fewestHalvings && left % (2 * parts) == 0) {
          halvings--;
          parts *= 2;
          error *= 8;
        }
      } else {
        system.setState(old);
        if (++halvings > MOST_HALVINGS) {
          throw diverged();
        }
      }
    }
  }

  private boolean outruns(double step) {
    return system.anyPart(part -> part.outruns(step));
  }

  private ResponseException diverged() {
    State motion = new State(old.amounts().clone(), old.rates(), old.accelerations());
    SmallMatrices.add(motion.amounts(), -1, system.each(Coordinate::steady));
    return new ResponseException(
        "diverges",
        time,
        system.labelOf(motion),
        "check the blade's stiffness, damping and centres, and the wind and rotor speed");
  }
}
