package io.github.bladedyn.rotor.internal;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.airfoil.Airfoil;
import io.github.bladedyn.airfoil.Polar;
import io.github.bladedyn.airfoil.UnsteadyConstant;
import io.github.bladedyn.blade.AeroStation;
import io.github.bladedyn.blade.BladeVariant;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.internal.Spans;
import io.github.bladedyn.internal.Texts;
import io.github.bladedyn.rotor.BladeElement;
import io.github.bladedyn.rotor.NodeSpacing;
import io.github.bladedyn.rotor.Rotor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/** Puts a share of a spoiler's increments on part of a rotor's span. */
public record SpoilerSpan(Polar increments, double effectiveness) {
  /** A rotor with a spoiler at each tip, which is out or stowed. */
  public static Rotor on(Rotor rotor, BladeVariant.TipSpoiler spoiler, boolean out) {
    return new SpoilerSpan(spoiler.increments(), spoiler.effectiveness())
        .atTip(rotor, spoiler.length(), out);
  }

  /** A rotor with it over a length (m) at each tip. Stowed or out, the rotor has the same nodes. */
  public Rotor atTip(Rotor rotor, double length, boolean out) {
    double first = rotor.stations().get(0).span();
    Require.between("length of the spoiler", length, 0, rotor.bladeLength() - first);
    double from = Math.max(first, rotor.bladeLength() - length);
    return from == rotor.bladeLength() ? rotor : between(rotor, from, rotor.bladeLength(), out);
  }

  /** The same between two spans, m. Each of its ends is a step. */
  public Rotor between(Rotor rotor, double from, double to, boolean out) {
    Spans.requireRange("spoiler", from, to);
    Require.between(
        "start of a spoiler", from, rotor.stations().get(0).span(), rotor.bladeLength());
    Require.between("end of a spoiler", to, from, rotor.bladeLength());
    List<AeroStation> nodes =
        new ArrayList<>(rotor.elements().stream().map(BladeElement::station).toList());
    DoubleStream.of(from, to)
        .filter(end -> nodes.stream().noneMatch(node -> node.span() == end))
        .forEach(end -> nodes.add(rotor.at(end)));
    nodes.sort(Comparator.comparingDouble(AeroStation::span));
    Map<Airfoil, Airfoil> deployed = new HashMap<>();
    List<AeroStation> stations = new ArrayList<>();
    for (int i = 0; i < nodes.size(); i++) {
      AeroStation node = nodes.get(i);
      boolean endsPiece = i > 0 && nodes.get(i - 1).span() < node.span();
      boolean startsPiece = i + 1 < nodes.size() && nodes.get(i + 1).span() > node.span();
      boolean inboard = node.span() > from && node.span() <= to;
      boolean outboard = node.span() >= from && node.span() < to;
      Function<Boolean, AeroStation> side =
          open ->
              open && out
                  ? node.withAirfoils(old -> deployed.computeIfAbsent(old, this::on))
                  : node;
      if (endsPiece) {
        stations.add(side.apply(inboard));
      }
      if (startsPiece && (!endsPiece || outboard != inboard)) {
        stations.add(side.apply(outboard));
      }
    }
    return rotor.withStations(stations).withNodeSpacing(NodeSpacing.STATIONS);
  }

  private Airfoil on(Airfoil airfoil) {
    return PolarTables.changed(airfoil, polar -> on(polar, airfoil.name()))
        .withName(airfoil.name() + " with the spoiler's increments");
  }

  private Polar on(Polar polar, String name) {
    double[] shared =
        DoubleStream.concat(PolarTables.angles(polar), PolarTables.angles(increments))
            .filter(angle -> polar.covers(angle) && increments.covers(angle))
            .distinct()
            .toArray();
    if (shared.length < 2) {
      throw new InvalidInputException(
          "increments of the spoiler", "share no range of angles with " + Texts.quoted(name));
    }
    // The lags stay, but the line of attached lift is no longer the airfoil's own.
    Map<UnsteadyConstant, Double> lags = new HashMap<>(polar.unsteadyConstants());
    lags.remove(UnsteadyConstant.LIFT_SLOPE);
    lags.remove(UnsteadyConstant.ZERO_LIFT_ANGLE);
    lags.remove(UnsteadyConstant.ZERO_LIFT_DRAG);
    return PolarTables.at(
            polar,
            Arrays.stream(shared),
            angle -> polar.at(angle).plus(effectiveness, increments.at(angle)))
        .withUnsteadyConstants(lags);
  }
}
