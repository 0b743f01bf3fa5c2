package io.github.bladedyn.core.batch;

import java.io.Serializable;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/**
 * How one case of a {@link Batch} ended: with a result, a failure, or neither if it was cancelled.
 *
 * @param <C> the type of the case
 * @param <R> the type of its result
 */
@SuppressWarnings("serial") // It can be serialized if its case and result can.
public final class Outcome<C, R> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final C input;
  private final @Nullable R result;
  private final @Nullable Throwable failure;

  Outcome(C input, @Nullable R result, @Nullable Throwable failure) {
    this.input = input;
    this.result = result;
    this.failure = failure;
  }

  /** The case. */
  public C input() {
    return input;
  }

  /** The result, if the case succeeded. */
  public Optional<R> result() {
    return Optional.ofNullable(result);
  }

  /**
   * The result, or else what the case threw. A cancelled case throws {@link CancellationException}.
   */
  public R orThrow() {
    if (result != null) {
      return result;
    }
    if (failure instanceof RuntimeException unchecked) {
      throw unchecked;
    }
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure != null) {
      throw new CompletionException(failure);
    }
    throw new CancellationException("the batch was cancelled before this case ended: " + input);
  }

  /** What the case threw, if it failed. */
  public Optional<Throwable> failure() {
    return Optional.ofNullable(failure);
  }

  /** Whether the batch was cancelled before this case could end. */
  public boolean isCancelled() {
    return result == null && failure == null;
  }

  @Override
  public String toString() {
    return input + ": " + (isCancelled() ? "cancelled" : result != null ? result : failure);
  }
}
