package io.github.bladedyn.design;

import io.github.bladedyn.SolutionException;

/** No design meets the brief. A solver throws this in place of a design that breaks a limit. */
public final class InfeasibleException extends SolutionException {
  private static final long serialVersionUID = 1L;

  private final String constraint;
  private final String reason;

  /**
   * Creates the exception.
   *
   * @param constraint as {@link #constraint()}
   * @param reason how far from it the design stopped, and why
   */
  public InfeasibleException(String constraint, String reason) {
    super("infeasible: " + constraint + ": " + reason);
    this.constraint = constraint;
    this.reason = reason;
  }

  /** The limit that cannot be met, with its station, load or mode. */
  public String constraint() {
    return constraint;
  }

  /** How far from the limit the design stopped, and why. */
  public String reason() {
    return reason;
  }
}
