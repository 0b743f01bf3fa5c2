package io.github.bladedyn.io.internal.windio;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.Damping;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.blade.Station;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.internal.Curve;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.io.internal.ledger.Audit;
import io.github.bladedyn.io.internal.ledger.ReadingLog;
import io.github.bladedyn.io.internal.table.SixBySix;
import io.github.bladedyn.io.internal.tree.Node;
import io.github.bladedyn.section.SectionProperties;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the 6×6 stiffness and mass that a windIO file tabulates. */
final class ElasticTable {
  static final List<String> INERTIAS =
      List.of("mass", "cm_x", "cm_y", "i_edge", "i_flap", "i_plr", "i_cp");

  /** Entries of the mass matrix, by their places in its upper triangle. */
  private static final int M11 = 0;

  private static final int M16 = 5;
  private static final int M26 = 10;
  private static final int M44 = 15;
  private static final int M45 = 16;
  private static final int M55 = 18;
  private static final int M66 = 20;

  /** A table's own axis may differ in length from the blade's by this share without remark. */
  private static final double SAME_LENGTH = 0.002;

  /** Where the stations stand. */
  final double[] grid;

  final Blade blade;

  private final Node node;
  private final Version version;
  private final Node stiffnessNode;
  private final List<Curve> stiffness;
  private final List<Curve> inertia;
  private final boolean misplaced;

  ElasticTable(Node node, Version version, OuterShape shape, ReadingLog log) {
    this(node, version, table -> table.read(shape, log));
  }

  private ElasticTable(Node node, Version version, Function<ElasticTable, Blade> placing) {
    this.node = node;
    this.version = version;
    stiffnessNode =
        node.get(
            version == Version.V1 || node.has("stiff_matrix")
                ? "stiff_matrix"
                : "stiffness_matrix");
    Node inertiaNode = node.get("inertia_matrix");
    stiffness = columns(stiffnessNode, SixBySix.STIFFNESS_NAMES, List.of("K44", "K55"));
    inertia = columns(inertiaNode, INERTIAS, List.of("mass"));
    grid =
        Distribution.merged(
            List.of(stiffnessNode.get("grid").numbers(), inertiaNode.get("grid").numbers()),
            Distribution.SAME);
    misplaced = Arrays.stream(grid).mapToObj(this::masses).anyMatch(ElasticTable::isMisplaced);
    blade = placing.apply(this);
  }

  /** The table of a straight beam, given the span of each place on its grid. */
  static ElasticTable straight(Node node, Version version, DoubleUnaryOperator span) {
    return new ElasticTable(
        node,
        version,
        table ->
            Blade.of(
                Arrays.stream(table.grid)
                    .mapToObj(place -> Station.of(span.applyAsDouble(place), table.section(place)))
                    .toList()));
  }

  /** The table of a blade, if it has one. A table of zeros is a placeholder. */
  static Optional<Node> in(Node blade, Version version) {
    return blade
        .first(
            "elastic_properties_mb.six_x_six",
            "elastic_properties.six_x_six",
            "structure.elastic_properties")
        .or(() -> blade.path("elastic_properties").filter(table -> version == Version.V2))
        .filter(table -> !isBlank(table));
  }

  private static boolean isBlank(Node table) {
    return KeyPaths.values(table).stream()
        .filter(cell -> cell.field().matches("\\w+_matrix\\.(?!grid).*"))
        .map(cell -> cell.text().matches("-?0\\.?0*"))
        .reduce(Boolean::logicalAnd)
        .orElse(false);
  }

  /** What is wrong with the table, if it has the misplaced inertia. */
  Optional<String> flaw() {
    return Optional.of(
            Audit.named(node.get("inertia_matrix").place())
                + ": the flapwise inertia is missing and the edgewise one is repeated (M55 = 0, M45"
                + " = M44), as an older WISDEM wrote")
        .filter(text -> misplaced);
  }

  /** Version 1 has rows of 21 numbers, and later files a column for each name. */
  private boolean hasRows(Node table) {
    return version == Version.V1 && !table.has("mass") && !table.has("K44");
  }

  private List<Curve> columns(Node table, List<String> keys, List<String> required) {
    double[] places = Distribution.grid(table.get("grid"));
    Distribution.requireWhole(table, places);
    if (hasRows(table)) {
      List<double[]> rows =
          Distribution.requireSize(table.get("values"), places.length).stream()
              .map(row -> Distribution.column(row, 21))
              .toList();
      return IntStream.range(0, 21)
          .mapToObj(k -> Curve.linear(places, rows.stream().mapToDouble(row -> row[k]).toArray()))
          .toList();
    }
    required.forEach(table::get);
    table.allowing(Stream.concat(Stream.of("grid"), keys.stream()).toList());
    return keys.stream()
        .map(
            key ->
                Curve.linear(
                    places,
                    table
                        .path(key)
                        // The schema's default is two zeros, whatever the grid.
                        .filter(
                            column -> Arrays.stream(column.numbers()).anyMatch(value -> value != 0))
                        .map(column -> Distribution.column(column, places.length))
                        .orElse(new double[places.length])))
        .toList();
  }

  private Blade read(OuterShape shape, ReadingLog log) {
    ReferenceAxis axis =
        version == Version.V1 && node.has("reference_axis") ? ownAxis(shape, log) : shape.axis;
    boolean onShape = axis.matches(shape.axis);
    List<Station> stations = new ArrayList<>();
    for (double place : grid) {
      Station station = Station.of(axis.span(place), section(place));
      stations.add(onShape ? shape.node.blame(() -> shape.described(station, place)) : station);
    }
    return node.blame(() -> axis.keyPoints(grid).place(stations));
  }

  /** Sections are per length and stand on a grid from 0 to 1, so they fit a span of any size. */
  private ReferenceAxis ownAxis(OuterShape shape, ReadingLog log) {
    Node given = node.get("reference_axis");
    ReferenceAxis own =
        ReferenceAxis.of(given, node.path("twist").orElse(shape.node.get("twist")), version);
    double length = shape.axis.length();
    if (Math.abs(own.length() / length - 1) <= SAME_LENGTH) {
      return own;
    }
    log.warn(
        given.place(),
        "the table of properties is for a span of "
            + Decimals.rounded(own.length(), 4)
            + " m, and is scaled to the blade's "
            + Decimals.rounded(length, 4)
            + " m",
        Topic.TABLE);
    return own.stretchedTo(length);
  }

  /** The upper triangle of the mass matrix. */
  private double[] masses(double place) {
    double[] values = inertia.stream().mapToDouble(column -> column.at(place)).toArray();
    return values.length == INERTIAS.size() ? massMatrix(values) : values;
  }

  private static boolean isMisplaced(double[] masses) {
    return masses[M44] > 0 && masses[M55] == 0 && Math.abs(masses[M45] / masses[M44] - 1) < 1e-6;
  }

  /** These inertias are PreComp's, which are about the mass centre and sum to the polar one. */
  private static double[] repaired(double[] masses) {
    double m = masses[M11];
    double x = m > 0 ? masses[M26] / m : 0;
    double y = m > 0 ? -masses[M16] / m : 0;
    double edge = masses[M44] + m * y * y;
    double flap = Math.max(0, masses[M66] - masses[M44]) + m * x * x;
    return massMatrix(new double[] {m, x, y, edge, flap, 0, m * x * y});
  }

  private SectionProperties section(double place) {
    double[] masses = masses(place);
    try {
      return SixBySix.section(
          SixBySix.fromUpperTriangle(
              stiffness.stream().mapToDouble(column -> column.at(place)).toArray()),
          SixBySix.fromUpperTriangle(isMisplaced(masses) ? repaired(masses) : masses));
    } catch (InvalidInputException e) {
      throw (e.field().startsWith("mass") ? node.get("inertia_matrix") : stiffnessNode)
          .error(ArcPositions.along(place) + ", " + e.getMessage());
    }
  }

  /** The inertias are about the reference axis. Without them the mass has only its offset. */
  private static double[] massMatrix(double[] values) {
    double m = values[0];
    double x = values[1];
    double y = values[2];
    boolean rotary = values[3] != 0 || values[4] != 0;
    double edge = rotary ? values[3] : m * y * y;
    double flap = rotary ? values[4] : m * x * x;
    double product = rotary ? values[6] : m * x * y;
    double polar = values[5] != 0 ? values[5] : edge + flap;
    return new double[] {
      m, 0, 0, 0, 0, -m * y, m, 0, 0, 0, m * x, m, m * y, -m * x, 0, edge, -product, 0, flap, 0,
      polar
    };
  }

  /** The damping, unless it is all zero, which is the schema's way to leave it out. */
  Optional<Damping> damping() {
    return node.path("structural_damping", "mu")
        .map(
            mu ->
                mu.blame(
                    () ->
                        Damping.proportional(
                            Arrays.stream(Distribution.column(mu, 6)).boxed().toList())))
        .filter(damping -> damping.coefficients().stream().anyMatch(mu -> mu > 0));
  }

  List<PointMass> pointMasses(ReferenceAxis axis) {
    List<PointMass> bodies = new ArrayList<>();
    node.path("point_mass")
        .ifPresent(
            table -> {
              List<Node> places = table.get("grid").items();
              List<Node> masses = Distribution.requireSize(table.get("mass"), places.size());
              for (int i = 0; i < places.size(); i++) {
                axis.pointMass(places.get(i), masses.get(i)).ifPresent(bodies::add);
              }
            });
    return bodies;
  }
}
