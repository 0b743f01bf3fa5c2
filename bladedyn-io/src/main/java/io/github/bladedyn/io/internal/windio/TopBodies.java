package io.github.bladedyn.io.internal.windio;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.math.Matrix3;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.io.internal.ledger.ReadingLog;
import io.github.bladedyn.io.internal.table.Towers;
import io.github.bladedyn.io.internal.tree.Node;
import io.github.bladedyn.support.TowerStructure;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Reads the yaw system, nacelle and hub as bodies on a tower. Files write 0 for a mass that they do
 * not know. An inertia is the tensor's xx, yy, zz, xy, xz and yz, about the body's centre.
 */
record TopBodies(Node root, BladeDescription turbine, ReadingLog log) {
  private static final String YAW = "components.yaw.elastic_properties.";
  private static final String HUB = "components.hub.elastic_properties";
  private static final String DRIVETRAIN = "components.drivetrain.elastic_properties.";

  /** Version 1 has the nacelle in either of two places. */
  private static final String NACELLE = "components.nacelle.elastic_properties_mb.";

  private static final String SYSTEM = "components.nacelle.drivetrain.elastic_properties_mb.";

  /** Heights that differ by less than this share of the hub's are only rounded. */
  private static final double ROUNDING = 0.005;

  TowerStructure on(TowerStructure bare) {
    Optional<PointMass> yaw =
        mass(YAW + "mass", NACELLE + "yaw_mass", SYSTEM + "yaw_mass")
            .map(mass -> body(mass, place(YAW + "location"), YAW + "inertia"));
    Optional<PointMass> nacelle =
        mass(DRIVETRAIN + "mass", NACELLE + "above_yaw_mass", SYSTEM + "system_mass")
            .map(
                mass ->
                    body(
                        mass,
                        place(
                            DRIVETRAIN + "location",
                            NACELLE + "center_mass",
                            SYSTEM + "system_center_mass"),
                        DRIVETRAIN + "inertia",
                        NACELLE + "inertia",
                        SYSTEM + "system_inertia"));
    double rise = rise(bare);
    Optional<PointMass> hub =
        mass(HUB + ".mass", HUB + "_mb.system_mass").map(mass -> hub(mass, rise));
    if (nacelle.isEmpty() || hub.isEmpty()) {
      log.warn(
          "the file gives no mass for the "
              + (nacelle.isPresent() ? "hub" : hub.isPresent() ? "nacelle" : "nacelle or the hub")
              + ", so the tower's frequencies are too high; export it to YAML, and add that under"
              + " 'top'",
          Topic.TOWER);
    }
    TowerStructure tower = bare;
    for (PointMass body : Stream.of(yaw, nacelle, hub).flatMap(Optional::stream).toList()) {
      tower = tower.plusOnTop(body);
    }
    return tower;
  }

  private Optional<Double> mass(String... paths) {
    return root.first(paths).map(node -> node.cell().nonNegative()).filter(mass -> mass > 0);
  }

  private Vector3 place(String... paths) {
    return root.first(paths)
        .map(node -> Vector3.of(Distribution.column(node, 3)))
        .orElse(Vector3.ZERO);
  }

  private Matrix3 tensor(String... paths) {
    double[] six =
        root.first(paths)
            .map(node -> Distribution.column(node, node.items().size() == 3 ? 3 : 6))
            .map(own -> Arrays.copyOf(own, 6))
            .orElse(new double[6]);
    return new Matrix3(six[0], six[3], six[4], six[3], six[1], six[5], six[4], six[5], six[2]);
  }

  private PointMass body(double mass, Vector3 centre, String... inertia) {
    Matrix3 tensor = tensor(inertia);
    PointMass point = Towers.body(mass, centre, Matrix3.ZERO);
    try {
      return point.withInertia(tensor.toArray());
    } catch (InvalidInputException impossible) {
      log.warn(
          root.first(inertia).orElseThrow().place(),
          "no body has this inertia, so it is left out",
          Topic.TOWER);
      return point;
    }
  }

  /** Its axes lie along the shaft, and its inertia about that is the driveline's. */
  private PointMass hub(double mass, double rise) {
    Matrix3 tilt = Matrix3.about(new Vector3(0, 1, 0), turbine.tilt());
    Matrix3 own =
        Matrix3.of(
            body(mass, Vector3.ZERO, HUB + ".inertia", HUB + "_mb.system_inertia").inertia(), 0, 0);
    return Towers.body(
        mass,
        new Vector3(turbine.support().overhang(), 0, rise)
            .plus(tilt.times(place(HUB + ".location"))),
        Towers.acrossShaft(tilt.turn(own), turbine.tilt()));
  }

  /** From the tower's top to the apex, m. */
  private double rise(TowerStructure tower) {
    Optional<Node> stated =
        root.first(
            "components.drivetrain.outer_shape.distance_tt_hub",
            "components.nacelle.drivetrain.distance_tt_hub",
            "components.nacelle.outer_shape_bem.distance_tt_hub");
    if (turbine.hubHeight().isEmpty()) {
      return stated.map(Node::number).orElse(0.0);
    }
    double hub = turbine.hubHeight().getAsDouble();
    double rise = hub - tower.topHeight();
    stated
        .filter(node -> Math.abs(node.number() - rise) > ROUNDING * hub)
        .ifPresent(
            node ->
                log.warn(
                    node.cell(),
                    "hub_height is "
                        + Decimals.rounded(rise, 4)
                        + " m above the tower's top; the rotor stays there, and the tower keeps its"
                        + " length",
                    Topic.TOWER));
    return rise;
  }
}
