package io.github.bladedyn.io.internal.yaml;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Texts;
import io.github.bladedyn.io.internal.tree.BlockMapping;
import io.github.bladedyn.io.internal.tree.FlowMapping;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.support.Support;
import io.github.bladedyn.support.Tower;
import io.github.bladedyn.support.TowerStructure;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;

/** Writes the tower's structure, always as a table, and the flow around it. */
final class TowerWriter {
  private TowerWriter() {}

  static void write(Support support, BlockMapping yaml) {
    if (support.tower().filter(Tower::hasPotentialFlow).isPresent()) {
      yaml.put(TowerYaml.FLOW, true);
    }
    support.towerStructure().ifPresent(tower -> structure(tower, yaml.under(TowerYaml.STRUCTURE)));
  }

  /** A file's text for a tower alone. */
  static String alone(TowerStructure tower) {
    BlockMapping yaml = new BlockMapping(2).put("bladedyn", FileKind.VERSION);
    structure(tower, yaml.under(TowerYaml.STRUCTURE));
    return yaml.toString();
  }

  private static void structure(TowerStructure tower, BlockMapping yaml) {
    Blade beam = tower.beam();
    if (!beam.name().isEmpty()) {
      yaml.put("name", Texts.quoted(beam.name()));
    }
    yaml.put("base_height", tower.baseHeight(), "m")
        .put("motion", tower.motion().name().toLowerCase(Locale.ROOT));
    if (!tower.release().equals(Offset.ZERO)) {
      yaml.put(
          "release",
          new FlowMapping().put("x", tower.release().x(), "m").put("y", tower.release().y(), "m"));
    }
    beam.fittings()
        .damping()
        .ifPresent(damping -> yaml.put("damping", YamlWriter.damping(damping)));
    tower
        .springs()
        .ifPresent(
            matrix ->
                yaml.under("springs").list("matrix", Stream.of(matrix).map(TowerWriter::row)));
    yaml.list("shapes", tower.assumedShapes().stream().map(TowerWriter::shape));
    yaml.list("guy_wires", tower.guyWires().stream().map(TowerWriter::guyWires));
    yaml.list("top", tower.top().stream().map(body -> YamlWriter.body(body, new FlowMapping())));
    yaml.list("point_masses", beam.fittings().pointMasses().stream().map(YamlWriter::pointMass));
    YamlWriter.write(beam.stations(), yaml.under("properties"));
  }

  private static FlowMapping shape(TowerStructure.AssumedShape shape) {
    return new FlowMapping()
        .put("direction", shape.sideways() ? "sideways" : "fore_aft")
        .put("coefficients", FlowMapping.list(shape.coefficients().stream().map(Decimals::full)));
  }

  private static String row(double[] springs) {
    return FlowMapping.list(
        Arrays.stream(springs)
            .mapToObj(entry -> Double.isInfinite(entry) ? "rigid" : Decimals.full(entry)));
  }

  private static FlowMapping guyWires(TowerStructure.GuyWires wires) {
    return new FlowMapping()
        .put("span", wires.span(), "m")
        .put("count", wires.count())
        .put("stiffness", wires.stiffness(), "N/m")
        .put("angle", wires.angle(), "deg");
  }
}
