package io.github.bladedyn.io.internal.yaml;

import io.github.bladedyn.Units;
import io.github.bladedyn.airfoil.Airfoil;
import io.github.bladedyn.airfoil.Polar;
import io.github.bladedyn.blade.AeroStation;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Texts;
import io.github.bladedyn.io.internal.text.Quantity;
import io.github.bladedyn.io.internal.tree.BlockMapping;
import io.github.bladedyn.io.internal.tree.FlowMapping;
import io.github.bladedyn.io.internal.tree.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads and writes the airfoils and the planform that blends them. */
final class PlanformYaml {
  private PlanformYaml() {}

  static List<AeroStation> read(Node root) {
    return read(root, root.rowsAt("planform"));
  }

  /** The stations of some rows, with the file's airfoils. */
  static List<AeroStation> read(Node root, List<Node> rows) {
    Map<String, Airfoil> airfoils =
        root.find("airfoils").map(all -> all.readEach(AirfoilReader::read)).orElse(Map.of());
    return rows.stream().map(row -> row.blame(() -> station(row, airfoils))).toList();
  }

  private static AeroStation station(Node row, Map<String, Airfoil> airfoils) {
    row.allowing("span", "chord", "twist", "reference_axis", "prebend", "sweep", "airfoil");
    Node blend = row.get("airfoil");
    Map<Airfoil, Double> weights = new HashMap<>();
    for (String name : blend.isScalar() ? List.of(blend.text()) : blend.entries().keySet()) {
      Airfoil airfoil = blend.holding(name).among(airfoils, "airfoils");
      weights.merge(
          airfoil, blend.isScalar() ? 1 : blend.get(name).in(Quantity.NUMBER), Double::sum);
    }
    return AeroStation.of(
            row.get("span").in(Quantity.LENGTH), row.get("chord").in(Quantity.LENGTH), weights)
        .withTwist(row.orZero("twist", Quantity.ANGLE))
        .withReferenceAxis(row.or("reference_axis", Quantity.NUMBER, 0.25))
        .withPrebend(row.orZero("prebend", Quantity.LENGTH))
        .withSweep(row.orZero("sweep", Quantity.LENGTH));
  }

  static void write(List<AeroStation> stations, UniqueKeys<Airfoil> keys, BlockMapping yaml) {
    if (!stations.isEmpty()) {
      BlockMapping planform = yaml.section("planform");
      stations.forEach(station -> planform.item(row(station, keys)));
    }
  }

  static FlowMapping row(AeroStation station, UniqueKeys<Airfoil> keys) {
    FlowMapping blend = new FlowMapping();
    station.airfoils().forEach((airfoil, weight) -> blend.put(keys.of(airfoil), weight, ""));
    return new FlowMapping()
        .put("span", station.span(), "m")
        .put("chord", station.chord(), "m")
        .put("twist", station.twist(), "deg")
        .put("reference_axis", station.referenceAxis(), "")
        .putUnlessZero("prebend", station.prebend(), "m")
        .putUnlessZero("sweep", station.sweep(), "m")
        .put("airfoil", blend);
  }

  /** Defines the airfoils that the rows have named. */
  static void write(UniqueKeys<Airfoil> keys, BlockMapping yaml) {
    if (!keys.isEmpty()) {
      BlockMapping airfoils = yaml.section("airfoils");
      keys.forEach((airfoil, key) -> write(airfoil, airfoils.under(key)));
    }
  }

  private static void write(Airfoil airfoil, BlockMapping yaml) {
    yaml.put("aerodynamic_centre", airfoil.aerodynamicCentre(), "");
    if (!airfoil.warnings().isEmpty()) {
      yaml.put("warnings", FlowMapping.list(airfoil.warnings().stream().map(Texts::quoted)));
    }
    BlockMapping polars = yaml.under("polars");
    for (Polar polar : airfoil.polars()) {
      BlockMapping item = polars.item("reynolds: " + Decimals.full(polar.reynolds()));
      StallYaml.write(polar, item);
      write(polar, item.under("table"));
    }
  }

  static void write(Polar polar, BlockMapping table) {
    table
        .put("columns", "[angle (deg), cl, cd, cm]")
        .list("rows", polar.rows().stream().map(PlanformYaml::row));
  }

  private static String row(Polar.Row row) {
    return FlowMapping.numbers(row.angle() / Units.DEGREE, row.lift(), row.drag(), row.moment());
  }
}
