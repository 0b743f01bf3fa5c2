package io.github.bladedyn.io.internal.windio;

import io.github.bladedyn.airfoil.Airfoil;
import io.github.bladedyn.airfoil.Polar;
import io.github.bladedyn.airfoil.UnsteadyConstant;
import io.github.bladedyn.blade.AeroStation;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.internal.Curve;
import io.github.bladedyn.internal.Texts;
import io.github.bladedyn.io.internal.airfoil.StallConstants;
import io.github.bladedyn.io.internal.ledger.ReadingLog;
import io.github.bladedyn.io.internal.tree.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the polars of a blade's airfoils, and blends them along it. */
final class PolarReader {
  private static final Map<UnsteadyConstant, String> CONSTANTS =
      Map.of(
          UnsteadyConstant.A1, "A1",
          UnsteadyConstant.A2, "A2",
          UnsteadyConstant.B1, "b1",
          UnsteadyConstant.B2, "b2",
          UnsteadyConstant.PRESSURE_LAG, "T_p",
          UnsteadyConstant.SEPARATION_LAG, "T_f0",
          UnsteadyConstant.ZERO_LIFT_ANGLE, "aoa0",
          UnsteadyConstant.ZERO_LIFT_DRAG, "cd0",
          UnsteadyConstant.CUTOUT, "UACutout");

  private final Version version;
  private final ReadingLog log;
  private final Map<List<Object>, Airfoil> read = new HashMap<>();

  PolarReader(Version version, ReadingLog log) {
    this.version = version;
    this.log = log;
  }

  /** A station at each point of the chord's grid; none unless every airfoil has a polar. */
  List<AeroStation> stations(OuterShape shape, AirfoilFamily family) {
    List<String> bare =
        family.members().stream()
            .map(AirfoilFamily.Member::airfoil)
            .filter(airfoil -> airfoil.path("polars").isEmpty())
            .map(ArcPositions::nameOf)
            .distinct()
            .toList();
    if (!bare.isEmpty()) {
      if (family.members().stream()
          .anyMatch(member -> member.airfoil().path("polars").isPresent())) {
        log.warn(
            "no polars are read, as " + String.join(", ", bare) + " has none", Topic.AIR_LOADS);
      }
      return List.of();
    }
    List<AeroStation> stations = new ArrayList<>();
    ReferenceAxis axis = shape.axis;
    for (double place : shape.grid()) {
      Map<Airfoil, Double> weights = new HashMap<>();
      family.sharesAt(place).forEach(share -> add(share.member(), share.weight(), weights));
      stations.add(
          shape.node.blame(
              () ->
                  AeroStation.of(axis.span(place), shape.chord(place), weights)
                      .withTwist(axis.twist().at(place))
                      .withReferenceAxis(shape.referenceAxis(place))
                      .withPrebend(axis.x().at(place))
                      .withSweep(axis.y().at(place))));
    }
    return stations;
  }

  /** Adds the configurations that the blade asks for, or else the airfoil's first. */
  private void add(AirfoilFamily.Member member, double share, Map<Airfoil, Double> weights) {
    Node airfoil = member.airfoil();
    Node asked = version == Version.V1 ? null : member.use().path("configuration").orElse(null);
    if (asked == null) {
      weights.merge(
          airfoil(airfoil, configurationOf(airfoil.get("polars").items().get(0))),
          share,
          Double::sum);
      return;
    }
    int count = asked.items().size();
    double[] parts =
        count == 1 ? new double[] {1} : Distribution.column(member.use().get("weight"), count);
    double sum = Arrays.stream(parts).sum();
    if (Math.abs(sum - 1) > 0.01 || Arrays.stream(parts).anyMatch(part -> part < 0)) {
      throw member.use().get("weight").error("must be shares that sum to 1");
    }
    for (int i = 0; i < count; i++) {
      if (parts[i] > 0) {
        weights.merge(
            airfoil(airfoil, match(airfoil, asked.items().get(i))),
            share * parts[i] / sum,
            Double::sum);
      }
    }
  }

  private static String configurationOf(Node polar) {
    return polar.path("configuration").map(Node::text).orElse("default");
  }

  private static List<String> configurations(Node airfoil) {
    return airfoil.get("polars").items().stream()
        .map(PolarReader::configurationOf)
        .distinct()
        .toList();
  }

  private static String match(Node airfoil, Node asked) {
    List<String> known = configurations(airfoil);
    return known.stream()
        .filter(asked.text()::equalsIgnoreCase)
        .findFirst()
        .or(
            () ->
                asked.text().equalsIgnoreCase("default")
                    ? Optional.of(known.get(0))
                    : Optional.empty())
        .orElseThrow(
            () ->
                asked.error(
                    asked.cell().shown()
                        + " is not a configuration of "
                        + ArcPositions.nameOf(airfoil)
                        + ", which has "
                        + Texts.oneLine(known.toString())));
  }

  private Airfoil airfoil(Node airfoil, String configuration) {
    return read.computeIfAbsent(
        List.of(airfoil, configuration),
        key -> {
          List<Polar> polars =
              airfoil.get("polars").items().stream()
                  .filter(polar -> configurationOf(polar).equals(configuration))
                  .flatMap(
                      polar ->
                          version == Version.V1
                              ? Stream.of(polar)
                              : polar.get("re_sets").items().stream())
                  .map(this::polar)
                  .toList();
          String name =
              airfoil.get("name").text()
                  + (configurations(airfoil).size() > 1 ? " (" + configuration + ")" : "");
          return airfoil.blame(
              () ->
                  Airfoil.of(name, polars)
                      .withAerodynamicCentre(
                          airfoil.path("aerodynamic_center").map(Node::number).orElse(0.25)));
        });
  }

  /** The three coefficients have a grid each, and are joined on all of their angles. */
  private Polar polar(Node set) {
    NavigableSet<Double> angles = new TreeSet<>();
    List<Curve> curves = new ArrayList<>();
    for (String key :
        version == Version.V1 ? List.of("c_l", "c_d", "c_m") : List.of("cl", "cd", "cm")) {
      Node table = set.get(key);
      double[] grid =
          Arrays.stream(table.get("grid").numbers())
              .map(angle -> angle * version.angle + 0.0)
              .toArray();
      if (grid.length == 0
          || IntStream.range(1, grid.length).anyMatch(i -> grid[i] < grid[i - 1])) {
        throw table.get("grid").error("must hold rising angles of attack");
      }
      Arrays.stream(grid).forEach(angles::add);
      curves.add(Curve.linear(grid, Distribution.column(table.get("values"), grid.length)));
    }
    return set.blame(
        () ->
            Polar.of(
                    set.get("re").cell().positive(),
                    angles.stream()
                        .map(
                            angle ->
                                new Polar.Row(
                                    angle,
                                    curves.get(0).at(angle),
                                    curves.get(1).at(angle),
                                    curves.get(2).at(angle)))
                        .toList())
                .withUnsteadyConstants(constants(set)));
  }

  private Map<UnsteadyConstant, Double> constants(Node set) {
    return StallConstants.read(
        version == Version.V1 ? Map.of() : CONSTANTS,
        key ->
            set.path(key).map(Node::place).filter(cell -> !cell.text().equalsIgnoreCase("default")),
        text -> log.warn(text, Topic.MOTION));
  }
}
