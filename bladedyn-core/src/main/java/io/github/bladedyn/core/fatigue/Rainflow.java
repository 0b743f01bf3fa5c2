package io.github.bladedyn.core.fatigue;

import io.github.bladedyn.internal.Require;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleConsumer;

/**
 * The rainflow counting of ASTM E1049 §5.4.4, one sample at a time. Ranges are exact, with no bins
 * or threshold, and those that never close count as half cycles. The time is linear in the number
 * of samples, and only the peaks that are still open are kept. It is not thread-safe.
 */
public final class Rainflow implements DoubleConsumer {
  private final CycleSink sink;

  /** The open peaks and troughs. The last is the furthest that the present swing has gone. */
  private double[] open = new double[64];

  private int size;

  /** A counter that hands its cycles to a sink. */
  public Rainflow(CycleSink sink) {
    this.sink = Objects.requireNonNull(sink, "sink");
  }

  /** Takes the next sample. */
  @Override
  public void accept(double value) {
    Require.finite("sample", value);
    if (size > 0 && value == open[size - 1]) {
      return;
    }
    if (size < 2 || (value > open[size - 1]) != (open[size - 1] > open[size - 2])) {
      if (size == open.length) {
        open = Arrays.copyOf(open, 2 * size);
      }
      size++;
    }
    open[size - 1] = value;
    while (size > 2
        && Math.abs(value - open[size - 2]) >= Math.abs(open[size - 2] - open[size - 3])) {
      count(size - 3, size == 3 ? 0.5 : 1);
      if (size == 3) {
        open[0] = open[1];
        size = 2;
      } else {
        size -= 2;
      }
      open[size - 1] = value;
    }
  }

  private void count(int first, double count) {
    sink.accept(
        Math.abs(open[first + 1] - open[first]), (open[first + 1] + open[first]) / 2, count);
  }

  /** Ends the series: counts each range that is still open as half a cycle, and starts afresh. */
  public void finish() {
    for (int i = 0; i + 1 < size; i++) {
      count(i, 0.5);
    }
    size = 0;
  }
}
