package io.github.bladedyn.control;

import io.github.bladedyn.SolutionException;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Texts;
import java.util.Objects;

/** A {@link Controller} threw an exception, demanded no number, or reported a failure. */
public final class ControllerException extends SolutionException {
  private static final long serialVersionUID = 1L;

  private final double time;
  private final String reason;

  /** The failure at a time into a run, s. */
  public ControllerException(double time, Throwable cause) {
    super("the controller failed at " + Decimals.rounded(time, 6) + " s: " + reasonOf(cause));
    initCause(cause);
    this.time = time;
    reason = reasonOf(cause);
  }

  private static String reasonOf(Throwable cause) {
    return Texts.oneLine(Objects.requireNonNullElse(cause.getMessage(), cause.toString()));
  }

  /** The controller's own message. */
  public String reason() {
    return reason;
  }

  /** The time of the step that failed, s. */
  public double time() {
    return time;
  }
}
