package io.github.bladedyn.core.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A {@link Batch} that has started. It is thread-safe.
 *
 * @param <C> the type of a case
 * @param <R> the type of its result
 */
public final class RunningBatch<C, R> {
  private static final Logger LOG = LoggerFactory.getLogger(RunningBatch.class);

  private final List<C> cases;
  private final Function<? super C, ? extends R> work;
  private final Batch.Progress progress;
  private final List<Thread> threads;
  private final List<Outcome<C, R>> outcomes = new ArrayList<>();
  private final AtomicInteger next = new AtomicInteger();
  private volatile boolean cancelled;
  private int ended;

  RunningBatch(
      List<C> cases,
      Function<? super C, ? extends R> work,
      int threadCount,
      Batch.Progress progress) {
    this.cases = cases;
    this.work = work;
    this.progress = progress;
    cases.forEach(input -> outcomes.add(new Outcome<>(input, null, null)));
    threads =
        IntStream.range(0, Math.min(threadCount, cases.size()))
            .mapToObj(i -> new Thread(this::work, "bladedyn-batch-" + i))
            .toList();
  }

  void start() {
    threads.forEach(Thread::start);
  }

  private void work() {
    for (int i = next.getAndIncrement();
        i < cases.size() && !cancelled;
        i = next.getAndIncrement()) {
      C input = cases.get(i);
      try {
        end(
            i,
            new Outcome<>(
                input, Objects.requireNonNull(work.apply(input), "the result of a case"), null));
      } catch (RuntimeException | Error failure) {
        // Work that is interrupted may fail in any way.
        if (!cancelled) {
          end(i, new Outcome<>(input, null, failure));
        }
      }
    }
  }

  private void end(int index, Outcome<C, R> outcome) {
    synchronized (outcomes) {
      outcomes.set(index, outcome);
      try {
        progress.report(++ended, cases.size());
      } catch (RuntimeException failure) {
        LOG.warn("the listener of a batch failed", failure);
      }
    }
  }

  /**
   * Starts no more cases, and interrupts those at work. Those that have ended keep their outcomes.
   */
  public void cancel() {
    cancelled = true;
    threads.forEach(Thread::interrupt);
  }

  /**
   * Waits for the end, and gives the outcomes in the cases' order. An interrupt cancels the batch,
   * and stays set.
   */
  public List<Outcome<C, R>> await() {
    boolean interrupted = false;
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
          cancel();
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    synchronized (outcomes) {
      return List.copyOf(outcomes);
    }
  }
}
