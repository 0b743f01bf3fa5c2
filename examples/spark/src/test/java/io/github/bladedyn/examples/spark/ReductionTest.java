package io.github.bladedyn.examples.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bladedyn.core.climate.WindClimate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ReductionTest {
  private final Reduction reduction = new Reduction(1, WindClimate.rayleigh(8), 20, 1e7);

  @Test
  void theOrderOfResultsChangesNoBit() {
    Random random = new Random(1);
    List<CaseResult> results = new ArrayList<>();
    for (WindCase input : WindCase.grid(List.of(6.0, 8.0, 10.0), 300)) {
      results.add(solved(input, 1000 * random.nextDouble()));
    }
    List<CaseResult> shuffled = new ArrayList<>(results);
    Collections.shuffle(shuffled, random);

    assertThat(reduction.lifetime(shuffled, "load"))
        .isPresent()
        .isEqualTo(reduction.lifetime(results, "load"));
    assertThat(reduction.pooled(shuffled, "load"))
        .isPresent()
        .isEqualTo(reduction.pooled(results, "load"));
  }

  @Test
  void oneFailedSeedVoidsItsWindAndTheLife() {
    List<CaseResult> results =
        List.of(
            solved(new WindCase(8, 1), 1000),
            new CaseResult(new WindCase(8, 2), Map.of(), List.of(), "diverges", 0));

    assertThat(reduction.pooled(results, "load")).isEmpty();
    assertThat(reduction.lifetime(results, "load")).isEmpty();
  }

  private static CaseResult solved(WindCase input, double load) {
    return new CaseResult(input, Map.of("load", load), List.of(), null, 0);
  }
}
