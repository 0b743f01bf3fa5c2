package io.github.bladedyn.io.internal.yaml;

import io.github.bladedyn.airfoil.Airfoil;
import io.github.bladedyn.airfoil.ApproximatePolar;
import io.github.bladedyn.airfoil.Polar;
import io.github.bladedyn.airfoil.PolarExtension;
import io.github.bladedyn.io.internal.airfoil.PolarFiles;
import io.github.bladedyn.io.internal.text.Quantity;
import io.github.bladedyn.io.internal.text.TextFile;
import io.github.bladedyn.io.internal.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads one airfoil: its polars from tables, files or a few parameters, and how to extend them. */
final class AirfoilReader {
  private AirfoilReader() {}

  static Airfoil read(String name, Node node) {
    node.allowing(
        "aerodynamic_centre",
        "polars",
        "file",
        "profile",
        "approximate",
        "extend",
        "warnings",
        StallYaml.KEY);
    if (Stream.of("polars", "file", "approximate").filter(node::has).count() != 1) {
      throw node.error("needs one of 'polars', 'file' and 'approximate'");
    }
    Airfoil airfoil =
        node.has("polars")
            ? ofPolars(name, node)
            : node.has("file")
                ? withConstants(inFile(node).withName(name), node)
                : withConstants(
                    node.read("approximate", values -> approximate(name, values)).orElseThrow(),
                    node);

    Airfoil placed =
        airfoil
            .plusWarnings(node.listAt("warnings").stream().map(Node::text).toList())
            .withAerodynamicCentre(node.or("aerodynamic_centre", Quantity.NUMBER, 0.25));
    return node.read("extend", how -> extension(how).apply(placed)).orElse(placed);
  }

  private static Airfoil inFile(Node node) {
    return inFile(node, node.get("file").open());
  }

  private static Airfoil inFile(Node node, TextFile file) {
    if (!node.has("profile")) {
      return PolarFiles.read(file);
    }
    List<Airfoil> all = PolarFiles.readAll(file);
    return all.get(node.get("profile").cell().integer(1, all.size()) - 1);
  }

  private static Airfoil withConstants(Airfoil airfoil, Node node) {
    return airfoil.withPolars(
        airfoil.polars().stream().map(polar -> StallYaml.addTo(polar, node)).toList());
  }

  /** A polar's own constants prevail over its airfoil's, and those over its file's. */
  private static Airfoil ofPolars(String name, Node airfoil) {
    List<Node> items = airfoil.get("polars").items();
    List<Polar> polars = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (Node item : items) {
      if (item.has("file")) {
        TextFile file =
            item.allowing("file", "profile", "reynolds", StallYaml.KEY).get("file").open();
        Airfoil part = inFile(item, file);
        warnings.addAll(part.warnings());
        if (items.size() > 1
            && part.polars().size() == 1
            && !item.has("reynolds")
            && PolarFiles.mayLackReynolds(file, part.polars().get(0))) {
          throw item.error("needs 'reynolds', as none was found in its file");
        }
        for (Polar polar : part.polars()) {
          double reynolds =
              item.find("reynolds")
                  .map(number -> number.cell().positive())
                  .orElse(polar.reynolds());
          Polar numbered =
              Polar.of(reynolds, polar.rows()).withUnsteadyConstants(polar.unsteadyConstants());
          polars.add(StallYaml.addTo(StallYaml.addTo(numbered, airfoil), item));
        }
      } else {
        polars.add(StallYaml.addTo(StallYaml.addTo(item.blame(() -> polar(item)), airfoil), item));
      }
    }
    return Airfoil.of(name, polars).plusWarnings(warnings);
  }

  private static Polar polar(Node node) {
    List<Polar.Row> rows = rows(node.allowing("reynolds", "table", StallYaml.KEY).get("table"));
    return Polar.of(node.get("reynolds").number(), rows);
  }

  /** The rows of a table of coefficients. */
  static List<Polar.Row> rows(Node table) {
    List<Polar.Row> rows = new ArrayList<>();
    for (Node row : table.rows()) {
      row.allowing("angle", "cl", "cd", "cm");
      rows.add(
          row.blame(
              () ->
                  new Polar.Row(
                      row.get("angle").in(Quantity.ANGLE),
                      row.get("cl").number(),
                      row.get("cd").number(),
                      row.get("cm").number())));
    }
    return rows;
  }

  private static Airfoil approximate(String name, Node node) {
    node.allowing(
        "max_lift", "min_drag", "zero_lift_angle", "lift_slope", "moment", "aspect_ratio");
    ApproximatePolar polar =
        ApproximatePolar.of(node.get("max_lift").number(), node.get("min_drag").number())
            .withZeroLiftAngle(node.orZero("zero_lift_angle", Quantity.ANGLE))
            .withMoment(node.orZero("moment", Quantity.NUMBER));
    if (node.has("lift_slope")) {
      polar = polar.withLiftSlope(node.get("lift_slope").number());
    }
    if (node.has("aspect_ratio")) {
      polar = polar.withAspectRatio(node.get("aspect_ratio").number());
    }
    return polar.toAirfoil(name);
  }

  private static PolarExtension extension(Node node) {
    if (node.isScalar()) {
      throw node.error(
          "needs a method and its values, such as {method: viterna, aspect_ratio: 17}");
    }
    return switch (node.get("method").oneOf("flat-plate", "table", "viterna", "viterna-tangler")) {
      case "flat-plate" -> {
        node.allowing("method");
        yield PolarExtension.flatPlate();
      }
      case "table" ->
          PolarExtension.table(inFile(node.allowing("method", "file", "profile")).polars().get(0));
      case "viterna" ->
          PolarExtension.viterna(
              node.allowing("method", "aspect_ratio").get("aspect_ratio").number());
      default ->
          PolarExtension.viternaTangler(
              node.allowing("method", "aspect_ratio", "thickness").get("aspect_ratio").number(),
              node.get("thickness").in(Quantity.NUMBER));
    };
  }
}
