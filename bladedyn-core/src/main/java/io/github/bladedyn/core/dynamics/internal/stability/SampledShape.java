package io.github.bladedyn.core.dynamics.internal.stability;

import io.github.bladedyn.blade.BeamState;
import io.github.bladedyn.internal.Curve;
import io.github.bladedyn.internal.Spans;
import io.github.bladedyn.internal.math.SmallMatrices;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;

/** The states of a blade at some spans, from its root to its tip. They are linear in between. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record SampledShape(double[] spans, List<BeamState> states) implements Serializable {
  public BeamState at(double span) {
    double on = Spans.onBlade("span", span, spans[spans.length - 1]);
    int inner = Curve.intervalOf(spans, on);
    double outer = (on - spans[inner]) / (spans[inner + 1] - spans[inner]);
    return blend(1 - outer, states.get(inner), outer, states.get(inner + 1));
  }

  /** A weighted sum of this shape and another at the same spans. */
  SampledShape blend(double weight, SampledShape other, double otherWeight) {
    return new SampledShape(
        spans,
        IntStream.range(0, spans.length)
            .mapToObj(i -> blend(weight, states.get(i), otherWeight, other.states.get(i)))
            .toList());
  }

  private static BeamState blend(double first, BeamState a, double second, BeamState b) {
    double[] motion = new double[6];
    double[] loads = new double[6];
    SmallMatrices.add(motion, first, a.motion());
    SmallMatrices.add(motion, second, b.motion());
    SmallMatrices.add(loads, first, a.loads());
    SmallMatrices.add(loads, second, b.loads());
    return BeamState.of(motion, loads);
  }
}
