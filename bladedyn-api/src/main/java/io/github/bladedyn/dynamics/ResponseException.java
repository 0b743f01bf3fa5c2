package io.github.bladedyn.dynamics;

import io.github.bladedyn.SolutionException;
import io.github.bladedyn.internal.Decimals;

/** A response diverged, or never became periodic. */
public final class ResponseException extends SolutionException {
  private static final long serialVersionUID = 1L;

  private final double time;
  private final String mode;

  /**
   * Creates the exception.
   *
   * @param fault what the response does, such as "diverges"
   * @param time when that was found, s
   * @param mode the label of the mode that has most of the motion at fault
   * @param advice what may help
   */
  public ResponseException(String fault, double time, String mode, String advice) {
    super(
        "the response "
            + fault
            + " at "
            + Decimals.rounded(time, 5)
            + " s, mostly in "
            + mode
            + "; "
            + advice);
    this.time = time;
    this.mode = mode;
  }

  /** The time into the run at which it was given up, s. */
  public double time() {
    return time;
  }

  /** The mode at fault, such as "edge 1". */
  public String mode() {
    return mode;
  }
}
