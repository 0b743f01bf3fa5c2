package io.github.bladedyn.io.internal.bmodes;

import io.github.bladedyn.Units;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.blade.Station;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.io.export.ExportResult;
import io.github.bladedyn.io.internal.table.DeckStations;
import io.github.bladedyn.io.internal.table.DeckTower;
import io.github.bladedyn.io.internal.text.DeckText;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.section.Principal;
import io.github.bladedyn.section.SectionProperties;
import io.github.bladedyn.section.SectionPropertiesBuilder;
import io.github.bladedyn.support.TowerStructure;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Writes a tower's deck for BModes v3.00. */
public final class BModesTowerWriter {
  /** How much stiffer and lighter than the tower's top section a rigid, massless piece is. */
  private static final double RIGID = 1e4;

  /** A centre that is less than this share of the length above the top is taken to be on it. */
  private static final double LEVEL = 2e-3;

  /** Those that get a node of their own. */
  private static final int MOST_STEPS = 60;

  private BModesTowerWriter() {}

  /** Writes the main file and its table. */
  public static ExportResult write(TowerStructure tower, Path mainFile) {
    List<String> warnings = new ArrayList<>();
    DeckTower deck = DeckTower.of(tower);
    PointMass top = deck.top();
    warnOfLosses(tower, top, warnings);
    double length = deck.beam().length();
    Blade round =
        deck.beam()
            .withStations(deck.beam().stations().stream().map(at -> round(at, length)).toList());
    List<Station> stations = new ArrayList<>(DeckStations.of(round, warnings));
    if (top.axialOffset() > LEVEL * length) {
      Station last = stations.get(stations.size() - 1);
      SectionProperties rigid =
          last.properties().withStiffnessTimes(RIGID).withMassTimes(1 / RIGID);
      stations.add(Station.of(length * (1 + 1e-6), rigid));
      stations.add(Station.of(length + top.axialOffset(), rigid));
      warnings.add(
          "BModes v3.00 cannot raise the top's centre of mass, so the deck's tower goes on for "
              + Decimals.rounded(top.axialOffset(), 4)
              + " m as a rigid, massless piece; the span fractions of its shapes include that");
    } else if (top.axialOffset() != 0) {
      warnings.add(
          "BModes v3.00 has the top's centre of mass level with the top, so its height of "
              + Decimals.rounded(top.axialOffset(), 4)
              + " m is dropped");
    }
    Blade beam =
        Blade.of(stations).withName(round.name()).withHubRadius(Math.max(0, tower.baseHeight()));
    List<TowerStructure.GuyWires> guys = tower.guyWires();
    List<Double> required =
        new ArrayList<>(guys.stream().map(TowerStructure.GuyWires::span).toList());
    List<Station> given = round.stations();
    IntStream.range(1, given.size())
        .filter(i -> given.get(i).span() == given.get(i - 1).span())
        .limit(MOST_STEPS)
        .forEach(i -> required.add(0, given.get(i).span()));
    required.add(length);
    List<Double> nodes = BModesWriter.nodes(beam, required);
    DeckText main =
        BModesWriter.main(
            ModalProblem.of(beam).lowest(20),
            BModesWriter.Beam.TOWER,
            top,
            top.offset().x(),
            nodes,
            mainFile);
    addWires(main, guys, nodes, beam.length());
    return BModesWriter.write(main, stations, mainFile, warnings);
  }

  /** BModes gives both directions the fore-aft values, and needs a GJ and a polar inertia. */
  private static Station round(Station station, double length) {
    SectionProperties given = station.properties();
    double stiffness = given.flapStiffness();
    double polar =
        given.polarInertia() > 0
            ? given.polarInertia()
            : given.massPerLength() * Math.pow(length / RIGID, 2);
    SectionPropertiesBuilder section =
        SectionProperties.builder()
            .massPerLength(given.massPerLength())
            .flapStiffness(stiffness)
            .edgeStiffness(stiffness)
            .torsionStiffness(given.torsionStiffness().orElse(RIGID * stiffness))
            .axialStiffness(given.axialStiffness().orElse(Math.pow(RIGID / length, 2) * stiffness))
            .inertia(Principal.of(polar / 2, polar / 2));
    return Station.of(station.span(), section.build());
  }

  private static void warnOfLosses(TowerStructure tower, PointMass top, List<String> warnings) {
    DeckTower.warnOfLosses(tower, "BModes", warnings);
    List<SectionProperties> sections =
        tower.beam().stations().stream().map(Station::properties).toList();
    if (sections.stream()
        .anyMatch(s -> Math.abs(s.edgeStiffness() / s.flapStiffness() - 1) > 1e-6)) {
      warnings.add(
          "BModes gives a tower its fore-aft stiffness in both directions, so the side-to-side one"
              + " is dropped");
    }
    if (sections.stream().anyMatch(SectionProperties::hasRotaryInertia)) {
      warnings.add(
          "BModes has no rotary inertia in bending, so the sections' inertias only resist twist");
    }
    if (sections.stream()
        .anyMatch(
            s ->
                s.torsionStiffness().isEmpty()
                    || s.axialStiffness().isEmpty()
                    || s.polarInertia() == 0)) {
      warnings.add(
          "the tower lacks GJ, EA or polar inertia; the deck has stand-ins that keep their modes"
              + " far above the others");
    }
    if (top.offset().y() != 0) {
      warnings.add("BModes cannot hold the sideways offset of the top's mass");
    }
    if (tower.baseHeight() < 0) {
      warnings.add(
          "BModes cannot hold a base below the ground, so the deck's heights are from the base");
    }
    warnings.add("BModes has no gravity, so it will find somewhat higher frequencies");
  }

  /** BModes takes count × stiffness × cos² angle, which is twice what such wires give. */
  private static void addWires(
      DeckText text, List<TowerStructure.GuyWires> guys, List<Double> nodes, double length) {
    text.line("\n--------- Tower support ---------")
        .value(guys.isEmpty() ? "0" : "1", "tow_support", "0 for none, 1 for guy wires");
    if (guys.isEmpty()) {
      return;
    }
    text.line("Guy wires")
        .value(guys.size(), "n_attachments", "number of sets")
        .value(each(guys, TowerStructure.GuyWires::count), "n_wires", "wires in each set")
        .value(
            each(guys, wires -> nearest(nodes, wires.span() / length) + 1),
            "node_attach",
            "their nodes, from 1 at the base")
        .value(
            each(guys, wires -> wires.stiffness() / 2),
            "wire_stfness",
            "half of each wire's, as BModes counts it twice (N/m)")
        .value(
            each(guys, wires -> Math.abs(wires.angle()) / Units.DEGREE),
            "th_wire",
            "angle to the ground (deg)");
  }

  private static String each(
      List<TowerStructure.GuyWires> guys, ToDoubleFunction<TowerStructure.GuyWires> value) {
    return String.join(" ", DeckText.row(12, guys.stream().mapToDouble(value).toArray()));
  }

  /** The index of the node, above the base, that is nearest to a fraction of the length. */
  private static int nearest(List<Double> nodes, double fraction) {
    return IntStream.range(1, nodes.size())
        .boxed()
        .min(Comparator.comparingDouble(i -> Math.abs(nodes.get(i) - fraction)))
        .orElseThrow();
  }
}
