package io.github.bladedyn.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class TimeSeriesTest {
  @Test
  void aGapOrATimeOutOfOrderIsNamed() {
    assertThatThrownBy(() -> TimeSeries.at(new double[] {0, 1, 2, 4, 5}))
        .hasMessageContaining("gap from 2 to 4 s");
    assertThatThrownBy(() -> TimeSeries.at(new double[] {0, 1, 1}))
        .hasMessageContaining("must rise");
    assertThatThrownBy(
            () -> TimeSeries.at(new double[] {0, 1}).with("load", new double[] {0, Double.NaN}))
        .hasMessageContaining("load: has a gap");
  }

  @Test
  void roundedTimesAreNoGapAndAWindowHasBothEnds() {
    double[] times = {0, 0.03, 0.05, 0.08, 0.1, 0.13};
    assertThat(TimeSeries.at(times).with("t", times).between(0.03, 0.1).values("t"))
        .containsExactly(0.03, 0.05, 0.08, 0.1);
  }
}
