package io.github.bladedyn.control;

import io.github.bladedyn.SolutionException;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Texts;

/** A {@link Controller} threw an exception, demanded no number, or reported a failure. */
public final class ControllerException extends SolutionException {
  private static final long serialVersionUID = 1L;

  private final double time;

  /** The failure at a time into a run, s. A negative time is in the search for the start. */
  public ControllerException(double time, Throwable cause) {
    super(
        "the controller failed "
            + (time < 0
                ? "before time 0, while the start was being balanced"
                : "at " + Decimals.rounded(time, 6) + " s")
            + ": "
            + Texts.oneLine(cause.getMessage() == null ? cause.toString() : cause.getMessage()));
    initCause(cause);
    this.time = time;
  }

  /** The time of the step that failed, s. */
  public double time() {
    return time;
  }
}
