package io.github.bladedyn.core.dynamics.internal.stability;

import io.github.bladedyn.internal.Spans;
import io.github.bladedyn.modal.ModeType;
import java.io.Serializable;
import java.util.Map;

/**
 * The shape of a damped mode, with a modal mass of 1 kg·m².
 *
 * @param shares of its kinetic energy in each kind of motion
 * @param nodes the spans of the aerodynamic nodes
 * @param airDamping the fraction of critical damping that the air gives at each, per length
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record ComplexShape(
    SampledShape real,
    SampledShape imaginary,
    Map<ModeType, Double> shares,
    double[] nodes,
    double[] airDamping)
    implements Serializable {
  /** That damping at a span: linear between the nodes, and zero off the planform. */
  public double airDampingAt(double span) {
    double on = Spans.onBlade("span", span, real.spans()[real.spans().length - 1]);
    return Spans.amongNodes(nodes, on, node -> airDamping[node]);
  }
}
