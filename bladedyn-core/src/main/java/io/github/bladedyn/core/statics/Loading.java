package io.github.bladedyn.core.statics;

import io.github.bladedyn.SolutionException;
import io.github.bladedyn.UnstableBladeException;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.core.internal.AppliedLoad;
import io.github.bladedyn.core.internal.CaseLoads;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.math.Wrench;
import io.github.bladedyn.load.LoadCase;
import io.github.bladedyn.rotor.OperatingPoint;
import io.github.bladedyn.twist.DivergenceException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A load case on a blade, with any air loads, as a static solution takes them. */
final class Loading {
  final Blade blade;
  final LoadCase loads;
  final CaseLoads applied;
  private final @Nullable AirLoading air;

  Loading(Blade blade, LoadCase loads) {
    this(blade, loads, null);
  }

  /** The air and centrifugal loads on a blade in operation. */
  static Loading inOperation(AirLoading air) {
    return new Loading(air.problem.blade(), rotation(air.problem.point()), air);
  }

  static LoadCase rotation(OperatingPoint point) {
    return LoadCase.named("").atRotorSpeed(Math.abs(point.rotorSpeed())).atPitch(point.pitch());
  }

  private Loading(Blade blade, LoadCase loads, @Nullable AirLoading air) {
    this.air = air;
    this.blade = blade;
    this.loads = loads;
    applied = new CaseLoads(blade, loads);
  }

  String inCase() {
    return air != null ? " at " + air.problem.point() : applied.inCase();
  }

  boolean hasAir() {
    return air != null;
  }

  /** The failure of a blade that loses its stability under a share of the loads. */
  SolutionException buckling(double share) {
    return air != null && air.feedsBack()
        ? new DivergenceException(air.problem.point(), Math.sqrt(share))
        : new UnstableBladeException(
            "the blade buckles at "
                + Decimals.rounded(100 * share, 3)
                + " % of the loads"
                + inCase());
  }

  /** Some loads at the Gauss points, and with them any that the air makes on the moved blade. */
  IntFunction<Wrench> withAir(
      IntFunction<Wrench> others,
      CollocationMesh mesh,
      IntFunction<SectionMotion> atNode,
      @Nullable DeflectedShape near) {
    if (air == null) {
      return others;
    }
    Wrench[] ofAir = air.along(mesh, atNode, near);
    return point -> others.apply(point).plus(ofAir[point]);
  }

  /** The spans at which a load acts, starts or ends. */
  double[] breaks() {
    return DoubleStream.concat(
            applied.breaks(),
            air == null
                ? DoubleStream.empty()
                : Arrays.stream(air.nodes.spans()).map(applied::onBlade))
        .toArray();
  }

  /** The concentrated load at each node of a mesh. */
  AppliedLoad[] atNodes(CollocationMesh mesh) {
    Map<Integer, List<AppliedLoad>> byNode = new HashMap<>();
    for (CaseLoads.Concentrated one : applied.concentrated()) {
      byNode.computeIfAbsent(mesh.nodeNear(one.span()), node -> new ArrayList<>()).add(one.load());
    }
    AppliedLoad[] parts = new AppliedLoad[mesh.size() + 1];
    Arrays.setAll(parts, node -> AppliedLoad.sum(byNode.getOrDefault(node, List.of())));
    return parts;
  }
}
