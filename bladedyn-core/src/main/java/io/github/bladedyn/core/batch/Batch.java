package io.github.bladedyn.core.batch;

import io.github.bladedyn.internal.Require;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/**
 * Runs independent cases, such as wind speeds and seeds, on several threads. Each is worked by one
 * thread from start to end, so the results do not depend on how many there are. A case that fails
 * loses no other.
 *
 * <pre>{@code
 * List<Outcome<DynamicProblem, Simulation>> outcomes = Batch.onAllCores().run(problems, integrator::simulate);
 * }</pre>
 */
public final class Batch {
  /** Hears of each case as it ends, on the thread that worked it, and one at a time. */
  @FunctionalInterface
  public interface Progress {
    /** Tells how many of all the cases have ended, well or not. */
    void report(int ended, int total);
  }

  private final int threads;
  private final Progress progress;

  private Batch(int threads, Progress progress) {
    this.threads = threads;
    this.progress = progress;
  }

  /** A batch with a thread for each core. */
  public static Batch onAllCores() {
    return onThreads(Runtime.getRuntime().availableProcessors());
  }

  /** A batch with a number of threads. */
  public static Batch onThreads(int count) {
    return new Batch(
        (int) Require.between("number of threads", count, 1, 4096), (ended, total) -> {});
  }

  /** This batch with a listener. */
  public Batch withProgress(Progress listener) {
    return new Batch(threads, Objects.requireNonNull(listener, "listener"));
  }

  /**
   * Works every case, and gives the outcomes in the cases' order. An interrupt cancels the batch.
   */
  public <C, R> List<Outcome<C, R>> run(List<C> cases, Function<? super C, ? extends R> work) {
    return this.<C, R>start(cases, work).await();
  }

  /** Starts on the cases, and returns at once. */
  public <C, R> RunningBatch<C, R> start(List<C> cases, Function<? super C, ? extends R> work) {
    RunningBatch<C, R> running = new RunningBatch<>(List.copyOf(cases), work, threads, progress);
    running.start();
    return running;
  }
}
