package io.github.bladedyn.core.calibration;

import io.github.bladedyn.bench.Unknown;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.Station;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.section.Principal;
import io.github.bladedyn.section.SectionProperties;
import io.github.bladedyn.section.SectionPropertiesBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** Applies factors and shifts to the sections of a blade, with a step at each end of a zone. */
final class Zones {
  /** An end this near a station, in blade lengths, is at that station. */
  private static final double SAME = 1e-7;

  private Zones() {}

  static Blade adjusted(Blade blade, Map<Unknown, Double> changes) {
    if (changes.isEmpty()) {
      return blade;
    }
    double[] ends =
        changes.keySet().stream()
            .flatMapToDouble(zone -> DoubleStream.of(zone.from(), zone.to()))
            .sorted()
            .toArray();
    double apart = SAME * blade.length();
    List<Station> stations = new ArrayList<>();
    for (int i = 1; i < blade.stations().size(); i++) {
      Station inner = blade.stations().get(i - 1);
      Station outer = blade.stations().get(i);
      Station start = inner;
      for (double end : ends) {
        if (end > start.span() + apart && end < outer.span() - apart) {
          Station cut =
              inner
                  .interpolate(outer, (end - inner.span()) / (outer.span() - inner.span()))
                  .withSpan(end);
          addPiece(stations, start, cut, changes);
          start = cut;
        }
      }
      if (outer.span() > start.span()) {
        addPiece(stations, start, outer, changes);
      }
    }
    return blade.withStations(stations);
  }

  private static void addPiece(
      List<Station> stations, Station inner, Station outer, Map<Unknown, Double> changes) {
    double middle = (inner.span() + outer.span()) / 2;
    for (Station end : List.of(inner, outer)) {
      SectionProperties section = end.properties();
      for (Map.Entry<Unknown, Double> change : changes.entrySet()) {
        Unknown zone = change.getKey();
        section =
            middle > zone.from() && middle < zone.to()
                ? changed(section, zone.kind(), change.getValue())
                : section;
      }
      Station station = end.withProperties(section);
      if (stations.isEmpty() || !station.equals(stations.get(stations.size() - 1))) {
        stations.add(station);
      }
    }
  }

  private static SectionProperties changed(
      SectionProperties section, Unknown.Kind kind, double value) {
    SectionPropertiesBuilder builder = section.toBuilder();
    return (switch (kind) {
          case MASS -> builder.massPerLength(value * section.massPerLength());
          case EI -> builder.bendingStiffness(scaled(section.bendingStiffness(), value, value));
          case EI_FLAP -> builder.bendingStiffness(scaled(section.bendingStiffness(), value, 1));
          case EI_EDGE -> builder.bendingStiffness(scaled(section.bendingStiffness(), 1, value));
          case GJ -> builder.torsionStiffness(value * section.torsionStiffness().orElseThrow());
          case INERTIA -> builder.inertia(scaled(section.inertia(), value, value));
          default -> builder.shearCentre(section.shearCentre().plus(new Offset(0, value)));
        })
        .build();
  }

  /** In the section's own axes, since the principal axes of a round root may point anywhere. */
  private static Principal scaled(Principal moments, double flap, double edge) {
    return flap == edge
        ? moments.times(flap)
        : Principal.ofMoments(
            flap * moments.xx(), edge * moments.yy(), Math.sqrt(flap * edge) * moments.xy());
  }
}
