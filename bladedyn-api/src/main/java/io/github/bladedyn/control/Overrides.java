package io.github.bladedyn.control;

import io.github.bladedyn.internal.Require;
import java.util.Arrays;
import java.util.List;

/** The {@link Manoeuvre}s of a controller in one run. None is set off before time 0. */
final class Overrides {
  /** Sampled times are within this of the round ones that they stand for, s. */
  private static final double ROUNDING = 1e-9;

  private final List<Manoeuvre> all;

  /** When each begins; infinite until it is set off. */
  private final double[] starts;

  /** The last command of each blade; NaN before the first. */
  private final double[] commands;

  /** Whether the generator is off until a manoeuvre connects it, which is not so at time 0. */
  private final boolean waits;

  private double time;

  /** When the generator was last released. */
  private double released = Double.NEGATIVE_INFINITY;

  Overrides(List<Manoeuvre> all, int blades) {
    this.all = all;
    all.forEach(one -> Require.between("blade of a manoeuvre", one.blade().orElse(1), 1, blades));
    waits = waits(all);
    starts = new double[all.size()];
    Arrays.fill(starts, Double.POSITIVE_INFINITY);
    commands = new double[blades];
    Arrays.fill(commands, Double.NaN);
  }

  /** Whether the generator is off until one of some manoeuvres connects it. */
  static boolean waits(List<Manoeuvre> all) {
    List<Manoeuvre> ons =
        all.stream().filter(one -> one.action() == Manoeuvre.Action.GENERATOR_ON).toList();
    return !ons.isEmpty()
        && ons.stream().allMatch(one -> one.time() + one.delay() > 0)
        && !isLostFirst(all, ons);
  }

  /** A generator that is lost before it is connected was running from the start. */
  private static boolean isLostFirst(List<Manoeuvre> all, List<Manoeuvre> ons) {
    double first = ons.stream().mapToDouble(one -> one.time() + one.delay()).min().orElseThrow();
    return Double.isFinite(first)
        && all.stream()
            .anyMatch(
                one ->
                    one.action() == Manoeuvre.Action.GENERATOR_OFF
                        && one.time() + one.delay() < first);
  }

  /** Sets off those that are due. */
  void look(Measurements now) {
    time = now.time();
    for (int i = 0; i < starts.length; i++) {
      Manoeuvre one = all.get(i);
      boolean fast = time >= 0 && now.rotorSpeed() >= one.speed();
      starts[i] =
          Math.min(starts[i], (fast ? Math.min(time, one.time()) : one.time()) + one.delay());
    }
  }

  /** The index of the last to begin by a time, of those with an action on a blade; or −1. */
  private int latest(Manoeuvre.Action action, int blade, double by) {
    int latest = -1;
    for (int i = 0; i < starts.length; i++) {
      Manoeuvre one = all.get(i);
      if (one.action() == action
          && one.blade().orElse(blade + 1) == blade + 1
          && starts[i] <= by + ROUNDING
          && (latest < 0 || starts[i] >= starts[latest])) {
        latest = i;
      }
    }
    return latest;
  }

  /** The command of a blade, counted from 0, for the end of the step. */
  double pitch(int blade, double ofLaw, Measurements now) {
    double end = time + now.step();
    int latest = latest(Manoeuvre.Action.PITCH, blade, end - 2 * ROUNDING);
    if (latest < 0) {
      commands[blade] = ofLaw;
    } else {
      Manoeuvre one = all.get(latest);
      double from =
          Double.isNaN(commands[blade]) ? now.blades().get(blade).pitch() : commands[blade];
      double reach = one.rate() * Math.min(now.step(), end - starts[latest]);
      commands[blade] = Math.max(from - reach, Math.min(from + reach, one.pitch()));
    }
    return commands[blade];
  }

  /** Whether the generator is on, if its law gives some torque. */
  boolean generates(double torque) {
    double on = begun(Manoeuvre.Action.GENERATOR_ON);
    double release = begun(Manoeuvre.Action.GENERATOR_RELEASE);
    if (torque <= 0 && release > on) {
      released = release;
    }
    double off = Math.max(released, begun(Manoeuvre.Action.GENERATOR_OFF));
    return on > off || (!waits && off == Double.NEGATIVE_INFINITY);
  }

  /** When an action last began; −∞ if it has not. */
  private double begun(Manoeuvre.Action action) {
    int latest = latest(action, 0, time);
    return latest < 0 ? Double.NEGATIVE_INFINITY : starts[latest];
  }

  /** The share of the brake or of the spoilers at the end of the step. */
  double share(Manoeuvre.Action action, Measurements now) {
    double most = 0;
    for (int i = 0; i < starts.length; i++) {
      double since = time + now.step() - starts[i];
      if (all.get(i).action() == action && since > ROUNDING) {
        most = Math.max(most, Math.min(1, since * all.get(i).rate()));
      }
    }
    return most;
  }
}
