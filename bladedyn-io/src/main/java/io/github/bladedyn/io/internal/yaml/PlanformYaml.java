package io.github.bladedyn.io.internal.yaml;

import io.github.bladedyn.Units;
import io.github.bladedyn.airfoil.Airfoil;
import io.github.bladedyn.airfoil.Polar;
import io.github.bladedyn.blade.AeroStation;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Texts;
import io.github.bladedyn.io.internal.text.Quantity;
import io.github.bladedyn.io.internal.tree.Node;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads and writes the airfoils and the planform that blends them. */
final class PlanformYaml {
  private PlanformYaml() {}

  static List<AeroStation> read(Node root) {
    Map<String, Airfoil> airfoils = new LinkedHashMap<>();
    root.find("airfoils")
        .ifPresent(
            all ->
                all.entries()
                    .forEach(
                        (name, node) ->
                            airfoils.put(name, node.blame(() -> AirfoilReader.read(name, node)))));
    return root.rowsAt("planform").stream()
        .map(row -> row.blame(() -> station(row, airfoils)))
        .toList();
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
        .withReferenceAxis(
            row.find("reference_axis").map(axis -> axis.in(Quantity.NUMBER)).orElse(0.25))
        .withPrebend(row.orZero("prebend", Quantity.LENGTH))
        .withSweep(row.orZero("sweep", Quantity.LENGTH));
  }

  static String toText(List<AeroStation> stations) {
    if (stations.isEmpty()) {
      return "";
    }
    Keys<Airfoil> keys = new Keys<>(Airfoil::name);
    StringBuilder text = new StringBuilder("\nplanform:\n");
    for (AeroStation station : stations) {
      Flow blend = new Flow();
      station.airfoils().forEach((airfoil, weight) -> blend.put(keys.of(airfoil), weight, ""));
      Flow row =
          new Flow()
              .put("span", station.span(), "m")
              .put("chord", station.chord(), "m")
              .put("twist", station.twist(), "deg")
              .put("reference_axis", station.referenceAxis(), "")
              .putUnlessZero("prebend", station.prebend(), "m")
              .putUnlessZero("sweep", station.sweep(), "m")
              .put("airfoil", blend.toString());
      text.append("  - ").append(row).append('\n');
    }
    text.append("\nairfoils:\n");
    keys.forEach((airfoil, key) -> append(airfoil, key, text));
    return text.toString();
  }

  private static void append(Airfoil airfoil, String key, StringBuilder text) {
    text.append("  " + key + ":\n")
        .append("    aerodynamic_centre: " + Decimals.full(airfoil.aerodynamicCentre()) + "\n");
    if (!airfoil.warnings().isEmpty()) {
      text.append(
          "    warnings: " + Flow.list(airfoil.warnings().stream().map(Texts::quoted)) + "\n");
    }
    text.append("    polars:\n");
    for (Polar polar : airfoil.polars()) {
      text.append("      - reynolds: " + Decimals.full(polar.reynolds()) + "\n")
          .append("        table:\n")
          .append("          columns: [angle (deg), cl, cd, cm]\n")
          .append("          rows:\n");
      for (Polar.Row row : polar.rows()) {
        text.append("            - ")
            .append(
                Flow.list(
                    Stream.of(row.angle() / Units.DEGREE, row.lift(), row.drag(), row.moment())
                        .map(Decimals::full)))
            .append('\n');
      }
    }
  }
}
