package io.github.bladedyn.io.internal.yaml;

import io.github.bladedyn.Units;
import io.github.bladedyn.io.internal.text.Quantity;
import io.github.bladedyn.io.internal.tree.Node;
import io.github.bladedyn.load.Atmosphere;
import io.github.bladedyn.load.BladeVector;
import io.github.bladedyn.load.Cable;
import io.github.bladedyn.load.LineLoad;
import io.github.bladedyn.load.Load;
import io.github.bladedyn.load.LoadCase;
import io.github.bladedyn.load.ParkedWind;
import io.github.bladedyn.load.PointLoad;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Reads one entry of {@code load_cases}, in a blade file or a bench test. */
record LoadCaseReader(PlaceReader places) {
  static final List<String> KEYS =
      List.of("points", "distributed", "cables", "gravity", "wind", "rotor_speed", "pitch");

  private static final List<String> FORCES = List.of("flap_force", "edge_force", "axial_force");
  private static final List<String> COMPONENTS =
      Stream.concat(FORCES.stream(), Stream.of("flap_moment", "edge_moment", "torque")).toList();

  /** The case, at a given pitch unless it has its own. The caller checks its keys. */
  LoadCase read(String name, Node node, double pitch) {
    LoadCase loads =
        LoadCase.named(name)
            .atRotorSpeed(node.nonNegativeOrZero("rotor_speed", Quantity.ROTOR_SPEED))
            .atPitch(node.find("pitch").map(own -> own.angle(180)).orElse(pitch))
            .withGravity(
                node.find("gravity").map(LoadCaseReader::gravity).orElse(BladeVector.ZERO));
    for (Node row : node.rowsAt("points")) {
      double span = places.span(row.get("span"));
      loads =
          loads.plus(
              new PointLoad(
                  span,
                  load(
                      checked(row, "span"),
                      span,
                      key ->
                          row.orZero(
                              key, FORCES.contains(key) ? Quantity.FORCE : Quantity.MOMENT))));
    }
    for (Node row : node.rowsAt("distributed")) {
      loads = loads.plus(lineLoad(checked(row, "from", "to")));
    }
    for (Node row : node.rowsAt("cables")) {
      double span = places.span(row.allowing("span", "at", "anchor", "tension").get("span"));
      loads =
          loads.plus(
              new Cable(
                  span,
                  places.point(row, span),
                  vector(row.get("anchor"), Quantity.LENGTH),
                  row.get("tension").nonNegative(Quantity.FORCE)));
    }
    return node.find("wind").map(LoadCaseReader::wind).map(loads::withWind).orElse(loads);
  }

  private static Node checked(Node row, String... own) {
    row.allowing(
        Stream.of(List.of(own), COMPONENTS, List.of("at", "follower"))
            .flatMap(List::stream)
            .toList());
    if (COMPONENTS.stream().noneMatch(row::has)) {
      throw row.error("needs one of " + String.join(", ", COMPONENTS));
    }
    return row;
  }

  private Load load(Node row, double span, ToDoubleFunction<String> value) {
    Load load =
        Load.none()
            .withFlapForce(value.applyAsDouble("flap_force"))
            .withEdgeForce(value.applyAsDouble("edge_force"))
            .withAxialForce(value.applyAsDouble("axial_force"))
            .withFlapMoment(value.applyAsDouble("flap_moment"))
            .withEdgeMoment(value.applyAsDouble("edge_moment"))
            .withTorque(value.applyAsDouble("torque"))
            .at(places.point(row, span));
    return follows(row) ? load.following() : load;
  }

  private static boolean follows(Node row) {
    return row.find("follower")
        .filter(node -> node.oneOf("true", "false").equals("true"))
        .isPresent();
  }

  private LineLoad lineLoad(Node row) {
    PlaceReader.Range range = places.range(row);
    return new LineLoad(
        range.from(),
        range.to(),
        load(row, range.from(), key -> perLength(row, key, 0, range)),
        load(row, range.to(), key -> perLength(row, key, 1, range)));
  }

  /** From a value per length, a pair of them for the two ends, or a total that is spread evenly. */
  private double perLength(Node row, String key, int end, PlaceReader.Range range) {
    if (!row.has(key)) {
      return 0;
    }
    Node node = row.get(key);
    Quantity total = FORCES.contains(key) ? Quantity.FORCE : Quantity.MOMENT;
    Quantity spread = FORCES.contains(key) ? Quantity.FORCE_PER_LENGTH : Quantity.MOMENT_PER_LENGTH;
    if (!node.isList()) {
      return node.cell().measures(total)
          ? node.in(total) / places.lengthOf(range)
          : node.in(spread);
    }
    if (node.items().size() != 2) {
      throw node.error("must be one value, or two for the ends of the load");
    }
    return node.items().get(end).in(spread);
  }

  private static BladeVector gravity(Node node) {
    if (!node.isScalar()) {
      return vector(node, Quantity.ACCELERATION);
    }
    double g = Units.STANDARD_GRAVITY;
    return switch (node.oneOf(
        "toward suction side",
        "toward pressure side",
        "toward trailing edge",
        "toward leading edge",
        "toward tip",
        "toward root")) {
      case "toward suction side" -> BladeVector.flapwise(g);
      case "toward pressure side" -> BladeVector.flapwise(-g);
      case "toward trailing edge" -> BladeVector.edgewise(g);
      case "toward leading edge" -> BladeVector.edgewise(-g);
      case "toward tip" -> BladeVector.spanwise(g);
      default -> BladeVector.spanwise(-g);
    };
  }

  private static BladeVector vector(Node node, Quantity quantity) {
    node.allowing("flap", "edge", "axial");
    return new BladeVector(
        node.orZero("flap", quantity),
        node.orZero("edge", quantity),
        node.orZero("axial", quantity));
  }

  static ParkedWind wind(Node node) {
    Node speed = node.allowing("speed", "drag_coefficient", "air_density").get("speed");
    double drag = node.get("drag_coefficient").positive(Quantity.NUMBER);
    return new ParkedWind(
        speed.isScalar()
            ? BladeVector.flapwise(speed.in(Quantity.SPEED))
            : vector(speed, Quantity.SPEED),
        drag,
        node.find("air_density")
            .map(density -> density.positive(Quantity.DENSITY))
            .orElse(Atmosphere.standard().density()));
  }
}
