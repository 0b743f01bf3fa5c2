package io.github.bladedyn.io.internal.yaml;

import io.github.bladedyn.blade.Layup;
import io.github.bladedyn.blade.LayupStation;
import io.github.bladedyn.io.internal.text.Quantity;
import io.github.bladedyn.io.internal.text.SpanColumn;
import io.github.bladedyn.io.internal.tree.Node;
import io.github.bladedyn.material.Laminate;
import io.github.bladedyn.section.ChordPoint;
import io.github.bladedyn.section.Patch;
import io.github.bladedyn.section.Principal;
import io.github.bladedyn.section.Section;
import io.github.bladedyn.section.Side;
import io.github.bladedyn.section.SolidMember;
import io.github.bladedyn.section.Web;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Reads a layup. What stands beside {@code stations} holds for every station that does not say
 * otherwise, and {@code $name} there is each station's own value of that name.
 */
final class LayupReader {
  private static final List<String> SECTION_KEYS =
      List.of(
          "chord",
          "twist",
          "prebend",
          "sweep",
          "outline",
          "reference_axis",
          "layers",
          "trailing_edge_face",
          "webs",
          "solids",
          "ballast");

  private final Materials materials;
  private final Outlines outlines;

  LayupReader(Node root) {
    materials = new Materials(root.get("materials"));
    outlines = new Outlines(root);
  }

  Layup read(Node given) {
    Node layup =
        given.allowing(Stream.concat(Stream.of("stations"), SECTION_KEYS.stream()).toList());
    Set<String> variables = new LinkedHashSet<>();
    Map<String, Node> shared = new LinkedHashMap<>(layup.entries());
    shared.remove("stations");
    var unused =
        Node.mapping(layup.place(), shared)
            .substituted(
                reference -> {
                  variables.add(reference.text().substring(1));
                  return reference;
                });
    List<String> keys =
        Stream.of(List.of("span"), SECTION_KEYS, variables).flatMap(Collection::stream).toList();

    SpanColumn spans = new SpanColumn();
    List<LayupStation> stations = new ArrayList<>();
    for (Node row : layup.get("stations").rows()) {
      Map<String, Node> merged = new LinkedHashMap<>(row.allowing(keys).entries());
      shared.forEach(
          (key, value) ->
              merged.computeIfAbsent(
                  key,
                  absent ->
                      value.substituted(reference -> row.get(reference.text().substring(1)))));
      Node station = Node.mapping(row.place(), merged);
      double span = spans.next(station.get("span").cell(), station.get("span").in(Quantity.LENGTH));
      stations.add(
          row.blame(
              () ->
                  LayupStation.of(span, section(station))
                      .withTwist(station.orZero("twist", Quantity.ANGLE))
                      .withPrebend(station.orZero("prebend", Quantity.LENGTH))
                      .withSweep(station.orZero("sweep", Quantity.LENGTH))));
    }
    return layup.blame(() -> Layup.of(stations));
  }

  private Section section(Node station) {
    double chord = station.get("chord").positive(Quantity.LENGTH);
    Section.Builder section = Section.builder(outlines.read(station.get("outline")), chord);
    station.ifGiven("reference_axis", axis -> section.referenceAxis(fraction(axis, chord)));
    for (Node layer : station.listAt("layers")) {
      boolean byArc = layer.has("from_arc") || layer.has("to_arc");
      Laminate laminate =
          byArc
              ? materials.laminate(layer, "name", "from_arc", "to_arc")
              : materials.laminate(layer, "name", "side", "from", "to");
      if (laminate.thickness() > 0) {
        section.lay(layer.blame(() -> patch(layer, byArc, chord, laminate)).withName(name(layer)));
      }
    }
    station
        .find("trailing_edge_face")
        .ifPresent(layers -> section.trailingEdgeFace(materials.stack(layers)));
    for (Node web : station.listAt("webs")) {
      boolean slants = web.has("suction_end") || web.has("pressure_end");
      Laminate laminate =
          slants
              ? materials.laminate(web, "name", "suction_end", "pressure_end")
              : materials.laminate(web, "name", "at");
      if (laminate.thickness() > 0) {
        Node suction = web.get(slants ? "suction_end" : "at");
        Node pressure = web.get(slants ? "pressure_end" : "at");
        section.web(
            suction
                .blame(
                    () ->
                        Web.between(fraction(suction, chord), fraction(pressure, chord), laminate))
                .withName(name(web)));
      }
    }
    for (Node solid : station.listAt("solids")) {
      solid.allowing(
          "material", "at", "above", "area", "i_flap", "i_edge", "angle", "torsion_constant");
      if (solid.get("area").nonNegative(Quantity.AREA) > 0) {
        solid.blame(() -> section.solid(solid(solid, chord)));
      }
    }
    for (Node ballast : station.listAt("ballast")) {
      double mass =
          ballast.allowing("mass", "at", "above").get("mass").nonNegative(Quantity.MASS_PER_LENGTH);
      ballast.blame(() -> section.ballast(mass, point(ballast, chord)));
    }
    return section.build();
  }

  private static String name(Node part) {
    return part.find("name").map(Node::text).orElse("");
  }

  private static Patch patch(Node layer, boolean byArc, double chord, Laminate laminate) {
    if (byArc) {
      return Patch.alongArc(
          layer.get("from_arc").in(Quantity.NUMBER),
          layer.get("to_arc").in(Quantity.NUMBER),
          laminate);
    }
    Side side = layer.find("side").map(node -> node.oneOf(Side.class)).orElse(Side.BOTH);
    double from = layer.find("from").map(node -> fraction(node, chord)).orElse(0.0);
    double to = layer.find("to").map(node -> fraction(node, chord)).orElse(1.0);
    return Patch.alongChord(side, from, to, laminate);
  }

  private SolidMember solid(Node node, double chord) {
    SolidMember member =
        SolidMember.of(
            materials.material(node.get("material")),
            point(node, chord),
            node.get("area").in(Quantity.AREA),
            new Principal(
                node.get("i_flap").positive(Quantity.SECOND_MOMENT),
                node.get("i_edge").positive(Quantity.SECOND_MOMENT),
                node.orZero("angle", Quantity.ANGLE)));
    return node.find("torsion_constant")
        .map(constant -> member.withTorsionConstant(constant.in(Quantity.SECOND_MOMENT)))
        .orElse(member);
  }

  private static ChordPoint point(Node node, double chord) {
    return new ChordPoint(
        fraction(node.get("at"), chord),
        node.find("above").map(above -> fraction(above, chord)).orElse(0.0));
  }

  /** A fraction of the chord, which may be given as a length from the leading edge. */
  static double fraction(Node node, double chord) {
    return node.cell().measures(Quantity.LENGTH)
        ? node.in(Quantity.LENGTH) / chord
        : node.in(Quantity.NUMBER);
  }
}
