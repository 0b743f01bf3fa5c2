package io.github.bladedyn.core.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BatchTest {
  private static final List<Integer> CASES = IntStream.range(0, 20).boxed().toList();

  @Test
  void oneFailureLosesNoOtherCaseAndProgressCountsThemAll() {
    List<Integer> heard = new ArrayList<>();
    List<Outcome<Integer, Integer>> outcomes =
        Batch.onThreads(3)
            .withProgress(
                (ended, total) -> {
                  heard.add(total - ended);
                  throw new IllegalStateException("a listener's fault");
                })
            .run(CASES, number -> 100 / (number - 7));
    assertThat(outcomes.stream().map(Outcome::input)).containsExactlyElementsOf(CASES);
    assertThat(outcomes.get(7).failure().orElseThrow()).isInstanceOf(ArithmeticException.class);
    assertThat(outcomes.get(9).result()).contains(50);
    assertThat(outcomes.stream().filter(outcome -> outcome.result().isPresent())).hasSize(19);
    assertThat(heard).containsExactlyElementsOf(CASES.stream().map(number -> 19 - number).toList());
  }

  private static int blockAt(int number, CountDownLatch reached) {
    if (number == 5) {
      reached.countDown();
      try {
        new CountDownLatch(1).await();
      } catch (InterruptedException e) {
        throw new CancellationException();
      }
    }
    return number;
  }

  @Test
  void cancellingStopsTheCaseAtWorkAndKeepsThoseThatEnded() throws InterruptedException {
    CountDownLatch reached = new CountDownLatch(1);
    RunningBatch<Integer, Integer> running =
        Batch.onThreads(1).start(CASES, number -> blockAt(number, reached));
    reached.await();
    running.cancel();
    assertThat(running.await().stream().map(Outcome::isCancelled))
        .containsExactlyElementsOf(CASES.stream().map(number -> number >= 5).toList());
  }

  @Test
  void anInterruptOfTheCallerCancelsAndStaysSet() {
    Thread.currentThread().interrupt();
    List<Outcome<Integer, Integer>> outcomes =
        Batch.onThreads(1).run(CASES, number -> blockAt(number, new CountDownLatch(1)));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(outcomes.get(19).isCancelled()).isTrue();
  }

  @Test
  void anOutcomeGivesItsResultOrThrowsItsOwnFailure() {
    List<Outcome<Integer, Integer>> outcomes =
        Batch.onThreads(1).run(List.of(4, 0), number -> 100 / number);
    assertThat(outcomes.get(0).orThrow()).isEqualTo(25);
    assertThatThrownBy(outcomes.get(1)::orThrow).isSameAs(outcomes.get(1).failure().orElseThrow());
    assertThatThrownBy(new Outcome<>(1, null, null)::orThrow)
        .isInstanceOf(CancellationException.class);
  }
}
