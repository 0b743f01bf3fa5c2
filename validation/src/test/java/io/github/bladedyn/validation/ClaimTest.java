package io.github.bladedyn.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClaimTest {
  private static final Claim.Draft MASS = Claim.of(Topic.STATICS, "mass", "a scale");

  private final List<Measurement> seen = new ArrayList<>();
  private final Claim percent = MASS.withinPercent(25).recordedBy(seen::add);
  private final Claim kilograms = MASS.within(2, "kg").recordedBy(seen::add);

  @Test
  void anErrorIsInTheUnitOfItsTolerance() {
    percent.check(-5, -4);
    percent.check(0, 0);
    percent.check(1, 0, 8);
    MASS.withinFraction(0.5).recordedBy(seen::add).check(3, 4);
    kilograms.check(8, 10);
    kilograms.checkError(-1.5);
    assertThat(seen).extracting(Measurement::error).containsExactly(25., 0., 12.5, 0.25, 2., 1.5);
    assertThat(seen.get(0).statement().test()).isEqualTo("ClaimTest");
  }

  @ParameterizedTest
  @CsvSource({"5.01,4", "2.99,4", "1e-300,0", "NaN,4", "4,NaN", "4,Infinity", "Infinity,Infinity"})
  void aMissFailsAndIsRecordedAsAFailure(double actual, double expected) {
    assertThatThrownBy(() -> percent.check(actual, expected)).isInstanceOf(AssertionError.class);
    assertThat(seen).singleElement().matches(Measurement::failed);
  }

  @Test
  void aWorkedErrorMustBeUnderTheToleranceAndASizeFinite() {
    assertThatThrownBy(() -> kilograms.checkError(2)).isInstanceOf(AssertionError.class);
    assertThatThrownBy(() -> kilograms.checkError(Double.NaN)).isInstanceOf(AssertionError.class);
    assertThatThrownBy(() -> percent.check(1, 2, Double.POSITIVE_INFINITY))
        .isInstanceOf(AssertionError.class);
  }

  @Test
  void aCheckCanBeTighterThanItsRowButNotLooser() {
    assertThatThrownBy(() -> kilograms.tighter(0.5).at("the tip").check(11, 10))
        .hasMessage(
            "mass (a scale) at the tip: 11.0 against 10.0, an error of 1 kg where 0.5 kg is"
                + " allowed");
    assertThatIllegalArgumentException().isThrownBy(() -> kilograms.tighter(3));
  }

  @Test
  void whatCannotBeARowIsRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> MASS.withinPercent(Double.NaN));
    assertThatIllegalArgumentException().isThrownBy(() -> MASS.within(1, ""));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Claim.of(Topic.STATICS, "|x|", "a").withinPercent(1));
    assertThatIllegalStateException().isThrownBy(() -> kilograms.check(1, 1, 1));
  }

  @Test
  void theLargestErrorOfAllThreadsAndForksOfOneBuildIsKept(@TempDir Path root) throws IOException {
    Path folder = root.resolve("module/target/claims");
    kilograms.recordedBy(new Records(folder, "old")).checkError(1.9);
    List<Claim> forks =
        Stream.generate(() -> kilograms.recordedBy(new Records(folder, "new"))).limit(3).toList();
    IntStream.rangeClosed(0, 1000).parallel().forEach(i -> forks.get(i % 3).checkError(i / 1e3));
    assertThat(Records.read(root, "new")).extracting(Measurement::error).containsExactly(1.0);
    assertThat(Records.read(root, "old")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "0, < 1e-10 %",
    "3e-11, < 1e-10 %",
    "1.234e-7, 1.2e-7 %",
    "0.000996, 0.0010 %",
    "0.5, 0.50 %",
    "9.96, 10 %",
    "118, 120 %"
  })
  void anErrorHasTwoDigits(double error, String printed) {
    assertThat(new Tolerance(Tolerance.Kind.PERCENT, 1, "").rounded(error)).isEqualTo(printed);
  }
}
