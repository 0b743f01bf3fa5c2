package io.github.bladedyn.core.sizing;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.design.DesignLoad;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.load.Load;
import io.github.bladedyn.load.LoadCase;
import io.github.bladedyn.load.PointLoad;

/** The tip's flapwise deflection under one load, by virtual work with the whole 6×6 compliance. */
final class TipDeflection {
  private final DesignLoad load;
  private final Work work;

  TipDeflection(Blade rigid, SpanLoads loads, Quadrature quadrature) {
    load = loads.load;
    SpanLoads unit =
        SpanLoads.on(
            rigid,
            DesignLoad.of(
                LoadCase.named("")
                    .plus(new PointLoad(rigid.length(), Load.none().withFlapForce(1)))));
    work =
        new Work(
            quadrature,
            span -> new Work.Fields(unit.sixAt(span), loads.sixAt(span), new double[6]));
  }

  String loadName() {
    return load.name();
  }

  double of(Schedule schedule) {
    return work.of(schedule);
  }

  Goal goal() {
    double limit = load.tipLimit().orElseThrow();
    return new Goal(
        "tip deflection of " + Decimals.brief(limit) + " m under " + load,
        schedule -> Math.abs(of(schedule)) / limit - 1 + Goal.GUARD,
        schedule -> "the tip still moves " + Decimals.rounded(Math.abs(of(schedule)), 3) + " m");
  }
}
