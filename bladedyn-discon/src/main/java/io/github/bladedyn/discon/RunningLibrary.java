package io.github.bladedyn.discon;

import io.github.bladedyn.SolutionException;
import io.github.bladedyn.control.Controller;
import io.github.bladedyn.control.Demands;
import io.github.bladedyn.control.Measurements;
import io.github.bladedyn.internal.Decimals;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * One copy of a library in one run. If a call comes only every few steps, the torque is held
 * between calls, and the pitch moves evenly to its demand.
 */
final class RunningLibrary implements Controller.Running {
  /** A library that warns at every step, with the time in its words, would fill the memory. */
  private static final int MOST_MESSAGES = 10;

  private static final double ROUNDING = 1e-6;

  private final Procedure procedure;
  private final LibrarySettings settings;
  private final SwapArray swap;
  private final double origin;
  private final int stepsInCall;
  private final Set<String> warnings;
  private final Set<String> messages = new LinkedHashSet<>();

  private long steps;
  private boolean answers;
  private double[] pitchesBefore;
  private double[] pitches;
  private double brakeShare;

  /** Loads a copy, whose clock reads 0 at the origin, s. */
  RunningLibrary(
      Supplier<Procedure> loader,
      LibrarySettings settings,
      Measurements first,
      double origin,
      List<String> doubts) {
    this.settings = settings;
    this.origin = origin;
    swap = new SwapArray(settings.records(), first);
    warnings = new LinkedHashSet<>(doubts);
    stepsInCall = (int) Math.max(1, settings.interval() / first.step() + ROUNDING);
    pitches = first.blades().stream().mapToDouble(Measurements.OfBlade::pitch).toArray();
    pitchesBefore = pitches;
    double interval = stepsInCall * first.step();
    if (settings.interval() > 0 && Math.abs(interval / settings.interval() - 1) > ROUNDING) {
      warnings.add(
          "the controller library is called every "
              + Decimals.rounded(interval, 6)
              + " s and not every "
              + Decimals.brief(settings.interval())
              + " s, which is no multiple of the run's step");
    }
    // Last, so that no fault above leaves a copy loaded.
    procedure = loader.get();
  }

  @Override
  public Demands step(Measurements now) {
    long sinceCall = steps % stepsInCall;
    if (sinceCall == 0) {
      call(now);
    }
    steps++;
    double share = (sinceCall + 1.0) / stepsInCall;
    List<Double> angles = new ArrayList<>();
    for (int blade = 0; blade < pitches.length; blade++) {
      angles.add((1 - share) * pitchesBefore[blade] + share * pitches[blade]);
    }
    return Demands.ofTorque(swap.torque()).withPitches(angles).withBrake(brake(now.step()));
  }

  private void call(Measurements now) {
    int status = steps == 0 ? SwapArray.FIRST_CALL : SwapArray.NEXT_CALL;
    swap.fill(status, now.time() - origin, stepsInCall * now.step(), now);
    answers = false;
    Procedure.Reply reply = procedure.call(swap.values());
    String message = reply.message().isEmpty() ? "aviFAIL is " + reply.status() : reply.message();
    if (reply.status() < 0) {
      throw new SolutionException("the library says: " + message);
    }
    answers = true;
    if (reply.status() > 0 && messages.size() <= MOST_MESSAGES) {
      messages.add(
          messages.size() < MOST_MESSAGES || messages.contains(says(message))
              ? says(message)
              : "the controller library gave more messages than these");
    }
    swap.notFollowed().forEach(this::warnOfDemand);
    pitchesBefore = pitches;
    pitches = swap.pitches();
  }

  private static String says(String message) {
    return "the controller library says: " + message;
  }

  /** The share of the brake's torque in the next step. */
  private double brake(double step) {
    boolean isOn = swap.brakes();
    double torque = swap.brakeTorque();
    if (settings.brakeTorque() == 0) {
      if (isOn || torque > 0) {
        warnOfDemand("a brake (record 36)");
      }
      return 0;
    }
    if (torque > settings.brakeTorque()) {
      warnOfDemand("more than the brake's whole torque (record 107)");
    }
    brakeShare = isOn ? brakeShare + step / settings.brakeTime() : torque / settings.brakeTorque();
    return Math.min(1, brakeShare);
  }

  private void warnOfDemand(String demand) {
    warnings.add("the controller library asks for " + demand + ", which is not followed");
  }

  @Override
  public List<String> warnings() {
    return Stream.of(warnings, messages, procedure.warnings())
        .flatMap(some -> some.stream())
        .toList();
  }

  @Override
  public void close() {
    try (procedure) {
      if (answers) {
        answers = false;
        swap.markLastCall();
        procedure.call(swap.values());
      }
    } catch (SolutionException | CancellationException ignored) {
      // The run has its results, whatever the library does as it tidies up.
    }
  }
}
